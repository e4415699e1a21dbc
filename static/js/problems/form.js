/** The fields that pose a problem, and the message beside the one at fault. */

import { seenByRival } from "../compare/view-state.js";
import { assign, find } from "../core/dom.js";
import { settingsName } from "../core/kinds.js";

const CHOICE = "select, [type=checkbox]";

export class ProblemForm {
  /** @type {(gesture?: string) => void} */
  onEdit = () => {};
  /** The user has finished a drag or left a field. */
  onDone = () => {};
  #form;
  #typed;

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.#form = form;
    this.lists = [...form.querySelectorAll("textarea")];
    this.#typed = this.#fields.filter((field) => field.matches("[aria-describedby$=-fault]"));
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("change", () => this.onDone());
    form.addEventListener("input", ({ target }) => {
      if (target instanceof HTMLSelectElement) this.#makeWayFor(target.selectedOptions[0]);
      this.fit();
      const isChoice = target instanceof Element && target.matches(CHOICE);
      this.onEdit(isChoice ? undefined : "edit");
    });
    for (const rare of form.querySelectorAll(".rare"))
      rare.addEventListener("toggle", () => rare.scrollIntoView({ block: "nearest" }));
    for (const list of this.lists) list.addEventListener("focus", () => this.fit());
  }

  /** Every named field; checkboxes of one name are comma-separated. @returns {Record<string, string>} */
  get values() {
    const data = new FormData(this.#form);
    const names = this.#fields.map(({ name }) => name);
    const values = Object.fromEntries(names.map((name) => [name, data.getAll(name).join(",")]));
    for (const { name, value } of this.lists) values[name] = value; // FormData rewrites line ends
    return values;
  }

  set values(values) {
    for (const field of this.#fields) {
      const value = values[field.name];
      if (field.type === "checkbox") field.checked = value.split(",").includes(field.value);
      else field.value = value;
    }
    this.fit();
  }

  /** The fields that are not settings. @returns {Record<string, string>} */
  get texts() {
    const fields = this.#fields.filter((field) => !field.matches(`${CHOICE}, .setting *`));
    return Object.fromEntries(fields.map(({ name, value }) => [name, value]));
  }

  /** Names each menu's settings on its button, and makes room for the list in hand. */
  fit() {
    for (const menu of this.#form.querySelectorAll(".setting:not(.written)")) {
      const isRival = menu.querySelector("[name^=vs_]");
      const values = isRival ? seenByRival(this.values) : this.values;
      const book = menu.querySelector("[data-book]:checked")?.getAttribute("data-book");
      const title = book && !values.start ? book : settingsName(values);
      assign(find(".chosen", menu), { title }).textContent = title;
      for (const { id, selectedOptions } of menu.querySelectorAll("select"))
        if (!id.startsWith("notation-"))
          find(`#${id}-help`).textContent = selectedOptions[0]?.dataset.help ?? "";
    }
    const list = this.lists.find((one) => one === document.activeElement);
    if (!list) return;
    const { scrollTop } = list;
    const line = Number.parseFloat(getComputedStyle(list).lineHeight);
    list.rows = 1;
    list.rows = Math.max(1, Math.round(list.scrollHeight / line));
    list.scrollTop = scrollTop;
  }

  /** A setting that the new value rules out goes back to its first. @param {HTMLOptionElement} chosen */
  #makeWayFor({ dataset }) {
    for (const other of this.#form.querySelectorAll("select"))
      if (dataset.clashes?.split(" ").includes(`${other.name}=${other.value}`))
        other.selectedIndex = 0;
  }

  get #fields() {
    return /** @type {HTMLInputElement[]} */ ([...this.#form.querySelectorAll("[name]")]);
  }

  /** Takes up what the server made of the fields. @param {any} _solved */
  showRead(_solved) {}

  /** @param {string | null} field @returns {boolean} whether the form has that field */
  has(field) {
    return this.#typed.some(({ name }) => name === field);
  }

  /** @param {string | null} field @param {string} [message] */
  showFault(field, message = "") {
    for (const input of this.#typed) {
      assign(input, { "aria-invalid": input.name === field ? true : null });
      find(`#${input.name}-fault`).textContent = input.name === field ? message : "";
    }
    // A fault in a closed menu would not be seen.
    for (const menu of this.#form.querySelectorAll("details:has([aria-invalid])"))
      assign(menu, { open: "" });
  }
}
