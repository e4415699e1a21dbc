/** The plain side panel: the instance's table, and the decisions on the way to one node. */

/** @import { Loaded, NodeDetail } from "./types.js" */
import { ask } from "../core/api.js";
import { button, fill, find, html } from "../core/dom.js";
import { Latest } from "../core/latest.js";
import { _, ngettext } from "../core/messages.js";
import { keysOf } from "../core/paths.js";
import { isAsked } from "../explorer/load.js";

export class WayPanel {
  /** @type {(path: string | null) => void} */
  onSelect = () => {};
  #host;
  #loader;

  /** @param {HTMLElement} host @param {(error: unknown) => void} onError */
  constructor(host, onError) {
    this.#host = host;
    this.#loader = new Latest(onError);
  }

  /** With nothing selected, the way leads to what matters most. @param {Loaded} loaded */
  show(loaded) {
    const { view, problem, solved, inspected, isLit } = loaded;
    showTable(find(".given-table", this.#host), solved.table ?? []);
    const path =
      isLit || view.focus ? null : (solved.wrong_bound?.solution ?? solved.solution_path);
    this.#loader.run(async (signal) => {
      if (path === null) return this.#list(inspected, "", isAsked(loaded), view.ask === "bound");
      const node = await ask("node", { ...problem, path }, signal);
      const about = solved.wrong_bound
        ? _("down to the solution that beats a bound")
        : _("down to the best solution found");
      this.#list(node, about, false);
    });
  }

  /** @param {NodeDetail} node @param {string} about @param {boolean} isOpen whether to keep its verdict back */
  #list({ path, way = [] }, about, isOpen, asksBound = false) {
    const keys = keysOf(path);
    const skipped = keys.length + 1 - way.length;
    const items = way.map(({ arc, caption, bound, value, is_wrong }, rank) => {
      const [depth, isLast] = [skipped + rank, rank === way.length - 1];
      const found = value !== null && !(isLast && isOpen) && _("value {number}", { number: value });
      const isSecret = isLast && isOpen && (asksBound || bound === null);
      const row = button(
        { class: is_wrong ? "wrong" : null, "aria-current": isLast ? "true" : null },
        () => this.onSelect(keys.slice(0, depth).join("")),
        html(
          "span",
          { class: "said" },
          html("b", {}, depth ? arc : _("The whole problem")),
          " ",
          html("span", { class: "muted" }, isSecret ? "" : caption),
        ),
        html(
          "span",
          { class: "figures" },
          is_wrong && html("em", {}, _("wrong bound")),
          found && html("span", { class: "of-C1" }, found),
          html("b", {}, isSecret ? "?" : (bound ?? _("infeasible"))),
        ),
      );
      return html("li", {}, row);
    });
    const earlier = ngettext("{count} level above", "{count} levels above", skipped);
    const list = find("ol", this.#host);
    const hadFocus = list.contains(document.activeElement);
    fill(list, skipped > 0 && html("li", { class: "muted" }, earlier), ...items);
    find(".about", this.#host).textContent = about;
    list.scrollTop = list.scrollHeight;
    if (hadFocus) this.focus();
  }

  focus() {
    find("[aria-current]", this.#host).focus({ preventScroll: true });
  }
}

/** @param {HTMLElement} host @param {string[][]} rows with names on their edges */
function showTable(host, rows) {
  /** @type {(text: string, row: number, column: number) => HTMLElement} */
  const cell = (text, row, column) => html(text && !(row && column) ? "th" : "td", {}, text);
  const lines = rows.map((texts, row) => texts.map((text, column) => cell(text, row, column)));
  fill(find("table", host), ...lines.map((cells) => html("tr", {}, ...cells)));
  host.hidden = !rows.length;
}
