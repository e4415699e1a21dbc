/** The address at which what was opened is shown. */

import { pageKind } from "../core/kinds.js";
import { notation } from "../core/notation.js";

/** @param {string} page @param {Record<string, string>} query */
export function linkTo(page, query) {
  const lang = new URLSearchParams(location.search).get("lang");
  return `${page}?${new URLSearchParams(lang ? { ...query, lang } : query)}`;
}

/** Compare stays Compare; any other page gives way to the explorer. */
export function samePage() {
  return location.pathname.endsWith("/compare") ? "compare" : "./";
}

/**
 * The rules and the notation that the user has chosen on a page of this kind. A starting record and
 * a run by hand stay behind with their instance.
 * @param {string | null} kind @param {Record<string, string> | null} suited where no rule is chosen
 */
export function methodFor(kind, suited) {
  if (kind !== pageKind?.name) return { ...suited };
  const chosen = [...new URLSearchParams(location.search)].filter(([name, value]) => {
    const setting = pageKind.settings[name.replace(/^vs_/, "")];
    return setting?.values[value] && !setting.poses && value !== "hand";
  });
  const hasChosen = chosen.some(([name]) => name in pageKind.settings);
  return { ...(hasChosen ? {} : suited), ...Object.fromEntries(chosen), ...notation.query };
}
