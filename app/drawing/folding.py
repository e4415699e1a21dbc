"""Which nodes of a tree are unfolded."""

from heapq import heappop, heappush
from math import inf
from typing import NamedTuple

from ..search.paths import checked_path, parent_of
from ..search.problem import N
from ..search.tree import Browsable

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
    whole_leaves: int | None = None  # nor one of this many leaves; None for all that fit


class Folds:
    """A folding applied to one tree."""

    def __init__(self, tree: Browsable[N], top: N, folding: Folding) -> None:
        self._folded = {checked_path(path, "fold", tree.is_binary) for path in folding.folded}
        summary = tree.summary(top)
        leaves = folding.whole_leaves or folding.columns * _LEAVES_PER_COLUMN
        is_small = summary is not None and (
            summary.leaves <= leaves or summary.nodes <= folding.whole
        )
        self.everything = folding.everything or is_small
        self._opened: set[str] = set()
        for path in folding.opened:
            _add_with_ancestors(self._opened, checked_path(path, "open", tree.is_binary))
        if not self.everything:
            self._opened |= _legible_top(tree, top, folding.columns, folding.rows)
            for path in folding.opened:
                self._opened |= _small_subtree(tree, top, path)
        # Only these may be folded differently from another node with the same subtree.
        self._particular = set(self._opened)
        for path in self._folded:
            _add_with_ancestors(self._particular, path)

    def is_particular(self, path: str) -> bool:
        return path in self._particular

    def is_open(self, path: str, *, by_default: bool) -> bool:
        return path not in self._folded and (by_default or path in self._opened)


def _add_with_ancestors(paths: set[str], path: str) -> None:
    while path not in paths:
        paths.add(path)
        path = parent_of(path)


def _legible_top(tree: Browsable[N], top: N, columns: int, rows: int) -> set[str]:
    """Unfold the largest subtree first, for as long as there is room."""
    opened: set[str] = set()
    candidates: list[tuple[float, int, str, N]] = [(0, 0, "", top)]
    ends = 1
    while candidates and ends < columns:
        node = heappop(candidates)[-1]
        if node.is_leaf or node.depth - top.depth >= rows - 1:
            continue
        opened.add(node.path)
        ends += len(children := tree.children(node)) - 1
        for child in children:
            size = summary.nodes if (summary := tree.summary(child)) else inf
            heappush(candidates, (-size, child.depth, child.path, child))
    return opened


def _small_subtree(tree: Browsable[N], top: N, path: str) -> set[str]:
    if not path.startswith(top.path):
        return set()
    node = tree.towards(path)
    summary = tree.summary(node)
    stack, inner = [node] if summary and summary.nodes <= _SMALL_SUBTREE else [], set()
    while stack:
        if not (node := stack.pop()).is_leaf:
            inner.add(node.path)
            stack += tree.children(node)
    return inner
