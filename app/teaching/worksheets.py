"""Different instances that take the same work, from one seed."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import TypeVar

from ..drawing.link import MOST_VARIANTS

W = TypeVar("W")


@dataclass(frozen=True)
class Effort:
    """What solving an instance by hand takes. It is the same in every variant."""

    items: int
    nodes: int
    c0: int
    c1: int

    @property
    def sizes(self) -> range:
        return range(self.nodes, self.nodes + 1)


def different(candidates: Iterable[tuple[W, Hashable, object]], count: int) -> list[W]:
    """The first candidates of which no two have the same items, nor two in a row the same answer.

    Each comes with its items and its answer. Asking for more keeps the earlier ones.
    """
    if count > MOST_VARIANTS:  # the search would not end once the items run out
        raise ValueError(count)
    found: dict[Hashable, W] = {}
    last_answer = None
    for worked, items, answer in candidates:
        if items not in found and answer != last_answer:
            found[items], last_answer = worked, answer
        if len(found) >= count:
            break
    return list(found.values())[:count]
