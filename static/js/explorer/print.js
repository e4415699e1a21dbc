/**
 * Printing an explorer's page gives the handout of what is on screen. It imports nothing, since
 * each module that it shared would become one more file of the first visit.
 */

/**
 * @typedef {object} HandoutSource
 * @property {{text: string, style: string}} [inside] the handout that an exported file carries
 * @property {() => string} address of the handout of the last good picture
 * @property {string} failure what is printed where none can be had
 */

/** @param {HandoutSource} source */
export function connectPrinting({ inside, address, failure }) {
  const style = inside
    ? Object.assign(document.createElement("style"), { textContent: inside.style })
    : Object.assign(document.createElement("link"), {
        rel: "stylesheet",
        href: "static/css/themes,base,paper.css",
      });
  style.media = "print";
  document.head.append(style);
  const clear = () => document.querySelector("body > .paper")?.remove();
  addEventListener("afterprint", clear);
  addEventListener("beforeprint", () => {
    clear();
    // The page's own styles would reach into the handout's figures.
    for (const sheet of document.styleSheets) {
      if (sheet.ownerNode !== style) sheet.media.mediaText = "screen";
    }
    const article = /<article.*<\/article>/s.exec(inside?.text ?? fetched(address));
    const excuse = { className: "paper", textContent: failure };
    if (article) document.body.insertAdjacentHTML("beforeend", article[0]);
    else document.body.append(Object.assign(document.createElement("p"), excuse));
  });
}

/** The browser prints as soon as its event is over, so this cannot wait. @param {() => string} address */
function fetched(address) {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", address(), false);
    request.send();
    return request.status === 200 ? request.responseText : "";
  } catch {
    return "";
  }
}
