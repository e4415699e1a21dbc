/** "Ask the class": which question a link puts, and what the page may show meanwhile. */

/** @import { View } from "./view-state.js" */
import { ask } from "../core/api.js";
import { pageKind } from "../core/kinds.js";
import { _ } from "../core/messages.js";
import { fromLink } from "../core/paths.js";
import { selecting } from "./view-state.js";

/** @typedef {"" | "verdict" | "bound" | "next"} Question */

/** Whether a node on the list has a bound to show, and so to ask for. */
export function hasBounds() {
  return pageKind.words.waiting.inside.includes("{bound}");
}

/** What the class is asked at each step. @param {Record<string, string>} view @returns {Question} */
export function questionOf({ ask, hide }) {
  if (ask === "next" || (ask === "bound" && hasBounds())) return ask;
  return ask || hide ? "verdict" : "";
}

/** The question in force, which takes a step on show. @param {Record<string, string>} view @returns {Question} */
export function questionNow(view) {
  return view.step ? questionOf(view) : "";
}

/** Whether all that comes after the step on show is kept back. @param {Record<string, string>} view */
export function isAsking(view) {
  return Boolean(questionNow(view));
}

/**
 * The view to draw. It selects no node that is still to come, and while the next node is asked for,
 * it is the step before. A step that took nothing off the list has no such question.
 * @param {View} view @param {Record<string, string>} problem @param {AbortSignal} signal
 * @returns {Promise<View>}
 */
export async function keptBack(view, problem, signal) {
  if (!isAsking(view) || !/^\d+$/.test(view.step)) return view;
  const path = view.hide ? null : fromLink(view.node);
  const node = path !== null && (await ask("node", { ...problem, path, recount: false }, signal));
  const isPast = node && node.step !== null && BigInt(node.step) <= BigInt(view.step);
  const safe = { ...view, ...(isPast ? { vertex: "" } : selecting(null)) };
  if (!view.hide || questionOf(view) !== "next") return safe;
  const step = String(BigInt(view.step) - 1n);
  const [now, before] = await Promise.all([
    ask("step", { ...problem, step: view.step }, signal),
    step !== "0" && ask("step", { ...problem, step }, signal),
  ]);
  const isChoice = before && before.waiting[0]?.path === now.node.path;
  return { ...safe, hide: "", step: isChoice ? step : view.step };
}

/** The settings that the answer follows from, as the form words them. @param {Question} question */
export function ruleOf(question) {
  const chosen = document.querySelector("#problem .chosen")?.textContent ?? "";
  const name = question === "next" ? "order" : question;
  const option = document.querySelector(`#problem [name=${name}] :checked`);
  if (option) return `${option.textContent}: ${option.getAttribute("data-help")}`;
  // A problem with one bound has no setting for it, and says it in its description.
  return (question === "bound" && document.querySelector("#problem-about")?.textContent) || chosen;
}

/** @param {Question} question @returns {string} empty for the verdict, which an inspector words */
export function wordingOf(question) {
  if (question === "next") return _("Which node is taken next?");
  return question === "bound" ? _("What is its bound?") : "";
}
