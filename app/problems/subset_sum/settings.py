"""The choices a run offers: the pruning rule, the order of taking and the extra tests."""

from collections.abc import Iterable
from enum import StrEnum
from math import comb
from typing import NamedTuple, Self

from ...messages import chosen
from ...search.orders import Order as Order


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
        extras = frozenset(chosen(Extra, name, "extra") for name in names if name.strip())
        return cls(chosen(Rule, rule, "rule"), chosen(Order, order, "order"), extras)

    def query(self) -> dict[str, str]:
        """As a link holds them."""
        rule, order, extras = self
        return {"rule": rule.value, "order": order.value, "extra": ",".join(sorted(extras))}
