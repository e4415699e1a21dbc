"""The Boolean cube: its symmetric chains, and whether a set of vectors is an antichain.

A vertex is an integer whose highest bit is the first variable.
"""

from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from itertools import accumulate
from math import comb

import numpy as np

from ...pacing import paced
from .symmetric_chain import unmatched_places


@cache
def symmetric_chains(n: int) -> tuple[tuple[int, ...], ...]:
    """Greene and Kleitman's partition into binom(n, ⌊n/2⌋) chains, each from the bottom up.

    A chain keeps the matched brackets, and turns the unmatched zeros into ones from left to right.
    """
    chains = []
    for bottom in range(1 << n):
        unmatched = [1 << n - 1 - place for place in unmatched_places(bin(1 << n | bottom)[3:])]
        if not bottom & sum(unmatched):  # else this vertex is higher up some chain
            chains.append(tuple(accumulate(unmatched, initial=bottom)))
    return tuple(chains)


def comparable_pair(vectors: Sequence[str]) -> tuple[int, int] | None:
    """Indices of two vectors of which the first lies strictly inside the second, if any do.

    Every pair is covered. Each position has the set of vectors with a one there, as the bits of
    an integer; the vectors above a given one are the intersection of the sets of its ones.
    """
    if not vectors:
        return None
    ones = [vector.count("1") for vector in vectors]
    by_level = sorted(range(len(vectors)), key=lambda index: -ones[index])
    digits = np.frombuffer("".join(vectors[index] for index in by_level).encode(), np.uint8)
    having = [
        int.from_bytes(np.packbits(column & 1, bitorder="little").tobytes(), "little")
        for column in digits.reshape(len(vectors), -1).T
    ]
    level, higher = ones[by_level[0]], 0
    for rank, index in paced(enumerate(by_level), 32):
        if ones[index] < level:
            level, higher = ones[index], (1 << rank) - 1
        above, place = higher, -1
        while above and (place := vectors[index].find("1", place + 1)) >= 0:
            above &= having[place]
        if above:
            return index, by_level[above.bit_length() - 1]
    return None


def lym_sum(per_level: Sequence[int]) -> Fraction:
    """Σ a_k / binom(n, k), which is at most 1 for an antichain."""
    n = len(per_level) - 1
    return sum((Fraction(a, comb(n, k)) for k, a in enumerate(per_level) if a), Fraction())
