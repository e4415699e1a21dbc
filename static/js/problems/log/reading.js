/** The wait while the server reads a log. */

import { address, ask, reach } from "../../core/api.js";
import { find, html } from "../../core/dom.js";
import { _ } from "../../core/messages.js";

const POLL_MS = 250;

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
