/** The comparison. Two trees, and a table and plots that fill in as they are counted. */

/** @import { Query } from "../core/api.js" */
/** @import { GrowthPoint, Routes } from "../answers.js" */
/** @import { View } from "./view-state.js" */
import { ask, follow } from "../core/api.js";
import { assign, find } from "../core/dom.js";
import { Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";
import { toast } from "../panels/chrome.js";
import { Plot } from "../plot/plot.js";
import { ProblemPage } from "../problems/page.js";
import { problemOf, SUBSET_SUM } from "../problems/subset_sum/posing.js";
import { capacityPlot, growthPlot, perSubset, ratioPlot } from "./plots.js";
import { SettingsTable } from "./table.js";
import { ComparedTrees } from "./trees.js";
import { DEFAULTS, FRESH, sidesOf } from "./view-state.js";

/** @extends {ProblemPage<View>} */
class Comparison extends ProblemPage {
  #trees = new ComparedTrees(this.state);
  #table = new SettingsTable((setting) => {
    this.pose(setting);
    toast(_("Setting ② is now this one."));
  });
  #plots = {
    capacity: new Plot(find("#by-capacity")),
    growth: new Plot(find("#growth")),
    perSubset: new Plot(find("#per-subset")),
    ratio: new Plot(find("#ratio")),
  };
  #family = find("#family", document, HTMLSelectElement);
  #seed = find("#seed", document, HTMLInputElement);
  /** @type {Record<string, Latest>} by the id of the panel that each fills */
  #loaders = {};

  constructor() {
    super(SUBSET_SUM, DEFAULTS, FRESH);
    // Arriving with the all-fit rule, the useful comparison is still with the other one.
    const query = new URLSearchParams(location.search);
    if (
      this.state.view.rule === DEFAULTS.vs_rule &&
      !this.state.view.extra &&
      query.has("extra") &&
      !query.has("vs_rule")
    ) {
      this.state.amend({ vs_rule: DEFAULTS.rule });
    }
    this.#family.addEventListener("change", () =>
      this.state.update({ family: this.#family.value }),
    );

    this.#seed.addEventListener("input", () => {
      if (this.#seed.validity.valid) this.state.update({ seed: this.#seed.value }, "seed");
    });
  }

  /** @param {View} view @param {AbortSignal} signal */
  async load(view, signal) {
    const { capacity } = await ask("solve", problemOf(view), signal);
    const trees = this.#trees.load(view, signal);
    // The server puts the trees first, so these need not wait for them.
    this.#showTable(view);
    this.#showCapacity(view, capacity);
    this.#showGrowth(view);
    return await trees;
  }

  /**
   * Dims a panel until its first results come.
   * @template {keyof Routes} R
   * @param {string} id @param {unknown} key @param {R} route @param {Query} query
   * @param {(answer: Routes[R], isPartial: boolean) => void} show
   */
  #fillPanel(id, key, route, query, show) {
    this.#loaders[id] ??= new Latest((error) => this.fail(error));
    this.#loaders[id].run(async (signal) => {
      assign(find(id), { "aria-busy": true, "data-stale": "" });
      await follow(route, query, signal, (answer, isPartial) => {
        show(answer, isPartial);
        assign(find(id), { "aria-busy": isPartial || null, "data-stale": null });
      });
    }, JSON.stringify(key));
  }

  /** @param {View} view */
  #showTable(view) {
    const query = { weights: view.weights, capacity: view.capacity };
    this.#fillPanel("#settings", sidesOf(view), "compare/settings", query, (table) =>
      this.#table.show(table, view),
    );
  }

  /** @param {View} view @param {string} capacity */
  #showCapacity({ weights }, capacity) {
    // The curves do not depend on the capacity, so one answer serves a whole drag.
    const [key, query] = [[weights, capacity], { weights, capacity: 0 }];
    this.#fillPanel("#by-capacity", key, "compare/capacity", query, (curves, isPartial) => {
      this.#plots.capacity.show({ ...capacityPlot(curves, capacity), isPartial });
      this.#plots.capacity.onPick = (index) => this.pose({ capacity: curves.capacities[index] });
      const notes = [
        curves.is_sample &&
          _("Counted at {count} capacities.", { count: curves.capacities.length }),
        Object.values(curves.nodes).flat().includes(null) &&
          _("Gaps are past the counting budget."),
        _("A click sets the capacity."),
      ];
      find("#by-capacity .note").textContent = isPartial
        ? _("Still counting…")
        : notes.filter(Boolean).join(" ");
    });
  }

  /** @param {View} view */
  #showGrowth({ family, seed }) {
    this.#family.value = family;
    if (document.activeElement !== this.#seed) this.#seed.value = seed;
    find("#seed-field").hidden = family !== "random";
    const query = { family, seed: family === "random" ? seed : null };
    this.#fillPanel("#growth", query, "compare/growth", query, ({ points }, isPartial) => {
      const growth = { ...growthPlot(points, family), isPartial };
      this.#plots.growth.show(growth);
      this.#plots.perSubset.show(perSubset(growth));
      this.#plots.ratio.show(ratioPlot(points));
      find("#growth .note").textContent = isPartial ? _("Still counting…") : growthNote(points);
    });
  }
}

/** @param {GrowthPoint[]} points */
function growthNote(points) {
  const uncounted = points.findIndex(({ nodes }) => Object.values(nodes).includes(null));
  if (uncounted < 0) return _("Every marked point is an exact count.");
  return _("Marked points are exact counts. Past n = {n}, a curve that stops is past the budget.", {
    n: points[uncounted - 1].n,
  });
}

new Comparison().start();
