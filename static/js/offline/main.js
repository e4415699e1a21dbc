/** Opens an exported file: unpacks its answers, and starts the explorer's own script over them. */

/** @import { Carried } from "../core/carried.js" */
/** @import { Figures, Query } from "./figures.js" */
import { figureFor } from "./figures.js";
import { unpacked } from "./unpack.js";

/** The file has its one language, and its tree is whole and counted. */
const IDLE = ["lang", "recount", "open", "all", "columns", "rows", "whole"];
/** The file has the exported view with and without each of these. */
const NARROWING = ["focus", "fold"];

const packed = /** @type {HTMLElement} */ (document.getElementById("packed"));
/** @type {{code: string, problem: Query, view: Query, answers: [string, Query, unknown][], figures: Figures, handout: Carried["handout"]}} */
const { code, problem, view, answers, figures, handout } = JSON.parse(
  unpacked(packed.textContent ?? ""),
);
const says = /** @type {Query} */ (packed.dataset);
/** @type {Query} */
const constant = { ...problem, lift: view.lift ?? "" };

/** What sets a question apart from the others. @param {Query} query */
function keyOf(query) {
  const telling = Object.entries(query).filter(
    ([name, value]) => !IDLE.includes(name) && value.trim() !== (problem[name] ?? "").trim(),
  );
  return JSON.stringify(telling.sort());
}

const replies = new Map(answers.map(([route, query, answer]) => [route + keyOf(query), answer]));

/** @type {Carried} */
const carried = {
  handout,

  // A course site may need the query for itself, so the view goes after the "#".
  search() {
    const change = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    return String(new URLSearchParams({ ...problem, ...view, ...carried.allowed(change, view) }));
  },

  keep(link) {
    const now = Object.fromEntries(new URL(link).searchParams);
    const changes = Object.keys({ ...view, ...now })
      .filter((name) => !(name in constant) && now[name] !== view[name])
      .map((name) => [name, now[name] ?? ""]);
    try {
      const address = `${location.href.split("#")[0]}#${new URLSearchParams(changes)}`;
      history.replaceState(null, "", address.replace(/#$/, ""));
    } catch {
      // A sandboxed frame has no address to write.
    }
  },

  allowed(change, present) {
    const entries = Object.entries(change).flatMap(([name, value = ""]) => {
      if (name in constant) return [];
      if (!NARROWING.includes(name) || value === view[name]) return [[name, value]];
      return value.length > (present[name] ?? "").length ? [] : [[name, ""]];
    });
    return Object.fromEntries(entries);
  },

  reply(url) {
    const [, route, search] = url.match(/^api\/v1\/(.*?)\?(.*)/) ?? [];
    const query = Object.fromEntries(new URLSearchParams(search));
    const answer =
      route === "figure"
        ? figureFor(figures, query, keyOf, says.noFigure)
        : replies.get(route + keyOf(query));
    if (answer) return { answer };
    // A user may type any path or step, but a script should ask for nothing else that is missing.
    if (route === "node" && keyOf({ ...query, path: "" }) === keyOf({}))
      return { answer, fault: says.noNode.replace("{path}", () => query.path), field: "path" };
    console.error(`Not in this file: ${url}`);
    return { answer, fault: says.noAnswer, field: query.step && "step" };
  },
};

/** A sandboxed frame submits no form, not even to a script. @param {Event} event @param {string} control */
function submit(event, control) {
  const { target } = event;
  const form = target instanceof Element && target.closest(control)?.closest("form");
  if (!form) return;
  event.preventDefault();
  if (form.method === "dialog") form.closest("dialog")?.close();
  else form.dispatchEvent(new Event("submit", { cancelable: true }));
}
addEventListener("click", (event) => submit(event, "button:not([type=button])"));
addEventListener("keydown", (event) => event.key === "Enter" && submit(event, "input"));

Object.assign(globalThis, { carried });
document.head.append(Object.assign(document.createElement("script"), { text: code }));
