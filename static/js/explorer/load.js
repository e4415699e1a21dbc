/**
 * Asks the server for all that one view of the explorer shows.
 * app/web/explorer/first_picture.py asks the same ahead, and sends the answers with the page.
 */

/** @import { Progress } from "../core/paths.js" */
/** @import { Drawing, MethodState, NodeDetail, Problem, Solved } from "../answers.js" */
/** @import { View } from "./view-state.js" */
import { ask } from "../core/api.js";
import { fromLink, listFromLink, listToLink } from "../core/paths.js";
import { cubeProblem, DRAWN_ITEMS } from "../problems/subset_sum/cube/panel.js";
import { problemOf } from "../problems/subset_sum/page.js";
import { sceneOf } from "../problems/subset_sum/tree.js";

const LABELLED_ITEMS = 5;

/** @typedef {{columns: number, rows: number, whole?: number}} Room */

/**
 * @typedef {object} Loaded
 * @property {View} view
 * @property {Problem} problem of the tree on screen: without the extras, past the step limit
 * @property {Room} room what the tree was folded to fit
 * @property {Solved} solved
 * @property {Drawing} drawing
 * @property {string[]} revealed paths unfolded only because the selection or the step is there
 * @property {MethodState | null} method
 * @property {Progress | null} now null once the run is over
 * @property {NodeDetail} inspected the selected node, else the current one, else the top
 * @property {string | null} focusStep the step that takes the node in focus
 * @property {boolean} isLit whether the inspected node is selected or current
 */

/**
 * @param {View} view @param {Room} room @param {AbortSignal} signal
 * @returns {Promise<Loaded>}
 */
export async function load(view, room, signal) {
  const solved = await ask("solve", problemOf(view), signal);
  const problem = { ...problemOf(view), ...(solved.over_step_limit ? { extra: "" } : {}) };
  // A whole tree is the same in any room, so the server can have it ready.
  const isWhole = view.all || Number(solved.counts?.nodes) <= (room.whole ?? 0);
  const folds = {
    ...problem,
    ...(isWhole ? { all: true } : room),
    focus: view.focus,
    open: view.open,
    fold: view.fold,
  };
  const step = solved.playable === "0" ? "" : view.step || solved.counts?.nodes;
  const asked = step ? ask("step", { ...problem, step }, signal) : null;
  const selected = fromLink(view.node);

  const inspect = async () => {
    const path = selected ?? (view.step ? (await asked)?.node.path : null) ?? view.focus;
    return ask("node", { ...problem, path, recount: Boolean(view.focus) }, signal);
  };
  const [method, inspected, base] = await Promise.all([
    asked,
    inspect(),
    ask("drawing", folds, signal),
    // A small cube comes along, so that both figures change in one frame.
    solved.items.length <= DRAWN_ITEMS &&
      ask("cube", { ...cubeProblem(problem, view.lift), path: "" }, signal),
  ]);

  /** @type {Progress | null} */
  const now =
    view.step && method
      ? {
          step: Number(method.step),
          path: method.node.path,
          first: view.order === "depth0" ? "0" : "1",
          isDepthFirst: view.order.startsWith("depth"),
          isPending: Boolean(view.hide),
        }
      : null;
  // While the class is asked, the record and the list are those before the step.
  const earlier =
    now?.isPending &&
    now.step > 1 &&
    (await ask("step", { ...problem, step: String(BigInt(view.step) - 1n) }, signal));
  const scene = sceneOf(base);
  const revealed = [selected, now?.path ?? null].flatMap((path) => {
    const node = scene.towards(path);
    return path && node >= 0 && scene.path(node) !== path ? [path.slice(0, -1)] : [];
  });
  const open = listToLink([...listFromLink(view.open), ...revealed]);
  const drawing = revealed.length ? await ask("drawing", { ...folds, open }, signal) : base;
  return {
    view,
    problem,
    room,
    solved,
    drawing,
    revealed,
    method: now?.isPending && method ? stillOpen(method, earlier || null) : method,
    now,
    inspected,
    focusStep: view.focus
      ? (await ask("node", { ...problem, path: view.focus, recount: true }, signal)).step
      : null,
    isLit: selected !== null || now !== null,
  };
}

/** A step with its node taken off the list and nothing else done. @param {MethodState} method @param {MethodState | null} earlier */
function stillOpen(method, earlier) {
  const waiting_count = (earlier?.waiting_count ?? 1) - 1;
  return {
    ...method,
    record: earlier?.record ?? null,
    waiting: earlier?.waiting.slice(1) ?? [],
    waiting_count,
  };
}

/**
 * The node whose subcube the cube panel would draw, if any has few enough free items.
 * @param {Loaded} loaded
 */
export function subcubeAnchor({ view, solved, inspected }) {
  const isSmall = (/** @type {string} */ path) => solved.items.length - path.length <= DRAWN_ITEMS;
  if (isSmall("")) return "";
  const { path, status } = inspected;
  // A subcube of two or three dimensions tells little, so a very deep node shows its ancestor's.
  const depth = Math.min(
    path.length - (status === "branch" ? 0 : 1),
    solved.items.length - LABELLED_ITEMS,
  );
  const own = view.node && path.slice(0, depth);
  const pinned = /^[01]+$/.test(view.cube) ? view.cube : "";
  return [pinned, view.focus, own].find((candidate) => candidate && isSmall(candidate)) ?? null;
}
