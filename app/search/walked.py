"""A tree known node by node, from a whole run of the five steps."""

from bisect import bisect_left
from collections.abc import Hashable, Iterator
from functools import cached_property
from itertools import islice

import numpy as np

from ..pacing import paced
from ..problems.subset_sum.instance import Instance
from ..problems.subset_sum.method import Step, five_steps
from ..problems.subset_sum.node import Node, Status
from ..problems.subset_sum.settings import Settings
from .tree import Moment, Summary, Tree, leaf_summary


def bytes_per_step(instance: Instance) -> int:
    return 480 + instance.n // 3


class WalkedTree(Tree):
    def __init__(self, instance: Instance, settings: Settings, steps: list[Step]) -> None:
        self.instance, self.settings = instance, settings
        self.root = steps[0].node
        self.nbytes = len(steps) * bytes_per_step(instance)
        self._steps = steps
        self._index = {step.node.key: index for index, step in paced(enumerate(steps), 2048)}
        self._parents = np.full(len(steps), -1, np.int32)
        self._summaries = [Summary()] * len(steps)
        # Every order takes a parent before its children, so going backwards sums bottom up.
        for key, index in paced(reversed(self._index.items())):
            node = steps[index].node
            if node.is_leaf:
                self._summaries[index] = leaf_summary(instance, node)
            else:
                one, zero = self._index[2 * key + 1], self._index[2 * key]
                self._parents[one] = self._parents[zero] = index
                self._summaries[index] = self._summaries[one].beside(self._summaries[zero])

    def children(self, node: Node) -> tuple[Node, Node]:
        key = 2 * node.key
        return self._steps[self._index[key + 1]].node, self._steps[self._index[key]].node

    def summary(self, node: Node) -> Summary:
        return self._summaries[self._index[node.key]]

    def likeness(self, node: Node) -> Hashable:
        return node.bits

    def steps(self, start: int = 0) -> Iterator[Step]:
        return islice(self._steps, min(start, len(self._steps)), None)

    def step_of(self, node: Node) -> int:
        return self._index[node.key] + 1

    def moment(self, step: int, shown: int) -> Moment:
        node, record = self._steps[step - 1]
        # Put on the list already and taken later; no order ever swaps two waiting subproblems.
        waiting = np.flatnonzero(self._parents[step:] < step) + step
        return Moment(
            node=node,
            record=None if record is None else self._first_to_reach(record),
            waiting=[self._steps[index].node for index in waiting[:shown]],
            waiting_count=len(waiting),
        )

    def _first_to_reach(self, record: int) -> Node:
        index = bisect_left(self._steps, record, key=lambda s: -1 if s.record is None else s.record)
        return self._steps[index].node

    def twin(self, leaf: Node) -> Node | None:
        if leaf.status is not Status.D:
            return None
        return self._split_nodes[leaf.depth, leaf.residual]

    @cached_property
    def _split_nodes(self) -> dict[tuple[int, int], Node]:
        return {(n.depth, n.residual): n for n, _ in paced(self._steps, 2048) if not n.is_leaf}


def walk(instance: Instance, settings: Settings, limit: int) -> WalkedTree | None:
    """The whole tree, or None where the run takes more than ``limit`` steps."""
    steps = list(paced(islice(five_steps(instance, settings), limit + 1)))
    return WalkedTree(instance, settings, steps) if len(steps) <= limit else None
