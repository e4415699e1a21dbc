"""Tidy layout of a branching tree, after Reingold and Tilford.

A drawing is a table of distinct shapes, so equal subtrees are laid out and sent once. The unit
of x is the least distance between two nodes of a level, and the unit of y is one level.
"""

from collections.abc import Hashable
from dataclasses import dataclass
from itertools import groupby
from math import ceil
from operator import sub
from typing import NamedTuple

from ..pacing import paced
from ..problems.subset_sum.node import Node
from ..search.tree import Browsable, Summary
from .folding import Folding, Folds

DRAWING_LIMIT = 100_000
# Where subtrees are not counted, every fold costs a search that fails.
_UNCOUNTED_LIMIT = 1_000

# A caption hangs below its node, so the node holds its column for this many levels.
_LEAF_OUTLINE = [0.0] * 2
_FOLD_OUTLINE = [0.0] * 3


@dataclass(slots=True)
class Shape:
    node: Node  # one of the nodes that have this shape
    copies: int = 0
    children: tuple[int, int] | None = None  # shapes of the 1-child (left) and the 0-child
    spread: float = 0  # how far each child stands to its side
    summary: Summary | None = None  # of a folded subtree, where counted

    @property
    def is_folded(self) -> bool:
        return self.children is None and not self.node.is_leaf


class TreeDrawing(NamedTuple):
    shapes: list[Shape]  # parents before children; the first is the top, at x = 0
    left: float
    right: float
    levels: int
    nodes: int
    truncated: bool  # whether "everything" stopped at the limit


def draw_tree(tree: Browsable, folding: Folding) -> TreeDrawing:
    top = tree.find(folding.focus, "focus")
    shapes, truncated = _unfold(tree, top, Folds(tree, top, folding))
    left, right = _place(shapes)
    levels = shapes[-1].node.depth - top.depth + 1
    return TreeDrawing(shapes, left, right, levels, sum(s.copies for s in shapes), truncated)


def _unfold(tree: Browsable, top: Node, folds: Folds) -> tuple[list[Shape], bool]:
    """Level by level, so that a tree past the limit is cut at a whole level."""
    limit = DRAWING_LIMIT if tree.summary(top) else _UNCOUNTED_LIMIT
    shapes = [Shape(top, copies=1)]
    level, nodes, everything = shapes[:], 1, folds.everything
    while level:
        inner = [shape for shape in level if not shape.node.is_leaf]
        opening = [s for s in inner if folds.is_open(s.node.key, by_default=everything)]
        if everything and nodes + 2 * sum(shape.copies for shape in opening) > limit:
            everything = False
            continue
        first = len(shapes)
        known: dict[Hashable, int] = {}
        for shape in paced(opening, 128):
            indices = []
            for child in tree.children(shape.node):
                key = child.key
                likeness = (key,) if folds.is_particular(key) else tree.likeness(child)
                index = known.setdefault(likeness, len(shapes))
                if index == len(shapes):
                    shapes.append(Shape(child))
                shapes[index].copies += shape.copies
                indices.append(index)
            shape.children = indices[0], indices[1]
            nodes += 2 * shape.copies
        for shape in paced(inner, 32):
            if shape.children is None:
                shape.summary = tree.summary(shape.node)
        level = shapes[first:]
    return shapes, everything != folds.everything


class _Outline(NamedTuple):
    """How far a subtree reaches to each side on each of its levels."""

    left: list[float]
    right: list[float]
    spread: float = 0


def _place(shapes: list[Shape]) -> tuple[float, float]:
    """Push each pair of subtrees together until their outlines are one unit apart."""
    leaf, fold = _Outline(_LEAF_OUTLINE, _LEAF_OUTLINE), _Outline(_FOLD_OUTLINE, _FOLD_OUTLINE)
    outlines: dict[int, _Outline] = {}
    bottom_up = paced(reversed(range(len(shapes))), 256)
    for _depth, level in groupby(bottom_up, lambda index: shapes[index].node.depth):
        below, outlines = outlines, {}
        # Subtrees that differ only in their labels have one outline, worked out once.
        joined: dict[tuple[int, int], _Outline] = {}
        for index in level:
            shape = shapes[index]
            if shape.children is None:
                outlines[index] = leaf if shape.node.is_leaf else fold
                continue
            one, zero = below[shape.children[0]], below[shape.children[1]]
            if (pair := (id(one), id(zero))) not in joined:
                joined[pair] = _join(one, zero)
            outlines[index] = joined[pair]
            shape.spread = joined[pair].spread
    return min(outlines[0].left), max(outlines[0].right)


def _join(one: _Outline, zero: _Outline) -> _Outline:
    # Rounding up to quarters keeps the numbers short and exact.
    spread = ceil(2 * (max(map(sub, one.right, zero.left)) + 1)) / 4
    return _Outline(
        _side(one.left, zero.left, -spread), _side(zero.right, one.right, spread), spread
    )


def _side(near: list[float], far: list[float], shift: float) -> list[float]:
    """One side of a parent's outline: the near child's, then the far child's where it is deeper."""
    return [0.0, *[x + shift for x in near], *[x - shift for x in far[len(near) :]]]
