/** The check finds each kind of feature that a supported browser lacks, and nothing else. */

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

/** Lines of source, each with the end of the name that it is refused for, or with none. */
const SAMPLES = {
  css: [
    ["a { color: light-dark(red, blue) }", "light-dark"],
    ["a { --shadow: 0 0 light-dark(red, blue) }", "light-dark"],
    ["a { fill: color-mix(in srgb, red, blue) }", "color-mix"],
    ["a { color: rgb(from red r g b) }", "relative_syntax"],
    ["a:popover-open { color: red }", "popover-open"],
    ["a { & b { color: red } }", "nesting"],
    ["a { .b { color: red } }", "nesting"],
    ["a { b:hover { color: red } }", "nesting"],
    ["a { text-wrap: balance }", "text-wrap"],
    ["a { grid-template-rows: subgrid }", "subgrid"],
    ["a { height: 1lh }", "lh"],
    ["@media (width > 9px) { a { color: red } }", "range_syntax"],
    ["@starting-style { a { color: red } }", "starting-style"],
    ["a { user-select: none }", "user-select"],
    ["a { -webkit-user-select: none; user-select: none }"],
    ["@container (max-width: 9px) { a:has(b) { height: min(9dvh, 9px) } }"],
  ],
  html: [
    ["<div popover>", "popover"],
    ['<button title="{{ _("a > b") }}" {% if a %}popovertarget="a"{% endif %}>', "popovertarget"],
    ['<script type="importmap"></script>', "importmap"],
    ["<search>", "search"],
    ["<dialog inert>{# <div popover> #}"],
  ],
  js: [
    ['URL.canParse("a");', "canParse_static"],
    ['window.URL.canParse("a");', "canParse_static"],
    ['document.querySelector("div")?.showPopover();', "showPopover"],
    ['document.body.addEventListener("beforetoggle", () => {});', "beforetoggle_event"],
    ['document.querySelector("dialog, :popover-open");', "popover-open"],
    ['html("div", { popover: "" });', "popover"],
    ["document.body.checkVisibility();", "checkVisibility"],
    ["document.body.focus({ focusVisible: true });", "options_focusVisible_parameter"],
    ["const { size } = new URLSearchParams();", "size"],
    ["requestIdleCallback(() => {});", "requestIdleCallback"],
    ['new CompressionStream("gzip");', "CompressionStream"],
    ["Object.groupBy([], String);", "groupBy"],
    ["new Set().union(new Set());", "union"],
    ["new Map().keys().map(String);", "map"],
    ['"a".isWellFormed();', "isWellFormed"],
    ["/(?<!a)b/;", "lookbehind_assertion"],
    ['new RegExp("(?<=a)b");', "lookbehind_assertion"],
    ["/a/v;", "unicodeSets"],
    ["class A { static {} }", "initialization_blocks"],
    ['import a from "./a.json" with { type: "json" };', "import_attributes"],
    ["{ using b = null; }", "using"],
    ["[1].toSorted().at(-1); new Map().size; /(?<name>a)(?=b)/;"],
    ["({ union() {} }).union(); { const scheduler = 1; scheduler; }"],
  ],
};

for (const [type, samples] of Object.entries(SAMPLES)) {
  test(`what is lacking in ${type} fails the check`, () => {
    const folder = mkdtempSync(join(tmpdir(), "compat-"));
    writeFileSync(join(folder, `sample.${type}`), samples.map(([line]) => line).join("\n"));
    const check = fileURLToPath(new URL("check.js", import.meta.url));
    const run = spawnSync(process.execPath, [check, folder], { encoding: "utf8" });
    rmSync(folder, { recursive: true });
    assert.equal(run.stderr, "");
    assert.equal(run.status, 1);
    const wrong = samples.filter(([, name], index) => {
      const said = run.stdout.split("\n").filter((line) => line.includes(`:${index + 1}: `));
      return name ? !said.some((line) => line.includes(`.${name} is not in`)) : said.length;
    });
    assert.deepEqual(wrong, []);
  });
}
