/** Where the pointer is in a figure, which a projector's view magnifies. */

import { find } from "./dom.js";

/** The window's pixels in one of a figure's. */
export function magnification() {
  return Number(getComputedStyle(find("main")).getPropertyValue("zoom")) || 1;
}

/** @param {Element} figure @param {number} width in its own pixels @param {MouseEvent} event */
export function pointIn(figure, width, event) {
  const box = figure.getBoundingClientRect();
  // The pointer is in the window's pixels. The box is too, but in WebKit and in Chrome before 128
  // it is in the figure's.
  const [scale, zoom] = [width / box.width, magnification()];
  return { x: event.clientX / zoom - box.left * scale, y: event.clientY / zoom - box.top * scale };
}
