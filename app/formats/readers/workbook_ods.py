"""The sheets of an OpenDocument spreadsheet. Only repeats that hold something are spelled out."""

import io
import re
from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse

from ...pacing import paced
from ..amounts import is_meant_as_amount
from .model import Row
from .workbook_cells import Sheet, cell_text
from .workbook_limits import damaged, locked

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
_ROW_GROUPS = {f"{_TABLE}table-{name}" for name in ("rows", "header-rows", "row-group")}
_MOST_ROWS, _MOST_COLUMNS = 2**24, 2**14  # of LibreOffice's largest sheets
_DIGITS = re.compile(r"\d(?:.*\d)?")
_ERROR = re.compile(r"#[^\W\d]|[^\W\d]+: ?\d{3}$")  # #DIV/0! or Err:502, in any language


def packed_ods_sheets(members: dict[str, bytes]) -> list[Sheet]:
    if b"encryption-data" in members.get("META-INF/manifest.xml", b""):
        raise locked()
    return ods_sheets(members["content.xml"])


def ods_sheets(content: bytes) -> list[Sheet]:
    for _event, element in paced(iterparse(io.BytesIO(content)), 64):
        element.text = _SPACES.get(element.tag, element.text)
    root = element  # the last to end
    if (book := root.find(f"{_OFFICE}body/{_OFFICE}spreadsheet")) is None:
        raise damaged()
    hidden = {
        style.get(f"{_STYLE}name")
        for style in root.iter(f"{_STYLE}style")
        for properties in style.findall(f"{_STYLE}table-properties")
        if properties.get(f"{_TABLE}display") == "false"
    }
    return [
        Sheet(table.get(f"{_TABLE}name", ""), partial(_rows, table))
        for table in book.findall(f"{_TABLE}table")
        if table.get(f"{_TABLE}style-name") not in hidden
    ]


def _rows(table: Element) -> Iterator[Row]:
    number = 1
    for row in _ungrouped(table):
        cells, count = _cells(row), _repeats(row, "rows")
        for offset in range(count if cells else 1):
            yield Row(number + offset, cells)
        number += count


def _ungrouped(group: Element) -> Iterator[Element]:
    for child in group:
        if child.tag in _ROW_GROUPS:
            yield from _ungrouped(child)
        elif child.tag == f"{_TABLE}table-row":
            yield child


def _cells(row: Element) -> list[str]:
    cells: list[str] = []
    column = 0
    for cell in row:
        count = _repeats(cell, "columns")
        if (text := _text(cell)).strip():
            if column + count > _MOST_COLUMNS:
                raise damaged()
            cells += [""] * (column - len(cells)) + [text] * count
        column += count
    return cells


def _repeats(element: Element, things: str) -> int:
    count = int(element.get(f"{_TABLE}number-{things}-repeated", 1))
    if not 1 <= count <= _MOST_ROWS:
        raise damaged()
    return count


def _text(cell: Element) -> str:
    # A comment's paragraphs lie deeper than the cell's own.
    shown = "\n".join("".join(line.itertext()) for line in cell.findall(f"{_TEXT}p"))[:1000]
    kind = cell.get(f"{_OFFICE}value-type")
    value = cell.get(f"{_OFFICE}value", "")
    # OpenOffice marks no error: it saves a zero, and shows the error's name.
    is_unmarked_error = value == "0" and cell.get(f"{_TABLE}formula") and _ERROR.match(shown)
    if "error" in (kind, cell.get(f"{_CALC}value-type")) or is_unmarked_error:
        return cell_text(shown if is_meant_as_amount(shown) else f"#ERROR {shown}")
    if kind in ("float", "currency", "percentage") and value:
        number = int(value) if value.isdecimal() else float(value)
        return cell_text(number, _style(shown, number))
    if kind == "date":
        return cell_text(cell.get(f"{_OFFICE}date-value", shown).replace("T", " "))
    if kind == "time" and ":" not in shown:  # 12.30 must not pass for a number
        return cell_text(cell.get(f"{_OFFICE}time-value", shown))
    if kind == "boolean":
        return cell_text(cell.get(f"{_OFFICE}boolean-value") == "true")
    return cell_text(shown or cell.get(f"{_OFFICE}string-value"))


def _style(shown: str, number: float) -> str:
    """The number format that shows it so. Only the value tells if 1,250 has three decimals."""
    fraction = re.search(r"[.,](\d{1,6})\D*$", shown)
    places = len(fraction[1]) if fraction else 0
    if Decimal(re.sub(r"\D", "", shown) or 0).scaleb(-places) != abs(Decimal(f"{number:.15g}")):
        places = 0
    return _DIGITS.sub("0." + "0" * places, shown, count=1)
