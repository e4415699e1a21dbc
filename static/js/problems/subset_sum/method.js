/** The method's five lines, its record and its list, after one step. */

/** @import { MethodState, Solved } from "../../answers.js" */
import { assign, button, fill, find, html } from "../../core/dom.js";
import { _ } from "../../core/messages.js";
import { grouped } from "../../core/numbers.js";
import { pathName } from "../../core/paths.js";
import { equation } from "./summary.js";

export class MethodPanel {
  /** @type {(path: string) => void} */
  onSelect = () => {};
  #host;

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
  }

  /**
   * @param {MethodState | null} state null where no step can be shown
   * @param {Solved} solved @param {string} extra @param {boolean} isAtLineTwo as when the run is over
   */
  show(state, solved, extra, isAtLineTwo) {
    const current = state && (isAtLineTwo ? "stop" : state.node.status);
    for (const line of this.#host.querySelectorAll("li[data-line]")) {
      const names = line.getAttribute("data-line")?.split(" ") ?? [];
      assign(line, { "aria-current": current && names.includes(current) ? "step" : null });
    }
    find("[data-line='B D']", this.#host).hidden = !extra;

    const record = find(".record", this.#host);
    const vector = state ? state.record?.vector : solved.solution;
    const value = state ? state.record?.weight : solved.optimum;
    record.textContent =
      vector && value ? equation(solved, vector, value, 30) : state ? _("none yet") : "–";

    find(".waiting-count", this.#host).textContent = state?.waiting_count
      ? `(${grouped(state.waiting_count)})`
      : "";
    const paths = state?.waiting.map(({ path }) => path) ?? [];
    find(".waiting > .muted", this.#host).textContent = paths.length
      ? ""
      : state
        ? _("empty")
        : "–";
    // However long the list, it is one control until it is opened.
    const list = find(".waiting .drop", this.#host);
    list.hidden = !paths.length;
    fill(
      find("summary", list),
      html("span", {}, paths.map((path) => pathName(path, 13)).join(", ")),
    );
    const chips = paths.map((path) =>
      button({ class: "chip", title: path }, () => this.onSelect(path), pathName(path, 25)),
    );
    const rest = (state?.waiting_count ?? 0) - paths.length;
    fill(
      find(".choices", list),
      ...chips,
      rest > 0 && html("span", { class: "muted" }, _("and {count} more", { count: grouped(rest) })),
    );
  }
}
