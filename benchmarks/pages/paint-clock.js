/**
 * Logs when the first frame that holds `selector` reached the screen. An animation frame callback
 * would miss the rasterising, which SVG leaves to other threads; Element Timing includes it. That
 * times only text and images, so a letter is added in the same frame.
 * @param {string} selector
 */
// biome-ignore lint/correctness/noUnusedVariables: browser.py appends the call
function tellWhenPainted(selector) {
  new PerformanceObserver((entries) => {
    console.log(`painted ${entries.getEntries()[0].startTime}`);
  }).observe({ type: "element" });

  const watcher = new MutationObserver(() => {
    if (!document.querySelector(selector)) return;
    watcher.disconnect();
    performance.mark("drawn");
    const letter = document.createElement("div");
    letter.textContent = "x";
    letter.setAttribute("elementtiming", "painted");
    Object.assign(letter.style, { position: "fixed", top: "0", left: "0" });
    document.body.append(letter);
  });
  watcher.observe(document, { subtree: true, attributeFilter: ["data-nodes"] });
}
