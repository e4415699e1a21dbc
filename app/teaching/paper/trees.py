"""The tree as paper has it: each node bears the name by which the table of steps cites it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from copy import copy
from enum import IntEnum
from typing import Any

from ...drawing.captions import Line
from ...drawing.figure import Box, Colour, Figure, Font, Layer, Look, Point, Text
from ...drawing.framing import bounds_of
from ...drawing.notation import Notation, current, written_in
from ...drawing.notes import MARGIN, NARROWEST
from ...drawing.scene import Layout, Phase, Placed, RunProgress, Scene
from ...drawing.tree_figure import ARC_LINE, TreeFigures
from ...drawing.wordings import SIZES, Wording, with_common
from ...drawing.words import Words
from ...search.paths import parent_of
from .pictures import USUAL_WIDTH

_NAME = Font(11, Colour.ACCENT, bold=True)
_GLYPH = 21  # how far the mark of a leaf or a fold reaches from its middle
_BADGE = 9  # how far a name or a star stands out from a mark
_GAP = 10
_MOST_STRETCH = 1.5
_LONGEST_ARC = 10  # characters, of a label that stays on one line

# How far a subtree reaches left and right, by band: a level's marks, and then the room below them.
_Outline = dict[int, tuple[float, float]]


class Form(IntEnum):
    """Ever more compact. The table of steps makes up for what they leave out."""

    FULL = 0
    SHORT = 1  # with short labels on the arcs, and no decimal beside a fraction
    BARE = 2  # and with nothing beside a node's bound


def name_of(run: Any, node: Any) -> str:
    """Its number, or else its step. A node that a stopped run has not taken has none."""
    if current().is_numbered and (number := run.words.badge(node)):
        return str(number)
    return str(run.tree.step_of(node) or "") if run.playable else ""


class _Figures(TreeFigures[Any]):
    """Each node takes the room of its own labels, since equal columns would waste the page."""

    def __init__(self, scene: Scene[Any], words: Words[Any], form: Form) -> None:
        run, shown = scene.progress.run, [*scene.shown()]
        self._form = form
        self._shown = {placed.node.path: placed.kind(phase) for placed, phase in shown}
        names = {p.node.path: name_of(run, p.node) for p, phase in shown if phase is Phase.TAKEN}
        self._names = {path: name for path, name in names.items() if 0 < len(name) < 6}
        super().__init__(scene.layout, run.own_tree(), words)

    def _arrange(self, has_cards: bool) -> None:
        top, *others = nodes = self._layout.nodes.values()
        lines = max(map(len, map(self._arc_lines, others)), default=1)
        rise = max(self._mark(placed)[1] for placed in nodes) + _BADGE
        # A label stands above the name of its node. A fan's stands lower than a straight arc's.
        self._row = (rise + ARC_LINE * lines / 2 + 3) * (2 if self._tree.is_binary else 2.3)
        offsets, outline = self._packed(self._row - rise)
        left, right = min(a for a, _b in outline.values()), max(b for _a, b in outline.values())
        sides = self._gutter + _GAP + MARGIN
        stretch = max(1, min(_MOST_STRETCH, (USUAL_WIDTH - sides) / (right - left)))
        # Only a legend needs more, and narrow figures can stand abreast.
        self._width = max(sides + stretch * (right - left), 0 if top.node.depth else NARROWEST)
        self._column = self._row  # for the detours of arrows
        middle = (self._gutter + _GAP + self._width - MARGIN) / 2
        self._xs = {top.node.path: middle - stretch * (left + right) / 2}
        for path in (placed.node.path for placed in others):
            self._xs[path] = self._xs[parent_of(path)] + stretch * offsets[path]

    def _packed(self, clear: float) -> tuple[dict[str, float], _Outline]:
        """How far each node is to the right of its parent, and the outline of them all."""
        along = 0.5 if self._tree.is_binary else 1  # where on its way across an arc has its label
        offsets: dict[str, float] = {}
        below = defaultdict[str, list[tuple[Placed[Any], _Outline]]](list)
        for path, placed in reversed(self._layout.nodes.items()):
            outline: _Outline = {}
            arcs: list[tuple[str, float, float]] = []  # each one's child, x and half its label
            for child, its in reversed(below[path]):
                half = self._arc_width(child) / 2 + _GAP / 2
                least = [outline[band][1] + _GAP - its[band][0] for band in its.keys() & outline]
                least += [x + (other + half) / along for _path, x, other in arcs[-1:]]
                arcs.append((child.node.path, x := max(least, default=0), half))
                for band, (left, right) in its.items():
                    outline[band] = outline.get(band, (x + left,))[0], x + right
            middle = arcs[-1][1] / 2 if arcs else 0
            outline = {band: (a - middle, b - middle) for band, (a, b) in outline.items()}
            outline |= self._outline(placed, clear)
            if arcs:
                offsets |= {child: x - middle for child, x, _half in arcs}
                left, right = (max(middle, along * middle + arcs[end][2]) for end in (0, -1))
                outline[2 * placed.node.depth + 1] = -left, right
            if path != self._layout.top.path:
                below[parent_of(path)].append((placed, outline))
        return offsets, outline

    def _outline(self, placed: Placed[Any], clear: float) -> _Outline:
        """Of one node. A caption that ends lower than ``clear`` reaches the next level's marks."""
        path, band, half = placed.node.path, 2 * placed.node.depth, self._mark(placed)[0]
        name = 2 * _half_badge(self._names[path]) - 8 if path in self._names else 0
        outline = {band: (-half - name, half + _BADGE)}
        if lines := self._captions[path]:
            half = max(font.width(text) for text, font in lines) / 2
            bands = band + 1, band + 1 + (self._foot(placed) > clear)
            outline |= dict.fromkeys(bands, (-half, half))
        return outline

    def _mark(self, placed: Placed[Any]) -> Point:
        """Half its width and half its height."""
        if (kind := self._shown[placed.node.path]) in ("branch", "waiting"):
            return self._pill(self._inside(placed, kind))[:2]
        return _GLYPH, _GLYPH

    def _place(self, path: str) -> Point:
        return self._xs[path], self._y(self._layout.nodes[path].node.depth)

    def _arc_lines(self, placed: Placed[Any]) -> list[str]:
        label = self._words.arc(placed.node)
        if self._form is Form.FULL:
            return [label]
        if name := self._words.level(placed.node.depth - 1)[1]:  # which the margin has
            label = label.removesuffix(f" {name}").rstrip(":")
        breaks = [found.end() for found in re.finditer("→ ?| (?!→)", label)]
        if len(label) <= _LONGEST_ARC or not breaks:
            return [label]
        at = min(breaks, key=lambda at: abs(2 * at - len(label)))
        return [label[:at].rstrip(), label[at:]]

    def _caption(self, placed: Placed[Any], twin: Any) -> list[Line]:
        """Whose record cut a leaf is told in its reason, and here would widen every column."""
        return super()._caption(placed, None)

    def _add_node(
        self, figure: Figure, scene: Scene[Any], placed: Placed[Any], phase: Phase
    ) -> None:
        first = len(figure.marks)
        super()._add_node(figure, scene, placed, phase)
        if name := self._names.get(placed.node.path):
            shape = next(mark for layer, mark in figure.marks[first:] if layer is Layer.SHAPES)
            left, top, *_rest = bounds_of(shape)
            half = _half_badge(name)
            x, y = left + 8 - half, top - 1
            badge = Box(x, y, half, 8, 8, Look(Colour.ACCENT_WASH))
            figure.add(Layer.LABELS, badge, Text(x, y, name, _NAME))


def _half_badge(name: str) -> float:
    return max(8, _NAME.width(name) / 2 + 2)


def worked_tree(run: Any, form: Form, layout: Layout[Any]) -> Figure:
    """The part that has the root has the legend too."""
    scene = Scene(layout, RunProgress(run, None))
    scene.words = words = copy(run.words)  # so that the legend follows the form
    # Within a leaf's mark a long number would shrink, so every number stands beside its node.
    dropped = {"badge", "holder", *(SIZES if form >= Form.SHORT else ())}
    if form is Form.BARE and any(words.kinds["branch"].card):
        dropped |= {"first", "second"}  # the lines that the link's own notation asks for
        with written_in(Notation(node_lines="bound")):
            words.kinds = words.kinds  # which words them anew
    words.facts = lambda node, facts=words.facts: {
        name: text for name, text in facts(node).items() if name not in dropped
    }
    words.level_label = words.level  # which is shorter than a question
    if run.tree.is_binary:  # where two labels share a column
        words.arc = lambda node, arc=words.arc: arc(node).replace(" → ", "→")
    return _Figures(scene, words, form).of(scene, notes=not layout.top.depth)


class _BlankScene(Scene[Any]):
    def shown(self) -> Iterator[tuple[Placed[Any], Phase]]:
        return ((placed, Phase.WAITING) for placed in self.layout.nodes.values())

    def is_starred(self, node: Any) -> bool:
        return False


def blank_tree(run: Any, form: Form, layout: Layout[Any]) -> Figure:
    """With nothing in a node but its name."""
    words = copy(run.words)
    words.facts = lambda node: {"name": name_of(run, node)}
    words.kinds = dict.fromkeys(with_common(words.kinds), Wording("", ("{name}",)))
    scene = _BlankScene(layout, RunProgress(run, None))
    return _Figures(scene, words, form).of(scene, notes=False)
