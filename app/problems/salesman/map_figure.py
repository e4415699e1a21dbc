"""The cities as a map, with a node's roads and the record tour."""

from collections.abc import Iterator, Sequence
from itertools import combinations, filterfalse, pairwise
from math import cos, dist, sin, tau
from typing import Any

from ...drawing.figure import Box, Colour, Figure, Font, Layer, Look, Stroke, Target, Text
from ...drawing.geometry import Bounds, Point, about, along, around, centre_of, clipped, overlaps
from ...drawing.notes import MARGIN
from ...drawing.panel import KeyEntry, Panel, Sign, add_key
from ...messages import _
from .tours import Decided, Road, Salesman

_TAKEN = Look(None, Colour.ACCENT, 2.2)
_FORBIDDEN = Look(None, Colour.C0, 1.5, (5, 3.5))
_RECORD = Look(None, Colour.GOLD, 8, stroke_opacity=0.55)
_WAY = Look(None, Colour.OCHRE, 1.6)
_ROAD = Look(None, Colour.BORDER, 0.8)
_MOST_WITH_ROADS, _MOST_WITH_LENGTHS = 8, 15  # cities
_COMPASS = [(cos(tau * turn / 8), sin(tau * turn / 8)) for turn in (6, 2, 0, 4, 7, 5, 1, 3)]


def map_figure(
    problem: Salesman[Any], decided: Decided, record: Sequence[int], record_name: str, panel: Panel
) -> Figure:
    """``record`` has the cities of a tour with the first again at its end, or none."""
    figure = Figure(_("Map"), panel.width, panel.height)
    key = [KeyEntry(_sign(_TAKEN), _("taken"))]
    key += [KeyEntry(_sign(_FORBIDDEN), _("forbidden"))] * problem.is_binary
    key += [KeyEntry(_sign(_RECORD), record_name)]
    sheet = _Map(problem, figure, add_key(figure, key, panel) - 2)
    if problem.size <= _MOST_WITH_ROADS:
        for i, j in combinations(range(problem.size), 2):
            if (problem.lengths[i][j], problem.lengths[j][i]) != (None, None):
                figure.add(Layer.GROUND, Stroke((sheet.places[i], sheet.places[j]), _ROAD))
    drawn = {*decided.taken, *decided.forbidden}
    for road in pairwise(record):
        sheet.add_leg(road, road not in drawn)
    for roads, look in (decided.forbidden, _FORBIDDEN), (decided.taken, _TAKEN):
        for road in roads:
            sheet.add_arrow(road, look, road[::-1] in drawn)
    sheet.add_cities()
    if problem.size <= _MOST_WITH_LENGTHS:
        sheet.add_lengths(decided.taken)
    parts = [
        (_("taken"), ", ".join(map(problem.road, decided.taken))),
        (_("forbidden"), ", ".join(map(problem.road, decided.forbidden))),
        (record_name, " → ".join(problem.names[city] for city in record)),
    ]
    figure.summary = " ".join(f"{name}: {roads}." for name, roads in parts if roads)
    return figure


class _Map:
    def __init__(self, problem: Salesman[Any], figure: Figure, foot: float) -> None:
        self._problem, self._figure = problem, figure
        self._foot = foot
        self._font = Font(min(max(min(figure.width, foot) / 22, 10.5), 18), bold=True)
        radius = 0.95 * self._font.size
        widest = max(map(self._font.width, problem.names))
        is_short = widest < 1.7 * radius
        sides = MARGIN + (radius if is_short else min(widest / 2, figure.width / 6))
        above = 6 + (radius if is_short else self._font.size + 8)
        self.places = _placed(problem, (sides, above, figure.width - sides, foot - above))
        # A name stands in its city's circle where no two circles would come near each other.
        nearest = min(dist(*pair) for pair in combinations(self.places, 2))
        self._has_circles = is_short and nearest > 2 * radius + 12
        self._radius = radius if self._has_circles else 3 if problem.size > 20 else 4.5
        if not self._has_circles:
            self._font = Font(max(10.5, self._font.size * (0.7 if problem.size > 20 else 0.85)))
        self.lines: list[tuple[Point, Point]] = []
        self._filled = [about(place, self._radius + 1) for place in self.places]

    def add_leg(self, road: Road, shows_way: bool) -> None:
        """A road of the record. Its mark is off the middle, where many roads cross."""
        line = self.places[road[0]], self.places[road[1]]
        self._figure.add(Layer.LINES, Stroke(line, _RECORD))
        self.lines.append(line)
        if shows_way and (length := dist(*line)) > 4 * self._radius + 12:
            tip, (x, y) = along(line, 0.72), along(line, 0.72 - 5 / length)
            dx, dy = 0.8 * (tip[0] - x), 0.8 * (tip[1] - y)
            self._figure.add(Layer.LINES, Stroke(((x - dy, y + dx), tip, (x + dy, y - dx)), _WAY))

    def add_arrow(self, road: Road, look: Look, stands_aside: bool) -> None:
        """One whose reverse is drawn too keeps to its own side."""
        start, end = (self.places[city] for city in road)
        if (length := dist(start, end)) < 2 * self._radius + 2:
            return
        dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length

        def moved(point: Point, ahead: float, aside: float) -> Point:
            return point[0] + ahead * dx - aside * dy, point[1] + ahead * dy + aside * dx

        aside = 3.5 * stands_aside
        start, tip = moved(start, self._radius, aside), moved(end, -self._radius - 1, aside)
        barb = min(0.75 * self._font.size, dist(start, tip) / 2)
        head = tip, moved(tip, -barb, 0.42 * barb), moved(tip, -barb, -0.42 * barb)
        shaft = Stroke((start, moved(tip, -0.8 * barb, 0)), look)
        casing = shaft._replace(look=Look(None, Colour.PAPER, look.width + 1.6))
        self._figure.add(Layer.LIT_LINES, casing, shaft, Stroke(head, Look(look.stroke)))
        self.lines.append((start, tip))
        title = f"{self._problem.road(road)}: {self._length(road)}"
        self._figure.targets.append(Target((start, tip), title, reach=5))

    def add_cities(self) -> None:
        figure, radius = self._figure, self._radius
        for city, (name, (x, y)) in enumerate(zip(self._problem.names, self.places, strict=True)):
            is_open = self._has_circles == bool(city)  # the first city stands out
            look = Look(Colour.PAPER if is_open else Colour.INK, Colour.INK, 1.3)
            figure.add(Layer.SHAPES, Box(x, y, radius, radius, radius, look))
            figure.targets.append(Target(((x, y),), name, reach=radius + 5))
            if self._has_circles:
                ink = Colour.INK if is_open else Colour.PAPER
                figure.add(Layer.LABELS, Text(x, y, name, self._font._replace(colour=ink)))
            else:
                boxes = self._beside((x, y), name, self._font, radius)
                self._add_label(name, self._font, boxes, len(self.places) <= _MOST_WITH_LENGTHS)

    def add_lengths(self, roads: Sequence[Road]) -> None:
        font = Font(max(10.5, 0.9 * self._font.size), Colour.ACCENT, bold=True)
        for road in roads:
            text, line = self._length(road), (self.places[road[0]], self.places[road[1]])
            spots = (along(line, part) for part in (0.5, 0.35, 0.65))
            boxes = (box for spot in spots for box in self._beside(spot, text, font, 2))
            self._add_label(text, font, boxes, False)

    def _length(self, road: Road) -> str:
        return self._problem.text(self._problem.total([road]))

    def _beside(self, point: Point, text: str, font: Font, away: float) -> Iterator[Bounds]:
        """Boxes for a label round a point, inside the figure."""
        across, down = font.width(text) / 2, font.size / 2 + 0.5
        for dx, dy in _COMPASS:
            x = point[0] + round(dx) * across + dx * (away + 3)
            y = point[1] + round(dy) * down + dy * (away + 3)
            x = min(max(x, across + 2), self._figure.width - across - 2)
            if down < y < self._foot - down:
                yield x - across, y - down, x + across, y + down

    def _add_label(self, text: str, font: Font, boxes: Iterator[Bounds], insists: bool) -> None:
        """In a free box, off the lines unless it ``insists``. Else only the pointer finds it."""
        free = [box for box in boxes if not overlaps(box, self._filled)]
        if box := next(filterfalse(self._is_crossed, free), free[0] if free and insists else None):
            self._filled.append(box)
            self._figure.add(Layer.LABELS, Text(*centre_of(box), text, font, haloed=True))

    def _is_crossed(self, box: Bounds) -> bool:
        wider = around([box[:2], box[2:]], 2)
        near = (line for line in self.lines if overlaps(wider, [around(line, 0.1)]))
        return any(clipped(line, wider) for line in near)


def _placed(problem: Salesman[Any], room: Bounds) -> list[Point]:
    """At their coordinates, with one scale for both axes, or else clockwise round a circle."""
    turns = (tau * city / problem.size for city in range(problem.size))
    points = problem.distances.points or [(sin(turn), cos(turn)) for turn in turns]
    west, south, east, north = around(points)
    left, top, right, bottom = room
    spans = (right - left, east - west), (max(1, bottom - top), north - south)
    scale = min((pixels / span for pixels, span in spans if span), default=0)
    x, y = (left + right) / 2, (top + bottom) / 2
    return [
        (x + (across - (west + east) / 2) * scale, y - (up - (south + north) / 2) * scale)
        for across, up in points
    ]


def _sign(look: Look) -> Sign:
    return lambda x, y: [Stroke(((x - 5, y), (x + 6, y)), look)]
