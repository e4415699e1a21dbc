import { connectExport } from "../export/menu.js";
import { connectActions } from "./actions.js";
import { Explorer } from "./explorer.js";
import { connectKeys } from "./keys.js";
import { setUpSharing } from "./share.js";

const explorer = new Explorer();
connectKeys(explorer, connectActions(explorer));
connectExport(explorer);
setUpSharing(explorer.state);
explorer.start();
