"""Joins a page's modules into one script, since a single file has nowhere to import them from.

It reads the forms of `import` and `export` that the sources and their bundles use, and no others.
"""

import posixpath
import re
from pathlib import Path

from ..serving.assets import STATIC

_COMMENT = re.compile(r"/\*\*\s.*?\*/|^ *// .*?$", re.DOTALL | re.MULTILINE)
_START = r"(?:^|(?<=[;}]))"
_IMPORT = re.compile(_START + r'(import|export) ?(?:\{([^}]*)\} ?from ?)?"(\.[^"]+)";', re.M)
_LATE_IMPORT = re.compile(r'\bimport\("(\.[^"]+)"\)')
_LISTED = re.compile(_START + r"export ?\{([^}]*)\};", re.M)
_DECLARED = re.compile(
    r"^export (?=(?:async )?(?:function\*?|class|const) (?:([\w$]+)|[{[]([^]}]*)))", re.M
)
# As in a browser, a module runs once, when it is first imported.
_RUNNER = "const $ran = {}, $import = (name) => ($ran[name] ??= $modules[name]());"


def joined(start: str) -> str:
    """The module ``start`` of the static files, with all that it imports."""
    modules: dict[str, str] = {}
    waiting = [start]
    for name in waiting:
        if name not in modules:
            modules[name], imported = _as_function(name, STATIC / name)
            waiting += imported
    table = "".join(f'"{name}": {function},\n' for name, function in modules.items())
    return f'"use strict";\nconst $modules = {{\n{table}}};\n{_RUNNER}\n$import("{start}");\n'


def _as_function(name: str, file: Path) -> tuple[str, list[str]]:
    """A function that runs a module and returns its exports, and the modules that it needs."""
    imported: list[str] = []
    exports: list[str] = []

    def call(address: str) -> str:
        imported.append(posixpath.normpath(posixpath.join(posixpath.dirname(name), address)))
        return f'$import("{imported[-1]}")'

    def take(found: re.Match[str]) -> str:
        verb, pairs, module = found[1], _pairs(found[2] or ""), call(found[3])
        if verb == "export":
            exports.extend(f"{outer}: {module}.{inner}" for inner, outer in pairs)
            return ""
        return f"const {{{','.join(f'{theirs}: {ours}' for theirs, ours in pairs)}}} = {module};"

    def give(names: str) -> str:
        exports.extend(f"{outer}: {inner}" for inner, outer in _pairs(names))
        return ""

    text = file.read_text("utf-8")
    if name.startswith("js/"):
        text = _COMMENT.sub("", text)
    text = _IMPORT.sub(take, text)
    text = _LATE_IMPORT.sub(lambda found: f"Promise.resolve().then(() => {call(found[1])})", text)
    text = _LISTED.sub(lambda found: give(found[1]), text)
    text = _DECLARED.sub(lambda found: give(found[1] or found[2]), text)
    return f"() => {{\n{text}\n;return {{{','.join(exports)}}};\n}}", imported


def _pairs(names: str) -> list[tuple[str, str]]:
    """`a as b, c` gives (a, b) and (c, c)."""
    return [(words[0], words[-1]) for part in names.split(",") if (words := part.split())]
