/** Any page on a projector: magnified, in full screen, and without its navigation. */

/** @import { UrlState } from "../core/url-state.js" */
import { assign } from "../core/dom.js";
import { shortcutOf } from "../core/shortcut.js";

// A page is magnified until the screen is about this large.
const STAGE = { width: 980, height: 550 };

/**
 * @param {UrlState<any>} state
 * @param {Record<string, string>} [cameras] what to reset, since the figures change their size
 * @param {Record<string, string>} [own] what else goes with the stage
 * @returns {() => Promise<void>} enters or leaves it
 */
export function connectStage(state, cameras = {}, own = {}) {
  const leave = () => {
    if (document.fullscreenElement) document.exitFullscreen();
    if (state.view.present) state.update({ present: "", ...own, ...cameras });
  };
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || leave());
  addEventListener("resize", () => showStage(state.view.present));
  return async () => {
    if (state.view.present) return leave();
    // Where full screen is refused, as in a frame, the view fills the window.
    await document.documentElement.requestFullscreen?.().catch(() => {});
    state.update({ present: "1", ...cameras });
  };
}

/** For a page whose buttons and keys do nothing else. @type {(...given: Parameters<typeof connectStage>) => void} */
export function offerStage(...given) {
  const toggle = connectStage(...given);
  for (const control of document.querySelectorAll("[data-stage]"))
    control.addEventListener("click", toggle);
  addEventListener("keydown", (event) => {
    const isTyped = event.target instanceof Element && event.target.closest("form, dialog");
    if (shortcutOf(event) === "p" && !isTyped) toggle();
  });
}

/** @param {string} present as a link holds it */
export function showStage(present) {
  const zoom = Math.max(1, Math.min(innerWidth / STAGE.width, innerHeight / STAGE.height));
  document.body.style.setProperty("--magnify", String(zoom));
  assign(document.body, { "data-present": present ? "" : null });
}
