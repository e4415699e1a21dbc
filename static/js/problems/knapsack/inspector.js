/** One subproblem of a knapsack: what it takes and leaves, its bound, and why it got its verdict. */

/** @import { NodeDetail, Solved } from "./types.js" */
import { fill, find, html } from "../../core/dom.js";
import { _ } from "../../core/messages.js";
import { inUnit, variable } from "../../core/numbers.js";
import { term } from "../../core/term.js";
import { NodeInspector } from "../../panels/inspector.js";

export class KnapsackInspector extends NodeInspector {
  /** @param {NodeDetail} node @param {Solved} solved */
  showGiven(node, solved) {
    /** @param {string} bit */
    const named = (bit) =>
      solved.items
        .filter(({ weight }, rank) => node.fixed[rank] === bit && Number(weight) > 0)
        .map(({ position }) => variable(position - 1))
        .join(", ");
    const [packed, out] = [named("1"), named("0")];
    const fixed = [
      packed && _("packs {items}", { items: packed }),
      out && _("leaves out {items}", { items: out }),
    ];
    this.showHeading(node.path, fixed.filter(Boolean).join("; "));
    const given = _("value {value}, room {room}", {
      value: inUnit(node.value, solved.profit_unit),
      room: inUnit(node.room, solved.unit),
    });
    const sum =
      node.bound_sum &&
      this.question !== "bound" &&
      html("span", {}, term("bound", _("Bound")), `: ${node.bound_sum}`);
    fill(
      find(".bound-sum", this.host),
      html("span", { class: "muted" }, term("room", given)),
      " ",
      sum,
    );
  }
}
