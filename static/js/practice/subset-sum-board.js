/** The figures of a subset-sum exercise: the items, the explorer's tree and cube, and the packings. */

/** @import { SubsetSumFigures as Figures } from "./types.js" */
import { fill, find, html } from "../core/dom.js";
import { variable } from "../core/numbers.js";
import { fromLink, toLink } from "../core/paths.js";
import { connectTabs, showTab } from "../panels/tabs.js";
import { CubeView } from "../problems/subset_sum/cube/view.js";
import { layOutPackings } from "../problems/subset_sum/inspector.js";
import { SubsetSumTree } from "../problems/subset_sum/tree.js";
import { showLegendFor } from "../tree/legend.js";
import { connectZoom, showLimits } from "./board.js";

export class SubsetSumBoard {
  /** @type {(field: string, value: string) => void} */
  onPick = () => {};
  #tree = new SubsetSumTree(find("#tree"));
  #cube = new CubeView(find("#cube"));
  /** @type {Figures | null} */
  #figures = null;
  /** @type {Record<string, string>} */
  #answer = {};
  #drawPackings = () => {};

  constructor() {
    connectZoom(this.#tree, "tree");
    connectZoom(this.#cube, "cube");
    connectTabs(showTab);
    this.#tree.onSelect = (path) => path !== null && this.onPick("node", toLink(path));
    this.#cube.onSelect = (_path, vector) => vector && this.onPick("vector", vector);
    new ResizeObserver(() => this.#drawPackings()).observe(find(".packings"));
  }

  resetZoom() {
    this.#tree.camera.place = "";
    this.#cube.camera.place = "";
  }

  /** @param {Figures} figures */
  show(figures) {
    const { instance, drawing, cube, packing } = figures;
    this.#figures = figures;
    find("#tree-panel").hidden = !drawing;
    find("#cube-panel").hidden = !cube;
    find("#no-figure").hidden = Boolean(drawing || cube);
    find(".narrow-tabs").hidden = !(drawing && cube);
    showTab(cube ? "cube" : "tree");
    showItems(figures);
    const packings = fill(find(".packings"));
    packings.hidden = !packing;
    this.#drawPackings =
      packing && instance ? layOutPackings(packings, packing, instance) : () => {};
    this.#drawPackings();
    this.#draw();
  }

  /** @param {Record<string, string>} answer */
  mirror(answer) {
    this.#answer = answer;
    this.#draw();
  }

  /** @param {Figures} figures */
  linkTo({ instance }) {
    const weights = instance?.items.map(({ weight }) => weight).join(" ") ?? "";
    return instance && { weights, capacity: instance.capacity };
  }

  #draw() {
    if (!this.#figures) return;
    const { instance, drawing, focus, record, cube, marked, apex } = this.#figures;
    if (instance && drawing) {
      const hasBlanks = drawing.step?.includes(1);
      this.#tree.show({
        drawing,
        solved: { ...instance, solution_path: record?.path ?? null },
        selected: focus ?? fromLink(this.#answer.node ?? ""),
        now: hasBlanks ? { step: 0, path: focus ?? "", first: "1" } : null,
        record: record?.path,
        whole: true,
      });
      showLegendFor(find("#tree-panel"), [record && "record"]);
    }
    if (cube) {
      const selected = apex ? { path: "", vector: apex } : null;
      this.#cube.show({ cube, marked, selected, vertex: apex ?? this.#answer.vector });
    }
  }
}

/** The weights, each with what the path in question does with it. @param {Figures} figures */
function showItems({ instance, focus, record }) {
  find("#given").hidden = !instance;
  if (!instance) return;
  const items = instance.items.map(({ weight }, place) => {
    const bit = focus?.[place];
    const state = bit ? `${variable(place)}=${bit}` : variable(place);
    return html("li", { "data-bit": bit }, html("b", {}, weight), html("small", {}, state));
  });
  fill(find("#given ol"), ...items);
  showLimits(instance.capacity, record?.weight);
}
