"""What the cube's legend says: each verdict's words, and its share of the subsets."""

from decimal import Decimal
from fractions import Fraction

from ...drawing.numbers import superscript
from ...messages import _
from .subcubes import Kind

_LONGEST_DENOMINATOR = 2**16


def legend() -> dict[Kind, str]:
    return {
        "C0": _("too heavy (C0)"),
        "B": _("no better (B)"),
        "C1": _("solved (C1)"),
        "open": _("still open"),
    }


def caveat() -> str:
    return _("A B or C1 subcube may hold subsets that are too heavy as well.")


def share_text(count: int, n: int) -> str:
    """A share of 2ⁿ, exact where that is short. What is rounded never reads as none or all."""
    share = Fraction(count, 2**n)
    if 2**n <= _LONGEST_DENOMINATOR:
        return f"{count}/{2**n}"
    if share.denominator <= _LONGEST_DENOMINATOR:
        return str(share)
    if share > Fraction(999, 1000):
        return ">99.9%"
    if share >= Fraction(1, 10_000):
        return f"≈{float(100 * share):.3g}%"
    digits, exponent = f"{Decimal(count) / 2**n:.1e}".split("e")
    return f"≈{digits}·10{superscript(exponent)}"


def widest_share(n: int) -> str:
    """A share's text that takes as much room as any."""
    return f"{2**n}/{2**n}" if 2**n <= _LONGEST_DENOMINATOR else "0" * 11


def power_text(exponent: int) -> str:
    return f"2{superscript(str(exponent))}"


def part_text(depth: int) -> str:
    """The share of a node's subcube."""
    is_short = 2**depth <= _LONGEST_DENOMINATOR
    return str(Fraction(1, 2**depth)) if is_short else f"1/{power_text(depth)}"
