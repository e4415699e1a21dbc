/** What the explorer has to know to load and to draw a view of a knapsack. */

import { BoundedTree, sceneOf } from "../../bounded/tree.js";
import { ask } from "../../core/api.js";
import { problemOf } from "./posing.js";

export class KnapsackTree extends BoundedTree {
  problem = "knapsack";
}

/**
 * @param {Record<string, string>} view @param {Record<string, string>} problem
 * @param {{playable: string}} solved @param {AbortSignal} signal
 */
export function askCube({ step, hide, node, focus }, problem, { playable }, signal) {
  const moment = { step: playable === "0" ? "" : step, pending: Boolean(hide), node, focus };
  return ask("subcubes", { ...problem, ...moment }, signal);
}

/** @type {import("../../explorer/load.js").Source<import("./types.js").Answers>} */
export const SOURCE = { problemOf, sceneOf, askAlong: askCube };
