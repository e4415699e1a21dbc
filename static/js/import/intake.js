/** The ways in other than typing: the "Open file" button, a drop and a paste. */

/** @import { Imported } from "./preview.js" */
import { ApiError } from "../core/api.js";
import { find } from "../core/dom.js";
import { late } from "../core/late.js";
import { Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";
import { capacityIn, previewOf } from "./preview.js";

// Words or signs beside numbers: named items, a statement, or amounts with a minus.
const MORE_THAN_NUMBERS = /[\p{L}=<≤[{(-]/u;

/**
 * @param {HTMLTextAreaElement} weights @param {HTMLInputElement} capacity
 * @param {() => void} onEdit called once the fields have changed
 */
export function setUpImport(weights, capacity, onEdit) {
  document.body.append(find("#import-parts", document, HTMLTemplateElement).content);
  const dialog = late(async () => new (await import("./dialog.js")).ImportDialog(use));
  let title = "";
  const requests = new Latest(async (error) => (await dialog).refuse(error, title));

  /** @param {Imported} instance */
  function use({ typed, view }) {
    if (view) return location.assign(`./?${new URLSearchParams(view)}`);
    weights.value = typed.weights;
    capacity.value = typed.capacity ?? "";
    onEdit();
  }

  /** @param {File[]} files */
  function openFiles(files) {
    title = files.map(({ name }) => name).join(", ");
    requests.run(async (signal) => {
      const few = files.length > 2 ? [] : files;
      const previews = await Promise.all(few.map((file) => previewOf(file, {}, signal)));
      if (files.length === 1) return (await dialog).open(files[0], title, previews[0], {});
      const amounts = previews.flatMap(({ lone }) => lone ?? []);
      if (amounts.length !== 1) {
        const message = _(
          "Open one file, or two: the weights, and a file with nothing but the capacity.",
        );
        throw new ApiError(message, null, false);
      }
      const file = files[previews.findIndex(({ lone }) => lone === null)];
      const choices = { capacity: amounts[0] };
      (await dialog).open(file, title, await previewOf(file, choices, signal), choices);
    });
  }

  /** @param {string} text */
  function insert(text) {
    weights.setRangeText(text, weights.selectionStart, weights.selectionEnd, "end");
    onEdit();
  }

  /** @param {string} text @param {boolean} isInField */
  function openText(text, isInField) {
    title = _("Pasted text");
    requests.run(async (signal) => {
      const blob = new Blob([text]);
      const preview = await previewOf(blob, {}, signal);
      const { instance, readings, notices } = preview;
      const isBare = !instance?.capacity && !notices.length && !readings.length;
      if (isBare && isInField && !text.trim().includes("\n")) return insert(text);
      // A pasted table usually replaces the items under a capacity that is already there.
      const kept = instance?.capacity ? "" : capacity.value;
      (await dialog).open(blob, title, preview, { capacity: kept });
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
      const stated = await capacityIn(text, signal);
      if (stated === null || stated === capacity.value || text !== weights.value) return;
      capacity.value = stated;
      capacity.dispatchEvent(new Event("input", { bubbles: true }));
    });
  });

  document.addEventListener("paste", (event) => {
    const { target, clipboardData } = event;
    const isInField = target === weights;
    if (!isInField && target instanceof Element && target.closest("input, textarea, dialog"))
      return;
    // A spreadsheet copies a picture of its cells along with their text.
    const text = clipboardData?.getData("text") ?? "";
    const files = text ? [] : [...(clipboardData?.files ?? [])];
    if (files.length) {
      event.preventDefault();
      openFiles(files);
    } else if (isInField && isPlainColumn(text)) {
      // It reads the same on one line, where all of it shows.
      event.preventDefault();
      const before = weights.selectionStart ? " " : "";
      const after = weights.selectionEnd < weights.value.length ? " " : "";
      insert(before + text.trim().replace(/\s+/g, " ") + after);
    } else if (needsReading(text, isInField)) {
      event.preventDefault();
      openText(text, isInField);
    }
  });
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
