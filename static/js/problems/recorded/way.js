/** The decisions on the way to one node, each with its caption and its bound in full. */

/** @import { NodeDetail } from "./types.js" */
import { button, fill, find, html } from "../../core/dom.js";
import { _, ngettext } from "../../core/messages.js";
import { keysOf } from "../../core/paths.js";

export class WayPanel {
  /** @type {(path: string) => void} */
  onSelect = () => {};
  #host;

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {NodeDetail} node @param {string} about @param {boolean} isAsked whether to keep its verdict back */
  show({ path, way }, about, isAsked) {
    const keys = keysOf(path);
    const skipped = keys.length + 1 - way.length;
    const items = way.map(({ arc, caption, bound, value, is_wrong }, rank) => {
      const [depth, isLast] = [skipped + rank, rank === way.length - 1];
      const found =
        value !== null && !(isLast && isAsked) && _("value {number}", { number: value });
      const row = button(
        { class: is_wrong ? "wrong" : null, "aria-current": isLast ? "true" : null },
        () => this.onSelect(keys.slice(0, depth).join("")),
        html(
          "span",
          { class: "said" },
          html("b", {}, depth ? arc : _("The whole problem")),
          " ",
          html("span", { class: "muted" }, caption),
        ),
        html(
          "span",
          { class: "figures" },
          is_wrong && html("em", {}, _("wrong bound")),
          found && html("span", { class: "of-C1" }, found),
          html("b", {}, bound ?? _("infeasible")),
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
