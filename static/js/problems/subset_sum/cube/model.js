/** A cube's vertices as numbers: their rows, their leaves, and which of them a selection lights. */

/** @import { Progress } from "../../../core/paths.js" */
/** @import { Cube, CubeLeaf, NodeFields } from "../answers.js" */
import { countOnes } from "../../../core/numbers.js";
import { decidedSteps, isTaken } from "../../../core/paths.js";

/** The first of the vertices that cost least. @param {number[]} vertices @param {(vertex: number) => number} cost */
export function leastBy(vertices, cost) {
  return vertices.reduce((best, vertex) => (cost(vertex) < cost(best) ? vertex : best));
}

/**
 * A node as it stands in the (n+1)-cube.
 * @template {NodeFields} Fields @param {Fields | null} node @returns {Fields | null}
 */
export function withExtraBit(node) {
  if (!node?.vector) return node;
  return { ...node, vector: node.vector + (node.status === "C1" ? "1" : "0") };
}

export class CubeModel {
  /** @type {Map<number, CubeLeaf>} the leaves found so far, by the vertex of their vector */
  leafAt = new Map();
  /** @type {CubeLeaf[]} the leaves so far */
  #found = [];
  /** @type {number[][]} each level's vertices from left to right */
  rows;

  /** @param {Cube} cube @param {Progress | null} now */
  constructor(cube, now) {
    this.cube = cube;
    this.level = cube.column.map((_, vertex) => countOnes(vertex.toString(2)));
    this.rows = Array.from({ length: cube.dimension + 1 }, () => []);
    for (const [vertex, level] of this.level.entries()) this.rows[level].push(vertex);
    for (const row of this.rows) row.sort((a, b) => cube.column[a] - cube.column[b]);
    for (const leaf of cube.leaves) {
      const found =
        !now || (leaf.step ? Number(leaf.step) <= decidedSteps(now) : isTaken(leaf.path, now));
      if (found) this.#found.push(leaf);
      if (leaf.vector !== null && found) this.leafAt.set(this.vertexOf(leaf.vector), leaf);
    }
  }

  /** The free variables of a vertex. @param {number} vertex */
  bits(vertex) {
    return (vertex | (1 << this.cube.dimension)).toString(2).slice(1);
  }

  /** @param {number} vertex */
  vector(vertex) {
    return this.cube.path + this.bits(vertex);
  }

  /** -1 for a vector outside this cube. @param {string | null | undefined} vector */
  vertexOf(vector) {
    const { path, dimension } = this.cube;
    if (!vector?.startsWith(path) || vector.length !== path.length + dimension) return -1;
    return /^[01]+$/.test(vector) ? Number.parseInt(`0${vector.slice(path.length)}`, 2) : -1;
  }

  /** The leaf whose subproblem contains a vertex, once it is found. @param {number} vertex */
  owner(vertex) {
    const vector = this.vector(vertex);
    return this.#found.find(({ path }) => vector.startsWith(path));
  }

  /** Whether a leaf has been found, and its vector lies in this cube. @param {CubeLeaf} leaf */
  holds({ path, vector }) {
    return this.leafAt.get(this.vertexOf(vector))?.path === path;
  }

  /** A vertex and all that are comparable with it. @param {number} apex */
  cones(apex) {
    return this.#where((vertex) => (vertex & apex) === apex || (vertex | apex) === apex);
  }

  /** The symmetric chain through a vertex. @param {number} member */
  chain(member) {
    return this.#where((vertex) => this.cube.column[vertex] === this.cube.column[member]);
  }

  /** The vertices of a subproblem. @param {string} path */
  subcube(path) {
    return this.#where((vertex) => this.vector(vertex).startsWith(path));
  }

  /** Two leaves found so far, the first inside the second, or none. */
  get comparable() {
    const vertices = [...this.leafAt.keys()];
    for (const low of vertices) {
      const high = vertices.find((other) => other !== low && (other & low) === low);
      if (high !== undefined) return [low, high];
    }
    return [];
  }

  /** How many chains hold a leaf, and the most that one holds. */
  get occupancy() {
    /** @type {Map<number, number>} */
    const held = new Map();
    for (const vertex of this.leafAt.keys()) {
      const column = this.cube.column[vertex];
      held.set(column, (held.get(column) ?? 0) + 1);
    }
    return { chains: held.size, most: Math.max(0, ...held.values()) };
  }

  /** @param {(vertex: number) => boolean} test */
  #where(test) {
    return new Set([...this.level.keys()].filter(test));
  }
}
