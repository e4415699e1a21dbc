/** What the explorer has to know to load and to draw a view of an integer program. */

import { BoundedTree, sceneOf } from "../../bounded/tree.js";
import { problemOf } from "./posing.js";

export class ProgramTree extends BoundedTree {
  problem = "program";
}

/** @type {import("../../explorer/load.js").Source<import("./types.js").Answers>} */
export const SOURCE = { problemOf, sceneOf };
