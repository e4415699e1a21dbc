/** The comparison of two settings on a knapsack. */

import { BoundedComparison } from "../../bounded/compare.js";
import { DEFAULT_PROBLEM, KNAPSACK } from "./posing.js";
import { KnapsackTree } from "./source.js";

new BoundedComparison({
  posing: KNAPSACK,
  defaults: DEFAULT_PROBLEM,
  settings: ["bound", "order", "branch", "offer"],
  Tree: KnapsackTree,
  // A loose bound against a tight one. All free profits would too often run into the step limit.
  contrast: ({ bound }) => ({ bound: bound === "lp" || bound === "floor" ? "ratio" : "lp" }),
}).start();
