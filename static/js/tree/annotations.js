/** Strokes that say something about a leaf: where its twin is, and what it saves. */

import { placeOf } from "./places.js";
/** @import { Camera } from "../core/camera.js" */
/** @import { Strokes } from "../core/glyphs.js" */
/** @import { Picture } from "./painter.js" */
/** @import { Box, Point } from "./route.js" */
/** @import { Scene } from "./scene.js" */
import { along, boxAround, distance, route } from "./route.js";
import { TAKEN } from "./scene.js";

// With more twins than this, only the selected leaf points to its own.
const MOST_ARROWS = 8;
const CLEAR_PX = 3;
const BEND_PX = 7;
const BARB_PX = 7;

/** The node that a leaf's arrow leads to; -1 if it has none now. @param {Picture} picture @param {number} node */
export function twinOf(picture, node) {
  const { scene, phases } = picture;
  const path = scene.drawing.twins[scene.shape[node]];
  if (path === undefined || phases[node] !== TAKEN) return -1;
  const areFew = scene.twinCount <= MOST_ARROWS && !scene.drawing.pointsWhenChosen;
  return isChosen(picture, node) || areFew ? scene.towards(path) : -1;
}

/** @param {Picture} picture @param {number} node */
function isChosen({ selected, current }, node) {
  return node === selected || node === current;
}

/** What is painted, for arrows to go round. */
export class Obstacles {
  /** @type {Map<number, Box>} */
  #marks = new Map();
  /** @type {Box[]} */
  #labels = [];

  /** Those painted one by one, as marks or as dots. */
  get nodes() {
    return this.#marks.keys();
  }

  /** @param {number} x @param {number} y @param {number} across @param {number} down @param {number} [node] whose mark it is */
  add(x, y, across, down, node) {
    const clear = Math.min(CLEAR_PX, down / 2); // dots stand close together
    const box = boxAround(x, y, across + clear, down + clear);
    if (node === undefined) this.#labels.push(box);
    else this.#marks.set(node, box);
  }

  /**
   * Leaves the arrow out where labels wall it in.
   * @param {Strokes} strokes @param {Picture} picture @param {number} node @param {Camera} camera
   */
  drawTwinArrow(strokes, picture, node, camera) {
    const [from, to] = [node, twinOf(picture, node)].map(
      (end) => this.#marks.get(end) ?? boxAround(...placeOf(picture.scene, end, camera), 1, 1),
    );
    // A detour of more than two levels, or two columns, would not be followed by eye.
    const [across, down] = [2 * camera.kx, 2 * camera.ky];
    const [left, right] = [
      Math.min(from.left, to.left) - across,
      Math.max(from.right, to.right) + across,
    ];
    const [top, bottom] = [
      Math.min(from.top, to.top) - down,
      Math.max(from.bottom, to.bottom) + down,
    ];
    const walls = [...this.#marks.values(), ...this.#labels].filter(
      (box) =>
        box !== from &&
        box !== to &&
        box.right > left &&
        box.left < right &&
        box.bottom > top &&
        box.top < bottom,
    );
    const way = route(from, to, walls);
    if (way?.every(([x, y]) => x > left && x < right && y > top && y < bottom))
      strokes.add(isChosen(picture, node) ? "twin chosen" : "twin", arrow(way));
  }
}

/** Path data with round bends and a head. @param {Point[]} way */
function arrow(way) {
  /** @type {(from: Point, to: Point) => Point} */
  const near = (from, to) => along(from, to, Math.min(0.5, BEND_PX / distance(from, to)));
  const bends = way
    .slice(1, -1)
    .map((bend, rank) => `L${near(bend, way[rank])}Q${bend} ${near(bend, way[rank + 2])}`);
  const [before, tip] = way.slice(-2);
  const angle = Math.atan2(before[1] - tip[1], before[0] - tip[0]);
  const barbs = [angle - 0.42, angle + 0.42].map(
    (turn) => `M${tip}l${BARB_PX * Math.cos(turn)} ${BARB_PX * Math.sin(turn)}`,
  );
  return `M${way[0]}${bends.join("")}L${tip}${barbs.join("")}`;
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
