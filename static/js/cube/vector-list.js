/** The leaf vectors as a list that loads more as it is scrolled. */

/** @import { NodeFields, Problem } from "../core/types.js" */
import { ask } from "../core/api.js";
import { assign, fill, html } from "../core/dom.js";
import { Latest } from "../core/latest.js";
import { inRuns } from "../core/numbers.js";

const PAGE = 60;

export class VectorList {
  /** @type {(path: string) => void} */
  onSelect = () => {};
  #list;
  #loader;
  /** @type {NodeFields[]} */
  #leaves = [];
  /** @type {Problem | null} */
  #problem = null;
  #hasMore = false;
  /** @type {string | null} */
  #selected = null;

  /** @param {HTMLElement} list @param {(error: unknown) => void} onError */
  constructor(list, onError) {
    this.#list = list;
    this.#loader = new Latest(onError);
    list.addEventListener("scroll", () => {
      const left = list.scrollHeight - list.scrollTop - list.clientHeight;
      if (this.#hasMore && left < 200) this.#loadMore();
    });
    list.addEventListener("click", ({ target }) => {
      const path = target instanceof Element && target.closest("li")?.dataset.leaf;
      if (typeof path === "string") this.onSelect(path);
    });
    list.addEventListener("keydown", (event) => {
      const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (!move) return;
      event.preventDefault();
      const leaf =
        this.#leaves[
          Math.max(0, this.#leaves.findIndex(({ path }) => path === this.#selected) + move)
        ];
      if (leaf) this.onSelect(leaf.path);
    });
  }

  /** @param {Problem} problem @param {string | null} selected */
  show(problem, selected) {
    if (JSON.stringify(problem) !== JSON.stringify(this.#problem)) {
      this.#loader.cancel();
      this.#problem = problem;
      this.#leaves = [];
      fill(this.#list);
    }
    if (!this.#leaves.length) this.#loadMore();
    this.#selected = selected;
    this.#mark();
  }

  #loadMore() {
    const query = { ...this.#problem, start: this.#leaves.length, limit: PAGE };
    this.#loader.run(async (signal) => {
      const { leaves } = await ask("leaves", query, signal);
      this.#hasMore = leaves.length === PAGE;
      this.#list.append(...leaves.map((leaf, index) => entry(leaf, query.start + index)));
      this.#leaves.push(...leaves);
      if (!query.start) this.#mark();
    }, JSON.stringify(query));
  }

  #mark() {
    const list = this.#list;
    assign(list, { "aria-activedescendant": null, role: this.#leaves.length ? "listbox" : null });
    for (const item of list.querySelectorAll("li")) {
      const isSelected = item.dataset.leaf === this.#selected;
      assign(item, { "aria-selected": isSelected });
      if (!isSelected) continue;
      assign(list, { "aria-activedescendant": item.id });
      const lowest = item.offsetTop + item.offsetHeight - list.clientHeight;
      list.scrollTop = Math.max(lowest, Math.min(list.scrollTop, item.offsetTop));
    }
  }
}

/** @param {NodeFields} leaf @param {number} index */
function entry({ path, status, vector, weight }, index) {
  return html(
    "li",
    { id: `vector-${index}`, role: "option", "aria-selected": false, "data-leaf": path },
    html("b", { class: `of-${status}` }, status),
    html("code", { title: vector }, vector === null ? `${inRuns(path)}…` : inRuns(vector)),
    html("span", {}, vector === null ? "" : weight),
  );
}
