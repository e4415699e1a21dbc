/** One setting in a table: its nodes, its leaves by kind, and the step that finds the optimum. */

/** @import { Counts } from "../answers.js" */
import { fill, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { brief, grouped, sideSign } from "../core/numbers.js";

/** @typedef {{counts: Counts | null, found_at: string | null}} Outcome */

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
 * @param {Outcome} outcome @param {("A" | "B")[]} sides those that have this setting
 * @param {number} largest @param {number} limit @param {string} [uncounted]
 */
export function cell({ counts, found_at }, sides, largest, limit, uncounted = _("not counted")) {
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
    const note = html("span", { class: "muted", title }, uncounted);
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
