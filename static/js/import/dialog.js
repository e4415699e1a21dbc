/** Shows how a file is read, and lets the user change that before its items are used. */

/** @import { Choices, Imported, Preview } from "./preview.js" */
import { ApiError } from "../core/api.js";
import { assign, button, fill, find, html } from "../core/dom.js";
import { Latest } from "../core/latest.js";
import { _, ngettext } from "../core/messages.js";
import { previewOf } from "./preview.js";

export class ImportDialog {
  #dialog = find("#import", document, HTMLDialogElement);
  #capacity = find("#import-capacity", document, HTMLInputElement);
  #useButton = find(".import-use", document, HTMLButtonElement);
  #requests = new Latest((error) => this.refuse(error));
  #file = new Blob();
  #isPaste = false;
  /** @type {Choices} */
  #choices = {};
  #onUse;

  /** @param {(instance: Imported) => void} onUse */
  constructor(onUse) {
    this.#onUse = onUse;
    for (const closer of this.#dialog.querySelectorAll("[data-close]")) {
      closer.addEventListener("click", () => this.#dialog.close());
    }
    this.#dialog.addEventListener("close", () => this.#dialog.open || this.#requests.cancel());
    for (const select of this.#dialog.querySelectorAll("select")) {
      select.addEventListener("change", () => this.#choose(select));
    }
    this.#capacity.addEventListener("input", () => {
      this.#choices.capacity = this.#capacity.value;
    });
    this.#capacity.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      this.#use();
    });
    this.#useButton.addEventListener("click", () => this.#use());
  }

  /**
   * @param {Blob} file a File, or pasted text
   * @param {string} title @param {Preview} preview @param {Choices} choices which gave that preview
   */
  open(file, title, preview, choices) {
    this.#requests.cancel();
    [this.#file, this.#isPaste, this.#choices] = [file, !(file instanceof File), { ...choices }];
    find("#import-title").textContent = title;
    this.#dialog.showModal();
    this.#show(preview);
    this.#focusNext(preview);
  }

  /** @param {unknown} error @param {string} [title] */
  refuse(error, title) {
    if (!(error instanceof ApiError)) throw error;
    if (title) {
      find("#import-title").textContent = title;
      for (const part of [".import-choices", "footer"]) find(part, this.#dialog).hidden = true;
      this.#dialog.showModal();
    }
    for (const part of [".import-how", ".import-readings", ".import-notices"]) fill(find(part));
    find(".import-items").hidden = true;
    find(".import-fault").classList.add("alert");
    find(".import-fault").textContent = error.message;
  }

  /** @param {HTMLSelectElement} select */
  #choose({ dataset: { choice = "" }, value }) {
    // Another sheet has other columns, and a capacity of its own.
    if (choice === "instance") this.#choices = { encoding: this.#choices.encoding ?? "" };
    if (choice === "layout") Object.assign(this.#choices, { column: "", names: "" });
    this.#reread({ [choice]: value });
  }

  /** @param {Choices} change @param {(preview: Preview) => void} [then] */
  #reread(change, then) {
    const choices = { ...Object.assign(this.#choices, change) };
    this.#requests.run(async (signal) => {
      const preview = await previewOf(this.#file, choices, signal);
      signal.throwIfAborted();
      this.#show(preview);
      then?.(preview);
    });
  }

  /** The capacity is read with the file's decimal mark, so the server has the last word. */
  #use() {
    this.#reread({}, ({ instance }) => {
      if (instance?.typed.capacity) {
        this.#dialog.close();
        this.#onUse(instance);
      } else {
        assign(this.#capacity, { "aria-invalid": true }).focus();
      }
    });
  }

  /** @param {Preview} preview */
  #focusNext({ instance, readings }) {
    if (readings.length) find(".import-readings button").focus();
    else if (instance) (instance.capacity === null ? this.#capacity : this.#useButton).focus();
  }

  /** @param {Preview} preview */
  #show(preview) {
    const { instance, fault, readings, notices } = preview;
    const isCapacityWrong = fault?.field === "capacity";
    for (const part of [".import-choices", "footer"]) find(part, this.#dialog).hidden = false;
    if (preview.titles.length > 1) this.#choices.instance = String(preview.number);
    this.#showChoices(preview);
    this.#useButton.disabled = !instance && !isCapacityWrong;
    this.#capacity.value = this.#choices.capacity || (instance?.capacity ?? "");
    assign(this.#capacity, { "aria-invalid": isCapacityWrong || null });
    const hint =
      instance?.capacity === null ? _("These items come with no capacity. Give one.") : "";
    find("#import-hint").textContent = isCapacityWrong ? fault.detail : hint;
    find(".import-fault").textContent = fault && !isCapacityWrong ? fault.detail : "";
    find(".import-fault").classList.toggle("alert", !readings.length);
    const offers = readings.map(({ label, sample, choices }) =>
      button(
        {},
        () => this.#reread(choices, (next) => this.#focusNext(next)),
        html("strong", {}, label),
        html("span", { class: "mono" }, sample),
      ),
    );
    fill(find(".import-readings"), ...offers);
    fill(find(".import-notices"), ...notices.map((notice) => html("li", {}, notice)));
    if (!isCapacityWrong) showItems(preview);
  }

  /** @param {Preview} preview */
  #showChoices({ titles, number, columns, column, names, decimal, encoding, encodings, fault }) {
    const numbered = (/** @type {string[]} */ labels) =>
      labels.map((label, index) => [String(index + 1), label]);
    const unset = [["", "—"]];
    const chosen = this.#choices;
    const hasColumns = columns.length > 1;
    offer("instance", numbered(titles), number, titles.length > 1);
    offer("column", [...(column ? [] : unset), ...numbered(columns)], column, hasColumns);
    const sources = [["0", _("No names")], ...numbered(columns)];
    offer("names", sources, names, hasColumns && names !== null);
    const marks = [
      ["point", _("Point: 1,234.5")],
      ["comma", _("Comma: 1 234,5")],
    ];
    offer("decimal", [...unset, ...marks], chosen.decimal || decimal, titles.length > 0);
    const layouts = [
      ["", _("As recognised")],
      ["list", _("List")],
      ["column", _("One amount a line")],
      ["table", _("Table")],
      ["numbers", _("Every number is a weight")],
    ];
    offer("layout", layouts, chosen.layout, encoding !== null);
    const pages = [...(encoding ? [] : unset), ...encodings.map((name) => [name, name])];
    const isText = encoding !== null || Boolean(chosen.encoding) || fault?.field === "encoding";
    offer("encoding", pages, chosen.encoding || encoding, isText && !this.#isPaste);
  }
}

/**
 * @param {string} choice @param {string[][]} options each a value and a label
 * @param {string | number | null} value @param {boolean} applies
 */
function offer(choice, options, value, applies) {
  const select = find(`#import-${choice}`, document, HTMLSelectElement);
  fill(select, ...options.map(([key, label]) => html("option", { value: key }, label)));
  select.value = String(value ?? "");
  find(`.field:has(> #import-${choice})`).hidden = !applies;
}

/** @param {Preview} preview */
function showItems({ instance, layout }) {
  const frame = find(".import-items");
  frame.hidden = !instance;
  fill(find(".import-how"));
  if (!instance) return;
  const { weights, names, unit } = instance;
  find(".import-how").textContent = ngettext(
    "{count} item, read as {layout}.",
    "{count} items, read as {layout}.",
    weights.length,
    { layout },
  );
  frame.classList.toggle("nameless", !names.some(Boolean));
  const rows = weights.map((weight, index) =>
    html(
      "tr",
      {},
      html("td", {}, String(index + 1)),
      html("td", {}, names[index]),
      html("td", { class: "mono" }, unit.prefix + weight + unit.suffix),
    ),
  );
  fill(find("tbody", frame), ...rows);
}
