"""Gerhard Reinelt's TSPLIB format, for problems of the types TSP and ATSP."""

import re
from collections.abc import Callable
from decimal import Decimal
from math import acos, ceil, cos, dist, trunc
from operator import ge, gt, le, lt

from ...messages import Refusal, _, quoted, unknown_choice
from ...problems.items import Distances, Point, SquareTable
from ..amounts import read_amount
from ..readers.lines import plain, unfenced
from .coordinates import check_cities, flattened, measured, no_place

_SIGN = re.compile(rb"(?im)(?:^|\r)\W{0,9}(?:EDGE_WEIGHT_\w+|NODE_COORD_SECTION|TYPE *: *A?TSP\b)")
_KEYWORD = re.compile(r"(?im)^[ \t]*+(?:(\w+_SECTION|EOF)\b[ \t]*+:?|([A-Z_]++)[ \t]*+:(.*))")
_REAL = re.compile(r"[-+]?(?:\d{1,9}(?:\.\d*+)?|\.\d++)(?:[eE][-+]?0*\d)?")
_SECTIONS = "NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION"

# Which cells of each row are listed. By columns, one triangle reads as the other does by rows.
_LAYOUTS: dict[str, Callable[[int, int], bool]] = {
    "FULL_MATRIX": lambda _row, _column: True,
    "UPPER_ROW": lt,
    "LOWER_ROW": gt,
    "UPPER_DIAG_ROW": le,
    "LOWER_DIAG_ROW": ge,
    "UPPER_COL": gt,
    "LOWER_COL": lt,
    "UPPER_DIAG_COL": ge,
    "LOWER_DIAG_COL": le,
}


def _degrees(written: float) -> float:
    """The format writes 16°47' as 16.47."""
    return trunc(written) + 5 * (written - trunc(written)) / 3


def _on_the_globe(a: Point, b: Point) -> int:
    # The published optima depend on this value of pi, and on this radius.
    north, east, other_north, other_east = (3.141592 * _degrees(v) / 180 for v in (*a, *b))
    across, apart, together = map(
        cos, (east - other_east, north - other_north, north + other_north)
    )
    cosine = ((1 + across) * apart - (1 - across) * together) / 2
    return int(6378.388 * acos(max(-1, min(1, cosine))) + 1)


_MEASURES: dict[str, Callable[[Point, Point], int]] = {
    "EUC_2D": lambda a, b: int(dist(a, b) + 0.5),
    "CEIL_2D": lambda a, b: ceil(dist(a, b)),
    "GEO": _on_the_globe,
    "ATT": lambda a, b: ceil((((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2) / 10) ** 0.5),
    "MAN_2D": lambda a, b: int(abs(a[0] - b[0]) + abs(a[1] - b[1]) + 0.5),
    "MAX_2D": lambda a, b: int(max(abs(a[0] - b[0]), abs(a[1] - b[1])) + 0.5),
}


def is_tsplib(head: bytes) -> bool:
    return bool(_SIGN.search(head[:4096].replace(b"\0", b"")))


def from_tsplib(text: str, field: str, most: int) -> Distances:
    return _TsplibFile(text, field).distances(most)


class _TsplibFile:
    def __init__(self, text: str, field: str) -> None:
        self._field, self._parts = field, dict[str, str]()
        pieces = _KEYWORD.split(plain(unfenced(text)))
        for start in range(1, len(pieces), 4):
            section, key, value, after = pieces[start : start + 4]
            name = (section or key).upper()
            if name in self._parts and name not in ("COMMENT", "EOF"):
                message = _("{name} stands twice in the file. Give one problem.", name=quoted(name))
                raise Refusal(message, field)
            self._parts[name] = after if section else value.strip()

    def distances(self, most: int) -> Distances:
        problem = self._choice("TYPE", ("TSP", "ATSP")) if "TYPE" in self._parts else "TSP"
        for name in self._parts:
            if name.endswith("_SECTION") and name not in _SECTIONS:
                message = _(
                    "The file has {name}, which changes the problem. Remove that section.",
                    name=quoted(name),
                )
                raise Refusal(message, self._field)
        written = self._part("DIMENSION")
        if not re.fullmatch(r"[0-9]{1,9}", written):
            message = _(
                "{label}, {text}, is not a number. Correct it.",
                label="DIMENSION",
                text=quoted(written),
            )
            raise Refusal(message, self._field)
        check_cities(size := int(written), self._field, most)
        measure = self._choice("EDGE_WEIGHT_TYPE", ("EXPLICIT", *_MEASURES))
        head = [f"TYPE: {problem}", f"DIMENSION: {size}", f"EDGE_WEIGHT_TYPE: {measure}"]
        points: tuple[Point, ...] | None = None
        if measure == "EXPLICIT":
            layout = self._choice("EDGE_WEIGHT_FORMAT", tuple(_LAYOUTS))
            head.append(f"EDGE_WEIGHT_FORMAT: {layout}")
            table = SquareTable(self._cells(size, layout))
        else:
            points = self._points("NODE_COORD_SECTION", size)
            table = SquareTable(measured(points, lambda a, b: Decimal(_MEASURES[measure](a, b))))
        if points and measure == "GEO":
            points = flattened([(_degrees(east), _degrees(north)) for north, east in points])
        if "DISPLAY_DATA_SECTION" in self._parts:
            points = self._points("DISPLAY_DATA_SECTION", size)
        elif not points and "NODE_COORD_SECTION" in self._parts:
            points = self._points("NODE_COORD_SECTION", size)
        for name in filter(self._parts.__contains__, _SECTIONS):
            head += [name, *(" ".join(words) for words in self._lines(name))]
        return Distances(table, points, "\n".join(head) if points else "")

    def _part(self, name: str) -> str:
        if not self._parts.get(name, "").strip():
            raise Refusal(_("The TSPLIB file lacks {name}. Add it.", name=name), self._field)
        return self._parts[name]

    def _choice(self, name: str, known: tuple[str, ...]) -> str:
        # Some files go on with a remark, as in "TSP (M.~Hofmeister)".
        if (value := self._part(name).split()[0].upper()) not in known:
            raise Refusal(str(unknown_choice(value, name, known)), self._field)
        return value

    def _lines(self, section: str) -> list[list[str]]:
        return [words for line in self._part(section).split("\n") if (words := line.split())]

    def _check_count(self, section: str, count: int, expected: int, size: int) -> None:
        if count != expected:
            message = _(
                "The entries in {section} number {count}, but DIMENSION {size} calls for "
                "{expected}. Correct one or the other.",
                section=section,
                count=count,
                size=size,
                expected=expected,
            )
            raise Refusal(message, self._field)

    def _cells(self, size: int, layout: str) -> tuple[tuple[Decimal | None, ...], ...]:
        cities, words = range(size), self._part("EDGE_WEIGHT_SECTION").split()
        places = [(i, j) for i in cities for j in cities if _LAYOUTS[layout](i, j)]
        self._check_count("EDGE_WEIGHT_SECTION", len(words), len(places), size)
        cells = {}
        for (i, j), word in zip(places, words, strict=True):
            label = _("The cell in row {row}, column {column}", row=i + 1, column=j + 1)
            cells[i, j] = None if i == j else read_amount(word, label, self._field, ".")
        return tuple(tuple(cells.get((i, j), cells.get((j, i))) for j in cities) for i in cities)

    def _points(self, section: str, size: int) -> tuple[Point, ...]:
        lines, points = self._lines(section), dict[float, Point]()
        self._check_count(section, len(lines), size, size)
        for city, words in enumerate(lines, 1):
            if len(words) != 3 or not all(map(_REAL.fullmatch, words)):
                raise no_place(city, " ".join(words), self._field)
            if (number := float(words[0])) in points:
                message = _("Two cities have the number {number}. Correct one.", number=words[0])
                raise Refusal(message, self._field)
            points[number] = float(words[1]), float(words[2])
        return tuple(point for _number, point in sorted(points.items()))
