/** The board of "build this tree", for any problem: its statement, its tree and its side figure. */

/** @import { Query } from "../core/api.js" */
/** @import { BoundedFigures } from "./types.js" */
import { BoundedTree } from "../bounded/tree.js";
import { fill, find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { MarksView } from "../marks/view.js";
import { showTab } from "../panels/tabs.js";
import { showLimits, TreeBoard } from "./board.js";

/** @typedef {BoundedFigures & {lines: string[], rows: string[][], side: string, has_side: boolean}} Figures */

/** @extends {TreeBoard<Figures>} */
export class Board extends TreeBoard {
  #side = Object.assign(new MarksView(find("#any-side")), { route: "practice/figure" });

  constructor() {
    super(new BoundedTree(find("#any-tree")));
    this.#side.onPaint = () => {
      if (this.#side.marks) find("#any-side-title").textContent = this.#side.marks.title;
    };
  }

  resetZoom() {
    super.resetZoom();
    this.#side.place = "";
    showTab("tree");
  }

  /** @param {Figures} figures @param {Query} [moment] what names them to the server */
  show(figures, moment) {
    const { problem, lines, rows, record, side, has_side } = figures;
    find("#any-tree-panel").dataset.problem = problem;
    fill(find("#any-lines"), ...lines.map((line) => html("li", {}, line)));
    fill(find("#any-table"), ...rows.map(rowOf));
    showLimits(null, record);
    if (!record) fill(find("#given p"), _("No record yet"));
    find("#any-side-panel").hidden = find(".narrow-tabs").hidden = !side;
    if (!side) showTab("tree");
    find("#any-side-title").textContent = find("#any-tab").textContent = side;
    find("#any-later").hidden = has_side;
    super.show(figures);
    this.#side.show(has_side && moment ? moment : null);
  }
}

/** @param {string[]} cells @param {number} rank */
function rowOf(cells, rank) {
  const cellOf = (/** @type {string} */ text, /** @type {number} */ place) =>
    rank && place ? html("td", {}, text) : html("th", { scope: place ? "col" : "row" }, text);
  return html("tr", {}, ...cells.map(cellOf));
}
