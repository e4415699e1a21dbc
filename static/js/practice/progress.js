/** What the browser remembers of each kind and level. Without storage it lasts for this page. */

import { Stored } from "../core/storage.js";

const stored = new Stored("branchcube.practice.v1");

/** How a question went. */
export const FIRST_TRY = 0;
export const HELPED = 1;
export const SHOWN = 2;

/**
 * @typedef {object} Track
 * @property {number} seed of the exercise last opened
 * @property {number} done how many of its questions lie behind
 * @property {number[]} marks for each question met so far, the most help that it took
 * @property {boolean} isCounted whether that exercise is among the finished
 * @property {number} finished
 * @property {number} flawless
 */

/** @param {unknown} value @returns {value is Track} */
function isTrack(value) {
  const { seed, done, marks, isCounted, finished, flawless } = Object(value);
  return (
    [seed, done, finished, flawless].every((n) => Number.isInteger(n) && n >= 0 && n < 1e9) &&
    typeof isCounted === "boolean" &&
    Array.isArray(marks) &&
    marks.every((mark) => [FIRST_TRY, HELPED, SHOWN].includes(mark)) &&
    done <= marks.length
  );
}

/** @param {string} kind @param {string} level @returns {Track} */
export function trackOf(kind, level) {
  const track = stored.get(`${kind}/${level}`);
  return isTrack(track) ? track : { ...fresh(1), finished: 0, flawless: 0 };
}

/** The part of a track that starts an exercise. @param {number} seed */
export function fresh(seed) {
  return { seed, done: 0, marks: [], isCounted: false };
}

/** @param {string} kind @param {string} level @param {Track} track */
export function keep(kind, level, track) {
  stored.set(`${kind}/${level}`, track);
}
