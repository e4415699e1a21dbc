"""Which nodes of a tree are unfolded."""

from heapq import heappop, heappush
from math import inf
from typing import NamedTuple

from ..problems.subset_sum.node import Node
from ..search.tree import Browsable, checked_path

# A tree with this many leaves to a column is drawn whole: its leaves need less room than folds.
_LEAVES_PER_COLUMN = 3.4
# Unfolding a node shows this small a subtree at once.
_SMALL_SUBTREE = 7


class Folding(NamedTuple):
    """A view of a tree: a legible top, and what the user changed about it."""

    focus: str = ""
    opened: tuple[str, ...] = ()  # unfolded, with all their ancestors
    folded: tuple[str, ...] = ()  # these win over everything else
    everything: bool = False
    columns: int = 8  # how many folded subtrees fit side by side
    rows: int = 5  # and how many levels fit
    whole: int = 0  # a tree of up to this many nodes is not folded, whatever fits


class Folds:
    """A folding applied to one tree, by node key."""

    def __init__(self, tree: Browsable, top: Node, folding: Folding) -> None:
        self._folded = {_key(path, "fold") for path in folding.folded}
        summary = tree.summary(top)
        is_small = summary is not None and (
            summary.leaves <= folding.columns * _LEAVES_PER_COLUMN or summary.nodes <= folding.whole
        )
        self.everything = folding.everything or is_small
        self._opened: set[int] = set()
        for path in folding.opened:
            _add_with_ancestors(self._opened, _key(path, "open"))
        if not self.everything:
            self._opened |= _legible_top(tree, top, folding.columns, folding.rows)
            for path in folding.opened:
                self._opened |= _small_subtree(tree, top, path)
        # Only these may be folded differently from another node with the same subtree.
        self._particular = set(self._opened)
        for key in self._folded:
            _add_with_ancestors(self._particular, key)

    def is_particular(self, key: int) -> bool:
        return key in self._particular

    def is_open(self, key: int, *, by_default: bool) -> bool:
        return key not in self._folded and (by_default or key in self._opened)


def _key(path: str, field: str) -> int:
    return int("1" + checked_path(path, field), 2)


def _add_with_ancestors(keys: set[int], key: int) -> None:
    while key and key not in keys:
        keys.add(key)
        key >>= 1


def _legible_top(tree: Browsable, top: Node, columns: int, rows: int) -> set[int]:
    """Unfold the largest subtree first, for as long as there is room."""
    opened: set[int] = set()
    candidates: list[tuple[float, int, Node]] = [(0, 0, top)]
    while candidates and len(opened) + 1 < columns:
        node = heappop(candidates)[-1]
        if node.is_leaf or node.depth - top.depth >= rows - 1:
            continue
        opened.add(node.key)
        for child in tree.children(node):
            summary = tree.summary(child)
            heappush(candidates, (-summary.nodes if summary else -inf, child.key, child))
    return opened


def _small_subtree(tree: Browsable, top: Node, path: str) -> set[int]:
    if not path.startswith(top.path):
        return set()
    node = tree.towards(path)
    summary = tree.summary(node)
    stack, inner = [node] if summary and summary.nodes <= _SMALL_SUBTREE else [], set()
    while stack:
        if not (node := stack.pop()).is_leaf:
            inner.add(node.key)
            stack += tree.children(node)
    return inner
