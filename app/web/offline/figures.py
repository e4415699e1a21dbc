"""A run's side figures for every step and node, in a few sizes, with each mark stored once.

static/js/offline/figures.js reads them.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from json import dumps
from typing import Any

from ...drawing.asking import asked_in
from ...drawing.figure import Figure
from ...drawing.link import ViewLink
from ...drawing.panel import Panel, Sight
from ...formats.writers.subject import Subject
from ...messages import Refusal
from ...pacing import pause
from ...search.paths import ROOT, parent_of
from ..explorer.figure_schemas import PaintedFigure
from .asking import AskedFigure, CarriedAnswers
from .reuse import DrawnOnce

# The side panel on a laptop, on a projector and on a phone. Any other has the nearest one scaled.
_PANELS = [
    Panel(615, 375, is_alone=False),
    Panel(440, 250, is_alone=False, is_magnified=True),
    Panel(390, 400, is_alone=False),
]
_FOR_ALL = Panel(480, 320, is_alone=False)  # the one size of a tree that is past a class's
CLASS_NODES = 64
# Of a step: `hide` and `ask`.
_HIDDEN = ("", ""), ("1", "verdict"), ("1", "bound"), ("", "bound")
# These hold for the view that the file opens with, and for no other.
_OF_THE_OPENING = "vertex", "cubeat", "leavesat", "second", "cube"
# There are steps times nodes ways to select a node during the run. They are drawn where that takes
# no more marks and targets than this: in the first size, and in each other.
_MOST_PARTS = 120_000, 20_000, 20_000
_LEAST_PARTS = 130  # a picture of fewer takes no less time
_MOST_ALIKE = 2  # drawings a moment, of a figure that is the same at many
_PANES = "marks", "across", "down", "fixed"

Moment = tuple[int | None, str, str]  # a step, and what is hidden of it


class PictureStore:
    """Pictures by number, from 1. Their styles, marks and targets are numbered too."""

    def __init__(self) -> None:
        self._styles: dict[Hashable, int] = {}
        self._parts: dict[Hashable, int] = {}
        self._pictures: dict[str, int] = {}
        self.latest_parts = 0  # how many the last picture has

    def add(self, figure: Figure) -> int:
        painted = PaintedFigure.of(figure)
        styles = [_number(self._styles, (*style.items(),)) for style in painted.styles]
        lists: dict[str, Any] = {
            pane: [(styles[mark[0]], *mark[1:]) for mark in getattr(painted, pane)]
            for pane in _PANES
        }
        lists["targets"] = [
            ((*one.points,), one.title, one.node, one.vertex, one.reach) for one in painted.targets
        ]
        lists["listed"] = painted.listed
        self.latest_parts = sum(map(len, lists.values()))
        for name, parts in lists.items():
            # New parts have numbers in a row, so the differences pack best.
            numbers = [0, *(_number(self._parts, part) for part in parts)]
            lists[name] = [later - earlier for earlier, later in pairwise(numbers)]
        own = painted.model_dump(exclude={"styles", "second_moves", *lists})
        own |= {"takes_second": False, "whole": None, "shortcut": None}  # each asks for another
        return _number(self._pictures, dumps([own, lists], ensure_ascii=False)) + 1

    def contents(self) -> dict[str, object]:
        styles = [dict(style) for style in self._styles]  # type: ignore[call-overload]
        return {"styles": styles, "parts": [*self._parts], "pictures": [*self._pictures]}


class FigureSet:
    """One figure in one size: by selected node and moment, its picture's number or else 0."""

    def __init__(self, figures: "CarriedFigures", side: Any, query: Any, panel: Panel) -> None:
        self._figures, self._side, self.query, self.panel = figures, side, query, panel
        self.count = 0  # of the times that it was drawn
        self._sights: dict[int, Sight[Any]] = {}
        self._drawn: dict[str | None, DrawnOnce] = defaultdict(DrawnOnce)  # by the lit node
        self.numbers: dict[str, list[int]] = defaultdict(lambda: [0] * len(figures.moments))

    def put(self, moment: int, node: Any, may_draw: bool = True) -> int:
        """A figure that asks little about the moment is the same at many, and is drawn once."""
        if moment not in self._sights:
            step, hide, ask = self._figures.moments[moment]
            link = ViewLink.of({**self.query, "step": step, "hide": hide, "ask": ask})
            at = Subject(self._figures.run, link)
            panel = asked_in(self.panel, at.progress, link)
            self._sights[moment] = Sight(at.progress, at.top, None, at.link, panel)
        name = "" if node is None else node.path or ROOT
        sight = self._sights[moment]._replace(selected=node)
        drawn = self._drawn[sight.lit and sight.lit.path]
        if not (number := drawn.find(sight)) and may_draw:
            self.count += 1
            number = drawn.draw(self._draw, sight._replace(link=replace(sight.link, node=name)))
        self.numbers[name][moment] = number
        return number

    def _draw(self, sight: Sight[Any]) -> int:
        pause()
        return self._figures.store.add(self._side.draw(sight))


class CarriedFigures:
    def __init__(self, answers: CarriedAnswers, asked: Iterable[AskedFigure]) -> None:
        self._answers, self.run, self.store = answers, answers.run, PictureStore()
        steps = range(1, self.run.playable + 1)
        self.moments: list[Moment] = [(None, "", "")]
        self.moments += [(step, *how) for step in steps for how in _HIDDEN]
        self._sets: list[FigureSet] = []
        self._missing: list[tuple[FigureSet, int, Any]] = []
        for query, stretch in asked:
            with suppress(Refusal):  # this instance has no such figure
                self._add({"lift": answers.link.get("lift", ""), **query}, stretch)

    def draw_the_rest(self) -> bool:
        """Adds the nodes selected at other steps than their own. Says whether it has any."""
        for figures, moment, node in self._missing:
            figures.put(moment, node)
        return bool(self._missing)

    def contents(self) -> dict[str, object]:
        sets = [
            {
                "query": one.query,
                "size": one.panel[:2],
                "isMagnified": one.panel.is_magnified,
                "numbers": {name: [*row] for name, row in one.numbers.items()},
            }
            for one in self._sets
        ]
        return {"moments": self.moments, "sets": sets, **self.store.contents()}

    def _add(self, query: dict[str, str], stretch: float) -> None:
        answers, link = self._answers, self._answers.link
        side: Any = answers.kind.named_figure(self.run, query.get("figure", ""))
        side.prepare()
        opening = {name: link[name] for name in (*_OF_THE_OPENING, "focus") if name in link}
        view = Subject(self.run, ViewLink.of(link))
        step = view.progress.step
        first = self.moments.index((step, *_HIDDEN[view.progress.is_hidden]))
        panels = _PANELS if len(answers.nodes) <= CLASS_NODES else [_FOR_ALL]
        for usual, most_parts in zip(panels, _MOST_PARTS, strict=False):
            panel = usual._replace(height=round(stretch * usual.height), part=query.get("part", ""))
            for focus in answers.with_and_without("focus"):
                self._fill(FigureSet(self, side, query | {"focus": focus}, panel), most_parts)
            self._sets.append(FigureSet(self, side, query | opening, panel))
            self._sets[-1].put(first, view.selected)

    def _fill(self, figures: FigureSet, most_parts: int) -> None:
        """Every moment; and every node at the end, at its own step, and where it is the same."""
        tree, nodes = self.run.tree, self._answers.nodes
        for moment in range(len(self.moments)):
            figures.put(moment, None)
        self._sets.append(figures)
        missing = []
        for node in (one for one in nodes if one.path.startswith(figures.query["focus"])):
            own, made = tree.step_of(node), tree.step_of(tree.find(parent_of(node.path))) or 0
            figures.put(0, node)
            for moment, (step, hide, _ask) in enumerate(self.moments):
                if step and step >= made and not hide:  # a question selects nothing
                    is_had = figures.put(moment, node, step == own)
                    missing += [] if is_had else [(figures, moment, node)]
        # A figure that has the root alike at every step needs few more for any other node.
        if all(node is not tree.root for _figures, _moment, node in missing[2:]):
            for _figures, moment, node in missing:
                figures.put(moment, node, figures.count < _MOST_ALIKE * len(self.moments))
            return
        missing = [entry for entry in missing if not self.moments[entry[1]][2]]
        if len(missing) * max(self.store.latest_parts, _LEAST_PARTS) <= most_parts:
            self._missing += missing


def _number(numbers: dict[Any, int], thing: Hashable) -> int:
    return numbers.setdefault(thing, len(numbers))
