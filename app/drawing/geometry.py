"""Points, lines and convex polygons in pixels. A polygon may be a segment, a point or nothing."""

from collections.abc import Iterable
from math import dist

Point = tuple[float, float]
Points = tuple[Point, ...]
Bounds = tuple[float, float, float, float]  # left, top, right, bottom


def around(points: Iterable[Point], margin: float = 0) -> Bounds:
    xs, ys = zip(*points, strict=True)
    return min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin


def about(centre: Point, reach: float) -> Bounds:
    return centre[0] - reach, centre[1] - reach, centre[0] + reach, centre[1] + reach


def corners_of(box: Bounds) -> Points:
    left, top, right, bottom = box
    return (left, top), (right, top), (right, bottom), (left, bottom)


def centre_of(box: Bounds) -> Point:
    return (box[0] + box[2]) / 2, (box[1] + box[3]) / 2


def holds(box: Bounds, point: Point) -> bool:
    return box[0] <= point[0] <= box[2] and box[1] <= point[1] <= box[3]


def overlaps(box: Bounds, others: Iterable[Bounds]) -> bool:
    left, top, right, bottom = box
    return any(left < o[2] and o[0] < right and top < o[3] and o[1] < bottom for o in others)


def along(line: Points, part: float) -> Point:
    (x1, y1), (x2, y2) = line
    return x1 + part * (x2 - x1), y1 + part * (y2 - y1)


def nearest_on(line: Points, at: Point) -> Point:
    (x1, y1), (x2, y2) = line
    dx, dy = x2 - x1, y2 - y1
    part = ((at[0] - x1) * dx + (at[1] - y1) * dy) / (dx * dx + dy * dy or 1)
    part = 0 if part < 0 else 1 if part > 1 else part
    return x1 + part * dx, y1 + part * dy


def distance(line: Points, at: Point) -> float:
    return dist(nearest_on(line, at), at)


def sides_of(polygon: Points) -> list[Points]:
    return list(zip(polygon, polygon[1:] + polygon[: len(polygon) > 2], strict=False))


def crossings(polygon: Points, a: float, b: float, c: float) -> Points:
    """Where the line ax + by = c goes into it and comes out."""
    ends = []
    for side in sides_of(polygon):
        first, second = (a * x + b * y - c for x, y in side)
        if (first < 0) != (second < 0):
            ends.append(along(side, first / (first - second)))
    return tuple(ends)


def clipped(polygon: Points, box: Bounds) -> Points:
    """The part of it that lies in a box."""
    if all(holds(box, corner) for corner in polygon):
        return polygon
    for axis, sign, limit in zip((0, 1, 0, 1), (-1, -1, 1, 1), box, strict=True):
        kept = []
        for index, corner in enumerate(polygon):
            last = polygon[index - 1]
            before, own = sign * (last[axis] - limit), sign * (corner[axis] - limit)
            if before * own < 0:
                # In one order, so that both ways along a segment give the very same point.
                ends = min(last, corner), max(last, corner)
                x, y = along(ends, (limit - ends[0][axis]) / (ends[1][axis] - ends[0][axis]))
                kept.append((x, limit) if axis else (limit, y))
            if own <= 0:
                kept.append(corner)
        polygon = tuple(dict.fromkeys(kept))
    return polygon
