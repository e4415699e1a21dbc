"""Weights in a row: bare, as in ``9, 8, 7``, or named, as in ``tent: 9; stove: 8``."""

import re
from decimal import Decimal

from ...messages import Refusal, _, quoted
from ..amounts import decimal_mark, is_amount, is_currency, is_meant_as_amount, is_unit, unit_of
from .headers import is_capacity, is_total, weight_rank
from .items import mark_options, settle_mark, take_capacity, take_names, take_weights
from .model import MAX_ITEMS, Choices, Doubt, Found, Option, check_count, check_rows

_BRACKETED = re.compile(r"(?:\w{1,20}\s*+=\s*+)?[\[{(](.*)[\]})];?", re.DOTALL)
_COMMA_INSIDE = re.compile(r"\d++,\d++|\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d{1,3}(?:\.\d{3})+,\d+")
# No one writes a weight as 050: it is the tail of a number with its thousands set apart.
_THOUSANDS = re.compile(r"(?<![\d.])\d{1,3}[^\S\r\n\t]0\d\d(?!\d)|(?<![\d.])\d{1,3},0\d\d(?!\d)")
_PAIR = re.compile(
    r"""(?: "(?P<quoted>(?:[^"]|"")*+)"[ ]*+ | (?P<bare>[^:=;"\t\r\n]++) ) [:=]
        (?P<amount>(?:[^:=;,\t\r\n]|,(?=\d))++) (?:[;,\r\n][;\s]*+|\Z)""",
    re.VERBOSE,
)
_NEEDS_NO_QUOTES = re.compile(r"[^\W_][\w .'()/-]*")


def is_bracketed(text: str) -> bool:
    return bool(_BRACKETED.fullmatch(text))


def read_typed_list(found: Found, text: str) -> None:
    """As the weights field takes it: a point is always a decimal point."""
    cells = tokens(text)
    marks = set(map(decimal_mark, cells[:MAX_ITEMS])) - {None}
    take_weights(found, cells, marks.pop() if len(marks) == 1 else None)


def read_list(found: Found, text: str, choices: Choices) -> None:
    found.layout = _("a list of weights")
    if choices.get("layout") == "numbers":
        cells = re.findall(r"[^\s,;|\"\[\]{}()]+", text)
    elif doubtful := _doubtful(_inside(text)):
        if "decimal" not in choices:
            options = [
                *mark_options(),
                Option(_("One amount a line"), {"layout": "column"}),
                every_number(),
            ]
            raise Doubt(_("{text} may be one number or several.", text=quoted(doubtful)), options)
        cells = _with_units([word.strip(",") for word in _inside(text).split()])
    else:
        cells = tokens(text)
    take_weights(found, cells, settle_mark(found, cells, choices))


def every_number() -> Option:
    return Option(_("Every number is a weight"), {"layout": "numbers"})


def tokens(text: str) -> list[str]:
    text = _inside(text)
    if doubtful := _doubtful(text):
        message = _(
            "{text} may be one number or several. If it is one, put semicolons between the "
            "weights; if not, put a space after each comma.",
            text=quoted(doubtful),
        )
        raise Refusal(message, "weights")
    if signs := _signs(text):
        # Spaces and commas may both stand inside an amount of money, but not before its sign.
        leading = bool(re.match(rf"\s*-?[{signs}]", text))
        between = rf",? ?(?=(?<!-)-?[{signs}])" if leading else rf"(?<=[{signs}]),?"
        pieces = re.split(rf"[;\t\r\n]|{between}", text)
    elif ";" in text:
        pieces = re.split(r"[;\t\r\n]", text)
    else:
        return _with_units(re.split(r"[,\s]", text))
    return [piece.strip() for piece in pieces if piece.strip()]


def read_pairs(found: Found, text: str, choices: Choices) -> bool:
    """False if the text is not of this kind."""
    pairs: list[re.Match[str]] = []
    while (start := pairs[-1].end() if pairs else 0) < len(text):
        if not (pair := _PAIR.match(text, start)):
            return False
        pairs.append(pair)
        check_rows(len(pairs))
    if not any(is_meant_as_amount(pair["amount"]) for pair in pairs):
        return False
    if (
        len(pairs) == 1
        and weight_rank(pairs[0]["bare"] or "") == 0
        and not is_amount(pairs[0]["amount"])
    ):
        return False  # "weights: 9 8 7" is a list with a label
    found.layout = _("a list of names and weights")
    names, cells, capacity = [], [], None
    for pair in pairs:
        name, cell = (pair["bare"] or "").strip(), pair["amount"].strip()
        if is_total(name):
            found.notices.append(_("{text} is left out as a total.", text=quoted(name)))
        elif is_capacity(name) and capacity is None:
            capacity = cell
        else:
            names.append(name or (pair["quoted"] or "").replace('""', '"'))
            cells.append(cell)
    take_weights(found, cells, settle_mark(found, cells, choices))
    take_names(found, names)
    if capacity:
        take_capacity(found, capacity)
    return True


def as_typed(found: Found) -> str:
    """One line for the weights field and the link, which reads back as the same items."""
    amounts = [labelled(found, weight) for weight in found.weights]
    if any(found.names):
        pairs = zip(map(_written_name, found.names), amounts, strict=True)
        return "; ".join(f"{name}: {amount}" for name, amount in pairs)
    return ("; " if found.prefix or found.suffix else " ").join(amounts)


def labelled(found: Found, amount: Decimal) -> str:
    return f"{found.prefix}{amount:f}{found.suffix}"


def _written_name(name: str | None) -> str:
    if name and _NEEDS_NO_QUOTES.fullmatch(name) and not (is_total(name) or is_capacity(name)):
        return name
    return '"' + (name or "").replace('"', '""') + '"'


def _inside(text: str) -> str:
    text = text.strip().removeprefix("\ufeff")
    return bracketed[1] if (bracketed := _BRACKETED.fullmatch(text)) else text


def _signs(text: str) -> str:
    return "".join(re.escape(sign) for sign in sorted(set(text)) if is_currency(sign))


def _doubtful(text: str) -> str | None:
    if ";" in text or _signs(text):
        return None
    if thousands := _THOUSANDS.search(text):
        return thousands[0]
    words = [word.strip(",") for word in text.split()]
    return next(filter(_COMMA_INSIDE.fullmatch, words), None) if len(words) > 1 else None


def _with_units(words: list[str]) -> list[str]:
    """Joins 9 and kg. A unit on only some of the numbers is more likely a slip."""
    cells: list[str] = []
    for word in filter(None, words):
        if cells and cells[-1][-1].isdigit() and is_unit(word):
            cells[-1] += f" {word}"
        else:
            cells.append(word)
    check_count(len(cells))
    with_unit = [cell for cell in cells if any(unit_of(cell)) and is_amount(cell)]
    if 0 < len(with_unit) < len(cells) and all(map(is_amount, cells)):
        message = _(
            "Item {position}, {text}, has a unit and others have none. Give it to all or to "
            "none, and put semicolons between the weights.",
            position=cells.index(with_unit[0]) + 1,
            text=quoted(with_unit[0]),
        )
        raise Refusal(message, "weights")
    return cells
