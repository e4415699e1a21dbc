"""An instance from what was typed in the weights and capacity fields, or passed in code."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

from ..messages import Refusal, _, grouped, quoted
from ..solver.instance import Instance
from .amounts import decimal_mark, is_currency, read_amount

MAX_ITEMS = 1_000

_BRACKETED = re.compile(r"(?:\w{1,20}\s*=\s*)?[\[{(](.*)[\]})];?", re.DOTALL)
_COMMA_INSIDE = re.compile(r"\d+,\d+|\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d{1,3}(?:\.\d{3})+,\d+")
# No one writes a weight as 050: it is the tail of a number with its thousands set apart.
_THOUSANDS = re.compile(r"(?<![\d.])\d{1,3}[^\S\r\n\t]0\d\d(?!\d)|(?<![\d.])\d{1,3},0\d\d(?!\d)")


def read_instance(weights: str, capacity: str) -> Instance:
    tokens = _tokens(weights)
    marks = set(map(decimal_mark, tokens[:MAX_ITEMS])) - {None}
    mark = marks.pop() if len(marks) == 1 else None
    amounts = _weights(tokens, mark)
    if not capacity.strip():
        raise Refusal(_("Give a capacity, such as 14."), "capacity")
    return Instance.of(amounts, _capacity(capacity, decimal_mark(capacity) or mark))


def instance_from_values(
    weights: Iterable[object], capacity: object, names: Sequence[str | None] | None = None
) -> Instance:
    """A float counts as the decimal that it prints as, so 0.1 is a tenth exactly."""
    tokens = _tokens(weights) if isinstance(weights, str) else list(map(_written, weights))
    if names is not None and len(names) != len(tokens):
        message = _(
            "There are {names} names for {weights} weights. Give one name for each.",
            names=len(names),
            weights=len(tokens),
        )
        raise Refusal(message, "weights")
    return Instance.of(_weights(tokens, "."), _capacity(_written(capacity), "."), names)


def _written(value: object) -> str:
    # Python refuses to print a very long integer; Decimal does not.
    return str(Decimal(value) if type(value) is int else value)


def _weights(tokens: list[str], mark: str | None) -> list[Decimal]:
    if len(tokens) > MAX_ITEMS:
        message = _(
            "There are {count} items, and the limit is {limit}. Remove some.",
            count=grouped(len(tokens)),
            limit=grouped(MAX_ITEMS),
        )
        raise Refusal(message, "weights")
    return [
        read_amount(token, _("Item {position}", position=position), "weights", mark)
        for position, token in enumerate(tokens, 1)
    ]


def _capacity(text: str, mark: str | None) -> Decimal:
    return read_amount(text, _("The capacity"), "capacity", mark)


def _tokens(text: str) -> list[str]:
    text = text.strip().removeprefix("\ufeff")
    if bracketed := _BRACKETED.fullmatch(text):
        text = bracketed[1]
    if any(map(is_currency, set(text))):
        # Spaces and commas may both stand inside an amount of money, but not before its sign.
        signs = "".join(re.escape(sign) for sign in set(text) if is_currency(sign))
        leading = bool(re.match(rf"\s*-?[{signs}]", text))
        between = rf",? ?(?=(?<!-)-?[{signs}])" if leading else rf"(?<=[{signs}]),?"
        pieces = re.split(rf"[;\t\r\n]|{between}", text)
    elif ";" in text:
        pieces = re.split(r"[;\t\r\n]", text)
    else:
        _refuse_doubtful_commas(text)
        pieces = re.split(r"[,\s]", text)
    return [piece.strip() for piece in pieces if piece.strip()]


def _refuse_doubtful_commas(text: str) -> None:
    words = [word.strip(",") for word in text.split()]
    doubtful = next((word for word in words if _COMMA_INSIDE.fullmatch(word)), None)
    if thousands := _THOUSANDS.search(text):
        doubtful = thousands[0]
    if doubtful and (thousands or len(words) > 1):
        message = _(
            "{text} may be one number or several. If it is one, put semicolons between the "
            "weights; if not, put a space after each comma.",
            text=quoted(doubtful),
        )
        raise Refusal(message, "weights")
