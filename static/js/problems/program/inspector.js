/** One subproblem of an integer program: what it asks, its LP optimum, and why it got its verdict. */

/** @import { NodeDetail } from "./types.js" */
import { find } from "../../core/dom.js";
import { _, ngettext } from "../../core/messages.js";
import { NodeInspector } from "../../panels/inspector.js";

const NAMED_VALUES = 4;
const MOST_LIMITS = 6;

export class ProgramInspector extends NodeInspector {
  /** @param {NodeDetail} node */
  showGiven(node) {
    const { path, limits } = node;
    const named = [...limits.slice(0, MOST_LIMITS), ...(limits.length > MOST_LIMITS ? ["…"] : [])];
    this.showHeading(path, named.join(", "));
    find(".about", this.host).title = limits.join(", ");
    // That it has no solution is the verdict itself.
    const isSecret = this.question === "bound" || (this.question && node.relaxation === null);
    find(".relaxation", this.host).textContent = isSecret ? "" : relaxationOf(node);
  }
}

/** @param {NodeDetail} node */
function relaxationOf({ relaxation: value, point, fractional }) {
  if (value === null) return _("The relaxation has no solution.");
  if (point.length > NAMED_VALUES) {
    return ngettext(
      "LP value {value}, with {count} fractional variable",
      "LP value {value}, with {count} fractional variables",
      fractional ?? 0,
      { value },
    );
  }
  const at = [...point]
    .sort((a, b) => a.index - b.index)
    .map(({ name, label }) =>
      label.startsWith("≈") ? `${name} ≈ ${label.slice(1)}` : `${name} = ${label}`,
    );
  return _("LP value {value} at {point}", { value, point: at.join(", ") });
}
