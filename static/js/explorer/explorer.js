/** The explorer: turns the view in the link into a picture, and keeps the last good one. */

/** @import { Answer } from "../panels/answer.js" */
/** @import { Acts } from "./actions.js" */
/** @import { Answers, Loaded, Source } from "./load.js" */
/** @import { Change, View } from "./view-state.js" */
import { address } from "../core/api.js";
import { carried } from "../core/carried.js";
import { announce, assign, fill, find, html } from "../core/dom.js";
import { late } from "../core/late.js";
import { _ } from "../core/messages.js";
import { grouped } from "../core/numbers.js";
import { nodeName } from "../core/paths.js";
import { connectExport, onScreen } from "../export/menu.js";
import { showAnswer } from "../panels/answer.js";
import { MethodPanel } from "../panels/method.js";
import { Player } from "../panels/player.js";
import { forOthers } from "../panels/share.js";
import { ProblemPage } from "../problems/page.js";
import { connectActions } from "./actions.js";
import { isAsking, keptBack, questionNow, questionOf, ruleOf, wordingOf } from "./asking.js";
import { connectKeys } from "./keys.js";
import { isAsked, load } from "./load.js";
import { dress } from "./presenter.js";
import { TreePanel } from "./tree-panel.js";
import { DEFAULTS, FRESH } from "./view-state.js";

/**
 * @typedef {object} Parts
 * @property {typeof import("../problems/form.js").ProblemForm} Form
 * @property {import("../tree/types.js").TreeClass} Tree
 * @property {typeof import("../panels/inspector.js").NodeInspector} Inspector
 * @property {Change} [defaults] of the parameters that only this kind's links have
 * @property {Change} [fresh] those of its parameters that go with a new problem
 *
 * @typedef {Answer & {title: string, record: string | null, notices?: string[],
 *   remedy?: HTMLElement | false}} Summary
 */

/**
 * A kind extends it with the hooks below, for its summary and its side figure.
 * @template {Answers} [A=any]
 * @extends {ProblemPage<View>}
 */
export class Explorer extends ProblemPage {
  method = new MethodPanel(find("#method"));
  player = new Player(find("#player"));
  /** @type {Loaded<A> | null} what is on screen */
  shown = null;
  #inspector;

  /** @param {Parts} parts */
  constructor({ Form, Tree, Inspector, defaults, fresh }) {
    super(Form, { ...defaults, ...fresh, ...DEFAULTS }, { ...FRESH, ...fresh });
    this.tree = new TreePanel(find("#tree-panel"), Tree, this.onError);
    this.#inspector = new Inspector(find("#inspector"));
  }

  start() {
    connectKeys(this, connectActions(this));
    connectExport(this);
    late(async () =>
      (await import("./print.js")).connectPrinting({
        inside: carried?.handout,
        address: () => address("export", { ...onScreen(this), format: "handout" }),
        failure: _("The handout could not be made. Export it from the Share menu, to see why."),
      }),
    );
    super.start();
  }

  /**
   * Says what stands around the figures, and shows what the kind adds there.
   * @param {Loaded<A>} _loaded @returns {Summary}
   */
  summarize(_loaded) {
    return { title: "", lead: "", answer: "", record: null };
  }

  /** @type {NonNullable<Source<A>["askAlong"]>} */
  askAlong(_view, _problem, _solved, _signal) {
    return null;
  }

  /** Shows the figures beside the tree. @param {Loaded<A>} _loaded */
  showBeside(_loaded) {}

  /** @param {Acts} _acts @returns {Record<string, () => void>} the problem's own actions, by name */
  connect(_acts) {
    return {};
  }

  /** Gives the keyboard to the side figure. */
  focusSide() {}

  interrupt() {
    this.player.pause();
  }

  refresh() {
    dress(this.state.view);
    this.player.speed = this.state.view.speed;
    if (this.shown) this.#showPlayer(this.shown);
    super.refresh();
  }

  /** @param {View} linked @param {AbortSignal} signal */
  async load(linked, signal) {
    const view = await keptBack(linked, this.problemOf(linked), signal);
    // Where the step has no such question, one click goes on to the next.
    if (linked.hide && !view.hide && view.step === linked.step && this.state.view === linked)
      this.state.amend({ hide: "" });
    const { sceneOf, room } = this.tree.view;
    const source = { sceneOf, askAlong: this.askAlong.bind(this) };
    let loaded = await load(source, view, room, signal);
    if (loaded.now && !view.node && !loaded.now.path.startsWith(view.focus)) {
      // The run has left the subtree in focus, and the picture goes with it.
      const unfocused = { focus: "", at: "" };
      loaded = await load(source, { ...view, ...unfocused }, room, signal);
      if (this.state.view.focus === view.focus) this.state.amend(unfocused);
    }
    return () => this.#show(loaded, view.step !== linked.step);
  }

  /** @param {Loaded<A>} loaded @param {boolean} asksNext whether the node after its step is asked for */
  #show(loaded, asksNext) {
    const { now, method, view, solved } = loaded;
    const question = questionNow(view);
    const before = this.shown;
    this.shown = loaded;
    this.tree.lendNumbers(loaded);
    // What stands around the figures decides how much room they have, so it comes first.
    const { title, record, notices = [], remedy, ...answer } = this.summarize(loaded);
    // Some leads tell how the run ends.
    const isTelling = question && (solved.stopped || "unbeaten" in solved);
    const lead = isTelling ? "" : answer.lead;
    const unknown = { lead, answer: lead.endsWith(":") ? "?" : "", given: answer.given };
    showAnswer(question ? unknown : answer);
    const isSummedUp = this.#inspector.sumUp(loaded, answer);
    if (!isSummedUp) this.#showInspector(loaded, asksNext);
    this.#showNotices(loaded, notices, remedy);
    this.method.show(method, record, !now || Boolean(now.isPending) || asksNext, question);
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
    if (before && !this.player.isPlaying) this.#announce(before, loaded, record, asksNext);
  }

  /** @param {Loaded} loaded @param {boolean} asksNext */
  #showInspector(loaded, asksNext) {
    const { solved, inspected, view } = loaded;
    const question = isAsked(loaded) || asksNext ? questionOf(view) : "";
    this.#inspector.question = question;
    if (!question) return this.#inspector.show(inspected, solved);
    this.#inspector.pose(inspected, solved);
    this.#inspector.putQuestion(wordingOf(question), ruleOf(question));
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
      // Each would tell a class the verdict that it is asked for.
      assign(find(`[data-action=${action}]`), {
        hidden: isOffered && !isAsking(view) ? null : "",
      });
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

  /** @param {Loaded} before @param {Loaded} loaded @param {string | null} record @param {boolean} asksNext */
  #announce(before, { solved, method, now, inspected, view }, record, asksNext) {
    if (asksNext) announce(wordingOf("next"));
    else if (solved !== before.solved && !isAsking(view)) {
      announce(`${find(".answer").textContent}. ${find(".count").textContent}`);
    } else if (now?.isPending) {
      announce(`${find("#inspector h2").textContent}. ${find("#inspector .why").textContent}`);
    } else if (method && now && (view.step !== before.view.step || before.view.hide)) {
      const fields = {
        step: grouped(method.step),
        path: nodeName(now.path),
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
