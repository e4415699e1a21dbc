/** A camera for a figure's window. It moves by the rule of app/drawing/window.py. */

/** @import { Window } from "./types.js" */
import { Camera } from "../core/camera.js";
import { clamp } from "../core/numbers.js";

/** @param {number[]} sides */
const boxOf = ([left, top, right, bottom]) => ({ left, top, right, bottom });

export class WindowCamera extends Camera {
  /** What x counts from, where a table has more columns than a number can tell apart. */
  origin = 0n;
  #leastZoom = 0;
  #mostZoom = 1;

  /** Stands where the figure was drawn. @param {Window} window */
  enter({ extent, frame, unit: [x, y], place, least_zoom, most_zoom, origin }) {
    const widest = { x: Infinity, y: Infinity };
    this.stage = { extent: boxOf(extent), frame: boxOf(frame), unit: { x, y }, widest };
    [this.#leastZoom, this.#mostZoom, this.origin] = [least_zoom, most_zoom, BigInt(origin)];
    this.moveTo(...place);
  }

  /**
   * Becomes a magnifying glass over a picture that stands in the middle of a panel.
   * @param {{width: number, height: number}} picture @param {{width: number, height: number}} panel
   */
  lookAt(picture, { width, height }) {
    const scale = Math.min(width / picture.width, height / picture.height);
    const [x, y] = [(width / scale - picture.width) / 2, (height / scale - picture.height) / 2];
    this.enter({
      extent: [-x, -y, picture.width + x, picture.height + y],
      frame: [0, 0, width, height],
      unit: [scale, scale],
      place: [this.x, this.y, this.zoom],
      least_zoom: 1,
      most_zoom: 8,
      origin: "0",
      length: null,
    });
  }

  /** @param {number} x @param {number} y @param {number} zoom */
  moveTo(x, y, zoom) {
    const { extent, frame, unit } = this.stage;
    const { fitted } = this;
    const least = Math.min(fitted.x / unit.x, fitted.y / unit.y, this.#leastZoom ? 1 : Infinity);
    this.zoom = clamp(zoom, Math.max(least, this.#leastZoom), this.#mostZoom);
    this.kx = Math.max(fitted.x, unit.x * this.zoom);
    this.ky = Math.max(fitted.y, unit.y * this.zoom);
    const across = (frame.right - frame.left) / this.kx / 2;
    const down = (frame.bottom - frame.top) / this.ky / 2;
    this.x = clamp(x, extent.left + across, extent.right - across);
    this.y = clamp(y, extent.top + down, extent.bottom - down);
  }

  /** Its place as a link holds it, to a tenth of a pixel whatever the units are. */
  get exactPlace() {
    /** @type {(value: number, scale: number) => string} */
    const fixed = (value, scale) => value.toFixed(clamp(Math.ceil(Math.log10(scale)) + 1, 0, 100));
    const numbers = [fixed(this.x, this.kx), fixed(this.y, this.ky), this.zoom.toPrecision(5)];
    const [x, ...rest] = numbers.map(Number);
    const whole = Math.floor(x);
    const far = `${this.origin + BigInt(whole)}${(x - whole).toFixed(4).slice(1)}`;
    return [this.origin ? far : x, ...rest].join(",");
  }
}
