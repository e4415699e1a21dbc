"""A number that need not be whole, in any of the ways that a student writes one."""

import re
import unicodedata
from fractions import Fraction
from typing import NamedTuple

from ...messages import Refusal, _, quoted
from .model import Field, Reply, given_text

_DECIMAL = re.compile(r"(\d+)(?:[.,](\d+))?", re.ASCII)
_MIXED = re.compile(r"(?:(\d+)(?:\s*\+\s*|\s+))?(\d+)\s*/\s*(0*[1-9]\d*)", re.ASCII)
_ONE_SIGN = re.compile("[¼-¾⅐-⅞]")


class Written(NamedTuple):
    value: Fraction
    places: int = 0  # after the decimal point

    def stands_for(self, exact: Fraction | int) -> bool:
        """A decimal may be rounded either way at its last place."""
        error = abs(self.value - exact)
        return error * 10**self.places < 1 if self.places else not error


def any_number(reply: Reply, field: Field) -> Written:
    typed = given_text(reply, field)
    text = _ONE_SIGN.sub(lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), typed)
    text = text.replace("\N{FRACTION SLASH}", "/").lstrip("≈~≤= ")
    if decimal := _DECIMAL.fullmatch(text):
        return Written(Fraction(text.replace(",", ".")), len(decimal[2] or ""))
    if mixed := _MIXED.fullmatch(text):
        return Written(int(mixed[1] or 0) + Fraction(int(mixed[2]), int(mixed[3])))
    message = _(
        "{text} cannot be read as one number. Write it like 17, 17.5, 35/2 or 17 1/2.",
        text=quoted(typed),
    )
    raise Refusal(message, field.name)
