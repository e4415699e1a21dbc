/** The examples menu, with its seeded random instance. The form's fields are the query. */

import { ApiError, ask } from "../core/api.js";
import { find } from "../core/dom.js";
import { Menu } from "../core/menu.js";

/**
 * @param {HTMLElement | null} panel @param {() => string} typed what the form holds now
 * @param {(search: string) => void} open takes a link's query
 */
export function setUpExamples(panel, typed, open) {
  if (!panel) return;
  const menu = new Menu(panel);
  for (const link of panel.querySelectorAll("a")) {
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      menu.close();
      open(link.search);
    });
  }
  const form = panel.querySelector("form");
  if (!form) return;
  const seed = find("[name=seed]", form, HTMLInputElement);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (event.submitter?.hasAttribute("data-next")) seed.value = String(Number(seed.value) + 1);
    const fault = find(".menu-fault", form);
    try {
      const before = typed();
      const fields = [...form.querySelectorAll("input")].map(({ name, value }) => [name, value]);
      const instance = await ask("random", { ...Object.fromEntries(fields), ...form.dataset });
      if (typed() !== before) return; // a newer edit wins
      open(String(new URLSearchParams(instance)));
      fault.textContent = "";
      menu.close();
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      fault.textContent = error.message;
    }
  });
}
