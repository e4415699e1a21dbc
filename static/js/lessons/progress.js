/** How far each lesson has come. It lives in this browser only. */

import { assign, fill, find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { Stored } from "../core/storage.js";

const stored = new Stored("branchcube.lessons.v2");
/** Its replies have no keys. It is read until a lesson has an entry above, and never written. */
const firstFormat = new Stored("branchcube.lessons.v1");

/** @typedef {{answer: string | null, misses: number}} Reply the answer is null where it was shown */
/** @typedef {Reply & {key: string}} Kept with the key that its question had then */

/** @param {any} reply */
function isReply(reply) {
  return (
    Number.isInteger(reply?.misses) && (reply.answer === null || typeof reply.answer === "string")
  );
}

/** @param {Stored} store @param {string} name @returns {any[] | null} */
function repliesIn(store, name) {
  const replies = store.get(name)?.replies;
  return Array.isArray(replies) ? replies.filter(isReply) : null;
}

/** @param {string} name @returns {Kept[]} */
function kept(name) {
  return repliesIn(stored, name)?.filter(({ key }) => typeof key === "string") ?? [];
}

/** @param {string} name @returns {Reply[]} */
function unkeyed(name) {
  return repliesIn(stored, name) ? [] : (repliesIn(firstFormat, name) ?? []);
}

/**
 * Which marks two keys share: the question's words, how its answer is computed, and the answer.
 * @param {string} key @param {string} other
 */
function shared(key, other) {
  const marks = other.split("-");
  const [wording, recipe, outcome] = key.split("-").map((mark, place) => mark === marks[place]);
  return { wording, recipe, outcome };
}

/** Whether a reply is to other numbers than the question has now. @param {Kept} reply @param {string} key */
export function isOutdated(reply, key) {
  return !shared(key, reply.key).outcome;
}

/** Each question's reply, if any. The likest pairs go first. @param {string} name @param {string[]} keys */
export function repliesTo(name, keys) {
  const left = new Set(kept(name));
  const pairs = [...left].flatMap((reply) =>
    keys.flatMap((key, place) => {
      const { wording, recipe, outcome } = shared(key, reply.key);
      const likeness = 4 * Number(wording) + 3 * Number(recipe) + 2 * Number(outcome);
      // Two questions may have the same answer by chance.
      return wording || recipe ? [{ reply, place, likeness }] : [];
    }),
  );
  /** @type {(Kept | undefined)[]} */
  const replies = keys.map(() => undefined);
  for (const { reply, place } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (!replies[place] && left.delete(reply)) replies[place] = reply;
  }
  return replies;
}

/** A reply whose question is gone stays, in case it comes back. @param {string} name @param {Kept} reply */
export function keep(name, reply) {
  stored.set(name, { replies: [...kept(name), reply] });
}

/** @param {string} name */
export function forget(name) {
  stored.set(name, { replies: [] });
}

/** Moves a lesson out of the first format. @param {string} name @param {(answers: string) => Promise<{keys: string[]}>} findKeys */
export async function migrate(name, findKeys) {
  const replies = unkeyed(name);
  if (!replies.length) return;
  const { keys } = await findKeys(replies.map(({ answer }) => answer ?? "").join("\n"));
  stored.set(name, { replies: replies.map((reply, turn) => ({ ...reply, key: keys[turn] })) });
}

/** @param {HTMLElement} element */
export function keysOf(element) {
  return element.dataset.keys?.match(/\S+/g) ?? [];
}

/** Fills in the progress of every lesson that the page lists. */
export function showStandings() {
  for (const element of document.querySelectorAll("li[data-lesson]")) {
    const entry = /** @type {HTMLElement} */ (element);
    const name = entry.dataset.lesson ?? "";
    const early = unkeyed(name);
    const replies = repliesTo(name, keysOf(entry)).map((reply, place) => reply ?? early[place]);
    const [done, total] = [replies.filter(Boolean).length, replies.length];
    assign(entry, { "data-finished": total && done === total ? "" : null });
    const dots = replies.map((reply) => html("i", { class: reply ? "done" : null }));
    const text = done === total ? _("Finished") : _("Answered: {done} of {total}", { done, total });
    fill(
      find(".standing", entry),
      html("span", { class: "dots" }, ...dots),
      total > 0 && html("span", {}, text),
    );
  }
}
