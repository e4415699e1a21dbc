/** What a node says: inside its mark, in the caption below it, and to a screen reader. */

/** @import { Fold, Saving, Solved } from "../core/types.js" */
/** @import { Picture } from "./painter.js" */
/** @import { Scene } from "./scene.js" */
import { _, ngettext } from "../core/messages.js";
import { brief, grouped, inUnit, sideSign, wordingsOf } from "../core/numbers.js";
import { pathName } from "../core/paths.js";
import { fitting } from "../core/text-width.js";
import { WAITING } from "./scene.js";

export const CAPTION_SIZE = 11.5;
export const LINE_HEIGHT = 14;

/** @typedef {{text: string, role: string}} Line */

/** @param {Scene} scene @param {number} node @param {Solved} solved */
export function vectorOf(scene, node, solved) {
  const ones = "1".repeat(scene.drawing.ones[scene.shape[node]]);
  return (scene.path(node) + ones).padEnd(solved.items.length, "0");
}

/**
 * The lines under a leaf or a fold, each in the fullest wording that fits.
 * @param {Scene} scene @param {number} node @param {Solved} solved @param {number} room
 * @returns {Line[]}
 */
export function caption(scene, node, solved, room) {
  const shape = scene.shape[node];
  const [status, amount] = [scene.status(node), scene.drawing.label[shape]];
  /** @type {(role: string, ...wordings: string[]) => Line} */
  const line = (role, ...wordings) => ({
    role,
    text: fitting(wordings, room, CAPTION_SIZE, role === "vector" ? "mono" : "plain"),
  });
  /** @type {Line[]} */
  let lines;
  if (status === "branch") {
    lines = foldCaption(scene.drawing.folds[shape], solved, line);
  } else if (status === "C0") {
    const sum = line(
      "sum",
      `${amount} > ${solved.capacity}`,
      ...wordingsOf(amount, solved.capacity),
    );
    lines = [line("vector", vectorOf(scene, node, solved)), sum];
  } else if (status === "C1") {
    const sum = line(
      "sum",
      ...[inUnit(amount, solved.unit), amount].map((sum) => _("sum {sum}", { sum })),
      ...wordingsOf(amount, solved.capacity),
    );
    lines = [line("vector", vectorOf(scene, node, solved)), sum];
  } else {
    lines = [line("sum", _("room {room}", { room: amount }))];
  }
  const saving = scene.saving(node);
  if (saving)
    lines = [line("saving", ...savingWordings(saving, scene.drawing.side)), ...lines.slice(0, 3)];
  // The ghosts that grow from a leaf leave room for one line.
  const hasGhosts = scene.child[node] && scene.drawing.side === "both";
  return lines.filter(({ text }) => text).slice(0, hasGhosts ? 1 : undefined);
}

/** @param {Saving} saving @param {string} [shown] the side or sides in the figure */
function savingWordings({ side, nodes }, shown) {
  if (nodes === null) return [_("saves ?")];
  const counts = [grouped(nodes), brief(nodes, 3)];
  const named =
    shown === "both"
      ? counts.map((count) => _("{side} saves {count}", { side: sideSign(side), count }))
      : [];
  return [
    ...named,
    ...counts.map((count) => _("saves {count}", { count })),
    ...counts.map((count) => count.replace(/^≈?/, "$&−")),
  ];
}

/**
 * @param {Fold} fold @param {Solved} solved
 * @param {(role: string, ...wordings: string[]) => Line} line
 */
function foldCaption({ counts, best }, solved, line) {
  if (!counts) return [line("sum", _("not counted"), "?")];
  const nodes = (/** @type {string} */ count) =>
    ngettext("{count} node", "{count} nodes", counts.nodes, { count });
  const [exact, about] = [grouped(counts.nodes), brief(counts.nodes, 4)];
  const size = line("size", nodes(exact), nodes(about), about);
  const kindsTo = (/** @type {number} */ digits) =>
    /** @type {const} */ (["C0", "C1"]).map((kind) =>
      line(`of-${kind}`, `${brief(counts[kind], digits)} ${kind}`),
    );
  const kinds = [30, 3].map(kindsTo).find((lines) => lines.every(({ text }) => text));
  if (!size.text || !kinds) return [size];
  // The last wording cannot tell two good subtrees apart, so the word "best" gives way first.
  const values = best === null ? [] : wordingsOf(best, solved.capacity).slice(0, 3);
  return [
    size,
    ...kinds,
    line("sum", ...values.map((value) => _("best {value}", { value })), ...values),
  ];
}

/** @param {Picture} picture @param {number} node */
export function describe(picture, node) {
  const { scene } = picture;
  const saving = scene.saving(node);
  const parts = [
    describeVerdict(picture, node),
    saving && savingWordings(saving, "both")[0],
    scene.drawing.ghost?.[scene.shape[node]] && _("Only one of the settings comes here"),
  ];
  return parts.filter(Boolean).join(". ");
}

/** @param {Picture} picture @param {number} node */
function describeVerdict({ scene, solved, phases, namesC1 }, node) {
  const shape = scene.shape[node];
  const amount = inUnit(scene.drawing.label[shape], solved.unit);
  const fields = { path: pathName(scene.path(node)), amount, status: scene.status(node) };
  if (phases[node] === WAITING) return _("Subproblem {path}: waiting on the list", fields);
  if (fields.status === "C0" || fields.status === "C1") {
    const more = { ...fields, vector: pathName(vectorOf(scene, node, solved)) };
    if (fields.status === "C0")
      return _("Leaf {path}: C0, too heavy. Vector {vector}, sum {amount}", more);
    return namesC1
      ? _("Leaf {path}: C1, solved. Vector {vector}, sum {amount}", more)
      : _("Leaf {path}: solved. Vector {vector}, sum {amount}", more);
  }
  if (fields.status !== "branch") return _("Leaf {path}: pruned by test {status}", fields);
  const fold = scene.drawing.folds[shape];
  if (!fold) return _("Subproblem {path}: room {amount}, split", fields);
  if (!fold.counts) return _("Subproblem {path}: room {amount}, folded, not counted", fields);
  return ngettext(
    "Subproblem {path}: room {amount}, folded, {count} node, best {best}",
    "Subproblem {path}: room {amount}, folded, {count} nodes, best {best}",
    fold.counts.nodes,
    { ...fields, best: fold.best ?? "–" },
  );
}
