/** The course's notation. Like the language it is the whole page's, and the server declares it. */

/**
 * @type {{defaults: Record<string, string>, query: Record<string, string>, rewordings: string[][]}}
 * `query` is what differs from the defaults.
 */
export const notation = JSON.parse(document.getElementById("words")?.textContent || "{}")
  .notation ?? { defaults: {}, query: {}, rewordings: [] };

export const isMirrored = notation.query.sides === "mirrored";

const rules = notation.rewordings.map(([from, to]) => ({ from: new RegExp(from, "g"), to }));

/** A message in the course's words. @param {string} message */
export function reworded(message) {
  return rules.reduce((text, { from, to }) => text.replace(from, to), message);
}
