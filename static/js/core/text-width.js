/** How wide a label will be, so that one that does not fit is never drawn. */

const context = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);
const style = getComputedStyle(document.documentElement);
const FONTS = {
  plain: `100px ${style.getPropertyValue("--sans")}`,
  bold: `600 100px ${style.getPropertyValue("--sans")}`,
  mono: `600 100px ${style.getPropertyValue("--mono")}`,
};
/** @type {Map<string, number>} */
const widths = new Map();

/** @typedef {keyof typeof FONTS} Face */

/** @param {string} text @param {number} size in pixels @param {Face} [face] */
export function textWidth(text, size, face = "plain") {
  let total = 0;
  for (const character of text) {
    let width = widths.get(face + character);
    if (width === undefined) {
      context.font = FONTS[face];
      width = context.measureText(character).width;
      widths.set(face + character, width);
    }
    total += width;
  }
  return (total * size) / 100;
}

/**
 * The first wording that fits, or nothing.
 * @param {string[]} wordings @param {number} room @param {number} size @param {Face} [face]
 */
export function fitting(wordings, room, size, face) {
  return wordings.find((text) => textWidth(text, size, face) <= room) ?? "";
}
