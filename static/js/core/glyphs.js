/** Each status has a shape of its own, so that colour is never the only sign. */

/** @import { Status } from "./types.js" */
import { assign, svg } from "./dom.js";

/** @typedef {Status | "fold" | "waiting"} Kind */

/** Several times quicker than toFixed. @param {number} value */
const tenths = (value) => Math.round(value * 10) / 10;

/**
 * SVG path data for a mark of about radius `r` at (x, y).
 * @param {Kind} kind @param {number} x @param {number} y @param {number} r
 */
export function outline(kind, x, y, r) {
  const from = (/** @type {number} */ dx, /** @type {number} */ dy) =>
    `M${tenths(x + dx)} ${tenths(y + dy)}`;
  const times = (/** @type {number} */ factor) => tenths(r * factor);
  switch (kind) {
    case "C0": {
      const side = times(1.8);
      return `${from(-side / 2, -side / 2)}h${side}v${side}h${-side}z`;
    }
    case "C1": {
      const d = times(1.2);
      return `${from(0, -d)}l${d} ${d} ${-d} ${d} ${-d} ${-d}z`;
    }
    case "B": {
      const [a, b] = [times(0.55), times(0.95)];
      return `${from(-a, -b)}h${2 * a}l${a} ${b} ${-a} ${b}h${-2 * a}l${-a} ${-b}z`;
    }
    case "D": {
      const d = times(0.95);
      return `${from(-d, -d)}h${d}a${d} ${d} 0 0 1 0 ${2 * d}h${-d}z`;
    }
    case "fold": {
      const [a, b] = [times(1.15), times(1.9)];
      return `${from(0, -r)}l${a} ${b}h${-2 * a}z`;
    }
    default: {
      const d = times(1);
      return `${from(-d, 0)}a${d} ${d} 0 1 0 ${2 * d} 0a${d} ${d} 0 1 0 ${-2 * d} 0z`;
    }
  }
}

/** Collects path data by class, so that thousands of marks are a few elements. */
export class Strokes {
  /** @type {Map<string, string[]>} */
  #data;

  /** @param {string[]} classes from the bottom up */
  constructor(classes) {
    this.#data = new Map(classes.map((name) => [name, []]));
  }

  /** @param {string} name @param {string} data */
  add(name, data) {
    this.#data.get(name)?.push(data);
  }

  /** @param {string} name @param {number} x1 @param {number} y1 @param {number} x2 @param {number} y2 */
  line(name, x1, y1, x2, y2) {
    this.add(name, `M${tenths(x1)} ${tenths(y1)}L${tenths(x2)} ${tenths(y2)}`);
  }

  /** @param {Element} layer whose children are the paths, made here on first use */
  paintOn(layer) {
    [...this.#data].forEach(([name, parts], index) => {
      const path = layer.children[index] ?? layer.appendChild(svg("path"));
      assign(path, { class: name, d: parts.join("") });
    });
  }
}
