/** What the explorer has to know to load and to draw a view of a knapsack. */

import { BoundedTree, sceneOf } from "../../bounded/tree.js";
import { problemOf } from "./posing.js";

export class KnapsackTree extends BoundedTree {
  problem = "knapsack";
}

/** @type {import("../../explorer/load.js").Source<import("./types.js").Answers>} */
export const SOURCE = { problemOf, sceneOf };
