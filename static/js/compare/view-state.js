/** What the comparison's link holds. Side B, on screen ②, is the one that the other pages share. */

export const SIDES = /** @type {const} */ (["A", "B"]);

/** What names parts of a tree. With `vs_` it is ①'s own, while the trees have no layout in common. */
const PLACE = { node: "", open: "", fold: "", at: "" };

export const FRESH = { ...PLACE, ...asRival(PLACE), all: "" };

/** @typedef {Record<string, string>} View */
/** @typedef {Record<"A" | "B", Record<string, string>>} Sides the API's query for each */

/** The same fields, named as ①'s. @param {Record<string, string>} fields */
export function asRival(fields) {
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [`vs_${name}`, value]));
}

/** The view with each of ①'s fields in the place of ②'s. @param {View} view @returns {View} */
export function seenByRival(view) {
  const fields = Object.keys(view).map((name) => [name, view[`vs_${name}`] ?? view[name]]);
  return Object.fromEntries(fields);
}
