/** The explorer of the 0/1 knapsack: its tree beside the cube that the leaves fill. */

/** @import { Answers, Loaded } from "./types.js" */
import { BoundedExplorer } from "../../bounded/explorer.js";
import { find } from "../../core/dom.js";
import { _ } from "../../core/messages.js";
import { isAsked } from "../../explorer/load.js";
import { KnapsackInspector } from "./inspector.js";
import { DEFAULT_PROBLEM, KNAPSACK } from "./posing.js";
import { KnapsackTree, SOURCE } from "./source.js";
import { showSummary } from "./summary.js";

/** @extends {BoundedExplorer<Answers>} */
class KnapsackExplorer extends BoundedExplorer {
  #inspector = new KnapsackInspector(find("#inspector"));

  constructor() {
    super(KNAPSACK, SOURCE, KnapsackTree, DEFAULT_PROBLEM, { moves: "" });
  }

  /** @param {Loaded} loaded */
  showAround(loaded) {
    const { view, solved, inspected, isLit } = loaded;
    showSummary(solved);
    const needsHint = !isLit && !view.focus && view.order !== "hand";
    const hint = needsHint ? _("Select any node or vertex to see why, or press play.") : "";
    if (isAsked(loaded)) this.#inspector.pose(inspected, solved);
    else this.#inspector.show(inspected, solved, hint);
    return { title: `${_("Knapsack")} → ${solved.capacity}`, record: this.showRun(loaded) };
  }
}

new KnapsackExplorer().start();
