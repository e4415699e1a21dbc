/** One node at full detail: its shape, its text and its caption. */

/** @import { Kind } from "../core/glyphs.js" */
/** @import { Line } from "./labels.js" */
import { svg } from "../core/dom.js";
import { outline } from "../core/glyphs.js";
import { rounded } from "../core/numbers.js";
import { fitting, textWidth } from "../core/text-width.js";
import { LINE_HEIGHT } from "./labels.js";

/**
 * @typedef {object} Mark
 * @property {Kind} kind
 * @property {number} radius
 * @property {string} text
 * @property {Line[]} caption
 * @property {boolean} starred
 * @property {boolean} ghost
 * @property {"selected" | "current" | "lit" | ""} emphasis
 */

/** @param {number} radius */
const textSize = (radius) => Math.min(14, Math.max(10, Math.round(radius * 0.82)));

/** The residual as it fits in an inner node. @param {string} amount @param {string} labelled with its unit @param {number} radius @param {number} room */
export function innerText(amount, labelled, radius, room) {
  return fitting(
    [labelled, amount, rounded(amount)],
    Math.max(2 * radius - 3, room - 16),
    textSize(radius),
  );
}

/** @param {Mark} mark */
export function drawMark({ kind, radius, text, caption, starred, emphasis, ghost }) {
  const size = kind === "branch" ? textSize(radius) : Math.min(12, textSize(radius));
  const half = kind === "branch" ? halfWidth(text, radius, size) : radius;
  const halo = emphasis && (kind === "branch" ? radius + 4 : radius * 1.28 + 3);
  const top = radius * 1.2 + (radius > 12 ? 14 : 12);
  return svg(
    "g",
    { class: `node is-${kind}${ghost ? " ghost" : ""}` },
    halo ? pill(half - radius + halo, halo, `halo ${emphasis}`) : null,
    kind === "branch"
      ? pill(half, radius, "shape")
      : svg("path", { class: "shape", d: outline(kind, 0, 0, radius) }),
    text &&
      svg(
        "text",
        { class: "inside", "font-size": size, y: kind === "fold" ? radius / 3 : 0 },
        text,
      ),
    starred && star(radius * 0.95, -radius * 0.95, Math.max(6, radius * 0.5)),
    ...caption.map(({ text, role }, row) =>
      svg("text", { class: `caption ${role}`, y: top + row * LINE_HEIGHT }, text),
    ),
  );
}

/** @param {string} text @param {number} radius @param {number} size */
function halfWidth(text, radius, size) {
  const width = textWidth(text, size);
  return width <= 2 * radius - 3 ? radius : Math.max(radius, width / 2 + 6);
}

/** @param {number} half @param {number} radius @param {string} name */
function pill(half, radius, name) {
  const box = { x: -half, y: -radius, width: 2 * half, height: 2 * radius };
  return svg("rect", { class: name, rx: radius, ...box });
}

/** @param {number} x @param {number} y @param {number} radius */
export function star(x, y, radius) {
  const points = Array.from({ length: 10 }, (_, corner) => {
    const [angle, reach] = [(corner * Math.PI) / 5, corner % 2 ? radius * 0.48 : radius];
    return `${(x + Math.sin(angle) * reach).toFixed(1)},${(y - Math.cos(angle) * reach).toFixed(1)}`;
  });
  return svg("polygon", { class: "star", points: points.join(" ") });
}
