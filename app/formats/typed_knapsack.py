"""A knapsack from what was typed in the profits, weights and capacity fields, or passed in code."""

from collections.abc import Callable, Iterable, Sequence

from ..messages import Refusal, _
from ..problems.knapsack.instance import Instance
from .readers.model import Found
from .typed import found_in_values, read_found


def read_knapsack(profits: str, weights: str, capacity: str) -> tuple[Instance, list[str]]:
    """Either list is read as subset sum's weights are. The notices tell how."""
    if not profits.strip():
        raise Refusal(_("Give each item a profit, such as 40 30 50 10."), "profits")
    read_found(sizes := Found(), weights, capacity)
    gains = _as_profits(lambda found: read_found(found, profits, ""))
    return _instance(gains, sizes), sizes.notices + gains.notices


def knapsack_from_values(
    profits: Iterable[object],
    weights: Iterable[object],
    capacity: object,
    names: Sequence[str | None] | None = None,
) -> Instance:
    found_in_values(sizes := Found(), weights, capacity, names)
    return _instance(_as_profits(lambda found: found_in_values(found, profits, 0)), sizes)


def _as_profits(read: Callable[[Found], None]) -> Found:
    try:
        read(found := Found())
    except Refusal as refusal:
        raise Refusal(str(refusal), "profits") from None
    return found


def _instance(gains: Found, sizes: Found) -> Instance:
    if sizes.capacity is None:
        raise Refusal(_("Give a capacity, such as 14."), "capacity")
    names = sizes.names if any(sizes.names) else gains.names
    signs = (sizes.prefix, sizes.suffix), (gains.prefix, gains.suffix)
    return Instance.of(gains.weights, sizes.weights, sizes.capacity, names, *signs)
