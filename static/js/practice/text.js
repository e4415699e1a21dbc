import { html } from "../core/dom.js";

/** A sentence with its k_min and k_max set as subscripts. @param {string} sentence */
export function typeset(sentence) {
  const parts = sentence.split(/\bk_(min|max)\b/);
  return html(
    "span",
    {},
    ...parts.flatMap((part, place) => (place % 2 ? ["k", html("sub", {}, part)] : [part])),
  );
}
