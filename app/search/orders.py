"""The method's list of subproblems, in each order of taking."""

from collections import deque
from heapq import heappop, heappush
from itertools import count

from ..problems.subset_sum.instance import Instance
from ..problems.subset_sum.node import Subproblem
from ..problems.subset_sum.settings import Order


class WaitingList:
    """A stack or a queue. ``put`` takes siblings with the 1-child first."""

    def __init__(self, order: Order) -> None:
        self._waiting: deque[Subproblem] = deque()
        self._reverse = order is Order.DEPTH
        self.take = self._waiting.popleft if order is Order.BREADTH else self._waiting.pop

    def __len__(self) -> int:
        return len(self._waiting)

    def put(self, *siblings: Subproblem) -> None:
        self._waiting.extend(reversed(siblings) if self._reverse else siblings)


class BestFirstList:
    """The largest upper bound first; among equals the newest, the 1-child being the newer."""

    def __init__(self, instance: Instance) -> None:
        self._instance = instance
        self._heap: list[tuple[int, int, Subproblem]] = []
        self._age = count()

    def __len__(self) -> int:
        return len(self._heap)

    def put(self, *siblings: Subproblem) -> None:
        for subproblem in reversed(siblings):
            bound = self._instance.upper_bound(subproblem.depth, subproblem.residual)
            heappush(self._heap, (-bound, -next(self._age), subproblem))

    def take(self) -> Subproblem:
        return heappop(self._heap)[-1]


def waiting_list(instance: Instance, order: Order) -> WaitingList | BestFirstList:
    return BestFirstList(instance) if order is Order.BEST else WaitingList(order)
