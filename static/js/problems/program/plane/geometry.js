/** Convex polygons on the screen. One may be a segment, a point or nothing. */

/** @import { Box } from "../../../core/camera.js" */
/** @import { Point } from "./types.js" */
import { clamp } from "../../../core/numbers.js";

/** @param {Point} from @param {Point} to @param {number} part @returns {Point} */
export function along([x1, y1], [x2, y2], part) {
  return [x1 + part * (x2 - x1), y1 + part * (y2 - y1)];
}

/** @param {Point} one @param {Point} other */
export function apart([x1, y1], [x2, y2]) {
  return Math.hypot(x2 - x1, y2 - y1);
}

/** @param {Point} centre @param {number} across half the width @param {number} [up] @returns {Box} */
export function boxAbout([x, y], across, up = across) {
  return { left: x - across, right: x + across, top: y - up, bottom: y + up };
}

/** @param {Point[]} points @param {number} margin @returns {Box} */
export function boxAround(points, margin) {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [left, right] = [Math.min(...xs) - margin, Math.max(...xs) + margin];
  return { left, right, top: Math.min(...ys) - margin, bottom: Math.max(...ys) + margin };
}

/** @param {Box} box @param {Point} point */
export function holds({ left, right, top, bottom }, [x, y]) {
  return left <= x && x <= right && top <= y && y <= bottom;
}

/** @param {Box} box @returns {Point} */
export function centreOf({ left, right, top, bottom }) {
  return [(left + right) / 2, (top + bottom) / 2];
}

/** @param {Box} a @param {Box} b */
export function overlap(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** The part of a polygon that lies in a box. @param {Point[]} corners @param {Box} box */
export function clipped(corners, { left, right, top, bottom }) {
  let kept = corners;
  for (const [axis, sign, limit] of [
    [0, -1, left],
    [0, 1, right],
    [1, -1, top],
    [1, 1, bottom],
  ]) {
    kept = kept.flatMap((corner, index, all) => {
      const last = all[(index || all.length) - 1];
      const [before, own] = [last, corner].map((point) => sign * (point[axis] - limit));
      const crossed = before * own < 0 ? [along(corner, last, own / (own - before))] : [];
      return own <= 0 ? [...crossed, corner] : crossed;
    });
  }
  return kept.filter((corner, index) => kept.findIndex((c) => apart(c, corner) < 1e-3) === index);
}

/** How far a point is from a polygon; 0 inside. @param {Point[]} corners @param {Point} point */
export function distance(corners, point) {
  const [x, y] = point;
  let [nearest, turns] = [Infinity, 0];
  corners.forEach((to, index) => {
    const from = corners[(index || corners.length) - 1];
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const part = ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy || 1);
    nearest = Math.min(nearest, apart(along(from, to, clamp(part, 0, 1)), point));
    turns += Math.sign(dx * (y - from[1]) - dy * (x - from[0]));
  });
  return corners.length > 2 && Math.abs(turns) === corners.length ? 0 : nearest;
}

/** SVG path data. @param {Point[]} corners */
export function pathOf(corners) {
  const places = corners.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`);
  return places.length ? `M${places.join(" ")}z` : "";
}
