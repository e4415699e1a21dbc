/** The address at which what was opened is shown. */

/** @param {string} page @param {Record<string, string>} query */
export function linkTo(page, query) {
  const lang = new URLSearchParams(location.search).get("lang");
  return `${page}?${new URLSearchParams(lang ? { ...query, lang } : query)}`;
}

/** Compare stays Compare; any other page gives way to the explorer. */
export function samePage() {
  return location.pathname.endsWith("/compare") ? "compare" : "./";
}
