"""Cities by their coordinates: a row for each, with a name or a number in front or not."""

# ruff: noqa: RUF001

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from math import asin, cos, dist, radians, sin, sqrt

from ...messages import Refusal, _, quoted
from ...problems.items import Distances, Point, SquareTable
from ..amounts import is_amount
from ..readers.columns import is_counting
from ..square_table import Rows, check_no_total, is_name, numbers_of, tidy_names

_AXES = {
    "x": re.compile(r"(?i)[xх]([ _-]?(coord\w*|pos\w*)| ?[(\[].*)?"),
    "y": re.compile(r"(?i)[yу]([ _-]?(coord\w*|pos\w*)| ?[(\[].*)?"),
    "lat": re.compile(r"(?i)lat(itude)?|широта"),
    "lon": re.compile(r"(?i)lo?ng?(itude)?|долгота"),
}
# A comma marks decimals only where the two numbers are set apart by more than a comma.
_PAIR = re.compile(
    r"[ \t:=]*+\((?![^,;()]*+,[^ ;()]*?,[^ ])"
    r" ?([-+−]?\d++(?:[.,]\d++)?) ?[;,] ?([-+−]?\d++(?:[.,]\d++)?) ?\)[,; ]*+"
)
_EARTH_RADIUS = 6371  # km
_LEAST_PLACES, _MOST_PLACES = 2, 6
_LONGEST = 5_000  # characters
_FARTHEST = 10**9  # so that a float holds a distance with all its decimals


def unbracketed(text: str) -> str:
    """Points written as "A (1, 2)", each on a row of cells."""
    rows, count = _PAIR.subn(r"\t\1\t\2\n", text) if len(text) < _LONGEST else (text, 0)
    return rows if count > 2 and not re.search(r"[\[{]", text) else text


def from_coordinates(rows: Rows, field: str, most: int) -> Distances | None:
    """None for rows that are no coordinates."""
    if not (found := _columns(rows)):
        return None
    rows, is_on_globe, notices = found
    check_cities(len(rows), field, most)
    numbers = numbers_of([row[-2:] for row in rows], field)
    pairs = []
    for number, (x, y) in enumerate(numbers, 1):
        limits = (180, 90) if is_on_globe else (_FARTHEST, _FARTHEST)
        if x is None or y is None or abs(x) > limits[0] or abs(y) > limits[1]:
            raise no_place(number, " ".join(rows[number - 1]), field)
        pairs.append((x, y))
    names = tidy_names([row[0] for row in rows]) if all(is_name(row[0]) for row in rows) else ()
    check_no_total(names[-1:], field)
    points = [(float(x), float(y)) for x, y in pairs]
    if is_on_globe:
        measure, places, axes = _great_circle, 1, "lon\tlat"
        notices.append(_("Distances are along great circles, in kilometres to one decimal."))
    else:
        written = max(-int(value.as_tuple().exponent) for pair in pairs for value in pair)
        measure, places, axes = _straight, min(max(_LEAST_PLACES, written), _MOST_PLACES), "x\ty"
        notice = _(
            "The rows are read as coordinates. Distances are along straight lines, to the nearest "
            "{step}.",
            step=Decimal(1).scaleb(-places),
        )
        notices.append(notice)
    cells = measured(points, lambda a, b: Decimal(f"{measure(a, b):.{places}f}"))
    labels = [f'"{name.replace(chr(34), chr(34) * 2)}"\t' for name in names] or [""] * len(pairs)
    lines = [f"{label}{x:f}\t{y:f}" for label, (x, y) in zip(labels, pairs, strict=True)]
    source = "\n".join(["city\t" * bool(names) + axes, *lines])
    drawn = flattened(points) if is_on_globe else tuple(points)
    return Distances(SquareTable(cells, names, names, tuple(notices)), drawn, source)


def measured(
    points: Sequence[Point], distance: Callable[[Point, Point], Decimal]
) -> tuple[tuple[Decimal, ...], ...]:
    return tuple(tuple(distance(a, b) for b in points) for a in points)


def flattened(places: Sequence[Point]) -> tuple[Point, ...]:
    """Longitudes and latitudes on a map whose two axes have one scale at its middle."""
    squeeze = cos(radians(sum(latitude for _longitude, latitude in places) / len(places)))
    return tuple((longitude * squeeze, latitude) for longitude, latitude in places)


def check_cities(count: int, field: str, most: int) -> None:
    if count > most:
        message = _(
            "The cities number {count}, and the limit is {limit}. Give fewer.",
            count=count,
            limit=most,
        )
        raise Refusal(message, field)


def no_place(city: int, line: str, field: str) -> Refusal:
    message = _(
        "City {city}, {text}, needs two coordinates within range. Correct it.",
        city=city,
        text=quoted(line),
    )
    return Refusal(message, field)


def _straight(a: Point, b: Point) -> float:
    return dist(a, b)


def _great_circle(a: Point, b: Point) -> float:
    (east, north), (other_east, other_north) = (map(radians, place) for place in (a, b))
    across = cos(north) * cos(other_north) * sin((east - other_east) / 2) ** 2
    return 2 * _EARTH_RADIUS * asin(min(1, sqrt(sin((north - other_north) / 2) ** 2 + across)))


def _columns(rows: Rows) -> tuple[Rows, bool, list[str]] | None:
    """Each city's name if it has one, x and y; whether they are degrees; and notices."""
    titles = next((i for i, row in enumerate(rows) if any(map(is_amount, row[-3:]))), 0)
    head, body = rows[titles - 1] if titles else [], rows[titles:]
    if not body:
        return None
    # From the right, since a header may have no word over the names.
    axes = {
        axis: place - len(head)
        for place, word in enumerate(head)
        for axis, spelling in _AXES.items()
        if spelling.fullmatch(word)
    }
    is_on_globe = {"lat", "lon"} <= axes.keys()
    # A square table's cities may be called X and Y.
    side = {row[0] for row in body}
    has_other_names = all(map(is_name, side)) and side.isdisjoint(head)
    is_square = len(head) > max(3, len(body)) and not has_other_names
    is_headed = is_on_globe or ({"x", "y"} <= axes.keys() and not is_square)
    if is_headed:
        columns = [axes[axis] for axis in (("lon", "lat") if is_on_globe else "xy")]
        width = max(len(head), *map(len, body))
        body = [row + [""] * (width - len(row)) for row in body]
        others = [column for column in range(-width, 0) if column not in columns]
        named = [column for column in others if all(is_name(row[column]) for row in body)][:1]
        unused = [head[column] for column in others if column not in named and -column <= len(head)]
        left_out = [*(" ".join(row) for row in rows[: titles - 1]), *filter(None, unused)]
        body = [[row[column] for column in (*named, *columns)] for row in body]
    else:
        if body[0] == [str(len(body) - 1)]:
            body = body[1:]
        if len(head) >= len(body) or not _are_pairs(body):
            return None
        left_out = [" ".join(row) for row in rows[:titles]]
    notices = [_("{text} is left out.", text=quoted(text.strip())) for text in left_out]
    return body, is_on_globe, notices


def _are_pairs(rows: Rows) -> bool:
    """Three numbered rows are rather a square table."""
    widths, first = set(map(len, rows)), [row[0] for row in rows]
    is_labelled = all(map(is_name, first)) or is_counting(first, fewest=4)
    has_shape = widths == {2} or (widths == {3} and is_labelled)
    return len(rows) > 2 and has_shape and all(is_amount(c) for row in rows for c in row[-2:])
