/** What the explorer and the comparison of logs share: the link, the form and the tree. */

/** @import { Solved } from "./types.js" */
import { BoundedTree } from "../../bounded/tree.js";
import { assign, find } from "../../core/dom.js";
import { _ } from "../../core/messages.js";
import { ProblemForm } from "../form.js";

export const DEFAULTS = { file: "", name: "", sense: "", axis: "" };

export const problemOf = (/** @type {Record<string, string>} */ { file, sense }) => ({
  file,
  sense,
});

class LogForm extends ProblemForm {
  /** @param {Solved} solved */
  showRead({ inferred_sense, why_sense }) {
    const select = assign(find("#sense", document, HTMLSelectElement), { title: why_sense });
    const isMin = inferred_sense === "min";
    select.options[0].textContent = isMin ? _("Minimise (inferred)") : _("Maximise (inferred)");
  }
}

export const posing = { name: "log", Form: LogForm, given: ["file"], problemOf };

export class LogTree extends BoundedTree {
  problem = "log";
}
