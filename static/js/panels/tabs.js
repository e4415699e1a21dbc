/** On a narrow screen the panels share one place, and tabs say which of them shows. */

import { assign } from "../core/dom.js";

const tabs = [...document.querySelectorAll("[data-show]")];

/** @param {(name: string) => void} onPick */
export function connectTabs(onPick) {
  for (const tab of tabs)
    tab.addEventListener("click", () => onPick(tab.getAttribute("data-show") ?? ""));
}

/** @param {string} name where no tab has it, the first shows */
export function showTab(name) {
  const shown = tabs.find((tab) => tab.getAttribute("data-show") === name) ?? tabs[0];
  for (const tab of tabs) assign(tab, { "aria-pressed": tab === shown });
  assign(document.body, { "data-tab": shown.getAttribute("data-show") });
}
