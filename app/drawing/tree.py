"""The unfolded part of a tree as a table of distinct shapes, so that equal subtrees come once."""

from functools import cached_property
from typing import Generic, NamedTuple

import numpy as np

from ..pacing import paced, pause
from ..search.levels import CODES, Array, Level
from ..search.paths import arc_to
from ..search.problem import N, Status
from ..search.tree import Browsable, Summary
from .folding import Folding, Folds
from .notation import current
from .tidy import tidy_offsets

DRAWING_LIMIT = 100_000
# Where subtrees are not counted, every fold costs a search that fails.
_UNCOUNTED_LIMIT = 1_000
_FEW = 200
_BRANCH = CODES[Status.BRANCH]


class _Row(NamedTuple):
    """The shapes of one level."""

    level: Level
    copies: Array
    arc_counts: Array
    arcs: Array  # the shape of each child, counted within the next level


class TreeDrawing(Generic[N]):
    """Shapes are numbered level by level. The first is the top, at x = 0.

    The arcs of a shape run from ``first_arc[shape]`` to ``first_arc[shape + 1]``. One unit of x is
    the least distance between two nodes of a level.
    """

    def __init__(self, tree: Browsable[N], folding: Folding) -> None:
        self.tree, self.top = tree, tree.find(folding.focus, "focus")
        self._descent = tree.descent()
        rows, self.truncated = self._unfold(Folds(tree, self.top, folding))
        self.levels = len(rows)
        self.handles = [row.level.handles for row in rows]
        self.codes = np.concatenate([row.level.codes for row in rows])
        self.copies = np.concatenate([row.copies for row in rows])
        self.nodes = int(self.copies.sum())
        starts = np.cumsum([0, *(len(row.copies) for row in rows)])
        counts = np.concatenate([row.arc_counts for row in rows])
        self.first_arc = np.concatenate([[0], np.cumsum(counts)])
        self.arc_shape = np.concatenate([r.arcs + s for r, s in zip(rows, starts[1:], strict=True)])
        self.is_folded = (self.codes == _BRANCH) & (counts == 0)
        self.arc_offset, self.left, self.right = tidy_offsets(
            starts, self.first_arc, self.arc_shape, self.is_folded
        )

    @property
    def extent(self) -> tuple[float, float]:
        """Its least and greatest x as it is shown, which may be mirrored."""
        return (-self.right, -self.left) if current().is_mirrored else (self.left, self.right)

    def children(self, shape: int) -> list[tuple[int, float]]:
        """The shape of each child, and how far to the right of its parent it stands."""
        arcs = slice(*self.first_arc[shape : shape + 2])
        return list(zip(self.arc_shape[arcs].tolist(), self.arc_offset[arcs].tolist(), strict=True))

    @cached_property
    def examples(self) -> list[N]:
        """A node of each shape."""
        paths, first_arc = [self.top.path], self.first_arc.tolist()
        parents = np.repeat(np.arange(len(self.codes)), np.diff(self.first_arc)).tolist()
        for arc in np.unique(self.arc_shape, return_index=True)[1].tolist():
            place = arc - first_arc[parents[arc]]
            paths.append(paths[parents[arc]] + arc_to(place, self.tree.is_binary))
        handles = (handle for level in self.handles for handle in level.tolist())
        return list(paced(map(self._descent.node, handles, paths)))

    @cached_property
    def folds(self) -> dict[int, Summary | None]:
        """By shape; None where a folded subtree is not counted."""
        shapes = paced(np.flatnonzero(self.is_folded).tolist(), 32)
        return {shape: self.tree.summary(self.examples[shape]) for shape in shapes}

    def _unfold(self, folds: Folds) -> tuple[list[_Row], bool]:
        """Level by level, so that a tree past the limit is cut at a whole level."""
        limit = DRAWING_LIMIT if self.tree.summary(self.top) else _UNCOUNTED_LIMIT
        level = Level(self._descent.handle(self.top), np.array([CODES[self.top.status]]))
        copies, nodes, everything = np.ones(1, int), 1, folds.everything
        particular = {0: self.top.path}  # the shapes that a folding tells from their equals
        rows: list[_Row] = []
        while True:
            pause()
            is_open = np.full(len(copies), everything)
            for shape, path in particular.items():
                is_open[shape] = folds.is_open(path, by_default=everything)
            is_open &= level.codes == _BRANCH
            counts = np.zeros(len(copies), int)
            if not is_open.any():
                rows.append(_Row(level, copies, counts, counts[:0]))
                return rows, everything != folds.everything
            depth = self.top.depth + len(rows)
            counts[is_open], below = self._descent.below(depth, level.handles[is_open])
            if everything and nodes + counts @ copies > limit:
                everything = False
                continue
            nodes += counts @ copies
            firsts = np.cumsum(counts) - counts
            paths = {
                int(firsts[shape]) + place: child
                for shape, path in particular.items()
                for place in range(counts[shape])
                if folds.is_particular(child := path + arc_to(place, self.tree.is_binary))
            }
            kept, arcs = _distinct(below.handles, list(paths))
            rows.append(_Row(level, copies, counts, arcs))
            level = Level(below.handles[kept], below.codes[kept])
            copies = np.bincount(arcs, np.repeat(copies, counts)).astype(int)
            particular = {int(arcs[arc]): path for arc, path in paths.items()}


def _distinct(handles: Array, apart: list[int]) -> tuple[Array, Array]:
    """Where each distinct handle first stands, in order, and which of them every one is."""
    if len(handles) < _FEW and len(set(handles.tolist())) == len(handles):  # as in a deep tree
        return np.arange(len(handles)), np.arange(len(handles))
    kinds = np.unique(handles, return_inverse=True)[1]
    kinds[apart] = len(handles) + np.arange(len(apart))
    _kinds, first, inverse = np.unique(kinds, return_index=True, return_inverse=True)
    order = np.argsort(first)
    return first[order], np.argsort(order)[inverse]
