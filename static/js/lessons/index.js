/** The list of lessons. */

import { setUpChrome } from "../panels/chrome.js";
import { showStandings } from "./progress.js";

setUpChrome(() => location.href);
showStandings();
// Back may restore this page as it was before a lesson.
addEventListener("pageshow", showStandings);
