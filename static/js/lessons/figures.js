/** A lesson's figures and instances, each drawn by the problem that it is about. */

/** @import { FigureBlock, InstanceBlock, Problem } from "./types.js" */
import { html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { KNAPSACK } from "./knapsack.js";
import { PROGRAM } from "./program.js";
import { SUBSET_SUM } from "./subset-sum.js";
import { keepLanguage, written } from "./text.js";

/** @type {Record<string, Problem>} */
export const PROBLEMS = { subset_sum: SUBSET_SUM, knapsack: KNAPSACK, program: PROGRAM };

/** @param {InstanceBlock} instance */
export function instanceCard(instance) {
  return html("div", { class: "instance" }, ...PROBLEMS[instance.problem].card(instance));
}

/** Appends a figure, which must be in the page to be measured. @param {HTMLElement} parent @param {FigureBlock} block @param {string} language */
export function addFigure(parent, block, language) {
  const live = html("div", { class: "live", "data-problem": block.problem });
  const caption = html("figcaption", {}, written("span", block.caption, language));
  parent.append(html("figure", { class: "panel" }, caption, live));
  const whole = PROBLEMS[block.problem].draw(live, block);
  if (!whole || block.hides) return;
  const text = whole.page === "compare" ? _("Open in Compare") : _("Open in the explorer");
  const link = html("a", { href: `${whole.page}?${new URLSearchParams(whole.query)}` }, text);
  keepLanguage(link);
  caption.append(" ", link);
}
