/** Where a node stands on screen, and how large it is as a dot. */

/** @import { Camera } from "../core/camera.js" */
/** @import { Scene } from "./scene.js" */
import { clamp } from "../core/numbers.js";

/** A tree of up to this many nodes opens whole, and each of its leaves can be made out. */
export const WHOLE_NODES = 511;
// The least radius at which a square is told from a diamond.
const DISTINCT_PX = 2.8;
const MOST_LANES = 4;

/** @param {Scene} scene @param {Camera} camera */
export function dotRadius(scene, { kx, ky }) {
  return clamp(Math.min(kx * 0.4, ky * 0.3), scene.size > WHOLE_NODES ? 1.5 : DISTINCT_PX, 7);
}

/**
 * Leaves that would hide each other stand a little above and below their level in turn.
 * @param {Scene} scene @param {number} node @param {Camera} camera @returns {[number, number]}
 */
export function placeOf(scene, node, camera) {
  const { x, level, child } = scene;
  const [across, down] = [camera.screenX(x[node]), camera.screenY(level[node])];
  const width = 2.2 * DISTINCT_PX;
  if (child[node] || camera.kx >= width || scene.size > WHOLE_NODES) return [across, down];
  const touches = (/** @type {number} */ other) =>
    level[other] === level[node] &&
    !child[other] &&
    Math.abs(x[other] - x[node]) * camera.kx < width;
  if (![-2, -1, 1, 2].some((step) => touches(node + step))) return [across, down];
  const lanes = Math.min(MOST_LANES, Math.ceil(width / camera.kx));
  return [across, down + ((node % lanes) - (lanes - 1) / 2) * Math.min(width, camera.ky / lanes)];
}
