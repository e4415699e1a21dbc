/** A camera for the plane, whose y runs up and whose axes zoom alike. */

/** @import { Box } from "../../../core/camera.js" */
/** @import { Plane, Point, Window } from "./types.js" */
import { Camera } from "../../../core/camera.js";
import { clamp } from "../../../core/numbers.js";

const MOST_ZOOM = 8;
const MOST_STRETCH = 1.7; // of one axis against the other, unless their scales are far apart
const FAR_APART = 4;

export class PlaneCamera extends Camera {
  /** At zoom 1 it shows as much as the close window. @param {Plane} plane @param {Box} frame */
  setStage({ whole, close }, frame) {
    const [[left], [low]] = whole;
    const widest = scalesFor(whole, frame);
    const right = left + (frame.right - frame.left) / widest.x;
    const top = -low - (frame.bottom - frame.top) / widest.y;
    const unit = scalesFor(close ?? whole, frame);
    this.stage = { extent: { left, right, top, bottom: -low }, frame, unit, widest };
  }

  /** @param {number} x @param {number} y @param {number} zoom */
  moveTo(x, y, zoom) {
    const { extent, frame, unit, widest } = this.stage;
    this.zoom = clamp(zoom, Math.min(widest.x / unit.x, widest.y / unit.y), MOST_ZOOM);
    this.kx = Math.max(widest.x, unit.x * this.zoom);
    this.ky = Math.max(widest.y, unit.y * this.zoom);
    const across = (frame.right - frame.left) / this.kx / 2;
    const up = (frame.bottom - frame.top) / this.ky / 2;
    this.x = clamp(x, extent.left + across, extent.right - across);
    this.y = clamp(y, extent.top + up, extent.bottom - up);
  }

  get showsAll() {
    return this.kx < this.stage.widest.x * 1.001 && !this.overflowsDown;
  }

  /** @param {Window | null} close null for the whole */
  lookAt(close) {
    if (!close) return this.moveTo(0, 0, 0);
    const [[left, right], [low, high]] = close;
    this.moveTo((left + right) / 2, -(low + high) / 2, 1);
  }

  /** @param {Point} point @returns {Point} */
  pixel([x, y]) {
    return [this.screenX(x), this.screenY(-y)];
  }

  /** @param {Point} pixel @returns {Point} */
  point([x, y]) {
    return [this.figureX(x), -this.figureY(y)];
  }
}

/** Pixels a unit. @param {Window} window @param {Box} frame */
function scalesFor([[left, right], [low, high]], frame) {
  const x = (frame.right - frame.left) / (right - left);
  const y = (frame.bottom - frame.top) / (high - low);
  if (Math.max(x / y, y / x) > FAR_APART) return { x, y };
  return { x: Math.min(x, y * MOST_STRETCH), y: Math.min(y, x * MOST_STRETCH) };
}
