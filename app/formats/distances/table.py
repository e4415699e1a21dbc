"""A table of distances as books print it: whole, without its diagonal, or as a triangle."""

# ruff: noqa: RUF001

import re
from itertools import combinations, dropwhile, pairwise, takewhile

from ...messages import _, quoted
from ...problems.items import SquareTable
from ..amounts import is_amount, roughly
from ..readers.columns import is_counting
from ..square_table import Rows, is_name, square_of

_CROSSES = frozenset("xXхХ×*")


def from_table(rows: Rows, field: str, most: int) -> SquareTable:
    # A cross in each row is the diagonal. In fewer rows it is a name.
    if sum(not _CROSSES.isdisjoint(row) for row in rows) >= max(3, len(rows) - 1):
        rows = [["-" if cell in _CROSSES else cell for cell in row] for row in rows]
    notices: list[str] = []
    if inside := _inside_numbers(rows):
        rows, notices = (
            inside,
            [_("The numbers along the edge are read as the numbers of the cities.")],
        )
    table = square_of(_from_triangle(rows, notices) or rows, field, most, _completed)
    notices += [*table.notices, *(_one_way(table) or _free_roads(table)), *_idle_diagonal(table)]
    names, columns = table.row_names or table.column_names, table.column_names
    cells = table.cells
    if names != columns and len(set(names)) == len(names) and set(names) == set(columns):
        cells = tuple(tuple(row[columns.index(name)] for name in names) for row in cells)
        notices.append(_("The columns are put in the order of the rows."))
    return SquareTable(cells, names, names, tuple(notices))


def _inside_numbers(rows: Rows) -> Rows | None:
    """The cells, where the cities' numbers make the table a row or a column too large."""
    if len(rows) < 3 or len({*map(len, rows)}) > 1:
        return None
    excess, side = len(rows) - len(rows[0]), [row[0] for row in rows]
    if excess == 1 and is_counting(rows[0]):
        if _has_diagonal(rows[1:]):
            return rows[1:]
        # A PDF drops the empty cells: the corner and the diagonal. 1, 2, 3 may well be distances.
        if side[1:] == rows[0] and len(rows[0]) > 3:
            return [row[1:] for row in rows[1:]]
    inside = [row[1:] for row in rows]
    return inside if excess == -1 and is_counting(side) and _has_diagonal(inside) else None


def _both_ways(size: int) -> str:
    return _(
        "The triangle is read as a table of {size} by {size}, with each distance the same both "
        "ways.",
        size=size,
    )


def _completed(rows: Rows, notices: list[str]) -> Rows:
    size = len(rows)
    if size > 2 and all(len(row) == size - 1 for row in rows) and not _has_diagonal(rows):
        notices.append(_("Each row is one cell short, so the diagonal is taken to be left out."))
        return [[*row[:city], "-", *row[city:]] for city, row in enumerate(rows)]
    if size < 3 or any(len(row) != size for row in rows):
        return rows
    pairs = [(rows[i][j], rows[j][i]) for i, j in combinations(range(size), 2)]
    if not all(map(any, zip(*pairs, strict=True))):
        notices.append(_both_ways(size))
        return [[rows[i][j] or rows[j][i] for j in range(size)] for i in range(size)]
    # A blank corner is the diagonal here, and no sign of names on the edges.
    return [[*row[:city], row[city] or "-", *row[city + 1 :]] for city, row in enumerate(rows)]


def _has_diagonal(rows: Rows) -> bool:
    """Whether the table has rather lost a column or gained a row."""
    return all(_is_no_distance(row[city]) for city, row in enumerate(rows[:-1]))


def _is_no_distance(cell: str) -> bool:
    return not roughly(cell) if is_amount(cell) else not any(map(str.isdigit, cell))


def _one_way(table: SquareTable) -> list[str]:
    cells = table.cells
    pairs = [(cells[i][j], cells[j][i]) for i, j in combinations(range(len(cells)), 2)]
    if len(pairs) < 3 or all(map(any, zip(*pairs, strict=True))):
        return []
    notice = _(
        "One half of the table has only zeros or no roads, and is read as it stands. If you mean "
        "the same distances both ways, leave those cells out."
    )
    return [notice]


def _free_roads(table: SquareTable) -> list[str]:
    """A program's table often has 0 both on its diagonal and for no road."""
    rows = [*enumerate(table.cells)]
    if any(row[city] != 0 for city, row in rows) or all(row.count(0) == 1 for _city, row in rows):
        return []
    return [
        _("A zero is read as a road of length 0. If it means that there is no road, write “-”.")
    ]


def _idle_diagonal(table: SquareTable) -> list[str]:
    """One number there suggests a slip, and varied ones a list of roads in place of a table."""
    diagonal = {row[city] for city, row in enumerate(table.cells)}
    numbered = [city for city, row in enumerate(table.cells) if row[city] is not None]
    if len(numbered) == 1 and None in table.cells[numbered[0]] and len(table.cells) > 2:
        notice = _(
            "Only row {row} has a number on the diagonal, and that is left out. Check whether its "
            "cells have slipped.",
            row=numbered[0] + 1,
        )
        return [notice]
    if None in diagonal or len(diagonal) < 2:
        return []
    return [_("The rows are read as a square table, whose diagonal is left out.")]


def _from_triangle(rows: Rows, notices: list[str]) -> Rows | None:
    """The whole table, if each row is one cell longer than the last, or each one shorter."""
    head, left_out = list[str](), list[str]()
    while len(rows) > 1 and all(map(is_name, words := _trimmed(rows[0]))):
        if len(words) >= max(2, len(rows) - 2):
            head = words
        elif _is_second_city(rows[1]):
            rows = [[" ".join(words)], *map(_name_first, rows[1:])]
            break
        else:
            left_out.append(_("{text} is left out.", text=quoted(" ".join(words))))
        rows = rows[1:]
    is_named = all(map(_is_named, rows))
    if not is_named and not _steps(rows) and _is_numbered(rows):
        head, rows, is_named = _trimmed(rows[0]), rows[1:], True
    side = [row[0] for row in rows] if is_named else []
    body = [cells for row in rows if (cells := _trimmed(row[is_named:]))]
    if not (step := _steps(body)):
        return None
    if step < 0:  # an upper triangle is a lower one of the cities in reverse
        body = [row[::-1] for row in body[::-1]]
    if all(_is_no_distance(row[-1]) for row in body) or _ends_in_huge(body):
        body = [row[:-1] for row in body[1:]]
    body, size = [[], *body], len(body) + 1
    cities = range(size)[::step]
    whole = [["-" if i == j else body[max(i, j)][min(i, j)] for j in cities] for i in cities]
    notices += [*left_out, _both_ways(size)]
    names = _names(head, side, size, is_lower=step > 0)
    if not names or is_counting(names, fewest=2):
        return whole
    return [["", *names], *([name, *row] for name, row in zip(names, whole, strict=True))]


def _ends_in_huge(rows: Rows) -> bool:
    """Whether each row ends in the same 999 or 1000, which stands for ∞ on a diagonal."""
    [end, *others] = {row[-1] for row in rows}
    inner = [roughly(cell) for row in rows for cell in row[:-1] if is_amount(cell)]
    is_round = len(rows) > 2 and not others and re.fullmatch(r"99+|100+", end)
    return bool(is_round and inner and max(inner) < roughly(end))


def _is_second_city(row: list[str]) -> bool:
    """A name and one distance, as in a triangle whose first row is a name alone."""
    name, *cells = _trimmed(_name_first(row))
    return is_name(name) and len(cells) == 1 and not _is_no_distance(cells[0])


def _name_first(row: list[str]) -> list[str]:
    """A road atlas has the names along the diagonal."""
    cells = [*takewhile(lambda cell: not is_name(cell), row)]
    words = _trimmed(row[len(cells) :])
    return [" ".join(words), *cells] if words and all(map(is_name, words)) else row


def _names(head: list[str], side: list[str], size: int, is_lower: bool) -> list[str]:
    """Without the diagonal, each edge may lack one city, which the other edge has."""
    if len(side) == size:
        return side
    if len(side) != size - 1:
        return head[-size:] if len(head) >= size else []
    if is_lower:
        others = [name for name in head if name not in side]
        return [*others[-1:], *side] if others else []
    return [*side, head[-1]] if head else []


def _steps(rows: Rows) -> int:
    """1 for a lower triangle, −1 for an upper one, and else 0."""
    lengths, rising = [len(_trimmed(row)) for row in rows], [*range(1, len(rows) + 1)]
    return (lengths == rising) - (lengths == rising[::-1])


def _is_named(row: list[str]) -> bool:
    return is_name(row[0])


def _is_numbered(rows: Rows) -> bool:
    edges = (_trimmed(rows[0]), [row[0] for row in rows[1:]]) if len(rows) > 2 else ([""],)
    return all(
        all(cell.isdecimal() and len(cell) < 4 for cell in edge)
        and all(int(b) - int(a) == 1 for a, b in pairwise(edge))
        for edge in edges
    )


def _trimmed(row: list[str]) -> list[str]:
    return [*dropwhile("".__eq__, [*dropwhile("".__eq__, row)][::-1])][::-1]
