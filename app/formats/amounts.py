"""One amount as people write it: 14, 2.37, 12,5, $1,021.70, 1 021,70 €."""

import re
import unicodedata
from decimal import Decimal

from ..messages import Refusal, _, quoted

MAX_DIGITS = 30

_PLAIN = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE]([+-]?\d+))?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([ ,.'’])\d{3}(?:\1\d{3})*", re.ASCII)
# 1,250 is a thousand and a quarter in London, and one and a quarter in Moscow.
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}", re.ASCII)


def is_currency(character: str) -> bool:
    return unicodedata.category(character) == "Sc"


def read_amount(text: str, label: str, field: str, mark: str | None = None) -> Decimal:
    """``label`` names the amount in a refusal; ``mark`` is the decimal mark, where it is known."""
    fields = {"label": label, "text": quoted(text.strip())}
    too_large = _(
        "{label}, {text}, is too large or too fine: an amount may have at most {limit} digits.",
        limit=MAX_DIGITS,
        **fields,
    )
    if len(text) > 10 * MAX_DIGITS:
        raise Refusal(too_large, field)
    bare = _without_currency(text)
    if mark is None and _EITHER.fullmatch(bare):
        message = _(
            "{label}, {text}, can be read as {whole} or as {decimal}. Write the one you mean.",
            whole=bare.replace(",", ""),
            decimal=bare.replace(",", "."),
            **fields,
        )
        raise Refusal(message, field)
    plain = _PLAIN.fullmatch(_with_point(bare, mark or decimal_mark(bare) or "."))
    if not plain:
        raise Refusal(_("{label}, {text}, is not a number. Correct it.", **fields), field)
    if abs(int(plain[1] or 0)) > 10 * MAX_DIGITS or _digits(Decimal(plain[0])) > MAX_DIGITS:
        raise Refusal(too_large, field)
    return Decimal(plain[0])


def decimal_mark(text: str) -> str | None:
    """The decimal mark that this amount alone proves, if it proves one."""
    bare = _without_currency(text)
    marks = [character for character in bare if character in ".,"]
    if not marks or _EITHER.fullmatch(bare):
        return None
    if marks.count(marks[-1]) > 1:  # a repeated sign groups thousands
        return "," if marks[-1] == "." else "."
    return marks[-1]


def _without_currency(text: str) -> str:
    kept = "".join(character for character in text if not is_currency(character))
    return " ".join(kept.replace("−", "-").split())


def _with_point(bare: str, mark: str) -> str:
    whole, found, fraction = bare.partition(mark)
    if grouping := _GROUPED.fullmatch(whole):
        whole = whole.replace(grouping[1], "")
    return f"{whole}.{fraction}" if found else whole


def _digits(amount: Decimal) -> int:
    decimals = max(0, -int(amount.as_tuple().exponent))
    return max(0, amount.adjusted() + 1) + decimals
