/** The plane's axes with their numbers, and its lattice. */

/** @import { PlaneCamera } from "./camera.js" */
/** @import { Plane, Point } from "./types.js" */
import { svg } from "../../../core/dom.js";
import { signed } from "../../../core/numbers.js";
import { textWidth } from "../../../core/text-width.js";

const DENSEST = 8; // pixels between lattice points, below which they are left out

/** @param {number} low @param {number} high @param {number} step */
function multiples(low, high, step) {
  const first = Math.ceil(low / step);
  const length = Math.min(Math.floor(high / step) - first + 1, 400);
  return Array.from({ length }, (_none, n) => Number(((first + n) * step).toPrecision(15)));
}

/** @param {number} value */
export const numeral = (value) => signed(String(value));

/** The range of each variable that is in view. @param {PlaneCamera} camera */
function inView(camera) {
  const { left, right, top, bottom } = camera.stage.frame;
  const [from, to] = [camera.point([left, bottom]), camera.point([right, top])];
  return [0, 1].map((axis) => [from[axis], to[axis]]);
}

/** Round values, at least `least` apart. @param {number[]} range @param {number} least @param {boolean} isInteger */
function ticks([low, high], least, isInteger) {
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  return multiples(low, high, isInteger ? Math.max(1, step) : step);
}

/** The room that the numbers of the upright axis can need. @param {Plane} plane @param {number} size */
export function gutterFor({ whole, axes }, size) {
  const [low, high] = whole[1];
  const finest = axes[1].is_integer ? 1 : 10 ** Math.floor(Math.log10((high - low) / 20));
  const digits = String(Math.ceil(Math.max(-low, high))).length;
  const decimals = finest < 1 ? 1 - Math.log10(finest) : 0;
  return 14 + textWidth("0".repeat(Math.max(2, digits + decimals + Number(low <= -1))), size);
}

/** The numbers and names around the frame. @param {Plane} plane @param {PlaneCamera} camera @param {number} size */
export function axisMarks({ axes }, camera, size) {
  const { left, right, top, bottom } = camera.stage.frame;
  const [across, up] = inView(camera);
  const widest = Math.max(...across.map((x) => textWidth(numeral(Math.round(x)), size)));
  const room = widest + (axes[0].is_integer ? 1.6 : 4) * size;
  const end = right - textWidth(axes[0].name, size + 2, "bold") - room / 2;
  const xs = ticks(across, room / camera.kx, axes[0].is_integer);
  const ys = ticks(up, (2 * size) / camera.ky, axes[1].is_integer);
  const below = bottom + size;
  const marks = [
    svg("text", { class: "axis-name across", x: right, y: below }, axes[0].name),
    svg("text", { class: "axis-name", x: 10, y: top - size * 0.8 }, axes[1].name),
  ];
  let data = "";
  for (const value of xs) {
    const x = camera.screenX(value);
    data += `M${x} ${bottom}v4`;
    if (x < end) marks.push(svg("text", { class: "numeral", x, y: below }, numeral(value)));
  }
  for (const value of ys) {
    const y = camera.screenY(-value);
    data += `M${left} ${y}h-4`;
    if (y < top + size / 2) continue; // the name stands there
    marks.push(svg("text", { class: "numeral up", x: left - 7, y }, numeral(value)));
  }
  return [svg("path", { class: "rim", d: `M${left} ${top}V${bottom}H${right}${data}` }), ...marks];
}

/** The values of each integer variable in view; null where they are too dense. @param {Plane} plane @param {PlaneCamera} camera */
export function latticeValues({ axes }, camera) {
  const scales = [camera.kx, camera.ky];
  return inView(camera).map(([low, high], axis) =>
    axes[axis].is_integer && scales[axis] >= DENSEST ? multiples(low, high, 1) : null,
  );
}

/** In whole numbers, so a point on a line counts. @param {Plane} plane @returns {(point: Point) => boolean} */
export function feasibility({ halves }) {
  const rows = halves.map((half) => half.map(BigInt));
  return (point) => {
    const [x, y] = point.map(BigInt);
    return rows.every(([a, b, c]) => a * x + b * y <= c);
  };
}
