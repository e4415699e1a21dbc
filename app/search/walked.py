"""A tree known node by node, from a whole run of the five steps."""

from bisect import bisect_left
from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import Any

import numpy as np

from ..pacing import paced
from .levels import CODES, Array, Descent, Level, ranges
from .loop import Step
from .orders import Order
from .problem import N, Problem, Status
from .tree import Moment, Summary, Tree, WideSummary, own_summary


class WalkedTree(Tree[N], Descent[N]):
    """A node's handle is the index of the step that takes it."""

    def __init__(self, problem: Problem[N], order: Order, steps: list[Step[N]]) -> None:
        super().__init__(problem, order)
        self.root, self._steps = steps[0].node, steps
        self._index: dict[Hashable, int] = {}
        parents, places = [], []
        for index, (node, _record) in paced(enumerate(steps), 1024):
            self._index[node.key] = index
            parents.append(self._index[node.parent_key] if index else -1)
            places.append(node.place)
        self._parents = np.array(parents, np.int32)
        # The children of each node stand together, from left to right.
        self._children = np.lexsort((np.array(places), self._parents)).astype(np.int32)
        self._first_child = self._parents[self._children].searchsorted(np.arange(len(steps) + 1))

        # Every order takes a parent before its children, so going backwards sums bottom up.
        self._summaries = [own_summary(problem, node) for node, _record in paced(steps, 1024)]
        sizes = [1] * len(steps)
        for index in paced(range(len(steps) - 1, 0, -1), 512):
            parent = parents[index]
            self._summaries[parent] = self._summaries[parent].beside(self._summaries[index])
            sizes[parent] += sizes[index]
        if not problem.is_binary:
            self._summaries = list(map(WideSummary.of, self._summaries, sizes))

    def children(self, node: N) -> Sequence[N]:
        index = self._index[node.key]
        start, end = self._first_child[index : index + 2].tolist()
        return tuple(self._steps[child].node for child in self._children[start:end].tolist())

    def summary(self, node: N) -> Summary:
        return self._summaries[self._index[node.key]]

    def descent(self) -> Descent[N]:
        return self

    def handle(self, node: N) -> Array:
        return np.array([self._index[node.key]])

    def below(self, depth: int, handles: Array) -> tuple[Array, Level]:
        starts = self._first_child[handles]
        counts = self._first_child[handles + 1] - starts
        children = self._children[ranges(starts, counts)]
        codes = [CODES[self._steps[child].node.status] for child in children.tolist()]
        return counts, Level(children, np.array(codes))

    def node(self, handle: Any, path: str) -> N:
        return self._steps[int(handle)].node

    def steps(self, start: int = 0) -> Iterator[Step[N]]:
        return islice(self._steps, min(start, len(self._steps)), None)

    def step_of(self, node: N) -> int:
        return self._index[node.key] + 1

    def is_taken_by(self, node: N, current: N) -> bool:
        return self.step_of(node) <= self.step_of(current)

    def moment(self, step: int, shown: int) -> Moment[N]:
        node, record = self._steps[step - 1]
        # Put on the list already and taken later; no order ever swaps two waiting subproblems.
        waiting = np.flatnonzero(self._parents[step:] < step) + step
        return Moment(
            node=node,
            record=None if record is None else self._first_to_reach(record),
            waiting=[self._steps[index].node for index in waiting[:shown]],
            waiting_count=len(waiting),
        )

    def _first_to_reach(self, record: int) -> N:
        def has_reached(step: Step[N]) -> bool:
            return step.record is not None and step.record >= record

        return self._steps[bisect_left(self._steps, True, key=has_reached)].node

    def twin(self, leaf: N) -> N | None:
        return self._split_nodes[self.problem.state(leaf)] if leaf.status is Status.D else None

    @cached_property
    def _split_nodes(self) -> dict[Hashable, N]:
        inner = (node for node, _record in paced(self._steps, 2048) if not node.is_leaf)
        return {self.problem.state(node): node for node in inner}
