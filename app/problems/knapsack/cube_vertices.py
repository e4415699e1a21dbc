"""A small cube, vertex by vertex: as a solid, or in rows. Each leaf's subcube is one piece."""

from fractions import Fraction
from itertools import combinations, pairwise
from math import ceil, hypot

from ...drawing.figure import Colour, Figure, Font, Layer, Look, Stroke, Target, Text
from ...drawing.geometry import Point, Points
from ...drawing.glyphs import glyph
from ...drawing.link import CameraPlace, camera_of
from ...drawing.numbers import variable
from ...drawing.panel import ARROWS, Sight
from ...drawing.solid import SOLID_DIMENSIONS, Solid, VertexCard, card_within
from ...drawing.window import MOST_ZOOM, Window
from ...messages import _
from .cube_looks import COLOURS, described, dot, ground
from .method import KnapsackNode
from .subcubes import Kind, Subcubes, Vertex, columns
from .words import KnapsackWords

_STRETCH = 1, 1, 1, 1.3, 2.1  # of a solid, by dimension: the panel is low and wide
_WIDEST = 120  # pixels between the columns, or the rows
_BARE = 7  # half the side of a card that holds a mark only
_UNLIT = 0.55


def add_vertices(figure: Figure, cube: Subcubes, sight: Sight[KnapsackNode], height: float) -> None:
    pieces, n = cube.pieces(cube.run.tree.root), cube.run.instance.n
    in_order = cube.vertices(pieces)
    vertices, across = zip(*sorted(zip(in_order, columns(in_order), strict=True)), strict=True)
    layout: Solid | _Rows
    for form in ("{{{}}}", "{}"):  # with braces where they have room
        names = [form.format(_items(cube, vertex)) or "–" for vertex in vertices]
        # Subsets of more than three items are few, and have room to be wider.
        usual = max(Font(1).width(name) for name in names if name.count(",") < 3)
        label = "0" * ceil(usual / Font(1, mono=True).width("0") - 0.2)
        if n <= SOLID_DIMENSIONS:
            layout = Solid(n, figure.width, height, _STRETCH[n], label)
        else:
            layout = _Rows(across, figure.width, height, camera_of(sight.link.cubeat), label)
            figure.window = layout.window
        if layout.card and layout.card.size >= 9.5:
            break
    pattern = cube.pattern(sight.lit) if sight.lit else None
    lit = [number for number, vertex in enumerate(vertices) if _agrees(vertex.bits, pattern)]
    drawing = _Drawing(figure, layout, names, lit)
    for index, piece in enumerate(pieces):
        drawing.add_piece(piece.kind, [v for v, one in enumerate(vertices) if one.piece == index])
    drawing.add_lit()
    picked = next((v for v, one in enumerate(vertices) if one.bits == sight.link.vertex), None)
    targets, card = [], drawing.card
    words = cube.run.words
    for number, vertex in enumerate(vertices):
        piece, (x, y) = pieces[vertex.piece], layout.places[number]
        drawing.add_vertex(number, vertex, piece.kind, number == picked)
        is_told = piece.kind != "open" or not (sight.progress.is_hidden or sight.link.ask)
        around = described(piece, "", sight.name_at(piece.path))
        title = f"{_described(cube, words, vertex, is_told)} {around}"
        reach = max(24, hypot(card.half, card.above + card.sag))
        targets.append(Target(((x, y + card.sag),), title, piece.path, vertex.bits, reach))
    figure.targets += targets
    for key, way in ARROWS.items():
        goal = [*lit, 0][0] if picked is None else _next(layout, picked, way)
        figure.moves[key] = targets[goal]
    figure.about = _("Subsets by item numbers")


def _items(cube: Subcubes, vertex: Vertex) -> str:
    """Bits would be taken for a path of the tree, which has the items in another order."""
    own = zip(cube.variables, vertex.bits, strict=True)
    return ",".join(str(number) for number, bit in own if bit == "1")


def _agrees(bits: str, pattern: str | None) -> bool:
    return pattern is not None and all(p in ("*", b) for p, b in zip(pattern, bits, strict=True))


def _described(cube: Subcubes, words: KnapsackWords, vertex: Vertex, tells_fit: bool) -> str:
    value, weight = words.value(vertex.profit), words.weight(vertex.weight)
    numbers = filter(None, _items(cube, vertex).split(","))
    subset = "{" + ", ".join(variable(int(number)) for number in numbers) + "}"
    fields = {"subset": subset, "value": value, "weight": weight}
    if vertex.is_starred:
        return _("{subset}: value {value}, weight {weight}, the record.", **fields)
    if not tells_fit:
        return _("{subset}: value {value}, weight {weight}.", **fields)
    if vertex.weight <= cube.run.instance.capacity:
        return _("{subset}: value {value}, weight {weight}, fits.", **fields)
    return _("{subset}: value {value}, weight {weight}, too heavy.", **fields)


class _Rows:
    """A row for the subsets of each size."""

    def __init__(
        self,
        columns: tuple[float, ...],
        width: float,
        height: float,
        place: CameraPlace | None,
        label: str,
    ) -> None:
        n = len(columns).bit_length() - 1
        pitch = min(height / (n + 1), _WIDEST)
        middle = Fraction(max(columns) / 2)
        reach = Fraction(max(max(columns) + 1, width / _WIDEST) / 2)
        extent = middle - reach, 0, middle + reach, 1
        self.window = Window(extent, (6, 0, width - 6, height), (_WIDEST / MOST_ZOOM, 0), place)
        # What a card leaves of its row is for the edges.
        gap = min(max((self.window.kx - 30) / 4, 0.5), 24)
        self.card = card_within(label, self.window.kx - gap, max(pitch * 0.6, min(pitch - 4, 32)))
        level = height / 2 - (self.card.sag if self.card else 0)
        self.places = [
            (self.window.pixel(Fraction(at), 0)[0], level + (n / 2 - vertex.bit_count()) * pitch)
            for vertex, at in enumerate(columns)
        ]

    def edge(self, low: int, high: int) -> Points:
        """It keeps to the gap between two rows, where no label is."""
        (x1, y1), (x2, y2) = self.places[low], self.places[high]
        above, below = (self.card.above, self.card.below) if self.card else (_BARE, _BARE)
        return _bend((x1, y1 - above), (x2, y2 + below), 0.4)


def _bend(start: Point, end: Point, pull: float = 0.5) -> Points:
    """A curve that is upright at both ends."""
    (x1, y1), (x2, y2) = start, end
    steps = 1 if x1 == x2 else 12
    return tuple(
        (
            x1 + (x2 - x1) * t * t * (3 - 2 * t),
            y1 + (y2 - y1) * (t * t * (3 - 2 * t) + 3 * pull * t * (1 - t) * (1 - 2 * t)),
        )
        for t in (step / steps for step in range(steps + 1))
    )


def _next(layout: Solid | _Rows, vertex: int, way: Point) -> int:
    """Where an arrow key leads: to the nearest vertex that way. Rows are taken one by one."""
    (x, y), (across, down) = layout.places[vertex], way
    is_in_rows, costs = isinstance(layout, _Rows), {}
    for other, (own_x, own_y) in enumerate(layout.places):
        dx, dy = own_x - x, own_y - y
        ahead = dx * across + dy * down
        if ahead > 1 and not (is_in_rows and across and dy):
            aside = abs(dx * down + dy * across)
            costs[other] = (ahead, aside) if is_in_rows else (ahead + 4 * aside, 0)
    return min(costs, key=lambda other: costs[other], default=vertex)


def _strip(places: list[Point]) -> VertexCard:
    """Where cards have no room, as on a projector: the mark, and its name if they fit."""
    half = Font(9.5).width("1,2,3") / 2 + _BARE
    pairs = combinations(places, 2)
    fits = all(abs(x1 - x2) > 2 * half or abs(y1 - y2) > 2 * _BARE for (x1, y1), (x2, y2) in pairs)
    return VertexCard(9.5, 4, 0, half if fits else _BARE, _BARE, _BARE)


class _Drawing:
    """A vertex is the number that its bits spell."""

    def __init__(
        self, figure: Figure, layout: Solid | _Rows, names: list[str], lit: list[int]
    ) -> None:
        self._figure, self._layout, self._names, self._lit = figure, layout, names, lit
        n = len(names).bit_length() - 1
        self._axes = [1 << axis for axis in range(n)]
        self.card = layout.card = layout.card or _strip(layout.places)
        # In rows the ribbons are the shape, and the edges stand back.
        self._is_in_rows = isinstance(layout, _Rows)
        wire = Look(None, Colour.STROKE, 1, stroke_opacity=0.14 if self._is_in_rows else 0.45)
        self._add_edges(list(range(2**n)), wire)

    def add_piece(self, kind: Kind, own: list[int]) -> None:
        """A subcube's squares and edges in a solid, and its ribbon in rows."""
        if kind == "open":
            return
        opacity = _UNLIT if self._lit and own[0] not in self._lit else 1
        if isinstance(self._layout, Solid):
            look = Look(COLOURS[kind], fill_opacity=0.09 * opacity)
            for low in own:
                for a, b in combinations(self._ups(low, own), 2):
                    square = (self._layout.middles[low | bits] for bits in (0, a, a | b, b))
                    self._figure.add(Layer.LINES, Stroke(tuple(square), look))
            self._add_edges(own, self._link(COLOURS[kind], opacity), Layer.LINES)
        else:
            look = ground(kind)._replace(
                width=1.2, fill_opacity=opacity, stroke_opacity=0.8 * opacity
            )
            self._figure.add(Layer.LINES, Stroke(self._ribbon(own), look))

    def add_lit(self) -> None:
        self._add_edges(self._lit, self._link(Colour.ACCENT), Layer.LIT_LINES)

    def add_vertex(self, number: int, vertex: Vertex, kind: Kind, is_picked: bool) -> None:
        figure, (x, y), is_lit = self._figure, self._layout.places[number], number in self._lit
        size, radius, drop, half, _above, _below = card = self._card_of(number)
        if is_lit or is_picked:
            look = Look(ground(kind).fill, Colour.ACCENT, 3.4 if is_picked else 1.8)
            figure.add(Layer.HALOS, card.border((x, y), look))
        elif not self._is_in_rows:
            figure.add(Layer.HALOS, card.border((x, y), ground(kind)))
        mark, text = (x, x) if drop else (x - half + _BARE, x + radius + 0.5)
        opacity = _UNLIT if self._lit and not is_lit else 1
        figure.add(Layer.SHAPES, dot(kind, mark, y, 0.9 * radius, opacity))
        if half > _BARE:
            font = Font(size, Colour.MUTED if kind == "open" else Colour.INK)
            figure.add(Layer.LABELS, Text(text, y + drop, self._names[number], font))
        if vertex.is_starred:
            star = max(6.5, radius)
            at = (x + radius + star, y - 0.6 * radius) if drop else (x + half + 3, y - _BARE)
            figure.add(Layer.LABELS, glyph("star", *at, star))

    def _card_of(self, number: int) -> VertexCard:
        card = self.card
        needed = Font(card.size).width(self._names[number]) / 2 + (2 if card.drop else _BARE)
        return card._replace(half=max(card.half, needed)) if card.half > _BARE else card

    def _link(self, colour: Colour, opacity: float = 1) -> Look:
        width, own = (1, 0.7) if self._is_in_rows else (3, 1)
        return Look(None, colour, width, stroke_opacity=own * opacity)

    def _ups(self, low: int, own: list[int]) -> list[int]:
        """The bits that lead up from a vertex within a subcube."""
        return [bit for bit in self._axes if not low & bit and low | bit in own]

    def _add_edges(self, own: list[int], look: Look, layer: Layer = Layer.GROUND) -> None:
        edges = (self._layout.edge(low, low | bit) for low in own for bit in self._ups(low, own))
        self._figure.add(layer, *(Stroke(edge, look) for edge in edges))

    def _ribbon(self, own: list[int]) -> Points:
        """The outline of vertices that stand side by side in each of their rows."""
        card, rows = self.card, dict[float, list[float]]()
        for vertex in sorted(own, key=lambda vertex: self._layout.places[vertex][1]):
            (x, y), half = self._layout.places[vertex], self._card_of(vertex).half
            rows.setdefault(y, []).extend((x - half, x + half))

        def side(ends: list[Point]) -> list[Point]:
            points = [(ends[0][0], ends[0][1] - card.above)]
            for (x1, y1), (x2, y2) in pairwise(ends):
                points += _bend((x1, y1 + card.below), (x2, y2 - card.above))
            return [*points, (ends[-1][0], ends[-1][1] + card.below)]

        left = side([(min(xs), y) for y, xs in rows.items()])
        return (*left, *reversed(side([(max(xs), y) for y, xs in rows.items()])))
