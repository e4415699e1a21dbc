/** The comparison of two settings on an integer program. */

import { BoundedComparison } from "../../bounded/compare.js";
import { DEFAULT_PROBLEM, PROGRAM, problemOf } from "./posing.js";
import { ProgramTree } from "./source.js";

// This page cannot stop a run, so none is let go on for long.
const STEPS = "20000";

new BoundedComparison({
  posing: { ...PROGRAM, problemOf: (view) => problemOf({ ...view, stop: view.stop || STEPS }) },
  defaults: DEFAULT_PROBLEM,
  settings: ["branch", "order", "bound"],
  Tree: ProgramTree,
  contrast: ({ branch }) => ({ branch: branch === "last" ? "first" : "last" }),
  mayDiverge: true,
}).start();
