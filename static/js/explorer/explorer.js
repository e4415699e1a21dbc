/** The explorer: turns the view in the link into a picture, and keeps the last good one. */

/** @import { Solved } from "../answers.js" */
/** @import { Loaded } from "./load.js" */
/** @import { View } from "./view-state.js" */
import { announce, assign, button, fill, find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { grouped } from "../core/numbers.js";
import { pathName } from "../core/paths.js";
import { Player } from "../panels/player.js";
import { forOthers } from "../panels/share.js";
import { CubePanel, cubeProblem, solidAnchor } from "../problems/subset_sum/cube/panel.js";
import { Inspector } from "../problems/subset_sum/inspector.js";
import { MethodPanel } from "../problems/subset_sum/method.js";
import { OptimaList } from "../problems/subset_sum/optima.js";
import { ProblemPage } from "../problems/subset_sum/page.js";
import { showSummary } from "../problems/subset_sum/summary.js";
import { load, subcubeAnchor } from "./load.js";
import { dress } from "./presenter.js";
import { TreePanel } from "./tree-panel.js";
import { DEFAULTS, FRESH } from "./view-state.js";

/** @extends {ProblemPage<View>} */
export class Explorer extends ProblemPage {
  tree = new TreePanel(find("#tree-panel"), (error) => this.fail(error));
  cube = new CubePanel(find("#cube-panel"), (error) => this.fail(error));
  optima = new OptimaList((error) => this.fail(error));
  inspector = new Inspector(find("#inspector"));
  method = new MethodPanel(find("#method"));
  player = new Player(find("#player"));
  /** @type {Loaded | null} what is on screen */
  shown = null;

  constructor() {
    super(DEFAULTS, FRESH);
  }

  interrupt() {
    this.player.pause();
  }

  /** @param {Solved} solved @param {Partial<View>} values */
  keptAcrossEdit({ counts, items, playable }, values) {
    const { view } = this.state;
    const changes = (/** @type {(keyof View)[]} */ ...names) =>
      names.some((name) => values[name] !== view[name]);
    // An unfolded tree stays so while its capacity is dragged.
    const all = counts && items.length === this.shown?.solved.items.length ? view.all : "";
    if (changes("weights", "capacity")) return { all };
    const step = /^\d+$/.test(view.step) && BigInt(view.step) <= BigInt(playable) ? view.step : "";
    if (changes("rule", "extra") || view.extra) return { all, step };
    // Without extra tests, the order leaves the tree as it is.
    const { node, vertex, focus, open, fold, cube, at, cubeat } = view;
    return { all, step, node, vertex, focus, open, fold, cube, at, cubeat };
  }

  refresh() {
    dress(this.state.view);
    this.player.speed = this.state.view.speed;
    if (this.shown) this.#showPlayer(this.shown);
    super.refresh();
  }

  /** @param {View} view @param {AbortSignal} signal */
  async load(view, signal) {
    let loaded = await load(view, this.tree.view.capacity, signal);
    if (loaded.now && !view.node && !loaded.now.path.startsWith(view.focus)) {
      // The run has left the subtree in focus, and the picture goes with it.
      const unfocused = { focus: "", at: "" };
      loaded = await load({ ...view, ...unfocused }, this.tree.view.capacity, signal);
      if (this.state.view.focus === view.focus) this.state.amend(unfocused);
    }
    return () => this.#show(loaded);
  }

  /** @param {Loaded} loaded */
  #show(loaded) {
    const { view, problem, solved, inspected, now, isLit } = loaded;
    const before = this.shown;
    this.shown = loaded;
    showSummary(solved);
    this.#showNotices(loaded);
    const hint =
      isLit || view.focus ? "" : _("Select any node or vertex to see why, or press play.");
    const isAsked = now?.isPending && inspected.path === now.path;
    if (isAsked) this.inspector.pose(inspected, solved);
    else this.inspector.show(inspected, solved, hint);
    this.method.show(loaded.method, solved, problem.extra, !now || Boolean(now.isPending));
    this.#showPlayer(loaded);

    // The cameras move without a reload, so the newest view has their places.
    const [treeCamera, cubeCamera] = [this.tree.view.camera, this.cube.view.camera];
    if (treeCamera.place !== this.state.view.at) treeCamera.place = this.state.view.at;
    if (cubeCamera.place !== this.state.view.cubeat) cubeCamera.place = this.state.view.cubeat;
    this.tree.show(loaded);
    if (treeCamera.place !== this.state.view.at) this.state.amend({ at: treeCamera.place });
    this.#showNodeActions(loaded);

    const anchor = subcubeAnchor(loaded);
    this.cube.show({
      problem: cubeProblem(problem, view.lift),
      solved,
      now,
      anchor: view.cube === "levels" && anchor ? null : anchor,
      hasSubcube: anchor !== null,
      solid: solidAnchor(loaded),
      shape: view.shape,
      selected: isLit && !isAsked ? inspected : null,
      vertex: view.vertex,
    });
    if (now && now.step !== before?.now?.step) this.tree.bringOnScreen();
    this.optima.show(problem, solved);
    assign(find(".open-in-full"), { href: forOthers(this.state.link()) });
    document.title = `${pathName(view.weights.replace(/\s+/g, " "), 40)} → ${solved.capacity} · Branchcube`;
    if (before && !this.player.isPlaying) this.#announce(before, loaded);
  }

  /** @param {Loaded} loaded */
  #showPlayer({ solved }) {
    const { step } = this.state.view;
    this.player.show(
      /^\d+$/.test(step) ? BigInt(step) : null,
      BigInt(solved.playable),
      solved.counts !== null,
    );
  }

  /** @param {Loaded} loaded */
  #showNodeActions({ inspected, view }) {
    const scene = this.tree.view.picture?.scene;
    const isInner = inspected.status === "branch";
    const isFolded = scene?.isFolded(Math.max(0, scene.towards(inspected.path)));
    const offered = {
      fold: isInner,
      focus: isInner && inspected.path !== view.focus,
      twin: inspected.twin !== null,
    };
    for (const [action, isOffered] of Object.entries(offered)) {
      assign(find(`[data-action=${action}]`), { hidden: isOffered ? null : "" });
    }
    find("[data-action=fold]").textContent = isFolded ? _("Unfold") : _("Fold");
  }

  /** @param {Loaded} loaded */
  #showNotices({ view, solved, drawing }) {
    const notices = [...solved.notices];
    if (solved.over_step_limit && view.extra)
      notices.push(_("The tree below is the one without them."));
    if (drawing.truncated) {
      notices.push(
        _(
          "The top {count} nodes are unfolded: one more level would be too many to draw. Focus on a subtree to unfold all of it.",
          {
            count: grouped(drawing.nodes),
          },
        ),
      );
    }
    const toDepthFirst = () => this.pose({ order: "depth", extra: "" });
    const host = find("#notices");
    if (host.firstChild?.textContent === notices.join(" ")) return;
    fill(
      host,
      notices.length > 0 && html("span", {}, notices.join(" ")),
      solved.over_step_limit && button({}, toDepthFirst, _("Play depth first")),
    );
  }

  /** @param {Loaded} before @param {Loaded} loaded */
  #announce(before, { solved, method, now, inspected, view }) {
    if (solved !== before.solved) {
      announce(`${find(".answer").textContent}. ${find(".count").textContent}`);
    } else if (now?.isPending) {
      announce(`${find("#inspector h2").textContent}. ${find("#inspector .why").textContent}`);
    } else if (method && now && (view.step !== before.view.step || before.view.hide)) {
      const fields = {
        step: grouped(method.step),
        path: pathName(now.path),
        why: inspected.explanation,
        record: method.record?.weight ?? _("none yet"),
        waiting: method.waiting_count,
      };
      announce(
        _(
          "Step {step}, subproblem {path}. {why} Record: {record}. On the list: {waiting}.",
          fields,
        ),
      );
    } else if (view.node && !view.vertex && view.node !== before.view.node) {
      announce(inspected.explanation);
    }
  }
}
