/**
 * The API's answer about the cube that a knapsack's leaves fill, and what draws it.
 *
 * @typedef {{kind: string, name: string, count: string, label: string}} Share
 * @typedef {{kind: string, path: string, variables: number[], share: string, is_starred: boolean,
 *   mix: number[]}} Piece
 * @typedef {{bits: string, piece: number, column: number, value: string, weight: string,
 *   fits: boolean, is_starred: boolean}} Vertex
 * @typedef {{variables: number[], shares: Share[], caveat: string, top: string, top_share: string,
 *   pieces: Piece[], vertices: Vertex[], lit: {path: string, pattern: string} | null}} FilledCube
 *
 * @typedef {object} Drawing its spots are the vertices, or the pieces of a map
 * @property {string} shape
 * @property {number} picked the selected spot, or -1
 * @property {() => Element[]} marks
 * @property {(x: number, y: number) => number} spotAt
 * @property {(way: [number, number]) => number} next where an arrow key leads
 */

export {};
