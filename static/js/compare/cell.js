/** One setting in a table: its nodes, its leaves by kind, and the step that finds the optimum. */

/** @import { Counts } from "../answers.js" */
/** @import { Sides, View } from "./view-state.js" */
import { fill, html } from "../core/dom.js";
import { labelOf, pageKind } from "../core/kinds.js";
import { _ } from "../core/messages.js";
import { brief, grouped, sideSign } from "../core/numbers.js";
import { leafKinds } from "../core/words.js";
import { SIDES } from "./view-state.js";

/** @typedef {{counts: Counts | null, found_at: string | null}} Outcome */

/** The settings in which two sides may differ. */
export const VARIED = Object.keys(pageKind.settings).filter((one) => !pageKind.settings[one].poses);

/** The values that a table has of a setting. A run by hand is not among them. @param {string} name */
export function valuesOf(name) {
  return Object.keys(pageKind.settings[name].values).filter((value) => value !== "hand");
}

/** By their labels, since several values may come in any order. @param {View} one @param {View} other */
export function isSameSetting(one, other) {
  return VARIED.every((name) => labelOf(name, one[name]) === labelOf(name, other[name]));
}

export function waiting() {
  return html("span", { class: "waiting", role: "img", "aria-label": _("Still counting…") });
}

/** A click is lost if its target is replaced under the pointer. @param {HTMLElement} host @param {Node[]} parts */
export function renew(host, parts) {
  const old = host.childNodes;
  if (old.length !== parts.length || parts.some((part, index) => !part.isEqualNode(old[index])))
    fill(host, ...parts);
}

/** The most nodes in a table, which its longest bar stands for. @param {Outcome[]} outcomes */
export function largestOf(outcomes) {
  return Math.max(1, ...outcomes.map(({ counts }) => Number(counts?.nodes ?? 1)));
}

/**
 * @param {Outcome} outcome @param {View} setting @param {Sides} sides
 * @param {number} largest @param {number} limit @param {string} [uncounted]
 */
export function cell({ counts, found_at }, setting, sides, largest, limit, uncounted) {
  const badges = SIDES.filter((side) => isSameSetting(sides[side], setting)).map((side) =>
    html("b", { class: "side" }, sideSign(side)),
  );
  const star = found_at && _("★ at {step}", { step: brief(found_at, 12) });
  const title = _("The step at which the optimum was first found");
  const found = star && html("span", { class: "found", title }, star);
  if (!counts) {
    const why = _("Not finished within {count} steps.", { count: grouped(limit) });
    const note = html("span", { class: "muted", title: why }, uncounted ?? _("not counted"));
    return [html("span", { class: "figures" }, note, ...badges, found)];
  }
  const size = html("b", { title: grouped(counts.nodes) }, brief(counts.nodes, 15));
  const leaves = leafKinds(counts).map((kind) =>
    html("span", { class: `of-${kind}` }, `${brief(counts[kind], 4)} ${kind} `),
  );
  const bar = html("span", { class: "size-bar" });
  bar.style.width = `${(100 * Number(counts.nodes)) / largest}%`;
  return [
    html("span", { class: "figures" }, size, ...badges, found),
    html("span", { class: "kinds" }, ...leaves),
    bar,
  ];
}
