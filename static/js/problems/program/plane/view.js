/**
 * A program of two variables in the plane, as a figure: what the pointer and the keys do in it.
 *
 *     const view = new PlaneView(host); // of the class `figure`; needs figures.css and plane.css
 *     view.show(await ask("plane", { model, step: 1, pending: true }), {
 *       omit: ["optimum", "strips"],
 *       points: [{ at: [4, 2], label: "(4, 2)", kind: "wrong" }],
 *     });
 *     view.onPoint = ([x, y]) => …;
 *
 * Step 1 with `pending` is the plane before any split, and `node` lights another node's region.
 * `omit` leaves out the LP optima with the objective's line ("optimum"), that line alone
 * ("objective"), the "strips", the leaves' regions ("pieces"), the "record", or the outline and the
 * limits of the "lit" node. With `onPoint` set, a click or the arrow keys and Enter pick a lattice
 * point; without it they pick a node, for `onSelect`.
 */

/** @import { Options, Piece, Plane, Point } from "./types.js" */
import { announce, fill, svg } from "../../../core/dom.js";
import { Figure } from "../../../core/figure.js";
import { outline } from "../../../core/glyphs.js";
import { _ } from "../../../core/messages.js";
import { subproblemName } from "../../../core/paths.js";
import { ARROWS } from "../../../cube/lattice.js";
import { PlaneCamera } from "./camera.js";
import { PlaneDrawing } from "./drawing.js";
import { apart, holds } from "./geometry.js";
import { feasibility, gutterFor, numeral } from "./grid.js";

export class PlaneView extends Figure {
  camera = new PlaneCamera();
  /** @type {(path: string | null) => void} */
  onSelect = () => {};
  /** @type {((point: Point) => void) | null} */
  onPoint = null;
  onPaint = () => {};
  #marks = svg("g", { "aria-hidden": true });
  /** @type {Plane | null} */
  #plane = null;
  /** @type {Options} */
  #options = {};
  /** @type {PlaneDrawing | null} as last painted */
  #drawing = null;
  /** @type {Point | null} the lattice point that the keyboard is on */
  #cursor = null;
  #size = 12;

  /** @param {HTMLElement} host */
  constructor(host) {
    const label = _("The plane of the two variables. The arrow keys move between its parts.");
    super(host, { class: "plane", role: "application", "aria-label": label });
    this.svg.append(this.#marks);
  }

  /** @param {Plane} plane @param {Options} [options] */
  show(plane, options = {}) {
    const { camera } = this;
    const isNew = String(plane.whole) !== String(this.#plane?.whole);
    const at = plane.lit.optimum?.at ?? plane.pieces.find((p) => p.path === plane.lit.path)?.at;
    const hasMoved = plane.lit.path !== this.#plane?.lit.path;
    const isLost = hasMoved && at && !holds(camera.stage.frame, camera.pixel(at));
    if (isNew || isLost) camera.isPlaced = false;
    if (isNew) this.#cursor = null;
    [this.#plane, this.#options] = [plane, options];
    this.measure();
    this.refresh();
  }

  refresh() {
    const { camera, width, height } = this;
    const plane = this.#plane;
    if (!plane || width < 100 || height < 80) return;
    const size = Math.min(16, Math.max(12, Math.round(Math.min(width / 50, height / 34))));
    this.#size = size;
    this.svg.style.fontSize = `${size}px`;
    const [left, right] = [gutterFor(plane, size), width - 14];
    camera.setStage(plane, { left, right, top: 1.7 * size, bottom: height - 1.8 * size });
    if (camera.isPlaced) camera.moveTo(camera.x, camera.y, camera.zoom);
    else camera.lookAt(plane.lit.is_chosen ? plane.close : null);
    this.paint();
  }

  paint() {
    if (!this.#plane) return;
    this.#drawing = new PlaneDrawing(this.#plane, this.#options, this.camera, this.#size);
    const at = this.#cursor && this.camera.pixel(this.#cursor);
    const cursor = at && svg("path", { class: "cursor", d: outline("", at[0], at[1], 11) });
    fill(this.#marks, ...this.#drawing.marks, cursor);
    this.shareScrolling();
    this.onPaint();
  }

  /** From the whole region to the lattice around the lit node, or back. */
  toggleZoom() {
    this.camera.lookAt(this.camera.showsAll ? (this.#plane?.close ?? null) : null);
    this.camera.isPlaced = true;
    this.paint();
  }

  zoomCentre() {
    const at = this.#plane?.lit.optimum?.at;
    if (!at || !this.#drawing?.shows("optimum")) return null;
    const [x, y] = this.camera.pixel(at);
    return { x, y };
  }

  /** @param {number} x @param {number} y */
  tapped(x, y) {
    if (!this.onPoint) return this.onSelect(this.#drawing?.pieceAt([x, y])?.path ?? null);
    const point = this.#drawing?.latticeAt([x, y], Infinity);
    if (point) this.onPoint(point);
  }

  /** @param {number} x @param {number} y */
  describeAt(x, y) {
    const [plane, drawing] = [this.#plane, this.#drawing];
    if (!plane || !drawing) return "";
    const point = drawing.latticeAt([x, y], this.onPoint ? Infinity : 7);
    if (this.onPoint) return point ? nameOf(point) : "";
    const spots = /** @type {const} */ ([
      ["record", plane.record, _("{point}: the record.", { point: plane.record?.label ?? "" })],
      [
        "optimum",
        plane.lit.optimum,
        _("{point}: the LP optimum.", { point: plane.lit.optimum?.label ?? "" }),
      ],
    ]);
    const spot = spots.find(
      ([part, one]) => one && drawing.shows(part) && apart(this.camera.pixel(one.at), [x, y]) < 8,
    );
    const piece = drawing.pieceAt([x, y]);
    const own = spot?.[2] ?? (point ? describePoint(plane, point) : "");
    const about = [own, piece && describePiece(piece)].filter(Boolean).join(" ");
    return about || (drawing.constraintAt([x, y])?.label ?? "");
  }

  /** @param {string} key */
  pressed(key) {
    if (!this.#plane) return false;
    if (key === "Enter" && this.onPoint && this.#cursor) this.onPoint(this.#cursor);
    else if (!ARROWS[key]) return false;
    else if (this.onPoint) this.#moveCursor(ARROWS[key]);
    else this.#moveSelection(this.#plane, ARROWS[key]);
    return true;
  }

  /** @param {number[]} direction */
  #moveCursor([dx, dy]) {
    const { camera } = this;
    /** @type {Point} */
    const wanted = this.#cursor
      ? [this.#cursor[0] + dx, this.#cursor[1] - dy]
      : [camera.x, -camera.y];
    this.#cursor = this.#drawing?.latticeAt(camera.pixel(wanted), Infinity) ?? this.#cursor;
    if (this.#cursor) announce(nameOf(this.#cursor));
    this.paint();
  }

  /** Left and right go through the leaves as the tree has them; up and down, along a branch. @param {Plane} plane @param {number[]} direction */
  #moveSelection({ pieces, strips, lit }, [dx, dy]) {
    const leaves = [...pieces].sort((a, b) => (a.path < b.path ? 1 : -1));
    const index = leaves.findIndex(({ path }) => path.startsWith(lit.path));
    const wanted = dy < 0 ? lit.path.slice(0, -1) : `${lit.path}1`;
    const next = dx
      ? leaves[lit.kind === "branch" ? index : index + dx]
      : [...pieces, ...strips].find(({ path }) => path === wanted);
    if (next) this.onSelect(next.path);
  }
}

/** @param {Point} point */
function nameOf(point) {
  return `(${point.map(numeral).join(", ")})`;
}

/** @param {Plane} plane @param {Point} at */
function describePoint(plane, at) {
  const point = nameOf(at);
  return feasibility(plane)(at)
    ? _("{point}: meets every constraint.", { point })
    : _("{point}: breaks a constraint.", { point });
}

/** @param {Piece} piece */
function describePiece({ kind, path, label }) {
  const name = subproblemName(path);
  if (kind === "branch") {
    return _("{name} cut away {strip}, where no solution lies.", { name, strip: label });
  }
  const verdicts = {
    C0: _("C0 infeasible"),
    C1: _("C1 integer"),
    B: _("B no better"),
    open: _("on the list"),
  };
  return `${name}${label && ` (${label})`}: ${verdicts[kind]}.`;
}
