"""Two trees of one problem, laid over each other."""

from collections.abc import Hashable, Sequence
from itertools import zip_longest
from typing import Literal

from .problem import N
from .tree import Browsable, Summary, Tree

Side = Literal["A", "B", "both"]  # the first tree, the second, or the two overlaid


class UnionTree(Browsable[N]):
    """Every node that either tree has. A node is a leaf only where neither tree splits it."""

    def __init__(self, first: Tree[N], second: Tree[N]) -> None:
        self.trees = first, second
        self.is_binary = first.is_binary
        self._pairs: dict[Hashable, tuple[N | None, ...]] = {}
        self.root = self._joined((first.root, second.root))

    def pair(self, node: N) -> tuple[N | None, ...]:
        """The node as each tree has it; None where that tree stops above it."""
        return self._pairs[node.key]

    def shown(self, node: N, side: Side) -> tuple[N, int]:
        """The node as a side shows it, and which tree that is from. Overlaid, a leaf wins."""
        reached = [(own, rank) for rank, own in enumerate(self.pair(node)) if own]
        if side == "both":
            return max(reached, key=lambda entry: (entry[0].is_leaf, entry[1]))
        return reached[-(side == "B")]

    def children(self, node: N) -> Sequence[N]:
        sides = (
            tree.children(own) if own and not own.is_leaf else ()
            for tree, own in zip(self.trees, self.pair(node), strict=True)
        )
        return [self._joined(pair) for pair in zip_longest(*sides)]

    def summaries(self, node: N) -> list[Summary | None]:
        pairs = zip(self.trees, self.pair(node), strict=True)
        return [tree.summary(own) if own else None for tree, own in pairs]

    def summary(self, node: N) -> Summary | None:
        """That of the larger subtree, which is what decides how much to fold."""
        known = [summary for summary in self.summaries(node) if summary]
        is_counted = len(known) == sum(own is not None for own in self.pair(node))
        return max(known, key=lambda summary: summary.leaves) if is_counted else None

    def likeness(self, node: N) -> Hashable:
        pairs = zip(self.trees, self.pair(node), strict=True)
        return tuple((tree.likeness(own),) if own else None for tree, own in pairs)

    def _joined(self, pair: tuple[N | None, ...]) -> N:
        node = min((own for own in pair if own), key=lambda own: own.is_leaf)
        self._pairs[node.key] = pair
        return node
