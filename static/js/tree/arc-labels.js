/** The form and the size in which an arc's label fits among its neighbours. */

/** @import { Scene } from "./scene.js" */
import { elided } from "../core/numbers.js";
import { fitting, textWidth } from "../core/text-width.js";

// A long label gives up its middle sooner than vanish.
const LENGTHS = [Infinity, 23, 17, 13, 9];
const [SMALL, LARGE] = [11, 13];
const APART_PX = 10;
// Columns from a parent, within which a label that is moved outwards still lies on its arc.
const STEEP = 0.75;

/**
 * @param {Scene} scene @param {number} node @param {string} whole
 * @param {number} radius of the node's mark @param {number} column pixels
 * @returns {{text: string, size: number, aside: number}} the last in pixels from the arc's middle
 */
export function arcLabel(scene, node, whole, radius, column) {
  if (!scene.drawing.isBinary) {
    const forms = LENGTHS.map((length) => elided(whole, length));
    const text = fitting(forms, columnOf(scene, node) * column - 6, SMALL, "bold");
    return { text, size: SMALL, aside: 0 };
  }
  const size = radius > 12 ? LARGE : SMALL;
  const isBit = whole.length < 2;
  const room = arcRoom(scene, node) * column - (isBit ? 2 : APART_PX);
  if (textWidth(whole, size, "bold") <= room) return { text: whole, size, aside: 0 };
  const forms = isBit ? [] : [whole, whole.replaceAll(" ", "")];
  const across = scene.x[node] - scene.x[scene.parent[node]];
  if (Math.abs(across) > STEEP)
    return { text: fitting(forms, room, SMALL, "bold"), size: SMALL, aside: 0 };
  // The middles of close siblings' arcs are half a column apart, but each has a whole one.
  const text = fitting(forms, column - APART_PX, SMALL, "bold");
  const lacking = (textWidth(text, SMALL, "bold") + APART_PX - Math.abs(across) * column) / 2;
  return { text, size: SMALL, aside: Math.sign(across) * Math.max(0, lacking) };
}

/** How far the middle of a node's arc is from the nearest other on its level. @param {Scene} scene @param {number} node */
function arcRoom({ x, parent, level }, node) {
  const middle = (/** @type {number} */ one) => (x[one] + x[parent[one]]) / 2;
  const beside = [node - 1, node + 1].filter((other) => level[other] === level[node]);
  return Math.min(...beside.map((other) => Math.abs(middle(other) - middle(node))));
}

/** The width that a node has to itself, where captions hang down from the level above too. @param {Scene} scene @param {number} node */
function columnOf({ x, level, hasEnds, drawing }, node) {
  if (hasEnds[level[node] - 1] || hasEnds[level[node] - 2]) return 1;
  const beside = [node - 1, node + 1].filter((other) => level[other] === level[node]);
  const toEdges = 2 * Math.min(x[node] - drawing.left, drawing.right - x[node]) + 1;
  return Math.min(toEdges, ...beside.map((other) => Math.abs(x[other] - x[node])));
}
