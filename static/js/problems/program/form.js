/** The field for a model's text, with the model as it was understood. */

import { fill, find, html } from "../../core/dom.js";
import { _, ngettext } from "../../core/messages.js";
import { setUpIntake } from "../../import/intake.js";
import { ProblemForm } from "../form.js";

export class ModelForm extends ProblemForm {
  #field;
  #example;

  /** @param {HTMLFormElement} form */
  constructor(form) {
    super(form);
    this.#field = find(".model", form);
    const [text] = this.lists;
    this.#example = text.placeholder;
    // What is typed replaces a file.
    text.addEventListener("input", () => {
      find("[name=file]", form, HTMLInputElement).value = "";
    });
    text.addEventListener("keydown", ({ key }) => key === "Escape" && text.blur());
    setUpIntake();
  }

  fit() {
    super.fit();
    this.#field.style.setProperty("--opened", `${this.lists[0].offsetHeight}px`);
  }

  /** @param {import("./types.js").Solved} solved */
  showRead({ statement, variables }) {
    const [text] = this.lists;
    text.placeholder = text.value ? this.#example : _("From a file. Type to replace it.");
    find(".in-a-line", this.#field).textContent = statement.join(";  ");
    find(".item-count", this.#field).textContent = ngettext(
      "{count} variable",
      "{count} variables",
      variables,
    );
    fill(find(".understood ul", this.#field), ...statement.map((line) => html("li", {}, line)));
  }
}
