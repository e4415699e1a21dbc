/** The parts of a figure that any run which cuts by bounds has. */

/** @import { BoundedTree } from "../bounded/tree.js" */
/** @import { Answers } from "../bounded/types.js" */
/** @import { RunFigure } from "./run.js" */
import { ClosingPlot } from "../bounded/closing.js";
import { ask } from "../core/api.js";
import { decidedSteps } from "../core/paths.js";
import { addPart } from "./parts.js";

/**
 * @template {Answers} A
 * @param {RunFigure<A>} figure @param {new (host: HTMLElement, label: string) => BoundedTree} Tree
 */
export function addRunParts(figure, Tree) {
  if (figure.has("tree"))
    figure.addTree(Tree, (tree, { drawing, solved, now, method }, common) => {
      tree.show({ ...common, drawing, solved, now, record: method?.record_path });
      return method?.record_label;
    });
  if (figure.has("player")) figure.addPlayer();
  if (figure.has("closing")) addClosing(figure);
}

/** @template {Answers} A @param {RunFigure<A>} figure */
function addClosing(figure) {
  const plot = new ClosingPlot(addPart(figure.host, "closing"));
  plot.onStep = (step) => {
    figure.player?.pause();
    figure.player?.onStep(BigInt(step));
  };
  figure.painters.push(async ({ problem, solved, now }, signal) =>
    plot.show(await ask("closing", problem, signal), solved, now && decidedSteps(now)),
  );
}
