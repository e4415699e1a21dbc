"""The optimum by methods that share nothing with the tree, to check it against."""

from enum import StrEnum
from typing import NamedTuple

import numpy as np

from ....pacing import paced
from ..counting.states import Array
from ..instance import Instance

_ENUMERATED_ITEMS = 12
_TABLE_BITS = 2**25
_TABLE_WORK = 2**31
# Meeting in the middle, on machine integers and on Python's.
_HALVED_ITEMS = 42
_HALVED_WIDE_ITEMS = 32
MEMORY_FOR_OPTIMUM = 96 * 2**20


class Method(StrEnum):
    ENUMERATION = "enumeration"
    TABLE = "table"
    HALVES = "halves"
    CEILING = "ceiling"  # nothing beats a full knapsack, or all the items


class Optimum(NamedTuple):
    value: int
    method: Method


def independent_optimum(instance: Instance) -> Optimum | None:
    """None where every method would cost too much."""
    room = min(instance.capacity, instance.total)
    dtype = np.dtype(np.int64 if instance.total < 2**63 else object)
    if instance.n <= _ENUMERATED_ITEMS:
        sums = _sums(instance.weights, dtype)
        return Optimum(int(sums[sums <= room].max()), Method.ENUMERATION)
    if room <= min(_TABLE_BITS, _TABLE_WORK // instance.n):
        return Optimum(_by_table(instance.weights, room), Method.TABLE)
    if instance.n <= (_HALVED_WIDE_ITEMS if dtype.hasobject else _HALVED_ITEMS):
        first, second = (_sums(instance.weights[half::2], dtype) for half in (0, 1))
        first = first[first <= room]
        partners = second[second.searchsorted(room - first, "right") - 1]
        return Optimum(int((first + partners).max()), Method.HALVES)
    return None


def _sums(weights: tuple[int, ...], dtype: np.dtype[np.generic]) -> Array:
    """The weight of every subset, in ascending order."""
    sums: Array = np.zeros(1, dtype)
    for weight in weights:
        sums = np.concatenate((sums, sums + weight))
        sums.sort(kind="stable")
    return sums


def _by_table(weights: tuple[int, ...], room: int) -> int:
    """Bit s of ``reachable`` says that some subset weighs s."""
    reachable, mask = 1, (2 << room) - 1
    for weight in paced(weights, 1):
        if weight <= room:
            reachable |= reachable << weight & mask
    return reachable.bit_length() - 1
