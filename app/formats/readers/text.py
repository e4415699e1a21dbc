"""Tells the kinds of text apart: a list, a column, a table or a published layout."""

import re

from ...messages import Refusal, _, quoted
from ..amounts import is_amount, is_meant_as_amount, is_unit
from .grid import find_delimiter, rows_of, split_at, split_at_spaces
from .headers import is_capacity, is_total, unit_in, weight_rank, words_of
from .items import mark_options, take_capacity, visible
from .lists import every_number, is_bracketed, read_list, read_pairs
from .model import Choices, Doubt, Found, Option, Row, check_rows
from .published import read_one_line
from .table import read_table

_SEPARATOR_HINT = re.compile(r'"?sep=(.)"?(?=[\t;,]*+\n)', re.IGNORECASE)
_SETTING = re.compile(r"([^\W\d][^:=;\t]{0,30}+)[:=](.*)")
_SIDE_BY_SIDE = re.compile(r"\d++,\d++|(?:(?:0|[1-9]\d*+)(?:\.\d++)?(?:[, ]|\Z))++")


def plain(text: str) -> str:
    """With one kind of line end, and without the marks that editors leave unseen."""
    return "\n".join(visible(text).rstrip("\x1a").replace("\r\r\n", "\n").splitlines())


def unfenced(text: str) -> str:
    """Without the fence around a block that was copied from Markdown."""
    inner = text.strip()
    return inner.partition("\n")[2][:-3] if inner[:3] == inner[-3:] == "```" else text


def read_text(text: str, found: Found, choices: Choices) -> None:
    delimiter = None
    if hint := _SEPARATOR_HINT.match(text):
        delimiter = hint[1] if hint[1] in "\t;|," else None
        text = text[text.index("\n") :]
    lines = text.split("\n")
    check_rows(sum(1 for line in lines if line.strip(' \t,;|"')))
    capacity = _take_out_settings(lines)
    _read_lines(found, lines, choices, delimiter)
    if capacity:
        take_capacity(found, capacity)


def _take_out_settings(lines: list[str]) -> str | None:
    """Blanks a line ``capacity = 14``, whose amount it returns, and the label of ``w = 9 8``."""
    capacity = None
    filled = [index for index, line in enumerate(lines) if line.strip()]
    for index in sorted({*filled[:3], *filled[-2:]}):
        if not (setting := _SETTING.fullmatch(lines[index].strip().rstrip(";,"))):
            continue
        label, value = setting[1].strip(), setting[2].strip()
        is_sure = is_capacity(label) or (len(filled) == 2 and not is_amount(_other(lines, index)))
        if (
            capacity is None
            and is_amount(value)
            and is_sure
            and is_capacity(label, among_items=False)
        ):
            capacity, lines[index] = value, ""
        elif len(filled) <= 2 and _labels_a_list(label, value):
            lines[index] = value
    return capacity


def _labels_a_list(label: str, value: str) -> bool:
    is_label = weight_rank(label) == 0 and len(words_of(label)) == 1
    return is_label and not is_amount(value) and not _SETTING.search(value[:200])


def _other(lines: list[str], index: int) -> str:
    other = next((line for k, line in enumerate(lines) if k != index and line.strip()), "")
    return re.split("[:=]", other)[-1].strip()


def _read_lines(found: Found, lines: list[str], choices: Choices, delimiter: str | None) -> None:
    text = "\n".join(lines)
    whole, layout = text.strip(), choices.get("layout")
    if not whole:
        raise Refusal(_("There are no items here. Give at least one weight."), "weights")
    if layout in ("list", "numbers") or (
        layout is None and is_bracketed(whole) and _is_bare(whole)
    ):
        return read_list(found, whole, choices)
    if layout is None and read_pairs(found, whole, choices):
        return None
    if layout is None and "\n" not in whole and not _is_one_item(whole):
        if weight_rank(whole) is not None and not re.search(r"\d", whole):
            message = _("{text} is not followed by any weights. Add them.", text=quoted(whole))
            raise Refusal(message, "weights")
        if "," in whole or not read_one_line(found, whole.split(), choices):
            read_list(found, whole.replace('"', ""), choices)
        return None
    if layout == "column" or (layout is None and not delimiter and _is_column(lines, choices)):
        return read_table(found, _as_column(lines), choices)
    if delimiter := delimiter or find_delimiter(lines):
        rows = split_at(text, delimiter)
        if delimiter == "," and layout is None and _has_spaced_numbers(rows):
            return read_list(found, whole, choices)
        return read_table(found, rows, choices, delimiter)
    if spaced := split_at_spaces(lines):
        return read_table(found, spaced, choices)
    return read_list(found, whole, choices)


def _is_bare(text: str) -> bool:
    """False of a table that merely begins and ends with a bracket, as in "[a];9;(b)"."""
    return sum(map(text.count, "[{(")) == 1


def _is_one_item(line: str) -> bool:
    cells = re.split(r"[\t;,]", line, maxsplit=1)
    return len(cells) == 2 and not is_meant_as_amount(cells[0].strip('"')) and is_amount(cells[1])


def _has_spaced_numbers(rows: list[Row]) -> bool:
    """As in "12,5 7,25", where commas do not make the columns."""
    cells = [cell for row in rows[:3] for cell in row.filled]
    return any(" " in cell for cell in cells) and all(
        is_amount(word) and not is_unit(word) for cell in cells for word in cell.split()
    )


def _as_column(lines: list[str]) -> list[Row]:
    return rows_of([_unquoted(line)] for line in lines)


def _unquoted(line: str) -> str:
    cell = line.strip().strip(",;").strip()
    return cell[1:-1] if cell.count('"') == 2 and cell[0] == cell[-1] == '"' else cell


def _is_column(lines: list[str], choices: Choices) -> bool:
    """Whether each line below the headings is one amount."""
    filled = [line.strip() for line in lines if line.strip(' \t,;"')]
    cells = [_unquoted(line) for line in filled]
    start = next((index for index, cell in enumerate(cells) if _is_lone(cell)), len(cells))
    body = [cell for cell in cells[start:] if not (is_total(cell) or cell.startswith(("#", "//")))]
    if not body or any(_has_columns(cell) for cell in cells[:start][-1:] + body):
        return False
    others = [cell for cell in body if not _is_lone(cell)]
    others += [cell for cell in cells[:start] if all(map(is_amount, cell.split()))]
    if any(" " in cell and any(map(is_amount, cell.split())) for cell in others):
        return False
    spread = [line for line in filled[start:] if _is_lone(line) and re.search(r"\d[, ]\d", line)]
    if not spread or not all(map(_SIDE_BY_SIDE.fullmatch, spread)):
        return True
    header = cells[start - 1] if start else ""
    if weight_rank(header) is not None:
        return len(words_of(header)) == 1 + any(unit_in(header))
    if "column" in choices or ("," in header and len(spread) == len(body)):
        return False
    if "decimal" in choices:
        return True
    if len(spread) == len(body) and spread[0].startswith(f"{len(body) - 1} "):
        return False  # the number of items and the capacity
    raise _one_or_two(spread[0])


def _is_lone(cell: str) -> bool:
    return "\t" not in cell and is_amount(cell)


def _has_columns(cell: str) -> bool:
    if _is_lone(cell):
        return False
    return bool(re.search(r"[\t;|]", cell)) or (
        "," in cell and any(is_amount(piece.strip(' "')) for piece in cell.split(",", 100))
    )


def _one_or_two(line: str) -> Doubt:
    options = (
        mark_options() if "," in line else [Option(_("One amount a line"), {"layout": "column"})]
    )
    options += [
        Option(_("Two columns, with the weights in the first"), {"layout": "table", "column": 1}),
        Option(_("Two columns, with the weights in the second"), {"layout": "table", "column": 2}),
        every_number(),
    ]
    if "," in line:
        question = _(
            "{text} may be one amount with a decimal comma, or two columns.", text=quoted(line)
        )
    else:
        question = _("{text} may be one amount, or two columns.", text=quoted(line))
    return Doubt(question, options)
