/** Finds a side figure among those that app/web/offline/figures.py has drawn. */

/**
 * @typedef {Record<string, string>} Query
 * @typedef {object} FigureSet
 * @property {Query} query
 * @property {[number, number]} size
 * @property {boolean} isMagnified
 * @property {Record<string, number[]>} numbers by selected node and moment; 0 for no picture
 *
 * @typedef {object} Figures
 * @property {[number | null, string, string][]} moments a step, its `hide` and its `ask`
 * @property {FigureSet[]} sets
 * @property {Record<string, string>[]} styles
 * @property {any[]} parts
 * @property {string[]} pictures
 */

/** They move the figure's window or add a ring, so the figure without them is still the right one. */
const DETAILS = ["vertex", "cubeat", "leavesat", "second", "cube"];

/**
 * @param {Figures} figures @param {Query} query @param {(query: Query) => string} keyOf
 * @param {string} lack what to say in place of a selection that was not drawn
 * @returns {import("../marks/types.js").Marks | undefined}
 */
export function figureFor(figures, query, keyOf, lack) {
  const { step = "", hide = "", node = "", ask, width, height, present, alone: _, ...rest } = query;
  // Between two questions, the figure that tells least serves for all.
  const asked = hide && ask !== "bound" ? "verdict" : ask ? "bound" : "";
  const moment = figures.moments.findIndex(
    ([own, how, what]) => String(own ?? "") === step && (!step || (how === hide && what === asked)),
  );
  const plain = Object.fromEntries(Object.entries(rest).filter(([n]) => !DETAILS.includes(n)));
  const [exact, usual] = [rest, plain].map((wanted) =>
    figures.sets.filter((set) => keyOf(set.query) === keyOf(wanted)),
  );
  if (moment < 0 || !usual.length) return undefined;
  const room = [Number(width), Number(height)];
  const misfit = (/** @type {FigureSet} */ set) => misfitOf(set, room, present === "true");
  const [best] = [exact, usual].flatMap((sets) =>
    sets.filter((set) => set.numbers[node]?.[moment]).sort((a, b) => misfit(a) - misfit(b)),
  );
  if (best) return pictureOf(figures, best.numbers[node][moment]);
  const empty = { marks: [], across: [], down: [], fixed: [], targets: [], listed: [], moves: {} };
  const any = pictureOf(figures, usual[0].numbers[""][moment]);
  return { ...any, ...empty, about: "\u00a0", summary: lack, window: null, isLacking: true };
}

/**
 * Shrinking costs most, since it makes the text hard to read; then room that stays empty.
 * @param {FigureSet} set @param {number[]} room @param {boolean} isPresented
 */
function misfitOf({ size, isMagnified }, room, isPresented) {
  const [less, more] = [room[0] / size[0], room[1] / size[1]].sort((a, b) => a - b);
  const scaling = Math.log(less) * (less < 1 ? -3 : 0.5);
  return scaling + (1 - less / more) + (isMagnified === isPresented ? 0 : 0.15);
}

/** @param {Figures} figures @param {number} number */
function pictureOf({ pictures, parts, styles }, number) {
  const [own, lists] = JSON.parse(pictures[number - 1]);
  for (const [name, differences] of Object.entries(lists)) {
    let part = 0;
    own[name] = differences.map((/** @type {number} */ difference) => {
      part += difference;
      return parts[part];
    });
  }
  const targets = own.targets.map((/** @type {any[]} */ [points, title, node, vertex, reach]) => {
    return { points, title, node, vertex, reach };
  });
  return { ...own, targets, styles, second_moves: {} };
}
