"""Exact values and variables, as a figure writes them."""

from decimal import MAX_PREC, Context, Decimal
from fractions import Fraction
from math import floor, log10

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_MOST_EXTRA_PLACES = 6


def subscript(digits: str) -> str:
    return digits.translate(_SUBSCRIPTS)


def superscript(digits: str) -> str:
    return digits.translate(_SUPERSCRIPTS)


def variable(number: int) -> str:
    return f"x{subscript(str(number))}"


def as_float(text: str) -> float:
    """The nearest to an integer, a decimal or ``p/q``."""
    return float(Fraction(text) if "/" in text else text)


def round_step(least: Fraction) -> Fraction:
    """The first of 1, 2 and 5 times a power of ten that is so large, for an axis."""
    power = Fraction(10) ** floor(log10(least))
    return next((power * factor for factor in (1, 2, 5) if power * factor >= least), 10 * power)


def about(value: Fraction, places: int = 0) -> str:
    """A value that lies between two of ``places`` decimals, marked where it is rounded.

    It never rounds to one of those, since it is compared with them.
    """
    is_short = (value * 10 ** (places + 2)).denominator == 1
    extra = 2 if is_short else 1
    while round(value * 10 ** (places + extra)) % 10**extra == 0 and extra < _MOST_EXTRA_PLACES:
        extra += 1
    whole, decimals = divmod(round(abs(value) * 10 ** (places + extra)), 10 ** (places + extra))
    text = f"{'−' * (value < 0)}{whole}.{decimals:0{places + extra}}"
    return text.rstrip("0") if is_short else f"≈{text}"


def outwards(rounded: str, exact: Fraction, is_up: bool) -> str:
    """A rounded number such as "≈70.3", rounded up or down instead, to as many decimals.

    It stays as it is where ``exact`` has no more digits, and so is itself only near the truth.
    """
    digits, e, power = rounded.lstrip("≈").replace("−", "-").partition("e")
    shown = Decimal(f"{digits}e{power or 0}")
    if not shown.is_finite() or Fraction(shown) == exact:
        return rounded
    if (shown > exact) != is_up:
        last = Decimal(1).scaleb(-len(digits.partition(".")[2]))
        digits = f"{Context(MAX_PREC).add(Decimal(digits), last if is_up else -last):f}"
    return f"{digits}{e}{power}".replace("-", "−")
