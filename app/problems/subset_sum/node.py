"""Subproblems, and the paper's two tests on them."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ...search.problem import Status as Status
from .instance import Instance
from .settings import Rule

# Each takes (k_min, k_max, free items), as numbers or as NumPy arrays of them.
MEETS_C1: dict[Rule, Callable[[Any, Any, int], Any]] = {
    Rule.CARDINALITY: lambda k_min, k_max, free: k_min == k_max,
    Rule.ALL_FIT: lambda k_min, k_max, free: k_min == free,
    Rule.NONE: lambda k_min, k_max, free: free == 0,
}


class Subproblem(NamedTuple):
    """The first ``depth`` variables, fixed to the binary digits of ``bits``."""

    depth: int
    bits: int
    residual: int


class Node(NamedTuple):
    """A subproblem with its verdict. k_min and k_max are None where the residual is negative."""

    depth: int
    bits: int
    residual: int
    k_min: int | None
    k_max: int | None
    status: Status

    @property
    def key(self) -> int:
        """The node's number in a full binary tree: its children are 2·key and 2·key + 1."""
        return 1 << self.depth | self.bits

    @property
    def parent_key(self) -> int:
        return self.key >> 1

    @property
    def place(self) -> int:
        return 1 - (self.bits & 1)

    @property
    def path(self) -> str:
        return bin(self.key)[3:]

    @property
    def is_leaf(self) -> bool:
        return self.status is not Status.BRANCH

    def judged(self, status: Status) -> "Node":
        return self if status is self.status else self._replace(status=status)

    def vector(self, instance: Instance) -> str | None:
        """The path, then k_min ones under C1, then zeros. Only C0 and C1 leaves have one."""
        if self.status not in (Status.C0, Status.C1):
            return None
        return (self.path + "1" * (self.k_min or 0)).ljust(instance.n, "0")

    def weight(self, instance: Instance) -> int:
        """The weight of the vector, or of what is packed so far where there is none."""
        packed = instance.capacity - self.residual
        if self.status is not Status.C1:
            return packed
        return packed + instance.free_weight(self.depth, self.k_min)


def whole_problem(instance: Instance) -> Subproblem:
    return Subproblem(0, 0, instance.capacity)


def split(instance: Instance, parent: Node) -> tuple[Subproblem, Subproblem]:
    """The 1-child, which packs the next item, and the 0-child, which leaves it out."""
    depth, bits, residual = parent.depth + 1, parent.bits << 1, parent.residual
    return (
        Subproblem(depth, bits | 1, residual - instance.weights[parent.depth]),
        Subproblem(depth, bits, residual),
    )


def examine(instance: Instance, rule: Rule, subproblem: Subproblem) -> Node:
    """Try C0, then C1. A subproblem that meets neither is to be split."""
    depth, bits, residual = subproblem
    if residual < 0:
        return Node(depth, bits, residual, None, None, Status.C0)
    k_min, k_max = instance.fitting(depth, residual)
    solved = MEETS_C1[rule](k_min, k_max, instance.n - depth)
    return Node(depth, bits, residual, k_min, k_max, Status.C1 if solved else Status.BRANCH)


def root_of(instance: Instance, rule: Rule) -> Node:
    return examine(instance, rule, whole_problem(instance))
