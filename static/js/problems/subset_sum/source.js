/** What the explorer has to know to load a view of subset sum. */

/** @import { Drawing, MethodState, NodeDetail, Solved } from "../../answers.js" */
import { ask } from "../../core/api.js";
import { cubeProblem, DRAWN_ITEMS } from "./cube/panel.js";
import { problemOf } from "./posing.js";
import { sceneOf } from "./tree.js";

/** @typedef {{solved: Solved, drawing: Drawing, node: NodeDetail, step: MethodState}} Answers */
/** @typedef {import("../../explorer/load.js").Loaded<Answers>} Loaded */

/** @type {import("../../explorer/load.js").Source<Answers>} */
export const SOURCE = {
  problemOf,
  sceneOf,
  askAlong: (view, problem, solved, signal) =>
    solved.items.length <= DRAWN_ITEMS &&
    ask("cube", { ...cubeProblem(problem, view.lift), path: "" }, signal),
};
