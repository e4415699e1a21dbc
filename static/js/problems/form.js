/** The fields that pose a problem, and the message beside the one at fault. */

import { assign, find } from "../core/dom.js";
import { ngettext } from "../core/messages.js";
import { decimalPlaces, fromUnits, toUnits } from "../core/numbers.js";
import { setUpImport } from "../import/item-intake.js";

const NOTCHES = 1000n;

export class ProblemForm {
  /** @type {(gesture?: string) => void} */
  onEdit = () => {};
  /** The user has finished a drag or left a field. */
  onDone = () => {};
  #form;
  #slider;
  #lists;
  #typed;
  #capacity;
  /** The slider's range, in units of the last decimal place. */
  #range = { total: 1n, places: 0 };

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.#form = form;
    this.#slider = find(".capacity-slider", form, HTMLInputElement);
    this.#lists = [...form.querySelectorAll("textarea")];
    this.#capacity = find("[name=capacity]", form, HTMLInputElement);
    this.#typed = [...this.#lists, this.#capacity];
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("change", () => this.onDone());
    form.addEventListener("input", ({ target }) => {
      if (target === this.#slider) this.#capacity.value = this.#sliderAmount();
      const isTyping = [this.#slider, ...this.#typed].some((one) => one === target);
      this.#fitFields();
      this.onEdit(isTyping ? "edit" : undefined);
    });
    for (const list of this.#lists) {
      list.addEventListener("focus", () => this.#fitFields());
      list.addEventListener("keydown", (event) => {
        if (event.key === "Enter" && !event.shiftKey) event.preventDefault();
      });
    }
    setUpImport(this.#lists, this.#capacity, () => {
      this.#fitFields();
      this.onEdit();
    });
  }

  /** Every named field; checkboxes of one name are comma-separated. @returns {Record<string, string>} */
  get values() {
    const data = new FormData(this.#form);
    const names = this.#fields.map(({ name }) => name);
    const values = Object.fromEntries(names.map((name) => [name, data.getAll(name).join(",")]));
    for (const { name, value } of this.#lists) values[name] = value; // FormData rewrites line ends
    return values;
  }

  set values(values) {
    for (const field of this.#fields) {
      const value = values[field.name];
      if (field.type === "checkbox") field.checked = value.split(",").includes(field.value);
      else field.value = value;
    }
    this.#fitFields();
  }

  /** Names each setting on its button, and makes room for the capacity and the list in hand. */
  #fitFields() {
    for (const setting of this.#form.querySelectorAll(".setting")) {
      const title = nameOfSetting(setting);
      assign(find(".chosen", setting), { title }).textContent = title;
    }
    this.#capacity.size = Math.max(1, this.#capacity.value.length);
    this.#capacity.classList.toggle("long", this.#capacity.size > 10);
    const list = this.#lists.find((one) => one === document.activeElement);
    if (!list) return;
    const { scrollTop } = list;
    const line = Number.parseFloat(getComputedStyle(list).lineHeight);
    list.rows = 1;
    list.rows = Math.max(1, Math.round(list.scrollHeight / line));
    list.scrollTop = scrollTop;
  }

  get #fields() {
    return /** @type {HTMLInputElement[]} */ ([...this.#form.querySelectorAll("[name]")]);
  }

  /**
   * Makes the slider run from nothing to the weight of all items.
   * @param {{items: {weight: string}[], total: string, capacity: string}} solved
   */
  setRange({ items, total, capacity }) {
    const places = Math.max(...items.map(({ weight }) => decimalPlaces(weight)));
    const scaled = (/** @type {string} */ amount) => toUnits(amount, places);
    find(".item-count", this.#form).textContent = ngettext(
      "{count} item",
      "{count} items",
      items.length,
    );
    this.#range = { total: scaled(total), places };
    const notches = scaled(total) < NOTCHES ? scaled(total) : NOTCHES;
    assign(this.#slider, { max: String(notches), "aria-valuetext": capacity });
    // An answer that trails a drag must not pull the thumb back.
    if (this.#sliderAmount() === this.#capacity.value && document.activeElement === this.#slider)
      return;
    this.#slider.value = String(
      (2n * scaled(capacity) * notches + scaled(total)) / (2n * scaled(total)),
    );
  }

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
  }

  #sliderAmount() {
    const { total, places } = this.#range;
    const amount = (BigInt(this.#slider.value) * total) / BigInt(this.#slider.max);
    return fromUnits(amount, places);
  }
}

/** Its first two choices, and those of the others that differ from the usual. @param {Element} setting */
function nameOfSetting(setting) {
  const extras = [...setting.querySelectorAll("input:checked")].map(
    (box) => box.closest("label")?.textContent,
  );
  const [first, ...rest] = [...setting.querySelectorAll("select")]
    .filter((select, rank) => rank < 2 || select.selectedIndex > 0)
    .map((select) => select.selectedOptions[0]?.textContent);
  return [[first, ...extras].join(" + "), ...rest].join(" · ");
}
