"""The tree as paper has it: each node bears the name by which the table of steps cites it."""

from collections.abc import Iterator
from copy import copy
from typing import Any

from ...drawing.captions import Line
from ...drawing.figure import Box, Colour, Figure, Font, Layer, Look, Text
from ...drawing.framing import bounds_of
from ...drawing.notation import current
from ...drawing.scene import Layout, Phase, Placed, RunProgress, Scene
from ...drawing.tree_figure import TreeFigures
from ...drawing.words import Wording, with_common

_NAME = Font(11, Colour.ACCENT, bold=True)


def name_of(run: Any, node: Any) -> str:
    """Its number, or else its step. A node that a stopped run has not taken has none."""
    if current().is_numbered and (number := run.words.badge(node)):
        return str(number)
    return str(run.tree.step_of(node) or "") if run.playable else ""


class _Figures(TreeFigures[Any]):
    def _caption(self, placed: Placed[Any], twin: Any) -> list[Line]:
        """Whose record cut a leaf is told in its reason, and here would widen every column."""
        return super()._caption(placed, None)

    def _add_node(
        self, figure: Figure, scene: Scene[Any], placed: Placed[Any], phase: Phase
    ) -> None:
        first = len(figure.marks)
        super()._add_node(figure, scene, placed, phase)
        name = name_of(scene.progress.run, placed.node)
        if phase is Phase.TAKEN and 0 < len(name) < 6:
            shape = next(mark for layer, mark in figure.marks[first:] if layer is Layer.SHAPES)
            left, top, *_rest = bounds_of(shape)
            half = max(8, _NAME.width(name) / 2 + 2)
            x, y = left + 8 - half, top - 1
            badge = Box(x, y, half, 8, 8, Look(Colour.ACCENT_WASH))
            figure.add(Layer.LABELS, badge, Text(x, y, name, _NAME))


def worked_tree(run: Any, layout: Layout[Any]) -> Figure:
    """The part that has the root has the legend too."""
    scene = Scene(layout, RunProgress(run, None))
    words = copy(run.words)
    # Within a leaf's mark a long number would shrink, so every number stands beside its node.
    words.facts = lambda node, facts=words.facts: {
        name: text for name, text in facts(node).items() if name not in ("badge", "holder")
    }
    words.level_label = words.level  # which is shorter than a question
    if run.tree.is_binary:  # where two labels share a column
        words.arc = lambda node, arc=words.arc: arc(node).replace(" → ", "→")
    return _Figures(layout, run.own_tree(), words).of(scene, notes=not layout.top.depth)


class _BlankScene(Scene[Any]):
    def shown(self) -> Iterator[tuple[Placed[Any], Phase]]:
        return ((placed, Phase.WAITING) for placed in self.layout.nodes.values())

    def is_starred(self, node: Any) -> bool:
        return False


def blank_tree(run: Any, layout: Layout[Any]) -> Figure:
    """With nothing in a node but its name."""
    words = copy(run.words)
    words.facts = lambda node: {"name": name_of(run, node)}
    words.kinds = dict.fromkeys(with_common(words.kinds), Wording("", ("{name}",)))
    scene = _BlankScene(layout, RunProgress(run, None))
    return _Figures(layout, run.own_tree(), words).of(scene, notes=False)
