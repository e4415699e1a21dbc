/**
 * Asks the server for all that one view of the explorer shows.
 * app/web/explorer/first_picture.py asks the same ahead, and sends the answers with the page.
 */

/** @import { Progress } from "../core/paths.js" */
/** @import { Counts, Fold } from "../answers.js" */
/** @import { Scene } from "../tree/scene.js" */
/** @import { View } from "./view-state.js" */
import { ask } from "../core/api.js";
import { problemOf } from "../core/kinds.js";
import { fromLink, keyOf, listFromLink, listToLink, parentOf } from "../core/paths.js";

/** @typedef {{columns: number, rows: number, whole?: number}} Room */

/**
 * What the explorer reads of any problem's answers.
 * @typedef {object} Answers
 * @property {{optimum: string | null, solution_path: string | null, counts: Counts | null,
 *   playable: string, notices: string[], over_step_limit?: boolean, stopped?: boolean}} solved
 * @property {{nodes: number, truncated: boolean, numbers?: Record<string, string>, status: string[],
 *   folds: Record<number, Fold>, lit?: Record<number, number>}} drawing
 * @property {{path: string, status: string, step: string | null, twin: string | null,
 *   explanation: string, arcs?: string[]}} node
 * @property {{step: string, node: {path: string, status: string}, record_path: string | null,
 *   waiting: {path: string}[], waiting_count: number}} step
 */

/**
 * @template {Answers} [A=Answers]
 * @typedef {object} Source
 * @property {import("../core/kinds.js").Kind} [kind] if it is not the page's own
 * @property {(drawing: A["drawing"]) => Scene} sceneOf
 * @property {(view: View, problem: Record<string, string>, solved: A["solved"],
 *   signal: AbortSignal) => unknown} [askAlong] for figures that should change with the tree
 */

/**
 * @template {Answers} [A=Answers]
 * @typedef {object} Loaded
 * @property {View} view
 * @property {Record<string, string>} problem of the tree on screen: without the extras, past the
 *   step limit
 * @property {Room} room what the tree was folded to fit
 * @property {A["solved"]} solved
 * @property {A["drawing"]} drawing
 * @property {string[]} revealed paths unfolded only because the selection or the step is there
 * @property {A["step"] | null} method
 * @property {Progress | null} now null once the run is over
 * @property {A["node"]} inspected the selected node, else the current one, else the top
 * @property {A["node"] | null} focused the node in focus
 * @property {boolean} isLit whether the inspected node is selected or current
 */

/**
 * @template {Answers} A
 * @param {Source<A>} source @param {View} view @param {Room} room @param {AbortSignal} signal
 * @returns {Promise<Loaded<A>>}
 */
export async function load({ kind, sceneOf, askAlong }, view, room, signal) {
  const posed = problemOf(view, kind);
  const solved = await ask("solve", posed, signal);
  const problem = { ...posed, ...(solved.over_step_limit ? { extra: "" } : {}) };
  // A whole tree is the same in any room, so the server can have it ready.
  const isWhole = isUnfolded(view) || Number(solved.counts?.nodes) <= (room.whole ?? 0);
  const [opened, best] = [listFromLink(view.open), solved.solution_path];
  const folds = {
    ...problem,
    ...(isWhole ? { all: true } : room),
    focus: view.focus,
    // The star must stand at its own bound, and not at that of a fold above it.
    open: listToLink([...opened, ...(view.layout && best ? [parentOf(best)] : [])]),
    fold: view.fold,
    layout: view.layout || null,
    light: view.light || null,
  };
  const step = solved.playable === "0" ? "" : view.step || (solved.counts && solved.playable);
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
    askAlong?.(view, problem, solved, signal),
  ]);

  // A recorded run has an order of its own, which no link can change.
  const order = solved.order ?? view.order;
  /** @type {Progress | null} */
  const now =
    view.step && method
      ? {
          step: Number(method.step),
          path: method.node.path,
          first: keyOf(order === "depth0" ? 1 : 0, base.is_binary ?? true),
          isDepthFirst: order.startsWith("depth"),
          isPending: Boolean(view.hide),
        }
      : null;
  // While the class is asked, the record and the list are those before the step.
  const earlier =
    now?.isPending &&
    now.step > 1 &&
    (await ask("step", { ...problem, step: String(BigInt(view.step) - 1n) }, signal));
  const scene = sceneOf(base);
  // Laying out the largest drawing anew for every step would stall the player.
  const played = (!base.truncated && now?.path) || null;
  const revealed = [selected, played].flatMap((path) => {
    const node = scene.towards(path);
    return path && node >= 0 && scene.path(node) !== path ? [parentOf(path)] : [];
  });
  const open = listToLink([...listFromLink(folds.open), ...revealed]);
  const drawing = revealed.length ? await ask("drawing", { ...folds, open }, signal) : base;
  return {
    view,
    problem,
    room,
    solved,
    drawing,
    revealed,
    method: now?.isPending && method ? stillOpen(method, earlier || null, view.start) : method,
    now,
    inspected,
    focused: view.focus
      ? await ask("node", { ...problem, path: view.focus, recount: true }, signal)
      : null,
    isLit: selected !== null || now !== null,
  };
}

/**
 * A step with its node taken up and nothing else done. A child that is judged at once was on no list.
 * @param {Answers["step"]} method @param {Answers["step"] | null} earlier
 * @param {string} [start] the record before the first step
 */
function stillOpen({ step, node }, earlier, start) {
  const { waiting: listed = [], waiting_count: count = 0 } = earlier ?? {};
  const waiting = listed.filter(({ path }) => path !== node.path);
  const waiting_count = count - (listed.length - waiting.length);
  const first = { record: null, record_path: null, record_label: start || null };
  return { ...first, ...earlier, step, node, waiting, waiting_count };
}

/** At the height of their bounds, folds would stand for nothing. @param {View} view */
export function isUnfolded({ all, layout }) {
  return Boolean(all) || layout === "bound";
}

/** Whether the class is being asked for the inspected node's verdict. @param {Loaded} loaded */
export function isAsked({ now, inspected }) {
  return Boolean(now?.isPending) && inspected.path === now?.path;
}
