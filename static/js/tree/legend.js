import { assign } from "../core/dom.js";

/** Shows those of a legend's optional entries that the figure uses. @param {HTMLElement} host @param {unknown[]} kinds */
export function showLegendFor(host, kinds) {
  const shown = new Set(kinds);
  for (const entry of host.querySelectorAll("[data-legend]")) {
    assign(entry, { hidden: shown.has(entry.getAttribute("data-legend")) ? null : "" });
  }
}

/** Shows those wordings that hold under a view's settings. @param {ParentNode} host @param {Record<string, string>} view */
export function wordUnder(host, view) {
  for (const line of host.querySelectorAll("[data-under]")) {
    const [name, value] = line.getAttribute("data-under")?.split("=") ?? [];
    if (name in view) assign(line, { hidden: view[name] === value ? null : "" });
  }
}
