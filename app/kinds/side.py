"""A side figure that is described once, as marks, for the page and for every file."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Generic

import networkx as nx

from ..drawing.asking import asked_in
from ..drawing.figure import Figure
from ..drawing.notes import Entry, add_notes, standing
from ..drawing.panel import Panel, Sight
from ..formats.writers.figures import MOST_OVERLAYS
from ..formats.writers.subject import Subject
from ..messages import Refusal, _
from ..search.problem import N


class MarksFigure(ABC, Generic[N]):
    """A side figure. A kind gives its ``name`` and ``draw``, and needs no script or style."""

    name: str  # in the name of its file
    is_working = False  # whether a handout draws it for every split, and not for the root alone
    hides_working = False  # whether it can be drawn for a node that is still to be worked out
    is_quick = True  # whether ``prepare`` takes a moment at most, and so need not wait its turn
    memory = 0  # the most bytes that it takes meanwhile, if that is more than a few runs' worth

    @abstractmethod
    def draw(self, sight: Sight[N]) -> Figure:
        """The figure at one moment of the run, as large as the sight's panel."""

    def prepare(self) -> int:
        """Work out what is the same at every step, and say how many bytes that takes."""
        return 0

    def notes(self, figure: Figure) -> list[list[Entry]]:
        """The lines under it in a file, which has neither a heading nor tooltips."""
        return [[Entry(figure.about)]]

    def overlaid(self, subject: Subject[N]) -> tuple[N, list[N]]:
        """The top that Beamer's overlays share, and the nodes whose steps get one each. With no
        nodes, they are those that the tree shows."""
        nodes = [subject.top]
        for node in nodes:
            if len(nodes) > MOST_OVERLAYS:
                return subject.top, []
            nodes += () if node.is_leaf else subject.tree.children(node)
        return subject.top, nodes

    def shown(self, subject: Subject[N], panel: Panel) -> Figure:
        progress, link = subject.progress, subject.link
        panel = asked_in(panel, progress, link)
        return self.draw(Sight(progress, subject.top, subject.selected, link, panel))

    def on_slide(self, sight: Sight[N]) -> Figure:
        """As a slide shows it. One that is larger than the panel is scaled down there."""
        return self.draw(sight)

    def in_file(self, subject: Subject[N]) -> Figure:
        figure = self.shown(subject, Panel())
        add_notes(figure, self.notes(figure), standing(subject.progress, subject.top.path))
        return figure

    def graph(self, subject: Subject[N]) -> nx.DiGraph[str]:
        raise Refusal(_("This figure is not a graph. Export it as SVG or TikZ."), "format")
