"""Where the templates and the static files are, and which scripts a page loads."""

import json
import os
import re
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple

_PACKAGE = Path(__file__).resolve().parents[2]
# Inside the package once installed, and beside it in a checkout.
_HOME = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
TEMPLATES = _HOME / "templates"
STATIC = _HOME / "static"
BUNDLES = "bundles/"  # written by bundle.js

_MESSAGE = re.compile(r"""\b(?:_|ngettext)\(\s*(["'`])((?:\\.|[^\\])*?)\1""")

# Files, each with the time of its last change. As a cache's key, it lets an edit show on reload.
Versions = tuple[tuple[str, int], ...]


class Bundle(NamedTuple):
    start: str
    chunks: list[str]  # what it imports at once
    messages: frozenset[str] | None  # what it may say, if that is known


def versions_of(names: Iterable[str]) -> Versions:
    paths = (f"{STATIC}/{name}" for name in names)
    return tuple((path, os.stat(path).st_mtime_ns) for path in paths)


def bundle_of(script: str) -> Bundle:
    """A page's bundle; or the script as written, if a source has changed since it was bundled."""
    # An index that is missing, or that a merge has left in conflict, counts as stale.
    with suppress(OSError, KeyError, ValueError):
        entry = _index(versions_of([f"{BUNDLES}index.json"]))[script]
        digest, messages = _contents(versions_of(entry["files"]))
        if digest == entry["digest"]:
            return Bundle(entry["start"], entry["chunks"], messages)
    return Bundle(script, [], None)


@lru_cache(1)
def _index(versions: Versions) -> Any:
    return json.loads(_text(versions))


@lru_cache(32)
def _contents(versions: Versions) -> tuple[str, frozenset[str]]:
    text = _text(versions)
    messages = (re.sub(r"\\(.)", r"\1", found[2]) for found in _MESSAGE.finditer(text))
    return sha256(text.encode()).hexdigest(), frozenset(messages)


def _text(versions: Versions) -> str:
    return "".join(Path(path).read_text("utf-8") for path, _changed in versions)
