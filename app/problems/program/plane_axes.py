"""Where a window of the plane lies in a figure, and the axes around it."""

from decimal import Decimal
from fractions import Fraction
from math import ceil, floor

from ...drawing.figure import Colour, Figure, Font, Layer, Look, Point, Stroke, Text
from ...drawing.notes import MARGIN, NARROWEST, NOTE
from ...drawing.numbers import round_step
from .model import Number
from .plane_picture import Axis
from .polygons import Corner, Polygon, Span, Window, box_halves, cut

TOP, BOTTOM, RIGHT = 34, 384, NARROWEST - MARGIN
NAME = Font(14, bold=True)
_MOST_STRETCH = Fraction(7, 5)  # of one axis against the other, unless their scales are far apart
_FAR_APART = 4
_DENSEST = 8  # pixels between lattice points, below which they are left out
_RIM = Look(None, Colour.STROKE, 0.8)


class Axes:
    def __init__(self, axes: list[Axis], window: Window) -> None:
        self._axes = axes
        (left, right), (low, high) = window
        numerals = _ticks(window[1], Fraction(high - low) / 14, axes[1]).values()
        self.left = MARGIN + 8 + ceil(max(map(NOTE.width, ["00", *numerals])))
        width, height = Fraction(RIGHT - self.left), Fraction(BOTTOM - TOP)
        kx, ky = width / (right - left), height / (high - low)
        if max(kx / ky, ky / kx) <= _FAR_APART:
            kx, ky = min(kx, ky * _MOST_STRETCH), min(ky, kx * _MOST_STRETCH)
        self.scales = kx, ky
        self.window = (left, left + width / kx), (low, low + height / ky)

    def pixel(self, corner: Corner) -> Point:
        (left, _right), (low, _high) = self.window
        x, y = (corner[0] - left) * self.scales[0], (corner[1] - low) * self.scales[1]
        return round(self.left + float(x), 2), round(BOTTOM - float(y), 2)

    def seen(self, polygon: Polygon) -> tuple[Point, ...]:
        return tuple(dict.fromkeys(map(self.pixel, cut(polygon, box_halves(*self.window)))))

    def normal(self, towards: Corner) -> Point:
        return float(towards[0] / self.scales[0]), float(-towards[1] / self.scales[1])

    def lattice(self, axis: int) -> range | None:
        """The values of an integer variable, unless they are too dense."""
        low, high = self.window[axis]
        is_shown = self._axes[axis].is_integer and self.scales[axis] >= _DENSEST
        return range(ceil(low), floor(high) + 1) if is_shown else None

    def add_to(self, figure: Figure) -> None:
        (across, up), left = self._axes, self.left
        figure.add(Layer.LINES, Stroke(((left, TOP), (left, BOTTOM), (RIGHT, BOTTOM)), _RIM))
        figure.add(Layer.LABELS, Text(RIGHT, BOTTOM + 14, across.name, NAME, "end"))
        figure.add(Layer.LABELS, Text(MARGIN, TOP - 12, up.name, NAME, "start"))
        widest = max(NOTE.width(str(round(end))) for end in self.window[0])
        room = round(widest) + (20 if across.is_integer else 48)
        for value, text in _ticks(self.window[0], room / self.scales[0], across).items():
            x, _y = self.pixel((value, 0))
            figure.add(Layer.LINES, Stroke(((x, BOTTOM), (x, BOTTOM + 4)), _RIM))
            if x + room / 2 < RIGHT - NAME.width(across.name):
                figure.add(Layer.LABELS, Text(x, BOTTOM + 14, text, NOTE))
        for value, text in _ticks(self.window[1], 25 / self.scales[1], up).items():
            _x, y = self.pixel((0, value))
            figure.add(Layer.LINES, Stroke(((left - 4, y), (left, y)), _RIM))
            if y > TOP + 6:
                figure.add(Layer.LABELS, Text(left - 7, y, text, NOTE, "end"))


def _ticks(span: Span, least: Fraction, axis: Axis) -> dict[Number, str]:
    """Round values at least so far apart, with their numerals."""
    step = max(round_step(least), Fraction(axis.is_integer))
    values = (count * step for count in range(ceil(span[0] / step), floor(span[1] / step) + 1))
    return {v: f"{Decimal(v.numerator) / v.denominator:f}".replace("-", "−") for v in values}
