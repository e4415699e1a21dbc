"""A bound's working on a square table as marks: its stages, its sum and a key."""

from math import ceil, floor

from ..messages import _
from .figure import Box, Colour, Figure, Layer
from .geometry import Bounds
from .panel import KeyEntry, Panel, Sign, add_key
from .sum_line import add_sum
from .table_sheet import SMALLEST, SMALLEST_PAIRED, TableSheet, cell_title
from .table_working import CELL_LOOKS, CellRole, TableStage, TableWorking

_ALWAYS_A_KEY = 320  # pixels of height


def table_figure(working: TableWorking, panel: Panel, place: str = "") -> Figure:
    """All its stages where they fit, or else the last. ``place`` is that of a window onto it."""
    size = min(max(min(panel.height / 25, panel.width / 30), SMALLEST + 1), 20)
    *earlier, last = working.stages
    largest = max(21, 1.35 * size)
    # Where room is short, the table matters more than its key.
    for has_key in (True, False) if panel.height < _ALWAYS_A_KEY else (True,):
        figure = Figure(_("Working"), panel.width, panel.height)
        key = [KeyEntry(_sign(role), text) for role, text in working.key.items()]
        foot = add_key(figure, key, panel) if has_key else panel.height
        room = 7, 4, panel.width - 7, add_sum(figure, working.sums, foot - 2, size)
        figure.marks = [(Layer.FIXED, mark) for mark in figure.from_bottom_up()]  # in no window
        paired = [TableSheet(stage, figure) for stage in (*earlier, last.bare()) if earlier]
        is_paired = paired and _draw_fitted(paired, room, largest, SMALLEST_PAIRED)
        if is_paired or _draw_fitted([TableSheet(last, figure)], room, largest, SMALLEST):
            break
    else:  # and a column more than its name
        if not _draw_fitted([TableSheet(last, figure, True)], room, largest, SMALLEST):
            TableSheet(last, figure).draw_in_window(room, place, panel.is_live)
    marked = [
        f"{working.key[role]}: {', '.join(titles)}."
        for role in working.key
        if (titles := _titles(last, role))
    ]
    figure.summary = " ".join([*marked, *(term.text for term in working.sums[0])])
    return figure


def _titles(stage: TableStage, role: CellRole) -> list[str]:
    cells = ((i, j, cell) for i, row in enumerate(stage.cells) for j, cell in enumerate(row))
    return [cell_title(stage, i, j) for i, j, cell in cells if cell.role == role]


def _draw_fitted(sheets: list[TableSheet], room: Bounds, size: float, smallest: float) -> bool:
    """Side by side or one above the other, as large as they can be. False if they do not fit."""
    left, top, right, bottom = room
    for halves in range(floor(2 * size), ceil(2 * smallest) - 1, -1):
        measures = [sheet.measured(halves / 2) for sheet in sheets]
        widths, heights = [one.width for one in measures], [one.height for one in measures]
        gap = halves / 2 * (len(sheets) - 1)
        if (spare := right - left - sum(widths)) >= gap and max(heights) <= bottom - top:
            gap = max(gap, min(spare / 3, 3 * gap))
            x, y = left + (spare - gap) / 2, (top + bottom - max(heights)) / 2
            for sheet, own in zip(sheets, measures, strict=True):
                sheet.draw_whole(own, x, y)
                x += own.width + gap
            return True
        if max(widths) <= right - left and (spare := bottom - top - sum(heights)) >= gap / 2:
            gap = min(spare, gap)
            x, y = (left + right - max(widths)) / 2, top + (spare - gap) / 2
            for sheet, own in zip(sheets, measures, strict=True):
                sheet.draw_whole(own, x + measures[0].left - own.left, y)
                y += own.height + gap
            return True
    return False


def _sign(role: CellRole) -> Sign:
    look = CELL_LOOKS[role]
    look = look._replace(stroke=look.stroke or Colour.GOLD, width=min(look.width, 1.8))
    return lambda x, y: [Box(x, y, 5.5, 5, 1.5, look)]
