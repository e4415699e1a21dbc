/** The Hasse diagram as a figure. */

/** @import { Progress } from "../../../core/paths.js" */
/** @import { Cube, NodeFields } from "../../../core/types.js" */
/** @import { CubePicture } from "./painter.js" */
import { announce, assign } from "../../../core/dom.js";
import { Figure } from "../../../core/figure.js";
import { _ } from "../../../core/messages.js";
import { clamp } from "../../../core/numbers.js";
import { pathName } from "../../../core/paths.js";
import { CubeModel } from "./model.js";
import { CubePainter, LEVEL_GUTTER, placeOf } from "./painter.js";

/**
 * @typedef {object} CubeContent
 * @property {Cube} cube
 * @property {Pick<NodeFields, "path" | "vector"> | null} [selected]
 * @property {string} [vertex] a vector that the user picked in the cube itself
 * @property {Progress | null} [now]
 * @property {NodeFields[] | null} [pair]
 * @property {string[]} [marked] more vectors to ring
 * @property {boolean} [lightsChain] whether to light the chain through `vertex`
 */

export class CubeView extends Figure {
  /** @type {(path: string | null, vector: string) => void} */
  onSelect = () => {};
  /** @type {CubePicture | null} */
  picture = null;
  #painter = new CubePainter(this.svg);

  /** @param {HTMLElement} host @param {string} [label] */
  constructor(host, label = _("Boolean cube. The arrow keys move between its vertices.")) {
    super(host, { class: "cube", role: "application", "aria-label": label });
  }

  /** @param {CubeContent} content */
  show({ cube, selected = null, vertex = "", now = null, pair = null, lightsChain, marked = [] }) {
    const model = new CubeModel(cube, now);
    const [apex, picked] = [model.vertexOf(selected?.vector), model.vertexOf(vertex)];
    // A picked vertex that is no leaf's vector shows the subproblem that it lies in.
    const showsCones = apex >= 0 && (picked < 0 || picked === apex);
    const showsSubcube = !showsCones && selected !== null && selected.path.startsWith(cube.path);
    const comparable = (pair ?? []).map((leaf) => model.vertexOf(leaf.vector));
    const others = marked.map((vector) => model.vertexOf(vector));
    const before = this.picture?.ringed[0];
    this.picture = {
      model,
      lit: showsCones ? model.cones(apex) : showsSubcube ? model.subcube(selected.path) : new Set(),
      litIsSubcube: showsSubcube,
      ringed: [...new Set([picked, apex, ...others])].filter((one) => one >= 0),
      pair: comparable.every((one) => model.leafAt.has(one)) ? comparable : [],
    };
    if (lightsChain) this.picture.lit = model.chain(picked);
    this.measure();
    this.#stage();
    const [ringed] = this.picture.ringed;
    if (before !== undefined && ringed !== undefined && ringed !== before) {
      this.camera.bringIntoView(cube.column[ringed], 0);
    }
    this.paint();
  }

  refresh() {
    this.#stage();
    this.paint();
  }

  paint() {
    if (!this.picture || !this.width) return;
    this.#painter.paint(this.picture, this.camera, this.width, this.height);
    this.shareScrolling();
    const { model, lit } = this.picture;
    assign(this.svg, {
      "data-dimension": model.cube.dimension,
      "data-leaves": model.leafAt.size,
      "data-lit": lit.size,
    });
  }

  /** @param {number} x @param {number} y */
  tapped(x, y) {
    const vertex = this.#vertexAt(x, y);
    if (vertex < 0) this.onSelect(null, "");
    else this.#pick(vertex);
  }

  /** @param {number} x @param {number} y */
  describeAt(x, y) {
    return this.#describe(this.#vertexAt(x, y));
  }

  /** @param {string} key */
  pressed(key) {
    if (!this.picture || !key.startsWith("Arrow")) return false;
    const { model, ringed } = this.picture;
    const vertex = ringed[0];
    let next = vertex === undefined ? 0 : vertex;
    if (vertex !== undefined && (key === "ArrowLeft" || key === "ArrowRight")) {
      const row = model.rows[model.level[vertex]];
      next = row[row.indexOf(vertex) + (key === "ArrowLeft" ? -1 : 1)] ?? vertex;
    } else if (vertex !== undefined) {
      const row = model.rows[model.level[vertex] + (key === "ArrowUp" ? 1 : -1)] ?? [vertex];
      next = this.#nearest(row, model.cube.column[vertex]);
    }
    this.#pick(next);
    announce(this.#describe(next));
    return true;
  }

  zoomCentre() {
    if (!this.picture?.ringed.length) return null;
    const [x, y] = placeOf(this.picture.model, this.picture.ringed[0], this.camera);
    return { x, y };
  }

  #stage() {
    if (!this.picture) return;
    const { camera, width, height } = this;
    const { chains, dimension } = this.picture.model.cube;
    camera.stage = {
      extent: { left: -0.5, right: chains - 0.5, top: 0, bottom: Math.max(dimension, 0.01) },
      frame: { left: LEVEL_GUTTER, right: width - 8, top: 18, bottom: height - 32 },
      unit: { x: 30, y: 0 },
      widest: { x: 96, y: 112 },
    };
    camera.moveTo(camera.x, 0, camera.isPlaced ? camera.zoom : 0);
  }

  /** @param {number} vertex */
  #pick(vertex) {
    const { model } = /** @type {CubePicture} */ (this.picture);
    this.onSelect(model.owner(vertex)?.path ?? null, model.vector(vertex));
  }

  /** @param {number} vertex */
  #describe(vertex) {
    if (!this.picture || vertex < 0) return "";
    const { model } = this.picture;
    const [leaf, owner] = [model.leafAt.get(vertex), model.owner(vertex)];
    // An exercise's cube comes without weights, and tells nothing but the vector.
    if (!owner || !model.cube.weight.length) return model.vector(vertex);
    const fields = {
      vector: pathName(model.vector(vertex)),
      sum: model.cube.weight[vertex],
      path: pathName(owner.path),
    };
    if (leaf) {
      return _("{vector}, sum {sum}: the vector of the {status} leaf {path}", {
        ...fields,
        status: leaf.status,
      });
    }
    return model.cube.fits[vertex]
      ? _("{vector}, sum {sum}: fits, and lies under leaf {path}", fields)
      : _("{vector}, sum {sum}: too heavy, and lies under leaf {path}", fields);
  }

  /** @param {number[]} row @param {number} column */
  #nearest(row, column) {
    const { cube } = /** @type {CubePicture} */ (this.picture).model;
    const distance = (/** @type {number} */ vertex) => Math.abs(cube.column[vertex] - column);
    return row.reduce((best, vertex) => (distance(vertex) < distance(best) ? vertex : best));
  }

  /** @param {number} x @param {number} y */
  #vertexAt(x, y) {
    if (!this.picture) return -1;
    const { camera } = this;
    const { model } = this.picture;
    const { dimension, column } = model.cube;
    // The label under a vertex belongs to it, so the row is sought a little higher.
    const row = model.rows[dimension - clamp(Math.round(camera.figureY(y) - 0.1), 0, dimension)];
    // Where vertices are thinner than a pointer, a leaf within reach is what was meant.
    const near = row.filter(
      (v) => model.leafAt.has(v) && Math.abs(camera.screenX(column[v]) - x) < 3,
    );
    const vertex = this.#nearest(near.length ? near : row, camera.figureX(x));
    const [atX, atY] = placeOf(model, vertex, camera);
    return Math.abs(atX - x) < 24 && Math.abs(atY + 8 - y) < 28 ? vertex : -1;
  }
}
