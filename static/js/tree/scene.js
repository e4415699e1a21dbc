/**
 * A drawing's shapes expanded into nodes. They are numbered level by level from left to right,
 * so a level is sorted by x, and siblings are neighbours.
 */

/** @import { Progress } from "../core/paths.js" */
/** @import { Shapes } from "./types.js" */
import { isMirrored } from "../core/notation.js";
import { comesBefore, depthOf, isTaken, keyOf, keysOf, rankOf } from "../core/paths.js";
import { spreadOut, widestPitch } from "./spread.js";

// Up to so many nodes, a tree keeps its labels in little room, by small marks and by spreading out.
const COMPACT_NODES = 300;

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
  /** @type {import("./heights.js").Heights | null} where nodes stand at their bounds, not levels */
  heights = null;
  /** The least distance between neighbours: one column, unless they are spread out. */
  pitch = 1;
  #tidy;

  /** @param {Shapes} drawing */
  constructor(drawing) {
    this.drawing = isMirrored
      ? { ...drawing, left: -drawing.right, right: -drawing.left }
      : drawing;
    this.size = drawing.nodes;
    this.foldCount = Object.keys({ ...drawing.folds, ...drawing.savings }).filter(
      (shape) => !drawing.degree(Number(shape)),
    ).length;
    /** In a comparison: whether each setting saves somewhere, so that a saving must say whose it is. */
    this.bothSave = new Set(Object.values(drawing.savings ?? {}).map(({ side }) => side)).size > 1;
    this.hasFolds = this.foldCount > 0;
    /** Whether the run was stopped with some of these nodes on its list. */
    this.hasWaiting = drawing.status.includes("waiting");
    this.topDepth = depthOf(drawing.focus);
    this.twinCount = Object.keys(drawing.twins).length;
    this.litCount = Object.keys(drawing.lit ?? {}).length;
    this.x = new Float64Array(this.size);
    this.shape = new Int32Array(this.size);
    this.parent = new Int32Array(this.size);
    this.level = new Uint16Array(this.size);
    /** The leftmost child; 0 where there is none. */
    this.child = new Int32Array(this.size);
    this.#expand();
    this.#tidy = this.x;
    this.#measureGaps();
  }

  #expand() {
    const { x, shape, parent, level, child, drawing } = this;
    let next = 1;
    for (let depth = 0; depth < drawing.levels; depth++) {
      const [start, end] = [this.starts[depth], next];
      let hasEnds = false;
      for (let node = start; node < end; node++) {
        const degree = drawing.degree(shape[node]);
        if (degree) child[node] = next;
        else hasEnds = true;
        for (let place = 0; place < degree; place++, next++) {
          const rank = isMirrored ? degree - 1 - place : place;
          shape[next] = drawing.child(shape[node], rank);
          x[next] = x[node] + (isMirrored ? -1 : 1) * drawing.offset(shape[node], rank);
          parent[next] = node;
        }
      }
      level.fill(depth, start, end);
      this.starts.push(end);
      this.hasEnds.push(hasEnds);
    }
  }

  #measureGaps() {
    const { x, starts } = this;
    this.gaps = starts.slice(1).map((end, level) => {
      let gap = Infinity;
      for (let node = starts[level] + 1; node < end; node++)
        gap = Math.min(gap, x[node] - x[node - 1]);
      return gap;
    });
  }

  get isCompact() {
    return this.size <= COMPACT_NODES && !this.heights;
  }

  /** Moves neighbours so many columns apart, or as near to that as it can. @param {number} wanted */
  spread(wanted) {
    const pitch = this.isCompact ? Math.max(1, Math.min(wanted, widestPitch(this))) : 1;
    if (pitch === this.pitch) return;
    this.pitch = pitch;
    this.x = pitch > 1 ? spreadOut(this, this.#tidy, pitch) : this.#tidy;
    this.#measureGaps();
  }

  /** @param {number} node @param {number} rank */
  childOf(node, rank) {
    return this.child[node] + (isMirrored ? this.degree(node) - 1 - rank : rank);
  }

  /** The label on the way to a node. @param {number} node */
  arc(node) {
    const [above, rank] = [this.parent[node], this.rank(node)];
    return (
      this.drawing.arcs?.[this.level[above]][rank] ?? this.drawing.arc(this.shape[above], rank)
    );
  }

  /** @param {number} node */
  y(node) {
    return (this.heights?.y ?? this.level)[node];
  }

  /** @param {number} node */
  degree(node) {
    return this.drawing.degree(this.shape[node]);
  }

  /** @param {number} node */
  children(node) {
    return Array.from({ length: this.degree(node) }, (_, rank) => this.child[node] + rank);
  }

  /** Its place among its siblings: from the left, unless the tree is mirrored. @param {number} node */
  rank(node) {
    const place = node && node - this.child[this.parent[node]];
    return isMirrored && node ? this.degree(this.parent[node]) - 1 - place : place;
  }

  /** From the root, which may be above the top. @param {number} node */
  depth(node) {
    return this.topDepth + this.level[node];
  }

  /** @param {number} node */
  status(node) {
    return this.drawing.status[this.shape[node]];
  }

  /** @param {number} node */
  isFolded(node) {
    return !this.child[node] && this.status(node) === "branch";
  }

  /** The distance to the nearer neighbour on its level. @param {number} node */
  gapAround(node) {
    const beside = [node - 1, node + 1].filter((other) => this.level[other] === this.level[node]);
    return Math.min(...beside.map((other) => Math.abs(this.x[other] - this.x[node])));
  }

  /** The width of what, centred on a node, stays within the tree's. @param {number} node */
  toEdges(node) {
    return 2 * Math.min(this.x[node] - this.drawing.left, this.drawing.right - this.x[node]) + 1;
  }

  /** The statuses on the lowest level. */
  lastKinds() {
    const shapes = this.shape.subarray(this.starts[this.drawing.levels - 1]);
    return [...new Set(Array.from(new Set(shapes), (shape) => this.drawing.status[shape]))];
  }

  /** What one setting of a comparison saves under a node. @param {number} node */
  saving(node) {
    return this.drawing.savings?.[this.shape[node]];
  }

  /** @param {number} node */
  path(node) {
    let keys = "";
    for (let above = node; above; above = this.parent[above])
      keys = keyOf(this.rank(above), this.drawing.isBinary) + keys;
    return this.drawing.focus + keys;
  }

  /** The node at a path, or the fold that hides it; -1 outside the focus. @param {string | null} path */
  towards(path) {
    if (path === null || !path.startsWith(this.drawing.focus)) return -1;
    let node = 0;
    for (const rank of keysOf(path.slice(this.drawing.focus.length)).map(rankOf)) {
      if (!(rank >= 0 && rank < this.degree(node))) break;
      node = this.childOf(node, rank);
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

  /**
   * The range of a level's nodes from one x to another, and of those beyond whose arcs may reach in.
   * @param {number} level @param {number} left @param {number} right
   */
  between(level, left, right) {
    const [low, high] = [this.starts[level], this.starts[level + 1]];
    const first = Math.max(low, this.firstFrom(level, left) - 1);
    const last = Math.min(high - 1, this.firstFrom(level, right));
    if (!level) return [low, high];
    const [start, end] = [this.parent[first], this.parent[last]];
    return [this.child[start], this.child[end] + this.degree(end)];
  }

  /** The levels from one y to another, and the next beyond each. @param {number} top @param {number} bottom */
  levelsBetween(top, bottom) {
    if (this.heights) return [];
    const first = Math.max(0, Math.floor(top));
    const last = Math.min(this.drawing.levels - 1, Math.ceil(bottom));
    return Array.from({ length: last - first + 1 }, (_, row) => first + row);
  }

  /** Which nodes a run has taken, and which wait on its list. @param {Progress | null} now */
  phases(now) {
    const phases = new Uint8Array(this.size).fill(TAKEN);
    const { ghost, side } = this.drawing;
    for (let node = 0; ghost && node < this.size; node++) {
      if (ghost[this.shape[node]]) phases[node] = side === "both" ? GHOST : UNSEEN;
    }
    for (let node = 0; this.hasWaiting && node < this.size; node++) {
      if (phases[node] === TAKEN && this.status(node) === "waiting") phases[node] = WAITING;
    }
    if (!now) return phases;
    const { step, focus } = this.drawing;
    const towards = this.towards(now.path);
    const pending = now.isPending && towards >= 0 && this.path(towards) === now.path ? towards : -1;
    const onPath = this.ancestry(towards);
    const way = [...onPath].reverse(); // by level
    for (let node = 0; node < this.size; node++) {
      const parent = this.parent[node];
      let taken;
      if (step) taken = step[this.shape[node]] <= now.step;
      else if (!node) taken = isTaken(focus, now);
      else if (!onPath.has(parent)) taken = phases[parent] === TAKEN;
      else
        taken =
          onPath.has(node) || (parent !== towards && comesBefore(node, way[this.level[node]], now));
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
