"""Where the templates and the static files are, and which scripts a page needs."""

import re
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[2]
# Inside the package once installed, and beside it in a checkout.
_HOME = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
TEMPLATES = _HOME / "templates"
STATIC = _HOME / "static"

_IMPORT = re.compile(r'^(?:import [^;]*?|import )"(\.[^"]+)";', re.MULTILINE)


@cache
def modules_of(entry: str) -> list[str]:
    """A script and all it imports, so that a page can ask for them at once and not in turn."""
    found = [STATIC / entry]
    for module in found:
        for name in _IMPORT.findall(module.read_text("utf-8")):
            if (imported := (module.parent / name).resolve()) not in found:
                found.append(imported)
    return [module.relative_to(STATIC).as_posix() for module in found]
