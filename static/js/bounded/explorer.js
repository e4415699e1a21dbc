/** The plain explorer, of any run that cuts by bounds: its answer, its plot, and driving by hand. */

/** @import { Acts } from "../explorer/actions.js" */
/** @import { Parts, Summary } from "../explorer/explorer.js" */
/** @import { Answers, Loaded, Solved } from "./types.js" */
import { ask } from "../core/api.js";
import { assign, fill, find, html } from "../core/dom.js";
import { pageKind } from "../core/kinds.js";
import { _, ngettext } from "../core/messages.js";
import { grouped, shortened } from "../core/numbers.js";
import { decidedSteps, fromLink, toLink } from "../core/paths.js";
import { term } from "../core/term.js";
import { Explorer } from "../explorer/explorer.js";
import { selecting } from "../explorer/view-state.js";
import { ANSWER_ROOM } from "../panels/answer.js";
import { NodeInspector } from "../panels/inspector.js";
import { endingsOf } from "../panels/outcome.js";
import { PlainForm } from "../problems/plain-form.js";
import { wordUnder } from "../tree/legend.js";
import { ClosingPlot } from "./closing.js";
import { HandPanel } from "./hand.js";
import { KeptRun, listed, NO_MOVES } from "./kept-run.js";
import { BoundedTree } from "./tree.js";

const SOLUTION_ROOM = 36; // characters of an answer that a phone may cut short, but a laptop shows
const GIVEN_ROOM = 240; // characters that a projector shows beside the answer

/**
 * The panel beside the tree.
 * @typedef {object} Side
 * @property {(path: string | null, vertex?: string) => void} [onSelect]
 * @property {(place: string) => void} [onPlace] after the user pans or zooms it
 * @property {import("../explorer/load.js").Source<any>["askAlong"]} [askAlong]
 * @property {(loaded: any, place: string) => void} show
 * @property {() => void} focus
 */

/**
 * @template {Answers} A
 * @template {Side} [S=Side]
 * @extends {Explorer<A>}
 */
export class BoundedExplorer extends Explorer {
  #closing = new ClosingPlot(find("#closing"));
  #hand = document.querySelector("#hand") && new HandPanel(this.onError);

  /**
   * @param {new (panel: HTMLElement, onError: (error: unknown) => void) => S} Side
   * @param {Partial<Parts>} [parts] those that are not plain
   */
  constructor(Side, parts = {}) {
    const fresh = { ...parts.fresh, ...("moves" in pageKind.defaults && NO_MOVES) };
    super({ Form: PlainForm, Tree: BoundedTree, Inspector: NodeInspector, ...parts, fresh });
    this.side = new Side(find("#cube-panel"), this.onError);
    if (this.#hand) this.keptRun = new KeptRun(this);
  }

  /** @type {NonNullable<Side["askAlong"]>} */
  askAlong(...asked) {
    return this.side.askAlong?.(...asked);
  }

  /** @param {import("../explorer/view-state.js").View} view @param {AbortSignal} signal */
  async load(view, signal) {
    const problem = this.problemOf(view);
    const [show, closing] = await Promise.all([
      super.load(view, signal),
      ask("closing", { ...problem, axis: view.axis || null }, signal),
    ]);
    return () => {
      show();
      const { solved, now, method } = /** @type {Loaded} */ (this.shown);
      const [step, seconds] = [now && decidedSteps(now), Number(method?.node.time ?? 0)];
      this.#closing.show(closing, solved, step, Boolean(view.ask && now), seconds, method);
    };
  }

  /** @param {Loaded} loaded @returns {Summary} */
  summarize(loaded) {
    const { view, solved, method } = loaded;
    showCounts(solved);
    this.#hand?.show(loaded);
    for (const control of document.querySelectorAll("[data-action=by-hand]")) {
      assign(control, { hidden: view.order === "hand" ? "" : null });
      control.textContent = view.aside ? _("go on by hand") : _("try it by hand");
    }
    wordUnder(document, view);
    const given = solved.given && shortened(`${solved.given}.`, GIVEN_ROOM);
    const record = method?.record_label ?? null;
    return { title: pageKind.title, lead: leadOf(solved), ...answerOf(solved), given, record };
  }

  /** @param {Loaded} loaded */
  showBeside(loaded) {
    this.side.show(loaded, this.state.view.cubeat);
  }

  focusSide() {
    this.side.focus();
  }

  /** @param {Acts} acts @returns {Record<string, () => void>} */
  connect({ act, picking }) {
    const { state, player, tree } = this;
    this.side.onSelect = (path, vertex = "") => act((view) => ({ ...picking(view, path), vertex }));
    this.side.onPlace = (cubeat) => state.amendAtRest({ cubeat });
    this.#closing.onStep = (step) => {
      player.pause();
      if (this.shown?.solved.playable !== "0") player.onStep(BigInt(step));
    };
    const hand = this.#hand;
    if (!hand) return {};
    /** @type {(moves: string[], selected: string | null) => void} */
    const drive = (moves, selected) => {
      // The button that was pressed is about to go.
      tree.view.svg.focus({ preventScroll: true });
      if (!moves.length && !state.view.aside) this.keptRun?.forget();
      act(() => ({
        ...selecting(selected),
        moves: moves.join(","),
        aside: "",
        step: "",
        hide: "",
      }));
    };
    hand.onMove = (path, variable) => {
      // A second click may come before the picture of the first.
      if (this.shown?.view.moves !== state.view.moves) return;
      const move = variable ? `${toLink(path)}:${variable}` : toLink(path);
      drive([...listed(state.view.moves), move], path);
    };
    tree.view.onTake = (path) => state.view.order === "hand" && hand.onMove(path);
    hand.onUndo = () => {
      const moves = listed(state.view.moves);
      const last = moves.pop();
      if (last) drive(moves, fromLink(last.split(":")[0]));
    };
    return {
      "by-hand": () => this.pose({ order: "hand" }),
      restart: () => this.pose(NO_MOVES),
    };
  }
}

/** @param {Solved} solved */
function leadOf({ optimum, stopped, sense, bound_label, unbeaten, without_tree }) {
  const [isMin, bound] = [sense === "min", bound_label ?? "–"];
  if (unbeaten)
    return stopped && !without_tree
      ? _("Nothing so far beats the starting record:")
      : _("Nothing beats the starting record:");
  if (!stopped || optimum !== null) return isMin ? _("The minimum:") : _("The maximum:");
  return isMin
    ? _("Optimum ≥ {bound}; best so far:", { bound })
    : _("Optimum ≤ {bound}; best so far:", { bound });
}

/** The value with its solution, and where that may lack room, the solution's parts too. @param {Solved} solved */
function answerOf({ optimum_label, record_label, solution_label: point, stopped }) {
  const value = optimum_label ?? record_label;
  if (!value) return { answer: stopped ? _("none yet") : _("no solution") };
  const whole = point && _("{value} at {point}", { value, point });
  if (whole && whole.length <= ANSWER_ROOM) return { answer: whole };
  const answer = whole && whole.length <= SOLUTION_ROOM ? whole : value;
  return { answer, parts: point?.split(", ") ?? [] };
}

/** @param {Solved} solved */
function showCounts({ counts }) {
  const nodes = ngettext("{count} node", "{count} nodes", counts.nodes);
  const waiting = endingsOf(counts).find(({ status }) => status === "waiting");
  fill(
    find(".count"),
    html("strong", {}, term("node", nodes, false)),
    waiting && `; ${waiting.name}: ${grouped(waiting.count)}`,
  );
}
