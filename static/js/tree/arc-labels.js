/** The form, the size and the place in which an arc's label fits among its neighbours. */

/** @import { Camera } from "../core/camera.js" */
/** @import { Scene } from "./scene.js" */
import { elided } from "../core/numbers.js";
import { fitting, textWidth } from "../core/text-width.js";

/** How far down a row the children part ways, in a tree that is not binary. */
export const FORK = 0.32;
/** The lowest row that holds a label between its fork and its marks. */
export const FORKED_ROW_PX = 32;
// A long label gives up its middle sooner than vanish.
const LENGTHS = [23, 17, 13, 9];
const [TINY, SMALL, LARGE] = [9.5, 11, 13];
const APART_PX = 6;
const SIGN = /\p{Sm}/u;
/** @type {[RegExp, string][]} */
const NAME_ENDS = [
  [/(\p{L}{5})\p{L}{2,}/gu, "$1."],
  [/(\p{L}{3})\p{L}{2,}/gu, "$1."],
  [/(\p{Lu}\p{L})\p{L}+/gu, "$1"],
];
// A longer label waits for the user to zoom in.
const LONG_PX = 80;
// Columns from a parent, within which a label that is moved outwards still lies on its arc.
const STEEP = 0.75;
// A bit stands on its arc only this far from the next, and where this much of the arc shows.
const [BIT_APART_PX, BIT_ARC_PX] = [22, 30];
// Pixels across for one down, past which a bit beside an arc would be far from it.
const FLAT = 1.25;

/**
 * @typedef {object} ArcLabel
 * @property {string} text empty where no form fits
 * @property {number} size
 * @property {number} [aside] pixels from the arc's middle
 * @property {number} [down]
 * @property {boolean} [isBeside] whether it leaves its arc unbroken
 */

/** @param {Scene} scene @param {number} node @param {number} radius of its mark @param {Camera} camera @returns {ArcLabel} */
export function arcLabel(scene, node, radius, { kx, ky }) {
  const whole = scene.arc(node);
  const across = scene.x[node] - scene.x[scene.parent[node]];
  if (!scene.drawing.isBinary) {
    const room = ky < FORKED_ROW_PX ? 0 : columnOf(scene, node) * kx - APART_PX;
    return { ...fitted(formsOf(whole), room), down: Math.max(0, 8 - (0.5 - FORK) * ky) };
  }
  const size = radius > 12 ? LARGE : radius >= 9 ? SMALL : TINY;
  const room = Math.min(arcGap(scene, node, -1), arcGap(scene, node, 1)) * kx;
  const width = textWidth(whole, size, "bold");
  if (whole.length < 2) {
    const slope = Math.abs(across * kx) / ky;
    const shown = Math.hypot(across * kx, ky) - 2 * radius;
    if (slope > FLAT || (room >= BIT_APART_PX && shown >= BIT_ARC_PX)) return { text: whole, size };
    // It stands on the side away from its sibling, and shares that room with a cousin's.
    const side = Math.sign(across) || 1;
    const clear = width / 2 + 1 + slope * size * 0.38;
    const free = (arcGap(scene, node, side) * kx - width - 1) / 2;
    return { text: whole, size, aside: side * Math.min(clear, free), isBeside: clear <= free };
  }
  if (width <= room - 2 * APART_PX) return { text: whole, size };
  // Of “without the tent” or “not 1 → 4”, the first word still tells the two arcs apart.
  const forms = [...shortened(whole), ...(whole.match(/^\p{Ll}+(?= \P{Sm})/u) ?? [])];
  if (Math.abs(across) > STEEP * scene.pitch) return fitted(forms, room - APART_PX);
  // The middles of close siblings' arcs are half a column apart, but each has a whole one.
  const label = fitted(forms, scene.pitch * kx - APART_PX);
  const lacking = textWidth(label.text, label.size, "bold") + APART_PX - Math.abs(across) * kx;
  return { ...label, aside: Math.sign(across) * Math.max(0, lacking / 2) };
}

/** The pixels between neighbours at which the arcs have their labels. @param {Scene} scene */
export function pitchForLabels(scene) {
  const shortest = (/** @type {string} */ whole) =>
    scene.drawing.isBinary ? tightened(whole) : (formsOf(whole).at(-1) ?? "");
  let widest = 0;
  for (let node = 1; node < scene.size; node++) {
    const width = textWidth(shortest(scene.arc(node)), TINY, "bold");
    if (width <= LONG_PX) widest = Math.max(widest, width);
  }
  return Math.ceil(widest + APART_PX);
}

/** Around a sign, spaces can go without running two words together. @param {string} whole */
function tightened(whole) {
  return whole.replace(/ ?(\p{Sm}) ?/gu, "$1");
}

/** Losing its middle would fuse the names in “Moscow → Kazan”, so each loses its end. @param {string} whole */
function shortened(whole) {
  if (!SIGN.test(whole)) return [whole];
  return [whole, tightened(whole), ...NAME_ENDS.map((end) => tightened(whole).replace(...end))];
}

/** @param {string} whole */
function formsOf(whole) {
  const forms = shortened(whole);
  return [...forms, ...LENGTHS.map((length) => elided(forms.at(-1) ?? "", length))];
}

/** @param {string[]} forms @param {number} room */
function fitted(forms, room) {
  const tiny = fitting(forms, room, TINY, "bold");
  const small = fitting(forms, room, SMALL, "bold");
  // Smaller type is better than lost letters, and worse than lost spaces.
  const isSame = small.replaceAll(" ", "") === tiny.replaceAll(" ", "");
  return isSame ? { text: small, size: SMALL } : { text: tiny, size: TINY };
}

/** How far the middle of a node's arc is from the next to one side. @param {Scene} scene @param {number} node @param {number} side */
function arcGap({ x, parent, level }, node, side) {
  const middle = (/** @type {number} */ one) => (x[one] + x[parent[one]]) / 2;
  return level[node + side] === level[node]
    ? Math.abs(middle(node + side) - middle(node))
    : Infinity;
}

/** The width that a node has to itself, where captions hang down from the level above too. @param {Scene} scene @param {number} node */
function columnOf(scene, node) {
  const { level, hasEnds } = scene;
  if (hasEnds[level[node] - 1] || hasEnds[level[node] - 2]) return scene.pitch;
  return Math.min(scene.toEdges(node), scene.gapAround(node));
}
