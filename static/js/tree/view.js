/** The branching tree as a figure: what is shown, where the camera goes, and what a click means. */

/** @import { Picture } from "./painter.js" */
/** @import { TreeContent } from "./types.js" */
import { assign } from "../core/dom.js";
import { Figure } from "../core/figure.js";
import { _ } from "../core/messages.js";
import { clamp } from "../core/numbers.js";
import { magnification } from "../core/pointer.js";
import { pitchForLabels } from "./arc-labels.js";
import { COLUMN_PX, fitStage, ROW_PX, targetOf } from "./framing.js";
import { Gutter } from "./gutter.js";
import { HeightAxis, nearestAtHeights } from "./heights.js";
import { describe } from "./labels.js";
import { Motion } from "./motion.js";
import { FULL_PITCH_PX } from "./node-mark.js";
import { TreePainter } from "./painter.js";
import { placeOf, WHOLE_NODES } from "./places.js";
import { UNSEEN, WAITING } from "./scene.js";
import { Spotlight } from "./spotlight.js";

const REST_MS = 250;
// Of a tree this small, a narrow screen does better to show all than a part.
const SMALL_TREE = 63;

export class TreeView extends Figure {
  /** @type {(path: string | null) => void} */
  onSelect = () => {};
  /** @type {(path: string, unfold: boolean) => void} */
  onFold = () => {};
  /** The node under the pointer, whenever that changes. @type {(path: string | null) => void} */
  onHover = () => {};
  /** For a node on the list, where the user may take it. @type {((path: string) => void) | null} */
  onTake = null;
  /** @type {Picture | null} */
  picture = null;
  #whole = false;
  /** The pixels that neighbours are spread to, where they can be. */
  #pitch = FULL_PITCH_PX;
  #painter;
  #gutter = new Gutter();
  #axis = new HeightAxis();
  /** @type {import("./heights.js").RecordLine} */
  #recordLine = null;
  #motion = new Motion();
  #spotlight = new Spotlight();
  /** @type {string | null} */
  #hovered = null;
  #resting = 0;
  /** @type {string | null} the node under the first click of a double click */
  #tappedInner = null;

  /** @param {HTMLElement} host @param {string} [label] */
  constructor(host, label = _("Branching tree")) {
    super(host, { class: "tree", role: "group", "aria-label": label });
    this.svg.append(this.#axis.grid, this.#spotlight.element);
    this.#painter = new TreePainter(this.svg, `${host.id}-node`);
    this.svg.append(this.#gutter.element, this.#axis.element);
  }

  /** How much of a tree is legible here, for the server to fold the rest. */
  get room() {
    this.measure();
    // Rounded coarsely, so that a notice or the overview taking some height changes nothing.
    const height = Math.min(this.width, (innerHeight * 0.43) / magnification());
    return {
      columns: clamp(Math.floor((this.width - 90) / COLUMN_PX), 3, 64),
      rows: clamp(Math.floor(height / ROW_PX), 4, 32),
      whole: WHOLE_NODES,
    };
  }

  /** @param {TreeContent} content */
  draw(content) {
    const { scene, labels, selected = null, now = null, isOptimal } = content;
    const before = this.picture;
    const phases = scene.phases(now);
    const current = scene.towards(now?.path ?? null);
    let selectedNode = scene.towards(selected);
    // In a comparison, a node that this side never reaches stands for the leaf that prunes it.
    while (scene.drawing.ghost && phases[selectedNode] === UNSEEN)
      selectedNode = scene.parent[selectedNode];
    const chosen = scene.ancestry(selectedNode >= 0 ? selectedNode : current);
    for (const node of chosen) if (phases[node] === UNSEEN) phases[node] = WAITING;
    const solution = scene.towards(content.solution ?? null);
    this.picture = {
      scene,
      labels,
      phases,
      chosen,
      current,
      solution,
      below: scene.below(selectedNode),
      selected: selectedNode,
      isUnfinished: (node) => now !== null && (node === current || !now.isDepthFirst),
      isStarred: (node) => node === solution || (!now && Boolean(isOptimal?.(node))),
    };
    this.#whole = content.whole ?? false;
    if (scene.isCompact) this.#pitch = Math.max(FULL_PITCH_PX, pitchForLabels(scene));
    this.#recordLine = content.recordLine ?? null;
    this.#motion.leave(before, this.picture, this.camera);
    this.measure();
    this.#stage();
    const target = this.#target;
    if (this.camera.isPlaced && before && target >= 0) {
      // Folding moves the node that was acted on; the camera goes with it.
      const from = this.#motion.from.get(target);
      if (from && scene !== before.scene) {
        const [x, y] = this.#placeOf(target);
        this.camera.pan(from[0] - x, from[1] - y);
      }
      const isNew = before.scene.towards(scene.path(target)) !== targetOf(before);
      if (isNew || scene !== before.scene) {
        this.camera.bringIntoView(scene.x[target], scene.y(target));
      }
    }
    this.#motion.start(before, this.picture, this.camera);
    this.paint();
  }

  /** Shows the way to a node that is pointed at, here or in another figure. @param {string | null} path */
  light(path) {
    this.#spotlight.path = path;
    if (this.picture) this.#spotlight.paint(this.picture, this.camera);
  }

  /** @param {{x: number, y: number} | null} point */
  hovered(point) {
    const node = point ? this.#nodeAt(point.x, point.y) : -1;
    const path = this.picture && node >= 0 ? this.picture.scene.path(node) : null;
    if (path === this.#hovered) return;
    this.#hovered = path;
    this.light(path);
    this.onHover(path);
  }

  refresh() {
    this.#stage();
    this.paint(true);
  }

  /** @param {boolean} [isAtRest] */
  paint(isAtRest = false) {
    const { picture, camera } = this;
    if (!picture || !this.width) return;
    picture.scene.spread(this.#pitch / camera.kx);
    const isGliding = this.#motion.advance();
    this.#painter.paint(picture, camera, this.width, this.height, this.#motion, isAtRest);
    const { isMoved } = this.#painter.crowd;
    clearTimeout(this.#resting);
    if (isMoved) this.#resting = window.setTimeout(() => this.paint(!this.isHeld), REST_MS);
    this.#spotlight.paint(picture, camera);
    this.#gutter.paint(camera, this.height);
    this.#axis.paint(picture, this.#recordLine, camera, this.width, this.height);
    this.shareScrolling();
    const active =
      picture.selected >= 0 && this.#painter.idOf(picture.scene.path(picture.selected));
    assign(this.svg, {
      role: this.#painter.hasMarks ? "tree" : "group",
      "aria-activedescendant": active || null,
      "data-nodes": picture.scene.size,
      "data-dense": camera.kx < 12 ? "" : null,
      "data-moving": isGliding || isMoved ? "" : null,
    });
    if (isGliding) this.paintSoon();
  }

  /** @param {number} x @param {number} y @param {number} clicks */
  tapped(x, y, clicks) {
    if (!this.picture) return;
    const { scene, phases } = this.picture;
    const node = this.#nodeAt(x, y);
    const path = node < 0 ? null : scene.path(node);
    if (clicks === 2) {
      if (this.#tappedInner !== null) this.onFold(this.#tappedInner, false);
      else if (path !== null && scene.status(node) === "waiting") this.onTake?.(path);
      return;
    }
    this.#tappedInner = scene.child[node] ? path : null;
    if (path !== null && hidesNodes(scene, node) && phases[node] !== WAITING)
      this.onFold(path, true);
    else this.onSelect(path);
  }

  /** @param {number} x @param {number} y */
  describeAt(x, y) {
    const node = this.#nodeAt(x, y);
    if (!this.picture || node < 0) return "";
    return describe(this.picture, node);
  }

  /** @param {string} key */
  pressed(key) {
    if (!this.picture) return false;
    const { scene, phases, selected } = this.picture;
    const node = Math.max(0, this.#target);
    const child = scene.child[node];
    /** @type {(direction: number) => number} */
    const beside = (direction) => {
      let next = node + direction;
      while (phases[next] === UNSEEN) next += direction;
      return scene.level[next] === scene.level[node] ? next : node;
    };
    /** @type {Record<string, number>} */
    const moves = {
      ArrowUp: scene.parent[node],
      ArrowDown: child || node,
      ArrowLeft: beside(-1),
      ArrowRight: beside(+1),
    };
    // A digit names a child: by its bit, or else by its rank.
    const { isBinary } = scene.drawing;
    const isDigit = (isBinary ? /^[01]$/ : /^\d$/).test(key);
    if (isDigit) {
      const rank = isBinary ? 1 - Number(key) : Number(key);
      moves[key] = rank < scene.degree(node) ? scene.childOf(node, rank) : node;
    }
    if (key !== "Enter" && !(key in moves)) return false;
    if (selected < 0 && !isDigit) this.onSelect(scene.path(node));
    else if (key === "Enter" && scene.status(node) === "waiting") this.onTake?.(scene.path(node));
    else if (isDigit && isBinary && hidesNodes(scene, node)) this.onSelect(scene.path(node) + key);
    else if (key === "Enter" || ((isDigit || key === "ArrowDown") && hidesNodes(scene, node))) {
      if (child || hidesNodes(scene, node)) this.onFold(scene.path(node), !child);
    } else if (phases[moves[key]] !== UNSEEN) this.onSelect(scene.path(moves[key]));
    return true;
  }

  zoomCentre() {
    if (!this.picture) return null;
    const [x, y] = this.#placeOf(
      this.#target >= 0 ? this.#target : Math.max(0, this.picture.solution),
    );
    return { x, y };
  }

  get #target() {
    return this.picture ? targetOf(this.picture) : -1;
  }

  /** A place that was chosen in a figure of another width must not hide what it was about. */
  #stage() {
    if (!this.picture) return;
    const { camera, width } = this;
    const { scene } = this.picture;
    const meant = camera.adopt(width);
    if (meant > 1.25 * width) {
      const { left, right } = scene.drawing;
      const wasWhole = (right - left) * COLUMN_PX * camera.zoom <= meant;
      if (scene.size <= SMALL_TREE) camera.isPlaced = false;
      else if (wasWhole) camera.zoom = 0;
    }
    fitStage(this, this.picture, this.#gutter, this.#whole);
    scene.spread(this.#pitch / camera.kx);
    const target = this.#target;
    if (meant && camera.isPlaced && target >= 0)
      camera.bringIntoView(scene.x[target], scene.y(target));
  }

  /** @param {number} node @returns {[number, number]} */
  #placeOf(node) {
    const { scene } = /** @type {Picture} */ (this.picture);
    return placeOf(scene, node, this.camera);
  }

  /** @param {number} x @param {number} y */
  #nodeAt(x, y) {
    if (!this.picture || x < this.#gutter.width) return -1;
    const { scene, phases } = this.picture;
    if (scene.heights) return nearestAtHeights(this.picture, this.camera, x, y);
    const level = clamp(Math.round(this.camera.figureY(y)), 0, scene.drawing.levels - 1);
    const next = scene.firstFrom(level, this.camera.figureX(x));
    let [nearest, reach] = [-1, clamp(this.camera.kx * 0.4, 22, 34)];
    for (let node = next - 3; node < next + 3; node++) {
      if (scene.level[node] !== level || phases[node] === UNSEEN) continue;
      const [nodeX, nodeY] = this.#placeOf(node);
      const distance = Math.hypot(nodeX - x, nodeY - y);
      if (distance < reach) [nearest, reach] = [node, distance];
    }
    return nearest;
  }
}

/** A fold, or a leaf over the folded ghost of what it saves. @param {Picture["scene"]} scene @param {number} node */
function hidesNodes(scene, node) {
  return (
    scene.isFolded(node) ||
    (!scene.child[node] && scene.drawing.side === "both" && Boolean(scene.saving(node)))
  );
}
