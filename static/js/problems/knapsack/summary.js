/** The answer to a knapsack, in a line. */

/** @import { Solved } from "./types.js" */
import { fill, find, html } from "../../core/dom.js";
import { _, ngettext } from "../../core/messages.js";
import { inUnit, shortened, variable } from "../../core/numbers.js";

const ROOM = 24; // characters that stay on one line beside the fields, and on a phone

/** "90 from x₁, x₃", in the fullest wording that has room. @param {Solved} solved @param {number} room */
function loadOf({ optimum, record, chosen, items, profit_unit }, room) {
  const value = inUnit(optimum ?? record ?? "", profit_unit);
  if (!chosen) return _("none yet");
  if (!chosen.length) return _("{value}, the empty set", { value });
  const byPosition = new Map(items.map((item) => [item.position, item.name]));
  const signs = chosen.map((position) => variable(position - 1));
  const names = chosen.map((position, rank) => byPosition.get(position) ?? signs[rank]);
  return (
    [names, signs]
      .map((list) => _("{value} from {items}", { value, items: list.join(", ") }))
      .find((text) => text.length <= room) ??
    ngettext("{value} from {count} item", "{value} from {count} items", chosen.length, { value })
  );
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
  fill(
    find(".answer"),
    html("small", {}, `${lead(solved)} `),
    html("strong", { title: loadOf(solved, Infinity) }, loadOf(solved, ROOM)),
  );
  const ratios = [...solved.items]
    .sort((a, b) => a.position - b.position)
    .map(({ profit, weight }) => `${profit}/${weight}`);
  find(".given").textContent = _("Profit/weight: {items}.", {
    items: shortened(ratios.join(", "), 48),
  });
}
