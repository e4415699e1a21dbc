"""What a node says: in its mark, under it, in the legend and aloud.

A problem words each kind of node once, as templates over the node's facts. The browser, the
exported figures and the terminal all fill in those same templates.
"""

from math import inf
from typing import NamedTuple

from ..messages import _


class Line(NamedTuple):
    """One line of a caption. A screen shows the first wording that it has room for."""

    role: str  # which decides its font
    wordings: tuple[str, ...]
    widest: float = inf  # pixels; past them, a file takes the second wording or drops the line


class Wording(NamedTuple):
    legend: str
    inside: tuple[str, ...]
    spoken: str = ""
    caption: tuple[Line, ...] = ()


class Fields(dict[str, str]):
    """Passed to ``_``, it leaves the named fields in the translation, to be filled in later."""

    def __init__(self, names: str) -> None:
        super().__init__({name: f"{{{name}}}" for name in names.split()})


def common_wordings() -> dict[str, Wording]:
    """The kinds of node that every tree has. ``nodes`` is a count with its noun."""
    fold = (
        Line("size", ("{nodes}", "{brief_nodes}", "{brief_count}")),
        Line("of-C0", ("{C0} C0",)),
        Line("of-C1", ("{C1} C1",)),
        Line("sum", (_("best {value}", value="{best}"), "{best}")),
    )
    waits = _("Subproblem {path}: waiting on the list", **Fields("path"))
    return {
        "fold": Wording(_("folded"), ("+",), caption=fold),
        "waiting": Wording(_("on the list"), ("?",), waits),
    }
