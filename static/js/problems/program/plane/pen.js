/** Draws the plane's lines, areas and marks, and tells the labels to keep clear of them. */

/** @import { PlaneCamera } from "./camera.js" */
/** @import { Line, Point } from "./types.js" */
import { svg } from "../../../core/dom.js";
import { outline } from "../../../core/glyphs.js";
import { textWidth } from "../../../core/text-width.js";
import { along, boxAbout, clipped, holds, overlap, pathOf } from "./geometry.js";
import { Labels } from "./labels.js";

export class Pen {
  /** @type {SVGElement[]} from the bottom up */
  marks = [];
  #camera;
  #frame;
  #size;
  #window = svg("svg");

  /** @param {PlaneCamera} camera @param {number} size of the type */
  constructor(camera, size) {
    this.#camera = camera;
    this.#frame = camera.stage.frame;
    this.#size = size;
    this.labels = new Labels(this.#frame, size);
  }

  /** In pixels, and cut off. @param {Point[]} corners @param {number} [beyond] the frame */
  seen(corners, beyond = 0) {
    const { left, right, top, bottom } = this.#frame;
    const pixels = corners.map((corner) => this.#camera.pixel(corner));
    return clipped(pixels, {
      left: left - beyond,
      right: right + beyond,
      top: top - beyond,
      bottom: bottom + beyond,
    });
  }

  /** On the screen. @param {Line} line @returns {Point} */
  normal({ towards: [x, y] }) {
    return [x / this.#camera.kx, -y / this.#camera.ky];
  }

  /** A layer for the next areas. It hides their outlines beyond the frame, so those look open. */
  openWindow() {
    const { left: x, top: y, right, bottom } = this.#frame;
    const [width, height] = [right - x, bottom - y];
    this.#window = svg("svg", { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` });
    this.marks.push(this.#window);
    return this.#window;
  }

  /** @param {string} role @param {Point[]} corners */
  area(role, corners) {
    const element = svg("path", { class: role, d: pathOf(corners) });
    element.classList.toggle("thin", corners.length < 3);
    if (corners.length) this.#window.append(element);
    return element;
  }

  /** @param {string} role @param {Point[]} ends */
  line(role, ends) {
    if (ends.length < 2) return;
    this.#add(role, pathOf(ends).slice(0, -1));
    this.labels.lines.push(ends);
  }

  /** @param {string} role @param {string} glyph @param {Point} at @param {number} radius */
  mark(role, glyph, at, radius) {
    if (!holds(this.#frame, at)) return;
    this.#add(role, outline(glyph, at[0], at[1], radius));
    this.labels.boxes.push(boxAbout(at, radius + 1));
  }

  /** @param {string} role @param {Line} line */
  arrows(role, line) {
    const [ends, [dx, dy]] = [this.seen(line.ends), this.normal(line)];
    if (ends.length < 2 || !(dx || dy)) return;
    /** @type {(from: Point, turn: number, length: number) => Point} */
    const step = ([x, y], turn, length) => {
      const angle = Math.atan2(dy, dx) + turn;
      return [x + length * Math.cos(angle), y + length * Math.sin(angle)];
    };
    for (const part of [0.2, 0.85]) {
      const foot = along(ends[0], ends[1], part);
      const tip = step(foot, 0, 1.6 * this.#size);
      if (!holds(this.#frame, tip)) continue;
      this.#add(role, pathOf([foot, tip]) + pathOf([tip, step(tip, 2.7, 7), step(tip, -2.7, 7)]));
      this.labels.avoid([foot, tip]);
      this.labels.boxes.push(boxAbout(tip, 5));
    }
  }

  /** The objective's line often runs close to a constraint, so it is named apart. @param {string} text */
  key(text) {
    const { right, top } = this.#frame;
    const [start, y] = [right - textWidth(text, this.#size, "bold") - 36, top - this.#size * 0.8];
    const box = { left: start - 8, right, top: 0, bottom: y + this.#size / 2 };
    if (this.labels.boxes.some((other) => overlap(box, other))) return;
    this.#add("line objective", `M${start} ${y}h28`);
    this.marks.push(svg("text", { class: "name objective level-name", x: right, y }, text));
    this.labels.boxes.push(box);
  }

  /** @param {string} role @param {string} d */
  #add(role, d) {
    this.marks.push(svg("path", { class: role, d }));
  }
}
