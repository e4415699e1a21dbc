"""The choices a run offers: the pruning rule, the order of taking and the extra tests."""

from collections.abc import Iterable
from enum import StrEnum
from math import comb
from typing import NamedTuple, Self, TypeVar

from ...messages import Refusal, _, quoted


class Rule(StrEnum):
    """Where a feasible subproblem is solved outright (status C1)."""

    CARDINALITY = "cardinality"  # k_min = k_max, the paper's rule
    ALL_FIT = "all-fit"  # every free item fits, the earlier rule
    NONE = "none"  # no item is free

    def bound(self, n: int) -> int:
        """The most nodes that a tree on n items can have."""
        match self:
            case Rule.CARDINALITY:
                return 2 * comb(n, n // 2) - 1
            case Rule.ALL_FIT:
                return 2 * comb(n + 1, n // 2 + 1) - 1
            case Rule.NONE:
                return (2 << n) - 1


class Order(StrEnum):
    """Which subproblem comes off the list next."""

    DEPTH = "depth"
    DEPTH0 = "depth0"
    BREADTH = "breadth"
    BEST = "best"

    @property
    def is_depth_first(self) -> bool:
        return self in (Order.DEPTH, Order.DEPTH0)


class Extra(StrEnum):
    """Tests beyond the paper's, tried after C0 and C1."""

    RECORD = "record"
    DOMINANCE = "dominance"


class Settings(NamedTuple):
    rule: Rule = Rule.CARDINALITY
    order: Order = Order.DEPTH
    extras: frozenset[Extra] = frozenset()

    @classmethod
    def of(
        cls, rule: str = "cardinality", order: str = "depth", extra: str | Iterable[str] = ()
    ) -> Self:
        """Settings by name; ``extra`` may be one comma-separated string."""
        names = extra.split(",") if isinstance(extra, str) else extra
        extras = frozenset(_choice(Extra, name, "extra") for name in names if name.strip())
        return cls(_choice(Rule, rule, "rule"), _choice(Order, order, "order"), extras)


Choice = TypeVar("Choice", bound=StrEnum)


def _choice(choices: type[Choice], name: str, field: str) -> Choice:
    try:
        return choices(name.strip())
    except ValueError:
        message = _(
            "{name} is not a known value of “{field}”. Choose from: {choices}.",
            name=quoted(name),
            field=field,
            choices=", ".join(choices),
        )
        raise Refusal(message, field) from None
