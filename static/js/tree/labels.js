/** What a node says: in the caption below its mark, and to a screen reader. */

/** @import { Picture } from "./painter.js" */
/** @import { Saving } from "./types.js" */
import { _, ngettext } from "../core/messages.js";
import { notation } from "../core/notation.js";
import { brief, elided, grouped, sideSign } from "../core/numbers.js";
import { pathName } from "../core/paths.js";
import { fitting, textWidth } from "../core/text-width.js";
import { filled } from "../core/words.js";
import { GHOST, TAKEN, WAITING } from "./scene.js";

export const CAPTION_SIZE = 11.5;
export const LINE_HEIGHT = 14;
const LONGEST_SPOKEN_WORD = 49;
const MOST_REMEMBERED = 2000;

/** @typedef {{text: string, role: string, width: number}} Line */

/** @param {Picture} picture @param {number} node */
export function kindOf({ scene, phases }, node) {
  if (phases[node] === WAITING) return "waiting";
  return scene.isFolded(node) ? "fold" : scene.status(node);
}

/** The step at which a node will be taken is not told while it waits. @param {Picture} picture @param {number} node */
export function numberOf({ scene, phases }, node) {
  const isKnown =
    notation.query.numbering === "taken" ? phases[node] === TAKEN : phases[node] !== GHOST;
  return isKnown ? scene.drawing.numbers?.[scene.path(node)] : undefined;
}

/** @typedef {{inside: string[], card: string[][], caption: [string, string[]][], spoken: string, isFlawed: boolean}} Said */
/** @type {WeakMap<Picture, Map<number, Said>>} */
const remembered = new WeakMap();

/** A node's templates filled in, which a zoom does not change. @param {Picture} picture @param {number} node */
export function wordsOf(picture, node) {
  const known = remembered.get(picture) ?? new Map();
  remembered.set(picture, known);
  if (known.size > MOST_REMEMBERED) known.clear();
  if (!known.has(node)) known.set(node, fillIn(picture, node));
  return /** @type {Said} */ (known.get(node));
}

/** @param {Picture} picture @param {number} node @returns {Said} */
function fillIn(picture, node) {
  const { scene, labels } = picture;
  const badge = numberOf(picture, node) ?? null;
  const path = badge ?? pathName(scene.path(node));
  /** @type {import("../core/words.js").Facts} */
  const facts = { ...labels.facts(node), path, badge };
  const { inside, card, caption, spoken, legend } = labels.kinds[kindOf(picture, node)];
  // A fold has no sentence of its own: it says what its node is, and reads its caption out.
  const readOut = () => {
    const [own, below] = [labels.kinds[scene.status(node)].caption, caption].map((lines) =>
      lines.map(([, templates]) => filled(templates, facts)[0]),
    );
    const about = [...own, legend, ...below].filter(Boolean).join(", ");
    return _("Subproblem {path}: {about}", { path, about });
  };
  const sentence = filled([spoken], facts)[0] || readOut();
  return {
    inside: filled(inside, facts),
    card: card.map((lines) => lines.flatMap((line) => filled([line], facts).slice(0, 1))),
    caption: caption.map(([role, templates]) => [role, filled(templates, facts)]),
    spoken: sentence.replace(/\w+/g, (word) => elided(word, LONGEST_SPOKEN_WORD)),
    isFlawed: Boolean(facts.flaw?.length),
  };
}

/**
 * The lines under a leaf or a fold, each in the fullest wording that fits.
 * @param {Picture} picture @param {number} node @param {number} room
 * @returns {Line[]}
 */
export function caption(picture, node, room) {
  const { scene, labels } = picture;
  /** @type {(role: string, wordings: string[]) => Line} */
  const line = (role, wordings) => {
    const face = labels.monospaced?.includes(role) ? "mono" : "plain";
    const text = fitting(wordings, room, CAPTION_SIZE, face);
    return { role, text, width: textWidth(text, CAPTION_SIZE, face) };
  };
  const kind = kindOf(picture, node);
  let lines = wordsOf(picture, node).caption.map(([role, wordings]) => line(role, wordings));
  // Some of a fold's counts without the others would mislead.
  if (kind === "fold" && lines.slice(0, -1).some(({ text }) => !text)) lines.splice(1);
  const saving = scene.saving(node);
  if (saving)
    lines = [
      line("saving", savingWordings(saving, scene.drawing.side, scene.bothSave)),
      ...lines.slice(0, 3),
    ];
  // The ghosts that grow from a leaf leave room for one line.
  const hasGhosts = scene.child[node] && scene.drawing.side === "both";
  return lines.filter(({ text }) => text).slice(0, hasGhosts ? 1 : undefined);
}

/**
 * @param {import("../answers.js").Fold} fold @param {(best: string) => string[]} wordingsOf
 * @returns {import("../core/words.js").Facts}
 */
export function foldFacts({ counts, best }, wordingsOf) {
  if (!counts) return { nodes: _("not counted"), brief_count: "?" };
  const nodes = (/** @type {string} */ count) =>
    ngettext("{count} node", "{count} nodes", counts.nodes, { count });
  const about = brief(counts.nodes, 4);
  return {
    nodes: nodes(grouped(counts.nodes)),
    brief_nodes: nodes(about),
    brief_count: about,
    C0: [grouped(counts.C0), brief(counts.C0, 3)],
    C1: [grouped(counts.C1), brief(counts.C1, 3)],
    best: best === null ? null : wordingsOf(best),
  };
}

/** @param {Saving} saving @param {string} [shown] the side or sides in the figure @param {boolean} [bothSave] */
function savingWordings({ side, nodes }, shown, bothSave) {
  if (nodes === null) return [_("saves ?")];
  const counts = [grouped(nodes), brief(nodes, 3)];
  const named =
    shown === "both"
      ? counts.map((count) => _("{side} saves {count}", { side: sideSign(side), count }))
      : [];
  const bare = counts.map((count) => count.replace(/^≈?/, "$&−"));
  const signed = shown === "both" && bothSave ? bare.map((text) => sideSign(side) + text) : [];
  return [...named, ...signed, ...counts.map((count) => _("saves {count}", { count })), ...bare];
}

/** @param {Picture} picture @param {number} node */
export function describe(picture, node) {
  const { scene } = picture;
  const saving = scene.saving(node);
  const parts = [
    wordsOf(picture, node).spoken,
    saving && savingWordings(saving, "both")[0],
    scene.drawing.ghost?.[scene.shape[node]] && _("Only one of the settings comes here"),
  ];
  return parts.filter(Boolean).join(". ");
}
