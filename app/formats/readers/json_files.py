"""JSON: a list, a list of items, an object with weights and a capacity, or our own export."""

import json
import re
from functools import partial
from typing import Any

from ...messages import Refusal, _, quoted
from ...solver.effort import paced
from .. import vocabulary
from ..amounts import Exact, is_amount
from .grid import rows_of
from .headers import is_capacity
from .items import note_profits, settle_mark, take_capacity, take_names, take_weights
from .lists import read_list
from .model import MAX_COLUMNS, Choices, Found, Part, check_count, check_instances
from .published import check_stated
from .table import read_table

EXPORT_VERSION = 1
MAX_DEPTH = 20

_COMMENTS = re.compile(r"(?:\s*+(?://|#)[^\n]*+)*+")
_START = re.compile(r'\s*+(?:\{\s*+["}]|\[\s*+[\["{])')
_VISIBLE = re.compile(r"\S")
_LISTS = (*vocabulary.WEIGHTS[:2], frozenset({"items", "numbers", "set", "data", "values"}))

Object = dict[str, Any]


def is_json(text: str) -> bool:
    """A bare list of numbers is left to the reader of lists."""
    return bool(_START.match(text, _past_comments(text)))


def parse(text: str) -> Any:
    """Numbers stay text, so that none is rounded and no exponent is ever worked out."""
    decoder = json.JSONDecoder(
        parse_int=Exact, parse_float=Exact, parse_constant=Exact, object_pairs_hook=_object
    )
    documents, end = [], _past_comments(text)
    try:
        while visible := _VISIBLE.search(text, end):
            document, end = decoder.raw_decode(text, visible.start())
            documents.append(document)  # one a line is JSON Lines
            check_instances(len(documents))
    except RecursionError:
        raise _too_deep() from None
    except json.JSONDecodeError as error:
        message = _(
            "The JSON is broken at line {line}, column {column}, near {text}. Correct it.",
            line=error.lineno,
            column=error.colno,
            text=quoted(" ".join(text[max(0, error.pos - 10) : error.pos + 10].split())),
        )
        raise Refusal(message, "weights") from None
    _check_depth(documents)
    return documents[0] if len(documents) == 1 else documents


def exported_query(document: Any) -> dict[str, str] | None:
    """The link's query, if this is a file that the export wrote."""
    if not isinstance(document, dict) or document.get("format") != "branchcube":
        return None
    version, query = _cell(document.get("version")), document.get("query")
    if version != str(EXPORT_VERSION):
        message = _(
            "This export has format version {version}, and this Branchcube reads version "
            "{known}. Open it with a newer Branchcube.",
            version=quoted(version),
            known=EXPORT_VERSION,
        )
        raise Refusal(message)
    if not isinstance(query, dict) or not {"weights", "capacity"} <= query.keys():
        raise Refusal(_("This export has no “query” with weights and a capacity. Export it again."))
    return {_cell(key): str(_cell(value)) for key, value in query.items()}


def json_parts(document: Any) -> list[Part]:
    while isinstance(document, dict) and _items_of(document) is None:
        inner = [value for value in document.values() if isinstance(value, dict | list)]
        if "instances" in document:
            document = document["instances"]
        elif len(inner) == 1 and not any(is_capacity(key, among_items=False) for key in document):
            document = inner[0]  # a wrapper
        else:
            break
    many = document if isinstance(document, list) else [document]
    if not many or not all(isinstance(one, dict) and _items_of(one) is not None for one in many):
        return [Part(None, partial(_read_items, document))]
    check_instances(len(many))
    return [Part(_cell(one.get("name")) or None, partial(_read_object, one)) for one in many]


def _past_comments(text: str) -> int:
    comments = _COMMENTS.match(text)
    return comments.end() if comments else 0


def _object(pairs: list[tuple[str, Any]]) -> Object:
    fields: Object = {}
    for key, value in pairs:
        if key in fields:
            message = _("The key {key} occurs twice. Rename one.", key=quoted(_cell(key)))
            raise Refusal(message, "weights")
        fields[key] = value
    return fields


def _check_depth(level: list[Any]) -> None:
    for _depth in range(MAX_DEPTH + 1):
        level = [
            inner
            for value in paced(level)
            if isinstance(value, dict | list)
            for inner in (value.values() if isinstance(value, dict) else value)
        ]
    if level:
        raise _too_deep()


def _too_deep() -> Refusal:
    message = _(
        "The JSON is nested more than {limit} levels deep, which is the limit. Flatten it.",
        limit=MAX_DEPTH,
    )
    return Refusal(message, "weights")


def _field(fields: Object, words: frozenset[str]) -> Any:
    return next((value for key, value in fields.items() if key.strip().casefold() in words), None)


def _items_of(fields: Object) -> Any:
    for words in _LISTS:
        value = _field(fields, words)
        if isinstance(value, list) or (isinstance(value, dict) and _items_of(value) is None):
            return value
    typed = _field(fields, frozenset({"weights"}))
    return typed if isinstance(typed, str) else None


def _read_object(fields: Object, found: Found, choices: Choices) -> None:
    items = _items_of(fields)
    if isinstance(unit := fields.get("unit"), dict):
        written = f"{_cell(unit.get('prefix'))}1{_cell(unit.get('suffix'))}"
        if is_amount(written):
            take_weights(found, [written], ".")
    _read_items(items, found, choices)
    if isinstance(stated := _field(fields, frozenset({"n"})), Exact):
        check_stated(stated, len(found.weights))
    if isinstance(names := _field(fields, frozenset({"names", "labels"})), list):
        if len(names) != len(found.weights):
            message = _(
                "There are {names} names for {weights} weights. Give one name for each.",
                names=len(names),
                weights=len(found.weights),
            )
            raise Refusal(message, "weights")
        take_names(found, list(map(_cell, names)))
    if isinstance(profits := _field(fields, vocabulary.PROFITS), list):
        note_profits(found, list(map(_cell, profits)), list(map(_cell, items)))
    if capacity := _cell(_field(fields, vocabulary.CAPACITY_OR_ITEM)):
        take_capacity(found, capacity)


def _read_items(items: Any, found: Found, choices: Choices) -> None:
    if isinstance(items, str):
        read_list(found, _cell(items), choices)
    elif isinstance(items, dict) and any(is_amount(_cell(value)) for value in items.values()):
        check_count(len(items))
        read_table(found, rows_of([_cell(k), _cell(v)] for k, v in items.items()), choices)
    elif not isinstance(items, list) or not items:
        message = _("The JSON has no weights. Give a list of them under the key “weights”.")
        raise Refusal(message, "weights")
    elif all(isinstance(item, dict) for item in items):
        check_count(len(items))
        keys = list(dict.fromkeys(key for item in items for key in item))[: MAX_COLUMNS + 1]
        table = [keys, *([item.get(key) for key in keys] for item in items)]
        read_table(found, rows_of(map(_cell, row) for row in table), choices)
    elif all(isinstance(item, list) for item in items):
        read_table(found, rows_of(map(_cell, row) for row in items), choices)
    else:
        check_count(len(items))
        cells = [_cell(item) or "null" for item in items]
        take_weights(found, cells, settle_mark(found, cells, choices))
    found.layout = "JSON"


def _cell(value: Any) -> str:
    if isinstance(value, Exact):
        return value
    if isinstance(value, str):
        return value.encode(errors="replace").decode()  # JSON can spell half a surrogate pair
    if isinstance(value, dict | list):
        return "{…}" if isinstance(value, dict) else "[…]"
    return "" if value is None else json.dumps(value)
