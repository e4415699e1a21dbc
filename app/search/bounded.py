"""The tree of a run that cuts by bounds, and may have been stopped."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from heapq import heappop, heappush
from itertools import takewhile
from math import inf
from typing import NamedTuple, Self

import numpy as np

from ..pacing import paced
from .hand import HandList, Move, SteeredList
from .levels import Array
from .linked import L, LinkedProblem
from .loop import walk
from .orders import AnyOrder, FurtherOrder, LimitedList, Waiting, as_created, in_order, waiting_list
from .problem import Bound, NoVerdict, Status, V
from .rules import Rules
from .tree import STEP_LIMIT
from .walked import WalkedTree


class Gap(NamedTuple):
    """From this step on, the optimum is known to lie between the two."""

    step: int
    record: int | None
    bound: Bound | None  # the global bound; None once the problem has proved infeasible


def _best_of(values: Iterable[V | None]) -> V | None:
    return max((value for value in values if value is not None), default=None)


def list_for(problem: LinkedProblem[L], order: AnyOrder, moves: Sequence[Move]) -> Waiting[L]:
    if order is FurtherOrder.HAND:
        return waiting_list(problem, order, HandList(moves))
    steered = SteeredList(moves, in_order(problem, order)) if moves else None
    waiting = waiting_list(problem, order, steered)
    if problem.deepest or problem.most_nodes:
        return LimitedList(waiting, problem.deepest or inf, problem.most_nodes or inf)
    return waiting


class BoundedTree(WalkedTree[L]):
    """Each node has one step: the one that splits it or closes it.

    Where children are judged at birth, the steps of those that are closed then follow their
    parent's. A child that is listed has its step later, but its offer counts at once.
    """

    @property
    def rules(self) -> Rules:
        return self.problem.rules

    @classmethod
    def of(
        cls,
        problem: LinkedProblem[L],
        order: AnyOrder,
        moves: Sequence[Move] = (),
        limit: int = STEP_LIMIT,
    ) -> Self:
        """Runs the problem until its list is empty, the moves are made, or the limit is reached."""
        waiting = list_for(problem, order, moves)
        nodes, records = walk(problem, waiting, limit)
        nodes += [node.judged(NoVerdict.WAITING) for node in waiting.rest()]
        return cls(problem, order, nodes, records)

    def _enter(self, nodes: list[L], start: int) -> list[int]:
        for index, node in enumerate(nodes, start):
            node.index = index
        return [node.parent.index if node.parent else -1 for node in nodes]

    def index_of(self, node: L) -> int:
        return node.index

    @property
    def is_stopped(self) -> bool:
        return len(self.records) < len(self.nodes)

    @cached_property
    def depths_and_codes(self) -> tuple[Array, Array]:
        """The depths and the status codes of ``nodes``, for sums over a long run."""
        return np.array([node.depth for node in self.nodes], np.int32), self._codes

    def number_of(self, node: L) -> int:
        """Its place in the order of creation, the root's being 0."""
        if node.parent is None:
            return 0
        family = self.index_of(node.parent)
        first, end = self._first_child[family : family + 2].tolist()
        is_reversed = self.order.endswith("0")
        return int(end - 1 - node.place if is_reversed else first + node.place)

    def numbering(self, node: L) -> dict[str, int]:
        return {"number": self.number_of(node)}

    def record_at(self, node: L) -> int | None:
        """What its bound is held against: the record once it has made its own offer."""
        index, steps = self.index_of(node), len(self.records)
        if self.rules.judges_at_birth and index < steps:
            return _best_of([self.record_after(index), node.offer])
        return self.record_after(min(index + 1, steps))

    def record_after(self, step: int) -> int | None:
        return self.records[step - 1] if step else self.rules.start

    def record_at_birth(self, node: L) -> int | None:
        """What it is first held against, where children are judged at birth."""
        family = self._family(node.parent) if node.parent else [node]
        before = self.record_at(node.parent) if node.parent else self.rules.start
        return _best_of([before, *(one.offer for one in family[: family.index(node) + 1])])

    def is_closed_at_birth(self, node: L) -> bool:
        """Whether it never was on the list."""
        if not (self.rules.judges_at_birth and node.parent):
            return False
        if node.status is Status.B:
            return self.rules.cuts(node.bound, self.record_at_birth(node))
        return node.status in (Status.C0, Status.C1)

    def list_after(self, step: int) -> Array:
        waiting = self.waiting_after(step)
        closed = takewhile(lambda index: self.is_closed_at_birth(self.nodes[index]), waiting)
        return waiting[len([*closed]) :]

    def offered_at(self, node: L) -> int | None:
        """The step with which its offer counts."""
        if not (self.rules.judges_at_birth and node.parent) or self.is_closed_at_birth(node):
            return self.step_of(node)
        family = self._family(node.parent)
        closed = filter(self.is_closed_at_birth, reversed(family[: family.index(node)]))
        return self.step_of(next(closed, node.parent))

    def _family(self, parent: L) -> Sequence[L]:
        return as_created(self.children(parent), self.order)

    def first_to_reach(self, record: int | None) -> L | None:
        """None for a starting record, unless some solution comes to equal it."""
        if record is not None and record == self.rules.start:
            return self._equal_to_start
        node = super().first_to_reach(record)
        if node is None or record is None or not self.rules.judges_at_birth:
            return node
        parent = node.parent if node.is_leaf else node
        judged = node, *(self._family(parent) if parent else ())
        return next(one for one in judged if one.offer is not None and one.offer >= record)

    @cached_property
    def _equal_to_start(self) -> L | None:
        start, is_early = self.rules.start, self.rules.judges_at_birth
        judged = self.nodes if is_early else self.nodes[: len(self.records)]
        equal = [node for node in paced(judged, 4096) if node.offer == start]
        first = min(equal, key=self.number_of if is_early else self.index_of, default=None)
        held = first and (self.record_at_birth(first) if is_early else self.record_at(first))
        return first if held == start else None

    def holder_after(self, step: int) -> L | None:
        holder = super().holder_after(step)
        is_late = holder and holder.offer == self.rules.start and self.rules.start is not None
        return None if holder and is_late and (self.offered_at(holder) or 0) > step else holder

    def holder_at(self, node: L) -> L | None:
        """The node whose solution is ``record_at``. None while that is a bare starting record."""
        record = self.record_at(node)
        holder = self.first_to_reach(record)
        if holder is None or holder is node or record != self.rules.start:
            return holder
        return self.holder_after(min(self.index_of(node), len(self.records))) and holder

    def sets_record(self, node: L) -> bool:
        """Whether its offer became the record, at its step or at its birth."""
        if not self.rules.judges_at_birth:
            return self.first_to_reach(self.record_at(node)) is node
        offer, last = node.offer, self.record_after(len(self.records))
        is_held = offer is not None and last is not None and offer <= last
        return (
            is_held and offer == self.record_at_birth(node) and self.first_to_reach(offer) is node
        )

    def twin(self, leaf: L) -> L | None:
        """For a B leaf, the node that set the record which cut it."""
        return self.holder_at(leaf) if leaf.status is Status.B else super().twin(leaf)

    def listed_bound(self, node: L) -> Bound | None:
        """Its bound for as long as it is on the list."""
        return node.bound

    def global_bound(self, step: int) -> Bound | None:
        """The best among the record and the bounds on the list, after so many steps."""
        values = [self.listed_bound(self.nodes[i]) for i in self.waiting_after(step).tolist()]
        values.append(self.record_after(step))
        return _best_of(values)

    def thinned_gaps(self, most: int) -> list[Gap]:
        """About so many of ``gaps``: the last in each stretch of steps, and the last record."""
        gaps, stretch = self.gaps(), len(self.records) // most + 1
        if len(gaps) <= most:
            return gaps
        found = next(gap for gap in gaps if gap.record == gaps[-1].record)
        return sorted({*gaps[:2], found, *{gap.step // stretch: gap for gap in gaps}.values()})

    def gaps(self) -> list[Gap]:
        """The gap before the first step, and after each that moves the record or the bound."""
        gaps = [
            Gap(0, self.rules.start, _best_of([self.listed_bound(self.root), self.rules.start]))
        ]
        listed: list[tuple[Bound, int]] = []  # a heap, from which the taken are dropped late
        by_parent = self.parents.argsort(kind="stable").tolist()
        parents, waiting = self.parents.tolist(), 1
        for index, record in paced(enumerate(self.records), 1024):
            while waiting < len(by_parent) and parents[child := by_parent[waiting]] == index:
                if (own := self.listed_bound(self.nodes[child])) is not None:
                    heappush(listed, (-own, child))
                waiting += 1
            while listed and listed[0][1] <= index:
                heappop(listed)
            bound = -listed[0][0] if listed else record
            if record is not None and bound is not None and record > bound:
                bound = record
            if (record, bound) != gaps[-1][1:]:
                gaps.append(Gap(index + 1, record, bound))
        return gaps
