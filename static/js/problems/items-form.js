/** The fields of a problem with items: its lists, and the capacity with its slider. */

import { assign, find } from "../core/dom.js";
import { ngettext } from "../core/messages.js";
import { decimalPlaces, fromUnits, toUnits } from "../core/numbers.js";
import { setUpImport } from "../import/item-intake.js";
import { ProblemForm } from "./form.js";

const NOTCHES = 1000n;

export class ItemsForm extends ProblemForm {
  #count;
  #slider;
  #capacity;
  /** The slider's range, in units of the last decimal place. */
  #range = { total: 1n, places: 0 };

  /** @param {HTMLFormElement} form */
  constructor(form) {
    super(form);
    this.#count = find(".item-count", form);
    this.#slider = find(".capacity-slider", form, HTMLInputElement);
    this.#capacity = find("[name=capacity]", form, HTMLInputElement);
    this.#slider.addEventListener("input", () => {
      this.#capacity.value = this.#sliderAmount();
    });
    for (const list of this.lists) {
      list.addEventListener("keydown", (event) => {
        if (event.key === "Enter" && !event.shiftKey) event.preventDefault();
      });
    }
    setUpImport(this.lists, this.#capacity, () => {
      this.fit();
      this.onEdit();
    });
  }

  fit() {
    this.#capacity.size = Math.max(1, this.#capacity.value.length);
    this.#capacity.classList.toggle("long", this.#capacity.size > 10);
    super.fit();
  }

  /**
   * Makes the slider run from nothing to the weight of all items.
   * @param {{items: {weight: string}[], total: string, capacity: string}} solved
   */
  showRead({ items, total, capacity }) {
    const places = Math.max(...items.map(({ weight }) => decimalPlaces(weight)));
    const scaled = (/** @type {string} */ amount) => toUnits(amount, places);
    this.#count.textContent = ngettext("{count} item", "{count} items", items.length);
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

  #sliderAmount() {
    const { total, places } = this.#range;
    const amount = (BigInt(this.#slider.value) * total) / BigInt(this.#slider.max);
    return fromUnits(amount, places);
  }
}
