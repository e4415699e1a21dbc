/** The reader's place: marked in the contents, kept in the link, and held while figures change. */

import { assign } from "../../../core/dom.js";

// The way up to "Copy link" leads through other sections, which are not being read.
const DWELL_MS = 1500;

export class Reading {
  /** The section a quarter of the way down the window. @type {Element | null} */
  #section = null;
  /** Scrolls back to the place, until the figures above it have their heights. @type {(() => void) | null} */
  #return = null;
  #dwelling = 0;
  #state;

  /** @param {import("../../../core/url-state.js").UrlState<any>} state */
  constructor(state) {
    this.#state = state;
    this.goTo(document.getElementById(location.hash.slice(1)));
    for (const gesture of ["wheel", "pointerdown", "keydown"])
      addEventListener(gesture, () => this.goTo(null), { passive: true });
    const observer = new IntersectionObserver(
      (entries) => {
        const entered = entries.findLast(({ isIntersecting }) => isIntersecting)?.target;
        if (!entered) return;
        this.#section = entered;
        const hash = `#${entered.id}`;
        for (const link of document.querySelectorAll(".contents a"))
          assign(link, { "aria-current": link.getAttribute("href") === hash ? "location" : null });
        clearTimeout(this.#dwelling);
        if (entered.id) this.#dwelling = setTimeout(() => this.#putInLink(), DWELL_MS);
      },
      { rootMargin: "-25% 0px -74% 0px" },
    );
    for (const part of document.querySelectorAll(".opening, article > section"))
      observer.observe(part);
  }

  /** @param {Element | null} section */
  goTo(section) {
    this.#return = section && (() => section.scrollIntoView());
  }

  /** Keeps the section being read where it is now. Safari does not by itself. */
  hold() {
    this.#putInLink();
    const section = this.#section;
    const top = section?.getBoundingClientRect().top ?? 0;
    this.#return = section && (() => scrollBy(0, section.getBoundingClientRect().top - top));
  }

  #putInLink() {
    const hash = this.#section?.id ? `#${this.#section.id}` : "";
    if (hash === this.#state.hash) return;
    this.#state.hash = hash;
    this.#state.amendAtRest({});
  }

  /** Goes back to the top of the section being read. */
  resume() {
    this.#section?.scrollIntoView();
  }

  steady() {
    this.#return?.();
  }

  /** The figures have their heights. */
  release() {
    this.steady();
    this.#return = null;
  }
}
