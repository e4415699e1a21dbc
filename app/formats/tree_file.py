"""A recorded tree as versioned JSON. It holds only data, and nothing in it is trusted."""

import gzip
import json
import re
import zlib
from pathlib import Path
from typing import Any

from ..drawing.figure import plain
from ..messages import Refusal, _, grouped
from ..pacing import paced
from ..problems.recorded.recording import (
    LONGEST_TEXT,
    MOST_NODES,
    RecordedRow,
    Recording,
    check_tree,
    faulty,
    records_of,
)
from ..problems.recorded.values import exact, is_number
from ..search.orders import AUTOMATIC_ORDERS
from ..search.problem import NoVerdict, Standing, Status
from ..search.rules import Rules, Ties, When
from .packed import narrowed, unpacked
from .readers.json_files import other_version

FORMAT, VERSION = "branchcube-tree", 1
_WITH_RULES = 2  # the version of a search under other rules than the usual, which it then names
LARGEST_FILE = 2**26  # bytes
_START = re.compile(rb"(?:\xef\xbb\xbf)?\s*\{")
_MARK = re.compile(rb'"format"\s*:\s*"%b"' % FORMAT.encode())
_STRING = re.compile(rb'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)
_STATUSES: dict[str, Standing] = {
    s.value: s for s in (*Status, NoVerdict.WAITING) if s is not Status.D
}
_ORDERS = {order.value: order for order in AUTOMATIC_ORDERS}
_LARGEST_TOLERANCE = 0.01


def tree_json(recording: Recording) -> bytes:
    head = {
        "format": FORMAT,
        "version": VERSION,
        "title": recording.title,
        "sense": "max" if recording.maximises else "min",
        "order": recording.order,
        "cuts": recording.cuts,
        "tolerance": recording.tolerance,
    }
    if (rules := recording.rules) != Rules():
        when = When.CREATED if rules.judges_at_birth else When.TAKEN
        ties = Ties.KEEP if rules.keeps_ties else Ties.CUT
        head |= {"version": _WITH_RULES, "when": when, "ties": ties, "start": rules.start}
    if not recording.trusts_none and any(row.bound is None for row in recording.rows):
        head["trusts_none"] = False
    encoded = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
    nodes = ",\n".join(map(encoded, paced(recording.rows)))
    content = f'{json.dumps(head, ensure_ascii=False)[:-1]}, "nodes": [\n{nodes}\n]}}\n'.encode()
    if len(content) > LARGEST_FILE:  # it could not be read again
        raise _too_large()
    return content


def is_tree_file(content: bytes) -> bool:
    """The file's first bytes are enough."""
    content = narrowed(content)
    return bool(_START.match(content) and _MARK.search(content))


def read_tree_file(path: Path) -> Recording:
    """It may be gzipped."""
    try:
        with unpacked(path) as file:
            content = file.read(LARGEST_FILE + 1)
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise Refusal(_("The tree’s JSON is broken. Save it again."), "file") from None
    return read_tree(content)


def read_tree(content: bytes) -> Recording:
    document = _parsed(narrowed(content) if len(content) <= LARGEST_FILE else content)
    if type(version := document.get("version")) is not int or version not in (VERSION, _WITH_RULES):
        raise other_version(plain(str(version)[:50]), _WITH_RULES, "file")
    if version == VERSION:
        document |= {"when": When.TAKEN, "ties": Ties.CUT, "start": None}
    names = "title", "sense", "order", "cuts", "tolerance", "nodes", "when", "ties", "start"
    title, sense, order, cuts, tolerance, nodes, when, ties, start = map(document.get, names)
    are_valid = (
        _is_text(title),
        sense in ("min", "max"),
        isinstance(order, str) and order in _ORDERS,
        isinstance(cuts, bool),
        type(tolerance) in (int, float) and 0 <= tolerance <= _LARGEST_TOLERANCE,
        isinstance(nodes, list),
        when in [*When],
        ties in [*Ties],
        start is None or (isinstance(start, str) and _is_finite(start)),
    )
    if not all(are_valid):
        field = names[are_valid.index(False)]
        raise Refusal(_("The tree’s “{field}” is missing or not valid.", field=field), "file")
    rules = Rules(when == When.CREATED, ties == Ties.KEEP, start)
    rows = [_row(index, cells, rules.judges_at_birth) for index, cells in paced(enumerate(nodes))]
    check_tree(rows)
    trusts_none = document.get("trusts_none") is not False
    recording = Recording(
        plain(title), sense == "max", _ORDERS[order], cuts, tolerance, rows, trusts_none, rules
    )
    # A minus sign would round a Decimal.
    records_of(recording, lambda text: exact(text if sense == "max" else _negated(text)))
    return recording


def _negated(number: str) -> str:
    return number[1:] if number.startswith("-") else f"-{number}"


def _parsed(content: bytes) -> Any:
    if not is_tree_file(content):
        raise Refusal(_("This is not a tree that Branchcube saved."), "file")
    # Parsing cannot be interrupted, and a value takes many times the memory of its text.
    bare = _STRING.sub(b"", content) if len(content) <= LARGEST_FILE else None
    if (
        bare is None
        or bare.count(b",") > (len(RecordedRow._fields) + 1) * MOST_NODES
        or bare.count(b"[") + bare.count(b"{") > 2 * MOST_NODES
    ):
        raise _too_large()
    try:
        return json.loads(content.decode("utf-8-sig"))
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        message = (
            _("The tree’s JSON is broken at line {line}. Save it again.", line=line)
            if line
            else _("The tree’s JSON is broken. Save it again.")
        )
        raise Refusal(message, "file") from None


def _too_large() -> Refusal:
    message = _(
        "This tree is too large: the limits are {nodes} nodes and {size} MB.",
        nodes=grouped(MOST_NODES),
        size=LARGEST_FILE >> 20,
    )
    return Refusal(message, "file")


def _is_text(cell: object) -> bool:
    return isinstance(cell, str) and len(cell) <= LONGEST_TEXT


def _row(index: int, cells: Any, offers_at_birth: bool) -> RecordedRow:
    if not isinstance(cells, list) or len(cells) != len(RecordedRow._fields):
        raise faulty(
            index, _("it must be a list of {fields}", fields=", ".join(RecordedRow._fields))
        )
    parent, place, name, bound, value, arc, caption = cells
    status = _STATUSES.get(name) if isinstance(name, str) else None
    may_be_infeasible = status in (Status.C0, NoVerdict.WAITING)
    may_offer = not may_be_infeasible or (offers_at_birth and status is not Status.C0 and bound)
    are_valid = (
        parent is None or type(parent) is int,
        type(place) is int and (index > 0 or place == 0),
        status is not None,
        may_be_infeasible if bound is None else isinstance(bound, str) and is_number(bound),
        status is not Status.C1
        if value is None
        else bool(may_offer) and isinstance(value, str) and _is_finite(value),
        _is_text(arc),
        _is_text(caption),
    )
    if status is None or not all(are_valid):
        field = RecordedRow._fields[are_valid.index(False)]
        raise faulty(index, _("its “{field}” is not valid", field=field))
    return RecordedRow(parent, place, status, bound, value, plain(arc), plain(caption))


def _is_finite(text: str) -> bool:
    return is_number(text) and "inf" not in text
