"""The marks of the table's cells, of their heads and feet, and of the picture of the whole."""

from decimal import Decimal
from fractions import Fraction
from itertools import groupby

from ....drawing.figure import Cells, Colour, Figure, Font, Layer, Look, Stroke, Text, box_of
from ....drawing.glyphs import glyph
from ....drawing.notes import elided
from ....drawing.scene import RunProgress
from ....messages import _
from ..instance import Instance
from ..node import Node, Status
from .leaves import TONES, LeafColumn, LeafColumns
from .sheet import CHART, LOWEST, NARROWEST, SUM_LINE, TableBand, TableLayout

LONGEST_SUM = 7  # characters; past that, the table says how far a sum is from the capacity
SMALL = Font(10, Colour.MUTED)
_INKS = {Status.C0: Colour.C0, Status.C1: Colour.C1}
# A cell's sign also tells its leaf's verdict: 1 and i for C1, 2 and j for C0, 3 for B and D.
_BY_VERDICT = {Status.C1: {}, Status.C0: str.maketrans("1i", "2j")}
_EXTRA = str.maketrans("1", "3")
_UNSEEN = "."
_STRETCH = 10  # columns
PLATES = {
    "1": Look(Colour.C1),
    "2": Look(Colour.C0),
    "3": Look(Colour.EXTRA),
    "0": Look(Colour.STROKE, fill_opacity=0.24),
    "i": Look(Colour.C1_WASH, Colour.C1, 0.8),
    "j": Look(Colour.C0_WASH, Colour.C0, 0.8),
    _UNSEEN: Look(Colour.CHAIN),
}
DIGITS = {
    "123": ("1", Font(colour=Colour.PAPER, bold=True)),
    "0": ("0", Font(colour=Colour.INK)),
    "i": ("1", Font(colour=Colour.C1, bold=True)),
    "j": ("1", Font(colour=Colour.C0, bold=True)),
    "o": ("0", Font(colour=Colour.STROKE)),
}


def sum_text(instance: Instance, weight: int) -> str:
    return elided(instance.unit.shown(weight), 15)


def sums_name(leaves: LeafColumns) -> str:
    return _("sum") + " − C" * (leaves.whole.digits > LONGEST_SUM)


def _under(leaves: LeafColumns, weight: int) -> str:
    """What stands under a column. The exact sum is in its title."""
    instance = leaves.instance
    if leaves.whole.digits <= LONGEST_SUM:
        return sum_text(instance, weight)
    away = weight - instance.capacity
    text = instance.unit.shown(abs(away))
    if len(text) >= LONGEST_SUM:
        text = f"{Decimal(text):.1e}".replace("e+", "e")
    return ("+" if away > 0 else "−" * bool(away)) + text


def add_cells(
    figure: Figure, sheet: TableLayout, band: TableBand, columns: list[LeafColumn | None]
) -> None:
    """A column is None until the run has found its leaf."""
    across, down, rows = sheet.across, sheet.down, sheet.rows
    signs = [
        one.signs[rows.start : rows.stop].translate(_BY_VERDICT.get(one.leaf.status, _EXTRA))
        if one
        else _UNSEEN * len(rows)
        for one in columns
    ]
    grid = tuple(map("".join, zip(*signs, strict=True)))
    corner, size = (band.left, band.top + rows.start * down), (across, down)
    gap = 2 if min(size) > 16 else 1.2 if min(size) > 7 else 0.5
    for sign, look in PLATES.items():
        figure.cells.append((Layer.LINES, Cells(corner, size, grid, sign, look, gap=gap)))
    if across >= NARROWEST and down >= LOWEST:
        points = round(min(13, across * 0.98, down * 0.86), 1)
        # In stretches, so that a step leaves most of the text as it is.
        for first in range(0, len(columns), _STRETCH):
            at = corner[0] + first * across, corner[1]
            part = tuple(row[first : first + _STRETCH] for row in grid)
            for some, (digit, font) in DIGITS.items():
                digits = Cells(at, size, part, some, font._replace(size=points), digit)
                figure.cells.append((Layer.SHAPES, digits))


def add_sums(
    figure: Figure,
    sheet: TableLayout,
    band: TableBand,
    columns: list[LeafColumn | None],
    leaves: LeafColumns,
) -> None:
    """Each leaf's sign stands above the capacity's line or below it, with its sum underneath."""
    instance, reach = leaves.instance, leaves.whole.reach or 1
    line, radius = band.foot + CHART / 2 + 1, min(3, sheet.across * 0.3)
    right = band.left + len(columns) * sheet.across
    figure.add(
        Layer.ACROSS, Stroke(((band.left, line), (right, line)), Look(None, Colour.STROKE, 0.8))
    )
    font = SMALL._replace(size=11 if sheet.across > 24 and sheet.sum_lines == 1 else 10)
    for index, column in enumerate(columns):
        if not column:
            continue
        x, status = band.left + (index + 0.5) * sheet.across, column.leaf.status
        if column.vector:
            share = max(-reach, min(column.weight - instance.capacity, reach)) / reach
            y = line - (share and (1.5 if share > 0 else -1.5)) - share * (CHART / 2 - 5)
            figure.add(Layer.ACROSS, glyph(status, x, y, radius))
        if sheet.sum_lines:
            y = (
                band.foot
                + CHART
                + ((band.places[index] - 1) % sheet.sum_lines + 0.5) * SUM_LINE
                + 1
            )
            text = _under(leaves, column.weight) if column.vector else status.value
            ink = font._replace(colour=_INKS.get(status, Colour.EXTRA))
            if (clear := _clear_of_edges(sheet, x, ink.width(text))) is not None:
                figure.add(Layer.ACROSS, Text(clear, y, text, ink))


def _clear_of_edges(sheet: TableLayout, x: float, width: float) -> float | None:
    """Cut by the window's edge, a sum would read as another number. So it moves in, or goes."""
    if not sheet.window:
        return x
    left, _top, right, _bottom = sheet.window.frame
    if not left - width / 2 < x < right + width / 2:
        return x
    inside = max(left + width / 2, min(x, right - width / 2))
    slack = sheet.sum_lines * sheet.across - width
    return inside if abs(inside - x) <= max(0, min(slack, sheet.across / 2)) else None


def add_heads(
    figure: Figure,
    sheet: TableLayout,
    band: TableBand,
    right: float,
    heads: list[str],
    feet: tuple[str, str],
) -> None:
    """The items beside their rows, and what the two lines under the cells are."""
    font = Font(max(9, min(11, sheet.down * 0.9)), Colour.INK)
    every = 1 if sheet.down >= LOWEST else int(12 / sheet.down) + 1
    for row in sheet.rows:
        if row % every == 0:
            y = band.top + (row + 0.5) * sheet.down
            figure.add(Layer.DOWN, Text(right, y, heads[row], font, "end"))
    figure.add(Layer.FIXED, Text(right, band.foot + CHART / 2 + 1, feet[0], SMALL, "end"))
    if sheet.sum_lines:
        y = band.foot + CHART + SUM_LINE / 2 + 1
        figure.add(Layer.FIXED, Text(right, y, feet[1], SMALL, "end"))


def add_whole(
    figure: Figure,
    sheet: TableLayout,
    leaves: LeafColumns,
    progress: RunProgress[Node],
    lit: tuple[int, int] | None,
) -> None:
    """All the leaves, darker where more of them hold an item, with a frame round the window."""
    assert sheet.whole and sheet.window
    (left, top, right, bottom), window, whole = sheet.whole, sheet.window, leaves.whole
    size = (right - left) / len(whole.middles), (bottom - top) / len(whole.rows)
    for tone in range(TONES + 1):
        look = Look(Colour.MUTED, fill_opacity=0.06 + 0.7 * tone / TONES)
        figure.cells.append((Layer.FIXED, Cells((left, top), size, whole.rows, str(tone), look)))
    x = left
    for is_found, alike in groupby(whole.middles, progress.has_taken):
        start, x = x, x + len(list(alike)) * size[0]
        if not is_found:
            figure.add(Layer.FIXED, box_of((start, top - 0.5, x, bottom + 0.5), Look(Colour.CHAIN)))

    def span(first: Fraction | int, end: Fraction | int, least: float) -> tuple[float, float]:
        low, high = (
            left + (right - left) * float(min(1, at / leaves.count)) for at in (first, end)
        )
        spare = max(0, least - (high - low)) / 2
        return low - spare, high + spare

    if lit:
        low, high = span(*lit, 2)
        figure.add(Layer.FIXED, box_of((low, bottom + 1.5, high, bottom + 4), Look(Colour.ACCENT)))
    first, end = window.span(0)
    low, high = span(window.origin + first, window.origin + end, 4)
    upper, lower = (top + (bottom - top) * float(at / leaves.rows) for at in window.span(1))
    frame = Look(Colour.ACCENT, Colour.ACCENT, 1.5, fill_opacity=0.12)
    figure.add(Layer.FIXED, box_of((low, upper - 1, high, lower + 1), frame, 1.5))
