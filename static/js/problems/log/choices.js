/** Groups of buttons, each of which chooses one parameter of the link. */

/** @import { UrlState } from "../../core/url-state.js" */
import { assign } from "../../core/dom.js";

/**
 * Makes the buttons with `data-<name>` choose that parameter of the link.
 * @param {UrlState<any>} state @param {string} name @param {Record<string, string>} [along] what changes with it
 */
export function connectChoice(state, name, along = {}) {
  for (const control of document.querySelectorAll(`[data-${name}]`)) {
    const value = control.getAttribute(`data-${name}`) ?? "";
    control.addEventListener("click", () => state.update({ [name]: value, ...along }));
  }
}

/** @param {Record<string, string>} view @param {string[]} names */
export function showChoices(view, names) {
  for (const name of names) {
    for (const control of document.querySelectorAll(`[data-${name}]`))
      assign(control, { "aria-pressed": control.getAttribute(`data-${name}`) === view[name] });
  }
}
