/** How each kind of node looks and what it says, as the server puts it in every page. */

/**
 * Templates over a node's facts, the fullest first.
 * @typedef {object} Wording
 * @property {string} legend
 * @property {string[]} inside
 * @property {string} spoken
 * @property {[role: string, templates: string[]][]} caption
 * @property {string[][]} card further lines inside its mark, the fullest set first
 */

/** @typedef {Record<string, string | string[] | null>} Facts a list holds ever shorter forms */

/** `kinds` is by problem. @type {{kinds: Record<string, Record<string, Wording>>, glyphs: Record<string, [number, number][]>}} */
export const { kinds, glyphs } = JSON.parse(
  document.getElementById("words")?.textContent || '{"kinds": {}, "glyphs": {}}',
);

const FIELD = /\{(\w+)\}/g;

/**
 * Every way to fill in the templates, the fullest first. One that lacks a fact is left out.
 * @param {string[]} templates @param {Facts} facts
 */
export function filled(templates, facts) {
  const formsOf = (/** @type {string} */ name) => [facts[name] ?? []].flat();
  return templates.flatMap((template) => {
    const counts = [...template.matchAll(FIELD)].map(([, name]) => formsOf(name).length);
    return Array.from({ length: counts.includes(0) ? 0 : Math.max(1, ...counts) }, (_, rank) =>
      template.replace(
        FIELD,
        (_field, name) =>
          formsOf(name)
            .slice(0, rank + 1)
            .pop() ?? "",
      ),
    );
  });
}
