"""Improves a load by meeting in the middle, within each half as well as between the two.

Each group of items lists the changes that it can make to the load's weight. Two lists merge into
one, which keeps the sums nearest to the group's share of the room left. Every round of merging so
settles more digits, as in Wagner's k-tree algorithm. If no list was cut, no subset was missed.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import sqrt
from typing import NamedTuple

import numpy as np

from ....pacing import pause
from ..counting.states import Array, run_starts

NARROW_BELOW = 2**61  # any two such changes add up within an int64
_SAMPLED_ROWS = 256
_BISECTIONS = 14
_CHUNK = 2**14  # Python integers hold the interpreter lock, so they are added a few at a time


_Wanted = tuple[float, float, float]  # the least change, the best and the greatest


class _Changes(NamedTuple):
    exact: Array
    rough: Array  # the same as floats, ascending; they choose the sums, and decide nothing else


class _Origin(NamedTuple):
    """For each change of a merged list, the two that it is the sum of."""

    rows: Array
    columns: Array
    first: "_Origin | int"  # a number is a weight, whose change i is to pack i items of it
    second: "_Origin | int"


class Halving:
    """One search from ``start`` for the heaviest load up to ``ceiling``, in lists of ``size``."""

    def __init__(
        self, weights: Sequence[int], start: Sequence[int], ceiling: int, size: int
    ) -> None:
        self._copies, self._packed = Counter(weights), Counter(start)
        self._size, self._room = size, ceiling - sum(start)
        self._totals = sum(start), sum(weights)
        self.is_exhaustive = True
        self.work = 0  # sums listed
        changes, origin = self._list(list(self._copies), float(self._room))
        gains = np.flatnonzero((changes.exact > 0) & (changes.exact <= self._room))
        self.load = list(start)
        if len(gains):
            self.load = list(_load(origin, int(gains[changes.exact[gains].argmax()])))

    def _list(self, group: list[int], aim: float) -> tuple[_Changes, _Origin | int]:
        if len(group) == 1:
            (weight,) = group
            counts = range(-self._packed[weight], self._copies[weight] - self._packed[weight] + 1)
            exact = np.array([count * weight for count in counts], object)
            return _narrowed(exact, exact.astype(float)), weight
        first, first_origin = self._list(group[::2], aim / 2)
        if not len(first.rough):  # cut lists may have no sum within the limits
            return first, first_origin
        # The second half makes up for what the first misses of its share.
        pivot = int(abs(first.rough - aim / 2).argmin())
        second, second_origin = self._list(group[1::2], aim - first.rough[pivot])

        # A change outside these limits cannot be made good by the items of the other groups.
        packed_elsewhere = self._totals[0] - sum(w * self._packed[w] for w in group)
        all_elsewhere = self._totals[1] - sum(w * self._copies[w] for w in group)
        low, high = float(packed_elsewhere - all_elsewhere), float(self._room + packed_elsewhere)
        size = self._size
        if len(group) == len(self._copies):
            # Of the last sums only the best is wanted, or those that rounding may mistake for it.
            low, size = max(low, _surely_within(first.rough, second.rough, high)), 2 * size
        changes, rows, columns = self._merged(first, second, (low, aim, high), pivot, size)
        return changes, _Origin(rows, columns, first_origin, second_origin)

    def _merged(
        self, first: _Changes, second: _Changes, wanted: _Wanted, pivot: int, size: int
    ) -> tuple[_Changes, Array, Array]:
        slack = _slack(first.rough, second.rough)
        low, aim, high = wanted[0] - slack, wanted[1], wanted[2] + slack
        starts, counts = _partners(first.rough, second.rough, low, high)
        if counts.sum() <= size:
            return self._added(first, second, np.arange(len(counts)), starts, counts)
        self.is_exhaustive = False
        rows = np.arange(len(counts))
        while True:
            starts, counts = _nearest(first.rough[rows], second.rough, (low, aim, high), size)
            merged = self._added(first, second, rows, starts, counts)
            # Where many pairs give one sum, fewer rows and a wider window give more to choose from.
            # Neighbouring rows are kept, since they have every remainder that the list has.
            repeats = int(counts.sum()) // max(1, len(merged[1]))
            if repeats < 4 or len(rows) == 1:
                return merged
            rows = rows[abs(rows - pivot) <= len(rows) // (2 * repeats)]

    def _added(
        self, first: _Changes, second: _Changes, rows: Array, starts: Array, counts: Array
    ) -> tuple[_Changes, Array, Array]:
        """The distinct sums of each row with its run of columns, and the pair behind each."""
        rows = np.repeat(rows.astype(np.int32), counts)
        columns = np.repeat((starts - counts.cumsum() + counts).astype(np.int32), counts)
        columns += np.arange(len(rows), dtype=np.int32)
        self.work += len(rows)
        exact = np.empty(len(rows), np.result_type(first.exact, second.exact))
        rough = np.empty(len(rows))
        for part in _parts(len(rows)):
            exact[part] = first.exact[rows[part]] + second.exact[columns[part]]
            rough[part] = exact[part]
        order = rough.argsort(kind="stable")  # which of equal sums stays is the same everywhere
        distinct = run_starts(rough[order])
        ties = np.flatnonzero(~distinct)
        for part in _parts(len(ties)):
            distinct[ties[part]] = exact[order[ties[part]]] != exact[order[ties[part] - 1]]
        order = order[distinct]
        return _narrowed(exact[order], rough[order]), rows[order], columns[order]


def _parts(length: int) -> Iterator[slice]:
    for start in range(0, length, _CHUNK):
        pause()
        yield slice(start, start + _CHUNK)


def _narrowed(exact: Array, rough: Array) -> _Changes:
    dtype = np.int64 if _largest(rough) < NARROW_BELOW else object
    return _Changes(exact.astype(dtype, copy=False), rough)


def _largest(rough: Array) -> float:
    return float(max(-rough[0], rough[-1])) if len(rough) else 0.0


def _slack(first: Array, second: Array) -> float:
    """More than rounding can move a sum of the two, or its comparison with a limit."""
    return (_largest(first) + _largest(second)) * 2**-49


def _partners(first: Array, second: Array, low: float, high: float) -> tuple[Array, Array]:
    """For each of ``first``, where its partners within the limits start, and how many they are."""
    pause()
    starts = second.searchsorted(low - first)
    return starts, np.maximum(second.searchsorted(high - first, "right") - starts, 0)


def _surely_within(first: Array, second: Array, high: float) -> float:
    """The largest sum of a pair that is under ``high`` however it was rounded."""
    ends = second.searchsorted(high - _slack(first, second) - first)
    return float((first[ends > 0] + second[ends[ends > 0] - 1]).max(initial=-np.inf))


def _nearest(first: Array, second: Array, wanted: _Wanted, size: int) -> tuple[Array, Array]:
    """The partners in a window around the best change, narrowed until it holds ``size`` pairs."""
    low, aim, high = wanted

    def within(radius: float, stride: int = 1) -> tuple[Array, Array]:
        return _partners(first[::stride], second, max(low, aim - radius), min(high, aim + radius))

    # A sample of the rows is enough to judge by, unless a few of them have most of the partners.
    for stride in len(first) // _SAMPLED_ROWS + 1, 1:
        narrow, wide = 0.5, max(1.0, aim - low, high - aim)
        for _ in range(_BISECTIONS):
            radius = sqrt(narrow * wide)
            is_wide = within(radius, stride)[1].sum() * stride > 0.9 * size
            narrow, wide = (narrow, radius) if is_wide else (radius, wide)
        starts, counts = within(wide)
        if size / 2 <= counts.sum() <= size or wide < 1:
            break
    counts[counts.cumsum() > size] = 0
    return starts, counts


def _load(origin: _Origin | int, index: int) -> Iterator[int]:
    if isinstance(origin, int):
        yield from [origin] * index
    else:
        yield from _load(origin.first, int(origin.rows[index]))
        yield from _load(origin.second, int(origin.columns[index]))
