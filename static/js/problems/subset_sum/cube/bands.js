/** Where vertices run together, each level is one band: filled where they fit, hollow where not. */

/** @import { Camera } from "../../../core/camera.js" */
/** @import { Strokes } from "../../../core/glyphs.js" */
/** @import { CubePicture } from "./painter.js" */
import { outline } from "../../../core/glyphs.js";

export const BAND_LAYERS = ["band", "tick fits", "tick heavy lit", "tick fits lit"];

/** @param {Strokes} strokes @param {CubePicture} picture @param {Camera} camera */
export function drawBands(strokes, { model, lit, litIsSubcube }, camera) {
  const { cube, leafAt, rows } = model;
  const half = Math.min(camera.ky * 0.38, 13);
  const radius = Math.min(half * 0.42, cube.leaves.length > 120 ? 3 : 4.5);
  const lookOf = (/** @type {number} */ vertex) =>
    `tick ${cube.fits[vertex] ? "fits" : "heavy"}${lit.has(vertex) ? " lit" : ""}`;

  for (const [level, row] of rows.entries()) {
    const y = camera.screenY(cube.dimension - level);
    /** @type {(name: string, from: number, to: number, least: number) => void} */
    const box = (name, from, to, least) => {
      const [left, right] = [from, to].map((rank) => camera.screenX(cube.column[row[rank]]));
      const width = Math.max(right - left + camera.kx, least);
      strokes.add(
        name,
        `M${(left + right - width) / 2} ${y - half}h${width}v${2 * half}h${-width}z`,
      );
    };
    box("band", 0, row.length - 1, 3);
    let start = 0;
    for (const [rank, vertex] of row.entries()) {
      if (rank + 1 === row.length || lookOf(row[rank + 1]) !== lookOf(vertex)) {
        box(lookOf(vertex), start, rank, lit.has(vertex) ? 1.2 : 0);
        start = rank + 1;
      }
      const leaf = leafAt.get(vertex);
      if (!leaf) continue;
      // C0 takes the upper half of the band and C1 the lower, so that neither hides the other.
      const at = y + (leaf.status === "C0" ? -half : half) / 2;
      const faint = litIsSubcube && !lit.has(vertex) ? " faint" : "";
      strokes.add(
        `dot is-${leaf.status}${faint}`,
        outline(leaf.status, camera.screenX(cube.column[vertex]), at, radius),
      );
    }
  }
}
