"""An integer program in two variables in a lesson: its model, its roundings and its splits."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import product
from math import ceil, floor
from typing import Any, cast

from ...drawing.numbers import about
from ...messages import Refusal, _
from ...problems.program.model import Constraint, Model, Number
from ...problems.program.run import ProgramRun
from ...problems.program.statement import constraint_text, number_text, statement
from ...search.problem import Bound, Status
from ..lessons.bounded_scope import BoundedScope
from ..lessons.scope import Postponed, is_starting, known

Point = Sequence[Number]


class ProgramScope(BoundedScope):
    side_parts = ("plane",)

    def read(self, fields: dict[str, str]) -> Model:
        model: Model = super().read(fields)
        if [variable.is_integer for variable in model.variables] != [True, True]:
            raise Refusal(_("A lesson’s program must have two variables, both integer."), "model")
        return model

    @property
    def run(self) -> ProgramRun:
        if is_starting.get():
            raise Postponed
        return cast(ProgramRun, super().run)

    def worth(self, value: Bound | None) -> Decimal | Fraction:
        return _amount(self.run.values.of(known(value)).number)

    def shown(self) -> dict[str, Any]:
        return {**dict(self.typed), "statement": statement(self.given)}


def _amount(number: Number) -> Decimal | Fraction:
    """A fraction stays one, as the tree writes it."""
    return Decimal(number.numerator) if number.denominator == 1 else Fraction(number)


def _point(scope: ProgramScope) -> Point:
    known(scope.node.relaxed)
    return [scope.run.values.one(scope.node, index, insist=True).number for index in (0, 1)]


def _written(point: Iterable[object]) -> str:
    return "({},\u00a0{})".format(*point).replace("-", "−")


def _decimal(number: Number) -> str:
    text = number_text(number)
    return about(Fraction(number)) if "/" in text else text


def _value(model: Model, point: Point) -> Number:
    costs = (variable.cost for variable in model.variables)
    return model.constant + sum(cost * x for cost, x in zip(costs, point, strict=True))


def _left_side(row: Constraint, point: Point) -> Number:
    return sum(entry * point[index] for index, entry in row.terms)


def _broken(model: Model, point: Point) -> list[Constraint]:
    own = [Constraint(((i, 1),), one.low, one.high) for i, one in enumerate(model.variables)]
    return [
        row
        for row in (*model.constraints, *own)
        if (row.low is not None and _left_side(row, point) < row.low)
        or (row.high is not None and _left_side(row, point) > row.high)
    ]


def _nearest(scope: ProgramScope) -> Point:
    """A half goes up, as at school."""
    return [floor(x + Fraction(1, 2)) for x in _point(scope)]


def _broken_by_nearest(scope: ProgramScope) -> Constraint:
    return _broken(scope.given, _nearest(scope))[0]


def _best_rounding(scope: ProgramScope) -> Point:
    model, ways = scope.given, product(*((floor(x), ceil(x)) for x in _point(scope)))
    feasible = [point for point in ways if not _broken(model, point)]
    return sorted(feasible, key=lambda point: model.sense * _value(model, point))[-1]


def _split(scope: ProgramScope) -> int:
    """The variable that the node is split on."""
    return int(known(scope.node.variable if scope.node.status is Status.BRANCH else None))


ProgramScope.values = {
    **BoundedScope.values,
    "point": lambda s: _written(_point(s)),
    "decimals": lambda s: _written(map(_decimal, _point(s))),
    # Of its roundings
    "nearest": lambda s: _written(_nearest(s)),
    "nearest_value": lambda s: _amount(_value(s.given, _nearest(s))),
    "nearest_fits": lambda s: "no" if _broken(s.given, _nearest(s)) else "yes",
    "broken": lambda s: constraint_text(s.given, _broken_by_nearest(s)).replace(" ", "\u00a0"),
    "broken_side": lambda s: _amount(_left_side(_broken_by_nearest(s), _nearest(s))),
    "rounded": lambda s: _written(_best_rounding(s)),
    "rounded_value": lambda s: _amount(_value(s.given, _best_rounding(s))),
    # Of its split
    "variable": lambda s: s.given.variables[_split(s)].sign,
    "fraction": lambda s: _decimal(_point(s)[_split(s)]),
    "down": lambda s: floor(_point(s)[_split(s)]),
    "up": lambda s: ceil(_point(s)[_split(s)]),
}
SCOPE = ProgramScope
