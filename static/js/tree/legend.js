import { assign } from "../core/dom.js";

/** Shows those of a legend's optional entries that the figure uses. @param {HTMLElement} host @param {unknown[]} kinds */
export function showLegendFor(host, kinds) {
  const shown = new Set(kinds);
  for (const entry of host.querySelectorAll("[data-legend]")) {
    assign(entry, { hidden: shown.has(entry.getAttribute("data-legend")) ? null : "" });
  }
}
