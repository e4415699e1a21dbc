"""Dynamic programmes on Python integers, for trees too large to walk.

They count the paths that reach each exact residual, top down. The product rounds residuals and
adds up subtrees, bottom up, so the two share neither code nor method.
"""

from collections import Counter
from itertools import accumulate

import numpy as np


def best_total(weights, capacity):
    reachable = 1
    for weight in weights:
        reachable |= reachable << weight
    return (reachable & (2 << capacity) - 1).bit_length() - 1


def _verdicts(free, residuals, rule):
    k_min = np.searchsorted(list(accumulate(free)), residuals, "right")
    k_max = np.searchsorted(list(accumulate(reversed(free))), residuals, "right")
    solved = {
        "cardinality": k_min == k_max,
        "all-fit": k_min == len(free),
        "none": np.full(len(residuals), not free),
    }
    return k_min, solved[rule]


def leaf_counts(weights, capacity, rule):
    """The numbers of C0 and of C1 leaves."""
    if capacity < 0:
        return 1, 0
    weights = sorted(weights, reverse=True)
    paths = np.zeros(capacity + 1, object)
    paths[capacity] = 1
    is_reached = paths > 0
    c0 = c1 = 0
    for depth in range(len(weights) + 1):
        reached = np.flatnonzero(is_reached)
        solved = reached[_verdicts(weights[depth:], reached, rule)[1]]
        c1 += paths[solved].sum()
        paths[solved], is_reached[solved] = 0, False
        if depth < len(weights):
            weight = weights[depth]
            c0 += paths[:weight].sum()
            left = np.flatnonzero(is_reached[weight:])
            paths[left] += paths[left + weight]
            is_reached[left] = True
    return c0, c1


def leaves_per_level(weights, capacity, rule):
    """For C0 and for C1, how many leaf vectors have 0, 1, … n ones."""
    weights = sorted(weights, reverse=True)
    c0, c1 = [0] * (len(weights) + 1), [0] * (len(weights) + 1)
    paths = {(capacity, 0): 1}
    for depth in range(len(weights) + 1):
        k_min, solved = _verdicts(weights[depth:], np.arange(capacity + 1), rule)
        below = Counter()
        for (residual, ones), count in paths.items():
            if residual < 0:
                c0[ones] += count
            elif solved[residual]:
                c1[ones + k_min[residual]] += count
            else:
                below[residual - weights[depth], ones + 1] += count
                below[residual, ones] += count
        paths = below
    return c0, c1
