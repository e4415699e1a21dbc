/** The record and the global bound of two runs in one plot. */

/** @import { Closing, Solved } from "./types.js" */
import { SIDES } from "../compare/view-state.js";
import { fill, find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { grouped, sideSign } from "../core/numbers.js";
import { Plot } from "../plot/plot.js";
import { findingAndProving, floats, gapSeries, stepsOf } from "./closing.js";

// A run many times as long would squeeze the other into the axis, so the plot leaves its end out.
const TIMES_SHORTER = 6;
const FEWEST_STEPS = 400;
const OPENING_SHARE = 1 / 8;

export class ClosingPair {
  #plot;
  #note;

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#plot = new Plot(host);
    this.#note = find(".note", host);
  }

  /** @param {{closing: Closing, solved: Solved}[]} runs by side */
  show(runs) {
    const ends = runs.map(({ solved }) => Number(solved.playable));
    const reach = Math.max(FEWEST_STEPS, TIMES_SHORTER * Math.min(...ends));
    const last = Math.min(Math.max(...ends), reach);
    const steps = stepsOf([...runs.flatMap(({ closing }) => closing.steps), ...ends], last);
    const scale = scaleOf(
      runs.map(({ closing }) => closing),
      last * OPENING_SHARE,
    );
    const series = runs.flatMap(({ closing }, rank) =>
      gapSeries(closing, steps, scale, ends[rank]).map((one) => ({
        ...one,
        name: `${sideSign(SIDES[rank])} ${one.name}`,
        look: `${one.look} of-side-${SIDES[rank]}`,
      })),
    );
    const axes = { xLabel: _("Step"), yLabel: "", xs: steps.map(String), scale };
    this.#plot.show({ ...axes, file: "closing", series, isStepped: true });
    const notes = runs.map(({ solved }, rank) => {
      const beyond =
        ends[rank] > last && _("It runs on to step {step}", { step: grouped(ends[rank]) });
      const text = [findingAndProving(solved) || _("No record yet"), beyond].filter(Boolean);
      return html(
        "span",
        {},
        html("b", { class: "side" }, sideSign(SIDES[rank])),
        ` ${text.join(". ")}.`,
      );
    });
    fill(this.#note, ...notes);
  }
}

/**
 * A crude bound at the root and the records of the opening steps would flatten all the rest.
 * @param {Closing[]} closings @param {number} opening @returns {[number, number]}
 */
function scaleOf(closings, opening) {
  const values = closings.flatMap(({ steps, record, bound }) => {
    const heldAt = (/** @type {number} */ step) => steps.findLastIndex((moved) => moved <= step);
    return [...bound.slice(heldAt(1)), ...record.slice(heldAt(opening))].flatMap(floats);
  });
  const [low, high] = values.length ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const margin = (high - low) * 0.06 || Math.abs(high) * 0.06 || 1;
  return [low - margin, high + margin];
}
