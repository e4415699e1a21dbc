"""The sheets of an xls workbook, read by xlrd in a process of its own.

xlrd trusts the counts and the chains in a file, so damage can make it loop or fill the memory.
"""

import pickle
import subprocess
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from ...messages import Refusal, _
from ...pacing import pause
from . import workbook_xls_process as reader
from .model import Row
from .workbook_cells import Sheet, cell_text
from .workbook_limits import damaged, locked

_MAX_SECONDS = 5  # of the processor
_MAX_MEGABYTES = 256


def xls_sheets(data: bytes) -> list[Sheet]:
    status, answer = _run(data)
    if status == reader.LOCKED:
        raise locked()
    if status == reader.TOO_COSTLY:
        message = _(
            "The workbook is damaged, or takes too much time or memory to read. Copy the items "
            "to a new workbook."
        )
        raise Refusal(message)
    if status:
        raise damaged()
    return [Sheet(name, partial(_rows, rows)) for name, rows in pickle.loads(answer)]


def _run(data: bytes) -> tuple[int, bytes]:
    # -P keeps the modules of this folder from hiding those of Python.
    command = [sys.executable, "-P", reader.__file__, str(_MAX_SECONDS), str(_MAX_MEGABYTES)]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL) as process:
        try:
            assert process.stdin
            process.stdin.write(data)  # communicate() does not resume a write after a timeout
            while True:
                pause()
                with suppress(subprocess.TimeoutExpired):
                    answer = process.communicate(timeout=0.005)[0]
                    return process.returncode, answer
        finally:
            process.kill()


def _rows(rows: reader.Rows) -> Iterator[Row]:
    for number, filled in rows.items():
        cells = [""] * (max(filled) + 1)
        for column, (value, style) in filled.items():
            cells[column] = cell_text(value, style)
        yield Row(number, cells)
