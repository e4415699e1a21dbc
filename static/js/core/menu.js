/** Menus and drop-downs, which close when they are left. */

import { assign, find } from "./dom.js";

/** Makes every `<details class="drop">`, present or to come, close after a choice or when left. */
export function setUpDrops() {
  const opened = () => [...document.querySelectorAll(".drop[open]")];
  for (const type of ["pointerdown", "focusin"]) {
    document.addEventListener(type, (event) => {
      for (const drop of opened()) if (!event.composedPath().includes(drop)) closeDrop(drop);
    });
  }
  // Before the choice acts, so that a dialog which it opens gives the focus back to the drop-down.
  const onClick = (/** @type {Event} */ { target }) =>
    target instanceof Element && target.closest(".choices > :is(a, button)") && closeDrop(target);
  document.addEventListener("click", onClick, { capture: true });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !opened().length) return;
    event.stopPropagation();
    opened().forEach(closeDrop);
  });
}

/** @param {Element} part a drop-down, or anything in it */
export function closeDrop(part) {
  const drop = part.closest("details");
  if (drop?.contains(document.activeElement)) focusOn(part);
  drop?.removeAttribute("open");
}

/** A drop-down's button stands in for what it hides. @param {Element} control */
export function focusOn(control) {
  /** @type {HTMLElement} */ (control.closest("details")?.firstElementChild ?? control).focus();
}

/** A panel that drops from the button whose `aria-controls` names it. */
export class Menu {
  onOpen = () => {};
  #panel;
  #opener;

  /** @param {HTMLElement} panel */
  constructor(panel) {
    this.#panel = assign(panel, { tabindex: -1 });
    this.#opener = assign(find(`[aria-controls=${panel.id}]`), { "aria-expanded": false });
    this.#opener.addEventListener("click", () => {
      if (!panel.hidden) return this.close();
      this.open();
      // So that Tab goes on to its first choice, wherever the panel stands in the page.
      panel.focus({ preventScroll: true });
    });
    for (const type of ["pointerdown", "focusin"]) {
      document.addEventListener(type, (event) => {
        const path = event.composedPath();
        if (!path.includes(panel) && !path.includes(this.#opener)) this.#show(false);
      });
    }
    document.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || panel.hidden) return;
      event.stopPropagation();
      this.close();
    });
  }

  open() {
    if (this.#panel.hidden) this.onOpen();
    this.#show(true);
  }

  close() {
    if (this.#panel.contains(document.activeElement)) focusOn(this.#opener);
    this.#show(false);
  }

  /** @param {boolean} isOpen */
  #show(isOpen) {
    assign(this.#panel, { hidden: isOpen ? null : "" });
    assign(this.#opener, { "aria-expanded": isOpen });
  }
}
