/** What the boards of all problems share. A board shows an exercise's items and figures. */

/** @import { Figure } from "../core/figure.js" */
import { fill, find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";

/**
 * @typedef {object} Board
 * @property {(field: string, value: string) => void} onPick called when a figure is used to answer
 * @property {() => void} resetZoom
 * @property {(figures: any) => void} show
 * @property {(answer: Record<string, string>) => void} mirror shows the answer in the making
 * @property {(figures: any) => Record<string, string> | null} linkTo the explorer's query
 */

/** Leaves on the page only that problem's parts. @param {string} problem */
export function showPartsOf(problem) {
  for (const part of document.querySelectorAll("#exercise [data-problem]")) {
    part.toggleAttribute("hidden", part.getAttribute("data-problem") !== problem);
  }
  find(".narrow-tabs").hidden = true;
  find("#exercise").dataset.shown = problem;
}

/** @param {Figure} view @param {string} name */
export function connectZoom(view, name) {
  find(`[data-action=${name}-in]`).onclick = () => view.zoomStep(1);
  find(`[data-action=${name}-out]`).onclick = () => view.zoomStep(-1);
  find(`[data-action=${name}-fit]`).onclick = () => view.fit();
}

/** @param {string | null} capacity @param {string | null | undefined} record */
export function showLimits(capacity, record) {
  find("#given").hidden = false;
  fill(
    find("#given p"),
    capacity && html("b", {}, _("Capacity {capacity}", { capacity })),
    record && html("span", {}, _("Record {record}", { record })),
  );
}
