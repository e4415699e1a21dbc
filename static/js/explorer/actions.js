/** What the explorer's figures, buttons and keys do to the view. */

/** @import { Explorer } from "./explorer.js" */
/** @import { Change, View } from "./view-state.js" */
import { ApiError, ask } from "../core/api.js";
import { carried } from "../core/carried.js";
import { assign, find } from "../core/dom.js";
import { closeDrop } from "../core/menu.js";
import { parentOf, toLink } from "../core/paths.js";
import { toast } from "../panels/chrome.js";
import { folding, unfolding } from "../tree/folds.js";
import { connectPresenter } from "./presenter.js";
import { goingTo, selecting, stepping } from "./view-state.js";

/**
 * What a problem's own figures can do to the view.
 * @typedef {object} Acts
 * @property {(change: (view: View) => Change) => void} act
 * @property {(path: string, more?: Change) => void} goTo
 * @property {(view: View, path: string | null) => Change} picking selects a node, hidden or not
 */

/** @param {Explorer} explorer @returns {Record<string, () => void>} the actions by name */
export function connectActions(explorer) {
  const { state, tree, method, player } = explorer;

  /** What the old selection had unfolded stays open. @param {(view: typeof state.view) => Change} change */
  const act = (change) => {
    let { view } = state;
    const revealed = explorer.shown?.revealed.find(
      (path) => view.node.startsWith(path) && view.node,
    );
    if (revealed !== undefined) view = { ...view, open: unfolding(view, revealed).open };
    player.pause();
    state.update({ open: view.open, ...change(view) });
  };
  /** @param {string} path @param {Change} [more] */
  const goTo = (path, more) =>
    act((view) => ({
      ...goingTo(view, path),
      ...(view.all && !view.layout ? zoomedIn(explorer) : {}),
      ...more,
    }));
  /** @type {(view: typeof state.view, path: string | null) => Change} */
  const picking = (view, path) =>
    path !== null && isHidden(explorer, path) ? goingTo(view, path) : selecting(path);
  /** @param {string} path @param {boolean} unfold */
  const fold = (path, unfold) =>
    act((view) => ({ ...selecting(path), ...(unfold ? unfolding : folding)(view, path) }));
  /** @param {string} path */
  const focus = (path) =>
    act((view) => ({ ...selecting(null), ...unfolding(view, path), focus: path, at: "" }));

  tree.view.onSelect = (path) => act((view) => picking(view, path));
  tree.view.onFold = fold;
  tree.view.onMove = () => state.amendAtRest({ at: tree.view.camera.place });
  tree.onFocus = focus;
  tree.overview.onGo = goTo;
  // These buttons are gone once they have acted, so the keyboard goes on in the tree.
  const toTree = () => tree.view.svg.focus({ preventScroll: true });
  method.onSelect = (path) => {
    toTree();
    act(() => selecting(path));
  };
  for (const name of ["focus", "twin"])
    find(`[data-action=${name}]`).addEventListener("click", toTree);

  player.onStep = (step, gesture) => {
    // With a subtree in focus, the run starts where that subtree does.
    const start = step === 1n && !state.view.step && explorer.shown?.focused?.step;
    const change = stepping(state.view, start ? BigInt(start) : step, gesture);
    state.update({ ...selecting(null), ...change }, gesture);
  };
  player.onSpeed = (speed) => state.amend({ speed });
  player.onBadStep = toast;
  connectPathField(explorer, goTo);

  /** @param {(node: import("./load.js").Answers["node"]) => void} action */
  const onInspected = (action) => () => explorer.shown && action(explorer.shown.inspected);
  /** @type {Record<string, () => void>} */
  const actions = {
    ...connectPresenter(explorer),
    ...explorer.connect({ act, goTo, picking }),
    "tree-in": () => tree.view.zoomStep(1),
    "tree-out": () => tree.view.zoomStep(-1),
    "tree-fit": () => tree.view.fit(),
    escape: () => {
      const { full } = document.body.dataset;
      if (full) actions[`${full}-full`]();
      else act(() => selecting(null));
    },
    "unfold-all": () => {
      const isAll = state.view.all && !state.view.fold;
      state.update({ all: isAll ? "" : "1", open: "", fold: "", at: "" });
    },
    optimum: () => {
      const path = explorer.shown?.solved.solution_path ?? null;
      if (path !== null) goTo(path, { step: "", hide: "" });
    },
    fold: onInspected(({ path }) => fold(path, isFolded(explorer, path))),
    focus: onInspected(({ path, status }) => status === "branch" && focus(path)),
    unfocus: () => state.view.focus && focus(parentOf(state.view.focus)),
    twin: onInspected(({ twin }) => twin !== null && goTo(twin)),
  };
  for (const control of document.querySelectorAll("[data-action]")) {
    const name = control.getAttribute("data-action") ?? "";
    if (carried && control.closest("[data-needs-server]")) actions[name] = () => {}; // for its key
    control.addEventListener("click", () => actions[name]());
  }
  return actions;
}

/** Whether a node is under a fold or outside the focus. @param {Explorer} explorer @param {string} path */
function isHidden({ tree }, path) {
  const scene = tree.view.picture?.scene;
  const node = scene?.towards(path) ?? -1;
  return node < 0 || scene?.path(node) !== path;
}

/** Whether a node's children are out of sight. @param {Explorer} explorer @param {string} path */
function isFolded(explorer, path) {
  const scene = explorer.tree.view.picture?.scene;
  return isHidden(explorer, path) || !scene?.child[scene.towards(path)];
}

/** A jump into an unfolded tree should end where labels can be read. @param {Explorer} explorer @returns {Change} */
function zoomedIn({ tree }) {
  const { x, y, zoom } = tree.view.camera;
  return { at: [x, y, Math.max(zoom, 0.9), tree.view.width].join(",") };
}

/** @param {Explorer} explorer @param {(path: string) => void} goTo */
function connectPathField(explorer, goTo) {
  const form = find("#go-to", document, HTMLFormElement);
  const field = find("input", form, HTMLInputElement);
  /** @param {string} message */
  const showFault = (message) => {
    assign(field, { "aria-invalid": message ? true : null });
    find(".fault", form).textContent = message;
  };
  field.addEventListener("input", () => showFault(""));
  field.addEventListener("blur", () => showFault(""));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const typed = field.value.replace(/\s/g, "");
    const lacksDot =
      explorer.tree.view.picture?.scene.drawing.isBinary === false && /\d$/.test(typed);
    const own =
      "byNumber" in field.dataset ? typed.replace(/^#?/, "#") : typed + (lacksDot ? "." : "");
    let path = typed === toLink("") ? "" : own;
    const before = explorer.state.link({ at: "" });
    try {
      if (explorer.shown)
        ({ path } = await ask("node", { ...explorer.shown.problem, path, recount: false }));
      if (explorer.state.link({ at: "" }) !== before) return; // a newer choice wins
      field.value = "";
      closeDrop(form);
      goTo(path);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      showFault(error.message);
    }
  });
}
