/** Opens a solver's log, or two side by side. The link holds their names, which the server lacks. */

import { linkTo } from "./links.js";
import { upload } from "./upload.js";

/** @param {Blob[]} files one or two @param {AbortSignal} signal */
export async function openLogs(files, signal) {
  const logs = [];
  for (const file of files) {
    const id = await upload(file);
    if (!id || signal.aborted) return;
    logs.push({ file: id, name: file instanceof File ? file.name : "" });
  }
  if (logs.length === 1 && document.querySelector("[data-wants-log]")) {
    const link = new URLSearchParams(location.search);
    logs.push({ file: link.get("file") ?? "", name: link.get("name") ?? "" });
  }
  const [first, second] = logs;
  if (!second) return location.assign(linkTo("./", first));
  location.assign(linkTo("compare", { ...second, vs_file: first.file, vs_name: first.name }));
}
