/** The comparison of two settings on a knapsack. */

import { BoundedComparison } from "../../bounded/compare.js";
import { DEFAULT_PROBLEM, KNAPSACK } from "./posing.js";
import { KnapsackTree } from "./source.js";

// On more items than this, a crude bound tends to run into the step limit and shows little.
const FEW_ITEMS = 20;

/** A crude bound against a tight one, or else another order. @param {Record<string, string>} view @returns {Record<string, string>} */
function contrast({ weights, bound, order }) {
  if (bound === "ratio" || bound === "sum") return { bound: "lp" };
  if ((weights.match(/[\d.]+/g) ?? []).length <= FEW_ITEMS) return { bound: "ratio" };
  return { order: order.startsWith("best") ? "depth" : "best" };
}

new BoundedComparison({
  posing: KNAPSACK,
  defaults: DEFAULT_PROBLEM,
  settings: ["bound", "order", "branch", "offer"],
  Tree: KnapsackTree,
  contrast,
}).start();
