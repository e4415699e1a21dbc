"""Text cut into rows and cells, at whatever separates them."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import islice

from ...messages import Refusal, _, quoted
from ...solver.effort import paced
from ..amounts import is_amount, is_meant_as_amount, is_unit
from .model import MAX_COLUMNS, Row, check_count, check_rows

_DELIMITERS = "\t;|,"  # a comma is last, since it may also stand inside the amounts
_SAMPLE_ROWS = 60
_RULE = re.compile(r"[-=:+|_ ]*+")
_NEEDLESS_QUOTES = re.compile(r'(?<![^\t\n])"[^",\d\t\n]*+"(?![^\t\n])')


def rows_of(table: Iterable[Iterable[str]]) -> list[Row]:
    """The rows that hold something, numbered as in the file."""
    rows = []
    for number, line in paced(enumerate(table, 1), 64):
        # A cell that needs no trimming stays the object it is, which may be an Exact.
        cells = [cell if cell == cell.strip() else cell.strip() for cell in line]
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) > MAX_COLUMNS:
            check_count(sum(map(bool, cells)) - 2)  # a count and a capacity may come first
        if not all(map(_RULE.fullmatch, cells)):
            rows.append(Row(number, cells))
            check_rows(len(rows))
    return rows


def find_delimiter(lines: list[str]) -> str | None:
    """The first sign that sets an amount apart in about as many rows as any other does."""
    sample = [line[:4000] for line in islice(filter(str.strip, lines), _SAMPLE_ROWS)]
    scores = {}
    for delimiter in _DELIMITERS:
        # A line at a time, so that an open quotation mark spoils only its own.
        rows = (
            next(csv.reader([line], delimiter=delimiter, skipinitialspace=True)) for line in sample
        )
        scores[delimiter] = sum(
            len(cells) > 1 and any(is_amount(cell.strip()) for cell in cells)
            for cells in paced(rows, 1)
        )
    best = max(scores.values())
    return next((sign for sign in _DELIMITERS if best and 2 * scores[sign] > best), None)


def split_at(text: str, delimiter: str) -> list[Row]:
    # A spreadsheet's clipboard leaves quotation marks as they are, so there "q" is a name.
    is_literal = (
        delimiter == "\t"
        and not text.lstrip().startswith('"')
        and '"' not in _NEEDLESS_QUOTES.sub("", text)
    )
    if not is_literal:
        try:
            lines = io.StringIO(re.sub(r'" ++(?=[\t;|,\n]|\Z)', '"', text))
            return rows_of(
                csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
            )
        except csv.Error:  # an unpaired quotation mark, which must not swallow the rows after it
            pass
    return rows_of(line.split(delimiter) for line in text.split("\n"))


def split_at_spaces(lines: list[str]) -> list[Row] | None:
    """Rows such as ``sleeping bag 9 kg``, or of numbers alone. None where the two are mixed."""
    rows = rows_of(_words(line) for line in lines)
    data = [row.cells for row in rows if is_amount(row.cells[-1])]
    if all(is_amount(cell) for cells in paced(data, 16) for cell in cells):
        return rows
    data = [cells for cells in data if not is_meant_as_amount(cells[0])] if data else []
    if len(data) < sum(is_meant_as_amount(row.cells[-1]) for row in rows) / 2 or not data:
        return None
    width = min(_amounts_at_end(cells) for cells in data)
    for cells in data:
        if _amounts_at_end(cells) > width and is_amount(both := " ".join(cells[-width - 1 :][:2])):
            message = _(
                "{text} may be one number, or the end of a name and a weight. Put a semicolon "
                "after each name.",
                text=quoted(both),
            )
            raise Refusal(message, "weights")
    if any(len(row.cells) <= width and is_meant_as_amount(row.cells[-1]) for row in rows):
        return None
    return [Row(number, [" ".join(cells[:-width]), *cells[-width:]]) for number, cells in rows]


def _amounts_at_end(cells: list[str]) -> int:
    return next((k for k, cell in enumerate(reversed(cells)) if not is_amount(cell)), len(cells))


def _words(line: str) -> Iterator[str]:
    """A unit stays with the word before it."""
    last = ""
    for word in line.split():
        if last and " " not in last and is_unit(word.strip("()[]")):
            last += f" {word}"
        else:
            if last:
                yield last
            last = word
    yield last
