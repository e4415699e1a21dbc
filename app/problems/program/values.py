"""The values of one run, exact where that is known, and how they are written."""

from fractions import Fraction
from math import floor, log10
from typing import NamedTuple

from ...drawing.numbers import about
from ...search.bounded import BoundedTree
from ...search.problem import Bound
from .exact import Exact, confirmed
from .method import Node, Program
from .model import Number
from .settings import Bounding
from .statement import number_text

# Nodes times coefficients. Past it, only solutions and the nodes that are asked about are checked.
_CHECKING_BUDGET = 400_000
_NOISE = 1e-9


class Value(NamedTuple):
    number: Number
    is_exact: bool

    @classmethod
    def of(cls, rounded: float) -> "Value":
        is_small = _NOISE <= abs(rounded) < 1e-3
        return cls(Fraction(f"{rounded:.3e}" if is_small else f"{rounded:.6f}"), False)

    @property
    def data(self) -> str:
        """An integer or p/q if it is exact, and else a decimal with a point."""
        return str(self.number) if self.is_exact else repr(float(self.number))

    @property
    def full(self) -> str:
        """For a sentence: a long fraction too."""
        if not self.is_exact:
            return self.short
        denominator = self.number.denominator
        is_decimal = denominator >= 10 and 1000 % denominator == 0  # 65.46, but 165/4
        return number_text(self.number) if is_decimal else str(self.number).replace("-", "−")

    @property
    def short(self) -> str:
        """For a figure."""
        number = Fraction(self.number)
        if number.denominator == 1:
            return "≈" * (not self.is_exact) + number_text(number)
        if self.is_exact and abs(number.numerator) < 10_000 and number.denominator < 100:
            return self.full
        text = about(number, max(0, 1 - floor(log10(abs(number)))))  # three digits or more
        return text if self.is_exact else "≈" + text.removeprefix("≈")


class Values:
    def __init__(self, problem: Program, tree: BoundedTree[Node]) -> None:
        self._model = model = problem.model
        self._is_rounded = problem.settings.bound is Bounding.FLOOR
        self._checks_all = (
            len(tree.nodes) * (model.terms + len(model.variables)) <= _CHECKING_BUDGET
        )
        self._exact: dict[Node, Exact | None] = {}
        # Of nodes with one value the first solution stands for all, since it sets the record.
        self._holders = {node.bound: node for node in tree.nodes}
        for node, _record in reversed([*tree.steps()]):
            if node.offer is not None:
                self._holders[node.bound] = node

    def exact(self, node: Node, insist: bool = False) -> Exact | None:
        if not (insist or self._checks_all or node.offer is not None):
            return None
        if node not in self._exact:
            self._exact[node] = confirmed(self._model, node)
        return self._exact[node]

    def relaxation(self, node: Node, insist: bool = False) -> Value:
        assert node.relaxed
        if exact := self.exact(node, insist):
            return Value(exact.value, True)
        return Value(self._model.from_ticks(node.relaxed.value), False)

    def bound(self, node: Node, insist: bool = False) -> Value:
        if self._is_rounded and node.offer is None and (grain := self._model.grain):
            value = self._model.from_ticks(int(node.bound or 0)) - self._model.constant
            return Value(round(value / grain) * grain + self._model.constant, True)
        return self.relaxation(node, insist)

    def of(self, ticks: Bound) -> Value:
        """A record or a global bound, which is always the bound of some node."""
        return self.bound(self._holders[ticks], insist=True)

    def point(self, node: Node, insist: bool = False) -> dict[int, Value]:
        """The fractional variables first."""
        known, exact = node.relaxed.point() if node.relaxed else {}, self.exact(node, insist)
        return {i: Value(exact.point[i], True) if exact else Value.of(x) for i, x in known.items()}

    def one(self, node: Node, index: int, insist: bool = False) -> Value:
        assert node.relaxed
        exact = self.exact(node, insist)
        return Value(exact.point[index], True) if exact else Value.of(node.relaxed.point()[index])
