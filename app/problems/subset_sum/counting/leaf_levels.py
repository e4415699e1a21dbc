"""How many leaf vectors lie on each level of the cube."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..node import Node, Status
from .count_table import LEVEL_BUDGET, CountTable
from .states import added_by_key, rounded_down

# Pairs of a state and a number of packed items, over all levels; Python integers count eightfold.
_PAIR_BUDGET = 48_000_000
_WIDEST = 2 * LEVEL_BUDGET
MEMORY_FOR_LEVELS = 80 * _WIDEST


class Levels(NamedTuple):
    """``c0[k]`` and ``c1[k]`` count the vectors with k ones."""

    c0: list[int]
    c1: list[int]


def levels_of(n: int, nodes: Iterable[Node]) -> Levels:
    levels = Levels([0] * (n + 1), [0] * (n + 1))
    for node in nodes:
        if node.status is Status.C0:
            levels.c0[node.bits.bit_count()] += 1
        elif node.status is Status.C1:
            levels.c1[node.bits.bit_count() + (node.k_min or 0)] += 1
    return levels


def count_levels(count_table: CountTable) -> Levels | None:
    """The levels of a whole counted tree, or None past the budget.

    Goes down the count table with the number of paths to each pair of (ones packed, state).
    """
    if not count_table.complete:
        return None
    space, n = count_table.space, count_table.space.instance.n
    dtype, pair_cost = (np.dtype(np.int64), 1) if n < 63 else (np.dtype(object), 8)
    c0, c1 = np.zeros(n + 1, dtype), np.zeros(n + 1, dtype)
    ones, index, paths = np.zeros(1, np.int32), np.zeros(1, np.int64), np.ones(1, dtype)
    spent = 0
    for depth in range(n + 1):
        states = count_table.states[depth]
        k_min, splits = space.verdicts(depth, states)
        going = splits[index]
        np.add.at(c1, ones[~going] + k_min[index[~going]], paths[~going])
        ones, residuals, paths = ones[going], states[index[going]], paths[going]
        if not len(paths):
            break
        spent += len(paths) * pair_cost
        if spent > _PAIR_BUDGET or len(paths) * pair_cost > _WIDEST:
            return None

        weight, below = space.weight(depth), count_table.states[depth + 1]
        fits = residuals >= weight
        np.add.at(c0, ones[~fits] + 1, paths[~fits])
        pairs = [
            (ones[fits] + 1) * np.int64(len(below)) + rounded_down(below, residuals[fits] - weight),
            ones * np.int64(len(below)) + rounded_down(below, residuals),
        ]
        keys, paths = added_by_key(np.concatenate(pairs), np.concatenate((paths[fits], paths)))
        ones, index = np.divmod(keys, len(below))
    return Levels(c0.tolist(), c1.tolist())
