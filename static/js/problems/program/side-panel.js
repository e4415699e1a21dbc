/** The panel beside the tree: the plane for two variables, and else a node's LP solution. */

/** @import { Loaded } from "./types.js" */
import { assign, fill, find, html } from "../../core/dom.js";
import { _ } from "../../core/messages.js";
import { subproblemName } from "../../core/paths.js";
import { isAsked } from "../../explorer/load.js";
import { MarksPanel } from "../../marks/panel.js";
import { showValues } from "./values.js";

/** @param {Element} element @param {boolean} isShown */
const showIf = (element, isShown) => assign(element, { hidden: isShown ? null : "" });

export class SidePanel extends MarksPanel {
  #values = find("#cube-panel .lp-values");

  /** @type {MarksPanel["askAlong"]} */
  askAlong(view, problem, solved, signal) {
    return solved.variables === 2 ? super.askAlong(view, problem, solved, signal) : null;
  }

  /** @param {Loaded} loaded @param {string} place */
  show(loaded, place) {
    const { solved, inspected } = loaded;
    const isPlane = solved.variables === 2;
    for (const name of ["#cube-title", "[data-show=cube]", "#share option[value=cube]"]) {
      find(name).textContent = isPlane ? _("Plane") : _("LP solution");
    }
    for (const part of [this.view.host, find("[aria-labelledby=export-cube]")])
      showIf(part, isPlane);
    showIf(this.#values, !isPlane);
    if (isPlane) return super.show(loaded, place);
    this.view.show(null);
    find("#cube-panel .about").textContent = subproblemName(inspected.path);
    if (isAsked(loaded) && (loaded.view.ask === "bound" || inspected.relaxation === null))
      fill(this.#values, html("p", {}, _("Solve its relaxation.")));
    else showValues(this.#values, inspected, solved, isAsked(loaded));
  }

  focus() {
    (this.#values.hidden ? this.view.svg : this.#values).focus();
  }
}
