/**
 * Two settings' trees in one layout: side by side under one camera, or overlaid. Where one path
 * can mean two subproblems they are apart, each with its own layout, camera and selection.
 */

/** @import { Query } from "../core/api.js" */
/** @import { Scene } from "../tree/scene.js" */
/** @import { KindTree as Tree, TreeClass } from "../tree/types.js" */
/** @import { Solved } from "./captions.js" */
/** @import { Comparison } from "./page.js" */
/** @import { View } from "./view-state.js" */
import { ApiError, ask } from "../core/api.js";
import { announce, assign, find } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { sideSign } from "../core/numbers.js";
import { fromLink, listFromLink, listToLink, parentOf, pathName, toLink } from "../core/paths.js";
import { folding, unfolding } from "../tree/folds.js";
import { showLegendFor } from "../tree/legend.js";
import { showCaptions } from "./captions.js";
import { asRival, SIDES, seenByRival } from "./view-state.js";

const UNPLACED = { at: "", vs_at: "" };
// Two larger trees have no room for labels there, and their folds say more than a part of each.
const [PHONE_PX, WHOLE_ON_A_PHONE] = [480, 95];

export class ComparedTrees {
  #host = find("#trees");
  #views;
  #state;
  #page;
  #isApart = false;

  /** @param {Comparison} page @param {TreeClass} Tree */
  constructor(page, Tree) {
    const { state } = page;
    this.#page = page;
    this.#state = state;
    const [A, B] = SIDES.map(
      (side) =>
        new Tree(find(`#tree-${side}`), _("Tree of setting {side}", { side: sideSign(side) })),
    );
    this.#views = { A, B, both: new Tree(find("#tree-both"), _("Both trees, overlaid")) };
    for (const tree of Object.values(this.#views)) {
      tree.onSelect = (path) =>
        state.update(this.#named(tree, { open: this.#keptOpen(tree), node: toLink(path) }));
      tree.onFold = (path, unfold) => {
        const folds = { open: this.#keptOpen(tree), fold: this.#viewOf(tree).fold };
        const change = (unfold ? unfolding : folding)(folds, path);
        state.update(this.#named(tree, { ...folds, node: toLink(path), ...change }));
      };
      tree.onMove = () => {
        state.amendAtRest(this.#named(tree, { at: tree.camera.place }));
        if (this.#isApart) return;
        for (const other of this.#visible) if (other !== tree) follow(other, tree);
      };
    }
    const moving = (/** @type {(tree: Tree) => void} */ move) => () =>
      this.#visible.slice(0, this.#isApart ? 2 : 1).forEach(move);
    const unfolded = { open: "", fold: "", ...UNPLACED, vs_open: "", vs_fold: "" };
    /** @type {Record<string, () => void>} */
    const actions = {
      "tree-in": moving((tree) => tree.zoomStep(1)),
      "tree-out": moving((tree) => tree.zoomStep(-1)),
      "tree-fit": moving((tree) => tree.fit()),
      apart: () => state.update({ overlay: "", ...UNPLACED }),
      overlay: () => state.update({ overlay: "1", ...UNPLACED }),
      "unfold-all": () => state.update({ all: state.view.all ? "" : "1", ...unfolded }),
    };
    for (const [name, action] of Object.entries(actions)) {
      find(`[data-action=${name}]`).addEventListener("click", action);
    }
  }

  get #visible() {
    const { A, B, both } = this.#views;
    return this.#host.dataset.overlay ? [both] : [A, B];
  }

  /** @param {Tree} tree */
  #hasOwnFields(tree) {
    return this.#isApart && tree === this.#views.A;
  }

  /** @param {Tree} tree */
  #viewOf(tree) {
    return this.#hasOwnFields(tree) ? seenByRival(this.#state.view) : this.#state.view;
  }

  /** @param {Tree} tree @param {View} change */
  #named(tree, change) {
    return this.#hasOwnFields(tree) ? asRival(change) : change;
  }

  /** The way to the old selection stays unfolded. @param {Tree} tree */
  #keptOpen(tree) {
    const { node, open, fold } = this.#viewOf(tree);
    const path = fromLink(node);
    return path ? unfolding({ open, fold }, parentOf(path)).open : open;
  }

  /** @param {View} view @param {AbortSignal} signal @returns {Promise<() => void>} */
  async load(view, signal) {
    const [page, { sceneOf }] = [this.#page, this.#views.both];
    const sides = page.sidesOf(view);
    const solved = await Promise.all([
      ask("solve", sides.A, signal).catch(blameRival),
      ask("solve", sides.B, signal),
    ]);
    // Past the step limit, a tree with extra tests is not known.
    const isBlocked = SIDES.some((side, rank) => solved[rank].over_step_limit && sides[side].extra);
    const reason = await page.whyApart(sides, signal);
    const apart = reason !== null;
    const overlay = apart ? "" : view.overlay;
    // The figures that are about to show may be twice, or half, as wide as the present ones.
    this.#host.dataset.overlay = overlay;
    const [{ room, width }] = this.#visible;
    if (width < PHONE_PX) room.whole = WHOLE_ON_A_PHONE;
    const views = { A: apart ? seenByRival(view) : view, B: view };
    const selected = SIDES.map((side) => fromLink(views[side].node));
    const rival = Object.entries(asRival(sides.A)).filter(([name]) => name in view);
    const shared = { ...sides.B, ...Object.fromEntries(rival), ...foldingOf(view), ...room };
    const drawingOf = (/** @type {"A" | "B" | "both"} */ side) =>
      apart && side !== "both"
        ? ask("drawing", { ...sides[side], ...foldingOf(views[side]), ...room }, signal)
        : ask("compare", { ...shared, side }, signal);
    const shown = overlay ? /** @type {const} */ (["both"]) : SIDES;
    const drawings = isBlocked ? [] : await Promise.all(shown.map(drawingOf));
    const reasons = await Promise.all(
      SIDES.map(async (side, rank) => {
        const wanted = selected[rank];
        if (wanted === null || isBlocked) return "";
        const scene = sceneOf(await drawingOf(side));
        const path = reachedOn(scene, wanted);
        const name = scene.drawing.numbers?.[path] ?? pathName(path);
        const { explanation } = await ask("node", { ...sides[side], path, recount: false }, signal);
        return path === wanted
          ? explanation
          : `${_("Never reached: it stops at {path}.", { path: name })} ${explanation}`;
      }),
    );

    return () => {
      this.#isApart = apart;
      page.shown = { view, problem: sides.B, room };
      const first = seenByRival(view);
      showCaptions([page.nameOf(first, view), page.nameOf(view, first)], solved, reasons);
      assign(this.#host, { "data-blocked": isBlocked ? "" : null });
      assign(find("#why-apart"), { hidden: reason ? null : "" }).textContent = reason;
      assign(find("[data-action=apart]"), { "aria-pressed": !overlay });
      assign(find("[data-action=overlay]"), {
        "aria-pressed": Boolean(overlay),
        disabled: apart ? "" : null,
      });
      find("[data-action=unfold-all]").textContent = view.all ? _("Fold back") : _("Unfold all");
      for (const [rank, drawing] of drawings.entries()) {
        const tree = this.#visible[rank];
        tree.camera.place = this.#viewOf(tree).at;
        tree.show({
          drawing,
          solved: solved[overlay ? 1 : rank],
          selected: selected[rank],
          whole: Boolean(view.all),
        });
      }
      this.#placeCameras(!isBlocked);
      showLegend(this.#host, drawings.map(sceneOf), solved);
      const said = SIDES.flatMap((side, rank) =>
        selected[rank] === null ? [] : `${sideSign(side)} ${reasons[rank]}`,
      );
      if (said.length) announce(said.join(" "));
    };
  }

  /** Under one camera, the side that has the selected node itself leads. @param {boolean} isDrawn */
  #placeCameras(isDrawn) {
    const leaders = [...this.#visible].sort(
      (a, b) => (b.picture?.selected ?? 0) - (a.picture?.selected ?? 0),
    );
    const [follower] = this.#isApart ? [] : leaders.splice(1);
    if (follower && isDrawn) follow(follower, leaders[0]);
    for (const tree of leaders) {
      const at = tree.camera.place;
      if (at !== this.#viewOf(tree).at) this.#state.amend(this.#named(tree, { at }));
    }
  }
}

/** Setting ② has been accepted by now, so the field at fault is ①'s. @param {unknown} error @returns {never} */
function blameRival(error) {
  if (error instanceof ApiError && error.field) error.field = `vs_${error.field}`;
  throw error;
}

/** @param {View} view @returns {Query} */
function foldingOf({ node, open, fold, all }) {
  const selected = fromLink(node);
  const opened = [...listFromLink(open), ...(selected ? [parentOf(selected)] : [])];
  return { open: listToLink(opened), fold, all: Boolean(all) };
}

/** @param {Tree} follower @param {Tree} leader */
function follow(follower, { camera }) {
  follower.camera.isPlaced = camera.isPlaced;
  follower.camera.width = follower.width;
  follower.camera.moveTo(camera.x, camera.y, camera.zoom);
  follower.paintSoon();
}

/** The last node on the way to `path` that one side reaches. @param {Scene} scene @param {string} path */
function reachedOn(scene, path) {
  let node = scene.towards(path);
  while (scene.drawing.ghost?.[scene.shape[node]]) node = scene.parent[node];
  return scene.path(node);
}

/** @param {HTMLElement} host @param {Scene[]} scenes @param {Solved[]} solved */
function showLegend(host, scenes, solved) {
  const kinds = scenes.flatMap(({ drawing, hasFolds }) => [
    ...new Set(drawing.status),
    hasFolds && "fold",
    drawing.side === "both" && "ghost",
  ]);
  const isProved = solved.every(({ optimum, stopped }) => optimum !== null && !stopped);
  showLegendFor(host, [...kinds, isProved ? "optimum" : "best"]);
}
