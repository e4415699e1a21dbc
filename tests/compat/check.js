/** Lists what the styles, scripts and templates in some folders use and a supported browser lacks. */

import { readdirSync, readFileSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { usedInMarkup } from "./markup.js";
import { usedInScripts } from "./scripts.js";
import { usedInStyles } from "./styles.js";
import { lacking } from "./support.js";

const paths = process.argv
  .slice(2)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => !path.startsWith(join("static", "bundles")));
const scripts = paths.filter((path) => extname(path) === ".js");
const inScripts = usedInScripts(scripts.map((path) => resolve(path)));
const READERS = {
  ".css": (path) => usedInStyles(readFileSync(path, "utf8")),
  ".html": (path) => usedInMarkup(readFileSync(path, "utf8")),
  ".js": (path) => inScripts[scripts.indexOf(path)],
};

const files = paths.filter((path) => extname(path) in READERS);
const faults = new Set();
for (const path of files) {
  for (const { feature, line, prefixes } of READERS[extname(path)](path)) {
    const browsers = lacking(feature, prefixes).join(", ");
    if (browsers) faults.add(`${path}:${line}: ${feature} is not in ${browsers}`);
  }
}
console.log([...faults, `Checked ${files.length} files against browser-compat data.`].join("\n"));
process.exitCode = faults.size ? 1 : 0;
