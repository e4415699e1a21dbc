/** The marks of the plane, from the bottom up, and what lies at a pixel. */

/** @import { Box } from "../../../core/camera.js" */
/** @import { PlaneCamera } from "./camera.js" */
/** @import { Given, Options, Part, Piece, Plane, Point } from "./types.js" */
import { svg } from "../../../core/dom.js";
import { outline } from "../../../core/glyphs.js";
import { clamp } from "../../../core/numbers.js";
import { textWidth } from "../../../core/text-width.js";
import { apart, boxAbout, boxAround, clipped, distance, holds, overlap } from "./geometry.js";
import { axisMarks, feasibility, latticeValues } from "./grid.js";
import { Pen } from "./pen.js";

const REACH = 9; // pixels from which the pointer still means a mark or a thin region
const HATCH = 6;
const BEYOND = 8;
const FEW = 24; // pieces, whose marks may touch
let drawings = 0;

export class PlaneDrawing {
  #plane;
  #camera;
  #frame;
  #size;
  #labels;
  #pen;
  /** Pixels between lattice points. */
  #spacing;
  /** @type {{piece: Piece, corners: Point[], at: Point | null}[]} */
  #pieces;
  /** @type {{piece: Piece, corners: Point[], at: Point | null}[]} */
  #strips;
  /** @type {(number[] | null)[]} */
  #values;

  /** @param {Plane} plane @param {Options} options @param {PlaneCamera} camera @param {number} size of the type */
  constructor(plane, { omit = [], points = [] }, camera, size) {
    this.#plane = plane;
    this.#camera = camera;
    this.#size = size;
    this.#frame = camera.stage.frame;
    this.#pen = new Pen(camera, size);
    this.#labels = this.#pen.labels;
    this.marks = this.#pen.marks;
    this.#spacing = Math.min(
      ...[camera.kx, camera.ky].filter((_k, axis) => plane.axes[axis].is_integer),
    );
    const name = textWidth(plane.axes[1].name, size * 1.15, "bold");
    this.#labels.boxes.push({ left: 0, right: name + 16, top: 0, bottom: this.#frame.top });
    this.#values = latticeValues(plane, camera);
    /** @param {Part} part */
    this.shows = (part) => !omit.includes(part);
    const placed = (/** @type {Piece} */ piece) => {
      const at = piece.at && camera.pixel(piece.at);
      return {
        piece,
        corners: this.#pen.seen(piece.corners, BEYOND),
        at: at && holds(this.#frame, at) ? at : null,
      };
    };
    this.#pieces = this.shows("pieces") ? plane.pieces.map(placed) : [];
    this.#strips = this.shows("strips") ? plane.strips.map(placed) : [];

    this.#addRegions();
    this.#addRungs();
    const named = this.#addLines();
    const lattice = svg("g");
    this.marks.push(lattice);
    this.#addSpots(points);
    const dots = this.#dots();
    this.#labels.dots = dots.flatMap(({ at, isFeasible }) => (isFeasible ? [at] : []));
    for (const write of [...this.#spotNames(points), ...named]) write();
    lattice.append(...this.#lattice(dots));
    this.marks.push(...this.#labels.elements, ...axisMarks(plane, camera, size));
  }

  /** The leaf, listed node or strip at a pixel. @param {Point} pixel */
  pieceAt(pixel) {
    const all = [...this.#pieces, ...this.#strips];
    const ranked = all.map(({ piece, corners, at }) => {
      const toMark = at ? apart(at, pixel) : Infinity;
      const away = distance(corners, pixel);
      // A mark comes first, then a region with no area, which would else be lost beside a strip.
      if (toMark < REACH) return { piece, rank: toMark - 2 * REACH };
      if (piece.kind === "branch") return { piece, rank: away ? away + 1 : 1 };
      return { piece, rank: corners.length < 3 && away < REACH / 2 ? away - REACH : away };
    });
    const best = ranked.filter(({ rank }) => rank < REACH / 2).sort((a, b) => a.rank - b.rank)[0];
    const { lit } = this.#plane;
    const isInBox = !lit.optimum && distance(this.#pen.seen(lit.corners), pixel) === 0;
    return best?.piece ?? all.find(({ piece }) => isInBox && piece.path === lit.path)?.piece;
  }

  /** @param {Point} pixel @param {number} reach @returns {Point | undefined} */
  latticeAt(pixel, reach) {
    const [x, y] = this.#camera.point(pixel).map((value) => Math.round(value) || 0);
    const isDrawn = this.#values[0]?.includes(x) && this.#values[1]?.includes(y);
    return isDrawn && apart(this.#camera.pixel([x, y]), pixel) < reach ? [x, y] : undefined;
  }

  /** @param {Point} pixel */
  constraintAt(pixel) {
    return this.#plane.constraints.find(({ ends }) => distance(this.#pen.seen(ends), pixel) < 4);
  }

  #addRegions() {
    const id = `hatch-${++drawings}`;
    const tile = { width: HATCH, height: HATCH, patternUnits: "userSpaceOnUse" };
    const stripe = svg("path", { class: "hatch", d: `M1 0V${HATCH}` });
    this.marks.push(svg("pattern", { id, ...tile, patternTransform: "rotate(45)" }, stripe));
    this.#pen.openWindow().style.setProperty("--thin", `${clamp(this.#spacing / 5, 1.5, 6)}px`);
    this.#pen.area(
      `feasible${this.#pieces.length ? "" : " bare"}`,
      this.#pen.seen(this.#plane.feasible, BEYOND),
    );
    for (const { corners } of this.#strips) {
      this.#pen.area("cut-away", corners).setAttribute("fill", `url(#${id})`);
    }
    for (const { piece, corners } of this.#pieces) {
      this.#pen.area(`area is-${piece.kind}`, corners).setAttribute("data-path", piece.path);
      this.#labels.avoid(corners);
    }
  }

  /** @returns {(() => void)[]} what labels them, once every line is known */
  #addLines() {
    const { constraints, feasible, lit } = this.#plane;
    const { left, right, top, bottom } = this.#frame;
    const [x, y] = this.#camera.pixel([0, 0]);
    this.#pen.line(
      "zero-line",
      clipped(
        [
          [x, top],
          [x, bottom],
        ],
        this.#frame,
      ),
    );
    this.#pen.line(
      "zero-line",
      clipped(
        [
          [left, y],
          [right, y],
        ],
        this.#frame,
      ),
    );
    const names = constraints.map((line) => {
      const [seen, [dx, dy]] = [this.#pen.seen(line.ends), this.#pen.normal(line)];
      this.#pen.line("line constraint", seen);
      // With no region to show it, arrows say which side each allows.
      if (!feasible.length) this.#pen.arrows("allowed", line);
      return () => this.#labels.alongside(seen, line.label, "constraint", [-dx, -dy]);
    });
    if (lit.is_chosen && this.shows("lit") && feasible.length) {
      const corners = this.#pen.seen(lit.corners, BEYOND);
      const near = boxAround(corners, lit.optimum ? 3.5 * this.#size : 1);
      const lines = lit.split.length && this.shows("strips") ? lit.split : lit.limits;
      for (const line of corners.length ? lines : []) {
        const seen = clipped(this.#pen.seen(line.ends), near);
        this.#pen.line("line limit", seen);
        names.push(() => this.#labels.alongside(seen, line.label, "limit", this.#pen.normal(line)));
      }
      this.#pen.openWindow();
      this.#pen.area(lit.optimum ? "chosen" : `asked is-${lit.kind}`, corners);
      this.#labels.avoid(corners);
    }
    if (lit.objective && this.shows("objective") && this.shows("optimum")) {
      this.#pen.line("line objective", this.#pen.seen(lit.objective.ends));
      this.#pen.key(lit.objective.label);
      this.#pen.arrows("uphill", lit.objective);
    }
    return names;
  }

  /** @param {Given[]} points */
  #addSpots(points) {
    const { lit, record } = this.#plane;
    const radius = this.#size * 0.46;
    const isCrowd = this.#pieces.length > FEW;
    const small = isCrowd ? clamp(this.#spacing / 4, 3, radius) : radius;
    /** @type {Box[]} */
    const taken = [];
    const isLit = (/** @type {Piece} */ piece) => lit.is_chosen && piece.path === lit.path;
    const litFirst = [...this.#pieces].sort((a, b) => +isLit(b.piece) - +isLit(a.piece));
    for (const { piece, at } of this.shows("optimum") ? litFirst : []) {
      const own = at && boxAbout(at, isCrowd ? small + 1 : 0);
      if (!own || taken.some((box) => overlap(box, own))) continue;
      taken.push(boxAbout(at, small));
      this.#pen.mark(`corner-mark is-${piece.kind}`, piece.kind, at, small);
    }
    if (lit.optimum && this.shows("optimum")) {
      const at = this.#camera.pixel(lit.optimum.at);
      const isLeaf = this.shows("pieces") && lit.kind !== "branch" && lit.kind !== "open";
      this.#pen.mark(isLeaf ? "optimum around" : "optimum", "", at, radius * (isLeaf ? 2.1 : 0.95));
    }
    if (record && this.shows("record")) {
      this.#pen.mark("star", "star", this.#camera.pixel(record.at), radius * 1.75);
    }
    for (const { at, kind = "plain" } of points) {
      const glyph = { plain: "", right: "C1", wrong: "C0" }[kind];
      this.#pen.mark(`given-point ${kind}`, glyph, this.#camera.pixel(at), radius * 1.3);
    }
  }

  /** @param {Given[]} points */
  #spotNames(points) {
    const { lit, record } = this.#plane;
    const starred = this.shows("record") ? record : null;
    const isOther = this.shows("optimum") && lit.optimum?.label !== starred?.label;
    /** @type {[Given | null, string][]} */
    const spots = [
      [isOther ? lit.optimum : null, "objective"],
      [starred, "spot"],
      ...points.map((point) => /** @type {[Given, string]} */ ([point, "spot"])),
    ];
    return spots.map(([spot, role]) => () => {
      if (spot?.label) this.#labels.beside(this.#camera.pixel(spot.at), spot.label, role);
    });
  }

  /** The lattice is lines where one variable is continuous, or too dense. */
  #addRungs() {
    const [xs, ys] = this.#values;
    const region = this.#pen.seen(this.#plane.feasible);
    for (const value of xs && ys ? [] : (xs ?? ys ?? [])) {
      const at = this.#camera.pixel([value, value]);
      const rung = clipped(
        region,
        xs ? boxAbout(at, 1e-4, Infinity) : boxAbout(at, Infinity, 1e-4),
      );
      this.#pen.area("rung", rung);
      this.#labels.avoid(rung);
    }
  }

  #dots() {
    const [xs, ys] = this.#values;
    const isFeasible = feasibility(this.#plane);
    if (!xs || !ys) return [];
    return xs.flatMap((x) =>
      ys.map((y) => ({ at: this.#camera.pixel([x, y]), isFeasible: isFeasible([x, y]) })),
    );
  }

  /** @param {{at: Point, isFeasible: boolean}[]} dots */
  #lattice(dots) {
    const radius = Math.min(this.#size / 4.4, this.#spacing / 7);
    const data = { inside: "", outside: "" };
    for (const { at, isFeasible } of dots) {
      if (isFeasible) data.inside += outline("", at[0], at[1], radius);
      else if (!this.#labels.written.some((box) => overlap(box, boxAbout(at, 2)))) {
        data.outside += outline("", at[0], at[1], radius / 2);
      }
    }
    return Object.entries(data).map(([role, d]) => svg("path", { class: role, d }));
  }
}
