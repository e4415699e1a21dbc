/** The explorer's modes: on a projector, in a frame, and with one figure in the whole window. */

/** @import { Explorer } from "./explorer.js" */
/** @import { View } from "./view-state.js" */
import { assign, find } from "../core/dom.js";
import { pageKind } from "../core/kinds.js";
import { connectStage, showStage } from "../panels/stage.js";
import { connectTabs, showTab } from "../panels/tabs.js";
import { hasBounds, questionNow, questionOf } from "./asking.js";

const FIGURES = ["tree", "cube"];

/** @param {Explorer} explorer @returns {Record<string, () => void>} its actions by name */
export function connectPresenter({ state, tree }) {
  const toggleStage = connectStage(state, { at: "", cubeat: "" }, { ask: "", hide: "" });
  for (const control of document.querySelectorAll("button[data-ask]")) {
    const ask = control.getAttribute("data-ask") ?? "";
    assign(control, { hidden: ask === "bound" && !hasBounds() ? "" : null });
    control.addEventListener("click", () => state.update({ ask }));
  }
  connectTabs((tab) => state.update({ tab: tab === "tree" ? "" : tab }));
  connectTabs((figure) => {
    state.update({ figure, vertex: "", cubeat: "" });
    find("#cube svg", document, SVGElement).focus(); // the button is gone
  }, "figure");
  /** Both figures change their size, so they are fitted anew. @param {string} figure */
  const toggleFull = (figure) =>
    state.update({ full: state.view.full === figure ? "" : figure, at: "", cubeat: "" });

  return {
    "tree-full": () => toggleFull("tree"),
    "cube-full": () => toggleFull("cube"),
    present: async () => {
      await toggleStage();
      if (state.view.present) tree.view.svg.focus();
    },
    ask: () => {
      const { present, ask, step } = state.view;
      // A finished run has nothing left to ask about, so the questions start from the top.
      const start = ask || step ? { hide: "" } : { step: "1", hide: "1", node: "", vertex: "" };
      if (present) state.update({ ask: ask ? "" : "1", at: "", ...start });
    },
  };
}

/** Puts the page in the mode that its link names, before the figures are measured. @param {View} view */
export function dress(view) {
  const { present, embed, ask, full, tab, figure } = view;
  showStage(present);
  for (const control of document.querySelectorAll("button[data-ask]"))
    assign(control, { "aria-pressed": control.getAttribute("data-ask") === questionOf(view) });
  assign(document.body, {
    "data-asking": questionNow(view) || null,
    "data-embed": embed || null,
    "data-full": FIGURES.includes(full) && !embed ? full : null,
  });
  showTab(tab);
  nameFigure(figure);
  for (const control of document.querySelectorAll("[data-action$=-full]"))
    assign(control, { "aria-pressed": control.getAttribute("data-action") === `${full}-full` });
  assign(find("[data-action=ask]"), { "aria-pressed": Boolean(ask) });
}

/** Of several side figures, the page names the one shown and offers the others. @param {string} name */
function nameFigure(name) {
  const title = pageKind.figures[name];
  if (!title) return;
  const labels = "#cube-title, [data-show=cube], #export-cube, #share option[value=cube]";
  for (const label of document.querySelectorAll(labels)) label.textContent = title;
  for (const button of document.querySelectorAll("button[data-figure]"))
    assign(button, { hidden: button.getAttribute("data-figure") === name ? "" : null });
}
