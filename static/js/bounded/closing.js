/** The record and the global bound closing on each other, step by step. */

/** @import { Closing, Gap, Solved } from "./types.js" */
import { find } from "../core/dom.js";
import { _, ngettext } from "../core/messages.js";
import { grouped, padded, signed, toFloat } from "../core/numbers.js";
import { Plot } from "../plot/plot.js";

// A run this short has a point at every step, so that a click can go to any.
const EVERY_STEP = 400;
// How far below the last record the plot reaches, in gaps between that and the first bound.
const GAPS_BELOW = 4;
// Where all of it is no higher than so many, all of it is shown.
const GAPS_IN_ALL = 16;
// The share of a run within which records may lie outside the plot.
const EARLY = 0.02;

export class ClosingPlot {
  /** @type {(step: number) => void} */
  onStep = () => {};
  #plot;
  #about;

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#plot = new Plot(host);
    this.#about = find(".about", host);
  }

  /**
   * @param {Closing} closing @param {Solved} solved @param {number | null} step null at the end
   * @param {boolean} [hidesRest] whether to keep back what comes after that step
   * @param {number} [seconds] a log's time at that step
   * @param {Partial<Gap> | null} [then] the record and the global bound at that step
   */
  show(closing, solved, step, hidesRest = false, seconds = 0, then = null) {
    const content = closingPlot(closing, solved, step, hidesRest, seconds);
    this.#plot.show(content);
    this.#plot.onPick = (index) =>
      this.onStep(Math.max(1, closing.times ? closing.steps[index] : Number(content.xs[index])));
    const isOpen = solved.optimum === null || solved.without_tree;
    const gap = step === null ? isOpen && solved.gap_label : gapAt(then);
    this.#about.textContent = this.#about.title = gap || findingAndProving(solved);
  }
}

/** @param {Partial<Gap> | null} then */
function gapAt(then) {
  return then?.record === null && then.global_bound
    ? _("No record yet, so no gap")
    : then?.gap_label;
}

/**
 * @param {Closing} closing @param {Solved} solved @param {number | null} step
 * @param {boolean} hidesRest @param {number} seconds
 * @returns {import("../plot/plot.js").PlotContent}
 */
function closingPlot(closing, solved, step, hidesRest, seconds) {
  const { times } = closing;
  const steps = times ?? stepsOf(closing.steps, Number(solved.playable));
  const scale = scaleOf(along(closing), closing.steps.findIndex(Boolean));
  const now = times && step !== null ? seconds : step;
  const foundAt = times ? times[closing.record.indexOf(solved.record)] : Number(solved.found_at);
  const isProved = !hidesRest && !solved.stopped && solved.optimum !== null;
  const series = gapSeries(
    along(closing),
    solved,
    steps,
    hidesRest ? (now ?? undefined) : undefined,
  );
  return {
    file: "closing",
    xLabel: axisName(closing),
    yLabel: "",
    xs: steps.map(String),
    series,
    scale,
    isStepped: true,
    isCompact: true,
    marked: now === null ? undefined : { x: String(now), label: "" },
    shaded: isProved ? { from: foundAt, label: _("proving") } : undefined,
  };
}

/** With the times of a log, if it has them, in the place of its steps. @param {Closing} closing */
export function along(closing) {
  return { ...closing, steps: closing.times ?? closing.steps };
}

/** @param {Closing} closing */
export function axisName({ times }) {
  return times ? _("Seconds") : _("Step");
}

/** The steps to plot, up to the last. @param {number[]} moving those at which a line moves @param {number} last */
export function stepsOf(moving, last) {
  if (last <= EVERY_STEP) return Array.from({ length: last + 1 }, (_none, rank) => rank);
  return [...new Set([...moving, last])].filter((step) => step <= last).sort((a, b) => a - b);
}

/**
 * @param {Closing} closing @param {Solved} solved @param {number[]} steps
 * @param {number} [end] the run's last step, if the plot goes further
 * @returns {import("../plot/plot.js").Series[]}
 */
export function gapSeries(closing, { profit_unit }, steps, end = Infinity) {
  const ranks = steps.map((one) => closing.steps.findLastIndex((moved) => moved <= one));
  /** @type {(name: string, look: string, all: (string | null)[]) => import("../plot/plot.js").Series} */
  const series = (name, look, all) => {
    const exact = ranks.map((at, index) => (steps[index] > end ? null : all[at]));
    const values = exact.map((value) => floats(value)[0]);
    return {
      name,
      look,
      values: values.map((one) => one?.toString() ?? null),
      texts: exact.map((value) => written(value && padded(value, profit_unit))),
    };
  };
  return [
    series(_("Global bound"), "global-bound", closing.bound),
    series(_("Record"), "best-so-far", closing.record),
  ];
}

/** @param {string | null} value */
export function floats(value) {
  return value === null ? [] : [toFloat(value)].filter(Number.isFinite);
}

/** @param {string | null} value */
function written(value) {
  if (value === null) return "–";
  return signed(
    value.includes("/") ? `${value} ≈ ${toFloat(value).toFixed(2)}` : value.replace("inf", "∞"),
  );
}

/** Early records far below would flatten the end, so they are left out. @param {Closing} closing @param {number} rooted the first point after the root's step @returns {[number, number]} */
function scaleOf({ steps, record, bound, times }, rooted) {
  // A log's first bounds come while the root is being solved, and may be as crude as 0.
  const [records, bounds] = [record, bound.slice(times ? Math.max(0, rooted) : 0)].map((all) =>
    all.flatMap(floats),
  );
  const all = [...records, ...bounds];
  if (!all.length) return [0, 1];
  const [least, most] = [Math.min(...all), Math.max(...all)];
  const end = records.at(-1) ?? least;
  const gap = Math.abs((bounds[0] ?? end) - end);
  const reach = gap && gap * GAPS_IN_ALL < most - least ? GAPS_BELOW * gap : Infinity;
  const early = steps.findLastIndex((step) => step <= EARLY * (steps.at(-1) ?? 0));
  const kept = [end - reach, end + reach, ...record.slice(early).flatMap(floats)];
  return withMargin(Math.max(least, Math.min(...kept)), Math.min(most, Math.max(...kept)));
}

/** @param {number} low @param {number} high @returns {[number, number]} */
export function withMargin(low, high) {
  const margin = (high - low) * 0.06 || Math.abs(high) * 0.06 || 1;
  return [low - margin, high + margin];
}

/** @param {Solved} solved */
export function findingAndProving(solved) {
  const { stopped, optimum, found_at, playable, record, global_bound } = solved;
  if (found_at === null)
    return solved.unbeaten ? _("No solution has reached the starting record") : "";
  const step = grouped(found_at);
  if (stopped && record === global_bound) return _("The record has met the bound");
  if (stopped || optimum === null) return _("Last record at step {step}; not proved", { step });
  const proving = Number(playable) - Number(found_at);
  if (!proving) return _("The optimum comes at the last step");
  return ngettext(
    "Optimum at step {step}; {count} more proves it",
    "Optimum at step {step}; {count} more prove it",
    proving,
    { step },
  );
}
