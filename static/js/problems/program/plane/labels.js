/** Finds each label a place that no line, mark or other label takes. */

/** @import { Box } from "../../../core/camera.js" */
/** @import { Point } from "./types.js" */
import { svg } from "../../../core/dom.js";
import { textWidth } from "../../../core/text-width.js";
import { along, apart, boxAbout, clipped, distance, holds } from "./geometry.js";

const STOPS = 24; // places tried along a line
const CLEAR = 34; // pixels from other lines, past which a label cannot be taken for theirs
const TURNS = [-1, -3, 1, 3, 0, -2, 4, 2, -0.5, -1.5, -2.5, -3.5].map((n) => (n * Math.PI) / 4);

export class Labels {
  /** @type {Point[][]} the segments to keep clear of */
  lines = [];
  /** @type {Box[]} the marks, and the labels so far */
  boxes = [];
  /** @type {Point[]} better left uncovered */
  dots = [];
  /** @type {Box[]} */
  written = [];
  /** @type {SVGElement[]} */
  elements = [];

  /** @param {Box} frame @param {number} size of the type */
  constructor(frame, size) {
    this.frame = frame;
    this.size = size;
  }

  /** @param {Point[]} corners */
  avoid(corners) {
    this.lines.push(...corners.map((to, index) => [corners[(index || corners.length) - 1], to]));
  }

  /** @param {Point} at @param {string} text @param {string} role */
  beside(at, text, role) {
    if (!holds(this.frame, at)) return;
    const places = [10, 18, 28, 40].flatMap((gap) =>
      TURNS.map((turn) => this.#boxAt(at, [Math.cos(turn), Math.sin(turn)], gap, text)),
    );
    this.#write(places, text, role);
  }

  /**
   * @param {Point[]} ends @param {string} text @param {string} role
   * @param {Point} [side] a direction in which it should lie from the line
   */
  alongside(ends, text, role, side = [1, -1]) {
    if (ends.length < 2) return;
    const [from, to] = ends;
    const length = apart(from, to);
    const [nx, ny] = [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
    const first = nx * side[0] + ny * side[1] < 0 ? -1 : 1;
    const others = this.lines.filter((line) => line.some((end) => distance(ends, end) > 1));
    const stops = Array.from({ length: STOPS }, (_none, n) => along(from, to, (n + 0.5) / STOPS));
    const places = [first, -first].flatMap((sign) =>
      stops.map((at) => {
        const box = this.#boxAt(at, [sign * nx, sign * ny], 4, text);
        const room = Math.min(CLEAR, ...others.map((line) => distance(line, at)));
        // Of equally clear places, the highest and then the farthest right.
        return { box, worth: room + (sign === first ? 12 : 0) + (at[0] / 9 - at[1]) / 999 };
      }),
    );
    const boxes = places.sort((a, b) => b.worth - a.worth).map(({ box }) => box);
    this.#write(boxes, text, role);
  }

  /** @param {Point} at @param {Point} direction @param {number} gap @param {string} text */
  #boxAt([x, y], [dx, dy], gap, text) {
    const [across, up] = [textWidth(text, this.size, "bold") / 2 + 1, this.size * 0.6];
    const lean = (/** @type {number} */ part) => (Math.abs(part) < 0.01 ? 0 : Math.sign(part));
    return boxAbout([x + dx * gap + lean(dx) * across, y + dy * gap + lean(dy) * up], across, up);
  }

  /** A label with no place is left out. @param {Box[]} places @param {string} text @param {string} role */
  #write(places, text, role) {
    const isFree = (/** @type {Box} */ box) =>
      holds(this.frame, [box.left, box.top]) &&
      holds(this.frame, [box.right, box.bottom]) &&
      !this.boxes.some((other) => overlap(box, other)) &&
      !this.lines.some((line) => clipped(line, box).length);
    const box =
      places.find((one) => !this.dots.some((dot) => overlap(one, boxAbout(dot, 3))) && isFree(one)) ??
      places.find(isFree);
    if (!box) return;
    this.boxes.push(box);
    this.written.push(box);
    const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
    this.elements.push(svg("text", { class: `name ${role}`, x, y }, text));
  }
}

/** @param {Box} a @param {Box} b */
export function overlap(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
