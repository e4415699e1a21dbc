/** What the explorer has to know to load and to draw a view of an integer program. */

import { BoundedTree, sceneOf } from "../../bounded/tree.js";
import { ask } from "../../core/api.js";
import { problemOf } from "./posing.js";

export class ProgramTree extends BoundedTree {
  problem = "program";
}

/**
 * Null unless the model has two variables.
 * @param {Record<string, string>} view @param {Record<string, string>} problem
 * @param {import("./types.js").Solved} solved @param {AbortSignal} signal
 */
export function askPlane({ step, hide, node, focus }, problem, { playable, variables }, signal) {
  const moment = { step: playable === "0" ? "" : step, pending: Boolean(hide), node, focus };
  return variables === 2 ? ask("plane", { ...problem, ...moment }, signal) : null;
}

/** @type {import("../../explorer/load.js").Source<import("./types.js").Answers>} */
export const SOURCE = { problemOf, sceneOf, askAlong: askPlane };
