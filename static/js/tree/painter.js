/**
 * Paints the part of a scene that is on screen. A level with room gets labelled marks; a crowded
 * one gets dots or areas, so the cost follows the screen and not the tree.
 */

/** @import { Camera } from "../core/camera.js" */
/** @import { Kind } from "../core/glyphs.js" */
/** @import { Solved } from "../core/types.js" */
/** @import { Mark } from "./node-mark.js" */
/** @import { Scene } from "./scene.js" */
import { assign, KeyedLayer, svg } from "../core/dom.js";
import { outline, Strokes } from "../core/glyphs.js";
import { clamp, inUnit } from "../core/numbers.js";
import { drawGhostFold, drawTwinArrow } from "./annotations.js";
import { drawCrowd, FAN_LAYERS, isCrowd } from "./crowd.js";
import { caption, describe, LINE_HEIGHT } from "./labels.js";
import { drawMark, innerText } from "./node-mark.js";
import { GHOST, TAKEN, UNSEEN, WAITING } from "./scene.js";

export const LARGEST_RADIUS = 17;
const SMALLEST_RADIUS = 9.5;
const OFF_SCREEN_PX = 90;
const MOST_REMEMBERED = 2000;
const ARCS = ["", " below", " chosen"].flatMap((light) => [`arc one${light}`, `arc zero${light}`]);
const DOTS = ["branch", "waiting", "fold", "B", "D", "C0", "C1"].map((kind) => `dot is-${kind}`);

/**
 * @typedef {object} Picture
 * @property {Scene} scene
 * @property {Solved} solved
 * @property {Uint8Array} phases
 * @property {Uint8Array} below the nodes under the selected one
 * @property {Set<number>} chosen the path to the selected node
 * @property {number} selected
 * @property {number} current
 * @property {(node: number) => boolean} isUnfinished whether a run has yet to finish a fold
 * @property {number} solution
 * @property {boolean} namesC1
 * @property {(node: number) => boolean} isStarred
 */

/** @typedef {(node: number, x: number, y: number) => [number, number]} Motion */

/** The radius of a level's marks; 0 where they are dots. @param {number} gap @param {Camera} camera */
export function markRadius(gap, camera) {
  const radius = Math.min(LARGEST_RADIUS, camera.ky * 0.26, gap * camera.kx * 0.39);
  return radius < SMALLEST_RADIUS ? 0 : Math.floor(radius * 2) / 2;
}

export class TreePainter {
  #strokes = svg("g", { "aria-hidden": true });
  #bits = new KeyedLayer(svg("g", { "aria-hidden": true }));
  #nodes = new KeyedLayer(svg("g"));
  #id;
  /**
   * Marks as they were last worked out, which a pan does not change.
   * @type {{picture: Picture | null, kx: number, ky: number,
   *   marks: Map<number, {path: string, mark: Mark, name: string, look: string}>}}
   */
  #made = { picture: null, kx: 0, ky: 0, marks: new Map() };

  /** @param {SVGElement} parent @param {string} id that makes its nodes' ids unique */
  constructor(parent, id) {
    this.#id = id;
    parent.append(this.#strokes, this.#bits.element, this.#nodes.element);
  }

  get hasMarks() {
    return this.#nodes.element.hasChildNodes();
  }

  /** @param {string} path */
  idOf(path) {
    return `${this.#id}-${path}`;
  }

  /**
   * @param {Picture} picture @param {Camera} camera @param {number} width @param {number} height
   * @param {Motion | null} motion where nodes are on their way to their places
   */
  paint(picture, camera, width, height, motion) {
    const { scene, phases } = picture;
    const strokes = new Strokes([
      "guide",
      ...FAN_LAYERS,
      "ghost-fold",
      "arc ghost",
      "dot ghost",
      "twin",
      "twin chosen",
      ...ARCS,
      ...DOTS,
    ]);
    /** @type {(node: number) => [number, number]} */
    const at = (node) => {
      const [x, y] = [camera.screenX(scene.x[node]), camera.screenY(scene.level[node])];
      return motion ? motion(node, x, y) : [x, y];
    };
    const first = Math.max(0, Math.floor(camera.figureY(-OFF_SCREEN_PX)));
    const last = Math.min(scene.drawing.levels - 1, Math.ceil(camera.figureY(height)));
    const marked = new Set();
    const chosen = [...picture.chosen].sort((a, b) => a - b); // by level
    const { kx, ky } = camera;
    if (
      picture !== this.#made.picture ||
      kx !== this.#made.kx ||
      ky !== this.#made.ky ||
      this.#made.marks.size > MOST_REMEMBERED
    ) {
      this.#made = { picture, kx, ky, marks: new Map() };
    }

    for (let level = first; level <= last; level++) {
      // Two more on each side, whose arcs may reach into view.
      const from = scene.firstFrom(level, camera.figureX(-OFF_SCREEN_PX)) - 2;
      const to = scene.firstFrom(level, camera.figureX(width + OFF_SCREEN_PX)) + 2;
      const radius = markRadius(scene.gaps[level], camera);
      const pitch = Math.min(scene.gaps[level] * camera.kx, camera.ky);
      const y = camera.screenY(level);
      if (level && camera.ky > 12) strokes.line("guide", 0, y, width, y);
      const [start, end] = [
        Math.max(from, scene.starts[level]),
        Math.min(to, scene.starts[level + 1]),
      ];
      if (isCrowd(scene.gaps[level] * kx, end - start)) {
        drawCrowd(strokes, picture, camera, start, end);
        const node = chosen[level];
        if (node) clippedLine(strokes, "arc one chosen", at(scene.parent[node]), at(node), width);
        continue;
      }
      for (let node = start; node < end; node++) {
        if (phases[node] === UNSEEN) continue;
        const isChosen = chosen[level] === node;
        const isGhost = phases[node] === GHOST;
        const light = isChosen ? 4 : 2 * picture.below[node];
        const arc =
          isGhost && !isChosen ? "arc ghost" : ARCS[light + (pitch < 7 || node & 1 ? 0 : 1)];
        if (node) clippedLine(strokes, arc, at(scene.parent[node]), at(node), width);
        const kind = kindOf(picture, node);
        if (radius) {
          if (this.#label(picture, camera, node, radius, at, width)) marked.add(node);
          if (scene.drawing.side === "both") drawGhostFold(strokes, scene, node, at(node), camera);
          drawTwinArrow(strokes, picture, node, radius, at);
        } else if (kind !== "branch" || pitch > 7) {
          const size = clamp(pitch * 0.36, 1.5, 7) * (kind === "branch" ? 0.6 : 1);
          strokes.add(isGhost ? "dot ghost" : `dot is-${kind}`, outline(kind, ...at(node), size));
        }
      }
    }
    for (const node of [picture.solution, picture.current, picture.selected]) {
      if (node >= 0 && !marked.has(node)) this.#mark(picture, camera, node, 0, at(node));
    }
    strokes.paintOn(this.#strokes);
    this.#bits.finish();
    this.#nodes.finish();
  }

  /**
   * @param {Picture} picture @param {Camera} camera @param {number} node @param {number} radius
   * @param {(node: number) => [number, number]} at @param {number} width
   * @returns {boolean} whether the node is near enough to the screen to be drawn
   */
  #label(picture, camera, node, radius, at, width) {
    const [x, y] = at(node);
    const isNear = (/** @type {number} */ px) =>
      Math.abs(px - width / 2) < width / 2 + Math.max(camera.kx, OFF_SCREEN_PX);
    const [above, aboveY] = at(picture.scene.parent[node]);
    if (!isNear(x) && !isNear((x + above) / 2)) return false;
    const path = this.#mark(picture, camera, node, radius, [x, y]);
    if (!node || picture.phases[node] === GHOST) return true;
    const name = picture.chosen.has(node) ? "bit chosen" : "bit";
    const size = radius > 12 ? 13 : 11;
    const bit = this.#bits.put(path, name + size, () =>
      svg("text", { class: name, "font-size": size, "data-arc": path }, path.slice(-1)),
    );
    assign(bit, { x: ((x + above) / 2).toFixed(1), y: ((y + aboveY) / 2).toFixed(1) });
    return true;
  }

  /**
   * @param {Picture} picture @param {Camera} camera @param {number} node
   * @param {number} radius 0 for a dot that has to stand out @param {[number, number]} place
   */
  #mark(picture, camera, node, radius, [x, y]) {
    const { scene } = picture;
    let made = this.#made.marks.get(node);
    if (!made || !radius) {
      const mark = markOf(picture, camera, node, radius);
      const name = describe(picture, node);
      made = {
        path: scene.path(node),
        mark,
        name,
        look: JSON.stringify([mark, name, scene.level[node]]),
      };
      if (radius) this.#made.marks.set(node, made);
    }
    const { path, mark, name, look } = made;
    const isWaiting = mark.kind === "waiting";
    // The key puts the 1-child first, which is the order that a screen reader follows.
    const key = path.replaceAll("0", "2");
    const element = this.#nodes.put(key, look, () =>
      assign(drawMark(mark), {
        id: this.idOf(path),
        role: "treeitem",
        "aria-label": name,
        "aria-level": scene.level[node] + 1,
        "aria-setsize": node ? 2 : 1,
        "aria-posinset": node && path.endsWith("0") ? 2 : 1,
        "aria-selected": node === picture.selected,
        "aria-expanded": { branch: true, fold: false }[/** @type {string} */ (mark.kind)],
        "data-path": path,
        "data-status": isWaiting ? "waiting" : scene.status(node),
      }),
    );
    const transform = `translate(${x.toFixed(1)} ${y.toFixed(1)})`;
    element.setAttribute("transform", transform);
    return path;
  }
}

/** @param {Picture} picture @param {number} node @returns {Kind} */
function kindOf({ scene, phases }, node) {
  if (phases[node] === WAITING) return "waiting";
  return scene.isFolded(node) ? "fold" : scene.status(node);
}

/** @param {Picture} picture @param {Camera} camera @param {number} node @param {number} radius @returns {Mark} */
function markOf(picture, camera, node, radius) {
  const { scene, solved } = picture;
  const ghost = picture.phases[node] === GHOST;
  const [kind, level] = [kindOf(picture, node), scene.level[node]];
  const isEnd = (kind !== "branch" && picture.phases[node] === TAKEN) || (kind === "fold" && ghost);
  const isLit = isEnd && picture.below[node] && radius > 12;
  const emphasis =
    (node === picture.selected && "selected") ||
    (node === picture.current && "current") ||
    (isLit ? "lit" : "");
  const starred = isEnd && picture.isStarred(node);
  if (!radius) return { kind, radius: 5, text: "", caption: [], starred, emphasis, ghost };

  /** @type {string} */
  let text = { fold: "+", waiting: "?" }[/** @type {string} */ (kind)] ?? kind;
  if (kind === "C1" && !picture.namesC1) text = "✓";
  if (kind === "branch") {
    // Captions hang down from the two levels above, one unit away at the least.
    const crowded = scene.hasEnds[level - 1] || scene.hasEnds[level - 2];
    const { left, right } = scene.drawing;
    const toEdges = 2 * Math.min(scene.x[node] - left, right - scene.x[node]) + 1;
    const room = Math.min(crowded ? 1 : scene.gaps[level], toEdges) * camera.kx;
    const amount = scene.drawing.label[scene.shape[node]];
    text = innerText(amount, inUnit(amount, solved.unit), radius, room);
  }
  // The layout keeps one level clear below a leaf, and two below a fold.
  const hasGhosts = scene.child[node] && scene.drawing.side === "both";
  const levels = hasGhosts
    ? 1
    : kind === "fold" || (scene.saving(node) && !scene.child[node])
      ? 3
      : 2;
  const clear = levels * camera.ky - 2.4 * radius - (hasGhosts ? -3 : 8);
  const hasCaption = isEnd && markRadius(1, camera) > 0;
  const lines = hasCaption
    ? caption(scene, node, solved, camera.kx - (camera.kx > 70 ? 9 : 4))
    : [];
  // Its leaves and its best value are what the run has still to find.
  if (kind === "fold" && picture.isUnfinished(node)) lines.splice(1);
  return {
    kind,
    radius,
    text,
    caption: lines.slice(0, clear / LINE_HEIGHT),
    starred,
    emphasis,
    ghost,
  };
}

/**
 * A dashed line that runs far off screen is slow to draw, so it is cut at the edges.
 * @param {Strokes} strokes @param {string} name
 * @param {[number, number]} from @param {[number, number]} to @param {number} width
 */
function clippedLine(strokes, name, [x1, y1], [x2, y2], width) {
  const [a, b] = [x1, x2].map((x) => clamp(x, -OFF_SCREEN_PX, width + OFF_SCREEN_PX));
  const slope = (y2 - y1) / (x2 - x1);
  if (a === x1 && b === x2) strokes.line(name, x1, y1, x2, y2);
  else if (a !== b) strokes.line(name, a, y1 + (a - x1) * slope, b, y1 + (b - x1) * slope);
}
