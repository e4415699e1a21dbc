"""Programs in two variables with small numbers. Links rely on every draw made here."""

from array import array
from fractions import Fraction
from functools import cache, lru_cache
from itertools import combinations, islice, product
from math import gcd
from typing import NamedTuple

from ....isolated.solving import solve
from ....pacing import pause
from ....problems.program.exact import ranges_of
from ....problems.program.method import Node, NoOptimum, Program, Relaxed
from ....problems.program.model import Constraint, Model, Variable
from ....problems.program.run import Run
from ....problems.program.settings import Settings
from ....search.loop import search
from ....search.orders import Order
from ....search.problem import Status
from ..draws import Draws

Pair = tuple[int, int]

_LARGEST_DENOMINATOR = 8
_WIDEST = 9  # where a constraint may meet an axis


class Level(NamedTuple):
    maximises: bool
    nodes: range
    verdicts: set[Status]  # that must come up
    is_plain: bool = False  # no node has two fractional variables; or else the root has


_LEVELS = {
    1: Level(True, range(5, 6), {Status.C1, Status.B}, is_plain=True),
    2: Level(True, range(7, 8), {Status.C0, Status.C1, Status.B}),
    3: Level(False, range(7, 10), {Status.C1, Status.B}),
}


def drawn_for(level: int, draws: Draws) -> Run:
    return _solved(level, draws.name)


@lru_cache(maxsize=256)
def _solved(level: int, name: str) -> Run:
    """Exact geometry picks the program, so that a seed owes nothing to HiGHS."""
    draws = Draws(name)
    while True:
        pause()
        model = _candidate(_LEVELS[level], draws)
        if model and _suits(model, _LEVELS[level]):
            return solve(model, Settings())


def _candidate(level: Level, draws: Draws) -> Model | None:
    """The objective is parallel to no side of any region, so each has a single optimum."""
    (a, b), (c, d), costs = draws.one_of(_slopes())
    e, f = (draws.between(2 * max(row), _WIDEST * min(row)) for row in ((a, b), (c, d)))
    corner = Fraction(b * f - d * e, b * c - a * d), Fraction(c * e - a * f, b * c - a * d)
    fractional = sum(x.denominator > 1 for x in corner)
    if min(corner) < 1 or fractional != 2 - level.is_plain or gcd(a, b, e) * gcd(c, d, f) > 1:
        return None
    rows = (
        Constraint(tuple(enumerate(row)), *((None, side) if level.maximises else (side, None)))
        for row, side in (((a, b), e), ((c, d), f))
    )
    pairs = zip("xy", draws.one_of(costs), strict=True)
    variables = (Variable(name, cost, is_integer=True) for name, cost in pairs)
    return Model(level.maximises, tuple(variables), tuple(rows))


@cache
def _slopes() -> list[tuple[Pair, Pair, list[Pair]]]:
    """A flat constraint, a steep one at a clear angle to it, and the costs that lie between."""
    entries, costs = (list(product(range(1, most + 1), repeat=2)) for most in (6, 9))
    rows = [row for row in entries if max(row) <= 4 * min(row)]
    slopes = (
        ((a, b), (c, d), [(p, q) for p, q in costs if gcd(p, q) == 1 and a * q < b * p and d * p < c * q])
        for (a, b), (c, d) in product(rows, repeat=2)
        if 2 * a * d <= b * c and (b * c - a * d) <= 2 * _LARGEST_DENOMINATOR
    )
    return [one for one in slopes if one[2]]


def _suits(model: Model, level: Level) -> bool:
    def relax(node: Node) -> Relaxed | NoOptimum:
        if not (point := _optimum(model, node)):
            return NoOptimum.INFEASIBLE
        denominators.extend(x.denominator for x in point)
        value = sum(one.cost * x for one, x in zip(model.variables, point, strict=True))
        fractional = [index for index, x in enumerate(point) if x.denominator > 1]
        packed = array("i", [0, 1]).tobytes(), array("d", map(float, point)).tobytes(), b""
        return Relaxed(model.in_ticks(value), min(fractional, default=None), len(fractional), *packed)

    denominators: list[int] = []
    program = Program(model, Settings(), relax)
    steps = list(islice(search(program, Order.DEPTH), level.nodes.stop))
    # How far each split beats the record. By less than 1, a student could rightly cut it.
    leads = [
        ((node.bound or 0) - record) * model.tick
        for node, record in steps
        if not node.is_leaf and record is not None
    ]
    return (
        len(steps) in level.nodes
        and level.verdicts <= {node.status for node, _record in steps}
        and max(denominators) <= _LARGEST_DENOMINATOR
        and min(leads, default=int(level.is_plain)) >= 1
    )


def _optimum(model, node):
    (xl, xh), (yl, yh) = ranges_of(model, node)
    hs = [(-1, 0, -xl), (0, -1, -yl), (1, 0, 99 if xh is None else xh), (0, 1, 99 if yh is None else yh)]
    for r in model.constraints:
        a, b = (e for _, e in r.terms)
        hs.append((a, b, r.high) if r.low is None else (-a, -b, -r.low))
    pts = []
    for (a, b, c), (d, e, f) in combinations(hs, 2):
        if det := a * e - b * d:
            x, y = c * e - b * f, a * f - c * d
            if det < 0: x, y, det = -x, -y, -det
            if all(u * x + v * y <= w * det for u, v, w in hs): pts.append((Fraction(x, det), Fraction(y, det)))
    p, q = (v.cost * model.sense for v in model.variables)
    return max(pts, key=lambda t: p * t[0] + q * t[1], default=None)
