/** The side panel: a small cube, which is drawn here, and the server's chains and table. */

/** @import { Loaded } from "../answers.js" */
import { assign, button, fill, find } from "../../../core/dom.js";
import { Latest } from "../../../core/latest.js";
import { _ } from "../../../core/messages.js";
import { pathName } from "../../../core/paths.js";
import { isAsking } from "../../../explorer/asking.js";
import { isAsked } from "../../../explorer/load.js";
import { TableView } from "../../../marks/table-view.js";
import { figureQuery } from "../../../marks/view.js";
import { ask } from "../answers.js";
import { boundOf, occupancyOf } from "./caption.js";
import { cubeProblem, DRAWN_ITEMS, LABELLED_ITEMS, nearSubcube, partsOf } from "./choice.js";
import { withExtraBit } from "./model.js";
import { CubeView } from "./view.js";

/** @param {number} dimension */
function solidName(dimension) {
  return [_("As a square"), _("As a cube"), _("As a tesseract")][dimension - 2] ?? _("As a line");
}

export class CubePanel {
  /** @type {(path: string) => void} */
  onPickLeaf = () => {};
  /** @type {ReturnType<typeof partsOf> | null} what is on screen */
  parts = null;
  #host;
  #loaders;
  #problem = "";

  /** @param {HTMLElement} host @param {(error: unknown) => void} onError */
  constructor(host, onError) {
    this.#host = host;
    this.view = new CubeView(find("#cube", host));
    this.table = new TableView(find("#leaves", host), onError);
    this.#loaders = { cube: new Latest(onError, host), antichain: new Latest(onError) };
  }

  /** The figure that the zoom buttons and the keyboard go to. */
  get foremost() {
    return this.parts?.drawn === null ? this.table : this.view;
  }

  /**
   * Asks for what should change together with the tree.
   * @param {Loaded["view"]} view @param {Loaded["problem"]} problem
   * @param {Loaded["solved"]} solved @param {AbortSignal} signal
   */
  askAlong(view, problem, solved, signal) {
    const isSmall = solved.items.length <= DRAWN_ITEMS;
    // The first figure of a large tree takes a while, and the tree need not wait for it.
    if (!isSmall && JSON.stringify(problem) !== this.#problem) return null;
    const query = { ...cubeProblem(problem, view.lift), path: "" };
    const drawn = this.parts?.drawn ?? null;
    const hasTable = solved.items.length > LABELLED_ITEMS;
    return Promise.all([
      isSmall && drawn === "" && ask("cube", query, signal),
      hasTable &&
        this.table.askAhead(tableQuery(view, problem, solved, drawn), signal, view.leavesat),
    ]);
  }

  /** @param {Loaded} loaded */
  show(loaded) {
    const { view, problem, solved } = loaded;
    const parts = partsOf(loaded);
    const { drawn, hasTable } = parts;
    this.parts = parts;
    this.#problem = JSON.stringify(problem);
    this.#host.dataset.mode = drawn === null ? "leaves" : hasTable ? "both" : "cube";
    this.#showTools(loaded, parts);
    if (drawn === null) {
      this.#loaders.cube.cancel();
      find(".about", this.#host).textContent = _("Its chains, and the leaves as a table");
    } else this.#showCube(loaded, drawn, parts.isSolid);
    this.table.show(hasTable ? tableQuery(view, problem, solved, drawn) : null);
    if (!hasTable) this.#showVerdict(cubeProblem(problem, view.lift));
  }

  /** @param {Loaded} loaded @param {ReturnType<typeof partsOf>} parts */
  #showTools(loaded, { anchor, solid, isSolid, dimension }) {
    const { view, problem, solved } = loaded;
    const host = this.#host;
    assign(find("[data-action=lift]", host), {
      hidden: problem.rule === "all-fit" ? null : "",
      "aria-pressed": "lifted" in cubeProblem(problem, view.lift),
    });
    find(".tabs", host).hidden = solved.items.length <= DRAWN_ITEMS;
    assign(find("[data-tab=levels]", host), { "aria-pressed": anchor === null });
    assign(find("[data-tab=subcube]", host), {
      "aria-pressed": anchor !== null,
      disabled: nearSubcube(loaded) === null ? "" : null,
    });
    const name = solidName(dimension - (solid?.length ?? 0));
    const toggle = assign(find("[data-action=shape]", host), {
      hidden: solid === null ? "" : null,
      title: name,
      "aria-label": name,
      "aria-pressed": isSolid,
    });
    find("span", toggle).textContent = name;
    for (const zoom of host.querySelectorAll(".zoom button")) {
      assign(zoom, { disabled: isSolid ? "" : null });
    }
  }

  /** @param {Loaded} loaded @param {string} path @param {boolean} isSolid */
  #showCube(loaded, path, isSolid) {
    const { view, solved, now, inspected, isLit } = loaded;
    const problem = cubeProblem(loaded.problem, view.lift);
    const isLifted = "lifted" in problem;
    const lit = isLit && !isAsked(loaded) ? inspected : null;
    const selected = isLifted ? withExtraBit(lit) : lit;
    this.#loaders.cube.run(async (signal) => {
      const whole = await ask("cube", { ...problem, path }, signal);
      // As in an exercise, a vertex does not tell the class whether it fits.
      const untold = isAsking(view) && { weight: [], fits: whole.fits.map(() => true) };
      const cube = { ...whole, ...untold };
      this.view.show({ cube, unit: solved.unit, selected, vertex: view.vertex, now, isSolid });
      const where = path && _("Under {path}", { path: pathName(path, 13) });
      const bound = isSolid ? "" : boundOf(this.view, loaded.problem.rule, isLifted);
      const about = find(".about", this.#host);
      about.textContent = [where, bound].filter(Boolean).join(": ");
      about.title = isSolid ? "" : occupancyOf(this.view);
    });
  }

  /** @param {import("../../../core/api.js").Query} problem */
  #showVerdict(problem) {
    this.#loaders.antichain.run(async (signal) => {
      const { is_antichain, pair, explanation } = await ask("antichain", problem, signal);
      const [inner, outer] = (pair ?? []).map(({ path, vector }) =>
        button({ class: "link mono" }, () => this.onPickLeaf(path), vector),
      );
      const verdict = assign(find(".verdict", this.#host), { "data-antichain": is_antichain });
      fill(verdict, explanation, ...(pair ? [" ", inner, " ⊂ ", outer] : []));
    }, JSON.stringify(problem));
  }
}

/**
 * @param {Loaded["view"]} view @param {Loaded["problem"]} problem @param {Loaded["solved"]} solved
 * @param {string | null} drawn the subcube that stands above the table, in place of the chains
 */
function tableQuery(view, problem, solved, drawn) {
  const { cube, lift, second, present } = view;
  const own = { cube, lift, second, part: drawn === null ? "" : "table" };
  return { ...figureQuery(view, problem, solved), ...own, present: Boolean(present) };
}
