/** The fields of a question, built from the server's description of them. */

/** @import { Field } from "./types.js" */
import { assign, fill, find, html } from "../core/dom.js";
import { shortcutOf } from "../core/shortcut.js";
import { typeset } from "./text.js";

export class AnswerForm {
  /** Called when the student changes an answer. */
  onInput = () => {};
  #host;

  /** @param {HTMLFieldSetElement} host */
  constructor(host) {
    this.#host = host;
    host.addEventListener("input", () => this.#changed());
    host.addEventListener("keydown", (event) => this.#chooseByDigit(event));
  }

  /** @param {Field[]} fields */
  show(fields) {
    fill(this.#host, ...fields.map((field) => (field.choices.length ? choice : typed)(field)));
    this.#host.disabled = false;
    this.#showWhatApplies();
  }

  /** @returns {Record<string, string>} */
  get values() {
    const given = this.#inputs().filter((input) => input.type !== "radio" || input.checked);
    return Object.fromEntries(given.map(({ name, value }) => [name, value]));
  }

  /** @param {Record<string, string>} values those that it lacks are cleared */
  set values(values) {
    for (const input of this.#inputs()) {
      if (input.type === "radio") input.checked = input.value === (values[input.name] ?? "");
      else input.value = values[input.name] ?? "";
    }
    this.#changed();
  }

  get isOpen() {
    return !this.#host.disabled;
  }

  close() {
    this.#host.disabled = true;
  }

  /** @param {string | null} name the field at fault, or none */
  blame(name) {
    for (const part of this.#host.children) {
      const isAtFault = part.getAttribute("data-field") === name;
      assign(part.querySelector("[type=text]") ?? part, { "aria-invalid": isAtFault || null });
    }
  }

  /** @param {string | null} [name] the first field unless given */
  focus(name = null) {
    const inputs = this.#inputs();
    const own = inputs.filter((input) => input.name === (name ?? inputs[0].name));
    const input = own.find(({ checked }) => checked) ?? own[0];
    input?.focus({ preventScroll: name === null });
    if (input?.type === "text") input.select();
  }

  #inputs() {
    return [...this.#host.querySelectorAll("input")];
  }

  #changed() {
    this.blame(null);
    this.#showWhatApplies();
    this.onInput();
  }

  #showWhatApplies() {
    for (const part of this.#host.querySelectorAll("[data-only-with]")) {
      const applies = part.getAttribute("data-only-with") === this.values.verdict;
      assign(part, { hidden: applies ? null : "" });
    }
  }

  /** A digit picks that chip and moves on, so a node takes three keys. @param {KeyboardEvent} event */
  #chooseByDigit(event) {
    const { target } = event;
    const key = shortcutOf(event);
    const group = target instanceof Element && target.closest(".chips");
    if (!group || !/^[\d-]$/.test(key)) return;
    const chips = [...group.querySelectorAll("input")];
    const chip =
      key === "-"
        ? chips.find(({ value }) => !value)
        : chips.filter(({ value }) => value)[Number(key)];
    if (!chip) return;
    event.preventDefault();
    chip.checked = true;
    this.#changed();
    const next = group.nextElementSibling;
    if (next && !next.hasAttribute("hidden")) this.focus(find("input", next).getAttribute("name"));
    else chip.focus();
  }
}

/** @param {Field} field */
function choice({ name, label, control, choices, only_with }) {
  const options = choices.map(({ value, label }) =>
    html(
      "label",
      {},
      html("input", { type: "radio", name, value, checked: value ? null : "" }),
      typeset(label),
    ),
  );
  return html(
    "fieldset",
    { class: control, role: "radiogroup", "data-field": name, "data-only-with": only_with },
    html("legend", {}, typeset(label)),
    ...options,
  );
}

/** @param {Field} field */
function typed({ name, label, control, only_with }) {
  const inputmode = control === "digits" ? "numeric" : null;
  return html(
    "label",
    { class: "typed", "data-field": name, "data-only-with": only_with },
    label,
    html("input", { type: "text", name, inputmode, enterkeyhint: "go", spellcheck: false }),
  );
}
