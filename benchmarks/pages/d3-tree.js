/** The peer page: lays out a finished tree with d3-hierarchy and draws it on a canvas. */

/** @typedef {string | [Subtree, Subtree]} Subtree a leaf's status, or the two children */
/** @typedef {{x: number, y: number, parent: Placed | null, data: Subtree}} Placed */

const { hierarchy, tree } = Reflect.get(globalThis, "d3");
const MARGIN = 4;
const ARCS_PER_STROKE = 256; // a stroke for each arc is slower

const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
const size = new URLSearchParams(location.search);
[canvas.width, canvas.height] = [Number(size.get("width")), Number(size.get("height"))];

const root = hierarchy(await (await fetch("tree.json")).json(), (/** @type {Subtree} */ subtree) =>
  typeof subtree === "string" ? null : subtree,
);
tree().size([canvas.width - 2 * MARGIN, canvas.height - 2 * MARGIN])(root);
/** @type {Placed[]} */
const nodes = root.descendants();

const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
pen.translate(MARGIN, MARGIN);
pen.strokeStyle = "grey";
for (let first = 0; first < nodes.length; first += ARCS_PER_STROKE) {
  pen.beginPath();
  for (const { x, y, parent } of nodes.slice(first, first + ARCS_PER_STROKE)) {
    if (!parent) continue;
    pen.moveTo(parent.x, parent.y);
    pen.lineTo(x, y);
  }
  pen.stroke();
}
for (const [status, colour] of Object.entries({ C0: "firebrick", C1: "seagreen" })) {
  pen.fillStyle = colour;
  for (const { x, y, data } of nodes) if (data === status) pen.fillRect(x - 1, y - 1, 3, 3);
}
canvas.dataset.nodes = String(nodes.length);
