/** The Theory page. The figures come first; the checks follow as they are made. */

import { find } from "../../../core/dom.js";
import { Latest } from "../../../core/latest.js";
import { _, ngettext } from "../../../core/messages.js";
import { brief, clamp, shownItems } from "../../../core/numbers.js";
import { fromLink, toLink } from "../../../core/paths.js";
import { toast } from "../../../panels/chrome.js";
import { offerStage, showStage } from "../../../panels/stage.js";
import { ItemsForm } from "../../items-form.js";
import { ProblemPage } from "../../page.js";
/** @import { Update, View } from "./view-state.js" */
import { ask } from "../answers.js";
import { Inspector } from "../inspector.js";
import { CubeFigure, PartFigure, TreeFigure } from "./drawings.js";
import { Findings } from "./findings.js";
import { Reading } from "./reading.js";
import { showChain, showGaps, showPairs } from "./vectors.js";
import { choicesOf, DEFAULTS, FRESH, instanceOf } from "./view-state.js";
import { Weighings } from "./weighing.js";

/** @extends {ProblemPage<View>} */
class TheoryPage extends ProblemPage {
  /** @type {Update} */
  #update = (change) => this.state.update(change);
  #weighings = new Weighings(this.#update);
  #findings = new Findings(this.#update);
  #checker = new Latest((error) => this.fail(error));
  #picker = new Latest((error) => this.fail(error));
  #inspector = new Inspector(find("#inspector"));
  #tree = new TreeFigure("method-tree", _("Branching tree"), (node, folds) =>
    this.#update({ node, ...folds }),
  );
  #antichain = new CubeFigure("antichain-cube");
  #table = new PartFigure(find("#corollary-3 .live"), "table");
  #chains = new CubeFigure("chain-cube");
  #tight = new CubeFigure("tight-cube");
  #size = find("#tight input", document, HTMLInputElement);
  #instance = "";
  #reading = new Reading(this.state);

  constructor() {
    super(ItemsForm, DEFAULTS, FRESH);
    for (const figure of [this.#antichain, this.#chains, this.#table.view])
      figure.onSelect = (path, vertex) => this.#pick(path, vertex);
    this.#size.addEventListener("input", () =>
      this.state.update({ size: this.#size.value }, "size"),
    );
    for (const link of document.querySelectorAll(".lack a")) {
      if (!(link instanceof HTMLAnchorElement)) continue;
      link.addEventListener("click", (event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        this.#adopt(instanceOf(this.state.read(link.search)), link);
      });
    }
    find("#problem").addEventListener("input", () => this.#reading.hold());
    offerStage(this.state);
  }

  refresh() {
    // The stage sets the text anew, so the reader's place is held.
    if (Boolean(this.state.view.present) !== "present" in document.body.dataset) {
      showStage(this.state.view.present);
      this.#reading.resume();
    }
    super.refresh();
  }

  /** @param {Record<string, string>} problem */
  open(problem) {
    this.#reading.hold();
    super.open(problem);
  }

  /** @param {View} view @param {AbortSignal} signal */
  async load(view, signal) {
    const instance = instanceOf(view);
    const [figures, tree, showTight] = await Promise.all([
      ask("theory/figures", { ...instance, ...choicesOf(view) }, signal),
      this.#tree.load(instance, fromLink(view.node), { open: view.open, fold: view.fold }, signal),
      this.#loadTight(view, signal),
    ]);
    const [{ chain }, n] = [figures, tree.solved.items.length];
    const [showAntichain, showChains] = await Promise.all(
      [this.#antichain, this.#chains].map((figure) => figure.load(instance, n, signal)),
    );
    return () => {
      const solved = { ...tree.solved, items: shownItems(tree.solved) };
      const { unit } = solved;
      tree.show();
      const nodes = solved.counts?.nodes;
      this.#tree.caption(
        nodes
          ? ngettext("{count} node", "{count} nodes", nodes, { count: brief(nodes, 18) })
          : _("This tree is past the counting budget, but can be browsed."),
      );
      this.#inspector.show(tree.node, solved);
      this.#weighings.show(figures, solved);
      showGaps(figures, this.#update);
      showPairs(figures, solved, this.#update);
      showChain(figures, solved, this.#update);
      showAntichain({ unit, selected: chain.owner, vertex: chain.vector });
      this.#table.show(instance, n, { node: toLink(chain.owner.path) });
      showChains({ unit, vertex: chain.vector, lightsChain: true });
      showTight();
      this.#reading.steady();
      this.#check(view);
    };
  }

  /** A leaf stands for its vector. @param {string | null} path @param {string} vertex */
  #pick(path, vertex) {
    this.#picker.run(async (signal) => {
      const query = { ...instanceOf(this.state.view), path, recount: false };
      const leaf = vertex || path === null ? null : await ask("node", query, signal);
      this.#update({ vertex: leaf?.vector ?? vertex });
    });
  }

  /** @param {View} view */
  #check(view) {
    const instance = JSON.stringify(instanceOf(view));
    if (instance !== this.#instance) {
      this.#checker.cancel();
      this.#findings.forget();
    }
    this.#instance = instance;
    this.#checker.run(
      async (signal) => {
        await this.#findings.show(view, signal);
        this.#reading.release();
      },
      JSON.stringify([instance, view.earlier, view.twin, view.dopen, view.dfold]),
    );
  }

  /** @param {View} view @param {AbortSignal} signal */
  async #loadTight(view, signal) {
    const typed = Number.parseInt(view.size, 10) || Number(DEFAULTS.size);
    const n = clamp(typed, Number(this.#size.min), Number(this.#size.max));
    const instance = await ask("theory/tight", { n }, signal);
    const show = await this.#tight.load(instance, n, signal);
    return () => {
      if (view.size === this.state.view.size) this.#size.value = String(n);
      find("#tight .size b").textContent = String(n);
      const adopter = find("#tight [data-adopt]");
      adopter.onclick = () => this.#adopt(instance, adopter);
      show();
    };
  }

  /** Changes the instance, and keeps the reader at their section. @param {Record<string, string>} instance @param {Element} control */
  #adopt(instance, control) {
    this.open(instance);
    this.#reading.goTo(control.closest("section"));
    toast(_("The whole page now shows this instance. Back returns to yours."));
  }
}

new TheoryPage().start();
