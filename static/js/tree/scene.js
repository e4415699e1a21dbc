/**
 * A drawing's shapes expanded into nodes. They are numbered level by level from left to right,
 * so a level is sorted by x, siblings are neighbours, and a 1-child has an odd number.
 */

/** @import { Drawing } from "../core/types.js" */
/** @import { Progress } from "../core/paths.js" */
import { isTaken } from "../core/paths.js";

export const UNSEEN = 0;
export const WAITING = 1;
export const TAKEN = 2;
/** In a comparison: explored by one setting, and pruned away by the other. */
export const GHOST = 3;

export class Scene {
  /** Where each level begins, and where the last one ends. */
  starts = [0];
  /** @type {number[]} the least distance between two nodes of each level */
  gaps = [];
  /** @type {boolean[]} whether each level has a leaf or a fold */
  hasEnds = [];

  /** @param {Drawing} drawing */
  constructor(drawing) {
    this.drawing = drawing;
    this.size = drawing.nodes;
    this.hasFolds = Object.keys({ ...drawing.folds, ...drawing.savings }).some(
      (shape) => !drawing.one[Number(shape)],
    );
    this.twinCount = Object.keys(drawing.twins).length;
    this.x = new Float64Array(this.size);
    this.shape = new Int32Array(this.size);
    this.parent = new Int32Array(this.size);
    this.level = new Uint16Array(this.size);
    /** The 1-child, followed by the 0-child; 0 where there is none. */
    this.child = new Int32Array(this.size);
    this.#expand();
  }

  #expand() {
    const { x, shape, parent, level, child, drawing } = this;
    let next = 1;
    for (let depth = 0; depth < drawing.levels; depth++) {
      const [start, end] = [this.starts[depth], next];
      let gap = Infinity;
      for (let node = start; node < end; node++) {
        if (node > start) gap = Math.min(gap, x[node] - x[node - 1]);
        const kind = shape[node];
        if (!drawing.one[kind]) continue;
        child[node] = next;
        shape[next] = drawing.one[kind];
        shape[next + 1] = drawing.zero[kind];
        x[next] = x[node] - drawing.spread[kind];
        x[next + 1] = x[node] + drawing.spread[kind];
        parent[next] = parent[next + 1] = node;
        level[next] = level[next + 1] = depth + 1;
        next += 2;
      }
      this.starts.push(end);
      this.gaps.push(gap);
      this.hasEnds.push(next - end < 2 * (end - start));
    }
  }

  /** @param {number} node */
  status(node) {
    return this.drawing.status[this.shape[node]];
  }

  /** @param {number} node */
  isFolded(node) {
    return !this.child[node] && this.status(node) === "branch";
  }

  /** What one setting of a comparison saves under a node. @param {number} node */
  saving(node) {
    return this.drawing.savings?.[this.shape[node]];
  }

  /** @param {number} node */
  path(node) {
    let bits = "";
    for (let above = node; above; above = this.parent[above]) bits = (above & 1) + bits;
    return this.drawing.focus + bits;
  }

  /** The node at a path, or the fold that hides it; -1 outside the focus. @param {string | null} path */
  towards(path) {
    if (path === null || !path.startsWith(this.drawing.focus)) return -1;
    let node = 0;
    for (const bit of path.slice(this.drawing.focus.length)) {
      if (!this.child[node]) break;
      node = this.child[node] + (bit === "1" ? 0 : 1);
    }
    return node;
  }

  /** The first node of a level at or right of x; its end if none is. @param {number} level @param {number} x */
  firstFrom(level, x) {
    let [low, high] = [this.starts[level], this.starts[level + 1]];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.x[middle] < x) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Which nodes a run has taken, and which wait on its list. @param {Progress | null} now */
  phases(now) {
    const phases = new Uint8Array(this.size).fill(TAKEN);
    const { ghost, side } = this.drawing;
    for (let node = 0; ghost && node < this.size; node++) {
      if (ghost[this.shape[node]]) phases[node] = side === "both" ? GHOST : UNSEEN;
    }
    if (!now) return phases;
    const { step, focus } = this.drawing;
    const towards = this.towards(now.path);
    const pending = now.isPending && towards >= 0 && this.path(towards) === now.path ? towards : -1;
    const onPath = this.ancestry(towards);
    for (let node = 0; node < this.size; node++) {
      const parent = this.parent[node];
      let taken;
      if (step) taken = step[this.shape[node]] <= now.step;
      else if (!node) taken = isTaken(focus, now);
      else if (!onPath.has(parent)) taken = phases[parent] === TAKEN;
      else taken = onPath.has(node) || (parent !== towards && String(node & 1) === now.first);
      if (node === pending) taken = false;
      if (!taken) phases[node] = !node || phases[parent] === TAKEN ? WAITING : UNSEEN;
    }
    return phases;
  }

  /** A node and all above it. @param {number} node */
  ancestry(node) {
    const nodes = new Set(node < 0 ? [] : [node]);
    for (let above = node; above > 0; above = this.parent[above]) nodes.add(this.parent[above]);
    return nodes;
  }

  /** A mask of the nodes strictly below one. @param {number} top */
  below(top) {
    const mask = new Uint8Array(this.size);
    for (let node = top + 1; top >= 0 && node < this.size; node++) {
      mask[node] = this.parent[node] === top ? 1 : mask[this.parent[node]];
    }
    return mask;
  }
}

/** @type {WeakMap<Drawing, Scene>} */
const scenes = new WeakMap();

/** @param {Drawing} drawing */
export function sceneOf(drawing) {
  const scene = scenes.get(drawing) ?? new Scene(drawing);
  scenes.set(drawing, scene);
  return scene;
}
