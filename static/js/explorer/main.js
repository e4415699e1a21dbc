import { connectExport } from "../export/menu.js";
import { connectActions } from "./actions.js";
import { Explorer } from "./explorer.js";
import { connectKeys } from "./keys.js";

const explorer = new Explorer();
connectKeys(explorer, connectActions(explorer));
connectExport(explorer);
explorer.start();
