"""Where a cube's vertices stand in a file: in a Hasse diagram, or at the corners of a solid."""

from math import ceil, floor

from ....drawing.figure import Box, Font, Look, Point
from ....drawing.framing import in_view
from ....drawing.notes import MARGIN, NARROWEST
from ....drawing.slides.fitting import LEAST
from ....drawing.solid import SOLID_DIMENSIONS, Solid, card_within
from .cube_layout import CubeDrawing

GUTTER = 40
_MOST_LABELLED = 6  # dimensions
_WIDTH, _HEIGHT = 1000, 520  # of a larger diagram
_WIDEST = 116
_ON_A_PAGE = 30, 28  # pixels of a column at zoom 1, and of the margins, as in cube/hasse.js
_DENSE_BELOW = 5  # pixels a column; vertices then run together into bands
_SOLID_HEIGHTS = 200, 200, 420, 460, 620


class HasseShape:
    """Rows are levels, and columns are chains. ``place`` is the link's camera.

    It fills a ``room`` if it is given one, and is otherwise as large as its labels need.
    """

    def __init__(self, cube: CubeDrawing, place: str, room: Point | None = None) -> None:
        self._cube, chains, label = cube, max(cube.column) + 1, "0" * cube.dimension
        span = in_view(place, *_ON_A_PAGE, -0.5, chains - 0.5)
        first, last = span or (0, chains - 1)
        self.is_cropped, self._first, last = span is not None, ceil(first) - 0.5, floor(last) + 0.5
        self.column = min(_WIDEST, _WIDTH / (last - self._first))
        if cube.dimension <= _MOST_LABELLED:
            least = max(56, Font(12, mono=True).width(label) + 16)
            self.column = min(_WIDEST, max(least, (NARROWEST - 80) / (last - self._first)))
        self._row = min(92, _HEIGHT / max(1, cube.dimension))
        self._top, foot, least_width = MARGIN + 22.0, 52.0, float(NARROWEST)
        if room:
            self._top, foot, least_width = 12, 40, room[0]
            self.column = min(_WIDEST, (room[0] - GUTTER - MARGIN) / (last - self._first))
            self._row = min(92, (room[1] - self._top - foot) / max(1, cube.dimension))
        # What a card leaves of its column and its row is for the edges.
        gap = min(max((self.column - 30) / 4, 0.5), 24)
        self.card = card_within(label, self.column - gap, max(self._row * 0.6, 32))
        if room and self.card and (self.card.size < LEAST or self._row < 36):
            self.card = None
        dot = min(10, self.column * 0.42, self._row * 0.24)
        self.radius = self.card.radius if self.card else dot
        self.is_dense = self.column < _DENSE_BELOW
        across = (last - self._first) * self.column
        self.width = max(least_width, GUTTER + across + MARGIN)
        self.left, self.right = ((GUTTER + self.width - MARGIN + d) / 2 for d in (-across, across))
        self.height = self.y(0) + foot
        self.places = [(self.x(at), self.y(v.bit_count())) for v, at in enumerate(cube.column)]

    def x(self, column: float) -> float:
        return self.left + (column - self._first) * self.column

    def y(self, level: float) -> float:
        return self._top + (self._cube.dimension - level) * self._row

    def edge(self, low: int, high: int) -> tuple[Point, ...]:
        """It keeps to the gap between two rows, where no label is."""
        (x1, y1), (x2, y2) = self.places[low], self.places[high]
        if self.card:
            y1, y2 = y1 - self.card.above, y2 + self.card.below
        if x1 == x2 or not self.card:
            return (x1, y1), (x2, y2)
        # A cubic curve that leaves and arrives upright.
        return tuple(
            (
                x1 + (x2 - x1) * t * t * (3 - 2 * t),
                y1 + (y2 - y1) * t * (1.2 - 0.6 * t + 0.4 * t * t),
            )
            for t in (step / 10 for step in range(11))
        )

    def lane(self, top: int, look: Look) -> Box:
        """Of the chain that ends at a vertex."""
        (x, y), middle = self.places[top], self.y(self._cube.dimension / 2)
        if card := self.card:
            border = card.border((x, middle), look)
            return border._replace(half_height=border.half_height + middle - y)
        half = min(13, self.column * 0.4)
        return Box(x, middle, half, middle - y + half, half, look)


class SolidShape(Solid):
    """A segment, a square, a cube or a tesseract."""

    is_dense = False

    def __init__(self, dimension: int, room: Point | None = None) -> None:
        is_largest = dimension == SOLID_DIMENSIONS
        size: Point = room or (NARROWEST + 160 * is_largest, _SOLID_HEIGHTS[dimension])
        self.width, self.height = size
        super().__init__(dimension, self.width, self.height, 1.25 if is_largest else 1)
        self.radius = self.card.radius if self.card else 6.0
