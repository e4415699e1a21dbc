/** One node at full detail: its shape, its text and its caption. */

/** @import { Camera } from "../core/camera.js" */
/** @import { Obstacles } from "./annotations.js" */
/** @import { Line } from "./labels.js" */
/** @import { Picture } from "./painter.js" */
import { svg } from "../core/dom.js";
import { outline } from "../core/glyphs.js";
import { fitting, textWidth } from "../core/text-width.js";
import { CAPTION_SIZE, caption, kindOf, LINE_HEIGHT, wordsOf } from "./labels.js";
import { dotRadius } from "./places.js";
import { GHOST, TAKEN } from "./scene.js";

export const LARGEST_RADIUS = 17;
const SMALLEST_RADIUS = 9.5;

/**
 * @typedef {object} Mark
 * @property {string} kind
 * @property {number} radius
 * @property {string} text
 * @property {Line[]} caption
 * @property {boolean} starred
 * @property {boolean} ghost
 * @property {"selected" | "current" | "lit" | ""} emphasis
 */

/** @param {number} radius */
const textSize = (radius) => Math.min(14, Math.max(10, Math.round(radius * 0.82)));

/** The radius of a level's marks; 0 where they are dots. @param {number} gap @param {Camera} camera */
export function markRadius(gap, camera) {
  const radius = Math.min(LARGEST_RADIUS, camera.ky * 0.26, gap * camera.kx * 0.39);
  return radius < SMALLEST_RADIUS ? 0 : Math.floor(radius * 2) / 2;
}

/** @param {Picture} picture @param {Camera} camera @param {number} node @param {number} radius @returns {Mark} */
export function markOf(picture, camera, node, radius) {
  const { scene } = picture;
  const ghost = picture.phases[node] === GHOST;
  const [kind, level] = [kindOf(picture, node), scene.level[node]];
  const isEnd = (kind !== "branch" && picture.phases[node] === TAKEN) || (kind === "fold" && ghost);
  const isLit = isEnd && picture.below[node] && radius > 12;
  const emphasis =
    (node === picture.selected && "selected") ||
    (node === picture.current && "current") ||
    (isLit ? "lit" : "");
  const starred = isEnd && picture.isStarred(node);
  if (!radius)
    return {
      kind,
      radius: dotRadius(scene, camera),
      text: "",
      caption: [],
      starred,
      emphasis,
      ghost,
    };

  const { inside } = wordsOf(picture, node);
  let text = inside[0] ?? "";
  if (kind === "branch") {
    // Captions hang down from the two levels above, one unit away at the least.
    const crowded = scene.hasEnds[level - 1] || scene.hasEnds[level - 2];
    const { left, right } = scene.drawing;
    const toEdges = 2 * Math.min(scene.x[node] - left, right - scene.x[node]) + 1;
    const room = Math.min(crowded ? 1 : scene.gaps[level], toEdges) * camera.kx;
    text = fitting(inside, Math.max(2 * radius - 3, room - 16), textSize(radius));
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
  const lines = hasCaption ? caption(picture, node, camera.kx - (camera.kx > 70 ? 9 : 4)) : [];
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

/** @param {Mark} mark */
export function drawMark(mark) {
  const { kind, radius, text, caption, starred, emphasis, ghost } = mark;
  const size = kind === "branch" ? textSize(radius) : Math.min(12, textSize(radius));
  const half = halfWidth(mark);
  const halo = emphasis && haloRadius(mark);
  return svg(
    "g",
    { class: `node is-${kind}${ghost ? " ghost" : ""}` },
    halo ? pill(half - radius + halo, halo, `halo ${emphasis}`) : null,
    kind === "branch"
      ? pill(half, radius, "shape")
      : svg("path", { class: "shape", d: outline(kind, 0, 0, radius) }),
    text &&
      svg(
        "text",
        { class: "inside", "font-size": size, y: kind === "fold" ? radius / 3 : 0 },
        text,
      ),
    starred && svg("path", { class: "star", d: outline("star", ...starOf(mark)) }),
    ...caption.map(({ text, role }, row) =>
      svg("text", { class: `caption ${role}`, y: lineY(mark, row) }, text),
    ),
  );
}

/** @param {Obstacles} obstacles @param {number} node @param {Mark} mark @param {number} x @param {number} y */
export function addObstacles(obstacles, node, mark, x, y) {
  const { kind, radius, emphasis } = mark;
  const reach = emphasis ? haloRadius(mark) : radius * (kind === "branch" ? 1 : 1.2);
  obstacles.add(x, y, halfWidth(mark) - radius + reach, reach, node);
  const [right, down, star] = starOf(mark);
  if (mark.starred) obstacles.add(x + right, y + down, star, star);
  for (const [row, { width }] of mark.caption.entries())
    obstacles.add(x, y + lineY(mark, row), width / 2, CAPTION_SIZE / 2);
}

/** @param {Mark} mark */
function halfWidth({ kind, text, radius }) {
  const width = kind === "branch" ? textWidth(text, textSize(radius)) : 0;
  return width <= 2 * radius - 3 ? radius : Math.max(radius, width / 2 + 6);
}

/** @param {Mark} mark */
function haloRadius({ kind, radius }) {
  return kind === "branch" ? radius + 4 : radius * 1.28 + 3;
}

/** @param {Mark} mark @param {number} row of its caption */
function lineY({ radius }, row) {
  return radius * 1.2 + (radius > 12 ? 14 : 12) + row * LINE_HEIGHT;
}

/** @param {Mark} mark @returns {[x: number, y: number, radius: number]} */
function starOf({ radius }) {
  // On a dot it would hide the neighbours, and below a leaf there is room.
  if (radius < SMALLEST_RADIUS) return [0, radius + 13, 6];
  return [radius * 0.95, -radius * 0.95, Math.max(6, radius * 0.5)];
}

/** @param {number} half @param {number} radius @param {string} name */
function pill(half, radius, name) {
  const box = { x: -half, y: -radius, width: 2 * half, height: 2 * radius };
  return svg("rect", { class: name, rx: radius, ...box });
}
