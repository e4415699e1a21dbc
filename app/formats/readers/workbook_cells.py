"""What every kind of workbook gives: sheets of rows, and each cell as text."""

import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import NamedTuple

from ..amounts import MAX_DIGITS, Exact, is_currency, is_unit
from .model import Row
from .names import visible


class Sheet(NamedTuple):
    name: str
    rows: Callable[[], Iterable[Row]]  # empty ones may be skipped


def cell_text(value: object, style: str | None = None) -> str:
    """``style`` is a number format as Excel writes one."""
    if value is None:
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return visible(str(value)[:1000].encode(errors="replace").decode()).removesuffix(
            " 00:00:00"
        )
    # A spreadsheet keeps 15 digits; any beyond them are the noise of binary fractions.
    number = Decimal(value if isinstance(value, int) else f"{value:.15g}")
    if not number.is_finite() or abs(number.adjusted()) > MAX_DIGITS:
        return Exact(f"{number:e}")
    return Exact(_formatted(number, (style or "")[:200].partition(";")[0]))


def _formatted(number: Decimal, style: str) -> str:
    """With the unit and the trailing zeros that the cell shows, but never rounded."""
    style = re.sub(r"\[\$([^\]-]*)[^\]]*\]", r'"\1"', style)  # [$€-407] is a sign and a locale
    style = re.sub(r"\[[^\]]*\]|[_*].|\\", "", style)
    zeros = re.search(r"0\.(0{1,6})", style)
    places = max(len(zeros[1]) if zeros else 0, -int(number.as_tuple().exponent))
    text = f"{number:.{places}f}"
    if sign := next(filter(is_currency, style), None):
        is_first = not re.search("[0#]", style.partition(sign)[0])
        return f"{sign}{text}" if is_first else f"{text} {sign}"
    unit = next(filter(is_unit, re.findall(r"[^\W\d_]+", style)), None)
    return f"{text} {unit}" if unit else text
