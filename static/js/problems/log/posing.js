/** What the explorer and the comparison of logs share: the link, the tree, and the wait for a file. */

/** @import { UrlState } from "../../core/url-state.js" */
/** @import { Solved } from "./types.js" */
import { BoundedTree } from "../../bounded/tree.js";
import { address, ask, reach } from "../../core/api.js";
import { assign, find, html } from "../../core/dom.js";
import { _ } from "../../core/messages.js";
import { ProblemForm } from "../form.js";

const POLL_MS = 250;

export const DEFAULTS = { file: "", name: "", sense: "", axis: "" };

export const problemOf = (/** @type {Record<string, string>} */ { file, sense }) => ({
  file,
  sense,
});

class LogForm extends ProblemForm {
  /** @param {Solved} solved */
  showRead({ inferred_sense, why_sense }) {
    const select = assign(find("#sense", document, HTMLSelectElement), { title: why_sense });
    const isMin = inferred_sense === "min";
    select.options[0].textContent = isMin ? _("Minimise (inferred)") : _("Maximise (inferred)");
  }
}

export const posing = { name: "log", Form: LogForm, given: ["file"], problemOf };

export class LogTree extends BoundedTree {
  problem = "log";
}

/** Asks for a log's answer, and shows how far the server has read it meanwhile. @param {Record<string, string>} problem @param {AbortSignal} signal */
export async function solveReading(problem, signal) {
  const bar = html("progress", { id: "reading-bar" });
  const label = html("label", { class: "upload-name", for: bar.id }, _("Reading the log…"));
  const card = html("div", { class: "upload" }, label, bar);
  let isWaiting = true;
  const poll = async () => {
    if (!isWaiting) return;
    if (!card.isConnected) find("main").append(card);
    const url = address("reading", { file: problem.file });
    // A failure shows in the request that is waited for.
    const answer = await reach(url, { signal }, (reply) => reply.json()).catch(() => null);
    if (answer?.share) bar.value = answer.share;
    setTimeout(poll, POLL_MS);
  };
  setTimeout(poll, POLL_MS);
  try {
    return await ask("solve", problem, signal);
  } finally {
    isWaiting = false;
    card.remove();
  }
}

/**
 * Makes the buttons with `data-<name>` choose that parameter of the link.
 * @param {UrlState<any>} state @param {string} name @param {Record<string, string>} [along] what changes with it
 */
export function connectChoice(state, name, along = {}) {
  for (const control of document.querySelectorAll(`[data-${name}]`)) {
    const value = control.getAttribute(`data-${name}`) ?? "";
    control.addEventListener("click", () => state.update({ [name]: value, ...along }));
  }
}

/** @param {Record<string, string>} view @param {string[]} names */
export function showChoices(view, names) {
  for (const name of names) {
    for (const control of document.querySelectorAll(`[data-${name}]`))
      assign(control, { "aria-pressed": control.getAttribute(`data-${name}`) === view[name] });
  }
}
