"""A recording's numbers. A tree only compares them, so it holds their ranks, the worst first."""

import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from itertools import groupby
from math import isclose

from ...pacing import paced
from ...search.problem import Bound

Number = int | Fraction | Decimal | float

_NUMBER = re.compile(r"-?(?:inf|\d+/[1-9]\d*|\d+(?:\.\d+)?(?:e[+-]?\d{1,3})?)", re.ASCII)
MOST_DIGITS = 300  # so that a plot can take any number as a float
_LARGEST = Decimal(f"1e{MOST_DIGITS}")


def is_number(text: str) -> bool:
    """An integer, a decimal, ``p/q``, ``inf`` or ``-inf``, of a size that is quick to work with."""
    if len(text) > MOST_DIGITS or not _NUMBER.fullmatch(text):
        return False
    return "e" not in text or Decimal(text).copy_abs() <= _LARGEST


def exact(text: str) -> Decimal | Fraction:
    return Fraction(text) if "/" in text else Decimal(text)


def is_near(one: Bound, other: Bound, tolerance: float) -> bool:
    """Whether rounding explains the difference. Sums that should be 0 seldom are."""
    return tolerance > 0 and isclose(one, other, rel_tol=tolerance, abs_tol=tolerance / 1000)


class Values:
    def __init__(self, texts: Iterable[str], maximises: bool) -> None:
        # Floats settle most comparisons, and far sooner than fractions.
        keys = {text: (float(n := exact(text)), n) for text in paced(set(texts), 1024)}
        ordered = sorted(keys, key=keys.__getitem__, reverse=not maximises)
        equals = [sorted(group) for _key, group in paced(groupby(ordered, keys.get), 2048)]
        self.ranks = {text: rank for rank, group in enumerate(equals) for text in group}
        self._texts = [min(group, key=len) for group in equals]

    def data(self, rank: Bound) -> str:
        return self._texts[int(rank)]

    def rounded(self, rank: Bound) -> float:
        return float(exact(self.data(rank)))

    def full(self, rank: Bound) -> str:
        """For a sentence."""
        return self.data(rank).removesuffix(".0").replace("-", "−").replace("inf", "∞")

    def short(self, rank: Bound, digits: int = 6) -> str:
        """For a figure. A number of more than twice so many characters is rounded."""
        text = self.full(rank)
        if len(text) <= 2 * digits:
            return text
        return f"≈{self.rounded(rank):.{digits}g}".replace("-", "−").replace("e+0", "e")
