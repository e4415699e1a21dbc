/** The fields that pose a problem, and the message beside the one at fault. */

/** @import { Solved } from "../../answers.js" */
import { assign, find } from "../../core/dom.js";
import { ngettext } from "../../core/messages.js";
import { decimalPlaces, fromUnits, toUnits } from "../../core/numbers.js";
import { setUpImport } from "../../import/intake.js";

const NOTCHES = 1000n;

export class ProblemForm {
  /** @type {(gesture?: string) => void} */
  onEdit = () => {};
  /** The user has finished a drag or left a field. */
  onDone = () => {};
  #form;
  #slider;
  #weights;
  #capacity;
  /** The slider's range, in units of the last decimal place. */
  #range = { total: 1n, places: 0 };

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.#form = form;
    this.#slider = find(".capacity-slider", form, HTMLInputElement);
    this.#weights = find("[name=weights]", form, HTMLTextAreaElement);
    this.#capacity = find("[name=capacity]", form, HTMLInputElement);
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("change", () => this.onDone());
    form.addEventListener("input", ({ target }) => {
      if (target === this.#slider) this.#capacity.value = this.#sliderAmount();
      const isTyping = [this.#slider, this.#weights, this.#capacity].some((one) => one === target);
      this.#fitFields();
      this.onEdit(isTyping ? "edit" : undefined);
    });
    this.#weights.addEventListener("focus", () => this.#fitFields());
    this.#weights.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.shiftKey) event.preventDefault();
    });
    setUpImport(this.#weights, this.#capacity, () => {
      this.#fitFields();
      this.onEdit();
    });
  }

  /** Every named field; checkboxes of one name are comma-separated. @returns {Record<string, string>} */
  get values() {
    const data = new FormData(this.#form);
    const names = this.#fields.map(({ name }) => name);
    const values = Object.fromEntries(names.map((name) => [name, data.getAll(name).join(",")]));
    return { ...values, weights: this.#weights.value }; // FormData may rewrite line ends
  }

  set values(values) {
    for (const field of this.#fields) {
      const value = values[field.name];
      if (field.type === "checkbox") field.checked = value.split(",").includes(field.value);
      else field.value = value;
    }
    this.#fitFields();
  }

  /** Names each setting on its button, and makes room for the capacity and the weights in hand. */
  #fitFields() {
    for (const setting of this.#form.querySelectorAll(".setting")) {
      const [rule, order, ...extras] = [...setting.querySelectorAll(":checked")].map(
        (one) => (one.closest("label") ?? one).textContent,
      );
      const title = `${[rule, ...extras].join(" + ")} · ${order}`;
      assign(find(".chosen", setting), { title }).textContent = title;
    }
    this.#capacity.size = Math.max(1, this.#capacity.value.length);
    this.#capacity.classList.toggle("long", this.#capacity.size > 10);
    if (document.activeElement !== this.#weights) return;
    const { scrollTop } = this.#weights;
    const line = Number.parseFloat(getComputedStyle(this.#weights).lineHeight);
    this.#weights.rows = 1;
    this.#weights.rows = Math.max(1, Math.round(this.#weights.scrollHeight / line));
    this.#weights.scrollTop = scrollTop;
  }

  get #fields() {
    return /** @type {HTMLInputElement[]} */ ([...this.#form.querySelectorAll("[name]")]);
  }

  /** Makes the slider run from nothing to the weight of all items. @param {Solved} solved */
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
    return ["weights", "capacity"].includes(field ?? "");
  }

  /** @param {string | null} field @param {string} [message] */
  showFault(field, message = "") {
    for (const input of [this.#weights, this.#capacity]) {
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
