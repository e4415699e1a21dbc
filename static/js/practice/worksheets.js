/** The worksheets come whole from the server; this only works their buttons. */

import { find } from "../core/dom.js";
import { setUpChrome } from "../panels/chrome.js";

const form = find("#batch", document, HTMLFormElement);
const show = find("#show", document, HTMLButtonElement);
const printer = find("#print", document, HTMLButtonElement);

setUpChrome(() => location.href);
printer.onclick = () => print();
// What would be printed is no longer what the fields say.
form.oninput = () => {
  printer.disabled = true;
  show.classList.add("primary");
};
document.body.dataset.loading = "false";
