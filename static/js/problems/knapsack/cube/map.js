/** A large cube as a map. Each split halves a rectangle, so an area is a share of the subsets. */

/** @import { FilledCube, Piece } from "./types.js" */
import { svg } from "../../../core/dom.js";
import { outline } from "../../../core/glyphs.js";
import { clamp, variable } from "../../../core/numbers.js";
import { fitting } from "../../../core/text-width.js";
import { mark } from "./shares.js";

/** @typedef {{x: number, y: number, width: number, height: number}} Frame */

const MARGIN = { x: 14, y: 3 };

/** What a piece's path fixes, as in "x₂ = 0". @param {Piece} piece @param {string} top */
export function fixings({ path, variables }, top) {
  const own = variables.map((number, depth) => `${variable(number - 1)} = ${path[depth]}`);
  return top ? ["…", ...own] : own;
}

export class MapDrawing {
  shape = "map";
  #cube;
  #whole;
  #frames;
  /** @type {string | null} the path from the top to what is lit, as far as the map goes */
  #lit;

  /** @param {FilledCube} cube @param {number} width @param {number} height */
  constructor(cube, width, height) {
    const { lit, top, pieces } = cube;
    this.#cube = cube;
    this.#whole = { ...MARGIN, width: width - 2 * MARGIN.x, height: height - 2 * MARGIN.y };
    this.#frames = pieces.map(({ path }) => this.#frameOf(path));
    const below = lit?.path.startsWith(top) ? lit.path.slice(top.length) : null;
    this.picked = pieces.findIndex(({ path }) => below?.startsWith(path));
    this.#lit = pieces[this.picked]?.kind === "mixed" ? pieces[this.picked].path : below;
  }

  /** Each bit halves the longer side, and 1 takes the left or the upper half. @param {string} path */
  #frameOf(path) {
    const frame = { ...this.#whole };
    for (const bit of path) {
      const [start, side] = /** @type {["x" | "y", "width" | "height"]} */ (
        frame.width >= frame.height ? ["x", "width"] : ["y", "height"]
      );
      frame[side] /= 2;
      if (bit === "0") frame[start] += frame[side];
    }
    return frame;
  }

  /** @param {number} x @param {number} y */
  spotAt(x, y) {
    return this.#frames.findIndex(
      (at) => x >= at.x && x < at.x + at.width && y >= at.y && y < at.y + at.height,
    );
  }

  /** Left and right go through the pieces as the tree has them, so that each can be reached. @param {[number, number]} way */
  next([across, down]) {
    const { pieces } = this.#cube;
    if (this.picked < 0) {
      return Math.max(
        0,
        pieces.findIndex(({ path }) => path.startsWith(this.#lit ?? "")),
      );
    }
    if (across) return clamp(this.picked + across, 0, pieces.length - 1);
    const { x, y, width, height } = this.#frames[this.picked];
    const beyond = this.spotAt(x + width / 2, down > 0 ? y + height + 1 : y - 1);
    return beyond < 0 ? this.picked : beyond;
  }

  marks() {
    const { pieces } = this.#cube;
    const starred = this.#frames[pieces.findIndex((piece) => piece.is_starred)];
    const marks = pieces.map((piece, rank) => this.#tile(piece, this.#frames[rank]));
    /** @type {Element[]} */
    const above = [];
    if (this.#lit !== null) {
      above.push(svg("rect", { class: "halo region", rx: 3, ...this.#frameOf(this.#lit) }));
    }
    if (starred) {
      const size = clamp(Math.min(starred.width, starred.height) / 5, 6, 11);
      const [left, down] = [starred.width, starred.height].map((side) =>
        Math.min(side / 2, size + 3),
      );
      const d = outline("star", starred.x + starred.width - left, starred.y + down, size);
      above.push(svg("path", { class: "star", d }));
    }
    return [...marks, ...above];
  }

  /** @param {Piece} piece @param {Frame} frame */
  #tile(piece, frame) {
    const { kind, path, mix } = piece;
    const side = Math.min(frame.width, frame.height);
    const box = inset(frame, side > 24 ? 1.5 : 0.75);
    let { x } = box;
    const bands = mix.map((part, rank) => {
      const band = { ...box, x, width: part * box.width };
      x += band.width;
      return part > 0 && svg("rect", { class: `part is-${this.#cube.shares[rank].kind}`, ...band });
    });
    return svg(
      "g",
      { class: `tile is-${kind}`, "data-piece": path, "data-status": kind },
      svg("rect", { class: "ground", rx: Math.min(6, side / 8), ...box }),
      ...(kind === "mixed" ? bands : caption(piece, box, this.#cube.top)),
    );
  }
}

/** @param {Frame} frame @param {number} by @returns {Frame} */
function inset({ x, y, width, height }, by) {
  const gap = Math.min(by, width / 4, height / 4);
  return { x: x + gap, y: y + gap, width: width - 2 * gap, height: height - 2 * gap };
}

/** A piece's glyph, and below it what fits of its share and its fixings. @param {Piece} piece @param {Frame} box @param {string} under */
function caption(piece, { x, y, width, height }, under) {
  const side = Math.min(width, height);
  const size = clamp(side / 10, 11, 20);
  const radius = Math.min(side * 0.28, size * 0.7);
  const pitch = size * 1.3;
  const fixed = piece.path ? fixings(piece, under) : [];
  const lines = [[piece.share], [fixed.join(", "), `…, ${fixed.at(-1)}`]]
    .map((wordings) => fitting(wordings, width - 8, size, "bold"))
    .filter(Boolean)
    .slice(0, Math.max(0, Math.floor((height - 2 * radius - 6) / pitch)));
  const [middle, top] = [x + width / 2, y + (height - lines.length * pitch) / 2];
  const texts = lines.map((text, row) => {
    const place = { x: middle, y: top + radius + 2 + (row + 0.5) * pitch, "font-size": size };
    return svg("text", { class: text === piece.share ? "part-size" : "fixing", ...place }, text);
  });
  return [mark(piece.kind, middle, top, radius), ...texts];
}
