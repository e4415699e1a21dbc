/** The practice page: which exercise is open, as its link says. */

import { find } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { UrlState } from "../core/url-state.js";
import { setUpChrome } from "../panels/chrome.js";
import { connectTabs, showTab } from "../panels/tabs.js";
import { exerciseOf, posedIn, SEEDS, tallyOf, unfinishedSeed } from "./progress.js";
import { Session } from "./session.js";

/** A link may bring a problem with its rules and notation. These would pass for a reply. */
const NOT_BROUGHT = ["node", "record", "verdict", "variable", "attempt"];
const brought = [...new URLSearchParams(location.search).keys()].filter(
  (name) => !NOT_BROUGHT.includes(name),
);
/** @type {Record<string, string>} */
const defaults = {
  ...Object.fromEntries(brought.map((name) => [name, ""])),
  kind: "solve",
  level: "1",
  seed: "",
  variant: "",
  lang: "",
};
const url = new UrlState(defaults, ["kind", "level"]);
const session = new Session();
const chooser = find("#chooser", document, HTMLFormElement);
const NAMES = /** @type {const} */ (["kind", "level", "seed"]);
let takesFocus = false;

/** @param {string} name */
function control(name) {
  return /** @type {RadioNodeList | HTMLInputElement} */ (chooser.elements.namedItem(name));
}

/** The exercise left unfinished, or else the one after the last. @param {string} kind @param {string} level */
function seedToResume(kind, level) {
  return unfinishedSeed({ kind, level }, tallyOf({ kind, level }).seed);
}

function open() {
  const isPosed = Boolean(posedIn(url.view));
  chooser.hidden = isPosed;
  const number = isPosed && Number(url.view.variant);
  find("#variant").textContent = number ? _("Variant {number}", { number }) : "";
  find("#summary [data-action=next]").textContent = isPosed
    ? _("More like this")
    : _("Next exercise");
  if (!isPosed && !url.view.seed) url.amend({ seed: seedToResume(url.view.kind, url.view.level) });
  for (const name of NAMES) control(name).value = url.view[name];
  // On a phone the kinds scroll sideways.
  const kinds = find(".kinds");
  kinds.scrollLeft = (kinds.querySelector(":checked")?.parentElement?.offsetLeft ?? 0) - 100;
  session.open(url.view, takesFocus);
  takesFocus = false;
}

chooser.onsubmit = (event) => event.preventDefault();
chooser.onchange = ({ target }) => {
  const [kind, level, typed] = NAMES.map((name) => control(name).value.trim());
  const seed = (target === control("seed") && typed) || seedToResume(kind, level);
  url.update({ kind: kind || "solve", level: level || "1", seed });
};
for (const button of document.querySelectorAll("[data-action=next]")) {
  button.addEventListener("click", () => {
    takesFocus = true;
    const exercise = exerciseOf(url.view);
    const next = (Math.abs(Number.parseInt(exercise.seed, 10) || 0) + 1) % SEEDS;
    url.update({ [posedIn(url.view) ? "variant" : "seed"]: unfinishedSeed(exercise, next) });
  });
}
url.onChange = open;
connectTabs(showTab);
setUpChrome(() => url.link());
open();
