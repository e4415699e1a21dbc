"""A subset sum instance on exact integers, with its items in branching order."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple, Self

from ..items import Unit as Unit
from ..items import check_signs


class Item(NamedTuple):
    weight: int
    position: int  # in the user's input, from 1
    name: str | None = None


@dataclass(frozen=True)
class Instance:
    """Weights w1 ≥ … ≥ wn and a capacity. Build one with :meth:`Instance.of`."""

    items: tuple[Item, ...]
    capacity: int
    unit: Unit
    set_aside: tuple[int, ...]  # positions of zero weights, which the method does not take

    @classmethod
    def of(
        cls,
        weights: Iterable[int | Decimal],
        capacity: int | Decimal,
        names: Sequence[str | None] | None = None,
        prefix: str = "",
        suffix: str = "",
    ) -> Self:
        """Scale decimals to integers and sort; equal weights keep their input order."""
        amounts = [Decimal(weight) for weight in weights]
        room = Decimal(capacity)
        check_signs(amounts, room)
        unit = Unit.of(amounts, room, prefix, suffix)
        labels = [None] * len(amounts) if names is None else names
        items = [
            Item(unit.scaled(amount), position, name)
            for position, (amount, name) in enumerate(zip(amounts, labels, strict=True), 1)
        ]
        return cls(
            items=tuple(sorted((i for i in items if i.weight), key=lambda item: -item.weight)),
            capacity=unit.scaled(room),
            unit=unit,
            set_aside=tuple(item.position for item in items if not item.weight),
        )

    @cached_property
    def n(self) -> int:
        return len(self.items)

    @cached_property
    def weights(self) -> tuple[int, ...]:
        return tuple(item.weight for item in self.items)

    @cached_property
    def heaviest(self) -> list[int]:
        """``heaviest[k]`` is the weight of the k heaviest items."""
        return [0, *accumulate(self.weights)]

    @cached_property
    def lightest(self) -> list[int]:
        """``lightest[k]`` is the weight of the k lightest items."""
        return [0, *accumulate(reversed(self.weights))]

    @property
    def total(self) -> int:
        return self.heaviest[-1]

    def free_weight(self, depth: int, count: int | None = None) -> int:
        """The weight of the items after the first ``depth``, or of their ``count`` heaviest."""
        return self.heaviest[-1 if count is None else depth + count] - self.heaviest[depth]

    def fitting(self, depth: int, residual: int) -> tuple[int, int]:
        """k_min and k_max: how many free items fit, heaviest first and lightest first."""
        k_min = bisect_right(self.heaviest, self.heaviest[depth] + residual) - 1 - depth
        k_max = bisect_right(self.lightest, residual, 0, self.n - depth + 1) - 1
        return k_min, k_max

    def upper_bound(self, depth: int, residual: int) -> int:
        """U(P): what is packed, and as much more as both the room and the free items allow."""
        return self.capacity - residual + min(residual, self.free_weight(depth))

    def label(self, item: Item) -> str:
        """An item as the user knows it: its weight in their unit, after its name if it has one."""
        weight = self.unit.labelled(item.weight)
        return f"{item.name} ({weight})" if item.name else weight

    def weigh(self, vector: str) -> int:
        return sum(weight for weight, bit in zip(self.weights, vector, strict=True) if bit == "1")
