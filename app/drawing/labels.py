"""Finds each label of a figure a place that no line, mark or other label takes."""

from collections.abc import Iterable, Sequence
from math import cos, dist, hypot, pi, sin

from ..pacing import paced
from .figure import Font, Point, Text

Bounds = tuple[float, float, float, float]  # left, top, right, bottom
Segment = tuple[Point, Point]

_STOPS = 24  # places tried along a line
_CLEAR = 34  # pixels from other lines, past which a label cannot be taken for theirs
_TURNS = [eighth * pi / 4 for eighth in (-1, -3, 1, 3, 0, -2, 4, 2, -0.5, -1.5, -2.5, -3.5)]


class Labels:
    """A label with no place is left out."""

    def __init__(self, room: Bounds) -> None:
        self._room = room
        self.lines: list[Segment] = []
        self.sides: list[Segment] = []  # lines with no label of their own
        self.taken: list[Bounds] = []
        self.dots: list[Point] = []  # better left uncovered
        self.texts: list[Text] = []

    def beside(self, at: Point, text: str, font: Font) -> Segment | None:
        """Gives a line to it from the point, if it has to stand far off."""
        ways = [(gap, (cos(turn), sin(turn))) for gap in (10, 18, 28, 40) for turn in _TURNS]
        box = self._write([_box(at, way, gap, text, font) for gap, way in ways], text, font)
        if box is None:
            return None
        nearest = min(max(at[0], box[0]), box[2]), min(max(at[1], box[1]), box[3])
        if (length := dist(at, nearest)) < 20:
            return None
        self.sides.append((along((at, nearest), 10 / length), nearest))
        return self.sides[-1]

    def alongside(self, line: Segment, side: Point, text: str, font: Font) -> None:
        """Where no other line is near, and on that side if it can be."""
        (x1, y1), (x2, y2) = line
        nx, ny = (y1 - y2) / dist(*line), (x2 - x1) / dist(*line)
        first = -1 if nx * side[0] + ny * side[1] < 0 else 1
        others = [one for one in self.lines if any(_distance(line, end) > 1 for end in one)]
        places = []
        for at in paced((along(line, stop / _STOPS) for stop in range(_STOPS + 1)), 1):
            for sign, bonus in ((first, 0.6 * _CLEAR), (-first, 0)):
                box = _box(at, (sign * nx, sign * ny), 4, text, font)
                gaps = (_distance(one, point) for one in others for point in (at, _centre(box)))
                places.append((at[1] / 999 - min([_CLEAR, *gaps]) - bonus, box))
        above = _box(min(line, key=lambda end: end[1]), (0, -1), 3, text, font)
        self._write([*(box for _worth, box in sorted(places)), above], text, font)

    def _write(self, places: Sequence[Bounds], text: str, font: Font) -> Bounds | None:
        free = [box for box in paced(places, 4) if self._is_free(box)]
        if not free:
            return None
        dots = [about(dot, 3) for dot in self.dots]
        box = next((one for one in free if not overlaps(one, dots)), free[0])
        self.taken.append(box)
        self.texts.append(Text(*_centre(box), text, font, haloed=True))
        return box

    def _is_free(self, box: Bounds) -> bool:
        left, top, right, bottom = self._room
        is_inside = left <= box[0] and top <= box[1] and box[2] <= right and box[3] <= bottom
        if not is_inside or overlaps(box, self.taken):
            return False
        return not any(_crosses(line, box) for line in self.lines + self.sides)


def about(centre: Point, reach: float) -> Bounds:
    return centre[0] - reach, centre[1] - reach, centre[0] + reach, centre[1] + reach


def overlaps(box: Bounds, others: Iterable[Bounds]) -> bool:
    left, top, right, bottom = box
    return any(left < o[2] and o[0] < right and top < o[3] and o[1] < bottom for o in others)


def along(line: Segment, part: float) -> Point:
    (x1, y1), (x2, y2) = line
    return x1 + part * (x2 - x1), y1 + part * (y2 - y1)


def _centre(box: Bounds) -> Point:
    return (box[0] + box[2]) / 2, (box[1] + box[3]) / 2


def _box(at: Point, way: Point, gap: float, text: str, font: Font) -> Bounds:
    across, up = font.width(text) / 2, 0.6 * font.size
    x, y = (
        own + part * gap + half * ((part > 0.01) - (part < -0.01))
        for own, part, half in zip(at, way, (across, up), strict=True)
    )
    return x - across, y - up, x + across, y + up


def _distance(line: Segment, at: Point) -> float:
    (x1, y1), (x2, y2) = line
    part = ((at[0] - x1) * (x2 - x1) + (at[1] - y1) * (y2 - y1)) / (
        hypot(x2 - x1, y2 - y1) or 1
    ) ** 2
    return dist(along(line, min(max(part, 0), 1)), at)


def _crosses(line: Segment, box: Bounds) -> bool:
    (x1, y1), (x2, y2) = line
    if not overlaps(box, [(min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2))]):
        return False
    sides = [(x2 - x1) * (y - y1) - (y2 - y1) * (x - x1) for x in box[::2] for y in box[1::2]]
    return min(sides) <= 0 <= max(sides)
