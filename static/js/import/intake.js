/** What any page does with a file or a pasted text: finds its kind, and opens it where it belongs. */

/** @import { Choices, FileKind, Imported, Preview } from "./preview.js" */
import { ApiError, lostFiles } from "../core/api.js";
import { carried } from "../core/carried.js";
import { find } from "../core/dom.js";
import { late } from "../core/late.js";
import { Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";
import { visitType } from "../core/storage.js";
import { linkTo, methodFor, samePage } from "./links.js";
import { watchForFiles } from "./picking.js";
import { firstPreview, holdsItems, kindOf, previewOf } from "./preview.js";

// Of several files, that of the profits is known by its name, such as p01_p.txt.
const PROFITS_FILE = /(?:^|[^a-z])(?:[pv]|profits?|values?)(?:\.\w+)?$/i;

const PAIRED_FILE = /\.(?:vbc|bak)$/i; // only an empty one is told by its name
const TABLE_FILE = /\.(?:[ct]sv|xlsx?|ods)$/i;

const MOST_TYPED_BYTES = 2000;
const JUST_LOADED_MS = 5000;

/**
 * What a page with fields for items adds.
 * @typedef {object} ItemFields
 * @property {boolean} hasProfits
 * @property {(typed: Imported["typed"]) => void} fill
 *
 * @typedef {(preview: Preview, isModel: boolean) => Promise<Choices | null>} Prepare gives
 *   further choices for the dialog, or null if it has put the text to use itself
 */

/**
 * For a page that includes parts/import.html. Without `fields`, items open on their own page.
 * @param {ItemFields} [fields]
 * @returns {(text: string, prepare?: Prepare) => void} opens pasted text
 */
export function setUpIntake(fields) {
  document.body.append(find("#import-parts", document, HTMLTemplateElement).content);
  /** @type {Choices} */
  const own = fields?.hasProfits ? { with_profits: "true" } : {};
  const dialog = late(async () => new (await import("./later.js")).ImportDialog(use));
  const uploads = late(() => import("./later.js"));
  // A page that is not for items may say what it takes, to a drop that it cannot use.
  const advice = document.querySelector("[data-file-advice]")?.getAttribute("data-file-advice");
  let title = "";
  const requests = new Latest(async (error) => (await dialog).refuse(error, title));

  /** @param {Imported} instance @param {boolean} withProfits */
  function use({ typed, view }, withProfits) {
    if (view && Boolean(view.profits) === withProfits) return location.assign(linkTo("./", view));
    if (withProfits === fields?.hasProfits) return fields.fill(typed);
    const items = { weights: typed.weights, capacity: typed.capacity ?? "" };
    const query = withProfits ? { profits: typed.profits ?? "", ...items } : items;
    location.assign(linkTo(samePage(), query));
  }

  /** @param {Blob} file @param {FileKind} found @param {AbortSignal} signal */
  async function openWhole(file, { kind, field, is_paired, model, refusal, settings }, signal) {
    const page = field ? samePage() : "./";
    const method = field ? methodFor(kind, settings) : {};
    // A paste with a mistake in it belongs in the field, where it can be mended.
    const text = model ?? (field && isTyped(file) && (await file.text()));
    if (field && text) return location.assign(linkTo(page, { [field]: text, ...method }));
    if (refusal) throw new ApiError(refusal, null, false);
    if (is_paired) return (await uploads).openPaired([file], signal);
    const id = await (await uploads).upload(file);
    if (id && !signal.aborted) location.assign(linkTo(page, { file: id, ...method }));
  }

  /** @param {Blob} file @param {Choices} given @param {AbortSignal} signal @param {Prepare} [prepare] */
  async function open(file, given, signal, prepare) {
    const found = await kindOf(file, signal);
    // A model with one constraint may be meant as items, but not on a page without them.
    // A short paste among items is shown first, since it would take the user off their page.
    const isShortPaste = found.field && isTyped(file);
    if (found.kind && !(fields && (found.may_be_items || isShortPaste)))
      return openWhole(file, found, signal);
    if (advice && !(await hasOwnPage(file))) throw new ApiError(advice, null, false);
    const { preview, choices } = await firstPreview(file, given, signal);
    if (preview.view) return location.assign(linkTo("./", preview.view));
    if (fillsTable(preview)) return;
    if (found.kind && !holdsItems(preview) && file instanceof File)
      return openWhole(file, found, signal);
    const more = prepare ? await prepare(preview, Boolean(found.kind)) : {};
    if (!more) return;
    const asModel = () => requests.run((later) => openWhole(file, found, later));
    (await dialog).open(file, title, preview, { ...choices, ...more }, found.kind ? asModel : null);
  }

  /** @param {File[]} files */
  function openFiles(files) {
    title = files.map(({ name }) => name).join(", ");
    requests.run(async (signal) => {
      if (files.some(({ name, size }) => !size && PAIRED_FILE.test(name))) {
        const message = _(
          "This log has no nodes. The solver may have needed none, or not have closed the file: in PySCIPOpt, call model.freeProb() first.",
        );
        throw new ApiError(message, null, false);
      }
      const kinds = files[1]
        ? await Promise.all(files.slice(0, 2).map((f) => kindOf(f, signal)))
        : [];
      if (kinds[0]?.is_paired && kinds[0].kind === kinds[1].kind) {
        if (files.length === 2) return (await uploads).openPaired(files, signal);
        throw new ApiError(advice ?? _("Open one log, or two to compare."), null, false);
      }
      if (advice && files.length > 1) throw new ApiError(advice, null, false);
      const given = { ...own };
      await open(await mainFile(files, given, signal), given, signal);
    });
  }

  /** @param {string} text @param {Prepare} [prepare] */
  function openText(text, prepare) {
    title = _("Pasted text");
    requests.run((signal) => open(new Blob([text]), own, signal, prepare));
  }

  if (carried) return openText;
  watchForFiles(openFiles);
  document.addEventListener("paste", ({ target, clipboardData }) => {
    if (target instanceof Element && target.closest("input, dialog")) return;
    const text = clipboardData?.getData("text") ?? "";
    // A spreadsheet copies a picture of its cells along with their text.
    if (clipboardData?.files.length && !text) openFiles([...clipboardData.files]);
    // Fields for items see to their own pastes.
    const isBesideField = !(fields || target instanceof HTMLTextAreaElement);
    if (isBesideField && text.trim().includes("\n") && document.querySelector("form textarea"))
      openText(text);
  });
  lostFiles.resend = async (id) => {
    if (await (await uploads).resend(id)) return true;
    // The server's page then asks for the file. Replicas that disagree must not make this a loop.
    if (visitType === "reload" && performance.now() < JUST_LOADED_MS) return false;
    location.reload();
    return new Promise(() => {});
  };

  return openText;
}

/**
 * On a page with a field for a square table, whatever is not plainly items goes there, where a
 * mistake in it can be mended.
 * @param {Preview} preview
 */
function fillsTable({ table, instance, columns }) {
  const field = [...document.querySelectorAll("textarea")].find(({ name }) => table?.titles[name]);
  const areItems = instance && (instance.capacity || columns.length) && !table?.is_square;
  if (!field || !table || areItems) return false;
  field.value = table.text;
  for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
  return true;
}

/** @param {Blob} file */
function isTyped(file) {
  return !(file instanceof File) && file.size <= MOST_TYPED_BYTES;
}

/** A table or an exported view, which opens from any page. @param {Blob} file */
async function hasOwnPage(file) {
  if (file instanceof File && TABLE_FILE.test(file.name)) return true;
  return (await file.slice(0, 64).text()).trimStart().startsWith("{");
}

/**
 * The file with the weights. What the others hold goes into `given`.
 * @param {File[]} files @param {Choices} given @param {AbortSignal} signal
 */
async function mainFile(files, given, signal) {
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
      Object.assign(given, { with_profits: "true", profits: typed });
      rest = rest.filter((file) => file !== named[0]);
    }
  }
  if (rest.length > 1) {
    const message = _(
      "Open one file, or two: the weights, and a file with nothing but the capacity. A file of profits needs a name such as p01_p.txt.",
    );
    throw new ApiError(message, null, false);
  }
  return rest[0];
}
