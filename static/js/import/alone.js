/** A page that does nothing but take a file. */

import { setUpChrome } from "../panels/chrome.js";
import { setUpIntake } from "./intake.js";

setUpChrome(() => location.href);
setUpIntake();
