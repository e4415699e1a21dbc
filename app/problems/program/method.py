"""An integer program, as the five steps in ``search/loop.py`` ask for it."""

from array import array
from collections.abc import Callable
from enum import Enum, auto
from fractions import Fraction
from math import ceil, floor, inf
from typing import NamedTuple, cast

from ...messages import Refusal, _
from ...search.linked import Linked, LinkedProblem
from ...search.problem import Bound, Status
from .model import Model, Number
from .settings import ProgramBranching, ProgramSettings

# Levels that a search may go down, besides two for each integer variable.
SPARE_DEPTH = 500
_MOST_TIES = 500

Limits = dict[int, tuple[float, float]]


class ExactPoint(NamedTuple):
    """A point that meets every constraint and bound in exact arithmetic."""

    value: Number
    point: dict[int, Number]  # the variables that are not zero
    is_optimum: bool  # whether it is proved that the relaxation has no better


class Relaxed(NamedTuple):
    """The optimum of a node's relaxation. The numbers are packed, since a run keeps them all."""

    value: Number  # in ticks; rounded unless the model is exact
    usual: int | None  # the variable that the settings branch on; None if none is fractional
    at: Bound  # that variable's value
    fractional: int  # how many are
    indices: bytes  # the fractional variables; in a large model, then others that are not zero
    values: bytes  # of all variables in a small model, and else of those
    duals: bytes  # of the constraints, in a small model
    ceiling: Bound = inf  # in ticks: it is proved that no point of the node is better
    exact: ExactPoint | None = None

    def point(self) -> dict[int, Bound]:
        """The fractional variables first. Of a large model, only the first that are not zero."""
        indices, values = array("i", self.indices), array("d", self.values)
        if len(indices) == len(values):
            known: dict[int, Bound] = dict(zip(indices, values, strict=True))
        else:
            known = dict.fromkeys(indices, 0.0)
            known.update(enumerate(values))
        return {index: self.exact.point.get(index, 0) for index in known} if self.exact else known

    def is_near(self, most: float = inf) -> bool:
        """Whether the ceiling bears out the value's first seven digits, and is within ``most``."""
        over = self.ceiling - self.value
        return over < most and (over < 2 or over < 1e-7 * abs(float(self.value)))


class NoOptimum(Enum):
    INFEASIBLE = auto()
    SEEMS_INFEASIBLE = auto()  # to HiGHS, within its tolerances
    FAILED = auto()
    # The rest are for an unbounded relaxation, and tell what that means for the program.
    UNBOUNDED = auto()
    NO_INTEGER_POINT = auto()
    UNBOUNDED_OR_INFEASIBLE = auto()
    SEEMS_UNBOUNDED = auto()


_CEILINGS = {NoOptimum.INFEASIBLE: -inf, NoOptimum.SEEMS_INFEASIBLE: inf}


class ProgramNode(Linked):
    __slots__ = ("below", "ceiling", "relaxed", "variable")

    relaxed: Relaxed | None
    ceiling: Bound  # as a relaxation's; minus infinity if the node is proved infeasible
    variable: int  # the one that it is split on, once it is
    below: int  # that variable's value, rounded down

    def limits(self) -> Limits:
        """What the arcs above it ask of each variable that they name."""
        limits: Limits = {}
        for node, parent in self.upwards():
            low, high = limits.get(parent.variable, (-inf, inf))
            limits[parent.variable] = (
                (low, min(high, parent.below)) if node.place else (max(low, parent.below + 1), high)
            )
        return limits


class Program(LinkedProblem[ProgramNode]):
    """``relax`` solves a node's relaxation, or remembers what that gave. A tie is asked twice."""

    def __init__(
        self,
        model: Model,
        settings: ProgramSettings,
        relax: Callable[[ProgramNode], Relaxed | NoOptimum],
    ) -> None:
        self.model, self.settings, self._relax = model, settings, relax
        self.deepest = SPARE_DEPTH + 2 * sum(one.is_integer for one in model.variables)
        self._picked = settings.picked()
        self.grain = settings.bound.rule(model) if settings.bound.rule else None
        self._minds_ties = not (model.is_exact or model.leeway or self.grain)
        self._best: Bound = -inf  # of the solutions so far
        self._listed: dict[ProgramNode, None] = {}  # where ties are minded, those that beat it
        self.rules = settings.rules(self._start_in_ticks)
        self._in_turn = _zero_or_one(model) if settings.branch is ProgramBranching.NEXT else []
        self.root = self._node(None, 0)

    def _start_in_ticks(self, start: Fraction) -> Number:
        ticks = self.model.in_ticks(start)
        return ticks if self.model.is_exact else round(ticks)

    def next_in_turn(self, node: ProgramNode) -> int | None:
        """Under `branch=next`, the first 0/1 variable that is not fixed, if any is left."""
        fixed = node.limits() if self._in_turn else {}
        return next((index for index in self._in_turn if index not in fixed), None)

    def children(self, node: ProgramNode) -> tuple[ProgramNode, ProgramNode]:
        """The variable rounded up, and rounded down."""
        assert node.relaxed and node.relaxed.usual is not None
        node.variable, value = node.relaxed.usual, node.relaxed.at
        if self._in_turn and (index := self.next_in_turn(node)) is not None:
            node.variable, value = index, 0
        number = self._picked and self._picked.get(node.path)
        if number and number - 1 != node.variable:
            point = node.relaxed.point()
            if number - 1 not in list(point)[: node.relaxed.fractional]:
                message = _(
                    "A move branches on variable {number}, which is not fractional there.",
                    number=number,
                )
                raise Refusal(message, "moves")
            node.variable, value = number - 1, point[number - 1]
        node.below = floor(value)
        self._listed.pop(node, None)
        return self._node(node, 0), self._node(node, 1)

    def _node(self, parent: ProgramNode | None, place: int) -> ProgramNode:
        node = ProgramNode()
        node.parent, node.place, node.depth = parent, place, parent.depth + 1 if parent else 0
        node.relaxed = None
        relaxed = self._relax(node)
        if isinstance(relaxed, NoOptimum):
            if relaxed not in _CEILINGS:
                raise Refusal(_why_no_tree(relaxed), "model")
            node.status, node.bound, node.offer = Status.C0, None, None
            node.ceiling = _CEILINGS[relaxed]
            return node
        node.relaxed, node.bound, node.ceiling = relaxed, relaxed.value, relaxed.ceiling
        if relaxed.usual is None:
            # A tree only compares its records, so a fraction does as well as a whole number.
            node.status, node.offer = Status.C1, cast(int, relaxed.value)
        else:
            node.status, node.offer = Status.BRANCH, None
            if self.grain:
                ticks = self.rounded_down(relaxed)
                node.bound = ticks if self.model.is_exact else round(ticks)
        if self._minds_ties and relaxed.value > self._best:
            self._mind(node, relaxed.value)
        return node

    def _mind(self, node: ProgramNode, value: Number) -> None:
        """A listed node whose rounded bound ties with a new record is solved again, exactly."""
        if node.offer is None:
            self._listed[node] = None
            return
        self._best = value
        for tied in [one for one in self._listed if one.bound == value][:_MOST_TIES]:
            again = self._relax(tied)
            assert isinstance(again, Relaxed)
            tied.bound, tied.ceiling = again.value, again.ceiling
        self._listed = {one: None for one in self._listed if (one.bound or 0) > value}

    def rounded_down(self, relaxed: Relaxed) -> Fraction:
        """The best value, in ticks, that a solution can have under this relaxation."""
        assert self.grain
        # Where there is no proof a tick is added, so that 39.9999999 does not fall to 39.
        most = relaxed.ceiling if relaxed.is_near() else relaxed.value + 1
        return Fraction(most) // self.grain * self.grain


def _zero_or_one(model: Model) -> list[int]:
    return [
        index
        for index, one in enumerate(model.variables)
        if one.is_integer and one.low is not None and one.high is not None
        if (ceil(one.low), floor(one.high)) == (0, 1)
    ]


def _why_no_tree(outcome: NoOptimum) -> str:
    advice = _("Add a constraint, or check whether to maximise or to minimise.")
    match outcome:
        case NoOptimum.UNBOUNDED:
            return _(
                "The relaxation is unbounded: the objective improves without end. Add a "
                "constraint, or check whether to maximise or to minimise."
            )
        case NoOptimum.NO_INTEGER_POINT:
            return _(
                "The program has no solution: the constraints allow only fractional points. There "
                "is no tree to show, since nothing bounds the objective of its relaxation."
            )
        case NoOptimum.UNBOUNDED_OR_INFEASIBLE:
            cause = _(
                "The program is unbounded or infeasible: nothing bounds the objective of its "
                "relaxation, but a short search found no integer point."
            )
            return f"{cause} {advice}"
        case NoOptimum.SEEMS_UNBOUNDED:
            cause = _(
                "The program is unbounded or infeasible, within tolerance: HiGHS finds no bound on "
                "the objective of its relaxation."
            )
            return f"{cause} {advice}"
    return _(
        "HiGHS could not solve a relaxation, most likely because the numbers differ too "
        "widely in size. Rescale the model."
    )
