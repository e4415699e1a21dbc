/** A page's whole view, kept in its query string. */

import { carried } from "./carried.js";

// Safari lets a page write its address 100 times in 30 s (in 10 s in later versions).
const REWRITE_MS = 320;

const search = () => carried?.search() ?? location.search;

/** @template {Record<string, string>} View */
export class UrlState {
  #always;
  #implied;
  /** @type {string | undefined} */
  #gesture;
  #rewritten = -Infinity;
  #timer = 0;
  /** Whether the view is a new place that the history does not have yet. */
  #isNewPlace = false;
  /** The place in a long page, with its "#". */
  hash = location.hash;
  /** @type {(cause: "update" | "history") => void} */
  onChange = () => {};

  /**
   * @param {View} defaults @param {(keyof View)[]} always written even at their defaults
   * @param {(view: View) => Partial<View>} implied other defaults, which the rest of a link implies
   */
  constructor(defaults, always, implied = () => ({})) {
    this.defaults = defaults;
    this.#implied = implied;
    this.#always = always;
    this.view = this.read(search());
    addEventListener("popstate", () => {
      this.#forgetRewrite();
      this.#gesture = undefined;
      this.#isNewPlace = false;
      this.view = this.read(search());
      this.hash = location.hash;
      this.onChange("history");
    });
  }

  /** @param {string} search @returns {View} */
  read(search) {
    const query = new URLSearchParams(search);
    const over = (/** @type {View} */ defaults) =>
      /** @type {View} */ (
        Object.fromEntries(
          Object.entries(defaults).map(([name, own]) => [name, query.get(name) ?? own]),
        )
      );
    return over({ ...this.defaults, ...this.#implied(over(this.defaults)) });
  }

  /** @param {Partial<View>} [changes] */
  link(changes = {}) {
    const query = new URLSearchParams();
    const view = { ...this.view, ...changes };
    const always = [...this.#always, ...Object.keys(this.#implied(view))];
    for (const [name, value] of Object.entries(view)) {
      if (value !== this.defaults[name] || always.includes(name)) query.set(name, value);
    }
    const page = carried ? "file:///" : location.origin + location.pathname;
    return `${page}?${String(query).replaceAll("%2C", ",")}${this.hash}`;
  }

  /**
   * Changes the view, as a place that Back returns from.
   * @param {Partial<View>} wanted
   * @param {string} [gesture] changes of one gesture in a row, such as a drag, are one place
   */
  update(wanted, gesture) {
    const changes = carried?.allowed(wanted, this.view) ?? wanted;
    if (gesture && gesture === this.#gesture) {
      this.amend(changes);
    } else if (this.link(changes) !== this.link()) {
      if (this.#timer) this.#rewrite();
      this.view = { ...this.view, ...changes };
      this.#gesture = gesture;
      this.#isNewPlace = true;
      this.#write();
    }
    this.onChange("update");
  }

  /** Notes a change that needs no redraw and no place in the history. @param {Partial<View>} changes */
  amend(changes) {
    this.view = { ...this.view, ...(carried?.allowed(changes, this.view) ?? changes) };
    const wait = this.#rewritten + REWRITE_MS - performance.now();
    if (wait <= 0) this.#rewrite();
    else this.#timer ||= setTimeout(() => this.#rewrite(), wait);
  }

  /** The same for a drag, whose frames must not wait for the address. @param {Partial<View>} changes */
  amendAtRest(changes) {
    this.view = { ...this.view, ...changes };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#rewrite(), REWRITE_MS);
  }

  /** Whether the view is one that a drag or typing is passing through. */
  get isPassing() {
    return this.#gesture !== undefined;
  }

  endGesture() {
    this.#gesture = undefined;
  }

  #rewrite() {
    this.#rewritten = performance.now();
    this.#write();
  }

  /** Past its limit a browser throws or does nothing, so this tries until the address is right. */
  #write() {
    this.#forgetRewrite();
    const link = this.link();
    if (carried) return carried.keep(link);
    try {
      if (this.#isNewPlace) history.pushState(null, "", link);
      else history.replaceState(null, "", link);
    } catch (error) {
      if (!(error instanceof DOMException)) throw error;
    }
    if (location.href === link) this.#isNewPlace = false;
    else this.#timer = setTimeout(() => this.#rewrite(), REWRITE_MS);
  }

  #forgetRewrite() {
    clearTimeout(this.#timer);
    this.#timer = 0;
  }
}
