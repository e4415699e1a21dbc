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
const CARD_SIZE = 11;
const CARD_LINE = 12.5;
const ARC_LABEL_PX = 15;
const FORK_PX = 8;

/**
 * @typedef {object} Mark
 * @property {string} kind
 * @property {number} radius
 * @property {string} text
 * @property {string[]} card the lines below that
 * @property {boolean} [isBound] whether the text is the head of a card, shown or not
 * @property {boolean} [isFlawed]
 * @property {Line[]} caption
 * @property {boolean} starred
 * @property {boolean} ghost
 * @property {"selected" | "current" | "glow" | "lit" | ""} emphasis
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
    (Boolean(scene.drawing.lit?.[scene.shape[node]]) && "glow") ||
    (isLit ? "lit" : "");
  const starred = picture.phases[node] === TAKEN && picture.isStarred(node);
  const bare = { kind, text: "", card: [], caption: [], starred, ghost };
  if (!radius) return { ...bare, emphasis, radius: dotRadius(scene, camera) };

  const { inside, card, isFlawed } = wordsOf(picture, node);
  let text = inside[0] ?? "";
  /** @type {string[]} */
  let cardLines = [];
  if (isPill(kind)) {
    // Captions hang down from the two levels above, one unit away at the least.
    const crowded = scene.hasEnds[level - 1] || scene.hasEnds[level - 2];
    const { left, right } = scene.drawing;
    const toEdges = 2 * Math.min(scene.x[node] - left, right - scene.x[node]) + 1;
    // A bound matters more than that a level's marks should all be worded alike.
    const gap = card.length ? scene.gapAround(node) : scene.gaps[level];
    const room = Math.min(crowded ? 1 : gap, toEdges) * camera.kx;
    const face = card.length ? "bold" : "plain";
    text = fitting(inside, Math.max(2 * radius - 3, room - 16), textSize(radius), face);
    const fits = (/** @type {string[]} */ lines) =>
      2 * cardHeight(lines) + ARC_LABEL_PX + (scene.drawing.isBinary ? 0 : FORK_PX) <= camera.ky &&
      lines.every((line) => textWidth(line, CARD_SIZE) <= room - 14);
    cardLines = (text && card.find(fits)) || [];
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
  const shown = lines.slice(0, clear / LINE_HEIGHT);
  return {
    ...bare,
    emphasis,
    radius,
    text,
    card: cardLines,
    caption: shown,
    isBound: card.length > 0,
    isFlawed,
  };
}

/** @param {Mark} mark */
export function drawMark(mark) {
  const { kind, radius, text, card, caption, starred, emphasis, ghost, isBound } = mark;
  const size = kind === "branch" || isBound ? textSize(radius) : Math.min(12, textSize(radius));
  const grown = emphasis && haloRadius(mark) - radius;
  const top = kind === "fold" ? radius / 3 : (-card.length * CARD_LINE) / 2;
  return svg(
    "g",
    {
      class: `node is-${kind}${ghost ? " ghost" : ""}${isBound ? " has-bound" : ""}${mark.isFlawed ? " flawed" : ""}`,
    },
    grown ? pill(mark, grown, `halo ${emphasis}`) : null,
    isPill(kind)
      ? pill(mark, 0, "shape")
      : svg("path", { class: "shape", d: outline(kind, 0, 0, radius) }),
    text && svg("text", { class: "inside", "font-size": size, y: top }, text),
    ...card.map((line, row) =>
      svg("text", { class: "card", y: top + 1 + (row + 1) * CARD_LINE }, line),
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
  const grown = emphasis ? haloRadius(mark) - radius : isPill(kind) ? 0 : radius * 0.2;
  obstacles.add(x, y, halfWidth(mark) + grown, halfHeight(mark) + grown, node);
  const [right, down, star] = starOf(mark);
  if (mark.starred) obstacles.add(x + right, y + down, star, star);
  for (const [row, { width }] of mark.caption.entries())
    obstacles.add(x, y + lineY(mark, row), width / 2, CAPTION_SIZE / 2);
}

/** Whether its mark is as wide as its text, where a leaf's is a glyph. @param {string} kind */
function isPill(kind) {
  return kind === "branch" || kind === "waiting";
}

/** @param {Mark} mark */
function halfWidth({ kind, text, card, radius, isBound }) {
  const own = isPill(kind) ? textWidth(text, textSize(radius), isBound ? "bold" : "plain") : 0;
  const width = Math.max(own, ...card.map((line) => textWidth(line, CARD_SIZE)));
  return width <= 2 * radius - 3 && !card.length ? radius : Math.max(radius, width / 2 + 6);
}

/** @param {Mark} mark */
function halfHeight({ card, radius }) {
  return card.length ? cardHeight(card) : radius;
}

/** Half of it. @param {string[]} lines */
function cardHeight(lines) {
  return 11 + (lines.length * CARD_LINE) / 2;
}

/** @param {Mark} mark */
function haloRadius({ kind, radius }) {
  return isPill(kind) ? radius + 4 : radius * 1.28 + 3;
}

/** @param {Mark} mark @param {number} row of its caption */
function lineY({ radius }, row) {
  return radius * 1.2 + (radius > 12 ? 14 : 12) + row * LINE_HEIGHT;
}

/** @param {Mark} mark @returns {[x: number, y: number, radius: number]} */
function starOf(mark) {
  const { radius, card } = mark;
  // On a dot it would hide the neighbours, and below a leaf there is room.
  if (radius < SMALLEST_RADIUS) return [0, radius + 13, 6];
  const inset = card.length ? 0 : radius * 0.05;
  return [halfWidth(mark) - inset, inset - halfHeight(mark), Math.max(6, radius * 0.5)];
}

/** @param {Mark} mark @param {number} grown on every side @param {string} name */
function pill(mark, grown, name) {
  const [across, down] = [halfWidth(mark) + grown, halfHeight(mark) + grown];
  const box = { x: -across, y: -down, width: 2 * across, height: 2 * down };
  return svg("rect", { class: name, rx: mark.card.length ? 8 + grown : down, ...box });
}
