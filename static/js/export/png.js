/** Rasterises an exported SVG. */

import { ApiError } from "../core/api.js";
import { _ } from "../core/messages.js";
import { grouped } from "../core/numbers.js";

const SHARPEST = 3;
// Past these, some browsers hand back a blank canvas.
const LONGEST_SIDE = 16_000;
const MOST_PIXELS = 16_000_000;

/**
 * The page's policy allows no blob as an image, so the picture loads from its own address.
 * @param {string} url @returns {Promise<Blob>}
 */
export async function pngOf(url) {
  const image = new Image();
  image.src = url;
  await image.decode().catch(() => {
    throw failure();
  });
  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = Math.min(
    SHARPEST,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  // Any smaller, and the labels could not be read.
  if (scale < 0.75) {
    const message = _(
      "This figure is too large for a PNG, whose limit is {side} pixels a side and {pixels} in all. Fold some subtrees, focus on one, or choose SVG.",
      { side: grouped(LONGEST_SIDE), pixels: grouped(MOST_PIXELS) },
    );
    throw new ApiError(message, null, false);
  }
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [Math.floor(width * scale), Math.floor(height * scale)];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject(failure()))),
  );
}

function failure() {
  return new ApiError(_("The browser could not make a PNG. Try again, or choose SVG."), null, true);
}
