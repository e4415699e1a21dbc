/** The second layout: each node at the height of its bound, beside an axis, with the record as a line. */

/** @import { Camera, Stage } from "../core/camera.js" */
/** @import { Frame, Picture } from "./painter.js" */
/** @import { Scene } from "./scene.js" */
import { fill, svg } from "../core/dom.js";
import { outline } from "../core/glyphs.js";
import { _ } from "../core/messages.js";
import { clamp, signed } from "../core/numbers.js";
import { textWidth } from "../core/text-width.js";
import { linearAxis } from "../plot/axes.js";
import { kindOf } from "./labels.js";
import { dotRadius, placeOf, Thinning } from "./places.js";
import { UNSEEN } from "./scene.js";

const SPAN = 10; // the figure's units from top to bottom
const SIZE = 12;
// A record further off than so many times the span of the bounds would flatten the tree.
const FARTHEST_RECORD = 3;
// Nodes further past the record than this share of its distance from the root stand at the edge.
const PAST_RECORD = 0.5;
// Past so many on screen, the lower arcs would only be a blot over the nodes.
const MOST_ARCS = 2500;

/** @typedef {{value: number, label: string} | null} RecordLine */

export class Heights {
  #top = 0;
  #perUnit = 1;

  /**
   * A node with no bound stands level with its parent.
   * @param {Scene} scene @param {(number | null)[]} bounds by node
   * @param {number | null} record the last one @param {boolean} rises whether bounds do, with depth
   */
  constructor(scene, bounds, record, rises) {
    const sign = rises ? 1 : -1;
    const known = bounds.flatMap((bound) => (bound === null ? [] : sign * bound));
    const low = known.reduce((a, b) => Math.min(a, b), known[0] ?? 0);
    let high = known.reduce((a, b) => Math.max(a, b), low);
    const last = record === null ? low : sign * record;
    if (last - high <= FARTHEST_RECORD * (high - low) || high === low) high = Math.max(high, last);
    const edge = last + PAST_RECORD * (last - low);
    /** Whether nodes stand at the bottom edge that belong below it. */
    this.isCropped = last > low && high > edge;
    if (this.isCropped) high = edge;
    [this.#top, this.#perUnit] = [sign * low, (sign * (high - low || 1)) / SPAN];
    this.y = new Float64Array(scene.size);
    for (const [node, bound] of bounds.entries())
      this.y[node] = bound === null ? this.y[scene.parent[node]] : Math.min(SPAN, this.yOf(bound));
  }

  /** @param {number} value */
  yOf(value) {
    return (value - this.#top) / this.#perUnit;
  }

  /** The round values from one y to another. @param {number} from @param {number} to @param {number} most */
  ticks(from, to, most) {
    const ends = [from, to].map((y) => this.#top + y * this.#perUnit);
    return linearAxis(Math.min(...ends), Math.max(...ends), most, false).ticks;
  }

  /** @param {Scene} scene @param {number} width @param {number} height @param {number} column pixels @returns {Stage} */
  stage({ drawing: { left, right } }, width, height, column) {
    const texts = this.ticks(0, SPAN, 10).map(({ text }) => textWidth(text, SIZE));
    const frame = {
      left: Math.max(textWidth(_("Bound"), SIZE), ...texts) + 32,
      right: width - 16,
      top: 30,
      bottom: height - 34,
    };
    // Heights spread from the first step of the zoom, since it is they that tell nodes apart.
    const least = Math.min(1, (frame.right - frame.left) / (right - left + 1) / column);
    return {
      extent: { left: left - 0.5, right: right + 0.5, top: 0, bottom: SPAN },
      frame,
      unit: { x: column, y: (frame.bottom - frame.top) / SPAN / Math.sqrt(Math.max(1e-9, least)) },
      widest: { x: column, y: Infinity },
    };
  }
}

/** @param {Frame} frame @param {number} height */
export function paintAtHeights(frame, height) {
  const { picture, camera, width, motion, at, strokes } = frame;
  const { scene, phases, chosen, below } = picture;
  for (const node of new Set([...upperArcs(frame, height), ...chosen])) {
    const light = chosen.has(node) ? " chosen" : below[node] ? " below" : "";
    if (node) strokes.line(`arc one${light}`, ...at(scene.parent[node]), ...at(node));
  }
  const radius = dotRadius(scene, camera);
  const dots = new Thinning(width, height, radius);
  for (let node = 0; node < scene.size; node++) {
    const [x, y] = at(node);
    if (phases[node] === UNSEEN || !dots.takes(x, y, scene.child[node] ? 0 : 1)) continue;
    const kind = kindOf(picture, node);
    const size = radius * (kind === "branch" ? 0.7 : 1) * motion.size(node);
    strokes.add(`dot is-${kind}`, outline(kind, x, y, size));
  }
}

/** The nodes whose arcs are on screen, in as many whole levels as can be made out. @param {Frame} frame @param {number} height */
function upperArcs({ picture: { scene, phases }, width, at }, height) {
  const nodes = [];
  for (let node = 1; node < scene.size; node++) {
    const [[x, y], [px, py]] = [at(node), at(scene.parent[node])];
    const isAside = Math.max(x, px) < 0 || Math.min(x, px) > width;
    if (phases[node] === UNSEEN || isAside || Math.max(y, py) < 0 || Math.min(y, py) > height)
      continue;
    if (nodes.push(node) > MOST_ARCS)
      return nodes.filter((one) => scene.level[one] < scene.level[node]);
  }
  return nodes;
}

/** @param {Picture} picture @param {Camera} camera @param {number} x @param {number} y */
export function nearestAtHeights({ scene, phases }, camera, x, y) {
  let [nearest, reach] = [-1, 22];
  for (let node = 0; node < scene.size; node++) {
    if (Math.abs(camera.screenX(scene.x[node]) - x) > reach || phases[node] === UNSEEN) continue;
    const [nodeX, nodeY] = placeOf(scene, node, camera);
    const distance = Math.hypot(nodeX - x, nodeY - y);
    if (distance < reach) [nearest, reach] = [node, distance];
  }
  return nearest;
}

export class HeightAxis {
  /** Goes under the tree, and `element` over it. */
  grid = svg("path", { class: "guide" });
  element = svg("g", { class: "height-axis", "aria-hidden": true });

  /**
   * @param {Picture} picture @param {RecordLine} record
   * @param {Camera} camera @param {number} width @param {number} height
   */
  paint({ scene, solution }, record, camera, width, height) {
    const { heights } = scene;
    if (!heights) {
      if (this.element.firstChild) fill(this.element);
      this.grid.removeAttribute("d");
      return;
    }
    const edge = camera.stage.frame.left - 14;
    const down = (/** @type {number} */ value) => camera.screenY(heights.yOf(value));
    const lowest = heights.isCropped ? camera.screenY(SPAN) : Infinity;
    const [from, to] = [24, Math.min(height - 10, lowest - 14)].map((y) => camera.figureY(y));
    const ticks = heights.ticks(from, to, height / 45);
    this.grid.setAttribute("d", ticks.map(({ value }) => `M0 ${down(value)}H${width}`).join(""));
    const starX = solution < 0 ? 0 : camera.screenX(scene.x[solution]);
    fill(
      this.element,
      svg("rect", { width: edge, height }),
      svg("text", { x: edge - 6, y: 9 }, _("Bound")),
      ...ticks.map(({ value, text }) => svg("text", { x: edge - 6, y: down(value) }, signed(text))),
      lowest < height && svg("text", { x: edge - 6, y: lowest }, _("worse")),
      ...(record ? recordLine(record.label, down(record.value), [edge, width], height, starX) : []),
    );
  }
}

/**
 * Its label keeps to the end that is further from the star, and in sight even if the line is not.
 * @param {string} label @param {number} y @param {number[]} ends @param {number} height @param {number} starX
 */
function recordLine(label, y, [left, right], height, starX) {
  const arrow = y < 0 ? " ↑" : y > height ? " ↓" : "";
  const text = _("Record: {record}", { record: label }) + arrow;
  const x = starX > (left + right) / 2 ? left + 8 + textWidth(text, SIZE, "bold") : right - 8;
  return [
    svg("path", { class: "record-line", d: `M${left} ${y}H${right}` }),
    svg("text", { class: "record-label", x, y: clamp(y + 12, 9, height - 9) }, text),
  ];
}
