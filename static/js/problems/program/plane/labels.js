/** Finds each label a place that no line, mark or other label takes. */

/** @import { Box } from "../../../core/camera.js" */
/** @import { Point } from "./types.js" */
import { svg } from "../../../core/dom.js";
import { clamp } from "../../../core/numbers.js";
import { textWidth } from "../../../core/text-width.js";
import {
  along,
  apart,
  boxAbout,
  boxAround,
  centreOf,
  clipped,
  distance,
  holds,
  overlap,
  pathOf,
} from "./geometry.js";

const STOPS = 24; // places tried along a line
const CLEAR = 34; // pixels from other lines, past which a label cannot be taken for theirs
const TURNS = [-1, -3, 1, 3, 0, -2, 4, 2, -0.5, -1.5, -2.5, -3.5].map((n) => (n * Math.PI) / 4);

export class Labels {
  /** @type {Point[][]} the segments to keep clear of */
  lines = [];
  /** @type {Point[][]} the same, but with no label of their own */
  #sides = [];
  /** @type {Box[]} the marks, and the labels so far */
  boxes = [];
  /** @type {Point[]} better left uncovered */
  dots = [];
  /** @type {Box[]} */
  written = [];
  /** @type {SVGElement[]} */
  elements = [];

  /** A label may also stand above the frame. @param {Box} frame @param {number} size of the type */
  constructor(frame, size) {
    this.frame = frame;
    this.size = size;
  }

  /** @param {Point[]} corners */
  avoid(corners) {
    corners.forEach((to, index) => {
      const side = clipped([corners[(index || corners.length) - 1], to], this.frame);
      if (side.length) this.#sides.push(side);
    });
  }

  /** @param {Point} at @param {string} text @param {string} role */
  beside(at, text, role) {
    if (!holds(this.frame, at)) return;
    const places = [10, 18, 28, 40].flatMap((gap) =>
      TURNS.map((turn) => this.#boxAt(at, [Math.cos(turn), Math.sin(turn)], gap, text)),
    );
    const box = this.#write(places, text, role);
    if (!box) return;
    /** @type {Point} */
    const nearest = [clamp(at[0], box.left, box.right), clamp(at[1], box.top, box.bottom)];
    if (apart(at, nearest) < 20) return;
    const leader = [along(at, nearest, 10 / apart(at, nearest)), nearest];
    this.#sides.push(leader);
    this.elements.push(svg("path", { class: "leader", d: pathOf(leader) }));
  }

  /**
   * @param {Point[]} ends @param {string} text @param {string} role
   * @param {Point} side a direction in which it should lie from the line
   */
  alongside(ends, text, role, side) {
    if (ends.length < 2) return;
    const [from, to] = ends;
    const length = apart(from, to);
    const [nx, ny] = [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
    const first = nx * side[0] + ny * side[1] < 0 ? -1 : 1;
    const others = this.lines.filter((line) => line.some((end) => distance(ends, end) > 1));
    const stops = Array.from({ length: STOPS + 1 }, (_none, n) => along(from, to, n / STOPS));
    const places = stops.flatMap((at) =>
      [first, -first].map((sign) => {
        const box = this.#boxAt(at, [sign * nx, sign * ny], 4, text);
        const gaps = others.flatMap((line) => [distance(line, at), distance(line, centreOf(box))]);
        // Of equally clear places, the highest.
        const worth = Math.min(CLEAR, ...gaps) - at[1] / 999;
        return { box, worth: worth + (sign === first ? CLEAR * 0.6 : 0) };
      }),
    );
    const boxes = places.sort((a, b) => b.worth - a.worth).map(({ box }) => box);
    const above = ends.filter(([_x, y]) => y < this.frame.top + 1);
    this.#write([...boxes, ...above.map((at) => this.#boxAt(at, [0, -1], 3, text))], text, role);
  }

  /** @param {Point} at @param {Point} direction @param {number} gap @param {string} text */
  #boxAt([x, y], [dx, dy], gap, text) {
    const [across, up] = [textWidth(text, this.size, "bold") / 2 + 1, this.size * 0.6];
    const lean = (/** @type {number} */ part) => (Math.abs(part) < 0.01 ? 0 : Math.sign(part));
    return boxAbout([x + dx * gap + lean(dx) * across, y + dy * gap + lean(dy) * up], across, up);
  }

  /** A label with no place is left out. @param {Box[]} places @param {string} text @param {string} role */
  #write(places, text, role) {
    const room = { ...this.frame, top: 1 };
    const lines = [...this.lines, ...this.#sides];
    const isFree = (/** @type {Box} */ box) =>
      holds(room, [box.left, box.top]) &&
      holds(room, [box.right, box.bottom]) &&
      !this.boxes.some((other) => overlap(box, other)) &&
      !lines.some((line) => overlap(box, boxAround(line, 0)) && clipped(line, box).length);
    const box =
      places.find(
        (one) => !this.dots.some((dot) => overlap(one, boxAbout(dot, 3))) && isFree(one),
      ) ?? places.find(isFree);
    if (!box) return null;
    this.boxes.push(box);
    this.written.push(box);
    const [x, y] = centreOf(box);
    this.elements.push(svg("text", { class: `name ${role}`, x, y }, text));
    return box;
  }
}
