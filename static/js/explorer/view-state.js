/** What the explorer's link holds, and how each action changes it. */

/** @import { Problem } from "../core/types.js" */
import { listFromLink, listToLink, toLink } from "../core/paths.js";

export const DEFAULT_PROBLEM = {
  weights: "9 8 7 4 3",
  capacity: "14",
  rule: "cardinality",
  order: "depth",
  extra: "",
};

/** These name parts of one tree, so a new problem starts without them. */
export const FRESH = {
  step: "",
  node: "",
  vertex: "",
  focus: "",
  open: "",
  fold: "",
  cube: "",
  at: "",
  cubeat: "",
};

export const DEFAULTS = { ...DEFAULT_PROBLEM, ...FRESH, all: "", speed: "1", lang: "" };

/** @typedef {typeof DEFAULTS} View */
/** @typedef {Partial<View>} Change */

/** @param {Problem} view @returns {Problem} */
export function problemOf({ weights, capacity, rule, order, extra }) {
  return { weights, capacity, rule, order, extra };
}

/** Unfolds a node and all above it. @param {View} view @param {string} path @returns {Change} */
export function unfolding(view, path) {
  const opened = listFromLink(view.open);
  const isImplied = opened.some((other) => other.startsWith(path));
  const kept = isImplied ? opened : [...opened.filter((other) => !path.startsWith(other)), path];
  const folded = listFromLink(view.fold).filter((other) => !path.startsWith(other));
  return { open: listToLink(kept), fold: listToLink(folded) };
}

/** @param {View} view @param {string} path @returns {Change} */
export function folding(view, path) {
  const folded = listFromLink(view.fold).filter((other) => other !== path);
  return { fold: listToLink([...folded, path]) };
}

/** @param {string | null} path @returns {Change} */
export function selecting(path) {
  return { node: toLink(path), vertex: "", cube: "" };
}

/** Selects a node wherever it is, unfolding the way to it. @param {View} view @param {string} path @returns {Change} */
export function goingTo(view, path) {
  return {
    ...selecting(path),
    ...(path ? unfolding(view, path.slice(0, -1)) : {}),
    ...(path.startsWith(view.focus) ? {} : { focus: "", at: "" }),
  };
}
