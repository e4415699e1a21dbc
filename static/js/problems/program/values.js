/** A node's LP solution as a list: the fractional values first, each between its two neighbours. */

/** @import { NodeDetail, Solved, VariableValue } from "./types.js" */
import { fill, html } from "../../core/dom.js";
import { _ } from "../../core/messages.js";
import { signed, toFloat } from "../../core/numbers.js";

/**
 * @param {HTMLElement} host @param {NodeDetail} node @param {Solved} solved
 * @param {boolean} isAsked whether its verdict is still to be told
 */
export function showValues(host, { point, relaxation, branched_on }, solved, isAsked) {
  if (relaxation === null) return fill(host, html("p", {}, _("The relaxation has no solution.")));
  const fractional = point.filter(({ kind }) => kind === "fractional");
  const others = point.filter((one) => one.kind !== "fractional" && toFloat(one.value) !== 0);
  const isWhole = point.length === solved.variables || !fractional.length;
  const rest = isWhole
    ? _("All other variables are 0.")
    : _("Only the first values of a node are kept.");
  return fill(
    host,
    html(
      "ul",
      { class: "fractional" },
      ...fractional.map((one) => between(one, !isAsked && one.name === branched_on)),
    ),
    html(
      "ul",
      { class: "settled" },
      ...others.map(({ name, label, kind }) =>
        html("li", { class: kind }, html("b", {}, name), ` ${label}`),
      ),
    ),
    fractional.length + others.length < solved.variables && html("p", {}, rest),
  );
}

/** @param {VariableValue} variable @param {boolean} isBranchedOn */
function between({ name, value, label }, isBranchedOn) {
  const below = Math.floor(toFloat(value));
  const mark = html("span");
  mark.style.left = `${100 * (toFloat(value) - below)}%`;
  return html(
    "li",
    { class: isBranchedOn ? "branched" : null },
    html("b", {}, name),
    html("span", {}, label),
    html("span", { class: "muted end" }, signed(String(below))),
    html("span", { class: "interval", "aria-hidden": true }, mark),
    html("span", { class: "muted" }, signed(String(below + 1))),
    html("span", {}, isBranchedOn && _("split here")),
  );
}
