/** The panel beside the tree: the plane for two variables, and else a node's LP solution. */

/** @import { Loaded } from "./types.js" */
import { assign, find } from "../../core/dom.js";
import { Latest } from "../../core/latest.js";
import { _ } from "../../core/messages.js";
import { subproblemName } from "../../core/paths.js";
import { isAsked } from "../../explorer/load.js";
import { PlaneView } from "./plane/view.js";
import { askPlane } from "./source.js";
import { showValues } from "./values.js";

/** @param {Element} element @param {boolean} isShown */
const showIf = (element, isShown) => assign(element, { hidden: isShown ? null : "" });

export class SidePanel {
  #panel;
  #values;
  #loader;
  #zoom = find(".plane-zoom");
  #hasCloseView = false;

  /** @param {HTMLElement} panel @param {(error: unknown) => void} onError */
  constructor(panel, onError) {
    this.#panel = panel;
    this.#values = find(".lp-values", panel);
    this.#loader = new Latest(onError);
    this.plane = new PlaneView(find("#cube", panel));
    const zoom = this.#zoom;
    zoom.addEventListener("click", () => this.plane.toggleZoom());
    this.plane.onPaint = () => {
      const { showsAll } = this.plane.camera;
      showIf(zoom, this.#hasCloseView || !showsAll);
      zoom.textContent = showsAll ? _("Show the lattice") : _("Show the whole region");
    };
  }

  /** @param {Loaded} loaded */
  show(loaded) {
    const { view, problem, solved, inspected } = loaded;
    const isPlane = solved.variables === 2;
    for (const name of ["#cube-title", "[data-show=cube]", "#share option[value=cube]"]) {
      find(name).textContent = isPlane ? _("Plane") : _("LP solution");
    }
    for (const part of [this.plane.host, find(".legend", this.#panel)]) showIf(part, isPlane);
    showIf(find("[aria-labelledby=export-cube]"), isPlane);
    showIf(this.#values, !isPlane);
    find(".about", this.#panel).textContent = subproblemName(inspected.path);
    if (!isPlane) {
      showIf(this.#zoom, false);
      showValues(this.#values, inspected, solved, isAsked(loaded));
    }
    this.#loader.run(async (signal) => {
      const plane = await askPlane(view, problem, solved, signal);
      if (!plane) return;
      this.#hasCloseView = plane.close !== null;
      this.plane.show(plane);
    });
  }

  focus() {
    (this.#values.hidden ? this.plane.svg : this.#values).focus();
  }
}
