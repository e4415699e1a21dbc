"""Short ways to read a file, and to make one."""

import io
import zipfile
from decimal import Decimal

import openpyxl
from branchcube.formats.readers.files import read_file


def read(content, **choices):
    """The one instance in a file, with all the notices."""
    data = content.encode() if isinstance(content, str) else content
    (found,), found.notices = read_file(data, choices)
    return found


def amounts(text):
    return [Decimal(word) for word in text.split()]


def items_of(instance):
    """Names and weights in the order of the input."""
    items = sorted(instance.items, key=lambda item: item.position)
    return [(item.name, Decimal(instance.unit.text(item.weight))) for item in items]


def workbook(number_format="General", **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for cell in sheet["B"]:
            cell.number_format = number_format
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def rewritten(data, change):
    """The archive with `change(name, content)` applied to each member."""
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(saved, "w", 8) as new:
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name)))
    return saved.getvalue()
