/** Paths of nodes: how they stand in a link, and how they compare in a run. */

import { _ } from "./messages.js";
import { elided } from "./numbers.js";

// The root's path is empty, and in a link an empty value means "none".
const ROOT = "root";

/** @param {string | null} path */
export function toLink(path) {
  return path === "" ? ROOT : (path ?? "");
}

/** @param {string} text */
export function fromLink(text) {
  return text === ROOT ? "" : text || null;
}

/** @param {string[]} paths */
export function listToLink(paths) {
  return paths.map(toLink).join(",");
}

/** @param {string} text */
export function listFromLink(text) {
  return text.split(",").flatMap((part) => fromLink(part) ?? []);
}

/** @param {string} path @param {number} [length] */
export function pathName(path, length = 48) {
  return path ? elided(path, length) : _("root");
}

/**
 * How far a run has come.
 * @typedef {object} Progress
 * @property {number} step
 * @property {string} path the node taken at that step
 * @property {"0" | "1"} first the child that depth first takes first
 * @property {boolean} [isDepthFirst]
 * @property {boolean} [isPending] whether that node's verdict is still hidden
 */

/** Whether depth first has taken a node by now. @param {string} path @param {Progress} now */
export function isTaken(path, now) {
  if (now.path.startsWith(path)) return !(now.isPending && path === now.path);
  const fork = [...now.path].findIndex((bit, place) => bit !== path[place]);
  return fork >= 0 && path[fork] === now.first;
}

/** @param {Progress} now */
export function decidedSteps(now) {
  return now.step - (now.isPending ? 1 : 0);
}
