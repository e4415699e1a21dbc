"""The list of subproblems, in each order of taking."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from math import inf
from typing import Protocol

from ..messages import N_, Option
from .problem import Bound, N, Searched


class Order(Option):
    """Which subproblem comes off the list next."""

    DEPTH = "depth", N_("Depth first"), N_("The newest, and of siblings the left one.")
    DEPTH0 = "depth0", N_("Depth, right first"), N_("The newest, and of siblings the right one.")
    BREADTH = "breadth", N_("Breadth first"), N_("The oldest, and of siblings the left one.")
    BEST = (
        "best",
        N_("Best first"),
        N_("The best bound; among equals the newest, and of siblings the left one."),
    )

    @property
    def is_depth_first(self) -> bool:
        return self in (Order.DEPTH, Order.DEPTH0)


class FurtherOrder(Option):
    """For problems whose bounds tell subproblems apart."""

    BEST0 = (
        "best0",
        N_("Best, right first"),
        N_("The best bound; among equals the newest, and of siblings the right one."),
    )
    BREADTH0 = (
        "breadth0",
        N_("Breadth, right first"),
        N_("The oldest, and of siblings the right one."),
    )
    DIVE = (
        "dive",
        N_("Dive"),
        N_("Of the newest siblings the best bound, and among equals the left one."),
    )
    DIVE0 = (
        "dive0",
        N_("Dive, right first"),
        N_("Of the newest siblings the best bound, and among equals the right one."),
    )
    HAND = "hand", N_("By hand"), N_("The one that you pick, move by move.")


AnyOrder = Order | FurtherOrder
USUAL_ORDERS: tuple[AnyOrder, ...] = (*Order, FurtherOrder.BEST0)
RARE_ORDERS = FurtherOrder.BREADTH0, FurtherOrder.DIVE, FurtherOrder.DIVE0
AUTOMATIC_ORDERS: tuple[AnyOrder, ...] = (*USUAL_ORDERS, *RARE_ORDERS)
ALL_ORDERS: tuple[AnyOrder, ...] = (*Order, *FurtherOrder)


def as_created(siblings: Sequence[N], order: AnyOrder) -> Sequence[N]:
    """An order that ends in 0 creates the children from right to left."""
    return siblings[::-1] if order.endswith("0") else siblings


class Waiting(Protocol[N]):
    def put(self, siblings: Sequence[N]) -> None: ...

    def __iter__(self) -> Iterator[N]:
        """Takes subproblems off the list, those put on it meanwhile too."""

    def rest(self) -> list[N]:
        """Those not taken, the next one first."""

    def defers(self, node: N) -> bool:
        """Whether the node that it gave out last is a new child, which it then lists."""
        return False


class Queue(Waiting[N]):
    def __init__(self, left_is_older: bool) -> None:
        self._waiting: deque[N] = deque()
        self._left_is_older = left_is_older

    def put(self, siblings: Sequence[N]) -> None:
        self._waiting += siblings if self._left_is_older else siblings[::-1]

    def __iter__(self) -> Iterator[N]:
        while self._waiting:
            yield self._waiting.popleft()

    def rest(self) -> list[N]:
        return list(self._waiting)


class Stack(Waiting[N]):
    def __init__(self, left_is_newer: bool) -> None:
        self._waiting: list[N] = []
        self._in_turn = slice(None, None, -1 if left_is_newer else 1)

    def put(self, siblings: Sequence[N]) -> None:
        self._waiting += siblings[self._in_turn]

    def __iter__(self) -> Iterator[N]:
        waiting = self._waiting
        while waiting:
            yield waiting.pop()

    def rest(self) -> list[N]:
        return self._waiting[::-1]


class DivingStack(Stack[N]):
    """Of siblings the infeasible come off first, and then the largest bound."""

    def __init__(self, bound: Callable[[N], Bound | None], left_is_newer: bool) -> None:
        super().__init__(left_is_newer)
        self._rank = lambda node: inf if (own := bound(node)) is None else own

    def put(self, siblings: Sequence[N]) -> None:
        self._waiting += sorted(siblings[self._in_turn], key=self._rank)


class BestFirstList(Waiting[N]):
    """The largest bound first; among equals the newest.

    A node without a bound is infeasible, and goes before all others.
    """

    def __init__(self, bound: Callable[[N], Bound | None], left_is_newer: bool) -> None:
        self._bound, self._direction = bound, -1 if left_is_newer else 1
        self._heap: list[tuple[Bound, int, N]] = []
        self._age = count(0, -1)

    def put(self, siblings: Sequence[N]) -> None:
        for node in siblings[:: self._direction]:
            bound = self._bound(node)
            heappush(self._heap, (-inf if bound is None else -bound, next(self._age), node))

    def __iter__(self) -> Iterator[N]:
        while self._heap:
            yield heappop(self._heap)[-1]

    def rest(self) -> list[N]:
        return [node for _bound, _age, node in sorted(self._heap)]


class NewbornFirst(Waiting[N]):
    """Gives out each new child to be judged, and lists only those that are deferred."""

    def __init__(self, waiting: Waiting[N], order: AnyOrder) -> None:
        self._waiting, self._order = waiting, order
        self._newborn: deque[N] = deque()
        self._deferred: list[N] = []
        self._judged: N | None = None

    def put(self, siblings: Sequence[N]) -> None:
        if siblings and siblings[0].depth == 0:
            self._waiting.put(siblings)
        else:
            self._newborn += as_created(siblings, self._order)

    def defers(self, node: N) -> bool:
        if node is self._judged:
            self._deferred.append(node)
        return node is self._judged

    def __iter__(self) -> Iterator[N]:
        for node in self._waiting:
            yield node
            while self._newborn:
                self._judged = self._newborn.popleft()
                yield self._judged
            self._waiting.put(as_created(self._deferred, self._order))
            self._deferred, self._judged = [], None

    def rest(self) -> list[N]:
        return [*self._newborn, *self._deferred, *self._waiting.rest()]


class LimitedList(Waiting[N]):
    """Gives out no more once it has held too many nodes, or holds one below the deepest level."""

    def __init__(self, waiting: Waiting[N], deepest: float, most: float) -> None:
        self._waiting, self._deepest, self._room = waiting, deepest, most

    def rest(self) -> list[N]:
        return self._waiting.rest()

    def defers(self, node: N) -> bool:
        return self._waiting.defers(node)

    def put(self, siblings: Sequence[N]) -> None:
        self._room -= inf if siblings[0].depth > self._deepest else len(siblings)
        self._waiting.put(siblings)

    def __iter__(self) -> Iterator[N]:
        for node in self._waiting:
            yield node
            if self._room < 0:
                return


def waiting_list(
    problem: Searched[N, Bound], order: AnyOrder, own: Waiting[N] | None = None
) -> Waiting[N]:
    """The list for an order, or one's ``own``, as the problem's rules need it."""
    waiting = own or in_order(problem, order)
    return NewbornFirst(waiting, order) if problem.rules.judges_at_birth else waiting


def in_order(problem: Searched[N, Bound], order: AnyOrder) -> Waiting[N]:
    left_is_first = not order.endswith("0")
    match order.removesuffix("0"):
        case Order.BEST:
            return BestFirstList(problem.bound, left_is_first)
        case Order.BREADTH:
            return Queue(left_is_first)
        case FurtherOrder.DIVE:
            return DivingStack(problem.bound, left_is_first)
    return Stack(left_is_first)
