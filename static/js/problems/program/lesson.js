/** An integer program in a lesson: its statement, and the explorer's plane and figures of a run. */

/** @import { Problem } from "../../lessons/types.js" */
import { html } from "../../core/dom.js";
import { BoundedFigure } from "../../lessons/plain.js";
import { ProgramInspector } from "./inspector.js";

/** @type {Partial<Problem>} */
export const LESSON = {
  card: ({ statement }) => [
    html("ul", { class: "statement" }, ...(statement ?? []).map((line) => html("li", {}, line))),
  ],
  draw: (host, block) => new BoundedFigure(host, block).addParts(ProgramInspector),
  inWords: ({ statement }) =>
    (statement ?? []).map((line) => line.replaceAll(" ", "\u00a0")).join("; "),
};
