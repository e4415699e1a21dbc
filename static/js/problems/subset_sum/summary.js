/** The answer, and the size of the tree against the worst case. */

/** @import { Item, Solved } from "./answers.js" */
import { assign, fill, find, html } from "../../core/dom.js";
import { _, ngettext } from "../../core/messages.js";
import { brief, inUnit, shortened, shownItems } from "../../core/numbers.js";
import { term } from "../../core/term.js";

const PLAIN_ROOM = 27; // characters that stay on one line beside the fields, and on a phone
const NAMED_ROOM = 64; // and on two

/** @param {Solved} solved @param {string} vector */
function takenIn(solved, vector) {
  return shownItems(solved).filter((_item, place) => vector[place] === "1");
}

/**
 * "14 = 7 + 4 + 3", or the number of items where that would be longer than `room` characters.
 * @param {Solved} solved @param {string} vector @param {string} amount @param {number} room
 */
export function equation(solved, vector, amount, room) {
  const value = inUnit(amount, solved.unit);
  const taken = takenIn(solved, vector);
  /** @type {((item: Item) => string)[]} from the fullest to the shortest */
  const wordings = [
    ({ weight, name }) => (name ? `${name} (${weight})` : weight),
    ({ weight, name }) => name ?? weight,
  ];
  const sums = wordings.map((wording) => `${value} = ${taken.map(wording).join(" + ")}`);
  if (taken.length === 1 && !taken[0].name) sums.length = 0; // "9 = 9" says nothing
  if (!taken.length) return _("{value}, the empty set", { value });
  return (
    sums.find((sum) => sum.length <= room) ??
    ngettext("{value} from {count} item", "{value} from {count} items", taken.length, { value })
  );
}

/** The words before the answer. @param {Solved} solved */
function lead({ capacity, optimum, unit }) {
  if (optimum === null) return { lead: _("The best load found, not proved optimal:") };
  const claim = _("The best load that fits:");
  if (capacity.length > 9) return { lead: claim };
  const fields = { capacity: inUnit(capacity, unit) };
  return { lead: _("Which items come closest to {capacity} without going over?", fields), claim };
}

/** @param {Solved} solved */
export function summaryOf(solved) {
  const { record, solution } = solved;
  const weights = shownItems(solved).map(({ weight }) => weight);
  const given = _("Weights {weights}.", { weights: shortened(weights.join(" "), 200) });
  if (!record || !solution) return { ...lead(solved), answer: _("not known"), given };
  const taken = takenIn(solved, solution).sort((a, b) => a.position - b.position);
  const isNamed = taken.some(({ name }) => name);
  const answer = equation(solved, solution, record, isNamed ? NAMED_ROOM : PLAIN_ROOM);
  const isCut = answer !== equation(solved, solution, record, Infinity);
  const parts = taken.map(
    ({ name, position, weight }) =>
      `${name ?? _("Item {position}", { position })}: ${inUnit(weight, solved.unit)}`,
  );
  // A phone has less room for names.
  return { ...lead(solved), answer, parts: isNamed || isCut ? parts : [], given };
}

/** @param {Solved} solved */
export function showCount({ counts, bound, items }) {
  const fields = { bound: brief(bound, 18) };
  const worst = assign(term("", _("worst case {bound}", fields), false), {
    "data-help": ngettext(
      "With {count} item, whatever its weight and the capacity, this rule’s tree never has more nodes than {bound}.",
      "With {count} items, whatever their weights and the capacity, this rule’s tree never has more nodes than {bound}.",
      items.length,
      fields,
    ),
  });
  if (!counts) {
    fill(find(".count"), html("strong", {}, _("Nodes not counted")), "; ", worst);
    return;
  }
  const nodes = ngettext("{count} node", "{count} nodes", counts.nodes, {
    count: brief(counts.nodes, 30),
  });
  const meter = html("span", { class: "meter", "aria-hidden": true }, html("span"));
  find("span", meter).style.width =
    `${Number((1000n * BigInt(counts.nodes)) / BigInt(bound)) / 10}%`;
  fill(find(".count"), html("strong", {}, term("node", nodes, false)), "; ", worst, meter);
}
