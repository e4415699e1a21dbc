"""A square table of numbers as people type and paste it, with or without names on its edges."""

# ruff: noqa: RUF001

import csv
import re
from collections import Counter
from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import takewhile
from textwrap import dedent

from ..messages import Refusal, _, quoted
from ..problems.items import SquareTable
from .amounts import (
    decimal_mark,
    doubtful_mark,
    is_amount,
    is_meant_as_amount,
    read_amount,
    unit_of,
)
from .readers.columns import is_counting
from .readers.headers import is_summary, is_total
from .readers.items import take_units
from .readers.lines import plain, unfenced
from .readers.model import Found
from .readers.names import shortened, tidy

_LONGEST = 100_000  # characters
_MOST_HEADINGS = 10  # lines
# The font Symbol's ∞ is pasted as ¥ from a PDF, and as U+F0A5 from Word.
_NO_NUMBER = re.compile(
    r"[-–—−]{0,3}|[-+−]?(?:[∞¥\uf0a5]|oo|(?i:(?:\w+\.)?inf(?:inity)?))|[MМ]|None|null"
)
_INNER_BRACKETS = re.compile(r"[\[{(]([^\[\]{}()]*+)[\]})]")
_NESTED = re.compile(r"[\[{(]\s*+[\[{(]")
_NUMBERED_NAME = re.compile(r"(?<!\S)([^\W\d_]{3,}+) (?=\w{1,2}:?(?!\S))")
# What stands around the cells in TeX, in code and in a drawn table.
_FRAME = (
    (r"\\(?:begin|end)\{\w++\*?\}(?:\{[lcr| ]++\})?|\\(?:hline|\w{3,6}rule|left|right)", ""),
    (r"\$?\\infty\$?", "∞"),
    (r"\\\\[ ]*+\n?", "\n"),
    (r"\\[\[\]]|(?m:^\$\$?|\$\$$)", ""),
    (r"[│┃║]", "|"),
    (r"[⎛-⎦]|\[,\d++\]|\[\d++,\]", " "),
    (r"float\(.(-?inf).\)", r"\1"),
    (r"\A([^|\n]*+\|.*+\n)[-:| ]++\n", r"\1"),
    (r"(?m)^(?:(?=.*?(?:[=+]|-{4}))[-=+: ]++|[\u2500-\u257f ]++)$", ""),
    (r"\A\s*+\w[\w \[\]]{0,40}+=(?!;)\s*+(?:[\w.]++(?=\())?", ""),
)

Rows = list[list[str]]


def read_square_table(text: str, field: str, most: int) -> SquareTable:
    """Rows stand on lines or between semicolons. A refusal points at ``field``."""
    return square_of(rows_of(text, field, most), field, most)


def rows_of(text: str, field: str, most: int) -> Rows:
    """The text cut into cells, whatever its shape."""
    if len(text) > _LONGEST or len(lines := _lines(text)) > most + _MOST_HEADINGS:
        raise _too_many(most, field)
    return [row for row in _split(lines) if any(row)]


def square_of(
    rows: Rows, field: str, most: int, completed: Callable[[Rows, list[str]], Rows] | None = None
) -> SquareTable:
    """``completed`` may fill in the cells inside the edges, and add notices of that."""
    notices: list[str] = []
    rows, row_names, column_names = _without_names(rows, notices) if rows else ([], [], [])
    if not any(is_amount(cell) for row in rows for cell in row):
        message = _("Give a square table of numbers, a row on each line or between semicolons.")
        raise Refusal(message, field)
    if len(rows) > most:
        raise _too_many(most, field)
    rows = completed(rows, notices) if completed else rows
    _check_square(rows, field)
    check_no_total(row_names[-1:] + column_names[-1:], field)
    if len(rows) > 2 and not (rows[0][0] or row_names or column_names) and rows[1][1]:
        notices.append(_("The corner is empty, but the first row and column are read as cells."))
    notices += _doubtful_points([cell for row in rows for cell in row if is_amount(cell)])
    names = map(tidy_names, (row_names, column_names))
    return SquareTable(numbers_of(rows, field), next(names), next(names), tuple(notices))


def _doubtful_points(amounts: list[str]) -> list[str]:
    """Beside 850, 1.200 may well be more than a thousand."""
    pointed = [cell for cell in amounts if "." in cell]
    has_hundreds = any(len(cell) == 3 and cell.isdecimal() for cell in amounts)
    if not (pointed and has_hundreds and all(doubtful_mark(cell) == "." for cell in pointed)):
        return []
    notice = _(
        "The point in {text} is read as a decimal point. If it sets thousands apart, leave it out.",
        text=quoted(pointed[0]),
    )
    return [notice]


def check_no_total(last: Sequence[str], field: str) -> None:
    """``last`` holds the last name on each edge."""
    # One Max is a person, and two are a margin.
    margins = [name for name in last if is_summary(name) or name.casefold() in ("supply", "demand")]
    if totals := margins[1:] or list(filter(is_total, last)):
        message = _("{name} looks like a total. Remove it from the table.", name=quoted(totals[0]))
        raise Refusal(message, field)


def tidy_names(names: list[str]) -> tuple[str, ...]:
    return tuple(shortened(tidy(name.rstrip(":"))) for name in names)


def typed_table(table: SquareTable) -> str:
    """A text that is read as the same table."""
    rows = [["-" if cell is None else f"{cell:f}" for cell in row] for row in table.cells]
    for name, row in zip(table.row_names, rows, strict=False):
        row.insert(0, _written(name))
    if table.column_names:
        rows.insert(0, [""] * bool(table.row_names) + [*map(_written, table.column_names)])
    return "\n".join(("\t" if table.row_names or table.column_names else " ").join(r) for r in rows)


def _written(name: str) -> str:
    return '"' + name.replace('"', '""') + '"' if '"' in name else name


def _lines(text: str) -> list[str]:
    text = plain(unfenced(text))
    for written, meant in _FRAME:
        text = re.sub(written, meant, text)
    if _NESTED.match(text.lstrip()) and not re.search(r"\d", _INNER_BRACKETS.sub("", text)):
        return [" ".join(row.split()) for row in _INNER_BRACKETS.findall(text)]
    if whole := _INNER_BRACKETS.fullmatch(text.strip().removesuffix(";")):
        text = whole[1]
    lines = [line for line in dedent(text).split("\n") if line.strip(' \t,;|"')]
    parts = [part for line in lines for part in line.split(";") if part.strip()]
    is_inside = any(";" in line.rstrip("; ") for line in lines)
    if len(lines) == 1 or not is_inside or any(map(_is_row, parts)):
        lines = parts
    rows = [_INNER_BRACKETS.fullmatch(line.strip(" ,")) for line in lines]
    return [row[1] if row else line for row, line in zip(rows, lines, strict=True)]


def _is_row(text: str) -> bool:
    return not is_amount(text) and sum(map(is_amount, text.replace(", ", " ").split())) > 1


def _split(lines: list[str]) -> Rows:
    """At the first sign that most lines have, without the empty columns around the table."""
    lines = [line for line in lines if line.strip()]
    signs = (sign for sign in "\t|;&," if 2 * sum(sign in line for line in lines) > len(lines))
    sign = next(signs, None)
    if sign is None or (sign == "," and _has_commas_in_numbers(lines)):
        return _split_at_spaces(lines)
    cut = (next(csv.reader([line], delimiter=sign, skipinitialspace=True)) for line in lines)
    rows = [[cell.strip() for cell in row] for row in cut]
    filled = [place for row in rows for place, cell in enumerate(row) if cell] or [0]
    first, last = min(filled), max(filled)
    rows = [row[first : last + 1] for row in rows]
    return rows if first < last else _split_at_spaces(list(map("".join, rows)))


def _has_commas_in_numbers(lines: list[str]) -> bool:
    words = [word for line in lines for word in line.split() if "," in word]
    return any(map(_is_row, lines)) and all(is_amount(w) and w == w.strip(",") for w in words)


def _split_at_spaces(lines: list[str]) -> Rows:
    """Keeps "Job 1" in one piece beside "Job 2", and "New York" at the start of its row."""
    counts = Counter(_NUMBERED_NAME.findall("\n".join(lines)))
    repeated = {word for word, times in counts.items() if times > 1 and is_name(word)}
    rows = []
    for line in lines:
        glued = _NUMBERED_NAME.sub(lambda m: m[1] + ("\0" if m[1] in repeated else " "), line)
        row = [word.replace("\0", " ") for word in glued.split()]
        if (words := len(list(takewhile(is_name, row)))) and any(map(is_amount, row)):
            row[:words] = [" ".join(row[:words])]
        rows.append(row)
    return rows


def is_name(cell: str) -> bool:
    return not (_NO_NUMBER.fullmatch(cell) or is_amount(cell) or is_meant_as_amount(cell))


def _are_names(cells: list[str]) -> bool:
    """M may be one, among others."""
    names = {cell for cell in cells if is_name(cell) and re.search(r"\w", cell)}
    return bool(names) and all(cell in names or cell.isalpha() for cell in cells)


def _without_names(rows: Rows, notices: list[str]) -> tuple[Rows, list[str], list[str]]:
    """The cells, the names of the rows and those of the columns."""
    width = len(rows[-1])
    while rows[1:] and _is_title(rows, width):
        notices.append(_("{text} is left out.", text=quoted(" ".join(rows.pop(0)).strip())))
    head, body = rows[0], rows[1:]
    size, side = len(body), [row[0] for row in body]
    top = head[-size:] if 0 <= len(head) - size <= 1 else []
    has_corner = len(head) == size or not head[0] or is_name(head[0])
    is_numbered = is_counting(top, fewest=2)
    has_side = _are_names(side) or (width == size + 1 and is_counting(side, fewest=2))
    if is_numbered and has_side and has_corner:
        notices.append(_("The numbers along the top are read as the names of the columns."))
    elif is_numbered and has_side and size > 2:
        notice = _(
            "The first row and column are read as cells. If they only number the others, leave "
            "the corner empty or put a word in it."
        )
        notices.append(notice)
    is_worded = _are_names(head[1:] or head) and not is_amount(head[0])
    if is_worded and not top:
        notices.append(_("{text} is left out.", text=quoted(" ".join(head))))
    if is_worded or (is_numbered and has_side and has_corner):
        names = side if has_side else []
        return [row[has_side:] for row in body], names, top
    if _are_names(side := [row[0] for row in rows]):
        return [row[1:] for row in rows], side, []
    return rows, [], []


def _is_title(rows: Rows, width: int) -> bool:
    """Words that are too few to name the columns, or the number of rows."""
    filled = [cell for cell in rows[0] if cell] or [""]
    is_size = width > 1 and filled == [str(width)] == [str(len(rows) - 1)]
    return is_size or (is_name(filled[0]) and len(filled) < max(2, width - 1))


def _check_square(rows: Rows, field: str) -> None:
    [(width, _times)] = Counter(map(len, rows)).most_common(1)
    for number, row in enumerate(rows, 1):
        fields = {"row": number, "text": quoted(" ".join(row)), "width": width}
        if len(row) < width:
            message = _(
                "Row {row}, {text}, has no cell in column {column}, though the other rows go on "
                "to column {width}. Write “-” in a cell that has no number.",
                column=len(row) + 1,
                **fields,
            )
            raise Refusal(message, field)
        if len(row) > width:
            message = _(
                "Row {row}, {text}, has a cell in column {column}, though the other rows end at "
                "column {width}. Remove what is too much.",
                column=width + 1,
                **fields,
            )
            raise Refusal(message, field)
    if width != len(rows):
        message = _(
            "The table is {rows} by {columns}, but it must have as many rows as columns. Put "
            "each row on a line of its own, or semicolons between the rows.",
            rows=len(rows),
            columns=width,
        )
        raise Refusal(message, field)


def numbers_of(rows: Rows, field: str) -> tuple[tuple[Decimal | None, ...], ...]:
    amounts = [cell for row in rows for cell in row if is_amount(cell)]
    take_units(Found(), amounts, field)
    marks = {decimal_mark(cell) for cell in amounts if not doubtful_mark(cell)} - {None}
    have_units = all(any(unit_of(cell)) for cell in amounts)
    mark = marks.pop() if len(marks) == 1 else None

    def number(row: int, column: int, cell: str) -> Decimal | None:
        label = _("The cell in row {row}, column {column}", row=row, column=column)
        # 2M is not two metres among bare numbers, and 000 is the tail of a number.
        if (unit_of(cell)[1] and not have_units) or re.fullmatch(r"0\d\d", cell):
            message = _(
                "{label}, {text}, is not a number. Correct it.", label=label, text=quoted(cell)
            )
            raise Refusal(message, field)
        return None if _NO_NUMBER.fullmatch(cell) else read_amount(cell, label, field, mark)

    return tuple(
        tuple(number(row, column, cell) for column, cell in enumerate(cells, 1))
        for row, cells in enumerate(rows, 1)
    )


def _too_many(most: int, field: str) -> Refusal:
    message = _("The table is larger than {limit} by {limit}, which is the limit.", limit=most)
    return Refusal(message, field)
