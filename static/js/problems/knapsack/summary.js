/** The answer to a knapsack, in a line. */

/** @import { Solved } from "./types.js" */
import { _, ngettext } from "../../core/messages.js";
import { inUnit, padded, shortened, variable } from "../../core/numbers.js";
import { ANSWER_ROOM } from "../../panels/answer.js";

const NAMED_ROOM = 40; // characters that stay on two lines beside the fields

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
  const names = load.map(({ name }, rank) => name ?? signs[rank]);
  const whole = _("{value} from {items}", { value, items: names.join(", ") });
  if (whole.length <= ANSWER_ROOM) return [whole];
  return [
    load.some(({ name }) => name) && whole.length <= NAMED_ROOM
      ? whole
      : ngettext("{value} from {count} item", "{value} from {count} items", load.length, { value }),
    load.map(({ name, profit, weight }, rank) =>
      _("{item}: profit {profit}, weight {weight}", {
        item: [signs[rank], name].filter(Boolean).join(" "),
        profit: inUnit(profit, profit_unit),
        weight: inUnit(weight, unit),
      }),
    ),
  ];
}

/** Other loads that are as good, a line each. @param {Solved} solved */
function othersOf({ optimal_loads, items }) {
  const names = new Map(items.map(({ position, name }) => [position, name]));
  return (optimal_loads?.others ?? []).map((load) =>
    _("As good: {items}", {
      items: load.map((at) => names.get(at) ?? variable(at - 1)).join(", "),
    }),
  );
}

/** @param {Solved} solved */
function lead({ optimum, bound_label, capacity, unit, optimal_loads: loads }) {
  if (optimum === null) return _("Optimum ≤ {bound}; best so far:", { bound: bound_label ?? "–" });
  if (loads && loads.count !== "1") {
    if (loads.count.length > 4) return _("The most profit that fits, in many ways:");
    return loads.is_exact
      ? ngettext(
          "The most profit that fits, in {count} way:",
          "The most profit that fits, in {count} ways:",
          loads.count,
        )
      : _("The most profit, in {count} or more ways:", { count: loads.count });
  }
  if (capacity.length > 9) return _("The most profit that fits:");
  return _("The most profit that fits in {capacity}:", { capacity: inUnit(capacity, unit) });
}

/** @param {Solved} whole @param {boolean} isAsking whether the class has yet to find the optima */
export function summaryOf(whole, isAsking) {
  const solved = isAsking ? { ...whole, optimal_loads: null } : whole;
  const [answer, own = []] = loadOf(solved);
  const parts = [...own, ...othersOf(solved)];
  const ratios = [...solved.items]
    .sort((a, b) => a.position - b.position)
    .map(
      ({ profit, weight }) =>
        `${padded(profit, solved.profit_unit)}/${padded(weight, solved.unit)}`,
    );
  const given = _("Profit/weight: {items}.", { items: shortened(ratios.join(", "), 200) });
  const title = `${_("Knapsack")} → ${solved.capacity}`;
  // That nothing beats the starting record is said as for any problem.
  return solved.unbeaten ? { title, given } : { title, lead: lead(solved), answer, parts, given };
}
