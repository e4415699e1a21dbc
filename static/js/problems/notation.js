/** The "Notation" control. The server words the whole page in it, so a change loads that anew. */

/** @import { ProblemPage } from "./page.js" */
import { notation } from "../core/notation.js";

const menus = /** @type {HTMLSelectElement[]} */ ([
  ...document.querySelectorAll("select[data-notation]"),
]);
const disclosures = [...document.querySelectorAll("details")];

/** @param {ProblemPage<any>} page */
export function setUpNotation({ state }) {
  for (const menu of menus) {
    menu.addEventListener("input", (event) => {
      event.stopPropagation(); // it is no field of the form
      const name = menu.dataset.notation ?? "";
      state.update({ [name]: menu.value, ...(name === "sides" ? { at: "" } : {}) });
    });
  }
  // The user goes on where they were.
  const { open = [], focus = "", scroll = 0 } = history.state ?? {};
  if (!open.length) return;
  for (const place of open) disclosures[place].open = true;
  const field = document.getElementById(focus);
  field?.focus();
  field?.closest(".choices")?.scrollTo(0, scroll);
  history.replaceState(null, "");
}

/** Whether the view has another notation than the page, which then leaves. @param {ProblemPage<any>} page */
export function reloadsForNotation({ state }) {
  const own = Object.entries({ ...notation.defaults, ...notation.query });
  if (own.every(([name, value]) => (state.view[name] || value) === value)) return false;
  const open = disclosures.flatMap((one, place) => (one.open ? [place] : []));
  const field = document.activeElement;
  const scroll = field?.closest(".choices")?.scrollTop;
  history.replaceState({ open, focus: field?.id, scroll }, "", state.link());
  location.reload();
  return true;
}
