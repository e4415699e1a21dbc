"""An instance from what was typed in the weights and capacity fields, or passed in code."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import partial

from ..messages import Refusal, _
from ..solver.instance import Instance
from .amounts import decimal_mark, is_unit
from .readers.headers import weight_rank
from .readers.items import take_capacity, take_weights
from .readers.json_files import is_json, json_parts, parse
from .readers.lists import read_pairs, read_typed_list, tokens
from .readers.model import MAX_ITEMS, Doubt, Found, Part
from .readers.published import pisinger_blocks
from .readers.text import plain, read_text

__all__ = [
    "MAX_ITEMS",
    "instance_from_values",
    "parts_of_text",
    "read_found",
    "read_instance",
    "read_with_notices",
]

_WORD = re.compile(r"(?<![\w.])[^\W\d_]++")


def read_instance(weights: str, capacity: str) -> Instance:
    return read_with_notices(weights, capacity)[0]


def read_with_notices(weights: str, capacity: str) -> tuple[Instance, list[str]]:
    """The notices tell how the text was read: a row left out, a name cut short."""
    read_found(found := Found(), weights, capacity)
    if found.capacity is None:
        raise Refusal(_("Give a capacity, such as 14."), "capacity")
    instance = Instance.of(found.weights, found.capacity, found.names, found.prefix, found.suffix)
    return instance, found.notices


def read_found(found: Found, weights: str, capacity: str) -> None:
    """Numbers alone are always a list here, so that a link keeps its meaning. Text with words in
    it is read as a file is."""
    try:
        read_typed_list(found, weights)
    except Refusal:
        if not _read_worded(found, plain(weights).strip()):
            raise
    if capacity.strip():
        take_capacity(found, capacity, decimal_mark(capacity) or found.mark)


def parts_of_text(text: str) -> list[Part]:
    return pisinger_blocks(text) or [Part(None, partial(read_text, text))]


def _read_worded(found: Found, text: str) -> bool:
    try:
        if is_json(text):
            parts = json_parts(parse(text))
        elif _read_pairs(found, text):
            return True
        elif _is_worded(text):
            parts = parts_of_text(text)
        else:
            return False
        if len(parts) > 1:
            raise Refusal(_("This text holds several instances. Open it as a file to choose one."))
        parts[0].read(found, {})
    except Doubt as doubt:
        message = _("{question} Paste the text, or open it as a file, to choose.", question=doubt)
        raise Refusal(message, "weights") from None
    except Refusal as refusal:
        raise Refusal(str(refusal), "weights") from None
    return True


def _read_pairs(found: Found, text: str) -> bool:
    # With no comma in an amount, a point is a decimal point, as in a typed list.
    if re.search(r"[:=][^:=;\n]{0,60}?\d,\d", text):
        return read_pairs(found, text, {})
    if not read_pairs(found, text, {"decimal": "point"}):
        return False
    found.mark = "." if any(weight != weight.to_integral() for weight in found.weights) else None
    return True


def _is_worded(text: str) -> bool:
    """A stray word among typed numbers is a slip to point at, not a header."""
    if not re.search(r"[\t;,|: ]", text):
        return weight_rank(text.partition("\n")[0]) is not None
    words = (word[0] for word in _WORD.finditer(text))
    return "|" in text or any(not is_unit(word) or "\n" in text for word in words)


def instance_from_values(
    weights: Iterable[object], capacity: object, names: Sequence[str | None] | None = None
) -> Instance:
    """A float counts as the decimal that it prints as, so 0.1 is a tenth exactly."""
    cells = tokens(weights) if isinstance(weights, str) else list(map(_written, weights))
    if names is not None and len(names) != len(cells):
        message = _(
            "There are {names} names for {weights} weights. Give one name for each.",
            names=len(names),
            weights=len(cells),
        )
        raise Refusal(message, "weights")
    take_weights(found := Found(), cells, ".")
    take_capacity(found, _written(capacity), ".")
    return Instance.of(found.weights, found.capacity or 0, names, found.prefix, found.suffix)


def _written(value: object) -> str:
    # Python refuses to print a very long integer; Decimal does not.
    return str(Decimal(value) if type(value) is int else value)
