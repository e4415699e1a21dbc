"""`format=exercise`: the link at which a student builds a run's tree."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from ...drawing.notation import current
from ...kinds.kind import AnyKind
from .any_tree import check_buildable


def exercise_link(kind: AnyKind, run: Any, page: Mapping[str, str]) -> bytes:
    """It goes after a server's address, which a command does not know."""
    check_buildable(kind, run)
    # What was typed or stored has the names and units too.
    given = {name: page[name] for name in ("file", *(f.name for f in kind.fields)) if name in page}
    usual = kind.settings().query()
    rules = {name: text for name, text in run.query().items() if text != usual.get(name)}
    link = {"kind": "solve", **(given or kind.link(run)), **rules, **current().query()}
    return f"/practice?{urlencode(link, safe=',')}\n".encode()
