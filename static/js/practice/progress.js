/** What the browser remembers of the exercises. Without storage it lasts for this page. */

import { kinds } from "../core/kinds.js";
import { Stored } from "../core/storage.js";

/** A tally under "kind/level", and a track under "kind/level/seed". See `exerciseOf` too. */
const stored = new Stored("branchcube.practice.v2");
/** Under "kind/level", a tally and its seed's track in one. It is never written. */
const firstFormat = new Stored("branchcube.practice.v1");

export const SEEDS = 1e9;

/** How a question went. */
export const FIRST_TRY = 0;
export const HELPED = 1;
export const SHOWN = 2;

/**
 * @typedef {{kind: string, level: string}} Series
 * @typedef {Series & {seed: string}} Exercise
 *
 * @typedef {object} Tally of one kind and level
 * @property {number} seed of the exercise last opened
 * @property {number} finished
 * @property {number} flawless
 *
 * @typedef {object} Work on one question. The server gives its feedback again from this.
 * @property {Record<string, string>} values what the fields hold
 * @property {Record<string, string>} tried the last answer that was graded
 * @property {number} tries
 * @property {"" | "hint" | "answer"} help the most that was given
 *
 * @typedef {object} Track of one exercise
 * @property {number} done how many of its questions lie behind
 * @property {number[]} marks for each question met so far, the most help that it took
 * @property {string} [picks] the student's choices, which the tree follows
 * @property {boolean} isOver whether it stands at its summary
 * @property {boolean} isCounted whether it is among the finished
 * @property {Record<number, Work | undefined>} work by question, on those that do not lie behind
 */

/** The parameters of a link that pose a problem of its own. @param {Record<string, string>} view */
export function posedIn(view) {
  const posing = ["file", ...kinds.flatMap(({ fields }) => fields)];
  if (view.kind !== "solve" || !posing.some((name) => view[name])) return null;
  const names = new Set([
    ...posing,
    "as_in",
    ...kinds.flatMap(({ defaults }) => Object.keys(defaults)),
  ]);
  return Object.fromEntries(
    [...names]
      .sort()
      .filter((name) => view[name])
      .map((name) => [name, view[name]]),
  );
}

/**
 * A problem that the link poses stands for a kind, its seed for a level, and its variant for a seed.
 * @param {Record<string, string>} view @returns {Exercise}
 */
export function exerciseOf(view) {
  const [posed, { kind, level, seed, variant }] = [posedIn(view), view];
  if (!posed) return { kind, level, seed };
  return { kind: String(new URLSearchParams(posed)), level: seed || "1", seed: variant || "0" };
}

/** @param {unknown} value */
function isCount(value) {
  return Number.isInteger(value) && Number(value) >= 0 && Number(value) < SEEDS;
}

/** @param {any} value */
function isTally(value) {
  return [value?.seed, value?.finished, value?.flawless].every(isCount);
}

/** @param {any} value */
function isTrack(value) {
  const { done, marks, isCounted } = Object(value);
  return (
    isCount(done) &&
    typeof isCounted === "boolean" &&
    Array.isArray(marks) &&
    marks.every((mark) => [FIRST_TRY, HELPED, SHOWN].includes(mark)) &&
    done <= marks.length
  );
}

/** @param {any} value */
function isAnswer(value) {
  return (
    value?.constructor === Object && Object.values(value).every((one) => typeof one === "string")
  );
}

/** @param {Series} series @returns {Tally} */
export function tallyOf({ kind, level }) {
  const known = [stored, firstFormat].map((store) => store.get(`${kind}/${level}`)).find(isTally);
  const { seed = 1, finished = 0, flawless = 0 } = known ?? {};
  return { seed, finished, flawless };
}

/** @param {Series} series @param {Partial<Tally>} changes */
function amendTally(series, changes) {
  stored.set(`${series.kind}/${series.level}`, { ...tallyOf(series), ...changes });
}

/** @param {Exercise} exercise */
function nameOf({ kind, level, seed }) {
  return `${kind}/${level}/${Number(seed)}`;
}

/** @param {Exercise} exercise @returns {Track} */
export function trackOf(exercise) {
  const early = firstFormat.get(`${exercise.kind}/${exercise.level}`);
  const found = [stored.get(nameOf(exercise)), early?.seed === Number(exercise.seed) && early];
  const {
    done = 0,
    marks = [],
    isCounted = false,
    isOver = isCounted,
    work,
    picks,
  } = found.find(isTrack) ?? {};
  return {
    done,
    marks,
    isOver,
    isCounted,
    work: { ...work },
    ...(typeof picks === "string" && picks && { picks }),
  };
}

/** On the question that the track has come to. @param {Track} track @returns {Work} */
export function workIn({ work, done }) {
  const { values, tried, tries, help } = Object(work[done]);
  const isSound = isAnswer(values) && isAnswer(tried) && isCount(tries);
  return isSound ? { values, tried, tries, help } : { values: {}, tried: {}, tries: 0, help: "" };
}

/** @param {Exercise} exercise @param {Track} track */
export function keep(exercise, track) {
  // An exercise that was only looked at takes no room.
  if (JSON.stringify(track) !== JSON.stringify(trackOf(exercise))) {
    stored.set(nameOf(exercise), track);
  }
}

/** @param {Exercise} exercise */
export function noteOpened(exercise) {
  amendTally(exercise, { seed: Number(exercise.seed) });
}

/** Counts an exercise once, however often its end is reached. @param {Series} series @param {Track} track */
export function counted(series, track) {
  if (track.isCounted) return track;
  const { finished, flawless } = tallyOf(series);
  const isFlawless = track.marks.every((mark) => mark === FIRST_TRY);
  amendTally(series, { finished: finished + 1, flawless: flawless + Number(isFlawless) });
  return { ...track, isCounted: true };
}

/** The first seed from this one on whose exercise is not over. @param {Series} series @param {number} from */
export function unfinishedSeed(series, from) {
  for (let seed = from; ; seed++) {
    const exercise = { ...series, seed: String(seed % SEEDS) };
    if (!trackOf(exercise).isOver) return exercise.seed;
  }
}
