/** Asks the server how it reads a file. */

/** @import { Query } from "../core/api.js" */
import { address, reach } from "../core/api.js";

/**
 * @typedef {object} Imported
 * @property {string[]} weights
 * @property {string[] | null} profits
 * @property {(string | null)[]} names
 * @property {string | null} capacity
 * @property {{prefix: string, suffix: string}} unit
 * @property {{prefix: string, suffix: string} | null} profit_unit
 * @property {{weights: string, profits: string | null, capacity: string | null}} typed
 * @property {Record<string, string> | null} view
 */

/** @typedef {Record<string, string>} Choices */

/**
 * @typedef {object} Preview
 * @property {Imported | null} instance
 * @property {{detail: string, field: string | null} | null} fault
 * @property {{label: string, sample: string, choices: Choices, model: string | null}[]} readings
 * @property {string[]} notices
 * @property {string} layout
 * @property {string[]} titles
 * @property {number} number
 * @property {string | null} encoding
 * @property {string[]} encodings
 * @property {string | null} decimal
 * @property {string[]} columns
 * @property {number | null} column
 * @property {number | null} names
 * @property {number | null} profit_column
 * @property {string | null} first
 * @property {string | null} lone
 * @property {Record<string, string> | null} view
 * @property {{text: string, is_square: boolean, titles: Record<string, string>} | null} table
 */

/**
 * @typedef {object} FileKind
 * @property {string | null} kind
 * @property {string | null} field which can hold such a file's text
 * @property {boolean} is_paired
 * @property {string | null} model
 * @property {string | null} refusal
 * @property {boolean} may_be_items
 * @property {Record<string, string> | null} settings which suit it, if the user has chosen none
 */

/**
 * @typedef {object} Stated
 * @property {string | null} capacity
 * @property {string[]} amounts
 * @property {(string | null)[]} names
 * @property {string[] | null} profits
 */

// One byte past the server's limit gets its refusal, without a film being uploaded first.
const ENOUGH_BYTES = 5 * 2 ** 20 + 1;
const HEAD_BYTES = 2 ** 18;

/** @param {string} route @param {Query} query @param {Blob} body @param {AbortSignal} [signal] */
function post(route, query, body, signal) {
  const options = { method: "POST", body: body.slice(0, ENOUGH_BYTES), signal };
  return reach(address(route, query), options, (reply) => reply.json());
}

/** @param {Blob} file @param {AbortSignal} [signal] @returns {Promise<FileKind>} */
export function kindOf(file, signal) {
  return post("files/kind", { size: file.size }, file.slice(0, HEAD_BYTES), signal);
}

/** @param {Blob} file @param {Choices} choices @param {AbortSignal} signal @returns {Promise<Preview>} */
export function previewOf(file, choices, signal) {
  const set = Object.fromEntries(Object.entries(choices).filter(([, value]) => value));
  return post("import/preview", set, file, signal);
}

/**
 * Reads it with profits on a page that has them, and elsewhere if they differ from its weights.
 * @param {Blob} file @param {Choices} given @param {AbortSignal} signal
 */
export async function firstPreview(file, given, signal) {
  const preview = await previewOf(file, given, signal);
  const { instance, readings, notices } = preview;
  const mayDiffer = profitsDiffer(instance) || readings.length || notices.length;
  if (given.with_profits || !mayDiffer) return { preview, choices: given };
  const choices = { ...given, with_profits: "true" };
  const other = await previewOf(file, choices, signal);
  return profitsDiffer(other.instance) ? { preview: other, choices } : { preview, choices: given };
}

/** Of a model: the choice of a column is no reading of it. @param {Preview} preview */
export function holdsItems({ instance, readings }) {
  return Boolean(instance) || readings.some(({ choices }) => "decimal" in choices);
}

/** @param {Imported | null} instance */
export function profitsDiffer(instance) {
  if (!instance?.profits) return false;
  return String(instance.profits) !== String(instance.weights) || Boolean(instance.view?.profits);
}

/** @param {string} weights as typed @param {AbortSignal} signal @returns {Promise<Stated>} */
export function statedIn(weights, signal) {
  return post("import/capacity", {}, new Blob([weights]), signal);
}
