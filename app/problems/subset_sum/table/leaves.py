"""The leaves of a tree by their places from the left, however many there are."""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import islice
from typing import NamedTuple

import numpy as np

from ..antichain import lifted_vector
from ..node import Node
from ..tree import SubsetTree

_STRETCH, _KEPT = 32, 40  # leaves that are fetched together, and how many such are kept
_MOST_SLICES = 160
_MOST_ROWS = 40  # of the picture of the whole
_MOST_BITS = 200_000  # that are all read for that picture
_MOST_DESCENT = 8_000  # levels that its samples may descend in all
TONES = 4


class LeafColumn(NamedTuple):
    leaf: Node
    path: str
    vector: str  # empty for a leaf that an extra test has closed
    weight: int
    signs: str  # a cell an item: 1 and 0 on the path, i and o filled in, a space for no bit


class Whole(NamedTuple):
    """All the leaves in slices, each with how often its leaves hold an item."""

    rows: tuple[str, ...]  # a digit a slice, from 0 for never to ``TONES`` for always
    middles: list[Node]  # a leaf of each slice
    is_sample: bool  # whether those leaves stand for their slices
    reach: int  # how far a sum lies from the capacity, at most, among the leaves read
    digits: int  # in the longest of their sums


_FILLED = str.maketrans("10", "io")


class LeafColumns:
    """Those under ``top``, whose subtree is counted."""

    def __init__(self, tree: SubsetTree, top: Node, lifted: bool) -> None:
        self.tree, self.instance, self.top, self.is_lifted = tree, tree.instance, top, lifted
        self.rows, self.count = tree.instance.n + lifted, self._size(top)
        self._stretch = lru_cache(maxsize=_KEPT)(self._fetch)

    def prepare(self) -> int:
        """Makes the picture of the whole, and says how many bytes all that it keeps may take."""
        return (len(self.whole.middles) + min(self.count, _KEPT * _STRETCH)) * (500 + 4 * self.rows)

    def between(self, first: int, end: int) -> list[LeafColumn]:
        stretches = range(first // _STRETCH, -(-end // _STRETCH))
        found = [column for number in stretches for column in self._stretch(number)]
        return found[first % _STRETCH :][: end - first]

    def at(self, place: int) -> LeafColumn:
        return self._stretch(place // _STRETCH)[place % _STRETCH]

    def run_of(self, node: Node) -> tuple[int, int] | None:
        """The first place of the leaves under a node, and the one past their last."""
        if self.top.path.startswith(node.path):
            return 0, self.count
        if not node.path.startswith(self.top.path):
            return None
        before, above = 0, self.top
        for bit in node.path[above.depth :]:
            one, zero = self.tree.children(above)
            before, above = (before, one) if bit == "1" else (before + self._size(one), zero)
        return before, before + self._size(node)

    def column(self, leaf: Node) -> LeafColumn:
        instance, path = self.instance, leaf.path
        vector = (lifted_vector(instance, leaf) if self.is_lifted else leaf.vector(instance)) or ""
        signs = (path + vector[leaf.depth :].translate(_FILLED)).ljust(self.rows)
        return LeafColumn(leaf, path, vector, leaf.weight(instance), signs)

    @cached_property
    def whole(self) -> Whole:
        count, is_sample = self.count, self.count * self.rows > _MOST_BITS
        slices = min(count, _MOST_SLICES, max(8, _MOST_DESCENT // self.rows))
        middles = [(2 * index + 1) * count // (2 * slices) for index in range(slices)]
        if is_sample:
            leaves = [next(self._from(place)) for place in middles]
            middles = list(range(slices))
        else:
            leaves = list(self._from(0))
        columns = list(map(self.column, leaves))
        signs = np.frombuffer("".join(column.signs for column in columns).encode(), np.uint8)
        held = np.isin(signs, list(b"1i")).reshape(len(columns), self.rows).astype(float)
        for axis, parts in enumerate((slices, min(self.rows, _MOST_ROWS))):
            edges = np.arange(parts + 1) * held.shape[axis] // parts
            held = np.add.reduceat(held, edges[:-1], axis) / np.expand_dims(
                np.diff(edges), 1 - axis
            )
        tones = np.ceil(held.T * TONES).astype(int)
        away = (abs(one.weight - self.instance.capacity) for one in columns if one.vector)
        rows = tuple("".join(map(str, row)) for row in tones.tolist())
        digits = max(len(self.instance.unit.shown(one.weight)) for one in columns)
        picked = [leaves[place] for place in middles]
        return Whole(rows, picked, is_sample, max(away, default=0), digits)

    def _from(self, place: int) -> Iterator[Node]:
        return self.tree.leaves(self.top, place)

    def _size(self, node: Node) -> int:
        summary = self.tree.summary(node)
        return summary.leaves if summary else 0

    def _fetch(self, number: int) -> list[LeafColumn]:
        leaves = islice(self._from(number * _STRETCH), _STRETCH)
        return list(map(self.column, leaves))


class FoundColumns(LeafColumns):
    """Only the leaves of the first steps, since gaps for the others would tell the tree's shape."""

    def __init__(self, tree: SubsetTree, steps: int, lifted: bool) -> None:
        super().__init__(tree, tree.root, lifted)
        leaves = (step.node for step in islice(tree.steps(0), steps) if step.node.is_leaf)
        self._found = sorted(leaves, key=lambda leaf: leaf.path, reverse=True)
        self.count = max(1, len(self._found))

    def run_of(self, node: Node) -> tuple[int, int] | None:
        places = [at for at, leaf in enumerate(self._found) if leaf.path.startswith(node.path)]
        return (places[0], places[-1] + 1) if places else None

    def _from(self, place: int) -> Iterator[Node]:
        """Before the first leaf, the root stands for one empty column."""
        return iter((self._found or [self.top])[place:])


def counted_around(tree: SubsetTree, node: Node) -> Node:
    """The root; or, where the tree is not counted, the largest counted subtree at a node."""
    if tree.summary(tree.root):
        return tree.root
    way = [tree.root]
    while not way[-1].is_leaf:
        one, zero = tree.children(way[-1])
        way.append(zero if node.path[way[-1].depth :].startswith("0") else one)
    while tree.summary(way[-2]):
        way.pop()
    return way[-1]
