"""From cells of text to weights, names and a capacity with one decimal mark and one unit."""

import unicodedata
from collections.abc import Sequence
from urllib.parse import quote_plus

from ...messages import Refusal, _, ngettext, quoted
from ..amounts import Exact, decimal_mark, doubtful_mark, read_amount, unit_of
from .model import Choices, Doubt, Found, Option, check_count

MAX_NAME = 60
_NAMES_IN_LINK = 120_000  # bytes; the server takes a request head of about twice this
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\u00ad"))


def visible(text: str) -> str:
    return text if text.isascii() else text.translate(_INVISIBLE)


def take_weights(
    found: Found, cells: Sequence[str], mark: str | None, rows: Sequence[int] | None = None
) -> None:
    check_count(len(cells))
    found.mark = mark
    labels = (
        [_("The weight in row {row}", row=row) for row in rows]
        if rows
        else [_("Item {position}", position=index + 1) for index in range(len(cells))]
    )
    found.weights = [
        read_amount(cell, label, "weights", mark) for cell, label in zip(cells, labels, strict=True)
    ]
    found.names = [None] * len(cells)
    _take_units(found, cells, "weights")


def take_capacity(found: Found, text: str, mark: str | None = None) -> None:
    is_open = mark is None and not isinstance(text, Exact)
    if is_open:
        mark = (found.mark if doubtful_mark(text) else None) or decimal_mark(text)
    found.capacity = read_amount(text, _("The capacity"), "capacity", mark)
    _take_units(found, [text], "capacity")
    if is_open and doubtful_mark(text) == "." and found.mark != ".":
        _note_other_mark(found, text, mark or ".")


def take_names(found: Found, names: Sequence[str]) -> None:
    whole = [tidy(name) for name in names]
    longest = MAX_NAME
    while sum(len(quote_plus(name[:longest])) for name in whole) > _NAMES_IN_LINK:
        longest = longest * 2 // 3
    found.names = [shortened(name, longest) or None for name in whole]
    if cut := sum(len(name) > longest for name in whole):
        notice = ngettext(
            "{count} name is cut to {limit} characters.",
            "{count} names are cut to {limit} characters.",
            cut,
            limit=longest,
        )
        found.notices.append(notice)


def tidy(name: str) -> str:
    """On one line, and without the control characters that XML and terminals choke on."""
    spaced = " ".join(visible(name).split())[: 4 * MAX_NAME]
    kept = (
        c for c in spaced if unicodedata.category(c) not in ("Cc", "Cs") and c not in "\ufffe\uffff"
    )
    return unicodedata.normalize("NFC", " ".join("".join(kept).split()))


def shortened(name: str, longest: int = MAX_NAME) -> str:
    return name if len(name) <= longest else f"{name[: longest - 1]}…"


def note_profits(found: Found, profits: Sequence[str], weights: Sequence[str]) -> None:
    if list(profits) != list(weights):
        notice = _(
            "The file has profits that differ from its weights. Only the weights are used, so "
            "an optimum published for it is not the answer here."
        )
        found.notices.append(notice)


def settle_mark(
    found: Found, cells: Sequence[str], choices: Choices, *, point_is_usual: bool = True
) -> str | None:
    """The decimal mark that the user chose or the cells prove."""
    check_count(len(cells))
    if "decimal" in choices:
        return {"point": ".", "comma": ","}[choices["decimal"]]
    texts = [cell for cell in cells if not isinstance(cell, Exact)]
    proved = {decimal_mark(cell) for cell in texts if not doubtful_mark(cell)} - {None}
    mark = proved.pop() if len(proved) == 1 else None
    doubtful = next((cell for cell in texts if doubtful_mark(cell) not in (None, mark)), None)
    if doubtful is None:
        return mark
    if mark is None and not proved and point_is_usual and "," not in map(doubtful_mark, texts):
        mark = "."
    if mark is None:
        question = _(
            "{text} can be read as {point} or as {comma}.",
            text=quoted(doubtful),
            point=_under(".", doubtful),
            comma=_under(",", doubtful),
        )
        raise Doubt(question, mark_options())
    if doubtful_mark(doubtful) == ".":
        _note_other_mark(found, doubtful, mark)
    return mark


def _under(mark: str, text: str) -> str:
    return f"{read_amount(text, '', 'weights', mark):f}"


def _note_other_mark(found: Found, text: str, mark: str) -> None:
    notice = _(
        "{text} is read as {taken}. With the other decimal mark it would be {other}.",
        text=quoted(text),
        taken=_under(mark, text),
        other=_under("," if mark == "." else ".", text),
    )
    found.notices.append(notice)


def mark_options() -> list[Option]:
    return [
        Option(_("Decimal commas"), {"decimal": "comma"}),
        Option(_("Decimal points, with commas between thousands"), {"decimal": "point"}),
    ]


def _take_units(found: Found, cells: Sequence[str], field: str) -> None:
    units: dict[str, tuple[str, str]] = {}
    for unit in ((found.prefix, found.suffix), *map(unit_of, cells)):
        if word := "".join(unit).strip():
            units.setdefault(word.casefold(), unit)
    if len(units) < 2:
        found.prefix, found.suffix = next(iter(units.values()), ("", ""))
        return
    first, second, *_more = (quoted("".join(unit).strip()) for unit in units.values())
    if any(word.isalpha() for word in units):
        message = _(
            "Some amounts are in {first} and some in {second}. Convert them to one unit.",
            first=first,
            second=second,
        )
        raise Refusal(message, field)
    found.prefix = found.suffix = ""
    notice = _(
        "Some amounts are in {first} and some in {second}. They are taken as bare numbers.",
        first=first,
        second=second,
    )
    found.notices.append(notice)
