/** Strokes that say something about a leaf: where its twin is, and what it saves. */

/** @import { Camera } from "../core/camera.js" */
/** @import { Strokes } from "../core/glyphs.js" */
/** @import { Picture } from "./painter.js" */
/** @import { Scene } from "./scene.js" */
import { TAKEN } from "./scene.js";

// With more twins than this, only the selected leaf points to its own.
const MOST_ARROWS = 8;

/**
 * A D leaf points to the equal node that was split, which is always on its own level.
 * @param {Strokes} strokes @param {Picture} picture @param {number} node @param {number} radius
 * @param {(node: number) => [number, number]} at
 */
export function drawTwinArrow(strokes, picture, node, radius, at) {
  const { scene, phases } = picture;
  const path = scene.drawing.twins[scene.shape[node]];
  if (path === undefined || phases[node] !== TAKEN) return;
  const isChosen = node === picture.selected || node === picture.current;
  const twin = scene.towards(path);
  if (twin < 0 || !(isChosen || scene.twinCount <= MOST_ARROWS)) return;
  const [[x1, y1], [x2, y2]] = [at(node), at(twin)];
  const side = Math.sign(x2 - x1) || 1;
  const [tipX, tipY] = [x2 - side * (radius + 3), y2 - radius * 0.45];
  const [bendX, bendY] = [(x1 + x2) / 2, Math.min(y1, y2) - radius * 1.7];
  const angle = Math.atan2(tipY - bendY, tipX - bendX);
  const barb = (/** @type {number} */ turn) =>
    `M${tipX} ${tipY}l${-8 * Math.cos(angle + turn)} ${-8 * Math.sin(angle + turn)}`;
  const curve = `M${x1} ${y1}Q${bendX} ${bendY} ${tipX} ${tipY}`;
  strokes.add(isChosen ? "twin chosen" : "twin", curve + barb(0.45) + barb(-0.45));
}

/**
 * The folded subtree that one setting explores below the other's leaf.
 * @param {Strokes} strokes @param {Scene} scene @param {number} node
 * @param {[number, number]} place @param {Camera} camera
 */
export function drawGhostFold(strokes, scene, node, [x, y], camera) {
  if (scene.child[node] || scene.status(node) === "branch" || !scene.saving(node)) return;
  const [half, height] = [Math.min(camera.kx * 0.47, 52), Math.min(camera.ky * 1.6, 72)];
  strokes.add("ghost-fold", `M${x} ${y}l${half} ${height}h${-2 * half}z`);
}
