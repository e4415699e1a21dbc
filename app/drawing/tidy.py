"""Tidy layout, after Reingold and Tilford: subtrees are pushed together until one unit apart."""

from collections.abc import Sequence
from itertools import pairwise
from math import ceil
from typing import NamedTuple

import numpy as np

from ..pacing import paced
from ..search.levels import Array, ranges

# One side of a subtree, from a level down: how far it moves from the level above, and the rest.
# A parent shares its tallest child's, so that a deep tree costs no more than a wide one.
_Side = tuple[float, "_Side | None"]


class _Outline(NamedTuple):
    """The sides of a subtree below its top, and how far it reaches at the most."""

    left: _Side | None
    right: _Side | None
    leftmost: float = 0.0
    rightmost: float = 0.0
    offsets: Sequence[float] = ()  # of its children


# A caption hangs below its node, so a leaf holds its column for two levels and a fold for three.
_ENDS = [_Outline(side, side) for side in ((0.0, None), (0.0, (0.0, None)))]
_LONGEST_COMPARED_ROW = 64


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
    return offsets, top.leftmost, top.rightmost


def _distinct_rows(values: Array, firsts: Array, counts: Array) -> tuple[Array, Array]:
    """Of rows of any lengths, laid end to end: one of each kind, and the kind of every row."""
    if len(firsts) == 1 or counts.max() > _LONGEST_COMPARED_ROW:
        return np.arange(len(firsts)), np.arange(len(firsts))
    kinds, base = np.zeros(len(firsts), int), int(values.max()) + 2
    for place in range(counts.max()):
        column = np.where(place < counts, values.take(firsts + place, mode="clip") + 1, 0)
        _, examples, kinds = np.unique(
            kinds * base + column, return_index=True, return_inverse=True
        )
    return examples, kinds


def _join(children: list[_Outline]) -> _Outline:
    """The row's left side starts at its first child, and its right side at the last so far."""
    left, right, leftmost, rightmost, _offsets = children[0]
    places = [0.0]
    for child in children[1:]:
        ours, theirs, our_x, their_x, clear = right, child.left, places[-1], 0.0, places[-1]
        while ours and theirs:
            our_x, their_x = our_x + ours[0], their_x + theirs[0]
            ours, theirs, clear = ours[1], theirs[1], max(clear, our_x - their_x)
        # Rounding up to halves keeps the numbers short and exact.
        place = ceil(2 * (clear + 1)) / 2
        if theirs:
            left = _continued(left, 0.0, theirs, place + their_x)
        right = _continued(child.right, place, ours, our_x) if ours else child.right
        leftmost = min(leftmost, place + child.leftmost)
        rightmost = max(rightmost, place + child.rightmost)
        places.append(place)
    middle = places[-1] / 2
    offsets = [place - middle for place in places]
    return _Outline(
        (-middle, left), (middle, right), leftmost - middle, rightmost - middle, offsets
    )


def _continued(side: _Side | None, x: float, rest: _Side, rest_x: float) -> _Side:
    """A side that starts from ``x``, and below its end one that starts from ``rest_x``."""
    moves = []
    while side:
        moves.append(side[0])
        side = side[1]
    joined: _Side = rest_x + rest[0] - x - sum(moves), rest[1]
    for move in reversed(moves):
        joined = move, joined
    return joined
