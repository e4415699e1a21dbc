/** The explorer: turns the view in the link into a picture, and keeps the last good one. */

/** @import { Posing } from "../problems/page.js" */
/** @import { Acts } from "./actions.js" */
/** @import { Answers, Loaded, Source } from "./load.js" */
/** @import { Change, View } from "./view-state.js" */
import { announce, assign, fill, find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { grouped } from "../core/numbers.js";
import { pathName } from "../core/paths.js";
import { connectExport } from "../export/menu.js";
import { MethodPanel } from "../panels/method.js";
import { Player } from "../panels/player.js";
import { forOthers } from "../panels/share.js";
import { ProblemPage } from "../problems/page.js";
import { connectActions } from "./actions.js";
import { connectKeys } from "./keys.js";
import { load } from "./load.js";
import { dress } from "./presenter.js";
import { TreePanel } from "./tree-panel.js";
import { DEFAULTS, FRESH } from "./view-state.js";

/**
 * A problem extends it with the hooks below, for its summary, its inspector and its side figure.
 * @template {Answers} [A=any]
 * @extends {ProblemPage<View>}
 */
export class Explorer extends ProblemPage {
  method = new MethodPanel(find("#method"));
  player = new Player(find("#player"));
  /** @type {Loaded<A> | null} what is on screen */
  shown = null;
  #source;

  /**
   * @param {Posing} posing @param {Source<A>} source
   * @param {ConstructorParameters<typeof TreePanel>[1]} Tree
   * @param {Change} defaults of the problem's own parameters
   * @param {Change} [fresh] those of them that go with a new problem
   */
  constructor(posing, source, Tree, defaults, fresh) {
    super(posing, { ...defaults, ...DEFAULTS }, { ...FRESH, ...fresh });
    this.#source = source;
    this.tree = new TreePanel(find("#tree-panel"), Tree, (error) => this.fail(error));
  }

  start() {
    connectKeys(this, connectActions(this));
    connectExport(this);
    super.start();
  }

  /**
   * Shows all that stands around the figures, and so decides how much room they have.
   * @param {Loaded<A>} _loaded
   * @returns {{title: string, record: string | null, notices?: string[], remedy?: HTMLElement | false}}
   */
  showAround(_loaded) {
    return { title: "", record: null };
  }

  /** Shows the figures beside the tree. @param {Loaded<A>} _loaded */
  showBeside(_loaded) {}

  /** @param {Acts} _acts @returns {Record<string, () => void>} the problem's own actions, by name */
  connect(_acts) {
    return {};
  }

  /** Gives the keyboard to the side figure. */
  focusSide() {
    find("#cube svg").focus();
  }

  interrupt() {
    this.player.pause();
  }

  refresh() {
    dress(this.state.view);
    this.player.speed = this.state.view.speed;
    if (this.shown) this.#showPlayer(this.shown);
    super.refresh();
  }

  /** @param {View} view @param {AbortSignal} signal */
  async load(view, signal) {
    let loaded = await load(this.#source, view, this.tree.view.room, signal);
    if (loaded.now && !view.node && !loaded.now.path.startsWith(view.focus)) {
      // The run has left the subtree in focus, and the picture goes with it.
      const unfocused = { focus: "", at: "" };
      loaded = await load(this.#source, { ...view, ...unfocused }, this.tree.view.room, signal);
      if (this.state.view.focus === view.focus) this.state.amend(unfocused);
    }
    return () => this.#show(loaded);
  }

  /** @param {Loaded<A>} loaded */
  #show(loaded) {
    const { now, method } = loaded;
    const before = this.shown;
    this.shown = loaded;
    const { title, record, notices = [], remedy } = this.showAround(loaded);
    this.#showNotices(loaded, notices, remedy);
    this.method.show(method, record, !now || Boolean(now.isPending));
    this.#showPlayer(loaded);

    // The camera moves without a reload, so the newest view has its place.
    const { camera } = this.tree.view;
    if (camera.place !== this.state.view.at) camera.place = this.state.view.at;
    this.tree.show(loaded);
    if (camera.place !== this.state.view.at) this.state.amend({ at: camera.place });
    this.#showNodeActions(loaded);

    this.showBeside(loaded);
    if (now && now.step !== before?.now?.step) this.tree.bringOnScreen();
    assign(find(".open-in-full"), { href: forOthers(this.state.link()) });
    document.title = `${title} · Branchcube`;
    if (before && !this.player.isPlaying) this.#announce(before, loaded, record);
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

  /** @param {Loaded} loaded @param {string[]} more @param {HTMLElement | false} [remedy] */
  #showNotices({ solved, drawing }, more, remedy) {
    const notices = [...solved.notices, ...more];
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
    const host = find("#notices");
    if (host.firstChild?.textContent === notices.join(" ")) return;
    fill(host, notices.length > 0 && html("span", {}, notices.join(" ")), remedy);
  }

  /** @param {Loaded} before @param {Loaded} loaded @param {string | null} record */
  #announce(before, { solved, method, now, inspected, view }, record) {
    if (solved !== before.solved) {
      announce(`${find(".answer").textContent}. ${find(".count").textContent}`);
    } else if (now?.isPending) {
      announce(`${find("#inspector h2").textContent}. ${find("#inspector .why").textContent}`);
    } else if (method && now && (view.step !== before.view.step || before.view.hide)) {
      const fields = {
        step: grouped(method.step),
        path: pathName(now.path),
        why: inspected.explanation,
        record: record?.split(" = ")[0] ?? _("none yet"),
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
