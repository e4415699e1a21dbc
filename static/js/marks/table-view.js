/**
 * Marks that make a table of nodes. It adds pointing, a second node to compare with the selected
 * one, dragging in the picture of the whole, and a list for screen readers.
 */

/** @import { Query } from "../core/api.js" */
import { carried } from "../core/carried.js";
import { announce, assign, fill, html, svg } from "../core/dom.js";
import { clamp } from "../core/numbers.js";
import { pointIn } from "../core/pointer.js";
import { outlineOf } from "./painter.js";
import { MarksView } from "./view.js";

const AT_REST_MS = 400;

export class TableView extends MarksView {
  placeName = "leavesat";
  /** @type {(path: string | null) => void} */
  onHover = () => {};
  /** Called when a key or a finger has chosen a second node. @type {(path: string) => void} */
  onSecond = () => {};
  #spot = svg("path", { class: "spot" });
  #list = html("ol", { class: "unseen" });
  #listing = 0;
  /** @type {Query | null} */
  #query = null;
  /** @type {string | null} */
  #pointed = null;
  #isTouched = false;

  /** @param {HTMLElement} host @param {(error: unknown) => void} [onError] */
  constructor(host, onError) {
    super(host, onError);
    this.svg.append(this.#spot);
    host.append(this.#list);
    host.addEventListener("pointerdown", (event) => this.#press(event), true);
    this.onPaint = () => {
      this.#light();
      clearTimeout(this.#listing);
      this.#listing = setTimeout(() => {
        const listed = this.marks?.listed ?? [];
        if (listed.join("") === this.#list.textContent) return;
        fill(this.#list, ...listed.map((text) => html("li", {}, text)));
      }, AT_REST_MS);
    };
  }

  /** @param {Query | null} query */
  show(query) {
    // What the pointer rests on was not pointed at with the new selection in mind.
    if (query?.node !== this.#query?.node) this.#pointed = null;
    this.#query = query;
    this.#ask();
  }

  /** Marks the parts under a node that is pointed at, here or elsewhere. @param {string | null} path */
  point(path) {
    if (path === this.#pointed) return;
    this.#pointed = path;
    this.#light();
    if (this.marks?.takes_second) this.#ask();
  }

  /** @param {{x: number, y: number} | null} at */
  hovered(at) {
    const path = (at && this.targetsAt(at.x, at.y)[1]?.node) ?? null;
    if (path !== this.#pointed) this.onHover(path);
    this.point(path);
  }

  /** A tooltip would cover the two columns that are compared. @param {number} x @param {number} y */
  describeAt(x, y) {
    return this.marks?.takes_second && this.targetsAt(x, y)[1] ? "" : super.describeAt(x, y);
  }

  /** A finger cannot hover, so its first tap on another node points. @param {number} x @param {number} y */
  tapped(x, y) {
    if (this.#isInWhole(x, y)) return;
    const path = this.targetsAt(x, y)[1]?.node;
    const isOther = path && path !== this.#query?.node && path !== this.#query?.second;
    if (this.#isTouched && this.marks?.takes_second && isOther) return this.onSecond(path);
    // The window must not move to the new selection under the user's hand.
    if (path && this.marks?.window && !this.place && !carried) {
      this.place = this.camera.exactPlace;
      this.onPlace();
    }
    super.tapped(x, y);
  }

  /** @param {string} key */
  pressed(key) {
    const second = this.marks?.second_moves[key];
    if (!second?.node) return super.pressed(key);
    announce(second.title);
    this.#pointed = null;
    this.onSecond(second.node);
    return true;
  }

  fit() {
    if (carried) super.fit();
    else this.moveWindow("");
  }

  #ask() {
    const second = this.#pointed && this.marks?.takes_second ? { second: this.#pointed } : {};
    super.show(this.#query && { ...this.#query, ...second });
  }

  #light() {
    const path = this.#pointed;
    const under = path ? this.marks?.targets.filter(({ node }) => node?.startsWith(path)) : [];
    assign(this.#spot, { d: outlineOf(under ?? []) || null });
  }

  /** @param {number} x @param {number} y */
  #isInWhole(x, y) {
    const [left, top, right, bottom] = this.marks?.whole ?? [];
    return left <= x && x <= right && top <= y && y <= bottom;
  }

  /** In the picture of the whole, the window goes where the pointer is. @param {PointerEvent} event */
  #press(event) {
    this.#isTouched = event.pointerType === "touch";
    const { x, y } = pointIn(this.svg, this.width, event);
    const { whole, window } = this.marks ?? {};
    if (event.button || !whole || !this.#isInWhole(x, y)) return;
    event.stopPropagation();
    const follow = (/** @type {PointerEvent} */ now) => {
      const across = pointIn(this.svg, this.width, now).x - whole[0];
      const share = Math.round(1e6 * clamp(across / (whole[2] - whole[0]), 0, 1));
      const column = (BigInt(window?.length ?? 0) * BigInt(share)) / 1_000_000n;
      const { camera } = this;
      camera.moveTo(Number(column - camera.origin), camera.y, camera.zoom);
      this.moveWindow([column, ...camera.exactPlace.split(",").slice(1)].join(","));
    };
    this.svg.setPointerCapture(event.pointerId);
    this.svg.addEventListener("pointermove", follow);
    const end = () => this.svg.removeEventListener("pointermove", follow);
    this.svg.addEventListener("lostpointercapture", end, { once: true });
    follow(event);
  }
}
