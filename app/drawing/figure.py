"""A figure as plain marks in pixels, y running down, for any file format to write out."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Literal, NamedTuple

from .geometry import Bounds, centre_of
from .geometry import Point as Point
from .palette import Colour as Colour
from .window import Window


class Look(NamedTuple):
    fill: Colour | None = None
    stroke: Colour | None = None
    width: float = 1.3
    dash: tuple[float, float] | None = None
    fill_opacity: float = 1
    stroke_opacity: float = 1


class Stroke(NamedTuple):
    """Straight lines through the points, closed where the look has a fill."""

    points: tuple[Point, ...]
    look: Look


class Box(NamedTuple):
    """A rectangle about (x, y). With corners of radius ``half_height`` it is a pill or a circle."""

    x: float
    y: float
    half_width: float
    half_height: float
    corner: float
    look: Look


def box_of(bounds: Bounds, look: Look, corner: float = 0) -> Box:
    left, top, right, bottom = bounds
    return Box(*centre_of(bounds), (right - left) / 2, (bottom - top) / 2, corner, look)


class Font(NamedTuple):
    size: float = 12
    colour: Colour = Colour.INK
    bold: bool = False
    mono: bool = False
    italic: bool = False

    def width(self, text: str) -> float:
        """No less than the text takes in any common font; the reader's fonts are not known."""
        ems = sum(0.61 if self.mono and c.isascii() else _ems(c) for c in text)
        return ems * self.size * (1.14 if self.bold and not self.mono else 1)


class Text(NamedTuple):
    """One line, its middle at height y."""

    x: float
    y: float
    text: str
    font: Font
    anchor: Literal["start", "middle", "end"] = "middle"
    haloed: bool = False  # kept clear of the lines behind it
    tail: str = ""  # follows after a space, in bold ink

    @property
    def baseline(self) -> float:
        return self.y + 0.35 * self.font.size


Mark = Stroke | Box | Text


class Cells(NamedTuple):
    """Many marks as one: a box or a character in each cell of a grid with one of the signs."""

    corner: Point  # the upper left
    size: Point  # of a cell
    rows: tuple[str, ...]  # a sign for each cell
    signs: str
    paint: Look | Font
    character: str = ""  # which goes with a font
    gap: float = 0  # between boxes; without one, neighbours in a row make one box

    def spans(self) -> Iterator[Bounds]:
        (left, top), (across, down), inset = self.corner, self.size, self.gap / 2
        find = re.compile(f"[{re.escape(self.signs)}]" + "+" * (not (self.gap or self.character)))
        for index, row in enumerate(self.rows):
            upper, lower = top + index * down + inset, top + (index + 1) * down - inset
            for start, end in map(re.Match.span, find.finditer(row)):
                yield left + start * across + inset, upper, left + end * across - inset, lower

    def marks(self) -> Iterator[Mark]:
        for left, top, right, bottom in self.spans():
            x, y = (left + right) / 2, (top + bottom) / 2
            if isinstance(self.paint, Font):
                yield Text(x, y, self.character, self.paint)
            else:
                yield Box(x, y, x - left, y - top, 0, self.paint)


class Layer(IntEnum):
    GROUND = 0
    LINES = 1
    LIT_LINES = 2
    HALOS = 3
    SHAPES = 4
    LABELS = 5
    ACROSS = 6  # what belongs to a column, and moves with a window only sideways
    DOWN = 7  # likewise to a row
    FIXED = 8  # axes and keys, which stay put while a window moves


class Target(NamedTuple):
    """What the pointer finds in a convex polygon, on a segment or at a point."""

    points: tuple[Point, ...]
    title: str
    node: str | None = None  # the path that a click selects
    vertex: str = ""  # what it selects within that node
    reach: float = 0  # pixels from which the pointer still means it


@dataclass
class Figure:
    title: str
    width: float
    height: float
    marks: list[tuple[Layer, Mark]] = field(default_factory=list)
    cells: list[tuple[Layer, Cells]] = field(default_factory=list)  # below their layers' marks
    listed: list[Target] = field(default_factory=list)  # read out one by one, and titled in an SVG

    # The rest is for a figure that a page paints from its marks.
    about: str = ""  # how to read it, in a line
    summary: str = ""  # for those who cannot see it
    targets: list[Target] = field(default_factory=list)
    moves: dict[str, Target] = field(default_factory=dict)  # where each arrow key leads
    takes_second: bool = False  # whether it compares the selected node with one that is pointed at
    second_moves: dict[str, Target] = field(default_factory=dict)  # the keys that point at one
    window: Window | None = None  # if it pans and zooms
    followed: Point | None = None  # in the window's units: what should stay in view
    following: str | None = None  # what that is, where the point alone would not tell
    whole: Bounds | None = None  # a picture of the window's whole width, in which a drag moves it
    shortcut: tuple[str, tuple[float, float, float]] | None = None  # a button to a window's place

    def add(self, layer: Layer, *marks: Mark) -> None:
        self.marks += [(layer, mark) for mark in marks]

    def one_by_one(self) -> list[tuple[Layer, Mark]]:
        return [(layer, mark) for layer, some in self.cells for mark in some.marks()] + self.marks

    def from_bottom_up(self) -> list[Mark]:
        return [mark for _, mark in sorted(self.one_by_one(), key=lambda entry: entry[0])]


def _ems(character: str) -> float:
    """Upper bounds from DejaVu Sans, the widest of the usual fallbacks."""
    if character in " .,:;·'!|ijlI’":
        return 0.34
    if character in "frt()[]-/\\₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹":
        return 0.42
    if character in "mwMW@%…ЖМФШЩЫЮжфшщю":
        return 1.1
    if character.isupper() or character in "#&+<=>^~−≈мыъд":
        return 0.84
    return 0.66 if character.isascii() or "\u0430" <= character <= "\u045f" else 1.3


def plain(text: str) -> str:
    """A user's text on one line, without what XML forbids or what would reorder its neighbours."""
    if text.isascii() and text.isprintable():
        return text
    kept = (
        " " if unicodedata.category(c) in ("Cc", "Cs", "Zl", "Zp") or c in _UNWANTED else c
        for c in text
    )
    return unicodedata.normalize("NFC", "".join(kept))


_UNWANTED = frozenset(map(chr, [0xFFFE, 0xFFFF, *range(0x202A, 0x202F), *range(0x2066, 0x206A)]))
