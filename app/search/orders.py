"""The list of subproblems, in each order of taking."""

from collections import deque
from collections.abc import Sequence
from enum import StrEnum
from heapq import heappop, heappush
from itertools import count
from math import inf
from typing import Generic

from .problem import Bound, N, Problem


class Order(StrEnum):
    """Which subproblem comes off the list next."""

    DEPTH = "depth"
    DEPTH0 = "depth0"
    BREADTH = "breadth"
    BEST = "best"

    @property
    def is_depth_first(self) -> bool:
        return self in (Order.DEPTH, Order.DEPTH0)


class WaitingList(Generic[N]):
    """A stack or a queue. Of siblings the left one is taken first, except under ``depth0``."""

    def __init__(self, order: Order) -> None:
        self._waiting: deque[N] = deque()
        self._reverse = order is Order.DEPTH
        self.take = self._waiting.popleft if order is Order.BREADTH else self._waiting.pop

    def __len__(self) -> int:
        return len(self._waiting)

    def put(self, siblings: Sequence[N]) -> None:
        self._waiting.extend(reversed(siblings) if self._reverse else siblings)


class BestFirstList(Generic[N]):
    """The largest bound first; among equals the newest, the left sibling being the newer.

    A node without a bound is infeasible, and goes before all others.
    """

    def __init__(self, problem: Problem[N]) -> None:
        self._bound = problem.bound
        self._heap: list[tuple[Bound, int, N]] = []
        self._age = count()

    def __len__(self) -> int:
        return len(self._heap)

    def put(self, siblings: Sequence[N]) -> None:
        for node in reversed(siblings):
            bound = self._bound(node)
            heappush(self._heap, (-inf if bound is None else -bound, -next(self._age), node))

    def take(self) -> N:
        return heappop(self._heap)[-1]


def waiting_list(problem: Problem[N], order: Order) -> WaitingList[N] | BestFirstList[N]:
    return BestFirstList(problem) if order is Order.BEST else WaitingList(order)
