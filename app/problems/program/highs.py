"""The relaxations, solved by HiGHS. Each starts from the basis that the one before has left."""

from array import array
from collections.abc import Iterable
from itertools import accumulate, compress, count
from math import inf
from operator import mul

import highspy
import numpy as np

from ...search.levels import Array
from .method import Node, NoOptimum, Relaxed
from .model import Model, Number
from .settings import Branching

INTEGER_TOLERANCE = 1e-6
SMALL_MODEL = 100  # variables and constraints, up to which a node keeps all its values and duals
KEPT_VALUES = 40  # of a node in a larger one; a solution keeps them all

_MOST_RECENT = 200  # nodes whose limits are remembered, so that a child need not gather them again

_Limits = dict[int, tuple[float, float]]
_Status = highspy.HighsModelStatus
_NO_OPTIMUM = {_Status.kInfeasible: NoOptimum.INFEASIBLE, _Status.kUnbounded: NoOptimum.UNBOUNDED}


class Relaxations:
    def __init__(self, model: Model, branch: Branching) -> None:
        variables, rows = model.variables, model.constraints
        self._branch = branch
        self._is_small = len(variables) + len(rows) <= SMALL_MODEL
        self._is_integer = np.array([variable.is_integer for variable in variables])
        self._integers: list[int] = self._is_integer.nonzero()[0].tolist()
        # In ticks, HiGHS's value is then minus a million times its own.
        self._costs = [float(-model.sense * v.cost / model.scale) for v in variables]
        self._low = _floats((variable.low for variable in variables), -inf)
        self._high = _floats((variable.high for variable in variables), inf)
        self._row_low = np.array(_floats((row.low for row in rows), -inf))
        self._row_high = np.array(_floats((row.high for row in rows), inf))
        self._rows = np.repeat(np.arange(len(rows)), [len(row.terms) for row in rows])
        self._columns = np.array([index for row in rows for index, _ in row.terms], np.int32)
        self._entries = np.array([float(entry) for row in rows for _, entry in row.terms])
        self._limits: _Limits = {}
        self._recent: dict[Node, _Limits] = {}

        lp = highspy.HighsLp()
        lp.num_col_, lp.num_row_, lp.col_cost_ = len(variables), len(rows), np.array(self._costs)
        lp.col_lower_, lp.col_upper_ = self._low, self._high
        lp.row_lower_, lp.row_upper_ = self._row_low.tolist(), self._row_high.tolist()
        lp.a_matrix_.format_ = highspy.MatrixFormat.kRowwise
        lp.a_matrix_.start_ = [0, *accumulate(len(row.terms) for row in rows)]
        lp.a_matrix_.index_, lp.a_matrix_.value_ = self._columns.tolist(), self._entries.tolist()
        self._highs = highspy.Highs()  # type: ignore[no-untyped-call]
        self._highs.setOptionValue("output_flag", False)
        self._highs.setOptionValue("threads", 1)
        self._highs.setOptionValue("solver", "simplex")
        # Presolve would throw the basis away, and cannot tell infeasible from unbounded.
        self._highs.setOptionValue("presolve", "off")
        self._is_sound = self._highs.passModel(lp) != highspy.HighsStatus.kError

    def __call__(self, node: Node) -> Relaxed | NoOptimum:
        if not self._is_sound:
            return NoOptimum.FAILED
        self._set_limits(self._limits_of(node))
        highs = self._highs
        highs.run()
        if (status := highs.getModelStatus()) != _Status.kOptimal and status not in _NO_OPTIMUM:
            highs.clearSolver()  # a basis can be the trouble
            highs.run()
            status = highs.getModelStatus()
        if status != _Status.kOptimal:
            return _NO_OPTIMUM.get(status, NoOptimum.FAILED)
        solution = highs.getSolution()
        duals = array("d", solution.row_dual).tobytes() if self._is_small else b""
        return self._relaxed(solution.col_value, duals)

    def _limits_of(self, node: Node) -> _Limits:
        if len(self._recent) > _MOST_RECENT:
            self._recent.clear()
        if (parent := node.parent) is None:
            return {}
        if (above := self._recent.get(parent)) is None:
            above = self._recent[parent] = parent.limits()
        low, high = above.get(parent.variable, (-inf, inf))
        own = (low, min(high, parent.below)) if node.place else (max(low, parent.below + 1), high)
        limits = self._recent[node] = above | {parent.variable: own}
        return limits

    def _set_limits(self, limits: _Limits) -> None:
        for index in sorted({index for index, _ in limits.items() ^ self._limits.items()}):
            low, high = limits.get(index, (-inf, inf))
            self._highs.changeColBounds(
                index, max(low, self._low[index]), min(high, self._high[index])
            )
        self._limits = limits

    def _relaxed(self, point: list[float], duals: bytes) -> Relaxed:
        """In lists, since on a small model NumPy's calls would take longer than the relaxation."""
        least, most = INTEGER_TOLERANCE, 1 - INTEGER_TOLERANCE
        fractional = [i for i in self._integers if least < point[i] % 1 < most]
        if not fractional:
            whole = np.where(self._is_integer, np.round(point), point) + 0.0
            # Times a huge coefficient, even a millionth can be what makes a constraint hold.
            if self._holds(whole) or not (fractional := self._truly_fractional(point)):
                point = whole.tolist()
        value = round(-1e6 * sum(map(mul, self._costs, point)))
        usual = self._usual(fractional, point) if fractional else None
        kept, at = fractional, 0 if usual is None else point[usual]
        if not self._is_small:
            kept = fractional + sorted(set(compress(count(), point)).difference(fractional))
            if usual is not None:
                kept = kept[:KEPT_VALUES]
                kept[-1] = kept[-1] if usual in kept else usual
            point = [point[index] for index in kept]
        indices, values = array("i", kept).tobytes(), array("d", point).tobytes()
        return Relaxed(value, usual, at, len(fractional), indices, values, duals)

    def _holds(self, point: Array) -> bool:
        sums = np.bincount(self._rows, self._entries * point[self._columns], len(self._row_low))
        slack = INTEGER_TOLERANCE * np.maximum(1, np.abs(sums) * 1e-3)
        return bool(((self._row_low - slack <= sums) & (sums <= self._row_high + slack)).all())

    def _truly_fractional(self, point: list[float]) -> list[int]:
        """Not those a hair outside their bounds, which a split would only repeat."""
        ranges = ((i, *self._limits.get(i, (-inf, inf))) for i in self._integers if point[i] % 1)
        return [
            i
            for i, low, high in ranges
            if max(low, self._low[i]) < point[i] < min(high, self._high[i])
        ]

    def _usual(self, fractional: list[int], point: list[float]) -> int:
        if self._branch is not Branching.MOST:
            return fractional[0 if self._branch is Branching.FIRST else -1]
        return max(fractional, key=lambda i: round(abs(point[i] - round(point[i])), 9))


def _floats(numbers: Iterable[Number | None], missing: float) -> list[float]:
    return [missing if number is None else float(number) for number in numbers]
