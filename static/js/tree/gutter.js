/** The margin that names the variable and the item decided between each two levels. */

/** @import { Camera } from "../core/camera.js" */
/** @import { Solved } from "../core/types.js" */
import { fill, svg } from "../core/dom.js";
import { elided, inUnit, rounded, variable } from "../core/numbers.js";
import { fitting, textWidth } from "../core/text-width.js";

const SIZE = 12;
const MARGIN = 14;

export class Gutter {
  element = svg("g", { class: "gutter", "aria-hidden": true });
  width = 0;
  /** @type {{label: string, name: string}[]} */
  #rows = [];

  /** @param {Solved} solved @param {number} first the depth of the top node @param {number} levels @param {number} room */
  setItems({ items, unit }, first, levels, room) {
    this.#rows = items.slice(first, first + levels - 1).map(({ weight, name }, row) => {
      const x = variable(first + row);
      const labels = [
        `${x} · ${inUnit(weight, unit)}`,
        `${x} · ${weight}`,
        `${x} · ${rounded(weight)}`,
      ];
      const names = name ? [24, 18, 13, 9, 5].map((length) => elided(name, length)) : [];
      return { label: fitting(labels, room, SIZE) || x, name: fitting(names, room, SIZE) };
    });
    const texts = this.#rows.flatMap(({ label, name }) => [label, name]);
    this.width = Math.max(0, ...texts.map((text) => textWidth(text, SIZE) + MARGIN + 4));
  }

  /** @param {Camera} camera @param {number} height */
  paint(camera, height) {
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
