/** A figure of a run, of any problem: the step and the node that its parts share, and its player. */

/** @import { Answers, Loaded, Source } from "../explorer/load.js" */
/** @import { View } from "../explorer/view-state.js" */
/** @import { TreeView } from "../tree/view.js" */
/** @import { FigureBlock } from "./types.js" */
import { find } from "../core/dom.js";
import { kindOf } from "../core/kinds.js";
import { _ } from "../core/messages.js";
import { fromLink, toLink } from "../core/paths.js";
import { load } from "../explorer/load.js";
import { DEFAULTS, stepping } from "../explorer/view-state.js";
import { toast } from "../panels/chrome.js";
import { frameOf } from "../panels/frame.js";
import { Player } from "../panels/player.js";
import { showLegendFor, wordUnder } from "../tree/legend.js";
import { addDrawing, addPart, painter } from "./parts.js";

/** @template {Answers & {drawing: {levels: number}}} A */
export class RunFigure {
  /** What each part does with the answers. @type {((loaded: Loaded<A>, signal: AbortSignal) => unknown)[]} */
  painters = [];
  /** @type {Player | null} */
  player = null;
  /** @type {Source<A>["askAlong"]} */
  askAlong;
  /** @type {View} */
  #view;
  #paint;

  /** @param {HTMLElement} host @param {FigureBlock} block @param {Source<A>["sceneOf"]} sceneOf */
  constructor(host, block, sceneOf) {
    const kind = kindOf(host);
    this.host = host;
    this.block = block;
    this.#view = {
      ...kind.defaults,
      ...DEFAULTS,
      ...block.view,
      all: "1",
      ask: block.view.hide ?? "",
    };
    this.#paint = painter(async (signal) => {
      const source = { kind, sceneOf, askAlong: this.askAlong };
      const loaded = await load(source, this.#view, { columns: 64, rows: 32 }, signal);
      await Promise.all(this.painters.map((paint) => paint(loaded, signal)));
    });
    // The parts are added before the answers come.
    this.#paint();
  }

  /** @param {string} part */
  has(part) {
    return this.block.show.includes(part);
  }

  /** @param {Record<string, string>} change */
  update(change) {
    this.#view = { ...this.#view, vertex: "", ...change };
    this.#paint();
  }

  /**
   * @template {TreeView} T
   * @param {new (host: HTMLElement, label: string) => T} Tree
   * @param {(tree: T, loaded: Loaded<A>, common: {selected: string | null, whole: boolean}) => string | null | undefined} draw returns the record
   */
  addTree(Tree, draw) {
    const { problem, hides } = this.block;
    const tree = new Tree(find(`#${addDrawing(this.host, "tree", problem)}`), _("Branching tree"));
    const frame = frameOf(tree);
    // Selecting a node would tell what is being asked for.
    if (!hides) tree.onSelect = (path) => this.update({ node: toLink(path) });
    this.painters.push((loaded) => {
      const { drawing, now, view } = loaded;
      frame.style.setProperty("--levels", String(drawing.levels + 1));
      const record = draw(tree, loaded, { selected: fromLink(view.node), whole: true });
      const kinds = hides && !this.player ? [] : drawing.status;
      showLegendFor(frame, [...kinds, ...(now ? ["record", "waiting"] : ["optimum"])]);
      wordUnder(frame, view);
      const held = record ?? _("none yet");
      find(".about span", frame).textContent = now ? _("Record: {record}", { record: held }) : "";
    });
    return { tree, frame };
  }

  addPlayer() {
    const player = new Player(addPart(this.host, "player"));
    player.speed = "1";
    player.onStep = (step, gesture) =>
      this.update({ ...stepping(this.#view, step, gesture), node: "" });
    player.onBadStep = toast;
    this.painters.push(({ view, solved }) =>
      player.show(view.step ? BigInt(view.step) : null, BigInt(solved.playable), true),
    );
    this.player = player;
  }

  /** The panel for a problem's inspector. It comes after the player. */
  addInspector() {
    const part = addPart(this.host, "inspector", this.block.problem);
    // The question below the figure takes the place of the inspector's own.
    if (this.block.hides && !this.player) find(".why", part).hidden = true;
    return part;
  }
}
