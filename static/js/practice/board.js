/** A board shows an exercise's instance and figures. Each problem's board.js adds to its tree. */

/** @import { TreeView } from "../tree/view.js" */
import { fill, find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { fromLink, toLink } from "../core/paths.js";
import { frameOf } from "../panels/frame.js";
import { showLegendFor } from "../tree/legend.js";

/** @template F its figures */
export class TreeBoard {
  /** Called when a figure is used to answer. @type {(field: string, value: string) => void} */
  onPick = () => {};
  /** @type {F | null} */
  figures = null;
  /** @type {string | null} it may be no possible answer, since the arrow keys pass through any */
  picked = null;

  /** @param {TreeView & {show(content: any): void}} tree */
  constructor(tree) {
    this.tree = tree;
    this.panel = frameOf(tree);
    tree.onSelect = (path) => {
      if (path === null) return;
      this.onPick("node", toLink(path));
      this.picked = path;
      if (this.figures) this.draw(this.figures);
    };
  }

  resetZoom() {
    this.tree.camera.place = "";
  }

  /** @param {F} figures @param {import("../core/api.js").Query} [_moment] what names them to the server */
  show(figures, _moment) {
    this.figures = figures;
    this.draw(figures);
  }

  /** Shows the answer in the making. @param {Record<string, string>} answer */
  mirror(answer) {
    this.picked = fromLink(answer.node ?? "");
    if (this.figures) this.draw(this.figures);
  }

  /** All that changes with the answer in the making. @param {any} figures a bounded run's, here */
  draw({ drawing, focus, record_path }) {
    const selected = focus ?? this.picked;
    this.tree.show({ drawing, solved: { solution_path: record_path }, selected, whole: true });
    showLegendFor(this.panel, [...drawing.status, record_path !== null && "record"]);
  }
}

/** Leaves on the page only that problem's parts, of its own board or of the shared one. @param {{problem: string, board?: string}} figures */
export function showPartsOf({ problem, board = problem }) {
  for (const part of document.querySelectorAll("#exercise [data-problem]")) {
    const shown = part.closest(".of-any") ? problem : board;
    part.toggleAttribute("hidden", part.getAttribute("data-problem") !== shown);
  }
  for (const part of document.querySelectorAll(".of-any")) {
    part.toggleAttribute("hidden", board !== "any");
  }
  find(".narrow-tabs").hidden = true;
  find("#exercise").dataset.shown = board;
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
