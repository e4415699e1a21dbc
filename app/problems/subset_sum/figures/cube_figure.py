"""A subcube as a figure, as static/js/problems/subset_sum/cube/painter.js has it on a page."""

from collections import Counter
from itertools import groupby, permutations
from typing import NamedTuple

from ....drawing.figure import Box, Colour, Figure, Font, Layer, Look, Stroke, Text
from ....drawing.framing import crop
from ....drawing.glyphs import LOOKS, RING, circle, glyph
from ....drawing.notes import MARGIN, NOTE, Entry, add_notes, standing
from ....drawing.scene import RunProgress
from ....messages import _
from ..node import Node, Status
from ..tree import SubsetTree
from ..words import SubsetSumWords
from .captions import bound_sentence, occupancy_sentence, pair_sentence
from .cube_layout import CubeDrawing
from .cube_shapes import GUTTER, HasseShape, SolidShape

_MOST_EDGES = 200
_MOST_LIT_EDGES = 100
# The corners of the faces in sight, and how dark each is. Of a tesseract, the inner cube's.
_FACES = {(0, 1, 3, 2): 0.1, (2, 3, 7, 6): 0.05, (1, 5, 7, 3): 0.18}
_COLOURS = {Status.C0: (Colour.C0, Colour.C0_WASH), Status.C1: (Colour.C1, Colour.C1_WASH)}
_BANDS = (None, Colour.TICK), (Colour.ACCENT_45, Colour.ACCENT_75)  # by light, and by fitting
_PAIR = Look(None, Colour.EXTRA, 2.4)


class _Picture(NamedTuple):
    leaves: dict[int, Node]  # those found so far, by the vertex of their vector
    lit: set[int]
    lights_subcube: bool
    ringed: list[int]

    def is_faint(self, vertex: int) -> bool:
        return self.lights_subcube and vertex not in self.lit


class CubeFigures:
    """Draws one subcube at any moment of the run."""

    def __init__(
        self,
        tree: SubsetTree,
        cube: CubeDrawing,
        shape: HasseShape | SolidShape,
        pair: tuple[Node, Node] | None,
        tells_fit: bool = True,
    ) -> None:
        """``pair`` is two leaves whose vectors are comparable, to be pointed out."""
        self._tells_fit = tells_fit
        self._instance, self._cube, self._shape, self._pair = tree.instance, cube, shape, pair or ()
        self._vertices, self._rule = range(len(cube.column)), tree.settings.rule

    def of(
        self,
        progress: RunProgress[Node],
        selected: Node | None = None,
        vertex: str = "",
        has_notes: bool = True,
    ) -> Figure:
        cube, shape = self._cube, self._shape
        picture = self._picture(progress, selected or progress.current, vertex)
        figure = Figure(_("Boolean cube"), shape.width, shape.height)
        if isinstance(shape, SolidShape):
            for corners, shade in _FACES.items():
                if max(corners) in self._vertices:
                    face = tuple(shape.middles[corner] for corner in corners)
                    figure.add(Layer.GROUND, Stroke(face, Look(Colour.STROKE, fill_opacity=shade)))
        elif shape.is_dense:
            self._add_bands(figure, picture, shape)
        else:
            self._add_chains(figure, picture, shape)
        if not shape.is_dense:
            self._add_edges(figure, picture)
            self._add_vertices(figure, picture)
        pair = self._comparable(picture)
        self._add_rings(figure, picture, pair)
        legend = [
            *[Entry(_("fits"), ("fits",)), Entry(_("too heavy"), ("heavy",))] * self._tells_fit,
            Entry(_("C0 vector"), ("C0",)),
            Entry(_("C1 vector"), ("C1",)),
        ]
        if isinstance(shape, HasseShape):
            self._add_margins(figure, picture, shape)
            chain = Entry(_("chain: each inside the next"), ("chain",))
            legend = [Entry(_("Subsets by size:")), *legend, chain]
        if not has_notes:
            return figure
        items = list(map(Entry, SubsetSumWords(self._instance).items_from(cube.top.depth)))
        if cube.is_lifted:
            items.append(Entry(_("last bit: 1 for C1, 0 for C0")))
        held = Counter(cube.column[vertex] for vertex in picture.leaves)
        occupancy = occupancy_sentence(len(held), max(held.values(), default=0))
        bound = bound_sentence(self._rule, cube.dimension, cube.is_lifted)
        claims = [[Entry(f"{bound}.", colour=Colour.INK), Entry(f"{occupancy}.")]]
        if pair:
            inner, outer = (cube.top.path + cube.bits(vertex) for vertex in pair)
            claims.append([Entry(pair_sentence(self._instance, inner, outer), colour=Colour.EXTRA)])
        add_notes(figure, [*claims, legend, items], standing(progress, cube.top.path))
        return figure

    def _comparable(self, picture: _Picture) -> list[int]:
        """The vertices of the given pair once it is found, and until then of the first, if any."""
        given = (self._cube.vertex_of(self._instance, leaf) for leaf in self._pair)
        if len(pair := [vertex for vertex in given if vertex in picture.leaves]) == 2:
            return pair
        pairs = permutations(picture.leaves, 2)
        return next(([low, high] for low, high in pairs if low & high == low), [])

    def _picture(self, progress: RunProgress[Node], selected: Node | None, vertex: str) -> _Picture:
        cube, top = self._cube, self._cube.top.path
        leaves = cube.leaves_by_vertex(self._instance, progress)
        selected = None if selected and progress.is_asked(selected) else selected
        apex, picked = selected and cube.vertex_of(self._instance, selected), cube.vertex_at(vertex)
        ringed = [*dict.fromkeys(v for v in (picked, apex) if v is not None)]
        # A picked vertex that is no leaf's vector shows the subproblem that it lies in.
        if apex is not None and picked in (None, apex):
            cones = {v for v in self._vertices if apex in (v & apex, v | apex)}
            return _Picture(leaves, cones, False, ringed)
        # A solid that is the selected subproblem needs no light to tell it from the rest.
        is_all = isinstance(self._shape, SolidShape) and selected and selected.path == top
        if not selected or is_all or not selected.path.startswith(top):
            return _Picture(leaves, set(), False, ringed)
        free = selected.path.removeprefix(top)
        subcube = {v for v in self._vertices if self._cube.bits(v).startswith(free)}
        return _Picture(leaves, subcube, True, ringed)

    def _fits(self, vertex: int) -> bool:
        return not self._tells_fit or self._cube.weight[vertex] <= self._instance.capacity

    def _add_chains(self, figure: Figure, picture: _Picture, shape: HasseShape) -> None:
        held = {self._cube.column[vertex] for vertex in picture.leaves}
        # The top of a chain is its largest number, which comes last.
        for column, top in {at: vertex for vertex, at in enumerate(self._cube.column)}.items():
            look = Look(Colour.HELD if column in held else Colour.CHAIN)
            figure.add(Layer.GROUND, shape.lane(top, look))

    def _add_edges(self, figure: Figure, picture: _Picture) -> None:
        column, bits = self._cube.column, [1 << place for place in range(self._cube.dimension)]
        edges = [(low, low | bit) for low in self._vertices for bit in bits if not low & bit]
        lit_edges = [edge for edge in edges if picture.lit.issuperset(edge)]
        if len(edges) > _MOST_EDGES:
            edges = [(low, high) for low, high in edges if column[low] == column[high]]
        # In a solid the edges are the shape.
        is_solid = isinstance(self._shape, SolidShape)
        opacity = (0.6 if is_solid else 0.3) * (0.6 if picture.lit else 1)
        look = Look(None, Colour.STROKE, 1.5 if is_solid else 1, stroke_opacity=opacity)
        figure.add(Layer.LINES, *(Stroke(self._shape.edge(*edge), look) for edge in edges))
        # Too many edges would hide the vertices that they are there to join.
        if len(lit_edges) <= _MOST_LIT_EDGES:
            look = Look(None, Colour.ACCENT, 2) if is_solid else Look(None, Colour.ACCENT_75, 1.4)
            figure.add(Layer.LIT_LINES, *(Stroke(self._shape.edge(*e), look) for e in lit_edges))

    def _add_bands(self, figure: Figure, picture: _Picture, shape: HasseShape) -> None:
        """Where vertices run together, a level is one band: filled where they fit."""
        column, half = self._cube.column, 13

        def band(vertices: list[int], least: float, look: Look) -> Box:
            (left, y), (right, _y) = shape.places[vertices[0]], shape.places[vertices[-1]]
            return Box(
                (left + right) / 2, y, max(right - left + shape.column, least) / 2, half, 0, look
            )

        in_rows = sorted(self._vertices, key=lambda v: (v.bit_count(), column[v]))
        for row in (list(level) for _level, level in groupby(in_rows, int.bit_count)):
            figure.add(Layer.GROUND, band(row, 3, Look(Colour.PAPER, Colour.STROKE_60, 1)))
            for (is_lit, fits), run in groupby(row, lambda v: (v in picture.lit, self._fits(v))):
                if fill := _BANDS[is_lit][fits]:
                    figure.add(Layer.LINES, band(list(run), 1.2 * is_lit, Look(fill)))
        radius = 3 if len(self._cube.leaves) > 120 else 4.5
        for vertex, leaf in picture.leaves.items():
            # C0 takes the upper half of the band and C1 the lower, so that neither hides the other.
            (x, y), down = shape.places[vertex], -half / 2 if leaf.status is Status.C0 else half / 2
            look = _leaf_look(leaf, picture.is_faint(vertex))
            figure.add(Layer.SHAPES, glyph(leaf.status, x, y + down, radius, look))

    def _add_vertices(self, figure: Figure, picture: _Picture) -> None:
        card, radius = self._shape.card, self._shape.radius
        dot = radius * 0.36 + 0.6 if card else min(max(radius * 0.45, 1.8), 3.6)
        for vertex, (x, y) in enumerate(self._shape.places):
            leaf, is_lit = picture.leaves.get(vertex), vertex in picture.lit
            ink, plate = Colour.ACCENT if is_lit else Colour.MUTED, None
            if leaf:
                (ink, wash), is_faint = _COLOURS[leaf.status], picture.is_faint(vertex)
                plate = Look(wash, Colour.BORDER if is_faint else ink, 1, stroke_opacity=0.45)
                mark = glyph(leaf.status, x, y, max(radius, 3), _leaf_look(leaf, is_faint))
                if picture.lights_subcube and is_lit and (card or radius > 6):
                    halo = self._around(vertex, radius * 1.4, RING._replace(width=1.2))
                    figure.add(Layer.SHAPES, halo)
            else:
                colour = (
                    Colour.ACCENT if is_lit else Colour.STROKE_60 if picture.lit else Colour.STROKE
                )
                kind, fill = ("fits", colour) if self._fits(vertex) else ("heavy", None)
                mark = glyph(kind, x, y, dot, Look(fill, colour, 1.2))
                if is_lit:
                    plate = Look(Colour.ACCENT_WASH)
                elif isinstance(self._shape, SolidShape):  # in a diagram, the lane is its ground
                    plate = Look(Colour.PAPER, Colour.BORDER, 1)
            figure.add(Layer.SHAPES, mark)
            if card:
                figure.add(Layer.HALOS, *[card.border((x, y), plate)] if plate else ())
                font = Font(card.size, ink, bold=bool(leaf), mono=True)
                figure.add(Layer.LABELS, Text(x, y + card.drop, self._cube.bits(vertex), font))

    def _around(self, vertex: int, radius: float, look: Look) -> Box:
        """A vertex's card, or a circle where it has none."""
        card, place = self._shape.card, self._shape.places[vertex]
        return card.border(place, look) if card else circle(*place, radius, look)

    def _add_rings(self, figure: Figure, picture: _Picture, pair: list[int]) -> None:
        radius = 15 if self._shape.is_dense else min(max(self._shape.radius * 1.3 + 2, 8), 15)
        if pair:
            figure.add(Layer.SHAPES, *(self._around(vertex, radius, _PAIR) for vertex in pair))
            # The way up from one leaf to the other, an item at a time.
            low, top = pair
            for bit in (1 << place for place in range(self._cube.dimension)):
                if top & ~low & bit:
                    figure.add(Layer.LIT_LINES, Stroke(self._shape.edge(low, low | bit), _PAIR))
                    low |= bit
        ring = RING._replace(width=2)
        figure.add(Layer.LABELS, *(self._around(v, radius, ring) for v in picture.ringed))

    def _add_margins(self, figure: Figure, picture: _Picture, shape: HasseShape) -> None:
        if shape.is_cropped:
            crop(figure, shape.left, shape.right)
        for level in range(self._cube.dimension + 1):
            ones = str(level + self._cube.top.bits.bit_count())
            figure.add(Layer.LABELS, Text(MARGIN, shape.y(level), ones, NOTE, "start"))
        # Where labels have no room, the selected vector is named under the drawing.
        for vertex in [] if shape.card else picture.ringed[:1]:
            y, font = shape.y(0) + 30, Font(12, bold=True, mono=True)
            figure.add(Layer.LABELS, circle(GUTTER, y, 5, RING._replace(width=2)))
            figure.add(Layer.LABELS, Text(GUTTER + 12, y, self._cube.bits(vertex), font, "start"))


def _leaf_look(leaf: Node, is_faint: bool) -> Look:
    faint = Look(Colour.C0_40 if leaf.status is Status.C0 else Colour.C1_40)
    return faint if is_faint else LOOKS[leaf.status]
