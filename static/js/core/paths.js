/**
 * Paths of nodes: how they stand in a link, and how they compare in a run. A path is its arcs' keys
 * in a row: bits in a binary tree, and otherwise each child's rank with a dot, as in "2.0.14.".
 */

import { _ } from "./messages.js";
import { elided } from "./numbers.js";

// The root's path is empty, and in a link an empty value means "none".
const ROOT = "root";

/** @param {string} path @returns {string[]} */
export function keysOf(path) {
  return path.endsWith(".") ? (path.match(/\d+\./g) ?? []) : [...path];
}

/** @param {string} path */
export function depthOf(path) {
  return keysOf(path).length;
}

/** The root is its own parent. @param {string} path */
export function parentOf(path) {
  return keysOf(path).slice(0, -1).join("");
}

/** A child's place among its siblings, from the left. @param {string} key */
export function rankOf(key) {
  return key.endsWith(".") ? Number.parseInt(key, 10) : 1 - Number(key);
}

/** @param {number} rank @param {boolean} isBinary */
export function keyOf(rank, isBinary) {
  return isBinary ? String(1 - rank) : `${rank}.`;
}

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

/** The tree on the screen says here what it calls a node, where nodes have numbers. */
export const onScreen = { numberOf: (/** @type {string} */ _path) => "" };

/** @param {string} path @param {number} [length] */
export function nodeName(path, length) {
  return onScreen.numberOf(path) || pathName(path, length);
}

/** @param {string} path @param {string} [unnumbered] what to call it if it has no number */
export function subproblemName(path, unnumbered = path) {
  const number = onScreen.numberOf(path);
  if (number) return _("Node {number}", { number });
  return path ? _("Subproblem {path}", { path: elided(unnumbered, 21) }) : _("The whole problem");
}

/**
 * How far a run has come.
 * @typedef {object} Progress
 * @property {number} step
 * @property {string} path the node taken at that step
 * @property {string} first the key of the child that depth first takes first: the leftmost, or else
 *   it goes from the right
 * @property {boolean} [isDepthFirst]
 * @property {boolean} [isPending] whether that node's verdict is still hidden
 */

/** Whether depth first has taken a node by now. @param {string} path @param {Progress} now */
export function isTaken(path, now) {
  if (now.path.startsWith(path)) return !(now.isPending && path === now.path);
  const [own, current] = [keysOf(path), keysOf(now.path)];
  const fork = current.findIndex((key, place) => key !== own[place]);
  return fork >= 0 && comesBefore(rankOf(own[fork]), rankOf(current[fork]), now);
}

/** Whether depth first takes one child before its sibling. @param {number} rank @param {number} other @param {Progress} now */
export function comesBefore(rank, other, now) {
  return rankOf(now.first) ? rank > other : rank < other;
}

/** @param {Progress} now */
export function decidedSteps(now) {
  return now.step - (now.isPending ? 1 : 0);
}
