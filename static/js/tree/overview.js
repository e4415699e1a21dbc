/** The whole tree as an icicle: width is work, and the marked column is where the user is. */

import { assign, fill, svg } from "../core/dom.js";
import { ngettext } from "../core/messages.js";
import { isMirrored } from "../core/notation.js";
import { keysOf, pathName, rankOf } from "../core/paths.js";

/** @typedef {{path: string, row: number, left: number, width: number, nodes: string}} Cell */
/** @typedef {{rows: number, cells: Cell[]}} Overview */

export class OverviewStrip {
  /** @type {(path: string) => void} */
  onGo = () => {};
  /** @type {{cell: Cell, element: SVGElement}[]} */
  #cells = [];
  #svg = svg("svg", { class: "overview", "aria-hidden": true });
  #focus = svg("rect", { class: "focus", height: "100%" });
  #here = svg("line", { class: "here", y2: "100%" });
  /** @type {[string, string | null]} */
  #where = ["", null];

  /** @param {HTMLElement} host */
  constructor(host) {
    host.append(this.#svg);
    this.#svg.addEventListener("click", (event) => {
      const hit = this.#cells.find(({ element }) => element === event.target);
      if (hit) this.onGo(hit.cell.path);
    });
  }

  /** @param {Overview} overview */
  show({ cells }) {
    const rows = Math.max(4, ...cells.map((cell) => cell.row + 1));
    this.#cells = cells.map((given) => {
      const cell = isMirrored ? { ...given, left: 1 - given.left - given.width } : given;
      const title = ngettext("{path}: {count} node", "{path}: {count} nodes", cell.nodes, {
        path: pathName(cell.path),
      });
      const box = { ...span(cell), y: percent(cell.row / rows), height: percent(1 / rows) };
      return {
        cell,
        element: svg("rect", { ...box, "data-cell": cell.path }, svg("title", {}, title)),
      };
    });
    fill(this.#svg, ...this.#cells.map(({ element }) => element), this.#focus, this.#here);
    this.mark(...this.#where);
  }

  /** @param {string} focus @param {string | null} path */
  mark(focus, path) {
    this.#where = [focus, path];
    for (const { cell, element } of this.#cells) {
      const side = rankOf(keysOf(cell.path).pop() ?? "0.") % 2 ? "odd" : "even";
      element.setAttribute(
        "class",
        `cell ${(path ?? focus).startsWith(cell.path) && (path !== null || focus) ? "on" : side}`,
      );
    }
    const deepest = (/** @type {string} */ below) =>
      this.#cells.findLast(({ cell }) => below.startsWith(cell.path))?.cell;
    const [framed, pointed] = [focus && deepest(focus), path !== null && deepest(path)];
    assign(this.#focus, framed ? span(framed) : { width: 0 });
    const x = pointed ? percent(pointed.left + pointed.width / 2) : -10;
    assign(this.#here, { x1: x, x2: x });
  }
}

/** @param {number} share */
function percent(share) {
  return `${(share * 100).toFixed(3)}%`;
}

/** @param {Cell} cell */
function span(cell) {
  return { x: percent(cell.left), width: percent(cell.width) };
}
