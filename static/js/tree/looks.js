/** A byte for each node, equal where two are painted alike, so that a crowd is quick to thin. */

/** @import { Picture } from "./painter.js" */

const STATUSES = ["branch", "C0", "C1", "B", "D"];
const FOLD = STATUSES.length;
/** @type {WeakMap<Picture, Uint8Array>} */
const known = new WeakMap();

/** @param {Picture} picture */
export function looksOf(picture) {
  let looks = known.get(picture);
  if (looks) return looks;
  const { scene, phases, below, chosen } = picture;
  const kinds = scene.drawing.status.map((status, shape) =>
    status === "branch" && !scene.drawing.one[shape] ? FOLD : STATUSES.indexOf(status),
  );
  looks = new Uint8Array(scene.size);
  for (let node = 0; node < scene.size; node++) {
    looks[node] = kinds[scene.shape[node]] | (phases[node] << 3) | (below[node] << 5);
  }
  for (const node of chosen) looks[node] |= 1 << 6;
  known.set(picture, looks);
  return looks;
}
