"""The salesman in a lesson: tours, what comes out of the table, and the roads of a split."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any, cast

from ...problems.plain import PlainRun
from ...problems.salesman.little import RoadChoice
from ...problems.salesman.reducing import RoadTable
from ...problems.salesman.tours import Salesman
from ..lessons.bounded_scope import BoundedScope
from ..lessons.scope import known


class SalesmanScope(BoundedScope):
    @property
    def problem(self) -> Salesman[Any]:
        return cast(Salesman[Any], cast(PlainRun, self.run).problem)

    def length(self, terms: Iterable[int]) -> Decimal:
        return Decimal(self.problem.unit.text(sum(terms)))


def _out(scope: SalesmanScope) -> tuple[list[int], list[int]]:
    """What comes out of the rows of the first table, and then out of its columns."""
    out = [*map(int, known(RoadTable.of(scope.problem.lengths).reduce()))]
    return out[: scope.problem.size], out[scope.problem.size :]


def _least_of_columns(scope: SalesmanScope) -> list[int]:
    columns = zip(*scope.problem.lengths, strict=True)
    return [sorted(cell for cell in column if cell is not None)[0] for column in columns]


def _greedy(scope: SalesmanScope) -> list[int]:
    """Always on to the nearest new city, and home at the end."""
    problem, tour = scope.problem, [0]
    while len(tour) < problem.size:
        roads = enumerate(problem.lengths[tour[-1]])
        onward = [(road, city) for city, road in roads if road is not None and city not in tour]
        tour.append(sorted(onward)[0][1])
    known(problem.lengths[tour[-1]][0])
    return tour


def _choice(scope: SalesmanScope) -> RoadChoice:
    state = scope.node.state
    return known(state if isinstance(state, RoadChoice) and state.parent else None)


def _unbroken(text: str) -> str:
    return text.replace(" ", "\u00a0")


SalesmanScope.values = {
    **BoundedScope.values,
    "n": lambda s: s.problem.size,
    "tours": lambda s: s.problem.candidates(),
    "listings": lambda s: s.problem.candidates() * s.problem.size,
    "greedy": lambda s: s.length([s.problem.toured(_greedy(s)).value]),
    "greedy_tour": lambda s: _unbroken(s.problem.toured(_greedy(s)).label),
    "rows_out": lambda s: s.length(_out(s)[0]),
    "rows_sum": lambda s: s.problem.added(_out(s)[0]),
    "columns_out": lambda s: s.length(_out(s)[1]),
    "columns_sum": lambda s: s.problem.added(_out(s)[1]),
    "columns_least": lambda s: s.length(_least_of_columns(s)),
    "tour": lambda s: _unbroken(known(s.problem.solution(s.node.state)).label),
    "road": lambda s: _unbroken(s.problem.road(known(_choice(s).taken))),
    "reverse": lambda s: _unbroken(s.problem.road(known(_choice(s).taken)[::-1])),
    "forbidden": lambda s: _unbroken(s.problem.road(_choice(s).barred)),
}
SCOPE = SalesmanScope
