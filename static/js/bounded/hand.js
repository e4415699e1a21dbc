/** Driving a run by hand: the next move, undo, and the count to beat. */

/** @import { Loaded, Rivals } from "./types.js" */
import { ask } from "../core/api.js";
import { assign, button, fill, find, html } from "../core/dom.js";
import { labelOf } from "../core/kinds.js";
import { Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";
import { grouped } from "../core/numbers.js";
import { isAsking } from "../explorer/asking.js";

// With more, they are a list to pick from.
const MOST_BUTTONS = 5;

export class HandPanel {
  /** @type {(path: string, variable?: number) => void} */
  onMove = () => {};
  onUndo = () => {};
  #host = find("#hand");
  #moves = find("#inspector").appendChild(
    html("p", { class: "moves", hidden: "", "data-needs-server": "" }),
  );
  #loader;

  /** @param {(error: unknown) => void} onError */
  constructor(onError) {
    this.#loader = new Latest(onError, this.#host);
  }

  /** @param {Loaded} loaded */
  show(loaded) {
    const { view, problem, solved } = loaded;
    const isOn = view.order === "hand" && !isAsking(view);
    [this.#host.hidden, this.#moves.hidden, find("#method").hidden] = [!isOn, !isOn, isOn];
    if (!isOn) return this.#loader.cancel();
    this.#showMoves(loaded);
    assign(find("[data-action=restart]"), { disabled: view.moves || view.aside ? null : "" });
    find(".about", this.#host).textContent = standing(solved);
    const query = { ...problem, order: "depth", moves: "" };
    this.#loader.run(async (signal) => {
      this.#showRivals(await ask("rivals", query, signal), solved);
    });
  }

  /** @param {Loaded} loaded */
  #showMoves({ view, solved, inspected: { path, status, choices } }) {
    /** @type {(Node | string)[]} */
    let parts = [];
    if (status !== "waiting") {
      parts = solved.stopped ? [_("Select a dashed node to go on.")] : [];
    } else if (!choices.length) {
      parts = [button({ class: "usual" }, () => this.onMove(path), _("Give its verdict"))];
    } else {
      const offered = choices.filter((one) => one.is_usual || choices.length <= MOST_BUTTONS);
      const buttons = offered.map(({ variable, label, about, is_usual }) =>
        button(
          { class: is_usual ? "usual" : null, title: apart(about) },
          () => this.onMove(path, variable),
          label,
        ),
      );
      parts = [_("Branch on"), ...buttons];
      if (offered.length < choices.length) {
        const options = choices.map(({ variable, about }) =>
          html("option", { value: variable }, apart(about)),
        );
        const first = html("option", { value: "" }, _("another…"));
        const list = html("select", { "aria-label": _("Branch on") }, first, ...options);
        list.addEventListener("change", () => list.value && this.onMove(path, Number(list.value)));
        parts.push(list);
      }
    }
    const undo = view.moves && button({ class: "undo" }, () => this.onUndo(), _("Undo"));
    fill(this.#moves, ...parts, undo);
  }

  /** @param {Rivals} rivals @param {Loaded["solved"]} solved */
  #showRivals({ nodes, smallest, step_limit }, { counts }) {
    /** @type {(name: string, count: string, look?: string) => HTMLElement} */
    const entry = (name, count, look) =>
      html("div", { class: look }, html("dt", {}, name), html("dd", {}, count));
    const orders = Object.entries(nodes).map(([order, count]) =>
      entry(labelOf("order", order), count === null ? `> ${grouped(step_limit)}` : grouped(count)),
    );
    fill(
      find(".rivals", this.#host),
      entry(_("Your nodes"), grouped(counts.nodes), "own"),
      ...orders,
      smallest && entry(_("Fewest possible"), grouped(smallest), "fewest"),
    );
  }
}

/** @param {Loaded["solved"]} solved */
function standing({ stopped, playable, record_label }) {
  if (playable === "0") return _("Prove the optimum in as few nodes as you can.");
  if (!stopped) return _("The list is empty: the run is over.");
  const record = record_label ?? _("none yet");
  return _("Record: {record}", { record });
}

/** The API parts a variable from its numbers with a dot, which would read as a product. @param {string} about */
function apart(about) {
  return about.replace(" · ", ": ");
}
