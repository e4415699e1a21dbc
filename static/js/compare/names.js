/** Settings in words. The form's own options are the one list of their names. */

import { find } from "../core/dom.js";

/** @param {"rule" | "order"} field @param {string} value */
export function nameOf(field, value) {
  return find(`#${field} [value="${value}"]`).textContent ?? value;
}

/** @param {"rule" | "order"} field */
export function valuesOf(field) {
  const options = [...document.querySelectorAll(`#${field} [value]`)];
  return options.map((option) => option.getAttribute("value") ?? "");
}

/** @param {string} extra comma-separated */
export function extraNames(extra) {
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
