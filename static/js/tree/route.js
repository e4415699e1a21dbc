/** The shortest way between two boxes that passes through no other box. */

/** @typedef {[number, number]} Point */
/** @typedef {import("../core/camera.js").Box} Box */

/** @param {number} x @param {number} y @param {number} across @param {number} down @returns {Box} */
export function boxAround(x, y, across, down) {
  return { left: x - across, right: x + across, top: y - down, bottom: y + down };
}

/**
 * From the middle of one box to the edge of the other; null where it is walled in. A shortest way
 * turns only at corners, so this is A* over them.
 * @param {Box} from @param {Box} to @param {Box[]} walls @returns {Point[] | null}
 */
export function route(from, to, walls) {
  const [start, goal] = [middle(from), middle(to)];
  const solid = [from, to, ...walls];
  const corners = walls
    .flatMap(cornersOf)
    .filter((corner) => solid.every((box) => entry(corner, corner, box) === null));
  const stops = [start, goal, ...corners].map((point) => ({
    point,
    rest: distance(point, goal),
    length: point === start ? 0 : Infinity,
    way: [point],
  }));
  for (;;) {
    stops.sort((a, b) => b.length + b.rest - (a.length + a.rest) || 0);
    const stop = stops.pop();
    if (!stop || stop.length === Infinity) return null;
    if (stop.point === goal) {
      const last = stop.way[stop.way.length - 2];
      return [...stop.way.slice(0, -1), along(last, goal, entry(last, goal, to) ?? 1)];
    }
    for (const next of stops) {
      const length = stop.length + distance(stop.point, next.point);
      if (length < next.length && walls.every((box) => entry(stop.point, next.point, box) === null))
        Object.assign(next, { length, way: [...stop.way, next.point] });
    }
  }
}

/** @param {Point} a @param {Point} b */
export function distance(a, b) {
  return Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
}

/** @param {Point} a @param {Point} b @param {number} share @returns {Point} */
export function along(a, b, share) {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

/** @param {Box} box @returns {Point} */
function middle({ left, right, top, bottom }) {
  return [(left + right) / 2, (top + bottom) / 2];
}

/** A little outside, so that a way along a side does not touch it. @param {Box} box @returns {Point[]} */
function cornersOf({ left, right, top, bottom }) {
  return [left - 0.1, right + 0.1].flatMap((x) => [
    /** @type {Point} */ ([x, top - 0.1]),
    /** @type {Point} */ ([x, bottom + 0.1]),
  ]);
}

/** The share of a segment before it enters a box; null if it never does. @param {Point} a @param {Point} b @param {Box} box */
function entry(a, b, box) {
  const left = (box.left - a[0]) / (b[0] - a[0]);
  const right = (box.right - a[0]) / (b[0] - a[0]);
  const top = (box.top - a[1]) / (b[1] - a[1]);
  const bottom = (box.bottom - a[1]) / (b[1] - a[1]);
  const enters = Math.max(0, Math.min(left, right), Math.min(top, bottom));
  return enters < Math.min(1, Math.max(left, right), Math.max(top, bottom)) ? enters : null;
}
