/**
 * The crowded levels, where runs of arcs and of leaves become areas. They take a pass over all
 * their nodes, so a gesture moves them as they were painted, and they are painted anew at rest.
 */

/** @import { Camera } from "../core/camera.js" */
/** @import { Picture } from "./painter.js" */
import { fill, svg } from "../core/dom.js";
import { Strokes } from "../core/glyphs.js";
import { GHOST, UNSEEN, WAITING } from "./scene.js";

const CROWDED_PX = 2;
// No level of a tree that opens whole has as many.
const FEWEST_NODES = 256;
const JOINED_PX = 2.5;
const MOST_STRETCH = 3;
const FANS = ["fan", "fan below", "fan ghost"];

export class Crowd {
  element = svg("g", { "aria-hidden": true });
  /** @type {Set<number>} */
  levels = new Set();
  /** Whether it stands in for a fresh painting. */
  isMoved = false;
  /** @type {{picture: Picture, x: number, y: number, kx: number, ky: number} | null} */
  #painted = null;

  /**
   * Paints a figure's width and height beyond each edge too, for a gesture to bring in.
   * @param {Picture} picture @param {Camera} camera @param {number} width @param {number} height
   */
  paint(picture, camera, width, height) {
    const { scene, labels } = picture;
    const kinds = Object.keys(labels.kinds);
    const dots = [...kinds.map((kind) => `dot is-${kind}`), "dot ghost"];
    const strokes = new Strokes([...[...FANS].reverse(), "dot ghost", ...dots]);
    this.levels.clear();
    for (const level of scene.levelsBetween(camera.figureY(-height), camera.figureY(2 * height))) {
      const beyond = (/** @type {number} */ px) =>
        scene.between(level, camera.figureX(-px), camera.figureX(width + px));
      const [start, end] = beyond(0);
      if (scene.gaps[level] * camera.kx >= CROWDED_PX || end - start <= FEWEST_NODES) continue;
      this.levels.add(level);
      drawLevel(strokes, picture, camera, kinds, dots, beyond(width));
    }
    fill(this.element);
    if (this.levels.size) strokes.paintOn(this.element);
    this.element.style.transform = "";
    this.isMoved = false;
    const { kx, ky } = camera;
    this.#painted = { picture, x: camera.screenX(0), y: camera.screenY(0), kx, ky };
  }

  /**
   * Returns whether moving the last painting was enough.
   * @param {Picture} picture @param {Camera} camera @param {number} width @param {number} height
   */
  move(picture, camera, width, height) {
    const was = this.#painted;
    if (was?.picture !== picture || !this.levels.size) return false;
    const [across, down] = [camera.kx / was.kx, camera.ky / was.ky];
    const [dx, dy] = [camera.screenX(0) - was.x * across, camera.screenY(0) - was.y * down];
    /** @type {(shift: number, scale: number, size: number) => boolean} */
    const covers = (shift, scale, size) =>
      shift - size * scale <= 0 && shift + 2 * size * scale >= size;
    if (across > MOST_STRETCH || !covers(dx, across, width) || !covers(dy, down, height))
      return false;
    this.element.style.transform = `matrix(${[across, 0, 0, down, dx, dy]})`;
    this.isMoved = true;
    return true;
  }
}

/**
 * @param {Strokes} strokes @param {Picture} picture @param {Camera} camera
 * @param {string[]} kinds @param {string[]} dots the class of each kind, and last a ghost's
 * @param {number[]} nodes the first, and the one after the last
 */
function drawLevel(strokes, picture, camera, kinds, dots, [from, to]) {
  const { scene, phases, below } = picture;
  const { x, parent, child, shape } = scene;
  const { status } = scene.drawing;
  const [branch, fold, waiting] = ["branch", "fold", "waiting"].map((kind) => kinds.indexOf(kind));
  const joined = JOINED_PX / camera.kx;
  const [top, y] = [-1, 0].map((up) => Math.round(camera.screenY(scene.level[from] + up)));
  const across = (/** @type {number} */ node) => Math.round(camera.screenX(x[node]) * 2) / 2;
  // The first and last node of the run that is open for each fan, and for each dot.
  const [fanFirst, fanLast] = [new Int32Array(FANS.length), new Int32Array(FANS.length)];
  const [dotFirst, dotLast] = [new Int32Array(dots.length), new Int32Array(dots.length)];

  const closeFan = (/** @type {number} */ fan) => {
    const [first, last] = [fanFirst[fan], fanLast[fan]];
    if (!last) return;
    const upper = `M${across(parent[first])} ${top}H${across(parent[last])}`;
    strokes.add(FANS[fan], `${upper}L${across(last)} ${y}H${across(first)}z`);
  };
  const closeDot = (/** @type {number} */ dot) => {
    if (!dotLast[dot]) return;
    // The kinds sit above and below the line in turn, so that one does not hide the next.
    const left = `M${across(dotFirst[dot]) - 1} ${dot % 2 ? y - 4 : y}`;
    strokes.add(dots[dot], `${left}H${across(dotLast[dot]) + 1}v4H${across(dotFirst[dot]) - 1}z`);
  };

  for (let node = from; node < to; node++) {
    const phase = phases[node];
    if (phase === UNSEEN) continue;
    const fan = phase === GHOST ? 2 : below[node];
    const last = fanLast[fan];
    if (!last || x[node] - x[last] > joined || x[parent[node]] - x[parent[last]] > joined) {
      closeFan(fan);
      fanFirst[fan] = node;
    }
    fanLast[fan] = node;
    let dot = phase === WAITING ? waiting : kinds.indexOf(status[shape[node]]);
    if (dot === branch && child[node]) continue;
    if (phase === GHOST) dot = kinds.length;
    else if (dot === branch) dot = fold;
    if (!dotLast[dot] || x[node] - x[dotLast[dot]] > joined) {
      closeDot(dot);
      dotFirst[dot] = node;
    }
    dotLast[dot] = node;
  }
  for (const fan of FANS.keys()) closeFan(fan);
  for (const dot of dots.keys()) closeDot(dot);
}
