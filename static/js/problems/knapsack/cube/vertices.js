/** A small cube, vertex by vertex: as a solid, or in rows. Each leaf's subcube is one piece. */

/** @import { Camera } from "../../../core/camera.js" */
/** @import { Card, Point } from "../../../cube/card.js" */
/** @import { FilledCube } from "./types.js" */
import { svg } from "../../../core/dom.js";
import { outline } from "../../../core/glyphs.js";
import { textWidth } from "../../../core/text-width.js";
import { border } from "../../../cube/card.js";
import { HasseLayout } from "../../../cube/hasse.js";
import { Lattice, vertexAt } from "../../../cube/lattice.js";
import { SOLID_DIMENSIONS, SolidLayout } from "../../../cube/solid.js";
import { mark } from "./shares.js";

// The panel is low and wide. By dimension.
const STRETCH = [1, 1, 1, 1.3, 2.1];
// Half the side of a card that holds a mark only.
const BARE = 7;

/** @param {string} look @param {string} d */
const path = (look, d) => svg("path", { class: look, d });

/**
 * Where cards have no room, as on a projector: the mark with the bits beside it, if even those fit.
 * @param {number} dimension @param {Point[]} places @returns {Card}
 */
function strip(dimension, places) {
  const size = 9.5;
  const half = textWidth("0".repeat(dimension), size, "mono") / 2 + 7;
  const fits = places.every(([x, y], rank) =>
    places.slice(0, rank).every(([x2, y2]) => Math.abs(x - x2) > 2 * half || Math.abs(y - y2) > 14),
  );
  return { size, radius: 4, drop: 0, half: fits ? half : BARE, above: BARE, below: BARE };
}

export class VertexDrawing {
  #cube;
  #lattice;
  #layout;
  #card;
  /** @type {number[]} the bit of each variable */
  #axes;

  /** @param {FilledCube} cube @param {string} picked @param {Camera} camera @param {number} width @param {number} height */
  constructor(cube, picked, camera, width, height) {
    const dimension = cube.variables.length;
    const column = cube.vertices.map((vertex) => vertex.column);
    this.#cube = cube;
    this.#axes = cube.variables.map((_, axis) => 1 << axis);
    this.#lattice = new Lattice({ dimension, column, chains: Math.max(...column) + 1 });
    this.shape = dimension <= SOLID_DIMENSIONS ? "solid" : "rows";
    this.#layout =
      this.shape === "solid"
        ? new SolidLayout(this.#lattice, width, height, { stretch: STRETCH[dimension], readout: 0 })
        : new HasseLayout(this.#lattice, camera, width, height);
    this.#card = this.#layout.card ?? strip(dimension, this.#layout.places);
    this.picked = cube.vertices.findIndex(({ bits }) => bits === picked);
  }

  /** @param {number} x @param {number} y */
  spotAt(x, y) {
    return vertexAt(this.#layout, x, y);
  }

  /** @param {Point} way */
  next(way) {
    return this.picked < 0 ? (this.#lit()[0] ?? 0) : this.#layout.next(this.picked, way);
  }

  marks() {
    const { pieces, vertices } = this.#cube;
    const [all, lit] = [[...vertices.keys()], this.#lit()];
    const bodies = pieces.flatMap(({ kind }, piece) => {
      if (kind === "open") return [];
      const own = all.filter((vertex) => vertices[vertex].piece === piece);
      const look = `piece is-${kind}${lit.length && !lit.includes(own[0]) ? " unlit" : ""}`;
      return [svg("g", { class: look }, ...this.#body(own))];
    });
    return [
      path("wire", this.#edges(all)),
      ...bodies,
      path("link lit", this.#edges(lit)),
      ...all.map((vertex) => this.#vertex(vertex, lit)),
    ];
  }

  #lit() {
    const { lit, vertices } = this.#cube;
    const agrees = new RegExp(`^${lit?.pattern.replaceAll("*", ".")}$`);
    return lit ? [...vertices.keys()].filter((vertex) => agrees.test(vertices[vertex].bits)) : [];
  }

  /** The bits that lead up from a vertex within a subcube. @param {number} low @param {number[]} own */
  #ups(low, own) {
    return this.#axes.filter((bit) => !(low & bit) && own.includes(low | bit));
  }

  /** @param {number[]} own */
  #edges(own) {
    return own
      .flatMap((low) => this.#ups(low, own).map((bit) => this.#layout.edge(low, low | bit)))
      .join("");
  }

  /** A subcube's squares and edges in a solid, and its ribbon in rows. @param {number[]} own */
  #body(own) {
    const layout = this.#layout;
    if (layout instanceof HasseLayout) return [path("ribbon", this.#ribbon(own))];
    const squares = own.flatMap((low) =>
      this.#ups(low, own).flatMap((a, rank, ups) =>
        ups
          .slice(0, rank)
          .map((b) => path("side", layout.face([low, low | a, low | a | b, low | b]))),
      ),
    );
    return [...squares, path("link", this.#edges(own))];
  }

  /** Path data around vertices that stand side by side in each of their rows. @param {number[]} own */
  #ribbon(own) {
    const { places } = this.#layout;
    const { half, above, below } = this.#card;
    const rows = this.#lattice.rows
      .map((row) => row.filter((vertex) => own.includes(vertex)).map((vertex) => places[vertex]))
      .filter((row) => row.length);
    /** Up the left side and down the right, as the two ends of each row's border. */
    const up = rows.map(([[x, y]]) => [x - half, y + below, y - above]);
    const down = rows.map((row) => [
      row[row.length - 1][0] + half,
      row[0][1] - above,
      row[0][1] + below,
    ]);
    const borders = [...up, ...down.reverse()];
    const turns = borders.map(([x, from, to], rank) => {
      const [lastX, , lastY] = borders.at(rank - 1) ?? [];
      const middle = (lastY + from) / 2;
      return `C${lastX} ${middle} ${x} ${middle} ${x} ${from}V${to}`;
    });
    const [x, , y] = borders[borders.length - 1];
    return `M${x} ${y}${turns.join("")}z`;
  }

  /** @param {number} vertex @param {number[]} lit */
  #vertex(vertex, lit) {
    const { bits, piece, is_starred } = this.#cube.vertices[vertex];
    const { kind } = this.#cube.pieces[piece];
    const { radius, half, drop, size } = this.#card;
    const [x, y] = this.#layout.places[vertex];
    const [markX, textX] = drop ? [x, x] : [x - half + BARE - 1, x + radius];
    const light = lit.includes(vertex) ? " lit" : lit.length ? " unlit" : "";
    const look = `corner is-${kind}${light}${vertex === this.picked ? " picked" : ""}`;
    const star = Math.max(6.5, radius);
    const [starX, starY] = drop ? [x + radius + star, y - radius * 0.6] : [x + half + 3, y - BARE];
    return svg(
      "g",
      { class: look, "data-vertex": bits, "data-status": kind },
      path("ground", border(this.#card, [x, y])),
      mark(kind, markX, y, radius * 0.9),
      half > BARE && svg("text", { x: textX, y: y + drop, "font-size": size }, bits),
      is_starred && path("star", outline("star", starX, starY, star)),
    );
  }
}
