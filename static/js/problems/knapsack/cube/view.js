/** The cube that the leaves fill, as a figure: what the pointer and the keys do in it. */

/** @import { Drawing, FilledCube, Piece } from "./types.js" */
import { announce, assign, fill, svg } from "../../../core/dom.js";
import { Figure } from "../../../core/figure.js";
import { _ } from "../../../core/messages.js";
import { powerOf, variable } from "../../../core/numbers.js";
import { pathName, subproblemName } from "../../../core/paths.js";
import { ARROWS } from "../../../cube/lattice.js";
import { fixings, MapDrawing } from "./map.js";
import { showShares } from "./shares.js";
import { VertexDrawing } from "./vertices.js";

/** How to read the figure, in a line. @param {FilledCube} cube */
export function aboutCube({ variables, vertices, top, top_share }) {
  if (vertices.length) {
    const bits = variables.map((number) => variable(number - 1)).join(" ");
    return _("Subsets, as the bits {bits}", { bits });
  }
  return top
    ? _("Only under {path}: {share} of the cube", { path: pathName(top, 13), share: top_share })
    : _("Area: share of {count} subsets", { count: powerOf(2, variables.length) });
}

/** It shows an answer of `/subcubes`, and needs subcubes.css. */
export class SubcubeView extends Figure {
  /** @type {(path: string | null, vertex: string) => void} */
  onSelect = () => {};
  #marks = svg("g", { "aria-hidden": true });
  #shares;
  /** @type {FilledCube | null} */
  #cube = null;
  /** @type {Drawing | null} as last painted */
  #drawing = null;
  #vertex = "";

  /** @param {HTMLElement} host @param {HTMLElement} [shares] for the bar, of the class `shares` */
  constructor(host, shares) {
    const label = _("Boolean cube. The arrow keys move between its parts.");
    super(host, { class: "subcubes", role: "application", "aria-label": label });
    this.svg.append(this.#marks);
    this.#shares = shares;
  }

  /** @param {FilledCube} cube @param {string} [vertex] the bits of one that the user picked */
  show(cube, vertex = "") {
    [this.#cube, this.#vertex] = [cube, vertex];
    if (this.#shares) showShares(this.#shares, cube);
    this.measure();
    this.paint();
  }

  refresh() {
    this.paint();
  }

  paint() {
    const { camera, width, height } = this;
    if (!this.#cube || !width || !height) return;
    this.#drawing = this.#cube.vertices.length
      ? new VertexDrawing(this.#cube, this.#vertex, camera, width, height)
      : new MapDrawing(this.#cube, width, height);
    fill(this.#marks, ...this.#drawing.marks());
    assign(this.svg, { "data-shape": this.#drawing.shape });
    this.shareScrolling();
  }

  /** @param {number} x @param {number} y */
  tapped(x, y) {
    this.#pick(this.#drawing?.spotAt(x, y) ?? -1);
  }

  /** @param {number} x @param {number} y */
  describeAt(x, y) {
    return this.#describe(this.#drawing?.spotAt(x, y) ?? -1);
  }

  /** @param {string} key */
  pressed(key) {
    if (!this.#drawing || !ARROWS[key]) return false;
    const spot = this.#drawing.next(ARROWS[key]);
    announce(this.#describe(spot));
    this.#pick(spot);
    return true;
  }

  /** @param {number} spot */
  #pick(spot) {
    if (!this.#cube || spot < 0) return this.onSelect(null, "");
    const { top, pieces, vertices } = this.#cube;
    this.onSelect(top + pieces[vertices[spot]?.piece ?? spot].path, vertices[spot]?.bits ?? "");
  }

  /** @param {number} spot */
  #describe(spot) {
    if (!this.#cube || spot < 0) return "";
    const vertex = this.#cube.vertices[spot];
    const piece = this.#cube.pieces[vertex?.piece ?? spot];
    const about = describePiece(this.#cube, piece);
    if (!vertex) {
      return piece.is_starred ? `${about} ${_("It holds the record’s load.")}` : about;
    }
    const { bits, value, weight } = vertex;
    const fields = { bits, value, weight };
    const own = vertex.is_starred
      ? _("{bits}: value {value}, weight {weight}, the record.", fields)
      : vertex.fits
        ? _("{bits}: value {value}, weight {weight}, fits.", fields)
        : _("{bits}: value {value}, weight {weight}, too heavy.", fields);
    return `${own} ${about}`;
  }
}

/** @param {FilledCube} cube @param {Piece} piece */
function describePiece({ top, shares }, piece) {
  const fixed = fixings(piece, top).join(", ");
  const verdict =
    shares.find(({ kind }) => kind === piece.kind)?.name ?? _("split further, select to zoom in");
  return _("{name}: {verdict}; {share} of the cube.", {
    name: subproblemName(top + piece.path) + (fixed && ` (${fixed})`),
    verdict,
    share: piece.share,
  });
}
