"""Two trees of one instance, laid over each other."""

from collections.abc import Hashable

from ..problems.subset_sum.node import Node
from .tree import Browsable, Summary, Tree

Pair = tuple[Node | None, Node | None]


class UnionTree(Browsable):
    """Every node that either tree has. A node is a leaf only where neither tree splits it."""

    def __init__(self, first: Tree, second: Tree) -> None:
        self.trees = first, second
        self.instance = first.instance
        self._pairs: dict[int, Pair] = {}
        self.root = self._joined((first.root, second.root))

    def pair(self, node: Node) -> Pair:
        """The node as each tree has it; None where that tree stops above it."""
        return self._pairs[node.key]

    def children(self, node: Node) -> tuple[Node, Node]:
        first, second = (
            tree.children(own) if own and not own.is_leaf else (None, None)
            for tree, own in zip(self.trees, self.pair(node), strict=True)
        )
        return self._joined((first[0], second[0])), self._joined((first[1], second[1]))

    def summaries(self, node: Node) -> list[Summary | None]:
        return [own and t.summary(own) for t, own in zip(self.trees, self.pair(node), strict=True)]

    def summary(self, node: Node) -> Summary | None:
        """That of the larger subtree, which is what decides how much to fold."""
        known = [summary for summary in self.summaries(node) if summary]
        is_counted = len(known) == sum(own is not None for own in self.pair(node))
        return max(known, key=lambda summary: summary.leaves) if is_counted else None

    def likeness(self, node: Node) -> Hashable:
        pairs = zip(self.trees, self.pair(node), strict=True)
        return tuple(own and (tree.likeness(own),) for tree, own in pairs)

    def _joined(self, pair: Pair) -> Node:
        node = min((own for own in pair if own), key=lambda own: own.is_leaf)
        self._pairs[node.key] = pair
        return node
