"""What the loop asks of a problem and of its nodes."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Sequence
from enum import StrEnum
from fractions import Fraction
from typing import Generic, Protocol, Self, TypeVar

from .rules import Rules

Bound = int | Fraction | float


class Status(StrEnum):
    BRANCH = "branch"
    C0 = "C0"  # infeasible
    C1 = "C1"  # solved
    B = "B"  # its bound does not beat the record
    D = "D"  # an equal subproblem was split before


class NoVerdict(StrEnum):
    """A leaf's lack of a verdict. It is no ``Status``, since programs loop over those."""

    WAITING = "waiting"  # still on the list when the run stopped
    CUT = "cut"  # closed by a solver whose log does not say why


Standing = Status | NoVerdict


class Node(Protocol):
    """A subproblem with its verdict."""

    @property
    def status(self) -> Standing: ...

    @property
    def is_leaf(self) -> bool: ...

    @property
    def depth(self) -> int: ...

    @property
    def path(self) -> str: ...

    @property
    def key(self) -> Hashable:
        """Unique in the tree, as the path is, and quicker to come by."""

    @property
    def parent_key(self) -> Hashable: ...

    @property
    def place(self) -> int:
        """Among its siblings, from 0 on the left."""

    def judged(self, status: Status) -> Self:
        """The same subproblem with another verdict."""


N = TypeVar("N", bound=Node)
V = TypeVar("V", int, Bound, covariant=True)


class Searched(ABC, Generic[N, V]):
    """Something to maximise. A problem that minimises negates its values.

    Its nodes come with the verdict that needs no record: C0, C1, or else ``branch``.
    """

    root: N
    is_binary = True  # whether paths are bit strings
    cuts_by_bound = True
    cuts_twins = False  # whether, of the nodes with one state, only the first is split
    rules = Rules()

    @property
    def nodes_carry_values(self) -> bool:
        """Whether the loop may read ``node.bound`` and ``node.offer``, which spares two calls."""
        return False

    @abstractmethod
    def children(self, node: N) -> Sequence[N]:
        """From left to right; in a binary tree the 1-child and the 0-child."""

    @abstractmethod
    def bound(self, node: N) -> Bound | None:
        """No solution below the node is better. None for an infeasible node that has no bound."""

    @abstractmethod
    def offer(self, node: N) -> V | None:
        """The value of a solution that the node has at hand."""

    def state(self, node: N) -> Hashable:
        """All that the subtree below a node depends on."""
        return node.key


class Problem(Searched[N, int]):
    """A problem whose values are whole numbers, as a tree needs. The loop only compares them."""
