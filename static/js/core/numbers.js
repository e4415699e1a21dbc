/** Exact decimal strings on screen. Anything rounded carries "≈". */

import { language, wholeNumbers } from "./messages.js";

const compact = new Intl.NumberFormat(language, {
  notation: "compact",
  maximumSignificantDigits: 3,
});

/** @param {string | number | bigint} count */
export function grouped(count) {
  return wholeNumbers.format(BigInt(count));
}

/** @param {string} amount */
export function signed(amount) {
  return amount.replace("-", "−");
}

/** @param {string} number a count or an amount */
export function rounded(number) {
  const value = Number(number);
  if (Math.abs(value) < 1e15) return `≈${signed(compact.format(value))}`;
  const [digits, exponent] = value.toExponential(1).split("e+");
  return `≈${signed(digits)}·10${inScript(exponent, "⁰¹²³⁴⁵⁶⁷⁸⁹")}`;
}

/** @param {string} count @param {number} digits the most that are written out */
export function brief(count, digits) {
  return count.length <= digits ? grouped(count) : rounded(count);
}

/** The paper's name for the variable that follows `depth` fixed ones. @param {number} depth */
export function variable(depth) {
  return `x${inScript(String(depth + 1), "₀₁₂₃₄₅₆₇₈₉")}`;
}

/** @param {string} digits @param {string} script */
function inScript(digits, script) {
  return [...digits].map((digit) => script[Number(digit)]).join("");
}

/** @param {number} value @param {number} low @param {number} high */
export function clamp(value, low, high) {
  return Math.min(Math.max(value, low), high);
}

/** @param {string} bits */
export function countOnes(bits) {
  return bits.replaceAll("0", "").length;
}

/** Keeps both ends of a long path or name. @param {string} text @param {number} length */
export function elided(text, length) {
  const half = Math.floor((length - 1) / 2);
  return text.length <= length ? text : `${text.slice(0, half)}…${text.slice(-half)}`;
}
