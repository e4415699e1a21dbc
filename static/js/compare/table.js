/** Every setting on one instance: a row for each rule and extra, a column for each order. */

/** @import { Outcome } from "../answers.js" */
/** @import { View } from "./view-state.js" */
import { button, fill, find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { brief, grouped, sideSign } from "../core/numbers.js";
import { extraNames, nameOf, valuesOf } from "./names.js";
import { SIDES, sidesOf } from "./view-state.js";

/** @typedef {{rule: string, order: string, extra: string}} Setting */

const EXTRAS = ["", "record", "dominance", "record,dominance"];

export class SettingsTable {
  /** @type {{cells: {setting: Setting, host: HTMLElement}[], effect: HTMLElement}[]} */
  #rows = [];

  /** @param {(setting: Setting) => void} onPick */
  constructor(onPick) {
    const rowOf = (/** @type {string} */ rule, /** @type {string} */ extra) => {
      const cells = valuesOf("order").map((order) => {
        const setting = { rule, order, extra };
        return { setting, host: button({}, () => onPick(setting), waiting()) };
      });
      const effect = html("td", {});
      this.#rows.push({ cells, effect });
      const name = html(extra ? "span" : "b", {}, nameOf("rule", rule));
      return html(
        "tr",
        {},
        html("th", { scope: "row" }, name, ...extraNames(extra).map((one) => ` + ${one}`)),
        ...cells.map(({ host }) => html("td", {}, host)),
        effect,
      );
    };
    find("#settings table").append(
      ...valuesOf("rule").map((rule) =>
        html("tbody", {}, ...EXTRAS.map((extra) => rowOf(rule, extra))),
      ),
    );
  }

  /** @param {{step_limit: number, settings: Outcome[]}} table as far as it has come @param {View} view */
  show({ settings, step_limit }, view) {
    const largest = Math.max(1, ...settings.map(({ counts }) => Number(counts?.nodes ?? 1)));
    const known = new Map(settings.map((outcome) => [keyOf(outcome), outcome]));
    for (const { cells, effect } of this.#rows) {
      for (const { setting, host } of cells) {
        const outcome = known.get(keyOf(setting));
        renew(host, outcome ? cell(outcome, view, largest, step_limit) : [waiting()]);
      }
      const outcomes = cells.flatMap(({ setting }) => known.get(keyOf(setting)) ?? []);
      renew(effect, outcomes.length === cells.length ? [effectOfOrder(outcomes)] : []);
    }
  }
}

/** @param {Setting} setting */
function keyOf({ rule, order, extra }) {
  return `${rule} ${order} ${extra}`;
}

function waiting() {
  return html("span", { class: "waiting", role: "img", "aria-label": _("Still counting…") });
}

/** A click is lost if its target is replaced under the pointer. @param {HTMLElement} host @param {Node[]} parts */
function renew(host, parts) {
  const old = host.childNodes;
  if (old.length !== parts.length || parts.some((part, index) => !part.isEqualNode(old[index])))
    fill(host, ...parts);
}

/** @param {Outcome} outcome @param {View} view @param {number} largest @param {number} limit */
function cell({ rule, order, extra, counts, found_at }, view, largest, limit) {
  const sides = SIDES.filter((name) => {
    const side = sidesOf(view)[name];
    const hasExtras = String(extraNames(side.extra)) === String(extraNames(extra));
    return side.rule === rule && side.order === order && hasExtras;
  });
  const bar = html("span", { class: "size-bar" });
  bar.style.width = `${(100 * Number(counts?.nodes ?? 0)) / largest}%`;
  const kinds = /** @type {const} */ (["C0", "C1", "B", "D"]).filter(
    (kind) => counts && counts[kind] !== "0",
  );
  const leaves = kinds.map((kind) =>
    html("span", { class: `of-${kind}` }, `${brief(counts?.[kind] ?? "0", 4)} ${kind} `),
  );
  const badges = sides.map((side) => html("b", { class: "side" }, sideSign(side)));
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
  if (!sizes.length) return html("span", { class: "muted" }, _("not known"));
  const [least, most] = [sizes[0], sizes[sizes.length - 1]];
  if (sizes.length === outcomes.length && least === most)
    return html("span", { class: "muted" }, _("none"));
  const fields = { least: grouped(least), most: grouped(most) };
  const text =
    sizes.length < outcomes.length
      ? _("from {least} up", fields)
      : _("{least} to {most} nodes", fields);
  return html("b", { class: "matters" }, text);
}
