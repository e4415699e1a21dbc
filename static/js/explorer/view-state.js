/** What the explorer's link holds, and how each action changes it. */

import { unnamedFigure } from "../core/kinds.js";
import { parentOf, toLink } from "../core/paths.js";
import { unfolding } from "../tree/folds.js";

/** These name parts of one tree, so a new problem starts without them. */
export const FRESH = {
  step: "",
  hide: "",
  node: "",
  vertex: "",
  focus: "",
  open: "",
  fold: "",
  all: "",
  cube: "",
  at: "",
  cubeat: "",
  leavesat: "",
  second: "",
};

/** A problem adds its own parameters. */
export const DEFAULTS = {
  ...FRESH,
  figure: unnamedFigure({}),
  lift: "",
  shape: "",
  full: "",
  tab: "",
  present: "",
  ask: "",
  embed: "",
  speed: "1",
  lang: "",
};

/** @typedef {typeof DEFAULTS & Record<string, string>} View */
/** @typedef {Record<string, string>} Change */

/** @param {string | null} path @returns {Change} */
export function selecting(path) {
  return { node: toLink(path), vertex: "", cube: "", second: "" };
}

/** Selects a node wherever it is, unfolding the way to it. @param {View} view @param {string} path @returns {Change} */
export function goingTo(view, path) {
  return {
    ...selecting(path),
    ...(path ? unfolding(view, parentOf(path)) : {}),
    ...(path.startsWith(view.focus) ? {} : { focus: "", at: "" }),
  };
}

/**
 * Moves to a step. With "Ask the class", forward takes two clicks: the question, then the answer.
 * @param {View} view @param {bigint | null} step @param {string} [gesture] @returns {Change}
 */
export function stepping(view, step, gesture) {
  const isForward = gesture === "forward";
  if (isForward && view.hide) return { hide: "" };
  const isNew = step !== null && String(step) !== view.step;
  // Each question brings the camera back to its node.
  if (isForward && isNew && view.ask) return { step: String(step), hide: "1", at: "" };
  return { step: String(step ?? ""), hide: "" };
}
