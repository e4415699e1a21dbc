/** The inspector's sentence, for a problem that adds no figure of its own to it. */

import { fill, find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { isAsked } from "../explorer/load.js";

/** @param {import("../explorer/load.js").Loaded} loaded */
export function showWhy(loaded) {
  const { view, inspected, isLit } = loaded;
  const hint = !isLit && !view.focus && _("Select any node to see why, or press play.");
  const why = isAsked(loaded)
    ? [html("span", { class: "question" }, _("Drop it, solve it or branch?"))]
    : [inspected.explanation, hint && html("span", { class: "subtree" }, ` ${hint}`)];
  fill(find("#inspector .why"), ...why);
}
