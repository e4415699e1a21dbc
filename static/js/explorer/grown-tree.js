/** The tree while the class is asked: only what has grown so far, laid out as if it were all. */

/** @import { TreeClass, TreeContent } from "../tree/types.js" */
import { _ } from "../core/messages.js";
import { targetOf } from "../tree/framing.js";
import { Scene, TAKEN, UNSEEN } from "../tree/scene.js";
import { hasBounds } from "./asking.js";

// At this zoom a mark has room for its numbers.
const LEGIBLE_ZOOM = 0.9;

/** A kind's tree, which can keep back what is to come. @param {TreeClass} Tree */
export function growing(Tree) {
  return class extends Tree {
    /** @type {import("./asking.js").Question} */
    question = "";

    /** @param {TreeContent} content */
    draw(content) {
      super.draw(this.question ? grown(content, this.question) : content);
    }

    /** @param {boolean} [isAtRest] */
    paint(isAtRest) {
      const { picture, camera } = this;
      if (this.question && picture && !camera.isPlaced) {
        const node = Math.max(0, targetOf(picture));
        const zoom = Math.max(camera.zoom, LEGIBLE_ZOOM);
        camera.moveTo(picture.scene.x[node], picture.scene.y(node), zoom);
      }
      super.paint(isAtRest);
    }
  };
}

/** @param {TreeContent} content @param {string} question @returns {TreeContent} */
function grown(content, question) {
  const { scene, labels, now = null } = content;
  const phases = scene.phases(now);
  const kept = [...phases.keys()].filter((node) => phases[node] !== UNSEEN);
  const ranks = new Map(kept.map((node, rank) => [node, rank]));
  const isTaken = (/** @type {number} */ node) => phases[node] === TAKEN;
  const children = kept.map((node) =>
    (isTaken(node) ? scene.children(node) : [])
      .sort((a, b) => scene.rank(a) - scene.rank(b))
      .map((child) => ranks.get(child) ?? 0),
  );
  const { offsets, left, right } = laidOut(children);
  /** @type {<T>(byShape?: Record<number, T>) => Record<number, T>} */
  const ofTaken = (byShape = {}) =>
    Object.fromEntries(
      kept.flatMap((node, rank) =>
        isTaken(node) && scene.shape[node] in byShape ? [[rank, byShape[scene.shape[node]]]] : [],
      ),
    );
  const levels = scene.level[kept[kept.length - 1]] + 1;
  const own = new Scene({
    ...scene.drawing,
    nodes: kept.length,
    levels,
    left,
    right,
    level_names: scene.drawing.level_names?.slice(0, levels - 1),
    degree: (shape) => children[shape].length,
    child: (shape, rank) => children[shape][rank],
    offset: (shape, rank) => offsets[children[shape][rank]],
    arc: (shape, rank) => scene.arc(kept[children[shape][rank]]),
    status: kept.map((node) => (isTaken(node) ? scene.status(node) : "waiting")),
    step: kept.map((node) => (isTaken(node) ? 0 : Infinity)),
    folds: ofTaken(scene.drawing.folds),
    twins: ofTaken(scene.drawing.twins),
    lit: undefined,
  });
  const spoken = _("Subproblem {path}: waiting on the list", { path: "{path}" });
  const waiting = { ...labels.kinds.waiting, inside: ["{badge}: ?", "?"], card: [], spoken };
  // An infeasible node would stand out by what it lacks, so the others on the list lack that too.
  const infeasible = [...phases.keys()].find((node) => scene.status(node) === "C0");
  const common = question === "verdict" && hasBounds() && infeasible && labels.facts(infeasible);
  const factsOf = (/** @type {number} */ node) => {
    const all = labels.facts(node);
    if (!common || isTaken(node)) return all;
    return Object.fromEntries(Object.entries(all).filter(([name]) => common[name]?.length));
  };
  return {
    ...content,
    scene: own,
    whole: false,
    labels: {
      ...labels,
      // A fold's counts are of nodes that may be still to come.
      kinds: {
        ...labels.kinds,
        fold: { ...labels.kinds.fold, caption: [] },
        ...(question === "bound" && { waiting }),
      },
      facts: (node) => factsOf(kept[own.shape[node]]),
      levels: labels.levels.slice(0, levels - 1),
    },
  };
}

/**
 * Subtrees as close as their outlines allow, and each parent midway over its children.
 * @param {number[][]} children of each node, which come after it
 */
function laidOut(children) {
  const offsets = children.map(() => 0);
  /** @type {number[][][]} of each subtree, the least and the most x on each level */
  const outlines = [];
  for (let node = children.length - 1; node >= 0; node--) {
    /** @type {number[][]} */
    const below = [];
    for (const child of children[node]) {
      const own = outlines[child];
      const needs = own.slice(0, below.length).map(([low], level) => below[level][1] + 1 - low);
      const x = Math.max(0, ...needs);
      for (const [level, [low, high]] of own.entries())
        below[level] = [below[level]?.[0] ?? low + x, high + x];
      [offsets[child], outlines[child]] = [x, []];
    }
    const middle = below.length ? below[0][1] / 2 : 0;
    for (const child of children[node]) offsets[child] -= middle;
    // An end keeps the level below it clear for its caption.
    const rest = below.length ? below.map((span) => span.map((x) => x - middle)) : [[0, 0]];
    outlines[node] = [[0, 0], ...rest];
  }
  const xs = outlines[0].flat();
  return { offsets, left: Math.min(...xs), right: Math.max(...xs) };
}
