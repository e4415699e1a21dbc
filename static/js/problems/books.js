/** “As in…”, which sets a book's conventions at once and shows whose the view has. */

/** @import { ProblemPage } from "./page.js" */
import { closeDrop } from "../core/menu.js";

const menus = /** @type {HTMLSelectElement[]} */ ([...document.querySelectorAll(".books select")]);

/** One of an option's queries, as parameters of the view. @param {HTMLSelectElement} menu @param {string} [query] */
function fields({ dataset: { prefix } }, query) {
  return [...new URLSearchParams(query)].map(([name, value]) => [prefix + name, value]);
}

/** @param {ProblemPage<any>} page */
export function setUpBooks(page) {
  for (const menu of menus) {
    /** @param {string[]} parts */
    const chosen = (...parts) =>
      Object.fromEntries(
        parts.flatMap((one) => fields(menu, menu.selectedOptions[0].dataset[one])),
      );
    // What one book sets of the notation, another must take back.
    const noted = [...menu.options].flatMap((one) => fields(menu, one.dataset.notation));
    const usual = Object.fromEntries(noted.map(([name]) => [name, page.state.defaults[name]]));
    menu.addEventListener("input", (event) => {
      event.stopPropagation(); // it is no field of the form
      page.pose({ ...usual, ...chosen("rules", "notation") });
    });
    menu.parentElement?.querySelector("button")?.addEventListener("click", () => {
      const link = chosen("rules", "notation", "example");
      page.open({ ...page.exampleOf(String(new URLSearchParams(link))), ...usual, ...link });
      closeDrop(menu);
    });
  }
}

/** @param {ProblemPage<any>} page */
export function showBooks({ state: { view }, form }) {
  for (const menu of menus) {
    /** @type {(option: HTMLOptionElement, part: string) => boolean} */
    const has = (option, part) =>
      fields(menu, option.dataset[part]).every(([name, value]) => view[name] === value);
    const [own, ...all] = menu.options;
    // Two books may have the same rules. The fullest notation tells them apart, or the user's choice.
    const ruled = [...menu.selectedOptions, ...all].filter((one) => one.value && has(one, "rules"));
    const size = (/** @type {HTMLOptionElement} */ one) =>
      fields(menu, one.dataset.notation).length;
    const noted = ruled.filter((one) => has(one, "notation")).sort((a, b) => size(b) - size(a));
    const book = noted[0] ?? ruled[0] ?? own;
    // Rules of one's own have been asked for, and so have those of two settings side by side.
    if ((book === own || menus.length > 1) && !menu.closest("details")?.open)
      menu.closest(".choices")?.querySelector(".rules")?.setAttribute("open", "");
    book.selected = true;
    const button = menu.parentElement?.querySelector("button");
    if (button) button.hidden = has(book, "example");
  }
  if (menus.length) form.fit();
}
