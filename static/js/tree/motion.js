/** From one picture to the next: nodes glide to their places, and new ones grow from their parents. */

import { placeOf } from "./places.js";
/** @import { Camera } from "../core/camera.js" */
/** @import { Picture } from "./painter.js" */
/** @import { Point } from "./route.js" */
import { along, distance } from "./route.js";
import { UNSEEN } from "./scene.js";

const DURATION_MS = 320;
const MOST_GLIDING = 1000;
// Pixels a unit, below which one new node of a large tree cannot be made out.
const VISIBLE_PX = 8;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

export class Motion {
  /** @type {Map<number, Point>} where the nodes set out from */
  from = new Map();
  /** @type {Set<number>} */
  #growing = new Set();
  #started = -Infinity;
  /** The share of the way that is still to go. */
  #left = 0;

  /**
   * Notes where each node, or its nearest ancestor in the old picture, stands now.
   * @param {Picture | null} old @param {Picture} picture @param {Camera} camera not yet moved
   */
  leave(old, { scene }, camera) {
    const [from, growing] = [new Map(), new Set()];
    const glides = old && Math.max(old.scene.size, scene.size) <= MOST_GLIDING;
    for (let node = 0; glides && node < scene.size; node++) {
      let was = old.scene === scene ? node : Math.max(0, old.scene.towards(scene.path(node)));
      while (was && old.phases[was] === UNSEEN) was = old.scene.parent[was];
      from.set(node, this.place(was, placeOf(old.scene, was, camera)));
      if (old.scene.depth(was) < scene.depth(node)) growing.add(node);
    }
    [this.from, this.#growing] = [from, growing];
  }

  /** @param {Picture | null} old @param {Picture} picture @param {Camera} camera at its new place */
  start(old, { scene, phases, current }, camera) {
    // In a tree too large to glide, the children of this step's node still grow.
    if (!this.from.size && old?.scene === scene && current >= 0 && camera.kx > VISIBLE_PX) {
      for (const child of scene.children(current)) {
        if (old.phases[child] !== UNSEEN) continue;
        this.from.set(child, placeOf(scene, current, camera));
        this.#growing.add(child);
      }
    }
    const moves = [...this.from].some(
      ([node, from]) =>
        phases[node] !== UNSEEN && distance(from, placeOf(scene, node, camera)) > 0.5,
    );
    this.#started = moves && !reducedMotion.matches ? performance.now() : -Infinity;
  }

  /** Moves on to the present; returns whether anything is still on its way. */
  advance() {
    this.#left = Math.max(0, 1 - (performance.now() - this.#started) / DURATION_MS) ** 2;
    return this.#left > 0;
  }

  /** @param {number} node @param {Point} goal */
  place(node, goal) {
    const from = this.#left && this.from.get(node);
    return from ? along(goal, from, this.#left) : goal;
  }

  /** From 0 to 1. @param {number} node */
  size(node) {
    return this.#growing.has(node) ? 1 - this.#left : 1;
  }
}
