/** Asks the server how it reads a file. */

import { address, reach } from "../core/api.js";

/**
 * @typedef {object} Imported
 * @property {string[]} weights
 * @property {(string | null)[]} names
 * @property {string | null} capacity
 * @property {{prefix: string, suffix: string}} unit
 * @property {{weights: string, capacity: string | null}} typed
 * @property {Record<string, string> | null} view
 */

/** @typedef {Record<string, string>} Choices */

/**
 * @typedef {object} Preview
 * @property {Imported | null} instance
 * @property {{detail: string, field: string | null} | null} fault
 * @property {{label: string, sample: string, choices: Choices}[]} readings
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
 * @property {string | null} lone
 */

// One byte past the server's limit gets its refusal, without a film being uploaded first.
const ENOUGH_BYTES = 5 * 2 ** 20 + 1;

/** @param {Blob} file @param {Choices} choices @param {AbortSignal} signal @returns {Promise<Preview>} */
export function previewOf(file, choices, signal) {
  const set = Object.fromEntries(Object.entries(choices).filter(([, value]) => value));
  const options = { method: "POST", body: file.slice(0, ENOUGH_BYTES), signal };
  return reach(address("import/preview", set), options, (reply) => reply.json());
}

/** @param {string} weights as typed @param {AbortSignal} signal @returns {Promise<string | null>} */
export async function capacityIn(weights, signal) {
  const options = { method: "POST", body: new Blob([weights]).slice(0, ENOUGH_BYTES), signal };
  return (await reach(address("import/capacity", {}), options, (reply) => reply.json())).capacity;
}
