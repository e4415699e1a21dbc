/** The page for a link whose file the server lacks: sends the browser's copy, or asks for one. */

import { ApiError } from "../core/api.js";
import { fill, find, html } from "../core/dom.js";
import { _ } from "../core/messages.js";
import { setUpChrome } from "../panels/chrome.js";
import { linkTo } from "./links.js";
import { watchForFiles } from "./picking.js";
import { kindOf } from "./preview.js";
import { resend, upload } from "./upload.js";

const MOST_RESENDINGS = 2;

const wanted = find("#missing").dataset.wanted ?? "";
const fault = find("#alert");

/** @param {unknown} error */
function refuse(error) {
  if (!(error instanceof ApiError)) throw error;
  fill(fault, error.message);
}

/** @param {File} file */
async function offer(file) {
  fill(fault);
  const { kind, refusal } = await kindOf(file);
  if (refusal) return fill(fault, refusal);
  const id = kind && (await upload(file));
  if (id === wanted) return location.reload();
  if (kind && !id) return;
  const message = _("{name} is not the file of this link: its content differs.", {
    name: file.name,
  });
  const link = id && html("a", { href: linkTo("./", { file: id }) }, _("Open it anyway"));
  fill(fault, html("span", {}, message), link);
}

setUpChrome(() => location.href);
watchForFiles(([file]) => offer(file).catch(refuse));
// A store too small for both files of a comparison drops each as the other comes.
/** @type {string[]} */
const resent = history.state?.resent ?? [];
if (resent.filter((id) => id === wanted).length >= MOST_RESENDINGS) {
  history.replaceState(null, "");
  fill(fault, _("The server drops the file as soon as it comes. It may have no room for it."));
  find("#missing").hidden = false;
} else {
  resend(wanted)
    .catch(refuse)
    .then((isBack) => {
      find("#missing").hidden = Boolean(isBack);
      if (!isBack) return;
      history.replaceState({ resent: [...resent, wanted] }, "");
      location.reload();
    });
}
