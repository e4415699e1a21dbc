/** The marks of the plane, from the bottom up, and what lies at a pixel. */

/** @import { PlaneCamera } from "./camera.js" */
/** @import { Given, Line, Options, Part, Piece, Plane, Point } from "./types.js" */
import { svg } from "../../../core/dom.js";
import { outline } from "../../../core/glyphs.js";
import { along, apart, boxAbout, clipped, distance, holds, pathOf } from "./geometry.js";
import { axisMarks, feasibility, latticeValues } from "./grid.js";
import { Labels, overlap } from "./labels.js";

const REACH = 9; // pixels from which the pointer still means a mark or a thin region
const HATCH = 6;
let drawings = 0;

export class PlaneDrawing {
  /** @type {SVGElement[]} */
  marks = [];
  #plane;
  #camera;
  #frame;
  #size;
  #labels;
  /** @type {{piece: Piece, corners: Point[], at: Point | null}[]} */
  #pieces;
  /** @type {{piece: Piece, corners: Point[], at: Point | null}[]} */
  #strips;
  /** @type {(number[] | null)[]} */
  #values;

  /** @param {Plane} plane @param {Options} options @param {PlaneCamera} camera @param {number} size of the type */
  constructor(plane, { omit = [], points = [] }, camera, size) {
    [this.#plane, this.#camera, this.#size] = [plane, camera, size];
    this.#frame = camera.stage.frame;
    this.#labels = new Labels(this.#frame, size);
    this.#values = latticeValues(plane, camera);
    /** @param {Part} part */
    this.shows = (part) => !omit.includes(part);
    const placed = (/** @type {Piece} */ piece) => {
      const at = piece.at && camera.pixel(piece.at);
      return { piece, corners: this.#seen(piece.corners), at: at && holds(this.#frame, at) ? at : null };
    };
    this.#pieces = this.shows("pieces") ? plane.pieces.map(placed) : [];
    this.#strips = this.shows("strips") ? plane.strips.map(placed) : [];

    this.#addRegions();
    const named = this.#addLines();
    const lattice = this.#add("lattice", "", "g");
    this.#addSpots(points);
    const dots = this.#dots();
    this.#labels.dots = dots.flatMap(({ at, isFeasible }) => (isFeasible ? [at] : []));
    for (const name of [...this.#spotNames(points), ...named]) name();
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
    const isInBox = !lit.optimum && distance(this.#seen(lit.corners), pixel) === 0;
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
    return this.#plane.constraints.find(({ ends }) => distance(this.#seen(ends), pixel) < 4);
  }

  /** @param {Point[]} corners */
  #seen(corners) {
    return clipped(
      corners.map((corner) => this.#camera.pixel(corner)),
      this.#frame,
    );
  }

  /** @param {string} role @param {string} d @param {"path" | "g"} [tag] */
  #add(role, d, tag = "path") {
    const element = svg(tag, { class: role, d: d || null });
    if (d || tag === "g") this.marks.push(element);
    return element;
  }

  #addRegions() {
    const { feasible, sides, lit } = this.#plane;
    for (const side of sides) this.#add("side", pathOf(this.#seen(side)));
    const bare = this.#pieces.length ? "" : " bare";
    this.#add(`feasible${bare}`, pathOf(this.#seen(feasible)));
    const id = `hatch-${++drawings}`;
    const tile = { width: HATCH, height: HATCH, patternUnits: "userSpaceOnUse" };
    const stripe = svg("path", { class: "hatch", d: `M1 0V${HATCH}` });
    this.marks.push(svg("pattern", { id, ...tile, patternTransform: "rotate(45)" }, stripe));
    for (const { piece, corners } of this.#strips) {
      const role = `cut-away${piece.path === lit.path && lit.is_chosen ? " lit" : ""}`;
      if (corners.length < 3) this.#add(`${role} thin`, pathOf(corners));
      else this.#add(role, pathOf(corners)).setAttribute("fill", `url(#${id})`);
    }
    for (const { piece, corners } of this.#pieces) {
      const role = `area is-${piece.kind}${corners.length < 3 ? " thin" : ""}`;
      this.#add(role, pathOf(corners)).setAttribute("data-path", piece.path);
      this.#labels.avoid(corners);
    }
  }

  /** @returns {(() => void)[]} what labels them, once every line is known */
  #addLines() {
    const { constraints, lit } = this.#plane;
    const { left, right, top, bottom } = this.#frame;
    const [x, y] = this.#camera.pixel([0, 0]);
    /** @param {Point[]} ends @param {string} role */
    const draw = (ends, role) => {
      if (ends.length < 2) return;
      this.#add(role, pathOf(ends).slice(0, -1));
      this.#labels.lines.push(ends);
    };
    /** @param {Line} line @param {string} role @param {Point} [side] */
    const named = ({ ends, label }, role, side) => {
      const seen = this.#seen(ends);
      draw(seen, `line ${role}`);
      return () => this.#labels.alongside(seen, label, role, side);
    };
    /** @param {Line} line */
    const limit = (line) => named(line, "limit", line.label.includes("≥") ? [1, -1] : [-1, 1]);
    draw(clipped([[x, top], [x, bottom]], this.#frame), "zero-line");
    draw(clipped([[left, y], [right, y]], this.#frame), "zero-line");
    const names = constraints.map((line) => named(line, "constraint"));
    if (lit.is_chosen && this.shows("lit")) {
      const lines = lit.split.length && this.shows("strips") ? lit.split : lit.limits;
      names.unshift(...lines.map(limit));
      const corners = this.#seen(lit.corners);
      const role = lit.optimum ? "chosen" : `asked is-${lit.kind}`;
      this.#add(`${role}${corners.length < 3 ? " thin" : ""}`, pathOf(corners));
      this.#labels.avoid(corners);
    }
    if (lit.objective && this.shows("objective") && this.shows("optimum")) {
      const [dx, dy] = [lit.uphill[0] / this.#camera.kx, -lit.uphill[1] / this.#camera.ky];
      names.unshift(named(lit.objective, "objective", [dx, dy]));
      this.#addArrows(this.#seen(lit.objective.ends), Math.atan2(dy, dx));
    }
    return names;
  }

  /** @param {Point[]} ends of the objective's line @param {number} turn towards better values */
  #addArrows(ends, turn) {
    if (ends.length < 2) return;
    /** @type {(from: Point, angle: number, length: number) => Point} */
    const step = ([x, y], angle, length) => [x + length * Math.cos(angle), y + length * Math.sin(angle)];
    for (const part of [0.12, 0.88]) {
      const foot = along(ends[0], ends[1], part);
      const tip = step(foot, turn, 1.6 * this.#size);
      if (!holds(this.#frame, tip)) continue;
      const head = [tip, step(tip, turn + 2.7, 7), step(tip, turn - 2.7, 7)];
      this.#add("uphill", pathOf([foot, tip]) + pathOf(head));
      this.#labels.lines.push([foot, tip]);
      this.#labels.boxes.push(boxAbout(tip, 5));
    }
  }

  /** @param {string} role @param {string} glyph @param {Point} at @param {number} radius */
  #addMark(role, glyph, at, radius) {
    if (!holds(this.#frame, at)) return;
    this.#add(role, outline(glyph, at[0], at[1], radius));
    this.#labels.boxes.push(boxAbout(at, radius + 1));
  }

  /** @param {Given[]} points */
  #addSpots(points) {
    const { lit, record } = this.#plane;
    const radius = this.#size * 0.46;
    const isLit = (/** @type {Piece} */ piece) => lit.is_chosen && piece.path === lit.path;
    const litFirst = [...this.#pieces].sort((a, b) => +isLit(b.piece) - +isLit(a.piece));
    for (const { piece, at } of this.shows("optimum") ? litFirst : []) {
      // In a crowd, only marks that stand clear of the others.
      if (!at || this.#labels.boxes.some((box) => holds(box, at))) continue;
      this.#addMark(`corner-mark is-${piece.kind}`, piece.kind, at, radius);
    }
    if (lit.optimum && this.shows("optimum")) {
      const at = this.#camera.pixel(lit.optimum.at);
      const isLeaf = this.shows("pieces") && lit.kind !== "branch" && lit.kind !== "open";
      this.#addMark(isLeaf ? "optimum around" : "optimum", "", at, radius * (isLeaf ? 2.1 : 0.95));
    }
    if (record && this.shows("record")) {
      this.#addMark("star", "star", this.#camera.pixel(record.at), radius * 1.75);
    }
    for (const { at, kind = "plain" } of points) {
      const glyph = { plain: "", right: "C1", wrong: "C0" }[kind];
      this.#addMark(`given-point ${kind}`, glyph, this.#camera.pixel(at), radius * 1.3);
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

  #dots() {
    const [xs, ys] = this.#values;
    const isFeasible = feasibility(this.#plane);
    if (!xs || !ys) return [];
    return xs.flatMap((x) =>
      ys.map((y) => ({ at: this.#camera.pixel([x, y]), isFeasible: isFeasible([x, y]) })),
    );
  }

  /** Dots; or lines, where a variable is continuous or dense. @param {{at: Point, isFeasible: boolean}[]} dots */
  #lattice(dots) {
    const { kx, ky } = this.#camera;
    const radius = Math.min(this.#size / 4.4, Math.min(kx, ky) / 6);
    const data = { inside: "", outside: "", rungs: "" };
    for (const { at, isFeasible } of dots) {
      if (isFeasible) data.inside += outline("", at[0], at[1], radius);
      else if (!this.#labels.written.some((box) => overlap(box, boxAbout(at, 2)))) {
        data.outside += outline("", at[0], at[1], radius / 2);
      }
    }
    const region = this.#seen(this.#plane.feasible);
    this.#values.forEach((values, axis) => {
      for (const value of dots.length ? [] : (values ?? [])) {
        const at = this.#camera.pixel([value, value]);
        const band = axis ? boxAbout(at, Infinity, 1e-4) : boxAbout(at, 1e-4, Infinity);
        data.rungs += pathOf(clipped(region, band));
      }
    });
    return Object.entries(data).map(([role, d]) => svg("path", { class: role, d }));
  }
}
