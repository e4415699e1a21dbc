/** The comparison. The trees come first; the table and the plots follow as they are counted. */

/** @import { View } from "./view-state.js" */
import { ask } from "../core/api.js";
import { assign, find } from "../core/dom.js";
import { Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";
import { toast } from "../panels/chrome.js";
import { ProblemPage, problemOf } from "../panels/problem-page.js";
import { Plot } from "../plot/plot.js";
import { capacityPlot, growthPlot, perSubset, ratioPlot } from "./plots.js";
import { showTable } from "./table.js";
import { ComparedTrees } from "./trees.js";
import { DEFAULTS, FRESH, sidesOf } from "./view-state.js";

/** @extends {ProblemPage<View>} */
class Comparison extends ProblemPage {
  #trees = new ComparedTrees(this.state);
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
  #sweeping = Promise.resolve();

  constructor() {
    super(DEFAULTS, FRESH);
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
    const showTrees = await this.#trees.load(view, signal);
    const { capacity } = await ask("solve", problemOf(view), signal);
    return () => {
      showTrees();
      this.#showTable(view);
      this.#showCapacity(view, capacity);
      this.#showGrowth(view);
    };
  }

  /** Dims a panel while it loads. @param {string} id @param {unknown} key @param {(signal: AbortSignal) => Promise<void>} task */
  #fillPanel(id, key, task) {
    this.#loaders[id] ??= new Latest((error) => this.fail(error));
    this.#loaders[id].run(async (signal) => {
      assign(find(id), { "aria-busy": true });
      // One long sweep at a time, which leaves the server room for the next edit.
      const earlier = id === "#growth" ? null : this.#sweeping;
      const own = Promise.allSettled([earlier]).then(() => task(signal));
      if (earlier) this.#sweeping = own;
      await own;
      assign(find(id), { "aria-busy": null });
    }, JSON.stringify(key));
  }

  /** @param {View} view */
  #showTable(view) {
    const { weights, capacity } = view;
    this.#fillPanel("#settings", sidesOf(view), async (signal) => {
      const table = await ask("compare/settings", { weights, capacity }, signal);
      showTable(table, view, ({ rule, order, extra }) => {
        this.pose({ rule, order, extra });
        toast(_("Setting B is now this one."));
      });
    });
  }

  /** @param {View} view @param {string} capacity */
  #showCapacity({ weights }, capacity) {
    this.#fillPanel("#by-capacity", [weights, capacity], async (signal) => {
      // The curves do not depend on the capacity, so one answer serves a whole drag.
      const curves = await ask("compare/capacity", { weights, capacity: 0 }, signal);
      this.#plots.capacity.show(capacityPlot(curves, capacity));
      this.#plots.capacity.onPick = (index) => this.pose({ capacity: curves.capacities[index] });
      const notes = [
        curves.is_sample &&
          _("Counted at {count} capacities.", { count: curves.capacities.length }),
        Object.values(curves.nodes).flat().includes(null) &&
          _("Gaps are past the counting budget."),
        _("A click sets the capacity."),
      ];
      find("#by-capacity .note").textContent = notes.filter(Boolean).join(" ");
    });
  }

  /** @param {View} view */
  #showGrowth({ family, seed }) {
    this.#family.value = family;
    if (document.activeElement !== this.#seed) this.#seed.value = seed;
    find("#seed-field").hidden = family !== "random";
    const query = { family, seed: family === "random" ? seed : null };
    this.#fillPanel("#growth", query, async (signal) => {
      const { points } = await ask("compare/growth", query, signal);
      const growth = growthPlot(points, family);
      this.#plots.growth.show(growth);
      this.#plots.perSubset.show(perSubset(growth));
      this.#plots.ratio.show(ratioPlot(points));
      const uncounted = points.findIndex(({ nodes }) => Object.values(nodes).includes(null));
      find("#growth .note").textContent =
        uncounted < 0
          ? _("Every marked point is an exact count.")
          : _(
              "Marked points are exact counts. Past n = {n}, a curve that stops is past the budget.",
              { n: points[uncounted - 1].n },
            );
    });
  }
}

new Comparison().start();
