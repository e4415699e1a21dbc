/** The settings around ②: the first two in every pair of values, and a row for each of the rest. */

/** @import { Sides, View } from "../compare/view-state.js" */
/** @import { Variants } from "./types.js" */
import {
  cell,
  isSameSetting,
  largestOf,
  renew,
  VARIED,
  valuesOf,
  waiting,
} from "../compare/cell.js";
import { button, find, html } from "../core/dom.js";
import { labelOf, pageKind } from "../core/kinds.js";
import { _ } from "../core/messages.js";
import { grouped } from "../core/numbers.js";

/** The settings that a link and the table have only once they are in use. */
export const RARE = VARIED.filter((one) => pageKind.settings[one].rare === true);

export class VariantsTable {
  /** @type {{change: View, host: HTMLElement}[]} */
  #cells = [];
  /** @type {{varied: string[], host: HTMLElement}[]} each says what its part holds fixed */
  #captions = [];
  /** @type {{name: string, value?: string, host: HTMLElement}[]} columns, and whole tables */
  #rare = [];
  /** @type {View} */
  #around = {};

  /** @param {(setting: View) => void} onPick */
  constructor(onPick) {
    const listed = VARIED.filter((name) => valuesOf(name).length);
    const [rows, columns, ...rest] = listed;
    /** @type {(host: HTMLElement, name: string, value?: string) => HTMLElement} */
    const ifRare = (host, name, value) => {
      const { rare } = pageKind.settings[name];
      host.hidden = value ? Array.isArray(rare) && rare.includes(value) : rare === true;
      if (host.hidden) this.#rare.push({ name, value, host });
      return host;
    };
    /** @type {(name: string, fixed?: View) => HTMLElement[]} */
    const cellsOf = (name, fixed) =>
      valuesOf(name).map((value) => {
        const change = { ...fixed, [name]: value };
        const host = button({}, () => onPick({ ...this.#around, ...change }), waiting());
        this.#cells.push({ change, host });
        return ifRare(html("td", {}, host), name, value);
      });
    /** @type {(varied: string[], corner: HTMLElement | null, body: HTMLElement[]) => HTMLElement} */
    const table = (varied, corner, body) => {
      const [across, host] = [varied[varied.length - 1], html("span", { class: "muted" })];
      this.#captions.push({ varied, host });
      const title = varied.map((name) => pageKind.settings[name].label).join(" × ");
      const heads = valuesOf(across).map((one) =>
        ifRare(html("th", { scope: "col" }, labelOf(across, one)), across, one),
      );
      return html(
        "table",
        { class: corner ? "crossed" : null },
        html("caption", {}, html("b", {}, title), " ", host),
        html("thead", {}, html("tr", {}, corner, ...heads)),
        html("tbody", {}, ...body),
      );
    };
    for (const name of columns ? rest : listed)
      find("#settings .alone").append(
        ifRare(table([name], null, [html("tr", {}, ...cellsOf(name))]), name),
      );
    if (!columns) return;
    const crossed = valuesOf(rows).map((value) => {
      const head = html("th", { scope: "row" }, labelOf(rows, value));
      return ifRare(html("tr", {}, head, ...cellsOf(columns, { [rows]: value })), rows, value);
    });
    find("#settings .scroller").append(table([rows, columns], html("td"), crossed));
  }

  /** @param {Variants} table as far as it has come @param {Sides} sides */
  show({ around: varied, choices, settings, step_limit }, sides) {
    const around = { ...Object.fromEntries(RARE.map((one) => [one, sides.B[one]])), ...varied };
    this.#around = around;
    for (const { name, value, host } of this.#rare)
      host.hidden = value ? !choices[name].includes(value) : !choices[name];
    const largest = largestOf(settings);
    const fewest = Math.min(...settings.map(({ counts }) => Number(counts?.nodes ?? Infinity)));
    const over = _("over {count}", { count: grouped(step_limit) });
    for (const { change, host } of this.#cells) {
      if (host.closest("#settings [hidden]")) {
        renew(host, []);
        continue;
      }
      const setting = { ...around, ...change };
      const outcome = settings.find((one) => isSameSetting({ ...around, ...one.setting }, setting));
      const applies = Object.entries(change).every(([name, one]) => choices[name]?.includes(one));
      const blank = applies ? waiting() : html("span", { class: "muted" }, _("does not apply"));
      renew(host, outcome ? cell(outcome, setting, sides, largest, step_limit, over) : [blank]);
      host.toggleAttribute("disabled", !applies);
      host.classList.toggle(
        "fewest",
        fewest < largest && Number(outcome?.counts?.nodes) === fewest,
      );
    }
    for (const { varied, host } of this.#captions) {
      const isUsual = (/** @type {string} */ name) =>
        RARE.includes(name) && around[name] === pageKind.defaults[name];
      const fixed = VARIED.filter((name) => !varied.includes(name) && !isUsual(name));
      host.textContent = fixed.map((name) => labelOf(name, around[name])).join(" · ");
    }
  }
}
