/** How many subsets are optimal, beside the answer, and the first of them in a dialog. */

import { button, fill, find, html } from "../../core/dom.js";
import { Latest } from "../../core/latest.js";
import { _, ngettext } from "../../core/messages.js";
import { brief, grouped } from "../../core/numbers.js";
import { nodeName } from "../../core/paths.js";
/** @import { Problem, Solved } from "./answers.js" */
import { ask } from "./answers.js";
import { equation } from "./summary.js";

export class OptimaList {
  /** @type {(path: string) => void} */
  onPick = () => {};
  #dialog = find("#optima", document, HTMLDialogElement);
  #opener = find("[data-dialog=optima]");
  #loader;
  #key = "";

  /** @param {(error: unknown) => void} onError */
  constructor(onError) {
    this.#loader = new Latest(onError);
  }

  /** @param {Problem} problem @param {Solved} solved */
  show(problem, solved) {
    const { weights, capacity, rule, extra } = problem;
    const key = JSON.stringify([weights, capacity, rule, extra]);
    const { optimum, solution, solution_path } = solved;
    if (key !== this.#key) {
      this.#opener.hidden = true;
      // The items are known at once, while counting their equals may take seconds and fail.
      if (solved.without_tree && solution !== null && solution_path !== null)
        this.#list(problem, solved, null, [{ vector: solution, path: solution_path }]);
    }
    this.#key = key;
    this.#loader.run(async (signal) => {
      if (optimum === null) return;
      const { count, first } = await ask("optima", { weights, capacity, rule }, signal);
      if (key === this.#key) this.#list(problem, solved, count, first);
    }, key);
  }

  /**
   * @param {Problem} problem @param {Solved} solved
   * @param {string | null} count @param {{vector: string, path: string}[]} first
   */
  #list({ extra }, solved, count, first) {
    const isProved = solved.optimum !== null;
    this.#opener.hidden = false;
    this.#opener.textContent = opening(count);
    find("h2", this.#dialog).textContent = isProved ? _("Optimal subsets") : _("Best found");
    find(".about", this.#dialog).textContent = isProved
      ? about(count, first.length)
      : _("This load is not proved optimal: a heavier one may fit.");
    const entries = first.map(({ vector, path }) => {
      const pick = () => {
        this.#dialog.close();
        this.onPick(path);
      };
      const leaf = _("leaf {path}", { path: nodeName(path, 15) });
      // With extra tests the tree on screen may lack that leaf.
      const link = !extra && button({ class: "link" }, pick, leaf);
      const positions = solved.items
        .filter((_item, place) => vector[place] === "1")
        .map(({ position }) => position);
      const where = ngettext("item {positions}", "items {positions}", positions.length, {
        positions: positions.sort((a, b) => a - b).join(", "),
      });
      return html(
        "li",
        {},
        equation(solved, vector, solved.record ?? "", Infinity),
        html("div", { class: "muted" }, positions.length > 0 && `${where} `, link),
      );
    });
    fill(find("ol", this.#dialog), ...entries);
  }
}

/** @param {string | null} count */
function opening(count) {
  if (count === null) return _("show it");
  if (count === "1") return _("the only way");
  return ngettext("one of {count} way", "one of {count} ways", count, { count: brief(count, 9) });
}

/** @param {string | null} count @param {number} listed */
function about(count, listed) {
  if (count === null) return _("How many there are is past the counting budget.");
  const total = ngettext(
    "{count} subset reaches the optimum.",
    "{count} subsets reach the optimum.",
    count,
  );
  const part =
    BigInt(count) > listed ? _("Listed here: {listed}.", { listed: grouped(listed) }) : "";
  return `${total} ${part}`;
}
