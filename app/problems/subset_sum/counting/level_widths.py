"""A quick lower bound on the levels still to come, so that a hopeless count is given up early."""

from collections.abc import Iterator

from ..instance import Instance
from ..settings import Rule
from .states import Array, StateSpace


def sure_widths(space: StateSpace, depth: int, states: Array) -> Iterator[tuple[int, int]]:
    """Each next depth, and a number of distinct residuals that are sure to be split there.

    The middle half of ``states`` is followed down one path. The same choices keep its residuals
    distinct, and its two ends tell whether all of them are still split.
    """
    band = states[len(states) // 4 : len(states) - len(states) // 4]
    instance, low, high = space.instance, int(band[0]), int(band[-1])
    if not _all_split(instance, space.rule, depth, low, high):
        return
    for below, weight in enumerate(instance.weights[depth:], depth + 1):
        # A residual near half the free weight goes on being split for longest.
        if low >= weight and low + high > instance.free_weight(below - 1):
            low, high = low - weight, high - weight
        if not _all_split(instance, space.rule, below, low, high):
            return
        yield below, len(band)


def _all_split(instance: Instance, rule: Rule, depth: int, low: int, high: int) -> bool:
    if rule is Rule.CARDINALITY:  # neither k_min nor k_max falls as the residual grows
        return instance.fitting(depth, high)[0] < instance.fitting(depth, low)[1]
    return high < instance.free_weight(depth)
