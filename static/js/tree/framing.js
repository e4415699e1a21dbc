/** How a tree stands in its figure: its margins, and the first view of it. */

/** @import { Camera } from "../core/camera.js" */
/** @import { Gutter } from "./gutter.js" */
/** @import { Picture } from "./painter.js" */
import { rounded } from "../core/numbers.js";
import { textWidth } from "../core/text-width.js";
import { FORKED_ROW_PX, pitchForLabels } from "./arc-labels.js";
import { CAPTION_SIZE, LINE_HEIGHT } from "./labels.js";
import { COMPACT_PX, FULL_PITCH_PX, LARGEST_RADIUS } from "./node-mark.js";
import { WHOLE_NODES } from "./places.js";
import { widestPitch } from "./spread.js";

// Pixels that a fold with its caption, and a level, need to be read with ease.
export const COLUMN_PX = Math.max(88, textWidth(`${rounded("1110000000")} X0`, CAPTION_SIZE) + 14);
export const ROW_PX = 60;
const WIDE_PX = 600;
// How much of a tree its first view must show. In a wide figure, even dots can be told apart.
const LEAST_SHARE = { narrow: 0.3, wide: 0.6 };
// Rows lower than this take the room of the margins.
const LOW_ROW_PX = 37;

/**
 * Sets the camera's stage, and its place unless the user has chosen one.
 * @param {{camera: Camera, width: number, height: number}} figure @param {Picture} picture
 * @param {Gutter} gutter @param {boolean} isWhole whether to show all, however small that makes it
 */
export function fitStage({ camera, width, height }, picture, gutter, isWhole) {
  const { scene, labels } = picture;
  const target = targetOf(picture);
  if (scene.heights) {
    camera.stage = scene.heights.stage(scene, width, height, COLUMN_PX);
    camera.moveTo(camera.x, camera.y, camera.isPlaced ? camera.zoom : 0);
    return;
  }
  const { left, right, levels } = scene.drawing;
  const names = scene.drawing.level_names ?? [];
  gutter.setLevels(labels.levels, names, width * (names.length ? 0.22 : 0.145));
  // Captions need pixels below the last level. Where they show only after zooming in, the room
  // for them is measured in levels, and so grows with the zoom.
  const isDense = (right - left) * 24 > width || levels * 26 > height;
  const lines = Math.max(2, ...scene.lastKinds().map((kind) => labels.kinds[kind].caption.length));
  const [pixels, extraLevels] = scene.hasFolds ? [88, 1.3] : [30 + lines * LINE_HEIGHT, 0.8];
  // In a dense tree half a column is no room for a mark at the edge.
  const inset = isDense && width > WIDE_PX ? LARGEST_RADIUS * 0.7 : 0;
  camera.stage = {
    extent: {
      left: left - 0.5,
      right: right + 0.5,
      top: 0,
      bottom: levels - 0.99 + (isDense ? extraLevels : 0),
    },
    frame: {
      left: gutter.width + 4 + inset,
      right: width - 8 - inset,
      top: labels.kinds.branch.card.length ? 32 : 28,
      bottom: height - (isDense ? 16 : pixels),
    },
    unit: { x: COLUMN_PX, y: ROW_PX },
    widest: { x: Math.max(150, Math.min((labels.longest ?? 0) * 7.5 + 12, 330)), y: 112 },
  };
  const isTight = camera.fitted.y < LOW_ROW_PX || camera.fitted.x < FULL_PITCH_PX;
  if (isTight && scene.isCompact && !scene.hasFolds) {
    const { extent, frame } = camera.stage;
    // High rows give the root a card of three lines, which needs more of the margin.
    const top = frame.top - (camera.fitted.y < ROW_PX ? 10 : 6);
    [extent.bottom, frame.bottom, camera.stage.margin] = [levels - 0.5, height - 12, 12];
    Object.assign(frame, { left: gutter.width + 4, right: width - 8, top });
  }
  const { fitted } = camera;
  // A few folds among many leaves are the user's own, in a tree that was being seen whole.
  const isLegible =
    scene.foldCount * 32 > scene.size
      ? fitted.x >= 66 && fitted.y >= 38
      : target < 0 || fitted.y >= (scene.size > WHOLE_NODES ? 26 : 14);
  // Among a great many siblings, those right below the root may be of no interest.
  const start = scene.drawing.isBinary || target >= 0 ? target : picture.solution;
  const node = Math.max(0, start);
  const zoom = isLegible ? labelledZoom(scene, fitted, width) : 0.95;
  if (camera.isPlaced) camera.moveTo(camera.x, camera.y, camera.zoom);
  else if (isWhole) camera.moveTo(0, 0, 0);
  else camera.moveTo(scene.x[node], scene.level[node], zoom);
}

/**
 * The least zoom at which every node and arc has its label; 0 where that would show too little.
 * @param {Picture["scene"]} scene @param {{x: number, y: number}} fitted @param {number} width
 */
function labelledZoom(scene, fitted, width) {
  if (!scene.isCompact) return 0;
  const column = Math.max(COMPACT_PX.x + 0.01, pitchForLabels(scene)) / widestPitch(scene);
  const row = (scene.drawing.isBinary ? COMPACT_PX.y : FORKED_ROW_PX) + 0.01;
  const least = LEAST_SHARE[width > WIDE_PX ? "wide" : "narrow"];
  if (Math.min(fitted.x / column, fitted.y / row) < least) return 0;
  return Math.max(
    fitted.x < column ? column / COLUMN_PX : 0,
    fitted.y < row ? (row / ROW_PX) ** 2 : 0,
  );
}

/** The node that the camera and the keys attend to. @param {Picture} picture */
export function targetOf({ selected, current }) {
  return selected >= 0 ? selected : current;
}
