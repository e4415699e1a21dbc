/** The plain comparison, of any run that cuts by bounds. */

/** @import { Sides, View } from "../compare/view-state.js" */
import { VARIED, valuesOf } from "../compare/cell.js";
import { Comparison } from "../compare/page.js";
import { asRival } from "../compare/view-state.js";
import { ApiError, ask } from "../core/api.js";
import { find } from "../core/dom.js";
import { pageKind } from "../core/kinds.js";
import { _ } from "../core/messages.js";
import { PlainForm } from "../problems/plain-form.js";
import { ClosingPair } from "./closing-pair.js";
import { KeptRun, NO_MOVES } from "./kept-run.js";
import { BoundedTree } from "./tree.js";
import { RARE, VariantsTable } from "./variants.js";

/** A view's settings, as those of ①. @param {View} view */
function asFirst(view) {
  return asRival(Object.fromEntries(VARIED.map((one) => [one, view[one]])));
}

const USUAL = asFirst(pageKind.defaults);

export class BoundedComparison extends Comparison {
  #closing = new ClosingPair(find("#closing-pair"));
  #table = new VariantsTable((setting) => this.pick(setting));

  /** @param {typeof import("../problems/form.js").ProblemForm} [Form] */
  constructor(Form = PlainForm) {
    // What a link leaves out of ① follows ②, so a link that is written here has all of it.
    const written = VARIED.filter((one) => !RARE.includes(one)).map((one) => `vs_${one}`);
    super(Form, BoundedTree, USUAL, NO_MOVES, written);
    this.keptRun = new KeptRun(this);
    this.state.amend(this.#rivalOf(location.search));
  }

  /** @param {View} view */
  impliedBy(view) {
    const inUse = RARE.filter((one) => view[one] !== pageKind.defaults[one]);
    return asRival(Object.fromEntries(inUse.map((one) => [one, view[one]])));
  }

  /** What ① changes in ②, until the user says. @param {View} view @returns {View} */
  contrast({ order }) {
    return { order: order.startsWith("best") ? "depth" : "best" };
  }

  /** @param {string} search */
  #rivalOf(search) {
    const view = this.state.read(search);
    const asked = [...new URLSearchParams(search)].filter(([name]) => name in USUAL);
    const change = asked.length || view.order === "hand" ? {} : this.contrast(view);
    const rival = { ...asFirst({ ...view, ...change }), ...Object.fromEntries(asked) };
    // A link holds the moves of ② alone, and they are best held against the usual order.
    if (!valuesOf("order").includes(rival.vs_order)) rival.vs_order = USUAL.vs_order;
    return rival;
  }

  /** An example comes with its own setting ②, so it gets a ① to match. @param {string} search */
  exampleOf(search) {
    return { ...super.exampleOf(search), ...this.#rivalOf(search) };
  }

  /** @param {Sides} sides @param {AbortSignal} signal */
  async whyApart({ A, B }, signal) {
    if (B.order === "hand")
      return _("A run by hand picks its own branching, so the trees cannot be overlaid.");
    if (A.branch !== B.branch) {
      return _(
        "The branchings differ, so one path can mean two subproblems and the trees cannot be overlaid.",
      );
    }
    // One branching may split a node in different ways. Only the server can tell, by refusing.
    try {
      await ask("compare", { ...B, ...asFirst(A), columns: 2, rows: 2 }, signal);
      return null;
    } catch (error) {
      if (error instanceof ApiError && error.field === "side") return error.message;
      throw error;
    }
  }

  /** @param {View} view @param {AbortSignal} signal */
  async load(view, signal) {
    const sides = this.sidesOf(view);
    const trees = this.trees.load(view, signal);
    this.fillPanel("#settings", sides, "compare/settings", sides.B, (table) =>
      this.#table.show(table, sides),
    );
    const showTrees = await trees;
    const runs = await this.#closing.load(this, view, signal);
    return () => {
      // Moves are made in the explorer, so here that order only returns to them.
      const byHand = find("#order [value=hand]", document, HTMLOptionElement);
      byHand.hidden = byHand.disabled = view.order !== "hand" && !view.aside;
      showTrees();
      this.#closing.show(runs);
    };
  }
}
