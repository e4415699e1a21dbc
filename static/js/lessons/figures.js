/** The explorer's tree, cube, inspector and player, and Compare's plots, inside a lesson. */

/** @import { View } from "../explorer/view-state.js" */
/** @import { Loaded } from "../problems/subset_sum/source.js" */
/** @import { TreeView } from "../tree/view.js" */
/** @import { FigureBlock } from "./types.js" */
import { capacityPlot, growthPlot, ratioPlot } from "../compare/plots.js";
import { ask } from "../core/api.js";
import { assign, button, fill, find, html } from "../core/dom.js";
import { Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";
import { fromLink, toLink } from "../core/paths.js";
import { load } from "../explorer/load.js";
import { DEFAULTS, stepping } from "../explorer/view-state.js";
import { alertOf, clearAlert, toast } from "../panels/chrome.js";
import { Player } from "../panels/player.js";
import { Plot } from "../plot/plot.js";
import { withExtraBit } from "../problems/subset_sum/cube/model.js";
import { Inspector } from "../problems/subset_sum/inspector.js";
import { DEFAULT_PROBLEM } from "../problems/subset_sum/posing.js";
import { SOURCE } from "../problems/subset_sum/source.js";
import { vectorOf } from "../problems/subset_sum/tree.js";
import { CubeFigure, TreeFigure } from "../theory/drawings.js";
import { showLegendFor } from "../tree/legend.js";
import { TAKEN } from "../tree/scene.js";
import { keepLanguage, written } from "./text.js";

let made = 0;

/** A copy of a panel. A lesson has many of each, so they lose their ids. @param {HTMLElement} host @param {string} name */
function addPart(host, name) {
  const { content } = find(`#${name}-part`, document, HTMLTemplateElement);
  const part = /** @type {HTMLElement} */ (content.firstElementChild?.cloneNode(true));
  for (const one of [part, ...part.querySelectorAll("[id]")]) one.removeAttribute("id");
  if (part.matches("section")) assign(part, { role: "group", "aria-labelledby": null });
  part.classList.add(`${name}-part`);
  return host.appendChild(part);
}

/** @param {HTMLElement} host @param {"tree" | "cube"} name @returns {string} the id of its figure */
function addDrawing(host, name) {
  made += 1;
  return assign(find(".figure", addPart(host, name)), { id: `figure-${made}` }).id;
}

/** @param {HTMLElement} host */
function addTree(host) {
  return new TreeFigure(addDrawing(host, "tree"), _("Branching tree"), () => {});
}

/** Returns a function that draws, and draws again after a failure that may pass. @param {(signal: AbortSignal) => Promise<void>} draw */
function painter(draw) {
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

/** Every leaf's vector, from left to right: a narrow tree has no room for them. @param {HTMLElement} host @param {TreeView} tree @param {Loaded} loaded */
function showVectors(host, tree, { drawing, solved }) {
  const { picture } = tree;
  if (!picture) return;
  const { scene, phases, selected } = picture;
  const leaves = [...phases.keys()].filter(
    (node) => phases[node] === TAKEN && ["C0", "C1"].includes(scene.status(node)),
  );
  const hadFocus = host.contains(document.activeElement);
  const chips = leaves
    .sort((a, b) => scene.x[a] - scene.x[b])
    .map((node) =>
      button(
        { class: `mono of-${scene.status(node)}`, "aria-pressed": node === selected },
        () => tree.onSelect(scene.path(node)),
        vectorOf(drawing, node, solved),
      ),
    );
  fill(host, ...chips);
  if (hadFocus) chips[leaves.indexOf(selected)]?.focus();
}

/** @param {HTMLElement} host @param {FigureBlock} block */
function showRun(host, { show, view: start }) {
  const isLifted = show.includes("lifted-cube");
  /** @type {View} */
  let view = { ...DEFAULT_PROBLEM, ...DEFAULTS, ...start, all: "1", ask: start.hide ?? "" };
  const tree = show.includes("tree") || show.includes("vectors") ? addTree(host) : null;
  // In a lesson C1 names the paper's test, and so not the leaves of another rule.
  const namesC1 = view.rule === "cardinality";
  if (tree && !namesC1)
    find(".legend .is-C1", tree.frame, SVGElement)
      .closest("li")
      ?.lastChild?.replaceWith(_("solved"));
  const vectors = show.includes("vectors") ? addPart(host, "vectors") : null;
  const player = show.includes("player") ? new Player(addPart(host, "player")) : null;
  const cube = isLifted || show.includes("cube") ? new CubeFigure(addDrawing(host, "cube")) : null;
  if (cube) addPart(cube.frame, "cube-legend");
  const inspector = show.includes("inspector") ? new Inspector(addPart(host, "inspector")) : null;

  const paint = painter(async (signal) => {
    const loaded = await load(SOURCE, view, { columns: 64, rows: 32 }, signal);
    const { problem, solved, drawing, now, method, inspected, isLit } = loaded;
    const vertices =
      cube && (await ask("cube", { ...problem, path: "", lifted: isLifted }, signal));
    if (tree) {
      const selected = fromLink(loaded.view.node);
      tree.frame.style.setProperty("--levels", String(drawing.levels + 1));
      const best = method?.record?.path;
      tree.view.show({ drawing, solved, now, selected, record: best, whole: true, namesC1 });
      if (vectors) showVectors(vectors, tree.view, loaded);
      const kinds = view.hide && !player ? [] : drawing.status;
      showLegendFor(tree.frame, [...kinds, now ? "record" : "optimum"]);
      const record = method?.record?.weight ?? _("none yet");
      tree.caption(now ? _("Record: {record}", { record }) : "");
    }
    if (cube && vertices) {
      const node = isLit ? inspected : null;
      const selected = isLifted ? withExtraBit(node) : node;
      cube.show({ cube: vertices, now, selected, vertex: loaded.view.vertex });
    }
    if (view.ask) inspector?.pose(inspected, solved, !view.hide);
    else inspector?.show(inspected, solved);
    player?.show(view.step ? BigInt(view.step) : null, BigInt(solved.playable), true);
  });
  paint();
  // The question below the figure takes the place of the inspector's own.
  if (view.ask && inspector && !player) find(".why", host).hidden = true;

  /** @param {Record<string, string>} change */
  const update = (change) => {
    view = { ...view, vertex: "", ...change };
    paint();
  };
  // Selecting a node would tell the verdict that is being asked for.
  if (tree && !view.ask) tree.view.onSelect = (path) => update({ node: toLink(path) });
  if (cube) cube.view.onSelect = (path, vertex) => update({ node: toLink(path), vertex });
  if (player) {
    player.speed = "1";
    player.onStep = (step, gesture) => update({ ...stepping(view, step, gesture), node: "" });
    player.onBadStep = toast;
  }
}

/** @param {HTMLElement} host @param {FigureBlock} block */
function showComparison(host, { view, against }) {
  const tree = addTree(host);
  const other = { vs_rule: against.rule, vs_order: against.order, vs_extra: against.extra };
  /** @type {string | null} */
  let selected = null;
  const paint = painter(async (signal) => {
    const [solved, drawing] = await Promise.all([
      ask("solve", view, signal),
      ask("compare", { ...view, ...other, all: true }, signal),
    ]);
    tree.frame.style.setProperty("--levels", String(drawing.levels + 1));
    tree.view.show({ drawing, solved, selected, whole: true });
    showLegendFor(tree.frame, [...drawing.status, "ghost", "optimum"]);
  });
  tree.view.onSelect = (path) => {
    selected = path;
    paint();
  };
  paint();
  return other;
}

/** @param {HTMLElement} host @param {FigureBlock} block */
function showPlot(host, { show: [kind], view }) {
  const part = addPart(host, "plot");
  /** @type {Record<string, string>} */
  const titles = {
    capacity: _("Nodes against capacity"),
    growth: _("Nodes against the number of items"),
    ratio: _("Ratio of the worst cases"),
  };
  find("h2", part).textContent = titles[kind];
  const plot = new Plot(part);
  painter(async (signal) => {
    if (kind === "capacity") {
      plot.show(capacityPlot(await ask("compare/capacity", view, signal), view.capacity));
      return;
    }
    const { points } = await ask("compare/growth", view, signal);
    plot.show(kind === "ratio" ? ratioPlot(points) : growthPlot(points, view.family));
  })();
}

/** Appends a figure, which must be in the page to be measured. @param {HTMLElement} parent @param {FigureBlock} block @param {string} language */
export function addFigure(parent, block, language) {
  const live = html("div", { class: "live" });
  const caption = html("figcaption", {}, written("span", block.caption, language));
  parent.append(html("figure", { class: "panel" }, caption, live));
  /** @type {(page: string, query: Record<string, string>, text: string) => void} */
  const offer = (page, query, text) => {
    const link = html("a", { href: `${page}?${new URLSearchParams(query)}` }, text);
    keepLanguage(link);
    caption.append(" ", link);
  };
  const [kind] = block.show;
  if (kind === "comparison") {
    offer("compare", { ...block.view, ...showComparison(live, block) }, _("Open in Compare"));
  } else if (["capacity", "growth", "ratio"].includes(kind)) {
    showPlot(live, block);
  } else {
    showRun(live, block);
    if (!block.view.hide) offer("./", block.view, _("Open in the explorer"));
  }
}
