/** The kinds of problem that a page is about, as the server declares them in it. */

/**
 * @typedef {object} Kind
 * @property {string} name
 * @property {string} title
 * @property {Record<string, import("./words.js").Wording>} words by status
 * @property {string[]} fields the parameters that hold its instance
 * @property {Record<string, string>} defaults of all that the API is asked about it
 * @property {Record<string, string>} figures the titles of its side figures, if it has several
 * @property {Record<string, {label: string, values: Record<string, string>, poses: boolean,
 *   rare?: true | string[]}>} settings one that poses is a part of the problem, and no way to solve
 *   it; what is rare, the whole setting or some values, stays out of sight until it is in use
 */

/** @typedef {Record<string, string>} View */

/** @type {{kinds: Kind[], glyphs: Record<string, [number, number][]>}} */
export const { kinds, glyphs } = JSON.parse(
  document.getElementById("words")?.textContent || '{"kinds": [], "glyphs": {}}',
);

export const [pageKind] = kinds;

/** On a page of several kinds, `data-problem` says whose a part is. @param {Element} part */
export function kindOf(part) {
  const name = part.closest("[data-problem]")?.getAttribute("data-problem");
  return kinds.find((kind) => kind.name === name) ?? pageKind;
}

/** The API's query for what a link poses. @param {View} view @param {Kind} [kind] @returns {View} */
export function problemOf(view, { defaults, fields: [first] } = pageKind) {
  const problem = Object.fromEntries(Object.keys(defaults).map((name) => [name, view[name]]));
  // The API knows a kind by its first field, so that is blank rather than empty.
  if (first) problem[first] = problem.file ? "" : problem[first] || " ";
  return problem;
}

/**
 * The side figure of a link that names none: the first, unless it speaks of the cube.
 * @param {View} view
 */
export function unnamedFigure({ vertex, cubeat, full, tab, embed }) {
  const names = Object.keys(pageKind?.figures ?? {});
  const speaks = vertex || cubeat || embed === "both" || [full, tab, embed].includes("cube");
  return speaks && names.includes("cube") ? "cube" : (names[0] ?? "");
}

/** A setting's value in words. Some settings take several, with commas. @param {string} name @param {string} value @param {Kind} [kind] */
export function labelOf(name, value, { settings } = pageKind) {
  const { label, values } = settings[name];
  if (!Object.keys(values).length) return value && `${label} ${value}`;
  const chosen = Object.entries(values).filter(([one]) => value.split(",").includes(one));
  return chosen.map(([, label]) => label).join(" + ");
}

/** The first two settings, and any other that is unusual in one of the views. @param {View} view @param {View} [other] */
export function settingsName(view, other = view) {
  const { settings, defaults } = pageKind;
  return Object.keys(settings)
    .filter((name, rank) => rank < 2 || [view, other].some((one) => one[name] !== defaults[name]))
    .map((name) => labelOf(name, view[name]))
    .filter((label, rank) => label || rank < 2)
    .join(" · ");
}
