"""A weight that no load can exceed, and first loads from which to look for it.

A few items are tried in every combination. Of the others, k together weigh between the k lightest
and the k heaviest, and all such sums differ by multiples of the gcd of the weights' differences.
That covers a common divisor, k_min = k_max, and weights that all leave one remainder.
"""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate
from math import gcd
from typing import NamedTuple

from ....pacing import paced

_TRIED_ITEMS = 14
_TRIED_MODULI = 3


class Ceiling(NamedTuple):
    weight: int
    starts: list[list[int]]  # the weights of loads that fit
    spacing: int  # they fall short of the ceiling by multiples of this


def ceiling_of(weights: Sequence[int], capacity: int) -> Ceiling:
    """``weights`` are in descending order."""
    choices = [*_misfits(weights), weights[:_TRIED_ITEMS]]
    return min((_trying(few, weights, capacity) for few in choices), key=lambda c: c.weight)


def greedy(weights: Sequence[int], room: int) -> list[int]:
    load = []
    for weight in weights:
        if weight <= room:
            load.append(weight)
            room -= weight
    return load


def _misfits(weights: Sequence[int]) -> Iterator[list[int]]:
    """For a modulus under which nearly all weights leave one remainder, the few that do not."""
    moduli = Counter(_spacing(weights[i : i + 4]) for i in range(len(weights) - 3))
    for modulus in [m for m, _ in moduli.most_common() if m > 1][:_TRIED_MODULI]:
        ((usual, _),) = Counter(weight % modulus for weight in weights).most_common(1)
        misfits = [weight for weight in weights if weight % modulus != usual]
        if 0 < len(misfits) <= _TRIED_ITEMS:
            yield misfits


def _spacing(weights: Sequence[int]) -> int:
    return gcd(*(weight - weights[0] for weight in weights))


def _trying(few: Sequence[int], weights: Sequence[int], capacity: int) -> Ceiling:
    rest = _Rest(list((Counter(weights) - Counter(few)).elements()))
    loads: dict[int, tuple[int, ...]] = {0: ()}
    for weight in few:
        fitting = [(s, load) for s, load in loads.items() if s + weight <= capacity]
        loads |= {s + weight: (*load, weight) for s, load in fitting}

    def promise(packed: int) -> tuple[int, int]:
        # The rest has the most subsets near half its weight.
        room = capacity - packed
        return packed + rest.most(room)[0], -abs(2 * room - rest.heaviest[-1])

    packed = max(paced(loads, 64), key=promise)
    starts = [[*loads[packed], *load] for load in rest.starts(capacity - packed)]
    return Ceiling(promise(packed)[0], starts, rest.spacing)


class _Rest:
    """Items that are judged by their number and their remainders only."""

    def __init__(self, weights: list[int]) -> None:
        self.weights = weights
        self.heaviest = [0, *accumulate(weights)]
        self.lightest = [0, *accumulate(reversed(weights))]
        self.spacing = _spacing(weights) or 1
        # This many more items bring a sum back to the same remainder.
        self.period = self.spacing // gcd(self.spacing, *weights[:1])

    def most(self, room: int) -> tuple[int, int]:
        """A bound on what fits in ``room``, and the number of items that might reach it."""
        k_max = bisect_right(self.lightest, room) - 1
        best = 0, 0
        for k in range(k_max, max(0, k_max - self.period), -1):
            top = min(room, self.heaviest[k])
            if top <= best[0]:
                break
            best = max(best, (top - (top - self.heaviest[k]) % self.spacing, k))
        return best

    def starts(self, room: int) -> list[list[int]]:
        """Heavy loads with the bound's remainder: a run of neighbours, and the greedy one."""
        bound, k = self.most(room)
        first = next(i for i, s in enumerate(self.heaviest) if self.heaviest[i + k] - s <= room)
        loads = self.weights[first : first + k], greedy(self.weights, room)
        return [load for load in loads if (bound - sum(load)) % self.spacing == 0]
