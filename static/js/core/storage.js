/** Named entries under one key of the browser's storage. Where that is blocked, they last for this page. */

import { carried } from "./carried.js";

const [visit] = /** @type {PerformanceNavigationTiming[]} */ (
  performance.getEntriesByType("navigation")
);

/** How the page was reached: "navigate", "reload" or "back_forward". */
export const visitType = visit?.type;

/** Whether the user came by a link from elsewhere, which must show what it says and no more. */
export const isArrival = visitType === "navigate" && !document.referrer.startsWith(location.origin);

/** Whether the browser lets the page keep anything for a later visit. */
export function canStore() {
  try {
    localStorage.setItem("branchcube.probe", "");
    localStorage.removeItem("branchcube.probe");
    return true;
  } catch {
    return false;
  }
}

export class Stored {
  #key;
  #area;
  /** @type {Map<string, unknown>} what storage would not take */
  #unsaved = new Map();

  /**
   * @param {string} key which ends in the format's version
   * @param {"localStorage" | "sessionStorage"} [area] by name, since reading a blocked one throws
   */
  constructor(key, area = "localStorage") {
    // An exported file may share its site with a server, and must not meet the work done there.
    this.#key = carried ? `${key}.file` : key;
    this.#area = area;
  }

  /** Whatever is there, for the caller to check. @param {string} name @returns {any} */
  get(name) {
    return this.#unsaved.get(name) ?? this.#all()[name];
  }

  /** @param {string} name @param {unknown} entry */
  set(name, entry) {
    try {
      // Read again, so that another tab's work on another entry is kept.
      window[this.#area].setItem(this.#key, JSON.stringify({ ...this.#all(), [name]: entry }));
      this.#unsaved.delete(name);
    } catch {
      this.#unsaved.set(name, entry);
    }
  }

  /** @returns {Record<string, unknown>} */
  #all() {
    try {
      const all = JSON.parse(window[this.#area].getItem(this.#key) ?? "{}");
      return all?.constructor === Object ? all : {};
    } catch {
      return {};
    }
  }
}
