/** One node at full detail: its shape, its text and its caption. */

/** @import { Camera } from "../core/camera.js" */
/** @import { Obstacles } from "./annotations.js" */
/** @import { Line } from "./labels.js" */
/** @import { Picture } from "./painter.js" */
/** @import { Scene } from "./scene.js" */
import { svg } from "../core/dom.js";
import { outline } from "../core/glyphs.js";
import { clamp } from "../core/numbers.js";
import { fitting, textWidth } from "../core/text-width.js";
import { CAPTION_SIZE, caption, kindOf, LINE_HEIGHT, numberOf, wordsOf } from "./labels.js";
import { dotRadius } from "./places.js";
import { GHOST, TAKEN } from "./scene.js";

export const LARGEST_RADIUS = 17;
// Below the first a mark is compact, and below the second its text could not be read.
const [FULL_RADIUS, SMALLEST_RADIUS] = [9.5, 7];
/** Pixels between neighbours from which marks are full and have captions. */
export const FULL_PITCH_PX = 24.5;
/** The least pixels between neighbours, and between levels, at which a small tree has marks. */
export const COMPACT_PX = { x: 16.5, y: 25 };
// In rows this high, a caption ends above those of the next level.
const HIGH_ROW_PX = 70;
const CARD_SIZE = 11;
const CARD_LINE = 12.5;
const ARC_LABEL_PX = 15;
const FORK_PX = 8;
// The width of a leaf's text in radii, and the least size to which a long number shrinks for that.
const [GLYPH_TEXT, SMALLEST_TEXT] = [1.7, 8];

/**
 * @typedef {object} Mark
 * @property {string} kind
 * @property {number} radius
 * @property {string} text
 * @property {number} [shrunk] the size of a text that fits its circle only in smaller type
 * @property {string} [number] its name in the course's notation
 * @property {string[]} card the lines below that
 * @property {boolean} [isBound] whether the text is the head of a card, shown or not
 * @property {boolean} [isFlawed]
 * @property {Line[]} caption
 * @property {boolean} starred
 * @property {boolean} [isStarLeft] away from the label of an arc that comes from the right
 * @property {boolean} ghost
 * @property {"selected" | "current" | "glow" | "lit" | ""} emphasis
 */

/** @param {number} radius */
const textSize = (radius) => clamp(Math.round(radius * 0.82), Math.min(10, radius + 1), 14);

/** Between a pill's text and its edge. @param {number} radius */
const padding = (radius) => (radius > FULL_RADIUS ? 6 : 2.5);

/** The radius of a level's marks; 0 where they are dots. @param {Scene} scene @param {number} level @param {Camera} camera */
export function markRadius(scene, level, { kx, ky }) {
  const isAllMarks = scene.isCompact && scene.pitch * kx >= COMPACT_PX.x;
  // Marks of much the same size look calmer than the largest that each level has room for.
  const gap = Math.min(scene.gaps[level], isAllMarks ? 1.2 * scene.pitch : Infinity) * kx;
  const full = Math.min(LARGEST_RADIUS, ky * 0.26, gap * 0.39);
  if (full >= FULL_RADIUS) return Math.floor(full * 2) / 2;
  const share = scene.isCompact ? Math.min(gap / COMPACT_PX.x, ky / COMPACT_PX.y) : 0;
  return share < 1 ? 0 : Math.min(FULL_RADIUS, Math.floor(share * SMALLEST_RADIUS * 2) / 2);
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
  const starred =
    (picture.phases[node] === TAKEN || node === picture.solution) && picture.isStarred(node);
  const bare = { kind, text: "", card: [], caption: [], starred, ghost };
  if (!radius) return { ...bare, emphasis, radius: dotRadius(scene, camera) };

  const { inside, card, isFlawed } = wordsOf(picture, node);
  const number = numberOf(picture, node);
  let text = inside[0] ?? "";
  if (number && kind !== "fold") {
    // A glyph holds the number alone, or else its digits, or else what it holds without one.
    const forms = [number, number.replace(/^\D+/, "").normalize("NFKC")];
    text = fitting(forms, GLYPH_TEXT * radius, SMALLEST_TEXT, "bold") || (inside.at(-1) ?? "");
  }
  // The layout keeps one level clear below a leaf, and two below a fold.
  const hasGhosts = scene.child[node] && scene.drawing.side === "both";
  const levels = hasGhosts
    ? 1
    : kind === "fold" || (scene.saving(node) && !scene.child[node])
      ? 3
      : 2;
  const clear = levels * camera.ky - 2.4 * radius - (hasGhosts ? -3 : 8);
  // On the lowest level no arc passes it, so it may be as wide as its neighbours allow.
  const isFree = level === scene.drawing.levels - 1 && camera.ky >= HIGH_ROW_PX;
  const width = (isFree ? Math.min(scene.gapAround(node), scene.toEdges(node), 2) : 1) * camera.kx;
  const lines =
    isEnd && hasCaptions(scene, camera) ? caption(picture, node, width - (width > 70 ? 9 : 4)) : [];
  // Its leaves and its best value are what the run has still to find.
  if (kind === "fold" && picture.isUnfinished(node)) lines.splice(1);
  // Low rows leave a caption only the row below it, and the lowest level only the figure's margin.
  const { extent, margin = Infinity } = camera.stage;
  const toEdge = (extent.bottom - level) * camera.ky + margin - CAPTION_SIZE / 2;
  const lowest = Math.min(toEdge, radius < FULL_RADIUS ? camera.ky : Infinity);
  const shown = lines
    .slice(0, clear / LINE_HEIGHT)
    .filter((_, row) => lineY(radius, row) <= lowest);
  return {
    ...bare,
    emphasis,
    radius,
    ...(isPill(kind) ? pillText(picture, camera, node, radius) : { text }),
    number,
    caption: shown,
    isBound: card.length > 0,
    isFlawed,
    isStarLeft: starred && isPill(kind) && scene.x[node] < scene.x[scene.parent[node]],
  };
}

/** @param {Scene} scene @param {Camera} camera */
const hasCaptions = (scene, { kx }) => kx >= FULL_PITCH_PX && scene.pitch === 1;

/**
 * The fullest wording for which a pill has room.
 * @param {Picture} picture @param {Camera} camera @param {number} node @param {number} radius
 * @returns {Pick<Mark, "text" | "card" | "shrunk">}
 */
function pillText(picture, camera, node, radius) {
  const { scene } = picture;
  const [{ inside, card }, level] = [wordsOf(picture, node), scene.level[node]];
  const [face, circle] = /** @type {const} */ ([card.length ? "bold" : "plain", 2 * radius - 3]);
  // Captions hang down from the two levels above, one unit away at the least.
  const isCrowded =
    hasCaptions(scene, camera) && (scene.hasEnds[level - 1] || scene.hasEnds[level - 2]);
  const roomIn = (/** @type {number} */ gap) =>
    Math.min(isCrowded ? scene.pitch : gap, scene.toEdges(node)) * camera.kx;
  const within = (/** @type {number} */ room) => {
    const inner = Math.max(circle, room - 2 * padding(radius) - Math.max(3, radius / 4));
    return fitting(inside, inner, textSize(radius), face);
  };
  const room = roomIn(scene.gapAround(node));
  // A level's marks are worded alike, unless they have a bound or that would leave one empty.
  const text = (!card.length && within(roomIn(scene.gaps[level]))) || within(room);
  if (!text) {
    const small = fitting(inside, circle, SMALLEST_TEXT, face);
    return { text: small, card: [], shrunk: small ? circle / textWidth(small, 1, face) : 0 };
  }
  const fits = (/** @type {string[]} */ lines) =>
    2 * cardHeight(lines) + ARC_LABEL_PX + (scene.drawing.isBinary ? 0 : FORK_PX) <= camera.ky &&
    lines.every((line) => textWidth(line, CARD_SIZE) <= room - 14);
  // Where the number has a line to itself, the bound goes below it before any other line does.
  const number = numberOf(picture, node);
  const alone = text === number ? inside.filter((form) => !form.startsWith(`${number}:`)) : [];
  const bound = fitting(alone.slice(1), room - 14, CARD_SIZE);
  const sets = bound ? [...card, []].map((lines) => [bound, ...lines]) : card;
  return { text, card: sets.find(fits) ?? [] };
}

/** @param {Mark} mark */
export function drawMark(mark) {
  const { kind, radius, text, card, caption, starred, emphasis, ghost, isBound, number } = mark;
  const size = Math.min(
    mark.shrunk || textSize(radius),
    kind === "branch" || isBound ? 14 : Math.min(12, radius + 0.5),
    number && !isPill(kind) ? (10 * GLYPH_TEXT * radius) / textWidth(text, 10, "bold") : 14,
  );
  const head = number && isPill(kind) && text.startsWith(number) ? number : "";
  const lead = head && svg("tspan", { class: "number" }, head);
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
    text &&
      svg(
        "text",
        { class: "inside", "font-size": size, y: top },
        lead || null,
        text.slice(head.length),
      ),
    ...card.map((line, row) =>
      svg("text", { class: "card", y: top + 1 + (row + 1) * CARD_LINE }, line),
    ),
    starred && svg("path", { class: "star", d: outline("star", ...starOf(mark)) }),
    ...caption.map(({ text, role }, row) =>
      svg("text", { class: `caption ${role}`, y: lineY(radius, row) }, text),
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
    obstacles.add(x, y + lineY(radius, row), width / 2, CAPTION_SIZE / 2);
}

/** Whether its mark is as wide as its text, where a leaf's is a glyph. @param {string} kind */
function isPill(kind) {
  return kind === "branch" || kind === "waiting";
}

/** @param {Mark} mark */
function halfWidth({ kind, text, shrunk, card, radius, isBound }) {
  if (shrunk) return radius;
  const own = isPill(kind) ? textWidth(text, textSize(radius), isBound ? "bold" : "plain") : 0;
  const width = Math.max(own, ...card.map((line) => textWidth(line, CARD_SIZE)));
  return width <= 2 * radius - 3 && !card.length
    ? radius
    : Math.max(radius, width / 2 + padding(radius));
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
function haloRadius({ kind, radius, text }) {
  if (text && radius <= FULL_RADIUS) return isPill(kind) ? radius + 2.5 : radius * 1.2 + 1.5;
  return isPill(kind) ? radius + 4 : radius * 1.28 + 3;
}

/** @param {number} radius @param {number} row of a caption */
function lineY(radius, row) {
  return radius * 1.2 + (radius > 12 ? 14 : radius > FULL_RADIUS ? 12 : 9) + row * LINE_HEIGHT;
}

/** @param {Mark} mark @returns {[x: number, y: number, radius: number]} */
function starOf(mark) {
  const { radius, card } = mark;
  // On a dot it would hide the neighbours, and below a leaf there is room.
  if (!mark.text && radius <= SMALLEST_RADIUS) return [0, radius + 13, 6];
  if (radius < 12 && !isPill(mark.kind) && !mark.caption.length) return [0, radius * 1.2 + 4, 5];
  const inset = card.length ? 0 : radius * 0.12;
  const side = mark.isStarLeft ? -1 : 1;
  return [side * (halfWidth(mark) - inset), inset - halfHeight(mark), Math.max(5, radius * 0.5)];
}

/** @param {Mark} mark @param {number} grown on every side @param {string} name */
function pill(mark, grown, name) {
  const [across, down] = [halfWidth(mark) + grown, halfHeight(mark) + grown];
  const box = { x: -across, y: -down, width: 2 * across, height: 2 * down };
  return svg("rect", { class: name, rx: mark.card.length ? 8 + grown : down, ...box });
}
