/** One subproblem of an integer program: what it asks, its LP optimum, and why it got its verdict. */

/** @import { NodeDetail } from "./types.js" */
import { fill, find, html } from "../../core/dom.js";
import { _, ngettext } from "../../core/messages.js";
import { subproblemName } from "../../core/paths.js";

const NAMED_VALUES = 4;
const MOST_LIMITS = 6;

export class ProgramInspector {
  #host;

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {NodeDetail} node @param {string} [hint] */
  show(node, hint = "") {
    this.#showGiven(node, node.explanation, hint && html("span", { class: "subtree" }, ` ${hint}`));
  }

  /** The subproblem as a question. @param {NodeDetail} node */
  pose(node) {
    this.#showGiven(
      node,
      html("span", { class: "question" }, _("Drop it, solve it, cut it or split it?")),
    );
  }

  /** @param {NodeDetail} node @param {(string | HTMLElement)[]} why */
  #showGiven(node, ...why) {
    const { path, limits } = node;
    fill(find("h2", this.#host), subproblemName(path)).title = path;
    const named = [...limits.slice(0, MOST_LIMITS), ...(limits.length > MOST_LIMITS ? ["…"] : [])];
    fill(find(".about", this.#host), named.join(", ")).title = limits.join(", ");
    find(".relaxation", this.#host).textContent = relaxationOf(node);
    fill(find(".why", this.#host), ...why);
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
