/** Named entries under one key of localStorage. Where that is blocked, they last for this page. */

export class Stored {
  #key;
  /** @type {Map<string, unknown>} what storage would not take */
  #unsaved = new Map();

  /** @param {string} key which ends in the format's version */
  constructor(key) {
    this.#key = key;
  }

  /** Whatever is there, for the caller to check. @param {string} name @returns {any} */
  get(name) {
    return this.#unsaved.get(name) ?? this.#all()[name];
  }

  /** @param {string} name @param {unknown} entry */
  set(name, entry) {
    try {
      // Read again, so that another tab's work on another entry is kept.
      localStorage.setItem(this.#key, JSON.stringify({ ...this.#all(), [name]: entry }));
      this.#unsaved.delete(name);
    } catch {
      this.#unsaved.set(name, entry);
    }
  }

  /** @returns {Record<string, unknown>} */
  #all() {
    try {
      const all = JSON.parse(localStorage.getItem(this.#key) ?? "{}");
      return all?.constructor === Object ? all : {};
    } catch {
      return {};
    }
  }
}
