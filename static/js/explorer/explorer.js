/** The explorer: turns the view in the link into a picture, and keeps the last good one. */

/** @import { Loaded } from "./load.js" */
/** @import { Change } from "./view-state.js" */
import { ApiError, ask } from "../core/api.js";
import { announce, assign, button, fill, find, html } from "../core/dom.js";
import { Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";
import { grouped } from "../core/numbers.js";
import { pathName } from "../core/paths.js";
import { UrlState } from "../core/url-state.js";
import { CubePanel } from "../cube/panel.js";
import { alertOf, clearAlert, toast } from "../panels/chrome.js";
import { Inspector } from "../panels/inspector.js";
import { MethodPanel } from "../panels/method.js";
import { Player } from "../panels/player.js";
import { ProblemForm } from "../panels/problem-form.js";
import { showSummary } from "../panels/summary.js";
import { load, subcubeAnchor } from "./load.js";
import { TreePanel } from "./tree-panel.js";
import { DEFAULTS, FRESH, problemOf } from "./view-state.js";

/** @type {Record<string, Change>} what to drop from a link that names something the tree lacks */
const REPAIRS = {
  path: { node: "", vertex: "", cube: "", focus: "" },
  focus: { focus: "" },
  step: { step: "" },
  open: { open: "", node: "" },
  fold: { fold: "" },
  rule: { rule: DEFAULTS.rule },
  order: { order: DEFAULTS.order },
  extra: { extra: "" },
};

export class Explorer {
  state = new UrlState(DEFAULTS, ["weights", "capacity"]);
  form = new ProblemForm(find("#problem", document, HTMLFormElement));
  tree = new TreePanel(find("#tree-panel"), (error) => this.#fail(error));
  cube = new CubePanel(find("#cube-panel"), (error) => this.#fail(error));
  inspector = new Inspector(find("#inspector"));
  method = new MethodPanel(find("#method"));
  player = new Player(find("#player"));
  /** @type {Loaded | null} what is on screen */
  shown = null;
  #loader = new Latest((error) => this.#fail(error));
  #editor = new Latest((error) => this.#fail(error, () => this.edit()));

  start() {
    this.state.onChange = (cause) => (cause === "history" ? this.restore() : this.refresh());
    this.form.onEdit = (gesture) => this.edit(gesture);
    this.form.onDone = () => this.state.endGesture();
    this.restore();
  }

  /** Makes the controls follow the view, where something other than they changed it. */
  restore() {
    this.#editor.cancel();
    this.player.pause();
    this.player.speed = this.state.view.speed;
    this.form.problem = this.state.view;
    this.form.showFault(null);
    this.refresh();
  }

  /** @param {Change} change of the problem, made from outside the form */
  pose(change) {
    this.state.update({ ...FRESH, all: "", ...change });
    this.restore();
  }

  /** What was typed becomes the view only once the server has taken it. @param {string} [gesture] */
  edit(gesture) {
    const { problem } = this.form;
    this.player.pause();
    this.#editor.run(async (signal) => {
      const solved = await ask("solve", problem, signal);
      this.form.showFault(null);
      const { view } = this.state;
      const isSame = JSON.stringify(problem) === JSON.stringify(problemOf(view));
      const staysUnfolded =
        solved.counts && solved.items.length === this.shown?.solved.items.length;
      this.state.update(
        isSame ? {} : { ...FRESH, ...problem, all: staysUnfolded ? view.all : "" },
        gesture,
      );
    });
  }

  refresh() {
    const { view } = this.state;
    if (this.shown) this.#showPlayer(this.shown);
    this.#loader.run(async (signal) =>
      this.#show(await load(view, this.tree.view.capacity, signal)),
    );
  }

  /** @param {Loaded} loaded */
  #show(loaded) {
    const { view, problem, solved, inspected, now, isLit } = loaded;
    const before = this.shown;
    this.shown = loaded;
    clearAlert();
    delete document.body.dataset.empty;
    showSummary(find("#summary"), solved);
    this.#showNotices(loaded);
    this.form.setRange(solved);
    const hint =
      isLit || view.focus ? "" : _("Select any node or vertex to see why, or press play.");
    this.inspector.show(inspected, solved, hint);
    this.method.show(loaded.method, solved, problem.extra, !now);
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
      problem,
      solved,
      now,
      anchor: view.cube === "levels" && anchor ? null : anchor,
      hasSubcube: anchor !== null,
      selected: isLit ? inspected : null,
      vertex: view.vertex,
    });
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
    } else if (method && now && view.step !== before.view.step) {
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

  /** @param {unknown} error @param {() => void} [retry] */
  #fail(error, retry = () => this.refresh()) {
    this.player.pause();
    const field = error instanceof ApiError ? error.field : null;
    const repair = REPAIRS[field ?? ""];
    if (error instanceof ApiError && this.form.has(field)) {
      clearAlert();
      this.form.showFault(field, error.message);
    } else if (
      error instanceof ApiError &&
      repair &&
      this.state.link(repair) !== this.state.link()
    ) {
      toast(error.message);
      this.state.amend(repair);
      this.restore();
    } else {
      alertOf(error, retry);
    }
    if (!this.shown) document.body.dataset.empty = "";
  }
}
