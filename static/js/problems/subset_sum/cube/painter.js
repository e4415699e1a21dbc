/** Paints a cube: chains as columns, then edges, vertices, leaves and whatever labels fit. */

/** @import { Camera } from "../../../core/camera.js" */
/** @import { CubeModel } from "./model.js" */
import { fill, svg } from "../../../core/dom.js";
import { outline, Strokes } from "../../../core/glyphs.js";
import { clamp, countOnes } from "../../../core/numbers.js";
import { textWidth } from "../../../core/text-width.js";
import { BAND_LAYERS, drawBands, isDense } from "./bands.js";

export const LEVEL_GUTTER = 30;
const MOST_EDGES = 200;
const MOST_LIT_EDGES = 100;
const LAYERS = [
  ...BAND_LAYERS,
  ...["chain", "chain held", "edge", "edge lit", "edge pair"],
  ...["", " lit"].flatMap((light) => [`vertex heavy${light}`, `vertex fits${light}`]),
  "halo lit",
  ...[" faint", ""].flatMap((light) => [`dot is-C0${light}`, `dot is-C1${light}`]),
  ...["halo pair", "halo selected"],
];

/**
 * @typedef {object} CubePicture
 * @property {CubeModel} model
 * @property {Set<number>} lit
 * @property {boolean} litIsSubcube
 * @property {number[]} ringed the selected vertices
 * @property {number[]} pair two comparable leaves' vertices, or none
 */

/** @param {CubeModel} model @param {number} vertex @param {Camera} camera @returns {[number, number]} */
export function placeOf({ cube, level }, vertex, camera) {
  return [camera.screenX(cube.column[vertex]), camera.screenY(cube.dimension - level[vertex])];
}

export class CubePainter {
  #strokes = svg("g", { "aria-hidden": true });
  #labels = svg("g", { "aria-hidden": true });
  #gutter = svg("g", { class: "gutter", "aria-hidden": true });

  /** @param {SVGElement} parent */
  constructor(parent) {
    parent.append(this.#strokes, this.#labels, this.#gutter);
  }

  /** @param {CubePicture} picture @param {Camera} camera @param {number} width @param {number} height */
  paint(picture, camera, width, height) {
    const { model } = picture;
    const strokes = new Strokes(LAYERS);
    const places = model.level.map((_, vertex) => placeOf(model, vertex, camera));
    const visible = [...places.keys()].filter(
      (v) => Math.abs(places[v][0] - width / 2) < width / 2 + 50,
    );
    const radius = Math.min(10, camera.kx * 0.42, camera.ky * 0.22);
    if (isDense(camera)) {
      drawBands(strokes, picture, camera);
    } else {
      drawChains(strokes, model, visible, places, camera);
      drawVertices(strokes, picture, visible, places, radius);
    }
    drawEdges(strokes, picture, places, camera);
    drawRings(strokes, picture, places, isDense(camera) ? camera.ky * 0.4 : radius * 1.3 + 2);
    this.#strokes.classList.toggle("dense", isDense(camera));
    strokes.paintOn(this.#strokes);
    fill(this.#labels, ...labels(picture, visible, places, radius, camera, width));
    const levels = model.rows.map((_, level) => {
      const y = camera.screenY(model.cube.dimension - level);
      return svg("text", { x: 12, y }, String(level + countOnes(model.cube.path)));
    });
    fill(this.#gutter, svg("rect", { width: LEVEL_GUTTER, height }), ...levels);
  }
}

/** @typedef {[number, number][]} Places */

/** @param {Strokes} strokes @param {CubeModel} model @param {number[]} visible @param {Places} places @param {Camera} camera */
function drawChains(strokes, { cube, leafAt }, visible, places, camera) {
  const held = new Set([...leafAt.keys()].map((vertex) => cube.column[vertex]));
  /** @type {Map<number, [number, number]>} */
  const tops = new Map();
  for (const vertex of visible) {
    const top = tops.get(cube.column[vertex]);
    if (!top || places[vertex][1] < top[1]) tops.set(cube.column[vertex], places[vertex]);
  }
  const middle = camera.screenY(cube.dimension / 2);
  const half = Math.min(13, camera.kx * 0.4, camera.ky * 0.3);
  for (const [column, [x, y]] of tops) {
    const length = 2 * (middle - y);
    const data = `M${x - half} ${y}a${half} ${half} 0 0 1 ${2 * half} 0v${length}a${half} ${half} 0 0 1 ${-2 * half} 0z`;
    strokes.add(held.has(column) ? "chain held" : "chain", data);
  }
}

/** @param {Strokes} strokes @param {CubePicture} picture @param {Places} places @param {Camera} camera */
function drawEdges(strokes, { model, lit, pair }, places, camera) {
  const { dimension, column } = model.cube;
  const showsAll = (dimension << dimension) / 2 <= MOST_EDGES;
  /** @type {[number, number][]} */
  const litEdges = [];
  for (let low = 0; low < places.length; low++) {
    for (let bit = 1; bit < places.length; bit <<= 1) {
      const high = low | bit;
      if (high === low) continue;
      if (lit.has(low) && lit.has(high)) litEdges.push([low, high]);
      if (showsAll || (!isDense(camera) && column[low] === column[high])) {
        strokes.line("edge", ...places[low], ...places[high]);
      }
    }
  }
  // Too many edges would hide the vertices that they are there to join.
  if (litEdges.length <= MOST_LIT_EDGES && !isDense(camera)) {
    for (const [low, high] of litEdges) strokes.line("edge lit", ...places[low], ...places[high]);
  }
  if (pair.length) strokes.line("edge pair", ...places[pair[0]], ...places[pair[1]]);
}

/**
 * @param {Strokes} strokes @param {CubePicture} picture @param {number[]} visible
 * @param {Places} places @param {number} radius
 */
function drawVertices(strokes, picture, visible, places, radius) {
  const { model, lit, litIsSubcube } = picture;
  const leafRadius = Math.max(radius, 3);
  for (const vertex of visible) {
    const [x, y] = places[vertex];
    const leaf = model.leafAt.get(vertex);
    const look = `${model.cube.fits[vertex] ? "fits" : "heavy"}${lit.has(vertex) ? " lit" : ""}`;
    if (!leaf) {
      strokes.add(`vertex ${look}`, outline("branch", x, y, clamp(radius * 0.6, 1.8, 4.5)));
      continue;
    }
    const faint = litIsSubcube && !lit.has(vertex) ? " faint" : "";
    strokes.add(`dot is-${leaf.status}${faint}`, outline(leaf.status, x, y, leafRadius));
    if (litIsSubcube && !faint && radius > 6)
      strokes.add("halo lit", outline("branch", x, y, radius * 1.6));
  }
}

/** @param {Strokes} strokes @param {CubePicture} picture @param {Places} places @param {number} radius */
function drawRings(strokes, picture, places, radius) {
  const ring = clamp(radius, 8, 15);
  for (const vertex of picture.pair)
    strokes.add("halo pair", outline("branch", ...places[vertex], ring));
  for (const vertex of picture.ringed) {
    strokes.add("halo selected", outline("branch", ...places[vertex], ring));
  }
}

/**
 * Every vertex's label where all fit; otherwise those of the selection.
 * @param {CubePicture} picture @param {number[]} visible @param {Places} places
 * @param {number} radius @param {Camera} camera @param {number} width
 */
function labels({ model, lit, ringed }, visible, places, radius, camera, width) {
  const widthAt = (/** @type {number} */ size) => textWidth(model.bits(0), size, "mono");
  const fitsAll =
    camera.ky >= 22 &&
    [13, 11.5, 10, 9.5].find(
      (size) => widthAt(size) + (size > 10 ? 6 : 2) <= camera.kx && size * 2.2 < camera.ky,
    );
  const size = fitsAll || 11.5;
  const half = widthAt(size) / 2;
  const named = fitsAll ? visible : ringed.slice(0, 1);
  return named.map((vertex) => {
    const leaf = model.leafAt.get(vertex);
    const [x, y] = places[vertex];
    const drop = fitsAll ? radius * 1.2 + size * 0.75 : Math.max(radius * 1.3, 10) + 10;
    const attributes = {
      class: `label${leaf || !fitsAll ? " strong" : ""}${lit.has(vertex) ? " lit" : ""}`,
      x: fitsAll ? x : clamp(x, LEVEL_GUTTER + half, width - half - 2),
      y: y + drop,
      "font-size": size,
      "data-vertex": model.vector(vertex),
      "data-status": leaf?.status,
    };
    return svg("text", attributes, model.bits(vertex));
  });
}
