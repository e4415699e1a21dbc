/** The margin that names the variable and the item decided between each two levels. */

/** @import { Camera } from "../core/camera.js" */
/** @import { Solved } from "../core/types.js" */
import { fill, svg } from "../core/dom.js";
import { inUnit, rounded, shortened, variable } from "../core/numbers.js";
import { fitting, textWidth } from "../core/text-width.js";

const SIZE = 12;
const MARGIN = 14;

export class Gutter {
  element = svg("g", { class: "gutter", "aria-hidden": true });
  width = 0;
  /** @type {{label: string, name: string}[]} */
  #rows = [];
  #painted = "";

  /** @param {Solved} solved @param {number} first the depth of the top node @param {number} levels @param {number} room */
  setItems({ items, unit }, first, levels, room) {
    this.#painted = "";
    const shown = items.slice(first, first + levels - 1);
    const wordings = [(/** @type {string} */ weight) => inUnit(weight, unit), String, rounded];
    // One wording for all levels, or some would have a unit and others not.
    const labels = wordings
      .map((wording) =>
        shown.map(({ weight }, row) => `${variable(first + row)} · ${wording(weight)}`),
      )
      .find((texts) => texts.every((text) => textWidth(text, SIZE) <= room));
    this.#rows = shown.map(({ name }, row) => {
      const names = name
        ? [24, 20, 17, 14, 11, 9, 7, 5].map((length) => shortened(name, length))
        : [];
      return { label: labels?.[row] ?? variable(first + row), name: fitting(names, room, SIZE) };
    });
    const texts = this.#rows.flatMap(({ label, name }) => [label, name]);
    this.width = Math.max(0, ...texts.map((text) => textWidth(text, SIZE) + MARGIN + 4));
  }

  /** @param {Camera} camera @param {number} height */
  paint(camera, height) {
    const look = [camera.y, camera.ky, height].join();
    if (look === this.#painted) return;
    this.#painted = look;
    const every = Math.ceil(16 / camera.ky);
    const labels = this.#rows.flatMap(({ label, name }, row) => {
      const y = camera.screenY(row + 0.5);
      if (row % every || y < 8 || y > height - 8) return [];
      if (!name || camera.ky < 34) return [svg("text", { x: MARGIN, y }, label)];
      return [
        svg("text", { x: MARGIN, y: y - 8, class: "name" }, name),
        svg("text", { x: MARGIN, y: y + 8 }, label),
      ];
    });
    fill(this.element, svg("rect", { width: this.width, height }), ...labels);
  }
}
