"""A tree known node by node, from a run of the five steps."""

from bisect import bisect_left
from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from itertools import count
from typing import Any

import numpy as np

from ..pacing import paced, pause
from .levels import CODES, STATUSES, Array, Descent, Level, ranges
from .loop import Step
from .orders import AnyOrder
from .problem import N, Problem, Status
from .tree import FullSummary, Moment, Summary, Tree

_STRETCH = 1024


class WalkedTree(Tree[N], Descent[N]):
    """A node's handle is its index in ``nodes``.

    Those that were taken come first, each with the record after its step. The rest are still on
    the list, the next one first.
    """

    def __init__(
        self, problem: Problem[N], order: AnyOrder, nodes: list[N], records: list[int | None]
    ) -> None:
        super().__init__(problem, order)
        self.root, self.nodes, self.records = nodes[0], nodes, records
        self._index: dict[Hashable, int] = {}
        parents, codes, places, offers = self._columns()
        self.parents, self._codes = np.array(parents, np.int32), np.array(codes, np.int8)
        # The children of each node stand together, from left to right.
        self._children = np.lexsort((np.array(places, np.int32), self.parents)).astype(np.int32)
        self._first_child = np.bincount(self.parents + 1, minlength=len(nodes) + 1).cumsum()
        self._families = list(self._families_by_level())
        self.depth = len(self._families)  # of its deepest node
        self._counts = self.summed(np.eye(len(STATUSES), dtype=np.int32)[self._codes])
        pause()
        self._best = _best_below(offers, parents) + [None] * (len(nodes) - len(offers))

    def _columns(self) -> tuple[list[int], list[int], list[int], list[int | None]]:
        """Each node's parent, status and place, and the offers of those that were taken."""
        parents, codes, places, offers = [], [], [], []
        offer, infeasible = self.problem.offer, Status.C0
        # A stretch stays in the processor's cache until all its columns are read.
        for start in range(0, len(self.nodes), _STRETCH):
            pause()
            nodes = self.nodes[start : start + _STRETCH]
            parents += self._enter(nodes, start)
            codes += [CODES[node.status] for node in nodes]
            places += [node.place for node in nodes]
            taken = nodes[: max(0, len(self.records) - start)]
            offers += [None if node.status is infeasible else offer(node) for node in taken]
        return parents, codes, places, offers

    def _enter(self, nodes: list[N], start: int) -> list[int]:
        """Notes their indices, from ``start`` on. Returns their parents', with -1 for none."""
        self._index.update(zip([node.key for node in nodes], count(start)))
        return [self._index.get(node.parent_key, -1) for node in nodes]

    def index_of(self, node: N) -> int:
        return self._index[node.key]

    def _families_by_level(self) -> Iterator[tuple[Array, Array, Array]]:
        """A level's inner nodes, all their children, and where those of each begin."""
        level = np.zeros(1, int)
        while len(level := level[self._first_child[level + 1] > self._first_child[level]]):
            sizes, below = self._below(level)
            yield level, below, np.cumsum(sizes) - sizes
            level = below

    def summed(self, counts: Array) -> Array:
        """Turns a count for each node, or a row of them, into the sum over its subtree."""
        for level, below, firsts in reversed(self._families):
            counts[level] += np.add.reduceat(counts[below], firsts)
        return counts

    def children(self, node: N) -> Sequence[N]:
        index = self.index_of(node)
        start, end = self._first_child[index : index + 2].tolist()
        return tuple(self.nodes[child] for child in self._children[start:end].tolist())

    def summary(self, node: N) -> Summary:
        index = self.index_of(node)
        inner, c0, c1, b, d, waiting, cut = self._counts[index].tolist()
        summary = Summary(c0, c1, b, d, self._best[index])
        is_plain = self.is_binary and not (waiting or cut) and inner == c0 + c1 + b + d - 1
        return summary if is_plain else FullSummary.of(summary, inner, waiting, cut)

    def descent(self) -> Descent[N]:
        return self

    def handle(self, node: N) -> Array:
        return np.array([self.index_of(node)])

    def below(self, depth: int, handles: Array) -> tuple[Array, Level]:
        counts, children = self._below(handles)
        return counts, Level(children, self._codes[children])

    def _below(self, handles: Array) -> tuple[Array, Array]:
        starts = self._first_child[handles]
        counts = self._first_child[handles + 1] - starts
        return counts, self._children[ranges(starts, counts)]

    def node(self, handle: Any, path: str) -> N:
        return self.nodes[int(handle)]

    def steps(self, start: int = 0) -> Iterator[Step[N]]:
        return (Step(self.nodes[i], self.records[i]) for i in range(start, len(self.records)))

    def step_of(self, node: N) -> int | None:
        index = self.index_of(node)
        return index + 1 if index < len(self.records) else None

    def is_taken_by(self, node: N, current: N) -> bool:
        return self.index_of(node) <= self.index_of(current)

    def moment(self, step: int, shown: int) -> Moment[N]:
        waiting = self.list_after(step)
        return Moment(
            node=self.nodes[step - 1],
            record=self.holder_after(step),
            waiting=[self.nodes[index] for index in waiting[:shown]],
            waiting_count=len(waiting),
        )

    def waiting_after(self, step: int) -> Array:
        """The nodes that are created and have no verdict yet, the next one first."""
        # No order ever swaps two waiting subproblems.
        return np.flatnonzero(self.parents[step:] < step) + step

    def list_after(self, step: int) -> Array:
        """Those of them that are on the list."""
        return self.waiting_after(step)

    def holder_after(self, step: int) -> N | None:
        """The node whose solution is the record after so many steps."""
        return self.first_to_reach(self.records[step - 1]) if step else None

    def first_to_reach(self, record: int | None) -> N | None:
        if record is None:
            return None
        index = bisect_left(self.records, True, key=lambda own: own is not None and own >= record)
        return self.nodes[index]

    def twin(self, leaf: N) -> N | None:
        return self._split_nodes[self.problem.state(leaf)] if leaf.status is Status.D else None

    @cached_property
    def _split_nodes(self) -> dict[Hashable, N]:
        inner = (node for node in paced(self.nodes, 2048) if not node.is_leaf)
        return {self.problem.state(node): node for node in inner}


def _best_below(offers: list[int | None], parents: list[int]) -> list[int | None]:
    """Turns each node's offer into the best of its subtree."""
    # Every order takes a parent before its children.
    for index in range(len(offers) - 1, 0, -1):
        if (own := offers[index]) is not None:
            above = offers[parents[index]]
            if above is None or own > above:
                offers[parents[index]] = own
    return offers
