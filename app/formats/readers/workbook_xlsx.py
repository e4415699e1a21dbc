"""The sheets of an xlsx workbook, Strict or not, through openpyxl."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from functools import partial
from typing import Any

from .model import Row
from .workbook_cells import Sheet, cell_text

# As far as values go, Strict differs only in its namespaces, which openpyxl does not know.
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_TRANSITIONAL = rb"http://schemas.openxmlformats.org/\1/2006/"

# It warns of features that it drops, such as validation rules, none of which hold values.
warnings.filterwarnings("ignore", module="openpyxl")


def xlsx_sheets(members: dict[str, bytes]) -> list[Sheet]:
    import openpyxl  # slow to import, and most files are text

    with zipfile.ZipFile(copy := io.BytesIO(), "w") as stored:
        for name, content in members.items():
            stored.writestr(name, _STRICT.sub(_TRANSITIONAL, content))
    book = openpyxl.load_workbook(copy, read_only=True, data_only=True, keep_links=False)
    shown = (sheet for sheet in book.worksheets if sheet.sheet_state == "visible")
    return [Sheet(sheet.title, partial(_rows, sheet)) for sheet in shown]


def _rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # the stated ones are often wrong
    for number, cells in enumerate(sheet.iter_rows(), 1):
        yield Row(number, [cell_text(cell.value, cell.number_format) for cell in cells])
