/** Two settings' trees in one layout: side by side under one camera, or overlaid. */

/** @import { Drawing, Solved } from "../answers.js" */
/** @import { UrlState } from "../core/url-state.js" */
/** @import { View } from "./view-state.js" */
import { ask } from "../core/api.js";
import { announce, assign, fill, find, html } from "../core/dom.js";
import { _, language, ngettext } from "../core/messages.js";
import { brief, sideSign } from "../core/numbers.js";
import { fromLink, listFromLink, listToLink, pathName, toLink } from "../core/paths.js";
import { SubsetSumTree, sceneOf } from "../problems/subset_sum/tree.js";
import { folding, unfolding } from "../tree/folds.js";
import { showLegendFor } from "../tree/legend.js";
import { settingName } from "./names.js";
import { SIDES, sidesOf } from "./view-state.js";

const times = new Intl.NumberFormat(language, { maximumSignificantDigits: 3 });

export class ComparedTrees {
  #host = find("#trees");
  #views = {
    A: new SubsetSumTree(find("#tree-A"), _("Tree of setting {side}", { side: sideSign("A") })),
    B: new SubsetSumTree(find("#tree-B"), _("Tree of setting {side}", { side: sideSign("B") })),
    both: new SubsetSumTree(find("#tree-both"), _("Both trees, overlaid")),
  };
  #state;

  /** @param {UrlState<View>} state */
  constructor(state) {
    this.#state = state;
    for (const view of Object.values(this.#views)) {
      view.onSelect = (path) => state.update({ ...this.#keptOpen(), node: toLink(path) });
      view.onFold = (path, unfold) => {
        const folds = { ...state.view, ...this.#keptOpen() };
        state.update({
          open: folds.open,
          node: toLink(path),
          ...(unfold ? unfolding : folding)(folds, path),
        });
      };
      view.onMove = () => {
        state.amendAtRest({ at: view.camera.place });
        for (const other of this.#visible) if (other !== view) follow(other, view);
      };
    }
    /** @type {Record<string, () => void>} */
    const actions = {
      "tree-in": () => this.#visible[0].zoomStep(1),
      "tree-out": () => this.#visible[0].zoomStep(-1),
      "tree-fit": () => this.#visible[0].fit(),
      apart: () => state.update({ overlay: "", at: "" }),
      overlay: () => state.update({ overlay: "1", at: "" }),
      "unfold-all": () =>
        state.update({ all: state.view.all ? "" : "1", open: "", fold: "", at: "" }),
    };
    for (const [name, action] of Object.entries(actions)) {
      find(`[data-action=${name}]`).addEventListener("click", action);
    }
  }

  get #visible() {
    const { A, B, both } = this.#views;
    return this.#host.dataset.overlay ? [both] : [A, B];
  }

  /** The way to the old selection stays unfolded. */
  #keptOpen() {
    const { view } = this.#state;
    const path = fromLink(view.node);
    return path ? { open: unfolding(view, path.slice(0, -1)).open } : {};
  }

  /** @param {View} view @param {AbortSignal} signal @returns {Promise<() => void>} */
  async load(view, signal) {
    const sides = sidesOf(view);
    const solved = await Promise.all(SIDES.map((side) => ask("solve", sides[side], signal)));
    const blocked = SIDES.findIndex(
      (side, rank) => solved[rank].over_step_limit && sides[side].extra,
    );
    const selected = fromLink(view.node);
    const room = this.#visible[0].capacity;
    // The figures that are about to show may be twice, or half, as wide as the present ones.
    const widening = Number(Boolean(view.overlay)) - Number(Boolean(this.#host.dataset.overlay));
    if (widening) this.#host.dataset.overlay = view.overlay;
    const { vs_rule, vs_order, vs_extra, fold } = view;
    const open = listToLink([
      ...listFromLink(view.open),
      ...(selected ? [selected.slice(0, -1)] : []),
    ]);
    const query = {
      ...sides.B,
      vs_rule,
      vs_order,
      vs_extra,
      open,
      fold,
      all: Boolean(view.all),
      ...(widening ? this.#visible[0].capacity : room),
    };
    const drawingOf = (/** @type {string} */ side) => ask("compare", { ...query, side }, signal);
    const drawings =
      blocked < 0 ? await Promise.all((view.overlay ? ["both"] : SIDES).map(drawingOf)) : [];
    const reasons = await Promise.all(
      SIDES.map(async (side) => {
        if (selected === null || blocked >= 0) return "";
        const path = reachedOn(await drawingOf(side), selected);
        const { explanation } = await ask("node", { ...sides[side], path, recount: false }, signal);
        return path === selected
          ? explanation
          : `${_("Never reached: it stops at {path}.", { path: pathName(path) })} ${explanation}`;
      }),
    );

    return () => {
      for (const [rank, side] of SIDES.entries()) {
        showCaption(
          find(`#caption-${side}`),
          sideSign(side),
          settingName(sides[side]),
          solved[rank],
          reasons[rank],
        );
      }
      find("#verdict").textContent = verdict(solved[0], solved[1]);
      const notices = new Set(solved.flatMap((one) => one.notices));
      find("#notices").textContent = [...notices].join(" ");
      assign(this.#host, { "data-blocked": blocked < 0 ? null : "" });
      assign(find("[data-action=apart]"), { "aria-pressed": !view.overlay });
      assign(find("[data-action=overlay]"), { "aria-pressed": Boolean(view.overlay) });
      find("[data-action=unfold-all]").textContent = view.all ? _("Fold back") : _("Unfold all");
      for (const [rank, drawing] of drawings.entries()) {
        const figure = this.#visible[rank];
        figure.camera.place = this.#state.view.at;
        figure.show({
          drawing,
          solved: solved[view.overlay ? 1 : rank],
          selected,
          whole: Boolean(view.all),
        });
      }
      // The side that has the selected node itself leads.
      const [leader, follower] = [...this.#visible].sort(
        (a, b) => (b.picture?.selected ?? 0) - (a.picture?.selected ?? 0),
      );
      if (follower && drawings.length) follow(follower, leader);
      if (leader.camera.place !== this.#state.view.at)
        this.#state.amend({ at: leader.camera.place });
      showLegend(this.#host, drawings, solved[0]);
      if (selected !== null)
        announce(SIDES.map((side, rank) => `${sideSign(side)} ${reasons[rank]}`).join(" "));
    };
  }
}

/** @param {SubsetSumTree} follower @param {SubsetSumTree} leader */
function follow(follower, { camera }) {
  follower.camera.isPlaced = camera.isPlaced;
  follower.camera.moveTo(camera.x, camera.y, camera.zoom);
  follower.paintSoon();
}

/** The last node on the way to `path` that one side reaches. @param {Drawing} drawing @param {string} path */
function reachedOn(drawing, path) {
  const scene = sceneOf(drawing);
  let node = scene.towards(path);
  while (drawing.ghost?.[scene.shape[node]]) node = scene.parent[node];
  return scene.path(node);
}

/** @param {HTMLElement} host @param {string} side @param {string} name @param {Solved} solved @param {string} reason */
function showCaption(host, side, name, { counts }, reason) {
  const size = counts
    ? ngettext("{count} node", "{count} nodes", counts.nodes, { count: brief(counts.nodes, 24) })
    : _("not counted");
  fill(
    host,
    html("p", {}, html("b", { class: "side" }, side), ` ${name}: `, html("strong", {}, size)),
    html("p", { class: "muted" }, reason),
  );
}

/** @param {Solved} first @param {Solved} second */
function verdict(first, second) {
  if (!first.counts || !second.counts) return "";
  const [a, b] = [BigInt(first.counts.nodes), BigInt(second.counts.nodes)];
  if (a === b) return _("Both need the same number of nodes.");
  const [side, fewer, more] = a < b ? [sideSign("A"), a, b] : [sideSign("B"), b, a];
  const ratio = (more * 1000n) / fewer;
  return ngettext(
    "{side} saves {count} node: the other tree is {times} times as large.",
    "{side} saves {count} nodes: the other tree is {times} times as large.",
    more - fewer,
    {
      side,
      count: brief(String(more - fewer), 24),
      times:
        ratio < 1_000_000n ? times.format(Number(ratio) / 1000) : brief(String(ratio / 1000n), 6),
    },
  );
}

/** @param {HTMLElement} host @param {Drawing[]} drawings @param {Solved} solved */
function showLegend(host, drawings, solved) {
  const kinds = drawings.flatMap((drawing) => [
    ...new Set(drawing.status),
    sceneOf(drawing).hasFolds && "fold",
    drawing.side === "both" && "ghost",
  ]);
  showLegendFor(host, [...kinds, solved.optimum === null ? "best" : "optimum"]);
}
