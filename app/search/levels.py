"""A tree taken a whole level at a time, in arrays, as drawing a large one needs it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Sequence
from typing import Any, Generic, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..pacing import paced
from .problem import N, NoVerdict, Standing, Status

Array = NDArray[Any]
STATUSES: tuple[Standing, ...] = (*Status, *NoVerdict)
CODES = {status: code for code, status in enumerate(STATUSES)}


class Level(NamedTuple):
    handles: Array  # one a node; equal within a level only where the subtrees are
    codes: Array  # of the statuses


class Descent(ABC, Generic[N]):
    """One way down a tree."""

    @abstractmethod
    def handle(self, node: N) -> Array:
        """The level that holds this node alone."""

    @abstractmethod
    def below(self, depth: int, handles: Array) -> tuple[Array, Level]:
        """How many children each of these inner nodes has, and all of them from left to right."""

    @abstractmethod
    def node(self, handle: Any, path: str) -> N: ...


class NodeByNode(Descent[N]):
    """For a tree that has no arrays of its own."""

    def __init__(
        self, children: Callable[[N], Sequence[N]], likeness: Callable[[N], Hashable]
    ) -> None:
        self._children, self._likeness = children, likeness
        self._nodes: list[N] = []
        self._handles: dict[Hashable, int] = {}

    def handle(self, node: N) -> Array:
        return np.array([self._number(node)])

    def below(self, depth: int, handles: Array) -> tuple[Array, Level]:
        families = [self._children(self._nodes[handle]) for handle in paced(handles.tolist(), 64)]
        nodes = [child for children in families for child in children]
        numbers, codes = list(map(self._number, nodes)), [CODES[node.status] for node in nodes]
        return np.array(list(map(len, families))), Level(np.array(numbers), np.array(codes))

    def node(self, handle: Any, path: str) -> N:
        return self._nodes[int(handle)]

    def _number(self, node: N) -> int:
        number = self._handles.setdefault((node.depth, self._likeness(node)), len(self._nodes))
        if number == len(self._nodes):
            self._nodes.append(node)
        return number


def ranges(starts: Array, counts: Array) -> Array:
    """``range(start, start + count)`` for each pair, one after another."""
    ends = np.cumsum(counts)
    indices: Array = np.repeat(starts - (ends - counts), counts) + np.arange(counts.sum())
    return indices
