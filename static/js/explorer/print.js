/** Printing an explorer's page gives the handout of what is on screen. */

/** @import { Query } from "../core/api.js" */
import { ApiError, address } from "../core/api.js";
import { carried } from "../core/carried.js";
import { html } from "../core/dom.js";
import { _ } from "../core/messages.js";

/** @param {() => Query} onScreen the link of the last good picture */
export function connectPrinting(onScreen) {
  const style = carried
    ? html("style", { media: "print" }, carried.handout.style)
    : html("link", { media: "print", rel: "stylesheet", href: "static/css/themes,base,paper.css" });
  document.head.append(style);
  const clear = () => document.querySelector("body > .paper")?.remove();
  addEventListener("afterprint", clear);
  addEventListener("beforeprint", () => {
    clear();
    // The page's own styles would reach into the handout's figures.
    for (const sheet of document.styleSheets) {
      if (sheet.ownerNode !== style) sheet.media.mediaText = "screen";
    }
    try {
      const text = carried?.handout.text ?? fetched(onScreen());
      document.body.insertAdjacentHTML("beforeend", /<article.*<\/article>/s.exec(text)?.[0] ?? "");
    } catch (error) {
      const fault =
        error instanceof ApiError
          ? error.message
          : _("The server does not answer. Check that it is running.");
      const words = _("The handout could not be made. {fault}", { fault });
      document.body.append(html("p", { class: "paper" }, words));
    }
  });
}

/** The browser prints as soon as its event is over, so this cannot wait. @param {Query} query */
function fetched(query) {
  const request = new XMLHttpRequest();
  request.open("GET", address("export", { ...query, format: "handout" }), false);
  request.send();
  if (request.status === 200) return request.responseText;
  throw new ApiError(JSON.parse(request.responseText).detail, null, false);
}
