"""An xlsx workbook: each visible sheet is one instance."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from typing import Any

from ...messages import Refusal, _, grouped
from ...solver.effort import pause
from ..amounts import MAX_DIGITS, Exact, is_currency, is_unit
from .grid import rows_of
from .items import visible
from .model import Choices, Found, Part, Row
from .table import read_table

MAX_UNPACKED_MEGABYTES = 20
# Bytes alone do not bound the work: openpyxl builds an object for each element of the XML.
MAX_ELEMENTS = 500_000
_STYLE_COST = 10  # a style takes about this many times as long as a cell
_MAX_CELLS = 3_000_000  # empty ones between the filled ones included
_MAX_SHEETS = 100
_CHUNK = 2**16

# It warns of features that it drops, such as validation rules, none of which hold values.
warnings.filterwarnings("ignore", module="openpyxl")


def sheets(data: bytes) -> list[Part]:
    import openpyxl  # slow to import, and most files are text

    try:
        book = openpyxl.load_workbook(
            _unpacked(data), read_only=True, data_only=True, keep_links=False
        )
        shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    except Refusal:
        raise
    except Exception as error:  # openpyxl documents no narrower set
        pause()  # raises again, if the error was that the caller has gone
        raise _damaged() from error
    if len(shown) > _MAX_SHEETS:
        raise _too_much(_MAX_SHEETS, _("sheets"))
    budget = _Budget()
    return [Part(sheet.title, partial(_read, _Sheet(sheet, budget))) for sheet in shown]


class _Budget:
    def __init__(self) -> None:
        self._cells = 0

    def spend(self, cells: int) -> None:
        self._cells += cells
        if self._cells > _MAX_CELLS:
            raise _too_much(_MAX_CELLS, _("cells"))


class _Sheet:
    """Parsed once, however many readings are tried."""

    def __init__(self, sheet: Any, budget: _Budget) -> None:
        self._sheet, self._budget = sheet, budget
        self._rows: list[Row] | None = None

    def rows(self) -> list[Row]:
        if self._rows is None:
            self._rows = rows_of(self._cells())
        return self._rows

    def _cells(self) -> Iterator[list[str]]:
        self._sheet.reset_dimensions()  # the stated ones are often wrong
        try:
            for row in self._sheet.iter_rows():
                self._budget.spend(2 + len(row))
                yield [_text(cell) for cell in row]
        except Refusal:
            raise
        except Exception as error:
            raise _damaged() from error


def _read(sheet: _Sheet, found: Found, choices: Choices) -> None:
    read_table(found, sheet.rows(), choices)
    found.layout = _("a sheet of a workbook")


def _unpacked(data: bytes) -> io.BytesIO:
    """The same archive without compression, measured as it unpacks: its stated sizes may lie."""
    copy, size, elements = io.BytesIO(), 0, 0
    with zipfile.ZipFile(io.BytesIO(data)) as packed, zipfile.ZipFile(copy, "w") as stored:
        members = {member.filename: member for member in packed.infolist()}
        _check_unpacked(sum(member.file_size for member in members.values()))
        if "[Content_Types].xml" not in members:
            raise Refusal(_("This archive is not an xlsx workbook. Save the table as CSV or xlsx."))
        for name, member in members.items():
            # The other methods cannot be unpacked a piece at a time, and no workbook uses them.
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise _damaged()
            cost = 1
            with packed.open(member) as source, stored.open(name, "w") as target:
                while chunk := source.read(_CHUNK):
                    pause()
                    size += len(chunk)
                    _check_unpacked(size)
                    cost = _STYLE_COST if b"styleSheet" in chunk else cost
                    elements += cost * (chunk.count(b"<") - chunk.count(b"</"))
                    if elements > MAX_ELEMENTS:
                        raise _too_much(MAX_ELEMENTS, _("XML elements"))
                    target.write(chunk)
    return copy


def _check_unpacked(size: int) -> None:
    if size > MAX_UNPACKED_MEGABYTES * 2**20:
        message = _(
            "The workbook unpacks to more than {limit} MB, which is the limit. Copy the items "
            "to a new workbook.",
            limit=MAX_UNPACKED_MEGABYTES,
        )
        raise Refusal(message)


def _too_much(limit: int, things: str) -> Refusal:
    message = _(
        "The workbook is past the limit on {things}, which is {limit}. Copy the items to a new "
        "workbook.",
        things=things,
        limit=grouped(limit),
    )
    return Refusal(message)


def _damaged() -> Refusal:
    return Refusal(_("The workbook is damaged or is not xlsx. Save it again, as xlsx or CSV."))


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return visible(str(value)[:1000].encode(errors="replace").decode()).removesuffix(
            " 00:00:00"
        )
    # A spreadsheet keeps 15 digits; any beyond them are the noise of binary fractions.
    number = Decimal(value if isinstance(value, int) else f"{value:.15g}")
    if not number.is_finite() or abs(number.adjusted()) > MAX_DIGITS:
        return Exact(f"{number:e}")
    return Exact(_formatted(number, (cell.number_format or "")[:200].partition(";")[0]))


def _formatted(number: Decimal, style: str) -> str:
    """With the unit and the trailing zeros that the cell shows, but never rounded."""
    style = re.sub(r"\[\$([^\]-]*)[^\]]*\]", r'"\1"', style)  # [$€-407] is a sign and a locale
    style = re.sub(r"\[[^\]]*\]|[_*].|\\", "", style)
    zeros = re.search(r"0\.(0{1,6})", style)
    places = max(len(zeros[1]) if zeros else 0, -int(number.as_tuple().exponent))
    text = f"{number:.{places}f}"
    if sign := next(filter(is_currency, style), None):
        is_first = not re.search("[0#]", style.partition(sign)[0])
        return f"{sign}{text}" if is_first else f"{text} {sign}"
    unit = next(filter(is_unit, re.findall(r"[^\W\d_]+", style)), None)
    return f"{text} {unit}" if unit else text
