/** The comparison of any problem: two trees, and panels that fill in as they are counted. */

/** @import { Query } from "../core/api.js" */
/** @import { AnswerTo } from "../answers.js" */
/** @import { Sides, View } from "./view-state.js" */
import { follow } from "../core/api.js";
import { assign, find } from "../core/dom.js";
import { settingsName } from "../core/kinds.js";
import { Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";
import { connectExport } from "../export/menu.js";
import { toast } from "../panels/chrome.js";
import { offerStage, showStage } from "../panels/stage.js";
import { ProblemPage } from "../problems/page.js";
import { ComparedTrees } from "./trees.js";
import { FRESH, seenByRival } from "./view-state.js";

/** @extends {ProblemPage<View>} */
export class Comparison extends ProblemPage {
  /** @type {Record<string, Latest>} by the id of the panel that each fills */
  #loaders = {};
  /** @type {import("../export/menu.js").Exportable["shown"]} */
  shown = null;

  /**
   * @param {typeof import("../problems/form.js").ProblemForm} Form
   * @param {import("../tree/types.js").TreeClass} Tree
   * @param {View} defaults of setting ① and of the page's own panels
   * @param {View} [fresh] those that go with a new problem
   * @param {string[]} [written] those that a link has even at their defaults
   */
  constructor(Form, Tree, defaults, fresh = {}, written = []) {
    const all = { ...defaults, ...fresh, ...FRESH, overlay: "", present: "", lang: "" };
    super(Form, all, { ...FRESH, ...fresh }, written);
    this.trees = new ComparedTrees(this, Tree);
    connectExport(this);
    offerStage(this.state, { at: "", vs_at: "" });
  }

  refresh() {
    showStage(this.state.view.present);
    super.refresh();
  }

  /** @param {View} view @returns {Sides} */
  sidesOf(view) {
    return { A: this.problemOf({ ...seenByRival(view), moves: "" }), B: this.problemOf(view) };
  }

  /** What a side is called, beside the other one. @param {View} view @param {View} other */
  nameOf(view, other) {
    return settingsName(view, other);
  }

  /** Why the trees share no layout; null if they do. @param {Sides} _sides @param {AbortSignal} _signal @returns {Promise<string | null>} */
  async whyApart(_sides, _signal) {
    return null;
  }

  /** Makes it ②, and leaves ① as it is. @param {View} setting */
  pick(setting) {
    this.pose(setting);
    toast(_("Setting ② is now this one."));
  }

  /**
   * Dims a panel until its first results come.
   * @template {string} R
   * @param {string} id @param {unknown} key @param {R} route @param {Query} query
   * @param {(answer: AnswerTo<R>, isPartial: boolean) => void} show
   */
  fillPanel(id, key, route, query, show) {
    this.#loaders[id] ??= new Latest(this.onError);
    this.#loaders[id].run(async (signal) => {
      assign(find(id), { "aria-busy": true, "data-stale": "" });
      await follow(route, query, signal, (answer, isPartial) => {
        show(answer, isPartial);
        assign(find(id), { "aria-busy": isPartial || null, "data-stale": null });
      });
    }, JSON.stringify(key));
  }
}
