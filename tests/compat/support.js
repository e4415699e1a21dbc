/** The browsers that we support, and what MDN's browser-compat data says they lack. */

import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
export const data = require("@mdn/browser-compat-data");

const { oldestBrowsers } = require("../../package.json");
const OLDEST = { ...oldestBrowsers, safari_ios: oldestBrowsers.safari };

/** Features that a page does well without, with all that is filed under them. */
const OPTIONAL = [
  // Of no use without a mouse, or on a desktop.
  "css.properties.cursor",
  "css.properties.resize",
  "api.Element.wheel_event",
  "api.Element.touchmove_event",
  "html.elements.meta.name.viewport",
  "html.global_attributes.autocapitalize",
  // Hints, which a browser may pass over.
  "html.elements.link.rel.icon",
  "html.elements.link.rel.modulepreload",
  "css.properties.font-family.math",
  "css.at-rules.page",
  "css.properties.break-after.avoid",
  // Without full screen, the presenter view fills the window.
  "api.Element.requestFullscreen",
  "api.Document.exitFullscreen",
  "api.Document.fullscreenElement",
  "api.Document.fullscreenchange_event",
];

/** @param {string} feature such as api.URL.canParse_static */
export function entryOf(feature) {
  return feature.split(".").reduce((entry, key) => entry?.[key], data)?.__compat;
}

/**
 * The oldest supported browsers that lack a feature; none for a name that the data does not know.
 * @param {string} feature @param {string[]} [prefixes] that it is also written with
 */
export function lacking(feature, prefixes = []) {
  const support = entryOf(feature)?.support;
  if (!support || OPTIONAL.some((start) => `${feature}.`.startsWith(`${start}.`))) return [];
  const has = ([browser, version]) =>
    [support[browser]].flat().some(({ version_added, version_removed, prefix, ...how }) => {
      const isPlain = !how.flags && !how.alternative_name && (!prefix || prefixes.includes(prefix));
      return isPlain && isBy(version_added, version) && !isBy(version_removed, version);
    });
  return Object.entries(OLDEST)
    .filter((oldest) => !has(oldest))
    .map(([browser, version]) => `${data.browsers[browser].name} ${version}`);
}

/** @param {string | false | undefined} release such as 16.4, ≤15 or preview @param {string} version */
function isBy(release, version) {
  if (!release) return false;
  return release.replace("≤", "").localeCompare(version, "en", { numeric: true }) <= 0;
}
