/** Every setting on one instance: a row for each rule and extra, a column for each order. */

/** @import { Outcome } from "../core/types.js" */
/** @import { View } from "./view-state.js" */
import { button, fill, find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { brief, grouped } from "../core/numbers.js";
import { extraNames, nameOf } from "./names.js";
import { sidesOf } from "./view-state.js";

const ORDERS = 4;

/**
 * @param {{step_limit: number, settings: Outcome[]}} table @param {View} view
 * @param {(setting: Outcome) => void} onPick
 */
export function showTable({ settings, step_limit }, view, onPick) {
  const host = find("#settings");
  const focused = [...host.querySelectorAll("button")].indexOf(
    /** @type {HTMLButtonElement} */ (document.activeElement),
  );
  const largest = Math.max(...settings.map(({ counts }) => Number(counts?.nodes ?? 1)));
  const rows = Array.from({ length: settings.length / ORDERS }, (_, row) =>
    settings.slice(row * ORDERS, (row + 1) * ORDERS),
  );
  const bodies = [...new Set(settings.map(({ rule }) => rule))].map((rule) =>
    html(
      "tbody",
      {},
      ...rows
        .filter(([first]) => first.rule === rule)
        .map((outcomes) => {
          const extras = extraNames(outcomes[0].extra)
            .map((name) => ` + ${name}`)
            .join("");
          const cells = outcomes.map((outcome) =>
            html(
              "td",
              {},
              button({}, () => onPick(outcome), ...cell(outcome, view, largest, step_limit)),
            ),
          );
          return html(
            "tr",
            {},
            html(
              "th",
              { scope: "row" },
              html(extras ? "span" : "b", {}, nameOf("rule", rule)),
              extras,
            ),
            ...cells,
            effectOfOrder(outcomes),
          );
        }),
    ),
  );
  fill(find("table", host), find("thead", host), ...bodies);
  host.querySelectorAll("button")[focused]?.focus();
}

/** @param {Outcome} outcome @param {View} view @param {number} largest @param {number} limit */
function cell({ rule, order, extra, counts, found_at }, view, largest, limit) {
  const sides = Object.entries(sidesOf(view)).filter(
    ([, side]) =>
      side.rule === rule &&
      side.order === order &&
      String(extraNames(side.extra)) === String(extraNames(extra)),
  );
  const bar = html("span", { class: "size-bar" });
  bar.style.width = `${(100 * Number(counts?.nodes ?? 0)) / largest}%`;
  const kinds = /** @type {const} */ (["C0", "C1", "B", "D"]).filter(
    (kind) => counts && counts[kind] !== "0",
  );
  const leaves = kinds.map((kind) =>
    html("span", { class: `of-${kind}` }, `${brief(counts?.[kind] ?? "0", 4)} ${kind} `),
  );
  const badges = sides.map(([side]) => html("b", { class: "side" }, side));
  if (!counts) {
    const title = _("Not finished within {count} steps.", { count: grouped(limit) });
    const note = html("span", { class: "muted", title }, _("not counted"));
    return [
      html(
        "span",
        { class: "figures" },
        note,
        ...badges,
        found_at && html("span", { class: "found" }, _("★ at {step}", { step: grouped(found_at) })),
      ),
    ];
  }
  const size = brief(counts.nodes, 15);
  const found = _("★ at {step}", { step: found_at ? brief(found_at, 12) : "?" });
  return [
    html(
      "span",
      { class: "figures" },
      html("b", { title: grouped(counts.nodes) }, size),
      ...badges,
      html(
        "span",
        { class: "found", title: _("The step at which the optimum was first found") },
        found,
      ),
    ),
    html("span", { class: "kinds" }, ...leaves),
    bar,
  ];
}

/** @param {Outcome[]} outcomes */
function effectOfOrder(outcomes) {
  const sizes = outcomes
    .flatMap(({ counts }) => (counts ? [BigInt(counts.nodes)] : []))
    .sort((a, b) => (a < b ? -1 : 1));
  if (!sizes.length) return html("td", { class: "muted" }, _("not known"));
  const [least, most] = [sizes[0], sizes[sizes.length - 1]];
  if (sizes.length === outcomes.length && least === most)
    return html("td", { class: "muted" }, _("none"));
  const fields = { least: grouped(least), most: grouped(most) };
  const text =
    sizes.length < outcomes.length
      ? _("from {least} up", fields)
      : _("{least} to {most} nodes", fields);
  return html("td", {}, html("b", { class: "matters" }, text));
}
