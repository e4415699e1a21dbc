"""Which part of a tree each slide shows.

A tree that fits is laid out once. Any other is cut into stretches of steps, each as long as it can
be, and within a stretch no node moves. What the stretch does not touch is folded as far as need be.
"""

from collections.abc import Collection, Iterator, Sequence
from typing import Generic

from ...pacing import pause
from ...search.paths import parent_of
from ...search.problem import N
from ...search.tree import Tree
from ..figure import Point
from ..folding import Folding
from ..scene import Layout
from ..tree import TreeDrawing
from ..words import Words
from .arcs import ArcLabels
from .tree import SlideTree

_DEEPEST = 8  # levels, past which no slide has room


class Stretches(Generic[N]):
    def __init__(
        self,
        tree: Tree[N],
        words: Words[N],
        top: N,
        closed: Collection[str],
        room: Point,
        nodes: Sequence[N],
    ) -> None:
        """The slides take ``nodes`` in turn. The paths in ``closed`` stay folded in any case."""
        self._tree, self._words, self._top, self._room = tree, words, top.path, room
        self._closed, self._arcs = closed, ArcLabels(tree, words, nodes)
        self._ends = [self._lowest_opened(node) for node in nodes]

    def roominess(self) -> int:
        """1 if all the steps fit one layout, and more as its leaves keep their captions too."""
        whole = self._legible(self._top, self._ends)
        return 1 + whole.captioning() if whole else 0

    def for_each(self) -> Iterator[SlideTree[N]]:
        """A tree for each slide."""
        ends = self._ends
        if whole := self._legible(self._top, ends):
            yield from [whole.magnified()] * len(ends)
            return
        start = 0
        while start < len(ends):
            # The top is given up only by a stretch that cannot begin with it in view.
            keeps_top, stop = bool(self._legible(self._top, ends[start : start + 1])), start + 1
            while stop < len(ends) and self._legible(
                self._top if keeps_top else _common(ends[start : stop + 1]), ends[start : stop + 1]
            ):
                stop += 1
            yield from [self._filled(ends[start:stop], ends[:start][::-1])] * (stop - start)
            start = stop

    def overview(self, best: N | None) -> SlideTree[N]:
        """As much as fits from the top down, and first of all the way to the best solution."""
        ends = self._ends
        if whole := self._legible(self._top, ends):
            return whole.magnified()
        way = [self._lowest_opened(best)] if best and best.path.startswith(self._top) else []
        wanted = [*sorted(self._above(self._top, way), key=len), *sorted(ends, key=len)]
        return self._filled([self._top], wanted)

    def _lowest_opened(self, node: N) -> str:
        """The node that must be unfolded for its step to be seen."""
        path = min((p for p in self._closed if node.path.startswith(p)), key=len, default=None)
        if path is None and not node.is_leaf:
            return node.path
        path = node.path if path is None else path
        return parent_of(path) if len(path) > len(self._top) else self._top

    def _filled(self, ends: list[str], wanted: list[str]) -> SlideTree[N]:
        """From as high up as fits, and then with as many of the ``wanted`` nodes unfolded."""
        top = _common(ends)
        found = self._legible(top, ends)
        if not found:
            return self._drawn(top, self._above(top, ends))
        while top != self._top and (higher := self._legible(parent_of(top), ends)):
            top, found = parent_of(top), higher
        refused: set[str] = set()
        for path in dict.fromkeys(wanted):
            fold = found.layout.towards(path)
            while fold is not None and found.layout.nodes[fold].is_folded and fold not in refused:
                if fold in self._closed or not (fuller := self._legible(top, [*ends, fold])):
                    refused.add(fold)
                    break
                ends, found = [*ends, fold], fuller
                fold = found.layout.towards(path)
        return found

    def _legible(self, top: str, ends: Sequence[str]) -> SlideTree[N] | None:
        pause()
        opened = self._above(top, ends)
        depths = {self._tree.find(path, "focus").depth for path in opened}
        if len(depths) >= _DEEPEST:
            return None
        drawn = self._drawn(top, opened)
        return drawn if drawn.is_legible() else None

    @staticmethod
    def _above(top: str, ends: Sequence[str]) -> set[str]:
        paths = {top}
        for path in ends:
            while path not in paths:
                paths.add(path)
                path = parent_of(path)
        return paths

    def _drawn(self, top: str, opened: set[str]) -> SlideTree[N]:
        tree = self._tree
        shown = {top, *(c.path for path in opened for c in _children(tree, path))}
        folded = tuple(path for path in shown if path not in opened or path in self._closed)
        layout = Layout(TreeDrawing(tree, Folding(top, folded=folded, everything=True)))
        return SlideTree(layout, tree, self._words, self._arcs, self._room)


def _children(tree: Tree[N], path: str) -> Sequence[N]:
    node = tree.find(path, "focus")
    return () if node.is_leaf else tree.children(node)


def _common(paths: Sequence[str]) -> str:
    """The lowest node that has them all below it."""
    top = paths[0]
    while not all(path.startswith(top) for path in paths):
        top = parent_of(top)
    return top
