/** A cube's vertices as numbers, in rows by their ones: what its layouts need to know. */

import { countOnes } from "../core/numbers.js";

const REACH_PX = 24;
/** @type {Record<string, import("./card.js").Point>} the way that each key leads */
export const ARROWS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The first of the vertices that cost least. @param {number[]} vertices @param {(vertex: number) => number} cost */
export function leastBy(vertices, cost) {
  return vertices.reduce((best, vertex) => (cost(vertex) < cost(best) ? vertex : best));
}

/**
 * The vertex under a pointer, or -1.
 * @param {import("./hasse.js").HasseLayout | import("./solid.js").SolidLayout | null} layout
 * @param {number} x @param {number} y
 */
export function vertexAt(layout, x, y) {
  if (!layout) return -1;
  const vertex = layout.closest(x, y);
  const [atX, atY] = layout.places[vertex];
  const { half = 0, above = 0, below = 0 } = layout.card ?? {};
  const isNear = (/** @type {number} */ gap, /** @type {number} */ side) =>
    gap < Math.max(side, REACH_PX);
  const isOn = isNear(Math.abs(x - atX), half) && isNear(atY - y, above) && isNear(y - atY, below);
  return isOn ? vertex : -1;
}

export class Lattice {
  /** @type {Map<number, unknown>} the vertices that stand for a leaf, which a pointer prefers */
  leafAt = new Map();
  /** @type {number[][]} each level's vertices from left to right */
  rows;

  /** @param {{dimension: number, chains: number, column: number[]}} cube `chains` columns wide */
  constructor(cube) {
    this.cube = cube;
    this.level = cube.column.map((_, vertex) => countOnes(vertex.toString(2)));
    this.rows = Array.from({ length: cube.dimension + 1 }, () => []);
    for (const [vertex, level] of this.level.entries()) this.rows[level].push(vertex);
    for (const row of this.rows) row.sort((a, b) => cube.column[a] - cube.column[b]);
  }

  /** The free variables of a vertex. @param {number} vertex */
  bits(vertex) {
    return (vertex | (1 << this.cube.dimension)).toString(2).slice(1);
  }
}
