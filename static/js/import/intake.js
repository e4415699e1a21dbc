/** The ways in other than typing: the "Open file" button, a drop and a paste. */

/** @import { Choices, Imported } from "./preview.js" */
import { ApiError } from "../core/api.js";
import { find } from "../core/dom.js";
import { late } from "../core/late.js";
import { Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";
import { toast } from "../panels/chrome.js";
import { firstPreview, previewOf, statedIn } from "./preview.js";

// Words or signs beside numbers: named items, a statement, or amounts with a minus.
const MORE_THAN_NUMBERS = /[\p{L}=<≤[{(-]/u;
// Of several files, that of the profits is known by its name, such as p01_p.txt.
const PROFITS_FILE = /(?:^|[^a-z])(?:[pv]|profits?|values?)(?:\.\w+)?$/i;

/**
 * @param {HTMLTextAreaElement[]} lists the weights, and on a knapsack's page the profits
 * @param {HTMLInputElement} capacity
 * @param {() => void} onEdit called once the fields have changed
 */
export function setUpImport(lists, capacity, onEdit) {
  document.body.append(find("#import-parts", document, HTMLTemplateElement).content);
  const weights = find("#weights", document, HTMLTextAreaElement);
  const profits = lists.find(({ name }) => name === "profits");
  /** @type {Choices} */
  const own = profits ? { problem: "knapsack" } : {};
  const dialog = late(async () => new (await import("./dialog.js")).ImportDialog(use));
  let title = "";
  const requests = new Latest(async (error) => (await dialog).refuse(error, title));

  if (profits) {
    document.body.append(find("#item-parts", document, HTMLTemplateElement).content);
    const table = late(
      async () => new (await import("./item-table.js")).ItemTable(profits, weights, openText),
    );
    find("#open-table").addEventListener("click", async () => (await table).open());
  }

  /** @param {Imported} instance @param {boolean} isKnapsack */
  function use({ typed, view }, isKnapsack) {
    if (view && Boolean(view.profits) === isKnapsack) return goTo("./", view);
    const items = { weights: typed.weights, capacity: typed.capacity ?? "" };
    if (isKnapsack !== Boolean(profits)) {
      const page = location.pathname.endsWith("/compare") ? "compare" : "./";
      return goTo(page, isKnapsack ? { profits: typed.profits ?? "", ...items } : items);
    }
    if (profits) profits.value = typed.profits ?? "";
    weights.value = items.weights;
    capacity.value = items.capacity;
    onEdit();
  }

  /** @param {File[]} files */
  function openFiles(files) {
    title = files.map(({ name }) => name).join(", ");
    requests.run(async (signal) => {
      const given = { ...own };
      let rest = files;
      if (files.length === 2 || files.length === 3) {
        const previews = await Promise.all(files.map((file) => previewOf(file, {}, signal)));
        const lone = previews.findIndex((preview) => preview.lone !== null);
        if (previews.filter((preview) => preview.lone !== null).length === 1) {
          given.capacity = previews[lone].lone ?? "";
          rest = files.filter((_file, index) => index !== lone);
        }
        const named = rest.filter(({ name }) => PROFITS_FILE.test(name));
        const typed = previews[files.indexOf(named[0])]?.instance?.typed.weights;
        if (rest.length === 2 && named.length === 1 && typed) {
          Object.assign(given, { problem: "knapsack", profits: typed });
          rest = rest.filter((file) => file !== named[0]);
        }
      }
      if (rest.length > 1) {
        const message = _(
          "Open one file, or two: the weights, and a file with nothing but the capacity. A file of profits needs a name such as p01_p.txt.",
        );
        throw new ApiError(message, null, false);
      }
      const { preview, choices } = await firstPreview(rest[0], given, signal);
      (await dialog).open(rest[0], title, preview, choices);
    });
  }

  /** @param {HTMLTextAreaElement} field @param {string} text */
  function insert(field, text) {
    field.setRangeText(text, field.selectionStart, field.selectionEnd, "end");
    onEdit();
  }

  /** @param {string} text @param {HTMLTextAreaElement} [field] into which it was pasted */
  function openText(text, field) {
    title = _("Pasted text");
    requests.run(async (signal) => {
      const blob = new Blob([text]);
      const { preview, choices } = await firstPreview(blob, own, signal);
      const { instance, readings, notices } = preview;
      const isOneList = !instance?.capacity && !instance?.profits && !readings.length;
      if (field && isOneList && !notices.length && !text.trim().includes("\n"))
        return insert(field, text);
      if (field && field === profits && isOneList && instance) {
        field.value = instance.typed.weights;
        if (notices.length) toast(notices.join(" "));
        return onEdit();
      }
      // A pasted table usually replaces the items under a capacity that is already there.
      const tried =
        readings[0] && (await previewOf(blob, { ...choices, ...readings[0].choices }, signal));
      const hasOwnCapacity = tried?.instance?.capacity;
      /** @type {Choices} */
      const kept = { capacity: instance?.capacity || hasOwnCapacity ? "" : capacity.value };
      if (profits && field === weights && instance && !instance.profits)
        kept.profits = profits.value;
      (await dialog).open(blob, title, preview, { ...choices, ...kept });
    });
  }

  const picker = find("#import-files", document, HTMLInputElement);
  find("#open-file").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    if (picker.files?.length) openFiles([...picker.files]);
    picker.value = ""; // so that the same file can be opened again
  });
  watchDrops(openFiles);

  // Any failure here is also one of the edit itself, which reports it.
  const lookups = new Latest(() => {});
  capacity.addEventListener("input", () => lookups.cancel());
  weights.addEventListener("input", () => {
    const text = weights.value;
    if (!MORE_THAN_NUMBERS.test(text)) return lookups.cancel();
    lookups.run(async (signal) => {
      const stated = await statedIn(text, signal);
      const gains = profits && stated.profits?.join("; ");
      const isNew = (stated.capacity ?? capacity.value) !== capacity.value;
      if (text !== weights.value || !(isNew || (gains && gains !== profits.value))) return;
      capacity.value = stated.capacity ?? capacity.value;
      if (gains) profits.value = gains;
      capacity.dispatchEvent(new Event("input", { bubbles: true }));
    });
  });

  document.addEventListener("paste", (event) => {
    const { target, clipboardData } = event;
    const field = lists.find((list) => list === target);
    if (!field && target instanceof Element && target.closest("input, textarea, dialog")) return;
    // A spreadsheet copies a picture of its cells along with their text.
    const text = clipboardData?.getData("text") ?? "";
    const files = text ? [] : [...(clipboardData?.files ?? [])];
    if (files.length) {
      event.preventDefault();
      openFiles(files);
    } else if (field && isPlainColumn(text)) {
      // It reads the same on one line, where all of it shows.
      event.preventDefault();
      const before = field.selectionStart ? " " : "";
      const after = field.selectionEnd < field.value.length ? " " : "";
      insert(field, before + text.trim().replace(/\s+/g, " ") + after);
    } else if (needsReading(text, Boolean(field))) {
      event.preventDefault();
      openText(text, field);
    }
  });
}

/** @param {string} page @param {Record<string, string>} query */
function goTo(page, query) {
  const lang = new URLSearchParams(location.search).get("lang");
  location.assign(`${page}?${new URLSearchParams(lang ? { ...query, lang } : query)}`);
}

/** @param {string} text @param {boolean} isInField */
function needsReading(text, isInField) {
  if (text.trim().includes("\n")) return true;
  if (!isInField) return /\d/.test(text) && /[=≤[{]/.test(text);
  return /\d,\d|\d\s0\d\d/.test(text) || (/\d/.test(text) && MORE_THAN_NUMBERS.test(text));
}

/** @param {string} text */
function isPlainColumn(text) {
  return /^[\d.\s]+$/.test(text) && text.includes("\n") && !/[\d.][^\S\r\n]+\d/.test(text);
}

/** @param {(files: File[]) => void} open */
function watchDrops(open) {
  const sign = find("#drop-here");
  let depth = 0; // entering a child is announced before leaving its parent
  for (const type of /** @type {const} */ (["dragenter", "dragover", "dragleave", "drop"])) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      depth = Math.max(0, depth + { dragenter: 1, dragover: 0, dragleave: -1, drop: -depth }[type]);
      sign.hidden = depth === 0;
      if (type === "drop" && event.dataTransfer.files.length) open([...event.dataTransfer.files]);
    });
  }
}
