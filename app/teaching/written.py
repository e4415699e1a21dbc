"""A number in any of the ways that a student writes one, for lessons and practice alike."""

import re
import unicodedata
from fractions import Fraction
from typing import NamedTuple

from ..messages import Refusal, _, quoted

_LONGEST = 400
_DASHES = "−–—\N{HYPHEN}\N{FIGURE DASH}"
_STROKES = "÷:\N{FRACTION SLASH}\N{DIVISION SLASH}"
_SIGNS = str.maketrans(dict.fromkeys(_DASHES, "-") | dict.fromkeys(_STROKES, "/") | {"’": "'"})
_ONE_SIGN = re.compile("[¼-¾⅐-⅞]")
_RAISED = re.compile("[⁰¹²³⁴-⁹]+(?=/)")  # above a stroke; elsewhere it is a power
_POWER = re.compile("[⁰¹²³⁴-⁹]")
_SIGNED = re.compile(r"[≈~≤≥= ]*([-+]?) ?(.*)")
_DECIMAL = re.compile(r"(?=[.,]?\d)(\d*)(?:[.,](\d*))?")
# The mark between thousands, and then another one before the decimals.
_GROUPED = re.compile(r"([1-9]\d{0,2}([ ,'])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")
_MIXED = re.compile(r"(\d+)( ?\+ ?| )(\d+ ?/ ?\d+)")


class Written(NamedTuple):
    value: Fraction
    places: int = 0  # after the decimal point

    def stands_for(self, exact: Fraction | int) -> bool:
        """A decimal may be rounded either way at its last place."""
        error = abs(self.value - exact)
        return error * 10**self.places < 1 if self.places else not error


def readings(typed: str, field: str) -> list[Written]:
    """What the text can mean: in 1,023 the comma is one student's point, and groups for another."""
    signed = _SIGNED.fullmatch(_plain(typed)) if len(typed) <= _LONGEST else None
    if signed and (found := _unsigned(signed[2], is_negative=signed[1] == "-")):
        return [one._replace(value=-one.value) for one in found] if signed[1] == "-" else found
    message = _(
        "{text} is not a number. Work it out, and write it like 17, 17.5, 35/2 or 17 1/2.",
        text=quoted(typed.strip()),
    )
    raise Refusal(message, field)


def _plain(typed: str) -> str:
    """With the digits, signs and spaces of a US keyboard; empty if it has a power."""
    text = _ONE_SIGN.sub(r" \g<0>", typed.translate(_SIGNS))
    text = _RAISED.sub(lambda above: " " + unicodedata.normalize("NFKC", above[0]), text)
    if _POWER.search(text):
        return ""
    return " ".join(unicodedata.normalize("NFKC", text).translate(_SIGNS).split())


def _unsigned(text: str, *, is_negative: bool) -> list[Written]:
    above, stroke, below = text.partition("/")
    if not stroke:
        return _decimals(text)
    found = [
        Written(top.value / bottom.value)
        for top in _decimals(above.strip())
        for bottom in _decimals(below.strip())
        if bottom.value
    ]
    # −17 + 2/3 is a sum to work out, and not −17⅔.
    if (mixed := _MIXED.fullmatch(text)) and not (is_negative and "+" in mixed[2]):
        parts = _unsigned(mixed[3], is_negative=False)
        found[:0] = [Written(int(mixed[1]) + part.value) for part in parts]
    return found


def _decimals(text: str) -> list[Written]:
    spellings = []
    if plain := _DECIMAL.fullmatch(text):
        spellings.append((plain[1], plain[2] or ""))
    if grouped := _GROUPED.fullmatch(text):
        spellings.append((grouped[1].replace(grouped[2], ""), grouped[3] or ""))
    return [
        Written(Fraction(int(whole + decimals), 10 ** len(decimals)), len(decimals))
        for whole, decimals in spellings
    ]
