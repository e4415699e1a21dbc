/** The answer to a knapsack, in a line. */

/** @import { Solved } from "./types.js" */
import { ANSWER_ROOM, showAnswer } from "../../bounded/answer.js";
import { find } from "../../core/dom.js";
import { _, ngettext } from "../../core/messages.js";
import { inUnit, shortened, variable } from "../../core/numbers.js";

/**
 * "90 from x₁, x₃"; or, where that has no room, a count and the items apart.
 * @param {Solved} solved @returns {[string, string[]?]}
 */
function loadOf({ optimum, record, chosen, items, unit, profit_unit }) {
  const value = inUnit(optimum ?? record ?? "", profit_unit);
  if (!chosen) return [_("none yet")];
  if (!chosen.length) return [_("{value}, the empty set", { value })];
  const load = items
    .filter(({ position }) => chosen.includes(position))
    .sort((a, b) => a.position - b.position);
  const signs = load.map(({ position }) => variable(position - 1));
  const whole = [load.map(({ name }, rank) => name ?? signs[rank]), signs]
    .map((list) => _("{value} from {items}", { value, items: list.join(", ") }))
    .find((text) => text.length <= ANSWER_ROOM);
  if (whole) return [whole];
  return [
    ngettext("{value} from {count} item", "{value} from {count} items", load.length, { value }),
    load.map(
      ({ name, profit, weight }, rank) =>
        `${signs[rank]}${name ? ` ${name}` : ""} · ${inUnit(profit, profit_unit)}/${inUnit(weight, unit)}`,
    ),
  ];
}

/** @param {Solved} solved */
function lead({ optimum, bound_label, capacity, unit }) {
  if (optimum === null)
    return _("Best so far; the optimum is at most {bound}", { bound: bound_label ?? "–" });
  if (capacity.length > 9) return _("The most profit that fits:");
  return _("The most profit that fits in {capacity}:", { capacity: inUnit(capacity, unit) });
}

/** @param {Solved} solved */
export function showSummary(solved) {
  showAnswer(lead(solved), ...loadOf(solved));
  const ratios = [...solved.items]
    .sort((a, b) => a.position - b.position)
    .map(({ profit, weight }) => `${profit}/${weight}`);
  find(".given").textContent = _("Profit/weight: {items}.", {
    items: shortened(ratios.join(", "), 48),
  });
}
