"""Text cut into rows and cells, at whatever separates them."""

import csv
import io
import re
from collections.abc import Iterable

from ...pacing import paced
from ..amounts import LEADING_SIGNS, is_amount
from .lines import Line
from .model import MAX_COLUMNS, Row, check_count, check_rows

_DELIMITERS = "\t;|,"  # a comma is last, since it may also stand inside the amounts
_SAMPLE_ROWS = 60
_MONEY = re.compile(rf"(?<![^, ])-?[{LEADING_SIGNS}]\d{{1,3}}(?:,\d{{3}})++(?:\.\d++)?(?![^,])")
_RULE = re.compile(r"[-=:+|_ ]*+")
_NEEDLESS_QUOTES = re.compile(r'(?<![^\t\n])"[^",\d\t\n]*+"(?![^\t\n])')


def rows_of(table: Iterable[tuple[int, Iterable[str]]]) -> list[Row]:
    """Of rows with their numbers, those that hold something."""
    rows = []
    for number, line in paced(table, 16):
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


def find_delimiter(lines: list[Line]) -> str | None:
    """The first sign that sets an amount apart in about as many rows as any other does."""
    sample = [line.text[:4000] for line in lines[:_SAMPLE_ROWS]]
    scores = {}
    for delimiter in _DELIMITERS:
        # A line at a time, so that an open quotation mark spoils only its own.
        rows = (
            next(csv.reader([line], delimiter=delimiter, skipinitialspace=True)) for line in sample
        )
        scores[delimiter] = sum(
            len(cells) > 1 and any(is_amount(cell.strip()) for cell in cells) for cells in rows
        )
    best = max(scores.values())
    return next((sign for sign in _DELIMITERS if best and 2 * scores[sign] > best), None)


def split_at(lines: list[Line], delimiter: str) -> list[Row]:
    text = "\n".join(line.text for line in lines)
    # A spreadsheet's clipboard leaves quotation marks as they are, so there "q" is a name.
    is_literal = (
        delimiter == "\t"
        and not text.lstrip().startswith('"')
        and '"' not in _NEEDLESS_QUOTES.sub("", text)
    )
    if not is_literal and '"' in text:
        try:
            stream = io.StringIO(re.sub(r'" ++(?=[\t;|,\n]|\Z)', '"', text))
            reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True, strict=True)
            return rows_of((lines[reader.line_num - 1].number, cells) for cells in reader)
        except csv.Error:  # an unpaired quotation mark, which must not swallow the rows after it
            pass
    return rows_of((number, text.split(delimiter)) for number, text in lines)


def with_money_whole(lines: list[Line]) -> list[Row] | None:
    """The rows of ``A1,$4,100``, if they are of one width once the amount is left in one piece."""
    quoted = [Line(number, _MONEY.sub(r'"\g<0>"', text)) for number, text in lines]
    if quoted == lines or any('"' in line.text for line in lines):
        return None
    rows = split_at(quoted, ",")
    return rows if len({len(row.cells) for row in rows} - {1}) == 1 else None
