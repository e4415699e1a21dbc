/** The Export menu: asks the server for what is on screen, and hands it over as a file. */

/** @import { Query } from "../core/api.js" */
import { ApiError, address, reach } from "../core/api.js";
import { assign, find } from "../core/dom.js";
import { download } from "../core/download.js";
import { pageKind } from "../core/kinds.js";
import { Latest } from "../core/latest.js";
import { Menu } from "../core/menu.js";
import { _ } from "../core/messages.js";
import { notation } from "../core/notation.js";
import { pngOf } from "./png.js";

/** @type {Record<string, Query>} the pictures that are not a format of the server's */
const VARIANTS = { png: { format: "svg" }, overlays: { format: "tikz", overlays: true } };
const CAMERAS = ["at", "vs_at", "cubeat"];

/**
 * @typedef {object} Exportable
 * @property {import("../core/url-state.js").UrlState<any>} state
 * @property {{view: Record<string, string>, problem: Query, room: Query} | null} shown the last
 *   good picture: its link, its problem, and the room that decided its folds
 * @property {() => void} interrupt
 */

/** @param {Exportable} page */
export function connectExport(page) {
  const panel = find("#export");
  const menu = new Menu(panel);
  const fault = find(".menu-fault", panel);
  const loader = new Latest((error) => {
    if (!(error instanceof ApiError)) throw error;
    // The menu may have been closed during the wait.
    menu.open();
    fault.textContent = error.message;
  });
  menu.onOpen = () => {
    fault.textContent = "";
    page.interrupt();
    for (const link of panel.querySelectorAll("a"))
      link.href = `${link.dataset.page}&${posed(page)}`;
  };
  for (const button of panel.querySelectorAll("button")) {
    const { format = "", view, side } = button.dataset;
    button.addEventListener("click", () =>
      loader.run(async (signal) => {
        fault.textContent = "";
        const named = view === "cube" && { figure: page.shown?.view.figure || null };
        const variant = view && VARIANTS[format];
        const query = { ...onScreen(page), ...named, format, view, side, ...variant };
        const ask = view && format === "png" ? pictureOf : fileOf;
        assign(button, { "aria-busy": true });
        const { content, name } = await ask(query, signal).finally(() =>
          assign(button, { "aria-busy": null }),
        );
        download(content, name);
        menu.close();
      }),
    );
  }
}

/** @param {Exportable} page */
export function onScreen({ shown, state }) {
  if (!shown) throw new ApiError(_("There is nothing to export yet."), null, false);
  // The cameras move without a reload, so the newest view has their places.
  const places = Object.entries(state.view).filter(([name]) => CAMERAS.includes(name));
  const link = new URL(state.link({ ...shown.view, ...Object.fromEntries(places) }));
  return { ...Object.fromEntries(link.searchParams), ...shown.problem, ...shown.room };
}

/** The instance, its rules and its notation, without the view. @param {Exportable} page */
function posed({ shown, state }) {
  const link = new URL(state.link(shown?.view)).searchParams;
  const asked = Object.entries({ ...shown?.problem, ...notation.query, lang: link.get("lang") });
  const needed = asked.filter(([name]) => link.has(name) || pageKind.fields.includes(name));
  return new URLSearchParams(needed.flatMap(([name, text]) => (text ? [[name, `${text}`]] : [])));
}

/** @param {Query} query @param {AbortSignal} signal */
function fileOf(query, signal) {
  return reach(address("export", query), { signal }, async (reply) => {
    const name = reply.headers.get("Content-Disposition")?.match(/filename="(.+)"/)?.[1];
    return { content: await reply.blob(), name: name ?? "branchcube" };
  });
}

/**
 * A tree too large for its labels comes in dots, as it does on screen.
 * @param {Query} query @param {AbortSignal} signal @returns {ReturnType<typeof fileOf>}
 */
async function pictureOf(query, signal) {
  const hasLabels = query.view === "tree" && !query.dots;
  const file = await fileOf(query, signal).catch((error) => {
    if (!(hasLabels && error instanceof ApiError && error.field === "focus")) throw error;
  });
  const content = file && (await pngOf(address("export", query), hasLabels));
  if (!content) return pictureOf({ ...query, dots: true }, signal);
  return { content, name: file.name.replace(/svg$/, "png") };
}
