"""The optimum without the tree, or failing that the best load that a bounded search finds."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from math import gcd
from typing import NamedTuple

from ....pacing import paced
from ..instance import Instance
from .ceiling import ceiling_of, greedy
from .meet_in_the_middle import NARROW_BELOW, Halving

# Each search has lists four times as long as the last. Limits are in work, not in time, so that
# every machine gives the same answer.
_FIRST_LIST = 2**10
_LONGEST_LIST = 2**22
_LONGEST_WIDE_LIST = 2**20  # of sums beyond 64 bits
_SEARCH_WORK = 12_000_000  # sums listed in one search
_CLOSABLE_GAP = 2**20
_TABLE_BITS = 2**26
_TABLE_WORK = 2**34


class BestLoad(NamedTuple):
    vector: str
    ceiling: int  # no load that fits is heavier, so one of this weight is optimal


@lru_cache(16)  # the answer is the same under every setting, and Compare asks under several
def best_load(instance: Instance) -> BestLoad:
    fitting = [weight for weight in instance.weights if weight <= instance.capacity]
    divisor = gcd(*fitting) or 1
    load, ceiling = _search([w // divisor for w in fitting], instance.capacity // divisor)
    left = Counter(weight * divisor for weight in load)
    bits = []
    for weight in instance.weights:
        bits.append("1" if left[weight] > 0 else "0")
        left[weight] -= 1
    return BestLoad("".join(bits), ceiling * divisor)


def memory_for_best_load(instance: Instance) -> int:
    """The most bytes that :func:`best_load` can take."""
    sums = 1 << (instance.n + 1) // 2
    # A common divisor can make wide sums narrow, and those have the longer lists.
    lists = max(80 * min(sums, _LONGEST_LIST), 200 * min(sums, _LONGEST_WIDE_LIST))
    origins = 8 * min(sums * instance.n, _SEARCH_WORK)
    return 2**23 + max(lists + origins, min(instance.capacity, _TABLE_BITS))


def _is_worth_it(total: int, size: int, work: int, gap: int) -> bool:
    """Wide sums are slow, so they get the last search only if it may well close the gap."""
    if total < NARROW_BELOW:
        return size <= _LONGEST_LIST and work <= _SEARCH_WORK
    return size <= _LONGEST_WIDE_LIST and work <= _SEARCH_WORK // (4 if gap > _CLOSABLE_GAP else 1)


def _search(weights: list[int], capacity: int) -> tuple[list[int], int]:
    """The weights of a load, and a ceiling."""
    ceiling, starts, spacing = ceiling_of(weights, capacity)
    load = max(*starts, greedy(weights, capacity), key=sum)
    size, work = _FIRST_LIST, 0
    while sum(load) < ceiling and _is_worth_it(sum(weights), size, 4 * work, ceiling - sum(load)):
        if work and ceiling <= min(_TABLE_BITS, _TABLE_WORK // len(weights)):
            ceiling = _reachable(weights, ceiling).bit_length() - 1
            return _weighing(weights, ceiling), ceiling
        searches = [Halving(weights, start, ceiling, size) for start in starts]
        best = max(searches, key=lambda search: sum(search.load))
        load, size, work = max(load, best.load, key=sum), 4 * size, best.work
        # A near miss with the wrong remainder is a worse start than a far one with the right.
        starts = [best.load] if (ceiling - sum(best.load)) % spacing == 0 else starts[:1]
        if any(search.is_exhaustive for search in searches):
            ceiling = sum(load)
    return load, ceiling


def _reachable(weights: Sequence[int], most: int) -> int:
    """The table of sums: bit s says that some subset weighs s."""
    table, mask = 1, (2 << most) - 1
    for weight in paced(reversed(weights), 1):
        if weight <= most:
            table |= table << weight & mask
    return table


def _weighing(weights: Sequence[int], target: int) -> list[int]:
    """A subset that weighs ``target``. Halving the items spares keeping a table for each."""
    if not target or len(weights) == 1:
        return [target] if target else []
    first, second = weights[::2], weights[1::2]
    left_over = 1 << target
    for weight in paced(second, 1):
        left_over |= left_over >> weight
    share = (_reachable(first, target) & left_over).bit_length() - 1
    return _weighing(first, share) + _weighing(second, target - share)
