"""The side figure of a plain problem that works its bound out on a square table."""

from collections.abc import Callable
from typing import Any

from ..drawing.figure import Figure
from ..drawing.panel import Sight, add_moves
from ..drawing.table_figure import table_figure
from ..drawing.table_working import TableWorking
from ..problems.plain import PlainNode
from .side import MarksFigure


class TableView(MarksFigure[PlainNode]):
    name = "working"
    is_working = hides_working = True

    def __init__(self, worked: Callable[[Any], TableWorking]) -> None:
        """``worked`` gives the whole working of a state. What a step hides is left out here."""
        self._worked = worked

    def draw(self, sight: Sight[PlainNode]) -> Figure:
        node, progress = sight.lit or sight.top, sight.progress
        working, is_judged = self._worked(node.state), progress.has_taken(node)
        if (
            sight.panel.is_bare
            or sight.panel.exercise == "unworked"
            or (node.bound is None and not is_judged)
        ):
            working = working.unworked()
        elif node.is_leaf or not is_judged:
            working = working.unsplit()
        figure = table_figure(working, sight.panel, sight.link.cubeat)
        figure.about, figure.following = sight.name_of(node), node.path
        add_moves(figure, sight, node)
        return figure
