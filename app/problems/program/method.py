"""An integer program, as the five steps in ``search/loop.py`` ask for it."""

from array import array
from collections.abc import Callable
from enum import Enum
from fractions import Fraction
from math import floor, inf
from typing import NamedTuple

from ...messages import Refusal, _
from ...search.linked import Linked, LinkedProblem
from ...search.problem import Status
from .model import Model
from .settings import Bounding, Settings

# Levels that a search may go down, besides two for each integer variable.
SPARE_DEPTH = 500


class Relaxed(NamedTuple):
    """The optimum of a node's relaxation. The numbers are packed, since a run keeps them all."""

    value: int  # in ticks
    usual: int | None  # the variable that the settings branch on; None if none is fractional
    at: float  # that variable's value
    fractional: int  # how many are
    indices: bytes  # the fractional variables; in a large model, then others that are not zero
    values: bytes  # of all variables in a small model, and else of those
    duals: bytes  # of the constraints, in a small model

    def point(self) -> dict[int, float]:
        """The fractional variables first. Of a large model, only the first that are not zero."""
        indices, values = array("i", self.indices), array("d", self.values)
        if len(indices) == len(values):
            return dict(zip(indices, values, strict=True))
        return dict.fromkeys(indices, 0.0) | dict(enumerate(values))


class NoOptimum(Enum):
    INFEASIBLE = 1
    UNBOUNDED = 2
    FAILED = 3


class Node(Linked):
    __slots__ = ("below", "relaxed", "variable")

    relaxed: Relaxed | None
    variable: int  # the one that it is split on, once it is
    below: int  # that variable's value, rounded down

    def limits(self) -> dict[int, tuple[float, float]]:
        """What the arcs above it ask of each variable that they name."""
        limits: dict[int, tuple[float, float]] = {}
        for node, parent in self.upwards():
            low, high = limits.get(parent.variable, (-inf, inf))
            limits[parent.variable] = (
                (low, min(high, parent.below)) if node.place else (max(low, parent.below + 1), high)
            )
        return limits


class Program(LinkedProblem[Node]):
    """``relax`` solves a node's relaxation, or remembers what that gave."""

    def __init__(
        self, model: Model, settings: Settings, relax: Callable[[Node], Relaxed | NoOptimum]
    ) -> None:
        self.model, self.settings, self._relax = model, settings, relax
        self.deepest = SPARE_DEPTH + 2 * sum(one.is_integer for one in model.variables)
        self._picked = {move.path: move.variable for move in settings.moves if move.variable}
        self._grain = _grain_in_ticks(model) if settings.bound is Bounding.FLOOR else None
        self.root = self._node(None, 0)

    def children(self, node: Node) -> tuple[Node, Node]:
        """The variable rounded up, and rounded down."""
        assert node.relaxed and node.relaxed.usual is not None
        node.variable, value = node.relaxed.usual, node.relaxed.at
        if self._picked and (number := self._picked.get(node.path)):
            point = node.relaxed.point()
            if number - 1 not in list(point)[: node.relaxed.fractional]:
                message = _(
                    "A move branches on variable {number}, which is not fractional there.",
                    number=number,
                )
                raise Refusal(message, "moves")
            node.variable, value = number - 1, point[number - 1]
        node.below = floor(value)
        return self._node(node, 0), self._node(node, 1)

    def _node(self, parent: Node | None, place: int) -> Node:
        node = Node()
        node.parent, node.place, node.depth = parent, place, parent.depth + 1 if parent else 0
        relaxed = self._relax(node)
        if isinstance(relaxed, NoOptimum):
            _check_infeasible(relaxed)
            node.relaxed, node.status, node.bound, node.offer = None, Status.C0, None, None
        elif relaxed.usual is None:
            node.relaxed, node.status = relaxed, Status.C1
            node.bound = node.offer = relaxed.value
        else:
            node.relaxed, node.status, node.offer = relaxed, Status.BRANCH, None
            node.bound = self._rounded(relaxed.value)
        return node

    def _rounded(self, value: int) -> int:
        """A tick is added, so that 39.9999999 does not fall to 39."""
        return round((value + 1) // self._grain * self._grain) if self._grain else value


def _grain_in_ticks(model: Model) -> Fraction:
    if model.grain is None:
        message = _(
            "The bound cannot be rounded: a continuous variable has a cost, so a solution can "
            "have any value."
        )
        raise Refusal(message, "bound")
    return model.grain / model.tick


def _check_infeasible(outcome: NoOptimum) -> None:
    if outcome is NoOptimum.UNBOUNDED:
        message = _(
            "The relaxation is unbounded: the objective improves without end. Add a constraint, "
            "or check whether to maximise or to minimise."
        )
        raise Refusal(message, "model")
    if outcome is NoOptimum.FAILED:
        message = _(
            "HiGHS could not solve a relaxation, most likely because the numbers differ too "
            "widely in size. Rescale the model."
        )
        raise Refusal(message, "model")
