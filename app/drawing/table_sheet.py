"""One table of a bound's working as marks, whole or through a window."""

from collections.abc import Iterable
from fractions import Fraction
from itertools import accumulate, pairwise
from math import ceil, floor
from typing import NamedTuple

from ..messages import _
from .figure import Box, Colour, Figure, Font, Layer, Look, Mark, Stroke, Target, Text
from .geometry import Bounds, Point, corners_of
from .link import camera_of
from .names import abbreviated, ever_shorter
from .notes import elided
from .table_working import CELL_LOOKS, CellRole, TableCell, TableStage
from .window import Window

SMALLEST = 10.5  # pixels, of any text
SMALLEST_PAIRED, _IN_A_WINDOW = 12.5, 12
_MOST_UNEVEN = 16  # columns that may differ in width
_LONGEST_NUMBER = 9
_GRID = Look(None, Colour.BORDER, 0.7)
_INKS = {"void": Colour.STROKE, "spent": Colour.STROKE, "forbidden": Colour.C0}
_TELLING: tuple[CellRole, ...] = "chosen", "forbidden", "taken", "counted"  # the most first


class _Measures(NamedTuple):
    """A stage's parts in pixels, at one size of type."""

    size: float
    cell: Point
    left: float
    top: float
    right: float
    below: float
    widths: list[float]  # of its columns, which in small type may be narrower than a ``cell``

    @property
    def lines(self) -> int:
        return len(self.widths)

    @property
    def width(self) -> float:
        return self.left + sum(self.widths) + self.right

    @property
    def height(self) -> float:
        return self.top + self.lines * self.cell[1] + self.below


class TableSheet:
    """One stage, which is measured at several sizes and drawn at one."""

    def __init__(self, stage: TableStage, figure: Figure, has_initials: bool = False) -> None:
        self.stage, self._figure, self._has_caption = stage, figure, figure.height >= 250
        self._rows, self._columns = map(ever_shorter, ([*stage.rows], [*stage.columns]))
        if has_initials:
            initials = abbreviated(stage.columns, 2)
            for name, forms in zip(stage.columns, self._columns, strict=True):
                forms.append(min(forms[-1], initials[name], key=len))
        cells = [cell for row in (*stage.cells, stage.below) for cell in row]
        self._widest = _widest(cells), _widest(cell for cell in cells if not cell.penalty)
        is_few = len(stage.rows) <= _MOST_UNEVEN
        columns = zip(*stage.cells, *filter(None, [stage.below]), strict=True) if is_few else ()
        self._by_column = [*map(_widest, columns)]

    def measured(self, size: float) -> _Measures:
        stage, name = self.stage, _name_font(size)
        widest = max(sum(_widths(cell, size)) for cell in self._widest) + 0.5 * size
        head = max(name.width(names[-1]) for names in self._columns) + 4
        height = size * (1.5 if size < SMALLEST_PAIRED else 1.7)
        side = (_fitting(names, name, self._figure.width / 6) for names in self._rows)
        right = _widths(_widest(stage.right), size)[0] + size if stage.right else 0
        wide, least = max(widest, head, 1.2 * height), max(head, 1.2 * height)
        own = [max(least, sum(_widths(cell, size)) + 0.5 * size) for cell in self._by_column]
        return _Measures(
            size,
            (wide, height),
            max(map(name.width, side)) + 0.5 * size,
            name.size + 7 + (name.size + 5) * self._has_caption,
            right and max(right, height + 4, name.width(stage.margins) + 4),
            (height + 4) * bool(stage.below),
            own if own and size < SMALLEST_PAIRED else [wide] * len(stage.rows),
        )

    def draw_whole(self, at: _Measures, left: float, top: float) -> None:
        left, top = left + at.left, top + at.top
        xs, lines = [*accumulate(at.widths, initial=left)], range(at.lines)
        ys = [*accumulate([at.cell[1]] * at.lines, initial=top)]
        self._draw(at, (left, top, xs[-1], ys[-1]), xs, ys, (lines, lines), 1)

    def draw_in_window(self, room: Bounds, place: str, is_live: bool) -> None:
        """As many cells as can be read, around the most telling one. The margins stay in view."""
        at, figure = self.measured(_IN_A_WINDOW), self._figure
        free = room[2] - room[0] - at.left - at.right, room[3] - room[1] - at.top - at.below
        shown = [max(1, min(at.lines, floor(free[axis] / at.cell[axis]))) for axis in (0, 1)]
        left, top = room[0] + at.left + (free[0] - shown[0] * at.cell[0]) / 2, room[1] + at.top
        frame = left, top, left + shown[0] * at.cell[0], top + shown[1] * at.cell[1]
        row, column = self._telling()
        # With whole cells in view.
        home = column + 0.5 * (shown[0] % 2), row + 0.5 * (shown[1] % 2), 1.0
        (x, y, zoom), least = (camera_of(place) or home)[:3], min(shown) / at.lines
        size, wanted = (at.lines, at.lines), (Fraction(x), Fraction(y), zoom)
        window = figure.window = Window.onto_table(size, frame, at.cell, wanted, (least, 1.5))
        figure.followed = column + 0.5, row + 0.5
        figure.shortcut = (
            (_("Show the numbers"), home)
            if window.shows_all
            else (_("Show the whole table"), (0, 0, least))
        )
        # A page clips the cells on the frame's edge, and a file must leave them out.
        least_part = 0.001 if is_live else 0.999
        across, down = (
            range(floor(low + least_part), ceil(high - least_part))
            for low, high in map(window.span, (0, 1))
        )
        scale = min(window.kx / at.cell[0], window.ky / at.cell[1])
        xs = [window.pixel(j, 0)[0] for j in range(across.start, across.stop + 1)]
        ys = [window.pixel(0, i)[1] for i in range(down.start, down.stop + 1)]
        self._draw(at, frame, xs, ys, (across, down), scale)

    def _telling(self) -> tuple[int, int]:
        places = {
            c.role: (i, j) for i, row in enumerate(self.stage.cells) for j, c in enumerate(row)
        }
        return next((places[role] for role in _TELLING if role in places), (0, 0))

    def _draw(
        self,
        at: _Measures,
        frame: Bounds,
        xs: list[float],
        ys: list[float],
        lines: tuple[range, range],
        scale: float,
    ) -> None:
        """The columns and rows that are in ``lines``, between the edges ``xs`` and ``ys``."""
        figure, stage, (across, down) = self._figure, self.stage, lines
        left, top, right, bottom = frame
        size, name, high = at.size * scale, _name_font(at.size), (ys[-1] - ys[0]) / (len(down) or 1)
        columns = [(j, x, end - x) for j, (x, end) in zip(across, pairwise(xs), strict=True)]
        if not (columns and down):
            return
        figure.add(Layer.LINES, *(Stroke(((x, ys[0]), (x, ys[-1])), _GRID) for x in xs))
        figure.add(Layer.LINES, *(Stroke(((xs[0], y), (xs[-1], y)), _GRID) for y in ys))
        for i, y in zip(down, ys, strict=False):
            for j, x, wide in columns:
                own, box = stage.cells[i][j], (x, y, x + wide, y + high)
                for mark in _cell_marks(own, box, size):
                    figure.add(Layer.LABELS if isinstance(mark, Text) else Layer.SHAPES, mark)
                is_marked = figure.window and own.role not in ("open", "spent")
                if is_marked or own.penalty or (size >= SMALLEST and own.text[_LONGEST_NUMBER:]):
                    figure.targets.append(Target(corners_of(box), cell_title(stage, i, j)))

        # Where the cells are too small for it, only every few lines have their names.
        every = ceil((name.size + 1) / high)
        for i, y in zip(down, ys, strict=False):
            if i % every == 0:
                text = _fitting(self._rows[i], name, figure.width / 6)
                figure.add(Layer.DOWN, Text(left - 0.4 * at.size, y + high / 2, text, name, "end"))
            if stage.right:
                box = right + 4, y, right + at.right, y + high
                figure.add(Layer.DOWN, *_cell_marks(stage.right[i], box, min(size, at.size)))
        every = ceil(max(name.width(names[-1]) for names in self._columns) / (columns[0][2] - 2))
        for j, x, wide in columns:
            if j % every == 0 and (every == 1 or x + wide * (every + 1) / 2 < right + at.right):
                text = _fitting(self._columns[j], name, wide - 4)
                figure.add(Layer.ACROSS, Text(x + wide / 2, top - name.size / 2 - 4, text, name))
            if stage.below:
                box = x, bottom + 4, x + wide, bottom + at.below
                figure.add(Layer.ACROSS, *_cell_marks(stage.below[j], box, min(size, at.size)))
        if stage.margins:
            x, y = right + 2 + at.right / 2, top - name.size / 2 - 4
            figure.add(Layer.FIXED, Text(x, y, stage.margins, name._replace(bold=False)))
        if self._has_caption:
            font, caption = name._replace(bold=False), stage.caption
            if figure.window and not figure.window.shows_all:
                caption = _("{caption}, in part", caption=caption)
            half, y = font.width(caption) / 2, top - at.top + font.size / 2
            x = min(max((left + right) / 2, half), figure.width - half)
            figure.add(Layer.FIXED, Text(x, y, caption, font))


def cell_title(stage: TableStage, row: int, column: int) -> str:
    text, _role, penalty = stage.cells[row][column]
    title = f"{stage.rows[row]} → {stage.columns[column]} ({text})"
    return _("{cell} with the penalty {penalty}", cell=title, penalty=penalty) if penalty else title


def _cell_marks(cell: TableCell, box: Bounds, size: float) -> list[Mark]:
    """A cell that is too small for its number still has its look."""
    left, top, right, bottom = box
    x, y, marks = (left + right) / 2, (top + bottom) / 2, list[Mark]()
    if look := CELL_LOOKS.get(cell.role):
        inset = 0.4 if cell.role in ("spent", "chosen") else min(1.8, size / 8)
        corner = 0 if cell.role == "spent" else size / 4
        if size < SMALLEST and cell.role == "zero":
            look = Look(Colour.GOLD)
        marks.append(Box(x, y, x - left - inset, y - top - inset, corner, look))
    if size < SMALLEST or not cell.text:
        return marks
    font, small = _fonts(cell, size)
    if cell.penalty:
        own, more = _widths(cell, size)
        x = min(x, right - 0.2 * size - more - own / 2)
        penalty = _short(cell.penalty)
        marks.append(Text(x + own / 2, y - 0.5 * size + 0.37 * small.size, penalty, small, "start"))
    return [*marks, Text(x, y, _short(cell.text), font)]


def _fonts(cell: TableCell, size: float) -> tuple[Font, Font]:
    """Of its number, and of its penalty."""
    ink = Colour.STROKE if cell.text == "–" else _INKS.get(cell.role, Colour.INK)
    is_bold = cell.role in ("taken", "chosen")
    return Font(size, ink, is_bold), Font(max(SMALLEST, 0.68 * size), Colour.OCHRE, True)


def _widths(cell: TableCell, size: float) -> tuple[float, float]:
    font, small = _fonts(cell, size)
    return font.width(_short(cell.text)), small.width(_short(cell.penalty))


def _widest(cells: Iterable[TableCell]) -> TableCell:
    """In the smallest type, where a penalty takes the largest share."""
    return max({*cells}, key=lambda cell: sum(_widths(cell, SMALLEST)), default=TableCell(""))


def _short(number: str) -> str:
    """A long one loses its last decimals, or else its middle. Its cell's title has it whole."""
    if len(number) > _LONGEST_NUMBER and "." in number[: _LONGEST_NUMBER - 2]:
        number = number.rstrip("0").rstrip(".")
        return number[: _LONGEST_NUMBER - 1] + "…" if number[_LONGEST_NUMBER:] else number
    return elided(number, _LONGEST_NUMBER)


def _name_font(size: float) -> Font:
    return Font(max(SMALLEST, 0.8 * size), Colour.MUTED, bold=True)


def _fitting(names: list[str], font: Font, room: float) -> str:
    return next((name for name in names if font.width(name) <= room), names[-1])
