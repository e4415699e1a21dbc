/** The bar of each verdict's share of the subsets, which is also the cube's legend. */

/** @import { FilledCube } from "./types.js" */
import { fill, html, svg } from "../../../core/dom.js";
import { outline } from "../../../core/glyphs.js";
import { _ } from "../../../core/messages.js";
import { grouped, powerOf } from "../../../core/numbers.js";

/** A verdict's glyph; a blank circle for what is open. @param {string} kind @param {number} x @param {number} y @param {number} radius */
export function mark(kind, x, y, radius) {
  const d = outline(kind, x, y, kind === "open" ? radius * 0.7 : radius);
  return svg("path", { class: `dot is-${kind}`, d });
}

/** @param {HTMLElement} host @param {FilledCube} cube */
export function showShares(host, { shares, variables, vertices, caveat }) {
  const n = variables.length;
  const parts = shares.map(({ kind, count }) => {
    const part = html("span", { class: `is-${kind}` });
    part.style.width = `${100 * (Number(count) / 2 ** n)}%`;
    return part;
  });
  const entries = shares.map(({ kind, name, count, label }) => {
    const exact = _("Subsets: {count} of {all}.", { count: grouped(count), all: powerOf(2, n) });
    const title = kind === "B" || kind === "C1" ? `${exact} ${caveat}` : exact;
    const key = svg("svg", { class: "key", viewBox: "-8 -8 16 16", "aria-hidden": true });
    fill(key, mark(kind, 0, 0, 5.8));
    return html("li", { title, "data-kind": kind }, key, `${name} `, html("b", {}, label));
  });
  const list = html("ul", { class: vertices.length ? null : "long" }, ...entries);
  fill(host, html("div", { class: "share-bar" }, ...parts), list);
}
