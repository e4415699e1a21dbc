/** A problem that cuts by bounds, in a lesson. Its own lesson.js, if any, replaces what it will. */

/** @import { Answers } from "../bounded/types.js" */
/** @import { FigureBlock, Problem } from "./types.js" */
import { ClosingPlot } from "../bounded/closing.js";
import { BoundedTree, sceneOf } from "../bounded/tree.js";
import { ask } from "../core/api.js";
import { find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { decidedSteps, toLink } from "../core/paths.js";
import { isAsked } from "../explorer/load.js";
import { figureQuery, MarksView } from "../marks/view.js";
import { NodeInspector } from "../panels/inspector.js";
import { addPart } from "./parts.js";
import { RunFigure } from "./run.js";
import { labelled } from "./text.js";

const COMMON_PARTS = ["tree", "player", "closing", "inspector"];

/** @extends {RunFigure<Answers>} */
export class BoundedFigure extends RunFigure {
  /** @param {HTMLElement} host @param {FigureBlock} block */
  constructor(host, block) {
    super(host, block, sceneOf);
  }

  /** Adds those that the block shows. @param {typeof NodeInspector} Inspector */
  addParts(Inspector = NodeInspector) {
    const side = this.block.show.find((part) => !COMMON_PARTS.includes(part));
    if (side) this.#addSide(side);
    if (this.has("tree")) this.#addTree();
    if (this.has("player")) this.addPlayer();
    if (this.has("closing")) this.#addClosing();
    if (!this.has("inspector")) return;
    const inspector = new Inspector(this.addInspector());
    this.painters.push((loaded) =>
      inspector[isAsked(loaded) ? "pose" : "show"](loaded.inspected, loaded.solved),
    );
  }

  /** @param {string} figure its name */
  #addSide(figure) {
    const view = new MarksView(find(".figure", addPart(this.host, "side")));
    // Alone, it shows one moment: a selection or the halves' optima would run ahead of the text.
    const isAlone = this.block.show.length === 1;
    if (!this.block.hides && !isAlone)
      view.onSelect = (path) => this.update({ node: toLink(path) });
    /** @type {typeof figureQuery} */
    const queryOf = (moment, problem, solved) => ({
      ...figureQuery({ ...moment, figure }, problem, solved),
      bare: isAlone && Boolean(moment.step),
    });
    this.painters.push((shown) => view.show(queryOf(shown.view, shown.problem, shown.solved)));
    /** @type {import("../explorer/load.js").Source<Answers>["askAlong"]} */
    this.askAlong = (moment, problem, solved, signal) =>
      view.askAhead(queryOf(moment, problem, solved), signal);
  }

  #addTree() {
    const { frame } = this.addTree(
      BoundedTree,
      (tree, { drawing, solved, now, method }, common) => {
        tree.show({ ...common, drawing, solved, now, record: method?.record_path });
        return method?.record_label;
      },
    );
    frame.classList.add("with-bounds");
  }

  #addClosing() {
    const plot = new ClosingPlot(addPart(this.host, "closing"));
    plot.onStep = (step) => {
      this.player?.pause();
      this.player?.onStep(BigInt(step));
    };
    this.painters.push(async ({ problem, solved, now }, signal) =>
      plot.show(await ask("closing", problem, signal), solved, now && decidedSteps(now)),
    );
  }
}

/** A table may lack its corner, so rows are filled up from the left. @param {string[]} rows */
function tableOf(rows) {
  const cells = rows.map((row) => row.split(/[\t;|]/.test(row) ? /[\t;|]/ : / +/));
  const width = Math.max(...cells.map(({ length }) => length));
  const filled = cells.map((row) => [...Array(width - row.length).fill(""), ...row]);
  const lines = filled.map((row) => html("tr", {}, ...row.map((text) => html("td", {}, text))));
  return html("table", { class: "cells" }, ...lines);
}

/** @type {Problem} */
export const PLAIN = {
  card: ({ rows }) =>
    Object.entries(rows ?? {}).map(([label, lines]) => labelled(label, tableOf(lines))),
  inWords: ({ rows }) =>
    Object.entries(rows ?? {})
      .map(([label, lines]) => `${label}: ${lines.join("; ")}`)
      .join(". "),
  draw: (host, block) => new BoundedFigure(host, block).addParts(),
  linkTo: ({ view }) => ({
    address: `./?${new URLSearchParams(view)}`,
    text: _("Open in the explorer"),
  }),
};
