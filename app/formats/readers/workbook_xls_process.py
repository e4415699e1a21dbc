"""A script: an xls workbook on standard input, its visible sheets pickled on standard output.

Its arguments are the seconds and the megabytes that it may use. It imports nothing of Branchcube,
so that it starts quickly.
"""

import os
import pickle
import sys
import threading
import time
from contextlib import suppress
from typing import Any

LOCKED, TOO_COSTLY = 10, 11  # exit statuses; any other but 0 means damage

# By row from 1, then by column from 0: the value and the number format of each filled cell.
Rows = dict[int, dict[int, tuple[object, str | None]]]


def _limit(seconds: float, megabytes: int) -> None:
    def watch() -> None:
        while time.process_time() < seconds:
            time.sleep(0.05)
        os._exit(TOO_COSTLY)

    threading.Thread(target=watch, daemon=True).start()
    if sys.platform == "linux":  # elsewhere the limit is missing, or is not enforced
        import resource

        with suppress(ValueError):  # a lower one is in force
            resource.setrlimit(resource.RLIMIT_AS, (megabytes * 2**20,) * 2)


def _sheets(data: bytes) -> list[tuple[str, Rows]]:
    import xlrd
    from xlrd.biffh import XLRDError
    from xlrd.compdoc import CompDoc

    _check_container(CompDoc(data, sys.stderr))
    # It would work out the defined names, which hold no cells, and it fails on many sound ones.
    xlrd.book.Book.names_epilogue = lambda self: None  # type: ignore[method-assign]
    try:
        book = xlrd.open_workbook(
            file_contents=data,
            logfile=sys.stderr,
            formatting_info=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,  # sectors that overlap, as some exporters write them
        )
    except XLRDError as error:
        sys.exit(LOCKED if "encrypted" in str(error) else 1)
    return [(sheet.name, _rows(book, sheet)) for sheet in book.sheets() if not sheet.visibility]


def _check_container(container: Any) -> None:
    for entry in container.dirlist:
        if entry.name == "EncryptedPackage":  # xlsx with a password
            sys.exit(LOCKED)
        # One wrong byte can close the chain of a short stream, and xlrd would go round it.
        is_short = entry.tot_size < container.min_size_std_stream
        if is_short and entry.name.lower() in ("workbook", "book"):
            following, sector = dict(enumerate(container.SSAT)), entry.first_SID
            while sector >= 0:
                sector = following.pop(sector)


def _rows(book: Any, sheet: Any) -> Rows:
    styles = {key: style.format_str for key, style in book.format_map.items()}
    rows: Rows = {}
    for row in range(sheet.nrows):
        for column, value in enumerate(sheet.row_values(row)):
            if value != "":
                cell = sheet.cell(row, column)
                style = styles.get(book.xf_list[cell.xf_index].format_key)
                rows.setdefault(row + 1, {})[column] = _value(cell, book.datemode), style
    return rows


def _value(cell: Any, datemode: Any) -> object:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#VALUE!")
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype != xlrd.XL_CELL_DATE:
        return cell.value
    try:
        moment = xlrd.xldate_as_datetime(cell.value, datemode)
    except (OverflowError, ValueError):
        return "#VALUE!"
    return moment.time() if 0 <= cell.value < 1 else moment


if __name__ == "__main__":
    _limit(float(sys.argv[1]), int(sys.argv[2]))
    answer, sys.stdout = sys.stdout.buffer, sys.stderr  # xlrd prints some of its warnings
    try:
        pickle.dump(_sheets(sys.stdin.buffer.read()), answer)
        answer.flush()
    except MemoryError:
        os._exit(TOO_COSTLY)
