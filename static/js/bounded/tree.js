/** The tree of a run that cuts by bounds: turns the API's drawing into what the figure takes. */

/** @import { Moment } from "../tree/types.js" */
/** @import { Facts } from "../core/words.js" */
/** @import { Drawing, Solved } from "./types.js" */
import { kindOf } from "../core/kinds.js";
import { _ } from "../core/messages.js";
import { brief, rounded, toFloat } from "../core/numbers.js";
import { Heights } from "../tree/heights.js";
import { foldFacts } from "../tree/labels.js";
import { Scene } from "../tree/scene.js";
import { TreeView } from "../tree/view.js";

const LONG_NUMBER = /^≈?(\d{5,}|\d{3,}\.\d+)$/;

/**
 * @typedef {object} Content
 * @property {Drawing} drawing
 * @property {Pick<Solved, "solution_path"> & Partial<Solved>} solved
 * @property {Pick<Solved, "record" | "record_label">} [standing] at the step that is shown
 */

export class BoundedTree extends TreeView {
  sceneOf = sceneOf;

  /** @param {Content & Moment} content */
  show({ drawing, solved, record, standing, ...view }) {
    const scene = sceneOf(drawing);
    const last = solved.record ? toFloat(solved.record) : null;
    const { height } = drawing;
    if (height && !scene.heights) {
      const bounds = Array.from(scene.shape, (shape) => height[shape]);
      scene.heights = new Heights(scene, bounds, last, solved.sense === "min");
    }
    const optimal = new Set(drawing.optimal);
    const levels = drawing.level_questions;
    this.draw({
      ...view,
      scene,
      labels: {
        kinds: kindOf(this.host).words,
        facts: (node) => factsOf(drawing, scene.shape[node]),
        levels,
      },
      solution: view.now ? record : solved.solution_path,
      recordLine: standing?.record
        ? { value: toFloat(standing.record), label: standing.record_label ?? "" }
        : null,
      isOptimal: (node) => optimal.has(scene.shape[node]),
    });
  }
}

/** @type {WeakMap<Drawing, Scene>} */
const scenes = new WeakMap();

/** Every node has a shape of its own. @param {Drawing} drawing */
export function sceneOf(drawing) {
  const known = scenes.get(drawing);
  if (known) return known;
  const { degree, offset, arc, cut_by, record_paths } = drawing;
  let next = 1;
  const first = degree.map((count) => {
    next += count;
    return next - count;
  });
  const cuts = Object.entries(cut_by).map(([leaf, holder]) => [leaf, record_paths[holder]]);
  const scene = new Scene({
    ...drawing,
    isBinary: drawing.is_binary,
    degree: (shape) => degree[shape],
    child: (shape, rank) => first[shape] + rank,
    offset: (shape, rank) => offset[first[shape] + rank],
    arc: (shape, rank) => arc[first[shape] + rank],
    twins: Object.fromEntries(cuts),
    pointsWhenChosen: true,
  });
  scenes.set(drawing, scene);
  return scene;
}

/** @param {Drawing} drawing @param {number} node @returns {Facts} */
function factsOf({ facts, folds, lit }, node) {
  const own = Object.entries(facts).map(([name, texts]) => [
    name,
    name === "holder" ? texts[node] : formsOf(texts[node]),
  ]);
  const forms = Object.fromEntries(own);
  // A problem's own short form of the bound comes before the cruder one made here.
  if (forms.short?.length) forms.bound.splice(1);
  const fold = folds[node] && foldFacts(folds[node], formsOf);
  if (fold && lit?.[node]) {
    const [count, total] = [lit[node], folds[node].counts?.nodes].map((n) => brief(String(n), 5));
    fold.nodes = _("{count} of {total}", { count, total });
    fold.brief_nodes = fold.brief_count = _("{count} lit", { count });
  }
  return { ...forms, ...fold };
}

/** A long number has a rounded form too. @param {string | null} text */
function formsOf(text) {
  const digits = LONG_NUMBER.exec(text ?? "")?.[1];
  if (text === null || !digits) return text === null ? [] : [text];
  // "≈1763" is no longer than "≈1.76K", and tells near bounds apart.
  const whole = Math.round(Number(digits));
  return [text, whole < 1e4 ? `≈${whole}` : rounded(digits)];
}
