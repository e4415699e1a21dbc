"""Figures that fit a printed page with no text under 7 pt. A tree is split to get there."""

import re
from collections.abc import Callable, Iterable, Iterator
from copy import copy
from math import ceil, inf
from typing import Any, NamedTuple

from ...drawing.figure import Figure, Text
from ...drawing.folding import Folding
from ...drawing.scene import Layout
from ...drawing.tree import TreeDrawing
from ...formats.writers.svg import svg
from ...search.tree import Browsable

# In points: what both A4 and Letter have within their margins, and under a heading.
_WIDTH, _HEIGHT = 519, 670
_LEAST_TEXT = 7.05
_USUAL = 0.66  # points to a pixel
USUAL_WIDTH = _WIDTH / _USUAL - 1  # the pixels across a page
_LARGEST_SHARE = 0.75  # of a tree that is split off, so that its top is not left bare

Painter = Callable[[Layout[Any]], Figure]


class PrintedFigure(NamedTuple):
    figure: Figure
    caption: str = ""

    @property
    def scale(self) -> float:
        """Points to a pixel."""
        room = min(_WIDTH / self.figure.width, _HEIGHT / self.figure.height)
        return max(min(room, _USUAL), _least_scale(self.figure))

    def svg(self) -> str:
        """At its size on paper."""
        width, height = (self.scale * ceil(n) for n in (self.figure.width, self.figure.height))
        size = f'width="{width:.1f}pt" height="{height:.1f}pt"'
        return re.sub(r'width="\d+" height="\d+"', size, svg(self.figure), count=1)


def _least_scale(figure: Figure) -> float:
    sizes = (mark.font.size for _, mark in figure.one_by_one() if isinstance(mark, Text))
    return _LEAST_TEXT / min(sizes, default=12)


def fits(figure: Figure) -> bool:
    scale = _least_scale(figure)
    return figure.width * scale <= _WIDTH and figure.height * scale <= _HEIGHT


def fewest_parts(tree: Browsable[Any], painters: Iterable[Painter]) -> list[tuple[Any, Figure]]:
    """By the first of the painters that need the fewest figures, all of which fit if any can."""
    tried = []
    for paint in painters:
        parts = _tree_parts(tree, paint)
        tried.append(((sum(not fits(figure) for _top, figure in parts), len(parts)), parts))
        if tried[-1][0] == (0, 1):
            break
    return min(tried, key=lambda one: one[0])[1]


def _tree_parts(tree: Browsable[Any], paint: Painter) -> list[tuple[Any, Figure]]:
    """Figures that together show every node, each with its top. A fold is the top of another."""
    parts: dict[str, list[tuple[Any, Figure]]] = {}
    while "" not in parts:
        top, most = tree.root, inf
        while True:  # down the heaviest way, to the first subtree that fits
            folding = Folding(top.path, folded=(*parts,), everything=True)
            layout = Layout(TreeDrawing(tree, folding))
            figure, children = paint(layout), () if top.is_leaf else tree.children(top)
            inner = [one for one in children if not one.is_leaf and one.path not in parts]
            if not inner or (fits(figure) and len(layout.nodes) <= most):
                break
            most = _LARGEST_SHARE * len(layout.nodes) if top is tree.root else most
            top = max(inner, key=lambda one: sum(p.startswith(one.path) for p in layout.nodes))
        strips = [figure] if fits(figure) else _strips(layout, paint)
        parts[top.path] = [(top, strip) for strip in strips]
    return [part for some in parts.values() for part in some]


def _strips(layout: Layout[Any], paint: Painter) -> list[Figure]:
    """A node with more children than fit across, shown again with each few of them."""
    top, *children = layout.nodes

    def cut(size: int) -> Iterator[Figure]:
        for start in range(0, len(children), size):
            strip, kept = copy(layout), (top, *children[start : start + size])
            strip.nodes = {path: layout.nodes[path] for path in kept}
            yield paint(strip)

    if len(children) <= 2:  # two branches are read against each other
        return [paint(layout)]
    sizes = dict.fromkeys(ceil(len(children) / count) for count in range(2, len(children) + 1))
    return [*cut(next((size for size in sizes if all(map(fits, cut(size)))), 1))]


def tree_top(tree: Browsable[Any], paint: Painter) -> Figure | None:
    """As much of the top of a large tree as fits, with the rest folded."""
    foldings = (Folding(columns=n, rows=n + 1, whole_leaves=1) for n in range(7, 1, -1))
    layouts = (Layout(TreeDrawing(tree, folding)) for folding in foldings)
    return next(filter(fits, (paint(one) for one in layouts if len(one.nodes) < 100)), None)
