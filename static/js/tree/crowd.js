/** A crowded level: runs of arcs and of leaves become areas. */

/** @import { Camera } from "../core/camera.js" */
/** @import { Strokes } from "../core/glyphs.js" */
/** @import { Picture } from "./painter.js" */
import { GHOST, UNSEEN, WAITING } from "./scene.js";

const JOINED_PX = 2.5;
const FANS = ["fan", "fan below", "fan ghost"];
const DOTS = ["is-C0", "is-C1", "is-B", "is-D", "is-fold", "is-waiting", "ghost"].map(
  (kind) => `dot ${kind}`,
);
const NO_DOT = DOTS.length;
export const FAN_LAYERS = [...FANS].reverse();

/** @param {number} pitch in pixels @param {number} nodes on screen */
export function isCrowd(pitch, nodes) {
  return pitch < 2 && nodes > 200;
}

/** @type {WeakMap<Picture, Uint8Array>} */
const known = new WeakMap();

/** A byte for each node: its dot in the low three bits, and its fan above them. @param {Picture} picture */
function looksOf(picture) {
  let looks = known.get(picture);
  if (looks) return looks;
  const { scene, phases, below } = picture;
  const { status, one } = scene.drawing;
  const dots = status.map((own, shape) => {
    if (own !== "branch") return DOTS.indexOf(`dot is-${own}`);
    return one[shape] ? NO_DOT : DOTS.indexOf("dot is-fold");
  });
  const [waiting, ghost] = [DOTS.indexOf("dot is-waiting"), DOTS.indexOf("dot ghost")];
  looks = new Uint8Array(scene.size);
  for (let node = 0; node < scene.size; node++) {
    const dot = dots[scene.shape[node]];
    if (phases[node] === GHOST) looks[node] = (2 << 3) | (dot === NO_DOT ? dot : ghost);
    else looks[node] = (below[node] << 3) | (phases[node] === WAITING ? waiting : dot);
  }
  known.set(picture, looks);
  return looks;
}

/**
 * @param {Strokes} strokes @param {Picture} picture @param {Camera} camera
 * @param {number} from @param {number} to the nodes, all of one level
 */
export function drawCrowd(strokes, picture, camera, from, to) {
  const { scene, phases } = picture;
  const { x, parent } = scene;
  const looks = looksOf(picture);
  const joined = JOINED_PX / camera.kx;
  const [top, y] = [-1, 0].map((up) => Math.round(camera.screenY(scene.level[from] + up)));
  const across = (/** @type {number} */ node) => Math.round(camera.screenX(x[node]) * 2) / 2;
  // The first and last node of the run that is open for each fan, and for each dot.
  const [fanFirst, fanLast] = [new Int32Array(FANS.length), new Int32Array(FANS.length)];
  const [dotFirst, dotLast] = [new Int32Array(DOTS.length), new Int32Array(DOTS.length)];

  const closeFan = (/** @type {number} */ fan) => {
    const [first, last] = [fanFirst[fan], fanLast[fan]];
    if (!last) return;
    const upper = `M${across(parent[first])} ${top}H${across(parent[last])}`;
    strokes.add(FANS[fan], `${upper}L${across(last)} ${y}H${across(first)}z`);
  };
  const closeDot = (/** @type {number} */ dot) => {
    if (!dotLast[dot]) return;
    // C0 sits above the line and the others below it, so that neither hides the other.
    const left = `M${across(dotFirst[dot]) - 1} ${dot ? y : y - 4}`;
    strokes.add(DOTS[dot], `${left}H${across(dotLast[dot]) + 1}v4H${across(dotFirst[dot]) - 1}z`);
  };

  for (let node = from; node < to; node++) {
    if (phases[node] === UNSEEN) continue;
    const fan = looks[node] >> 3;
    const last = fanLast[fan];
    if (!last || x[node] - x[last] > joined || x[parent[node]] - x[parent[last]] > joined) {
      closeFan(fan);
      fanFirst[fan] = node;
    }
    fanLast[fan] = node;
    const dot = looks[node] & 7;
    if (dot === NO_DOT) continue;
    if (!dotLast[dot] || x[node] - x[dotLast[dot]] > joined) {
      closeDot(dot);
      dotFirst[dot] = node;
    }
    dotLast[dot] = node;
  }
  for (const fan of FANS.keys()) closeFan(fan);
  for (const dot of DOTS.keys()) closeDot(dot);
}
