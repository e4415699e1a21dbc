"""Finds each label of a figure a place that no line, mark or other label takes."""

from collections.abc import Iterable, Iterator
from math import cos, dist, pi, sin

from ..pacing import paced
from .figure import Font, Text
from .geometry import (
    Bounds,
    Point,
    Points,
    about,
    along,
    around,
    centre_of,
    distance,
    nearest_on,
    overlaps,
)

_STOPS = 24  # places tried along a line
_CLEAR = 34  # pixels from other lines, past which a label cannot be taken for theirs
_LEADER = 7  # pixels from another line, at which a leader may end
_TURNS = [eighth * pi / 4 for eighth in (-1, -3, 1, 3, 0, -2, 4, 2, -0.5, -1.5, -2.5, -3.5)]


class Labels:
    """A label with no place is left out."""

    def __init__(self, room: Bounds) -> None:
        self._room = room
        self._segments: dict[Points, Bounds] = {}
        self._named: list[Points] = []
        self._line_of: dict[Bounds, tuple[Points, Font]] = {}  # by the box of its name
        self.taken: list[Bounds] = []
        self.dots: list[Bounds] = []  # better left uncovered
        self.written: dict[Text, Bounds] = {}

    def avoid(self, segment: Points, is_named: bool = False) -> None:
        """Labels keep off it. If it has a name, the names of other lines keep away as well."""
        self._segments[segment] = around(segment)
        self._named += [segment] * is_named

    def beside(self, at: Point, text: str, font: Font) -> Points:
        """Gives a line to it from the point, if it has to stand far off."""
        ways = [(gap, (cos(turn), sin(turn))) for gap in (10, 18, 28, 40) for turn in _TURNS]
        reach = _reach(text, font)
        box = self._write((_box(at, way, gap, reach) for gap, way in ways), text, font)
        if box is None:
            return ()
        nearest = min(max(at[0], box[0]), box[2]), min(max(at[1], box[1]), box[3])
        length = dist(at, nearest)
        return () if length < 20 else (along((at, nearest), 10 / length), nearest)

    def alongside(self, line: Points, side: Point, text: str, font: Font) -> None:
        """Where no other line is near, and on that side if it can be."""
        (x1, y1), (x2, y2) = line
        nx, ny = (y1 - y2) / dist(*line), (x2 - x1) / dist(*line)
        first = -1 if nx * side[0] + ny * side[1] < 0 else 1
        others = [one for one in self._named if any(distance(line, end) > 1 for end in one)]
        places, reach = [], _reach(text, font)
        for at in paced((along(line, stop / _STOPS) for stop in range(_STOPS + 1)), 8):
            clear = min([_CLEAR, *(distance(one, at) for one in others)])
            for sign, bonus in ((first, 0.6 * _CLEAR), (-first, 0)):
                box = _box(at, (sign * nx, sign * ny), 4, reach)
                gap = min([clear, *(distance(one, centre_of(box)) for one in others)])
                places.append((at[1] / 999 - gap - bonus, box))  # of equals, the highest
        above = _box(min(line, key=lambda end: end[1]), (0, -1), 3, reach)
        if written := self._write([*(box for _worth, box in sorted(places)), above], text, font):
            self._line_of[written] = line, font

    def leaders(self) -> Iterator[Points]:
        """From a name to its line, where two of one kind are stacked and could be confused."""
        for box, (line, font) in self._line_of.items():
            (left, top, right, bottom), (x, y) = box, centre_of(box)
            near = left, 2 * top - bottom, right, 2 * bottom - top
            rivals = [
                its_line
                for other, (its_line, its_font) in self._line_of.items()
                if other != box and its_font == font and overlaps(near, [other])
            ]
            others, ways = [other for other in self.taken if other != box], []
            for start in ((left, y), (right, y), (x, top), (x, bottom)) * bool(rivals):
                way = start, nearest_on(line, start)
                # One that ended at a crossing would point at both lines.
                is_plain = all(distance(rival, way[1]) > _LEADER for rival in rivals)
                is_outward = not overlaps(about(along(way, 0.5), 1), [box])
                if is_plain and is_outward and not overlaps(around(way), others):
                    ways.append(way)
            yield min(ways, key=lambda way: dist(*way), default=())

    def _write(self, places: Iterable[Bounds], text: str, font: Font) -> Bounds | None:
        best = None
        for box in filter(self._is_free, paced(places, 4)):
            if not overlaps(box, self.dots):
                best = box
                break
            best = best or box
        if best:
            self.taken.append(best)
            self.written[Text(*centre_of(best), text, font, haloed=True)] = best
        return best

    def covers(self, at: Point) -> bool:
        return overlaps(about(at, 2), self.written.values())

    def _is_free(self, box: Bounds) -> bool:
        left, top, right, bottom = self._room
        is_inside = left <= box[0] and top <= box[1] and box[2] <= right and box[3] <= bottom
        if not is_inside or overlaps(box, self.taken):
            return False
        near = (line for line, own in self._segments.items() if overlaps(box, (own,)))
        return not any(_crosses(line, box) for line in near)


def _reach(text: str, font: Font) -> Point:
    return font.width(text) / 2, 0.6 * font.size


def _box(at: Point, way: Point, gap: float, reach: Point) -> Bounds:
    x, y = (
        own + part * gap + half * ((part > 0.01) - (part < -0.01))
        for own, part, half in zip(at, way, reach, strict=True)
    )
    return x - reach[0], y - reach[1], x + reach[0], y + reach[1]


def _crosses(line: Points, box: Bounds) -> bool:
    """Whether the box has corners on both sides of it."""
    (x1, y1), (x2, y2) = line
    sides = [(x2 - x1) * (y - y1) - (y2 - y1) * (x - x1) for x in box[::2] for y in box[1::2]]
    return min(sides) <= 0 <= max(sides)
