/** The view for others: a QR code for phones, and a frame for a course page. */

import { ApiError, ask } from "../core/api.js";
import { carried } from "../core/carried.js";
import { assign, fill, find, html, svg } from "../core/dom.js";
import { unnamedFigure } from "../core/kinds.js";
import { Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";

const MARGIN = 4;
/** What belongs to the lecturer's screen alone. */
const OWN_SCREEN = ["present", "embed", "at", "cubeat"];

/** A link as others should get it. @param {string} link @param {string} [embed] */
export function forOthers(link, embed) {
  const url = new URL(link);
  for (const name of OWN_SCREEN) url.searchParams.delete(name);
  if (embed) url.searchParams.set("embed", embed);
  const figure = unnamedFigure({});
  if (embed && figure && !url.searchParams.has("figure")) url.searchParams.set("figure", figure);
  return url.href.replaceAll("%2C", ",");
}

/** @param {() => string} present the address of the present view */
export function setUpSharing(present) {
  if (carried) return;
  const home = new URL(".", location.href).href;
  const dialog = find("#share");
  const host = find("[name=address]", dialog, HTMLInputElement);
  const figure = find("[name=figure]", dialog, HTMLSelectElement);
  const frame = find("textarea", dialog, HTMLTextAreaElement);
  const [code, reach] = [find(".qr", dialog), find(".reach", dialog)];
  const loader = new Latest((error) => {
    if (!(error instanceof ApiError)) throw error;
    fill(code, html("p", {}, error.message));
  });

  const show = () => {
    const base = webAddress(host.value);
    const warning = base ? reachOf(base.hostname) : _("This is not a web address. Correct it.");
    assign(reach, { "data-warning": warning ? "" : null }).textContent = warning;
    if (!base) return;
    // A page's own path follows the address of the app, which must therefore end in a slash.
    const linkWith = (/** @type {string} */ embed) =>
      base.origin +
      base.pathname.replace(/\/?$/, "/") +
      forOthers(present(), embed).slice(home.length);
    const attributes = {
      src: linkWith(figure.value),
      title: "Branchcube",
      width: "100%",
      height: 480,
    };
    frame.value = html("iframe", attributes).outerHTML;
    const link = linkWith("");
    loader.run(async (signal) => {
      fill(code, drawCode((await ask("qr", { link }, signal)).rows, link));
    }, link);
  };
  host.value = home;
  for (const control of [host, figure]) control.addEventListener("input", show);
  for (const opener of document.querySelectorAll("[data-dialog=share]"))
    opener.addEventListener("click", show);
  frame.addEventListener("focus", () => frame.select());
}

/** @param {string} typed with or without its scheme */
function webAddress(typed) {
  try {
    const url = new URL(typed.includes("://") ? typed : `http://${typed}`);
    return /^https?:$/.test(url.protocol) ? url : null;
  } catch {
    return null;
  }
}

/** What stands between a phone and this host, if anything is known to. @param {string} hostname */
function reachOf(hostname) {
  if (/^(localhost|.*\.localhost|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/.test(hostname)) {
    return _(
      "Phones cannot reach this address: it works on this computer only. Serve with --host 0.0.0.0, and type this computer’s network address here (ipconfig or ip address shows it).",
    );
  }
  const isPrivate =
    /^(10|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))\.[\d.]+$|\.local$|^\[f[cde]|^[^.:]+$/;
  return isPrivate.test(hostname) ? _("Phones reach this address only from the same network.") : "";
}

/** @param {string[]} rows @param {string} link */
function drawCode(rows, link) {
  const size = rows.length + 2 * MARGIN;
  const runs = rows.flatMap((row, y) =>
    [...row.matchAll(/1+/g)].map(
      (run) => `M${run.index + MARGIN} ${y + MARGIN}h${run[0].length}v1h${-run[0].length}z`,
    ),
  );
  return svg(
    "svg",
    {
      viewBox: `0 0 ${size} ${size}`,
      role: "img",
      "aria-label": _("QR code of this view"),
      "data-link": link,
    },
    svg("rect", { width: size, height: size, fill: "#fff" }),
    svg("path", { d: runs.join(""), fill: "#000", "shape-rendering": "crispEdges" }),
  );
}
