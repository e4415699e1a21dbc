"""The distinct states of each level of a tree, as sorted arrays.

Without the extra tests a subtree depends only on its depth and its residual, and the residual
may be rounded down to a subset sum of the free items. So the upper levels list the residuals
that occur, the lower levels list the subset sums, and the two meet wherever that is cheapest.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ....pacing import pause
from ..instance import Instance
from ..node import MEETS_C1, Node
from ..settings import Rule

Array = NDArray[Any]

# NumPy keeps the interpreter lock while it works on Python integers, so they go piece by piece.
_PIECE = 1024


class Verdicts(NamedTuple):
    k_min: Array
    splits: Array  # a mask of the states that do not meet C1


class StateSpace:
    """Array arithmetic on the residuals that can occur under ``top``."""

    def __init__(self, instance: Instance, rule: Rule, top: Node) -> None:
        self.instance, self.rule, self.top = instance, rule, top
        self.room = min(top.residual, instance.free_weight(top.depth))
        self.dtype = dtype_for(2 * self.room + 1)
        # A Python integer costs its pointer and its object, and far more time than either.
        is_wide = self.dtype == object
        self.state_bytes = 128 + self.room.bit_length() // 7 if is_wide else self.dtype.itemsize
        self._heaviest = np.array(instance.heaviest, dtype_for(instance.total + 1))
        self._lightest = self._clamped(np.array(instance.lightest, self._heaviest.dtype))

    def single(self, residual: int) -> Array:
        return np.array([residual], self.dtype)

    def weight(self, depth: int) -> int:
        """The next item's weight; all that do not fit are alike, and must not overflow."""
        return min(self.instance.weights[depth], self.room + 1)

    def heaviest_free(self, depth: int) -> Array:
        return self._clamped(self._heaviest[depth:] - self._heaviest[depth])

    def verdicts(self, depth: int, states: Array) -> Verdicts:
        free = self.instance.n - depth
        k_min = _how_many_fit(states, self.heaviest_free(depth))
        k_max = _how_many_fit(states, self._lightest[: free + 1])
        solved = MEETS_C1[self.rule](k_min, k_max, free)
        return Verdicts(k_min, ~np.broadcast_to(solved, states.shape))

    def children(self, depth: int, parents: Array) -> tuple[Array, Array]:
        """Residuals of the feasible 1-children and of the 0-children of sorted parents."""
        weight = self.weight(depth)
        return _piecewise(lambda some: some - weight, parents[position(parents, weight) :]), parents

    def residuals_below(self, depth: int, states: Array) -> Array:
        parents = states[self.verdicts(depth, states).splits]
        return merged(*self.children(depth, parents))

    def sums_above(self, depth: int, sums: Array) -> Array:
        """The subset sums at ``depth - 1`` from those at ``depth``, as far as the room goes."""
        weight = self.weight(depth - 1)
        fitting = sums[: position(sums, self.room - weight + 1)]
        return merged(sums, _piecewise(lambda some: some + weight, fitting))

    def _clamped(self, sums: Array) -> Array:
        clamped: Array = np.minimum(sums, self.room + 1).astype(self.dtype)
        return clamped


def position(states: Array, residual: int) -> int:
    """How many states are below ``residual``."""
    # A bare Python integer would make NumPy widen a copy of the whole array.
    return int(states.searchsorted(states.dtype.type(residual)))


def rounded_down(states: Array, residuals: Array) -> Array:
    """For each residual, the index of the largest state that does not exceed it."""
    indices = _piecewise(lambda some: states.searchsorted(some, "right"), residuals)
    indices -= 1
    return indices


def _piecewise(change: Callable[[Array], Array], values: Array) -> Array:
    pause()
    if values.dtype != object or len(values) <= _PIECE:
        return change(values)
    pieces = (values[start : start + _PIECE] for start in range(0, len(values), _PIECE))
    return np.concatenate([_piecewise(change, piece) for piece in pieces])


def merged(first: Array, second: Array) -> Array:
    """The distinct values of two sorted arrays."""
    if first.dtype != object or len(first) + len(second) <= _PIECE:
        return _merged(first, second)
    cuts = np.sort(np.concatenate((first[_PIECE::_PIECE], second[_PIECE::_PIECE])))
    pieces = (np.split(side, side.searchsorted(cuts)) for side in (first, second))
    return np.concatenate(list(map(_merged, *pieces)))


def _merged(first: Array, second: Array) -> Array:
    both = np.concatenate((first, second))
    both.sort(kind="stable")  # timsort: two sorted runs merge in one pass
    distinct = run_starts(both)
    return both if distinct.all() else both[distinct]


def run_starts(values: Array) -> Array:
    """A mask of the first of each run of equal values."""
    pause()  # every sort is followed by this
    starts = np.ones(len(values), bool)
    np.not_equal(values[1:], values[:-1], out=starts[1:])
    return starts


def added_by_key(keys: Array, amounts: Array) -> tuple[Array, Array]:
    """The distinct keys in order, and the total amount of each."""
    order = keys.argsort(kind="stable")
    keys = keys[order]
    starts = np.flatnonzero(run_starts(keys))
    return keys[starts], np.add.reduceat(amounts[order], starts)


def _how_many_fit(states: Array, sums: Array) -> Array:
    """For each state, the largest k with sums[k] ≤ state. Both are sorted, so it is a staircase."""
    edges = np.append(states.searchsorted(sums), len(states))
    return np.repeat(np.arange(len(sums), dtype=np.int32), edges[1:] - edges[:-1])


def dtype_for(largest: int) -> np.dtype[Any]:
    return np.dtype(np.int32 if largest < 2**31 else np.int64 if largest < 2**63 else object)
