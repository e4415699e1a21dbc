"""The values of one run, exact where that is known, and how they are written."""

from fractions import Fraction
from math import floor, log10
from typing import NamedTuple

from ...drawing.notation import current
from ...drawing.numbers import about
from ...search.bounded import BoundedTree
from ...search.problem import Bound
from .exact import confirmed
from .method import ExactPoint, Program, ProgramNode
from .model import Number
from .statement import number_text

# Nodes times coefficients. Past it, only the nodes that are asked about are confirmed.
_CHECKING_BUDGET = 400_000
_NOISE = 1e-9
_LEAST_OFF = Fraction(1, 10**24)
_LONGEST_FRACTION, _LONGEST_ASKED_FOR = 10**30, 10**9  # denominators


def decimal(number: Fraction, places: int = 0) -> str:
    """One that is all but whole gets the digits that show it is not."""
    off = max(abs(number - round(number)), _LEAST_OFF)
    return about(number, max(places, -floor(log10(off)) - 1) if off < 1e-6 else places)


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
        style = current().values_as
        if not self.is_exact or self.number.denominator > _LONGEST_FRACTION or style == "decimals":
            return self.short
        denominator = self.number.denominator
        is_decimal = denominator >= 10 and 1000 % denominator == 0  # 65.46, but 165/4
        is_decimal |= denominator > 10**6 and 10**15 % denominator == 0  # 1.00000001
        is_decimal &= style != "fractions"
        return number_text(self.number) if is_decimal else str(self.number).replace("-", "−")

    @property
    def short(self) -> str:
        """For a figure."""
        number = Fraction(self.number)
        if number.denominator == 1:
            return "≈" * (not self.is_exact) + number_text(number)
        longest = {"fractions": _LONGEST_ASKED_FOR, "decimals": 0}.get(current().values_as)
        is_short = abs(number.numerator) < 10_000 and number.denominator < 100
        if self.is_exact and (is_short if longest is None else number.denominator < longest):
            return self.full
        return self.in_decimals

    @property
    def in_decimals(self) -> str:
        number = Fraction(self.number)
        least = int(current().values_as == "decimals")  # and then two decimals, as books have
        text = decimal(number, max(least, 1 - floor(log10(abs(number)))))  # three digits or more
        return text if self.is_exact else "≈" + text.removeprefix("≈")


def told_apart(one: Value, other: Value, texts: tuple[str, str]) -> tuple[str, str]:
    """The ``texts`` of two values, with more decimals if those do not compare as the values do."""
    if current().values_as != "decimals" or one.number == other.number:
        return texts
    for places in range(1, 30):
        first, second = (Fraction(text.lstrip("≈").replace("−", "-")) for text in texts)
        if (first - second) * Fraction(one.number - other.number) > 0:
            break
        finer = [
            about(Fraction(value.number), places) if "≈" in text else text
            for value, text in zip((one, other), texts, strict=True)
        ]
        texts = finer[0], finer[1]
    return texts


class TypedDecimal(Value):
    """A value that the user wrote with a point, and so expects to see with one."""

    @property
    def full(self) -> str:
        return number_text(self.number)


class ProgramValues:
    def __init__(self, problem: Program, tree: BoundedTree[ProgramNode]) -> None:
        self._problem = problem
        self._model = model = problem.model
        self._checks_all = (
            len(tree.nodes) * (model.terms + len(model.variables)) <= _CHECKING_BUDGET
        )
        self._exact: dict[ProgramNode, ExactPoint | None] = {}
        # Of nodes with one value the first solution stands for all, since it sets the record.
        self._holders = {node.bound: node for node in tree.nodes}
        for node, _record in reversed([*tree.steps()]):
            if node.offer is not None:
                self._holders[node.bound] = node
        # A solution that sets the record is told apart more finely than by its rounded value.
        self._start = None if tree.first_to_reach(problem.rules.start) else problem.rules.start

    def exact(self, node: ProgramNode, insist: bool = False) -> ExactPoint | None:
        """The optimum of its relaxation."""
        if node.relaxed and (known := node.relaxed.exact) and known.is_optimum:
            return known
        if not (insist or self._checks_all):
            return None
        if node not in self._exact:
            self._exact[node] = confirmed(self._model, node)
        return self._exact[node]

    def relaxation(self, node: ProgramNode, insist: bool = False) -> Value:
        assert node.relaxed
        if exact := self.exact(node, insist):
            return Value(exact.value, True)
        return Value(self._model.from_ticks(node.relaxed.value), False)

    def bound(self, node: ProgramNode, insist: bool = False) -> Value:
        """Of a solution, its own value."""
        relaxed = node.relaxed
        assert relaxed
        if node.offer is not None and relaxed.exact:
            return Value(relaxed.exact.value, True)
        if self._problem.grain and node.offer is None:
            ticks = self._problem.rounded_down(relaxed)
            return Value(self._model.from_ticks(ticks), relaxed.is_near())
        return self.relaxation(node, insist)

    def of(self, ticks: Bound) -> Value:
        """A record or a global bound, which is the start or else the bound of some node."""
        if ticks == self._start:
            typed = self._problem.settings.start or ""
            return (TypedDecimal if "." in typed else Value)(Fraction(typed), True)
        return self.bound(self._holders[ticks], insist=True)

    def point(self, node: ProgramNode, insist: bool = False) -> dict[int, Value]:
        """The fractional variables first."""
        if not node.relaxed:
            return {}
        known, exact = node.relaxed.point(), node.relaxed.exact or self.exact(node, insist)
        if exact:
            return {index: Value(exact.point.get(index, 0), True) for index in known}
        return {index: Value.of(float(x)) for index, x in known.items()}

    def one(self, node: ProgramNode, index: int, insist: bool = False) -> Value:
        assert node.relaxed
        if exact := node.relaxed.exact or self.exact(node, insist):
            return Value(exact.point.get(index, 0), True)
        return Value.of(float(node.relaxed.point()[index]))
