"""What every branching tree can answer, however its nodes came to be known."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from ..messages import Refusal, _, quoted
from ..pacing import pause
from ..problems.subset_sum.instance import Instance
from ..problems.subset_sum.method import Step
from ..problems.subset_sum.node import Node, Status
from ..problems.subset_sum.settings import Order, Settings

STEP_LIMIT = 250_000


class Summary(NamedTuple):
    """A subtree's leaves by kind, and the best total weight among its C1 leaves."""

    c0: int = 0
    c1: int = 0
    b: int = 0
    d: int = 0
    best: int | None = None

    @property
    def leaves(self) -> int:
        return self.c0 + self.c1 + self.b + self.d

    @property
    def nodes(self) -> int:
        return 2 * self.leaves - 1

    def beside(self, other: "Summary") -> "Summary":
        """The summary of the parent of two subtrees."""
        c0, c1, b, d, best = self
        if best is None or (other.best is not None and other.best > best):
            best = other.best
        return Summary(c0 + other.c0, c1 + other.c1, b + other.b, d + other.d, best)


_VALUELESS = {Status.C0: Summary(c0=1), Status.B: Summary(b=1), Status.D: Summary(d=1)}


def leaf_summary(instance: Instance, leaf: Node) -> Summary:
    return _VALUELESS.get(leaf.status) or Summary(0, 1, 0, 0, leaf.weight(instance))


class Moment(NamedTuple):
    """The method's whole state after a step."""

    node: Node
    record: Node | None  # the leaf that holds the record
    waiting: list[Node]  # the head of the list, next to be taken first
    waiting_count: int


class Browsable(ABC):
    """A tree that can be descended from its root, which is all that drawing it takes."""

    instance: Instance
    root: Node

    @abstractmethod
    def children(self, node: Node) -> tuple[Node, Node]:
        """The 1-child and the 0-child of an inner node."""

    @abstractmethod
    def summary(self, node: Node) -> Summary | None:
        """Exact figures for the subtree, or None where it is not counted."""

    @abstractmethod
    def likeness(self, node: Node) -> Hashable:
        """Equal for two nodes of one level only if their subtrees are the same in every figure."""

    def towards(self, path: str) -> Node:
        """The node at ``path``, or the leaf whose subproblem contains it."""
        node = self.root
        for bit in checked_path(path):
            if node.is_leaf:
                break
            node = self.children(node)[bit == "0"]
        return node

    def find(self, path: str, field: str = "path") -> Node:
        node = self.towards(checked_path(path, field))
        if node.depth < len(path):
            message = _(
                "The tree has no node {path}: that way ends at the {status} leaf {leaf}.",
                path=quoted(path),
                status=node.status,
                leaf=quoted(node.path) if node.depth else _("at the root"),
            )
            raise Refusal(message, field)
        return node


class Tree(Browsable):
    """The tree of one run. Steps are numbered from 1; ``start`` is how many to skip."""

    settings: Settings
    nbytes: int  # roughly the memory that it holds

    @abstractmethod
    def steps(self, start: int = 0) -> Iterator[Step]: ...

    @abstractmethod
    def moment(self, step: int, shown: int) -> Moment:
        """The state after ``step``, with at most ``shown`` waiting subproblems."""

    @abstractmethod
    def step_of(self, node: Node) -> int | None:
        """The step at which the node is taken, where that is known."""

    def twin(self, leaf: Node) -> Node | None:
        """For a D leaf, the node that was split with the same depth and residual."""
        return None

    def in_taking_order(self, node: Node) -> tuple[Node, Node]:
        one, zero = self.children(node)
        return (zero, one) if self.settings.order is Order.DEPTH0 else (one, zero)

    def leaves(self, top: Node, start: int = 0) -> Iterator[Node]:
        """The leaves under ``top`` from left to right, that is 1-child first."""
        stack = [top]
        while stack:
            node = stack.pop()
            if start and len(stack) % 8 == 0:
                pause()
            if start and (summary := self.summary(node)) and summary.leaves <= start:
                start -= summary.leaves
            elif node.is_leaf:
                yield node
            else:
                stack += reversed(self.children(node))

    def leaves_before(self, node: Node) -> int | None:
        """How many leaves stand to the left of a node, where they are counted."""
        before, above = 0, self.root
        for bit in node.path:
            one, zero = self.children(above)
            above = one if bit == "1" else zero
            if bit == "0":
                if (passed := self.summary(one)) is None:
                    return None
                before += passed.leaves
        return before

    def best_leaf(self, top: Node) -> Node | None:
        """The first best leaf that depth first meets in a counted subtree."""
        summary = self.summary(top)
        if summary is None or summary.best is None:
            return None
        node = top
        while not node.is_leaf:
            first, second = self.in_taking_order(node)
            below = self.summary(first)
            node = first if below and below.best == summary.best else second
        return node


def checked_path(path: str, field: str = "path") -> str:
    if path.strip("01"):
        message = _(
            "{path} is not a path. Write it in zeros and ones, such as 100.", path=quoted(path)
        )
        raise Refusal(message, field)
    return path
