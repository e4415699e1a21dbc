/** Settings in words. The form's own options are the one list of their names. */

import { find } from "../core/dom.js";

/** @param {string} field @param {string} value */
export function nameOf(field, value) {
  return find(`#${field} [value="${value}"]`).textContent ?? value;
}

/** @param {string} field */
export function valuesOf(field) {
  const options = [...document.querySelectorAll(`#${field} [value]`)];
  return options.map((option) => option.getAttribute("value") ?? "");
}
