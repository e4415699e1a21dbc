/**
 * Keeps a run by hand through changes of the problem and its settings. A link's `moves` are those
 * that are played. Where they are not all of the user's, `aside` holds them all.
 */

/** @import { ProblemPage } from "../problems/page.js" */
import { ApiError } from "../core/api.js";
import { button, fill, find, html } from "../core/dom.js";
import { pageKind } from "../core/kinds.js";
import { _, ngettext } from "../core/messages.js";
import { isArrival, Stored } from "../core/storage.js";

/** @typedef {Record<string, string>} View */

export const NO_MOVES = { moves: "", aside: "" };

/** By problem: the query of the last run that was shown with all its moves. */
const runs = new Stored("branchcube.hand.v1", "sessionStorage");

/** @param {string} moves */
export function listed(moves) {
  return moves.split(",").filter(Boolean);
}

export class KeptRun {
  #page;
  #notice = html("div", {
    id: "kept-run",
    class: "banner",
    role: "status",
    "data-needs-server": "",
  });

  /** @param {ProblemPage<any>} page */
  constructor(page) {
    this.#page = page;
    find("#notices").after(this.#notice);
    if (isArrival) this.forget();
  }

  /** What a change of the problem carries over. @param {View} view @returns {View} */
  setAside(view) {
    this.#remember(view);
    return { aside: view.aside || view.moves };
  }

  /** What stays of the moves where a link is refused for a field. @param {View} view @param {string} field */
  repair({ moves, aside }, field) {
    return field === "moves" ? { moves: "", aside: aside || moves } : { moves, aside };
  }

  /** @param {View} view */
  #remember(view) {
    if (view.moves && !view.aside && !this.#page.state.isPassing)
      runs.set(pageKind.name, this.#page.problemOf(view));
  }

  /** Plays as many of the moves as the problem now allows. @param {View} view @param {AbortSignal} signal @returns {Promise<View | null>} */
  async resume(view, signal) {
    if (view.order !== "hand" || view.moves || !view.aside) return null;
    const moves = listed(view.aside);
    const first = (/** @type {number} */ count) => moves.slice(0, count).join(",");
    // Only the server can tell, by refusing. Most often it takes them all.
    let [taken, refused] = [0, moves.length + 1];
    for (let count = moves.length; count > taken; count = (taken + refused) >> 1) {
      try {
        await this.#page.solve(this.#page.problemOf({ ...view, moves: first(count) }), signal);
        taken = count;
      } catch (error) {
        if (!(error instanceof ApiError && error.field === "moves")) throw error;
        refused = count;
      }
    }
    return { moves: first(taken), aside: taken < moves.length ? view.aside : "" };
  }

  /** Says where moves are not played, and offers the way back. @param {View} view */
  show(view) {
    this.#remember(view);
    const run = runs.get(pageKind.name);
    const back = run?.moves && button({}, () => this.#page.open(run), _("Back to my run"));
    if (view.aside && view.order === "hand") {
      const text = ngettext(
        "{played} of your {count} move can be made here.",
        "{played} of your {count} moves can be made here.",
        listed(view.aside).length,
        { played: listed(view.moves).length },
      );
      fill(this.#notice, html("span", {}, text), run?.moves === view.aside && back);
    } else if (back && !view.moves && !view.aside && !view.embed && !view.present) {
      const discard = button({ class: "quiet" }, () => this.forget(), _("Discard it"));
      fill(this.#notice, html("span", {}, _("Your run by hand is set aside.")), back, discard);
    } else {
      fill(this.#notice);
    }
  }

  forget() {
    runs.set(pageKind.name, undefined);
    fill(this.#notice);
  }
}
