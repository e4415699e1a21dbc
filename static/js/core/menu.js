/** A panel that drops from the button whose `aria-controls` names it, and closes when left. */

import { assign, find } from "./dom.js";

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
    if (this.#panel.contains(document.activeElement)) this.#opener.focus();
    this.#show(false);
  }

  /** @param {boolean} isOpen */
  #show(isOpen) {
    assign(this.#panel, { hidden: isOpen ? null : "" });
    assign(this.#opener, { "aria-expanded": isOpen });
  }
}
