/** The tree panel: the figure with its tools, its breadcrumb and its overview. */

/** @import { Loaded } from "./load.js" */
import { ask } from "../core/api.js";
import { assign, button, fill, find, html } from "../core/dom.js";
import { Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";
import { notation } from "../core/notation.js";
import { elided } from "../core/numbers.js";
import { fromLink, keysOf, nodeName, onScreen } from "../core/paths.js";
import { leafKinds } from "../core/words.js";
import { showLegendFor } from "../tree/legend.js";
import { OverviewStrip } from "../tree/overview.js";
import { isAsking, questionNow } from "./asking.js";
import { growing } from "./grown-tree.js";
import { isUnfolded } from "./load.js";

// A smaller tree is its own overview.
const OVERVIEW_FROM = 100;
const CRUMBS = 9;

export class TreePanel {
  /** @type {(path: string) => void} */
  onFocus = () => {};
  #host;
  #loader;

  /**
   * @param {HTMLElement} host @param {import("../tree/types.js").TreeClass} Tree
   * @param {(error: unknown) => void} onError
   */
  constructor(host, Tree, onError) {
    this.#host = host;
    this.#loader = new Latest(onError, find(".overview-strip", host));
    this.view = new (growing(Tree))(find(".figure", host));
    this.overview = new OverviewStrip(find(".overview-strip", host));
  }

  /** Has the panels call the nodes as the tree will. @param {Loaded} loaded */
  lendNumbers({ drawing, now }) {
    const [numbers, first] = [drawing.numbers, Number(notation.query.numbering_from ?? 0)];
    const isByStep = notation.query.numbering === "taken";
    onScreen.numberOf = (path) => {
      const number = numbers?.[path] ?? "";
      const step = Number(number.normalize("NFKC").replace(/\D/g, "")) - first + 1;
      return isByStep && now && step > now.step ? "" : number;
    };
  }

  /** @param {Loaded} loaded */
  show(loaded) {
    const { view, solved, drawing, now, method } = loaded;
    this.#showCrumbs(view.focus, loaded.focused?.arcs ?? []);
    this.#showOverview(loaded);
    this.view.question = questionNow(view);
    this.view.show({
      drawing,
      solved,
      now,
      selected: fromLink(view.node),
      record: method?.record_path,
      standing: method ?? solved,
      whole: isUnfolded(view),
    });
    // A phone's keypad of digits has no dot.
    const { isBinary } = this.view.picture?.scene.drawing ?? {};
    if (!isBinary && !this.#host.querySelector("[data-by-number]")) {
      const label = _("Go to a path, such as 2.0.");
      assign(find("#go-to input", this.#host), { inputmode: null, "aria-label": label });
    }
    const hasFolds = Object.keys(drawing.folds).length > 0;
    const isAll = Boolean(view.all) && !view.fold;
    assign(find("[data-action=unfold-all]", this.#host), {
      disabled: hasFolds || isAll ? null : "",
    }).textContent = isAll ? _("Fold back") : _("Unfold all");
    const isProved = solved.optimum !== null && !solved.stopped;
    assign(find("[data-action=optimum]", this.#host), {
      disabled: solved.solution_path === null ? "" : null,
    });
    find("[data-action=optimum] span", this.#host).textContent = isProved
      ? _("Optimum")
      : _("Best found");

    const drawn = this.view.picture?.scene;
    showLegendFor(this.#host, [
      ...new Set(drawn?.drawing.status),
      ...(isAsking(view) ? ["branch", "C0", "C1"] : leafKinds(solved.counts)),
      drawn?.hasFolds && "fold",
      drawing.lit && "lit",
      ...(now
        ? ["record", "waiting"]
        : [solved.solution_path !== null && (isProved ? "optimum" : "best")]),
    ]);
  }

  /** On a narrow screen the form can push the tree, or the sentence below it, behind the player. */
  bringOnScreen() {
    if (this.#host.getBoundingClientRect().top > innerHeight / 3) this.#host.scrollIntoView();
  }

  /** @param {string} focus @param {string[]} arcs the last labels on the way, where they say more than the path */
  #showCrumbs(focus, arcs) {
    const crumbs = find(".crumbs", this.#host);
    crumbs.hidden = !focus;
    const keys = keysOf(focus);
    const first = Math.max(1, keys.length - CRUMBS);
    const lengths = Array.from({ length: keys.length - first + 1 }, (_, rank) => first + rank);
    const steps = [0, ...lengths].map((length) => {
      const path = keys.slice(0, length).join("");
      const arc = length > 0 && arcs.at(length - keys.length - 1);
      const text = arc ? elided(arc, 21) : length > first ? keys[length - 1] : nodeName(path, 15);
      const attributes = {
        class: "chip",
        "aria-label": nodeName(path),
        "aria-current": path === focus ? "location" : null,
      };
      return html(
        "li",
        {},
        button(attributes, () => this.onFocus(path), text),
      );
    });
    const hadFocus = crumbs.contains(document.activeElement);
    fill(find("ol", crumbs), ...steps);
    if (hadFocus) this.view.svg.focus();
  }

  /** @param {Loaded} loaded */
  #showOverview({ view, problem, solved, drawing, inspected, isLit }) {
    // Where the whole tree is not counted, a counted subtree in focus has its own overview.
    const isCounted =
      solved.counts !== null || Object.values(drawing.folds).every(({ counts }) => counts);
    const isLarge = !solved.counts || Number(solved.counts.nodes) >= OVERVIEW_FROM;
    const strip = find(".overview-strip", this.#host);
    strip.hidden = !(isCounted && isLarge) || isAsking(view);
    if (strip.hidden) return;
    const query = { ...problem, focus: solved.counts || solved.over_step_limit ? "" : view.focus };
    this.overview.mark(view.focus, isLit ? inspected.path : null);
    this.#loader.run(
      async (signal) => this.overview.show(await ask("overview", query, signal)),
      JSON.stringify(query),
    );
  }
}
