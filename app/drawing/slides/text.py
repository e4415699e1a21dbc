"""The words of a slide: its heading, paragraphs, a table, and the slides made of them alone."""

from collections.abc import Sequence
from typing import TypeVar

from ...messages import _
from ..figure import Box, Colour, Figure, Font, Layer, Look, Stroke, Text
from ..glyphs import glyph
from ..notes import elided, wrapped
from .fitting import HEIGHT, LEAST, WIDTH, spelt

T = TypeVar("T")

EDGE = 14
LEADING = 1.25
_RULE = Look(None, Colour.BORDER, 0.8)
_TITLE = Font(20, Colour.ACCENT, bold=True)
_LONGEST_CELL = 13


def lines_of(text: str, width: float, font: Font, most: int = 99) -> list[str]:
    """A word that is longer than a line is broken, and what is past the last line is marked."""
    longest = int(width / font.width("0"))
    words = [
        word if font.width(word) <= width else word[at : at + longest // 2]
        for word in spelt(text).split()
        for at in (range(1) if font.width(word) <= width else range(0, len(word), longest // 2))
    ]
    lines = wrapped(" ".join(words), width, font)
    return lines if len(lines) <= most else [*lines[: most - 1], f"{lines[most - 1][:-2]}…"]


def add_lines(slide: Figure, x: float, top: float, lines: Sequence[str], font: Font) -> float:
    """Returns where they end."""
    pitch = LEADING * font.size
    for row, line in enumerate(lines):
        slide.add(Layer.LABELS, Text(x, top + (row + 0.5) * pitch, line, font, "start"))
    return top + len(lines) * pitch


def legend_rows(legend: dict[str, str]) -> list[list[tuple[float, str, str]]]:
    """Each entry's place in its row, its glyph and its text."""
    rows: list[list[tuple[float, str, str]]] = [[]]
    x = float(EDGE)
    for kind, text in legend.items():
        width = 16 + 0.9 * Font(LEAST).width(text)
        if x + width > WIDTH - EDGE and rows[-1]:
            rows, x = [*rows, []], EDGE
        rows[-1].append((x, kind, text))
        x += width + 8
    return rows


def add_legend(slide: Figure, legend: dict[str, str]) -> float:
    """At the foot. Returns its top."""
    rows = legend_rows(legend)
    top = slide.height - 8 - 15 * len(rows)
    for row, entries in enumerate(rows):
        y = top + 15 * (row + 0.5)
        for x, kind, text in entries:
            label = Text(x + 16, y, text, Font(LEAST, Colour.MUTED), "start")
            slide.add(Layer.LABELS, glyph(kind, x + 6, y, 5), label)
    return top


def opening_slides(
    title: str, asks: str, lines: list[str], table: list[list[str]], rules: list[tuple[str, str]]
) -> list[Figure]:
    """The instance above its rules, or if they are too long for that, a slide for each."""

    def headed(heading: str, under: str = "") -> tuple[Figure, float]:
        slide = Figure(title, WIDTH, HEIGHT)
        slide.add(Layer.GROUND, Box(WIDTH / 2, 2, WIDTH / 2, 2, 0, Look(Colour.ACCENT)))
        large = _TITLE._replace(size=min(20, max(15, 19.9 * room / _TITLE.width(heading))))
        y = add_lines(slide, 2 * EDGE, 14, lines_of(heading, room, large, 2), large)
        font = Font(11.5, Colour.MUTED)
        return slide, add_lines(slide, 2 * EDGE, y + 2, lines_of(under, room, font, 2), font) + 8

    room = WIDTH - 4 * EDGE
    for size in 14, 12, LEAST:
        slide, y = headed(title, asks)
        y = _add_instance(slide, y, lines, table, size)
        if _add_rules(slide, y + 10, rules) <= HEIGHT - 6:
            return [slide]
    slide, y = headed(title, asks)
    is_small = len(lines) + len(table) < 11 and all(len(row) < 25 for row in table)
    _add_instance(slide, y, lines, table, 14 if is_small else LEAST)
    second, y = headed(_("Rules"))
    _add_rules(second, y, rules)
    return [slide, second]


def _add_instance(
    slide: Figure, y: float, lines: list[str], table: list[list[str]], size: float
) -> float:
    font, room = Font(size), WIDTH - 4 * EDGE
    broken = [part for line in lines for part in lines_of(line, room, font, 3)]
    most = int((HEIGHT - EDGE - y) / (LEADING * size)) - 4 * bool(table)
    y = add_lines(slide, 2 * EDGE, y, _cut(broken, most, "…"), font)
    return _add_table(slide, y + 3, table, font) if table else y


def _add_table(slide: Figure, top: float, table: list[list[str]], font: Font) -> float:
    """Its first row and column are names. It goes on below itself while there is room, and what is
    left over then is marked."""
    pitch, right = 1.4 * font.size, WIDTH - 2 * EDGE
    rows = [[_cell(text) for text in row] for row in table]
    rows = _cut(rows, int((HEIGHT - 8 - top) / pitch), ["…"] * len(rows[0]))
    (names, *columns), gap = zip(*rows, strict=True), 1.2 * font.size
    muted = font._replace(colour=Colour.MUTED)
    while columns:
        x = 2 * EDGE + max(map(font.width, names))
        placed = [(2.0 * EDGE, names)]
        is_last = top + (2 * len(rows) + 0.5) * pitch > HEIGHT - 8
        while columns and (end := x + gap + max(map(font.width, columns[0]))) <= right:
            placed.append((x := end, columns.pop(0)))
        if columns and (is_last or len(placed) == 1):
            placed.append((x := x + gap + font.size, ("…",) * len(rows)))
            columns = []
        for place, (at, column) in enumerate(placed):
            for row, cell in enumerate(column):
                y, own = top + (row + 0.5) * pitch, font if row and place else muted
                slide.add(Layer.LABELS, Text(at, y, cell, own, "end" if place else "start"))
        slide.add(Layer.LINES, Stroke(((2 * EDGE, top + pitch), (x, top + pitch)), _RULE))
        top += (len(rows) + 0.5 * bool(columns)) * pitch
    return top


def _cell(text: str) -> str:
    """A name is cut short, and a number never."""
    return text if text[-1:].isdigit() else elided(spelt(text), _LONGEST_CELL)


def _add_rules(slide: Figure, top: float, rules: list[tuple[str, str]]) -> float:
    """In two columns. Returns where they end."""
    name, meaning, width = Font(LEAST, bold=True), Font(LEAST, Colour.MUTED), WIDTH / 2 - 2.5 * EDGE
    if rules:
        slide.add(Layer.LINES, Stroke(((2 * EDGE, top), (WIDTH - 2 * EDGE, top)), _RULE))
    for first in range(0, len(rules), 2):
        ends = []
        for x, (rule, why) in zip((2 * EDGE, WIDTH / 2 + EDGE / 2), rules[first:], strict=False):
            y = add_lines(slide, x, top + 6, lines_of(rule, 1.08 * width, name, 2), name)
            ends.append(add_lines(slide, x, y, lines_of(why, 1.08 * width, meaning, 4), meaning))
        top = max(ends)
    return top


def _cut(items: list[T], most: int, mark: T) -> list[T]:
    return items if len(items) <= most else [*items[: most - 1], mark]
