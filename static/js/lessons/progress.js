/** How far each lesson has come. It lives in this browser only. */

import { assign, fill, find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { Stored } from "../core/storage.js";

const stored = new Stored("branchcube.lessons.v1");

/** @typedef {{answer: string | null, misses: number}} Reply the answer is null where it was shown */

/** @param {any} reply */
function isReply(reply) {
  return (
    Number.isInteger(reply?.misses) && (reply.answer === null || typeof reply.answer === "string")
  );
}

/** None if the lesson has changed since. @param {string} name @param {string} revision @returns {Reply[]} */
export function repliesTo(name, revision) {
  const entry = stored.get(name);
  const isSound = Array.isArray(entry?.replies) && entry.replies.every(isReply);
  return isSound && entry.revision === revision ? entry.replies : [];
}

/** @param {string} name @param {string} revision @param {Reply[]} replies */
export function keep(name, revision, replies) {
  stored.set(name, { revision, replies });
}

/** Fills in the progress of every lesson that the page lists. */
export function showStandings() {
  for (const entry of document.querySelectorAll("li[data-lesson]")) {
    const { lesson = "", revision = "", questions } = /** @type {HTMLElement} */ (entry).dataset;
    const total = Number(questions);
    const done = Math.min(repliesTo(lesson, revision).length, total);
    assign(entry, { "data-finished": total && done === total ? "" : null });
    const dots = Array.from({ length: total }, (_none, place) =>
      html("i", { class: place < done ? "done" : null }),
    );
    const text = done === total ? _("Finished") : _("Answered: {done} of {total}", { done, total });
    fill(
      find(".standing", entry),
      html("span", { class: "dots" }, ...dots),
      total > 0 && html("span", {}, text),
    );
  }
}
