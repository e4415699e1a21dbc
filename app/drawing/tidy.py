"""Tidy layout, after Reingold and Tilford: subtrees are pushed together until one unit apart."""

from collections.abc import Sequence
from itertools import pairwise
from math import ceil
from operator import sub
from typing import NamedTuple

import numpy as np

from ..pacing import paced
from ..search.levels import Array, ranges


class _Outline(NamedTuple):
    """How far a subtree reaches to each side on each of its levels."""

    left: list[float]
    right: list[float]
    offsets: Sequence[float] = ()  # of its children


# A caption hangs below its node, so a leaf holds its column for two levels and a fold for three.
_ENDS = [_Outline([0.0] * levels, [0.0] * levels) for levels in (2, 3)]


def tidy_offsets(
    starts: Array, first_arc: Array, arc_shape: Array, is_folded: Array
) -> tuple[Array, float, float]:
    """How far to the right each arc leads, and how far the whole tree reaches to each side.

    ``starts`` has the first shape of each level. Subtrees that differ only in their labels have
    one outline, and there are few distinct ones even in a large tree.
    """
    offsets = np.zeros(len(arc_shape))
    outline_of = is_folded.astype(int)  # by shape: an index into the outlines of its level
    outlines = _ENDS
    for start, end in reversed(list(pairwise(starts.tolist()))):
        firsts, counts = first_arc[start:end], np.diff(first_arc[start : end + 1])
        inner = np.flatnonzero(counts)
        if not len(inner):
            continue
        firsts, counts = firsts[inner], counts[inner]
        arcs = slice(first_arc[start], first_arc[end])
        below = outline_of[arc_shape[arcs]]
        examples, kinds = _distinct_rows(below, firsts - arcs.start, counts)
        spans = zip(
            (firsts[examples] - arcs.start).tolist(), counts[examples].tolist(), strict=True
        )
        listed = below.tolist()
        joined = [_join([outlines[k] for k in listed[a : a + n]]) for a, n in paced(spans, 64)]
        table = np.array([offset for outline in joined for offset in outline.offsets])
        in_table = np.cumsum(counts[examples]) - counts[examples]
        offsets[arcs] = table[ranges(in_table[kinds], counts)]
        outline_of[start + inner] = len(_ENDS) + kinds
        outlines = _ENDS + joined
    top = outlines[outline_of[0]]
    return offsets, min(top.left), max(top.right)


def _distinct_rows(values: Array, firsts: Array, counts: Array) -> tuple[Array, Array]:
    """Of rows of any lengths, laid end to end: one of each kind, and the kind of every row."""
    kinds, base = np.zeros(len(firsts), int), int(values.max()) + 2
    for place in range(counts.max()):
        column = np.where(place < counts, values.take(firsts + place, mode="clip") + 1, 0)
        _, examples, kinds = np.unique(
            kinds * base + column, return_index=True, return_inverse=True
        )
    return examples, kinds


def _join(children: list[_Outline]) -> _Outline:
    left, right, places = children[0].left, children[0].right, [0.0]
    for child in children[1:]:
        # Rounding up to halves keeps the numbers short and exact.
        place = ceil(2 * (max(map(sub, right, child.left)) + 1)) / 2
        left = left + [x + place for x in child.left[len(left) :]]
        right = [x + place for x in child.right] + right[len(child.right) :]
        places.append(place)
    middle = places[-1] / 2
    return _Outline(
        [0.0, *[x - middle for x in left]],
        [0.0, *[x - middle for x in right]],
        [place - middle for place in places],
    )
