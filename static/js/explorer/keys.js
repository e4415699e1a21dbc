/** Keys that work anywhere outside a field. The help dialog lists them. */

/** @import { Explorer } from "./explorer.js" */
import { find } from "../core/dom.js";
import { shortcutOf } from "../core/shortcut.js";

/** @param {Explorer} explorer @param {Record<string, () => void>} actions */
export function connectKeys(explorer, actions) {
  const { state, player, tree } = explorer;
  /** Brings a panel out from behind the other, if it is there. @param {string} name */
  const bringOut = (name) => {
    if (getComputedStyle(find(`#${name}-panel`)).visibility === "visible") return;
    state.update(state.view.full ? { full: name } : { tab: name === "tree" ? "" : name });
  };
  /** @type {Record<string, () => void>} */
  const keys = {
    " ": () => player.toggle(),
    PageDown: () => player.forward(),
    PageUp: () => player.back(),
    ".": () => player.forward(),
    ",": () => player.back(),
    Home: () => player.first(),
    End: () => player.last(),
    Escape: actions.escape,
    Backspace: actions.unfocus,
    p: actions.present,
    a: actions.ask,
    o: actions.optimum,
    f: actions.focus,
    u: actions["unfold-all"],
    g: () => {
      bringOut("tree");
      find("#tree-panel .drop").setAttribute("open", "");
      find("#go-to input").focus();
    },
    t: () => {
      bringOut("tree");
      tree.view.svg.focus();
    },
    c: () => {
      bringOut("cube");
      explorer.focusSide();
    },
    "?": () => find("#help", document, HTMLDialogElement).showModal(),
  };
  addEventListener("keydown", (event) => {
    const { target } = event;
    const key = shortcutOf(event);
    const action = keys[key];
    if (!action || document.querySelector("dialog[open], .menu:not([hidden])")) return;
    // A clicker keeps working after the player or the capacity was touched.
    const isClicker = key.startsWith("Page");
    const fields = isClicker ? "textarea, #problem select" : "input, textarea, select";
    const owners = key === " " ? `${fields}, button, a, summary` : fields;
    if (target instanceof Element && target.closest(owners)) return;
    if (isClicker && target instanceof HTMLInputElement) target.blur(); // which enters what is typed
    event.preventDefault();
    action();
  });
}
