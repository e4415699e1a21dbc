/** Every setting on one instance: a row for each rule and extra, a column for each order. */

/** @import { Outcome } from "../../answers.js" */
/** @import { Sides } from "../../compare/view-state.js" */
import { cell, largestOf, renew, waiting } from "../../compare/cell.js";
import { nameOf, valuesOf } from "../../compare/names.js";
import { SIDES } from "../../compare/view-state.js";
import { button, find, html } from "../../core/dom.js";
import { _ } from "../../core/messages.js";
import { grouped } from "../../core/numbers.js";

/** @typedef {{rule: string, order: string, extra: string}} Setting */

const EXTRAS = ["", "record", "dominance", "record,dominance"];

export class SettingsTable {
  /** @type {{cells: {setting: Setting, host: HTMLElement}[], effect: HTMLElement}[]} */
  #rows = [];

  /** @param {(setting: Setting) => void} onPick */
  constructor(onPick) {
    const rowOf = (/** @type {string} */ rule, /** @type {string} */ extra) => {
      const cells = valuesOf("order").map((order) => {
        const setting = { rule, order, extra };
        return { setting, host: button({}, () => onPick(setting), waiting()) };
      });
      const effect = html("td", {});
      this.#rows.push({ cells, effect });
      const name = html(extra ? "span" : "b", {}, nameOf("rule", rule));
      return html(
        "tr",
        {},
        html("th", { scope: "row" }, name, ...extraNames(extra).map((one) => ` + ${one}`)),
        ...cells.map(({ host }) => html("td", {}, host)),
        effect,
      );
    };
    find("#settings table").append(
      ...valuesOf("rule").map((rule) =>
        html("tbody", {}, ...EXTRAS.map((extra) => rowOf(rule, extra))),
      ),
    );
  }

  /** @param {{step_limit: number, settings: Outcome[]}} table as far as it has come @param {Sides} sides */
  show({ settings, step_limit }, sides) {
    const largest = largestOf(settings);
    const known = new Map(settings.map((outcome) => [keyOf(outcome), outcome]));
    for (const { cells, effect } of this.#rows) {
      for (const { setting, host } of cells) {
        const outcome = known.get(keyOf(setting));
        const chosen = sidesWith(setting, sides);
        renew(host, outcome ? cell(outcome, chosen, largest, step_limit) : [waiting()]);
      }
      const outcomes = cells.flatMap(({ setting }) => known.get(keyOf(setting)) ?? []);
      renew(effect, outcomes.length === cells.length ? [effectOfOrder(outcomes)] : []);
    }
  }
}

/** @param {Setting} setting */
function keyOf({ rule, order, extra }) {
  return `${rule} ${order} ${extra}`;
}

/** @param {Setting} setting @param {Sides} sides */
function sidesWith({ rule, order, extra }, sides) {
  return SIDES.filter((name) => {
    const side = sides[name];
    const hasExtras = String(extraNames(side.extra)) === String(extraNames(extra));
    return side.rule === rule && side.order === order && hasExtras;
  });
}

/** @param {string} extra comma-separated */
function extraNames(extra) {
  const boxes = [...document.querySelectorAll("[name=extra]")];
  return boxes
    .filter((box) => extra.includes(box.getAttribute("value") ?? ""))
    .map((box) => box.parentElement?.textContent ?? "");
}

/** The order is named only where it shapes the tree. @param {{rule: string, order: string, extra: string}} setting */
export function settingName({ rule, order, extra }) {
  const name = [nameOf("rule", rule), ...extraNames(extra)].join(" + ");
  return extra.includes("record") ? `${name}, ${nameOf("order", order).toLowerCase()}` : name;
}

/** @param {Outcome[]} outcomes */
function effectOfOrder(outcomes) {
  const sizes = outcomes
    .flatMap(({ counts }) => (counts ? [BigInt(counts.nodes)] : []))
    .sort((a, b) => (a < b ? -1 : 1));
  if (!sizes.length) return html("span", { class: "muted" }, _("not known"));
  const [least, most] = [sizes[0], sizes[sizes.length - 1]];
  if (sizes.length === outcomes.length && least === most)
    return html("span", { class: "muted" }, _("none"));
  const fields = { least: grouped(least), most: grouped(most) };
  const text =
    sizes.length < outcomes.length
      ? _("from {least} up", fields)
      : _("{least} to {most} nodes", fields);
  return html("b", { class: "matters" }, text);
}
