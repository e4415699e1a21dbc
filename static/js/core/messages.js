/** The scripts' side of the message catalogue, which the server puts in every page. */

import { reworded } from "./notation.js";

/** @type {Record<string, string | Record<string, string>>} */
const catalogue = JSON.parse(document.getElementById("catalogue")?.textContent || "{}");

export const language = document.documentElement.lang || "en";
const plurals = new Intl.PluralRules(language);
export const wholeNumbers = new Intl.NumberFormat(language);

/** The decimal mark is the point in every language, as in the exact amounts beside it. @param {Intl.NumberFormatOptions} options */
export function numberFormat(options) {
  const local = new Intl.NumberFormat(language, options);
  /** @param {number} value */
  const format = (value) =>
    local
      .formatToParts(value)
      .map((part) => (part.type === "decimal" ? "." : part.value))
      .join("");
  return { format };
}

/** @typedef {Record<string, string | number>} Fields */

/** @param {string} text @param {Fields} fields */
function fill(text, fields) {
  return reworded(text).replace(/\{(\w+)\}/g, (_match, name) => String(fields[name]));
}

/** @param {string} message @param {Fields} [fields] */
export function _(message, fields = {}) {
  const entry = catalogue[message];
  return fill((typeof entry === "string" && entry) || message, fields);
}

/**
 * @param {string} singular
 * @param {string} plural
 * @param {number | string | bigint} count which the message may use as {count}
 * @param {Fields} [fields]
 */
export function ngettext(singular, plural, count, fields = {}) {
  const exact = BigInt(count);
  // Plural rules look at the last digits only, and those are what a float would lose.
  const last = Number(exact < 1000n ? exact : 1000n + (exact % 1000n));
  // A count shown rounded, as in "≈5.3bn", agrees as a round number does.
  const small = String(fields.count).startsWith("≈") ? 1000 : last;
  const entry = catalogue[singular];
  const translated = typeof entry === "object" && entry[plurals.select(small)];
  const text = translated || (small === 1 ? singular : plural);
  return fill(text, { count: wholeNumbers.format(exact), ...fields });
}
