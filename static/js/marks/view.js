/**
 * Any figure that the server describes as marks. It asks for one of its own size, and keeps the
 * last picture until the next one comes.
 *
 *     const view = new MarksView(host); // of the class `figure`; needs figures.css
 *     view.show({ ...problem, step: 1, hide: true });
 */

/** @import { Query } from "../core/api.js" */
/** @import { Marks, Place, Target } from "./types.js" */
import { address, ask, reach } from "../core/api.js";
import { carried } from "../core/carried.js";
import { announce, assign, fill, html, svg } from "../core/dom.js";
import { Figure } from "../core/figure.js";
import { Latest } from "../core/latest.js";
import { _ } from "../core/messages.js";
import { clamp } from "../core/numbers.js";
import { alertOf, clearAlert } from "../panels/chrome.js";
import { WindowCamera } from "./camera.js";
import { paintInto, targetsAt } from "./painter.js";

/** The sizes that the server draws. Any other panel has its picture scaled. */
const [NARROWEST, LOWEST, LARGEST] = [200, 100, 8000];

const PANES = /** @type {const} */ ([
  ["marks", true, true],
  ["across", true, false],
  ["down", false, true],
]);

/**
 * What a page's view asks of its figure.
 * @param {Record<string, string>} view @param {Record<string, string>} problem
 * @param {{playable: string}} solved @returns {Query}
 */
export function figureQuery(view, problem, { playable }) {
  const { step, hide, node, vertex, focus, figure } = view;
  const ask = (step && view.ask) || null;
  return { ...problem, step: playable === "0" ? "" : step, hide, ask, node, vertex, focus, figure };
}

export class MarksView extends Figure {
  camera = new WindowCamera();
  /** The window's place, as a link holds it; empty until the user moves it. */
  place = "";
  /** @type {Marks | null} as last painted */
  marks = null;
  /** @type {(path: string | null, vertex: string) => void} */
  onSelect = () => {};
  onPlace = () => {};
  onPaint = () => {};
  /** @type {"figure" | "practice/figure"} what it asks for its marks */
  route = "figure";
  /** The name of the window's place in a query. */
  placeName = "cubeat";
  /** The marks that move with the window, those that do so one way only, and their frames. */
  #panes = PANES.map(([name, ...ways]) => {
    const moving = svg("g");
    return { name, ways, moving, frame: svg("svg", {}, moving) };
  });
  #fixed = svg("g");
  #summary = html("p", { class: "unseen" });
  #loader;
  /** @type {Query | null} */
  #query = null;
  /** Where the marks on screen were drawn. */
  #drawn = { place: "", camera: new WindowCamera() };

  /** @param {HTMLElement} host @param {(error: unknown) => void} [onError] */
  constructor(host, onError) {
    super(host, { class: "marks", role: "application", preserveAspectRatio: "xMinYMin" });
    this.svg.append(
      svg("g", { "aria-hidden": true }, ...this.#panes.map(({ frame }) => frame), this.#fixed),
    );
    host.append(this.#summary);
    this.#loader = new Latest(
      onError ?? ((error) => this.#alert(error)),
      host.parentElement ?? host,
    );
    // An exported file cannot draw a figure anew, so there the camera magnifies the one that it has.
    if (!carried) this.onMove = () => this.marks?.window && this.moveWindow(this.camera.exactPlace);
  }

  /** @param {Query | null} query null for none */
  show(query) {
    this.#query = query;
    this.measure();
    if (query) return this.refresh();
    this.#loader.cancel();
    this.marks = null;
    for (const layer of [...this.#panes.map(({ moving }) => moving), this.#fixed]) fill(layer);
    this.onPaint();
  }

  /**
   * Fetches a figure ahead, so that `show` paints it at once. The first is not worth waiting for,
   * since the page may not have its layout yet.
   * @param {Query} query @param {AbortSignal} signal
   */
  askAhead(query, signal, place = this.place) {
    return this.marks && this.width ? ask(this.route, this.#sized(query, place), signal) : null;
  }

  /** @param {Place} place */
  goTo(place) {
    this.camera.moveTo(...place);
    this.moveWindow(this.camera.exactPlace);
  }

  refresh(isPassing = false) {
    if (!this.#query || !this.width || !this.height) return;
    const { place } = this;
    const query = this.#sized(this.#query, place);
    const url = address(this.route, query);
    this.#loader.run(async (signal) => {
      // The pictures of a drag are not worth remembering.
      const marks = isPassing
        ? await reach(url, { signal }, (reply) => reply.json())
        : await ask(this.route, query, signal);
      if (place && place === this.place && this.#hasLostSight(marks)) this.moveWindow("");
      else this.#take(marks, place);
    }, url);
  }

  /** While the window is ahead of the marks, they move with it as they are. */
  paint() {
    const { camera, marks } = this;
    const drawn = this.#drawn.camera;
    if (!marks) return;
    const isAhead = !carried && Boolean(marks.window) && this.place !== this.#drawn.place;
    if (carried) {
      camera.lookAt(marks, this);
      const size = [this.width / camera.kx, this.height / camera.ky];
      assign(this.svg, { viewBox: [camera.figureX(0), camera.figureY(0), ...size].join(" ") });
    }
    const [left, top, right, bottom] = marks.window?.frame ?? [0, 0, marks.width, marks.height];
    const start = drawn.figureX(0) + Number(drawn.origin - camera.origin);
    for (const { ways, moving, frame } of this.#panes) {
      const [x, width] = ways[0] ? [left, right - left] : [0, marks.width];
      const [y, height] = ways[1] ? [top, bottom - top] : [0, marks.height];
      const look = isAhead ? "ahead" : marks.window?.length ? "cut" : null;
      assign(frame, { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}`, class: look });
      const [a, e] = ways[0] ? [camera.kx / drawn.kx, camera.screenX(start)] : [1, 0];
      const [d, f] = ways[1] ? [camera.ky / drawn.ky, camera.screenY(drawn.figureY(0))] : [1, 0];
      assign(moving, { transform: isAhead ? `matrix(${[a, 0, 0, d, e, f]})` : null });
    }
    this.shareScrolling();
  }

  zoomCentre() {
    const at = !carried && this.marks?.followed;
    return at ? { x: this.camera.screenX(at[0]), y: this.camera.screenY(at[1]) } : null;
  }

  /** @param {number} x @param {number} y */
  tapped(x, y) {
    const [, target] = this.targetsAt(x, y);
    const isSelectable = this.marks?.targets.some(({ node }) => node !== null);
    if (isSelectable || this.marks?.isLacking)
      this.onSelect(target?.node ?? null, target?.vertex ?? "");
  }

  /** @param {number} x @param {number} y */
  describeAt(x, y) {
    return this.targetsAt(x, y)
      .flatMap((target) => target?.title ?? [])
      .join("\n");
  }

  /** @param {string} key */
  pressed(key) {
    const target = this.marks?.moves[key];
    if (target) {
      announce(target.title);
      this.onSelect(target.node, target.vertex);
    }
    return key.startsWith("Arrow");
  }

  /** @param {unknown} error */
  #alert(error) {
    alertOf(error, () => {
      clearAlert();
      this.refresh();
    });
  }

  /** @param {Query} query @param {string} place */
  #sized(query, place) {
    const width = clamp(this.width, NARROWEST, LARGEST);
    const height = clamp(this.height, LOWEST, LARGEST);
    return { alone: false, ...query, [this.placeName]: place, width, height };
  }

  /** @param {string} place */
  moveWindow(place) {
    this.place = place;
    this.onPlace();
    this.refresh(place !== "");
  }

  /** Whether what the figure follows has moved, and out of the user's window. @param {Marks} marks */
  #hasLostSight({ window, followed, following }) {
    if (!this.marks || !window || !followed) return false;
    const camera = new WindowCamera();
    camera.enter(window);
    const [x, y] = [camera.screenX(followed[0]), camera.screenY(followed[1])];
    const [left, top, right, bottom] = window.frame;
    const isSeen = left <= x && x <= right && top <= y && y <= bottom;
    return (
      !isSeen &&
      String(following ?? followed) !== String(this.marks.following ?? this.marks.followed)
    );
  }

  /** @param {Marks} marks @param {string} place where they were drawn */
  #take(marks, place) {
    const { title, width, height, styles, window } = marks;
    const { x, y, zoom, origin } = this.camera;
    this.marks = marks;
    this.#drawn.place = place;
    if (!carried) {
      if (window) for (const camera of [this.camera, this.#drawn.camera]) camera.enter(window);
      else this.camera = new WindowCamera();
      if (place !== this.place)
        this.camera.moveTo(x + Number(origin - this.camera.origin), y, zoom);
    }
    const label = _("{figure}. The arrow keys move between its parts.", { figure: title });
    assign(this.svg, { viewBox: `0 0 ${width} ${height}`, "aria-label": label });
    for (const { name, moving } of this.#panes) paintInto(moving, marks[name], styles);
    paintInto(this.#fixed, marks.fixed, styles);
    this.#summary.textContent = marks.summary;
    this.#summary.className = marks.isLacking ? "lacking" : "unseen";
    this.paint();
    this.onPaint();
  }

  /**
   * The likeliest that only has a title, and the likeliest that selects a node.
   * @param {number} x @param {number} y @returns {(Target | undefined)[]}
   */
  targetsAt(x, y) {
    if (!this.marks) return [];
    const scale = Math.min(this.width / this.marks.width, this.height / this.marks.height);
    const { camera } = this;
    const near = targetsAt(
      this.marks.targets,
      carried ? [camera.figureX(x), camera.figureY(y)] : [x / scale, y / scale],
    );
    return [near.find(({ node }) => node === null), near.find(({ node }) => node !== null)];
  }
}
