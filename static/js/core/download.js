/** Hands the user a file made on the page. */

import { html, svg } from "./dom.js";

const LOOKS = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linejoin",
  "opacity",
  "font-family",
  "font-size",
  "font-weight",
  "text-anchor",
  "dominant-baseline",
];

/** @param {Blob} content @param {string} name */
export function download(content, name) {
  const href = URL.createObjectURL(content);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A figure with its styles written in, in the light theme, for print and slides. @param {SVGSVGElement} figure */
export function standalone(figure) {
  const copy = /** @type {SVGSVGElement} */ (figure.cloneNode(true));
  const originals = figure.querySelectorAll("*");
  figure.dataset.theme = "light";
  for (const [index, element] of [...copy.querySelectorAll("*")].entries()) {
    const style = getComputedStyle(originals[index]);
    for (const look of LOOKS) element.setAttribute(look, style.getPropertyValue(look));
  }
  delete figure.dataset.theme;
  for (const passing of copy.querySelectorAll(".passing")) passing.remove();
  const { clientWidth: width, clientHeight: height } = figure;
  const paper = svg("rect", { width, height, fill: "#fff" });
  const file = svg(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}` },
    paper,
    ...copy.children,
  );
  return new Blob([new XMLSerializer().serializeToString(file)], { type: "image/svg+xml" });
}
