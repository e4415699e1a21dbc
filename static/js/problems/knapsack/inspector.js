/** One subproblem of a knapsack: its bound drawn and worked out, and why it got its verdict. */

/** @import { NodeDetail, Solved } from "./types.js" */
import { fill, find, html } from "../../core/dom.js";
import { _ } from "../../core/messages.js";
import { inUnit, variable } from "../../core/numbers.js";
import { subproblemName } from "../../core/paths.js";
import { drawBound } from "./bound-figure.js";

export class KnapsackInspector {
  #host;
  #draw = () => {};

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
    new ResizeObserver(() => this.#draw()).observe(find(".bound-figure", host));
  }

  /** @param {NodeDetail} node @param {Solved} solved @param {string} [hint] */
  show(node, solved, hint = "") {
    this.#showGiven(
      node,
      solved,
      node.explanation,
      hint && html("span", { class: "subtree" }, ` ${hint}`),
    );
  }

  /** The subproblem as a question. @param {NodeDetail} node @param {Solved} solved */
  pose(node, solved) {
    this.#showGiven(
      node,
      solved,
      html("span", { class: "question" }, _("Drop it, solve it, cut it or split it?")),
    );
  }

  /** @param {NodeDetail} node @param {Solved} solved @param {(string | HTMLElement)[]} why */
  #showGiven(node, solved, ...why) {
    const host = this.#host;
    fill(find("h2", host), subproblemName(node.path)).title = node.path;
    // A path has its bits in the order of branching, and the cube in that of the input.
    const fixed = solved.items
      .map(({ position, weight }, rank) => ({ position, weight, bit: node.fixed[rank] }))
      .filter(({ weight, bit }) => bit !== "*" && Number(weight) > 0)
      .sort((a, b) => a.position - b.position)
      .map(({ position, bit }) => `${variable(position - 1)}=${bit}`)
      .join(" ");
    fill(find(".about", host), fixed).title = fixed;
    const given = _("value {value}, room {room}", {
      value: inUnit(node.value, solved.profit_unit),
      room: inUnit(node.room, solved.unit),
    });
    const sum = node.bound_sum && html("span", {}, `${_("Bound")}: ${node.bound_sum}`);
    fill(find(".bound-sum", host), html("span", { class: "muted" }, given), " ", sum);
    fill(find(".why", host), ...why);
    this.#draw = () => drawBound(find(".bound-figure", host), node, solved);
    this.#draw();
  }
}
