/** The method's five lines, its record and its list, after one step. */

import { assign, button, fill, find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { notation } from "../core/notation.js";
import { grouped, variable } from "../core/numbers.js";
import { nodeName } from "../core/paths.js";

const NUMERIC = { numeric: true };

/**
 * @typedef {object} ListState
 * @property {{status: string}} node
 * @property {{path: string, label?: string, name?: string}[]} waiting the head of the list
 * @property {number} waiting_count
 */

export class MethodPanel {
  /** @type {(path: string) => void} */
  onSelect = () => {};
  #host;

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
  }

  /**
   * @param {ListState | null} state null where no step can be shown
   * @param {string | null} record @param {boolean} isAtLineTwo as when the run is over
   * @param {string} [question] to the class, whose answer the list must not tell
   */
  show(state, record, isAtLineTwo, question = "") {
    const current = state && (isAtLineTwo ? "stop" : state.node.status);
    for (const line of this.#host.querySelectorAll("li[data-line]")) {
      const names = line.getAttribute("data-line")?.split(" ") ?? [];
      assign(line, { "aria-current": current && names.includes(current) ? "step" : null });
    }
    find(".record", this.#host).textContent = record ?? (state ? _("none yet") : "–");

    find(".waiting-count", this.#host).textContent = state?.waiting_count
      ? `(${grouped(state.waiting_count)})`
      : "";
    const paths = [...(state?.waiting ?? [])];
    if (question === "next") paths.sort((a, b) => a.path.localeCompare(b.path, "en", NUMERIC));
    /** @type {(one: ListState["waiting"][0], length: number) => string} */
    const nameOf = ({ path, label, name }, length) => {
      // Among nodes that are numbered as taken, a path such as 10 would be taken for a number.
      const arc = notation.query.numbering === "taken" && /^[01]+$/.test(path);
      const called =
        name ?? (arc ? `${variable(path.length - 1)} = ${path.at(-1)}` : nodeName(path, length));
      const isTold = label && label !== called && (!question || question === "next");
      const whole = isTold ? `${called} (${label})` : called;
      return question ? whole.replaceAll(" ", "\u00a0") : whole; // there the list has several lines
    };
    find(".waiting > .muted", this.#host).textContent = paths.length
      ? ""
      : state
        ? _("empty")
        : "–";
    // However long the list, it is one control until it is opened.
    const list = find(".waiting .drop", this.#host);
    list.hidden = !paths.length;
    fill(find("summary", list), html("span", {}, paths.map((one) => nameOf(one, 13)).join(", ")));
    const chips = paths.map((one) =>
      button({ class: "chip", title: one.path }, () => this.onSelect(one.path), nameOf(one, 25)),
    );
    const rest = (state?.waiting_count ?? 0) - paths.length;
    fill(
      find(".choices", list),
      ...chips,
      rest > 0 && html("span", { class: "muted" }, _("and {count} more", { count: grouped(rest) })),
    );
  }
}
