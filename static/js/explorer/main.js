import { find } from "../core/dom.js";
import { setUpChrome } from "../panels/chrome.js";
import { setUpExamples } from "../panels/examples-menu.js";
import { connectActions } from "./actions.js";
import { Explorer } from "./explorer.js";
import { connectKeys } from "./keys.js";
import { problemOf } from "./view-state.js";

const explorer = new Explorer();
setUpChrome(() => explorer.state.link());
setUpExamples(find("#examples"), (search) => explorer.pose(problemOf(explorer.state.read(search))));
connectKeys(explorer, connectActions(explorer));
explorer.start();
