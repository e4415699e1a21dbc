/** The "Open file" button, and a drop on the page. */

import { find } from "../core/dom.js";

/** @param {(files: File[]) => void} open */
export function watchForFiles(open) {
  const picker = find("#import-files", document, HTMLInputElement);
  find("#open-file").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    if (picker.files?.length) open([...picker.files]);
    picker.value = ""; // so that the same file can be opened again
  });

  const sign = find("#drop-here");
  let depth = 0; // entering a child is announced before leaving its parent
  for (const type of /** @type {const} */ (["dragenter", "dragover", "dragleave", "drop"])) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      depth = Math.max(0, depth + { dragenter: 1, dragover: 0, dragleave: -1, drop: -depth }[type]);
      sign.hidden = depth === 0;
      if (type === "drop" && event.dataTransfer.files.length) open([...event.dataTransfer.files]);
    });
  }
}
