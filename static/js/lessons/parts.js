/** The parts that a lesson's figures are put together from. */

import { assign, find } from "../core/dom.js";
import { Latest } from "../core/latest.js";
import { alertOf, clearAlert } from "../panels/chrome.js";

let made = 0;

/**
 * A copy of a panel. A lesson has many of each, so they lose their ids.
 * @param {HTMLElement} host @param {string} name @param {string} [problem] where each has its own
 */
export function addPart(host, name, problem) {
  const id = problem ? `${problem}-${name}` : name;
  const { content } = find(`#${id}-part`, document, HTMLTemplateElement);
  const part = /** @type {HTMLElement} */ (content.firstElementChild?.cloneNode(true));
  for (const one of [part, ...part.querySelectorAll("[id]")]) one.removeAttribute("id");
  if (part.matches("section")) assign(part, { role: "group", "aria-labelledby": null });
  part.classList.add(`${name}-part`);
  return host.appendChild(part);
}

/**
 * @param {HTMLElement} host @param {"tree" | "cube"} name @param {string} [problem]
 * @returns {string} the id of its figure
 */
export function addDrawing(host, name, problem) {
  made += 1;
  return assign(find(".figure", addPart(host, name, problem)), { id: `figure-${made}` }).id;
}

/** Returns a function that draws, and draws again after a failure that may pass. @param {(signal: AbortSignal) => Promise<void>} draw */
export function painter(draw) {
  let hasFailed = false;
  const loader = new Latest((error) => {
    hasFailed = true;
    alertOf(error, paint);
  });
  const paint = () =>
    loader.run(async (signal) => {
      await draw(signal);
      if (hasFailed) clearAlert();
      hasFailed = false;
    });
  return paint;
}
