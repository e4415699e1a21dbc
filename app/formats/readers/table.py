"""A table as people keep one: a title, a header, items, empty rows and a total."""

import re
from decimal import Decimal
from itertools import zip_longest

from ...messages import Refusal, _, ngettext, quoted
from ..amounts import decimal_mark, is_amount, is_meant_as_amount, is_unit, read_amount
from .columns import Column, columns_of, find_header, names_column, note_others, weights_column
from .grid import rows_of
from .headers import begins_as_total, capacity_among, is_capacity, is_total, unit_in, weight_rank
from .items import settle_mark, take_capacity, take_weights
from .model import MAX_COLUMNS, Choices, Found, Row, check_count, is_knapsack
from .names import has_digit, is_plain, note_numbers_in_names, take_names, tidy
from .profits import profits_column, take_profits
from .published import read_counted, read_two_rows

_MOST_NOTICES = 5
_MOST_ROWS_ACROSS = 5


def read_table(
    found: Found,
    rows: list[Row],
    choices: Choices,
    delimiter: str = "",
    is_alone: bool = True,
) -> None:
    """``is_alone`` is false where other text, which may give the capacity, stands around it."""
    found.layout = _("a table")
    if not rows:
        raise Refusal(_("There are no items here. Give at least one weight."), "weights")
    is_free = "column" not in choices and choices.get("layout") != "table"
    if is_free and _read_bare_numbers(found, rows, choices, is_alone):
        return
    if is_free and _lies_on_its_side(rows):
        across = zip_longest(*(row.cells for row in rows), fillvalue="")
        rows = rows_of(enumerate(across, 1))
    if max(len(row.cells) for row in rows) > MAX_COLUMNS:
        message = _(
            "The table has more than {limit} columns, which is the limit. Remove some.",
            limit=MAX_COLUMNS,
        )
        raise Refusal(message, "weights")

    left_out: list[tuple[Row, str]] = []
    header, body, capacity = _sort_rows(found, rows, left_out)
    columns = columns_of(header, body)
    found.columns = [column.title for column in columns]
    weights = weights_column(columns, choices)
    found.column = weights.number
    profits = profits_column(found, columns, weights, choices)
    used = profits if is_knapsack(choices) else None
    names = names_column(columns, weights, used, choices)
    found.names_column = names.number if names else 0
    if header and (weight_rank(weights.header) is None or _has_amount(header)):
        notice = _(
            "Row {row}, {text}, is read as the header.", row=header.number, text=_quote(header)
        )
        found.notices.append(notice)
    if header and delimiter == "," and len(header.filled) > 1:
        _refuse_overflow(header, body)

    found.prefix, found.suffix = unit_in(weights.header)
    if header and is_unit(below := weights.cells[0].strip("()[]")) and body[1:]:
        found.prefix, found.suffix = unit_in(f"w {below}")  # a row of units under the header
        body = body[1:]
    items = _items(body, weights, names, left_out)
    labels = [row.cell(names.number - 1) for row in items] if names else []
    stated = _capacity_column(columns, weights) if capacity is None else None
    is_open = capacity is None and stated is None and choices.get("layout") != "table"
    if is_open and is_alone and (index := capacity_among(labels)) is not None:
        row, _label = items.pop(index), labels.pop(index)
        capacity = row.cell(weights.number - 1)
        notice = _(
            "Row {row}, {text}, gives the capacity. If it is an item, choose the layout “table”.",
            row=row.number,
            text=_quote(row),
        )
        found.notices.append(notice)
    check_count(len(items))
    note_others(
        found, weights, [c for c in columns if c not in (weights, names, stated, used)], choices
    )
    _note_left_out(found, left_out)
    cells = [row.cell(weights.number - 1) for row in items]
    # Semicolons come from the locales in which a point sets thousands apart.
    mark = settle_mark(found, cells, choices, point_is_usual=delimiter != ";")
    take_weights(found, cells, mark, [row.number for row in items])
    if names:
        take_names(found, labels)
        # Only a unit tells the weight in "tent 5 $9" from a number that ends the name.
        is_cut = delimiter == " " and not (found.prefix or found.suffix)
        unsure = [n for n in labels if not is_plain(n) or (is_cut and re.search(r" \d+$", n))]
        note_numbers_in_names(found, unsure)
    if profits:
        gains, numbers = [row.cell(profits.number - 1) for row in items], [r.number for r in items]
        is_usual = delimiter != ";"
        take_profits(found, gains, choices, profits.header, numbers, point_is_usual=is_usual)
    if capacity := next(filter(None, stated.cells)) if stated else capacity:
        take_capacity(found, capacity)


def _has_amount(header: Row) -> bool:
    return any(re.search(r"(?<![\w.])\d", cell) or not is_plain(cell) for cell in header.filled)


def _read_bare_numbers(found: Found, rows: list[Row], choices: Choices, is_alone: bool) -> bool:
    """Numbers alone, in a published layout or in no columns at all."""
    if not all(is_amount(cell) for row in rows for cell in row.filled):
        return False
    if is_alone and "layout" not in choices and read_counted(found, rows, choices):
        return True
    if is_knapsack(choices) and "layout" not in choices and read_two_rows(found, rows, choices):
        return True
    *full, last = (len(row.filled) for row in rows)
    # A list wrapped over several lines ends in a short one; anything else may be columns.
    is_wrapped = len(set(full)) == 1 and full[0] > max(2, last)
    if full and not is_wrapped and {*full, last} != {1}:
        return False
    found.layout = _("a list of weights")
    if is_alone and is_wrapped and last == len(full) == 1:
        notice = _(
            "The last number, {text}, is read as a weight. If it is the capacity, write "
            "“capacity =” before it.",
            text=_quote(rows[-1]),
        )
        found.notices.append(notice)
    cells = [cell for row in rows for cell in row.filled]
    take_weights(found, cells, settle_mark(found, cells, choices))
    return True


def _lies_on_its_side(rows: list[Row]) -> bool:
    """A row of names above a row of weights, or rows that begin with what they hold."""
    lines = [row.filled for row in rows]
    listing = [cells[0] for cells in lines if cells[2:] and all(map(is_amount, cells[1:]))]
    is_headed = any(weight_rank(cell) is not None for cells in lines[:3] for cell in cells[1:])
    if any(weight_rank(label) == 0 and not has_digit(label) for label in listing):
        return not is_headed and len(rows) <= _MOST_ROWS_ACROSS
    if len(rows) != 2 or not 2 < len(rows[0].cells) == len(rows[1].cells):
        return False
    names, weights = (row.cells[1:] for row in rows)
    return all(map(is_amount, weights)) and not any(
        is_amount(name) or weight_rank(name) is not None for name in [rows[0].cells[0], *names]
    )


def _sort_rows(
    found: Found, rows: list[Row], left_out: list[tuple[Row, str]]
) -> tuple[Row | None, list[Row], str | None]:
    """The header, the rows that may be items, and the capacity if a row states it."""
    at = find_header(rows)
    header, body, capacity = None if at is None else rows[at], [], None
    for index, row in enumerate(rows):
        is_above = at is not None and index < at
        label, *rest = row.filled
        states_capacity = len(rest) == 1 and is_capacity(label, among_items=not is_above)
        if states_capacity and is_amount(rest[0]) and capacity is None:
            capacity = rest[0]
            notice = _("Row {row}, {text}, gives the capacity.", row=row.number, text=_quote(row))
            found.notices.append(notice)
        elif is_above or (header and row is not header and row.cells == header.cells):
            left_out.append((row, "heading"))
        elif any(is_total(cell) for cell in row.filled[:2]) and row is not header:
            left_out.append((row, "total"))
        elif label.startswith(("# ", "//")) and not any(map(is_amount, rest)) and index != at:
            left_out.append((row, "empty"))
        elif row is not header:
            body.append(row)
    if not body:
        message = _("{text} is not followed by any weights. Add them.", text=_quote(rows[0]))
        raise Refusal(message, "weights")
    return header, body, capacity


def _items(
    body: list[Row], weights: Column, names: Column | None, left_out: list[tuple[Row, str]]
) -> list[Row]:
    items: list[Row] = []
    total = Decimal(0)
    for row in body:
        if not (cell := row.cell(weights.number - 1)):
            left_out.append((row, "empty"))
            continue
        name = row.cell(names.number - 1) if names else ""
        is_nameless_end = row is body[-1] and len(row.filled) == 1 and bool(names)
        amount = _roughly(cell)
        if len(items) > 1 and amount == total and (begins_as_total(name) or is_nameless_end):
            left_out.append((row, "total"))
        else:
            items.append(row)
            total += amount
    return items


def _roughly(cell: str) -> Decimal:
    """Good enough to spot a sum. A fault in the cell is reported later, with its row."""
    try:
        return read_amount(cell, "", "weights", decimal_mark(cell) or ".")
    except Refusal:
        return Decimal("NaN")


def _capacity_column(columns: list[Column], weights: Column) -> Column | None:
    for column in columns:
        if column is not weights and is_capacity(column.header, among_items=False):
            values = list(dict.fromkeys(filter(None, column.cells)))
            if len(values) == 1 and is_meant_as_amount(values[0]):
                return column
    return None


def _refuse_overflow(header: Row, body: list[Row]) -> None:
    for row in body:
        if len(row.cells) > len(header.cells):
            message = _(
                "Row {row}, {text}, has more cells than the header. If a comma belongs inside a "
                "cell, put that cell in quotation marks, or separate the cells with semicolons.",
                row=row.number,
                text=quoted(",".join(row.cells)),
            )
            raise Refusal(message, "weights")


def _note_left_out(found: Found, left_out: list[tuple[Row, str]]) -> None:
    left_out.sort(key=lambda entry: entry[0].number)
    for row, reason in left_out[:_MOST_NOTICES]:
        fields = {"row": row.number, "text": _quote(row)}
        if reason == "total":
            found.notices.append(_("Row {row}, {text}, is left out as a total.", **fields))
        elif reason == "heading":
            found.notices.append(_("Row {row}, {text}, is left out as a heading.", **fields))
        else:
            found.notices.append(_("Row {row}, {text}, has no weight and is left out.", **fields))
    if more := len(left_out[_MOST_NOTICES:]):
        notice = ngettext("{count} more row is left out.", "{count} more rows are left out.", more)
        found.notices.append(notice)


def _quote(row: Row) -> str:
    return quoted(tidy(" ".join(row.filled)))
