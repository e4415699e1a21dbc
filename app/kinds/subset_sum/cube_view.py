"""Subset sum's side figure: the cube or its chains, above the table of the leaves."""

from __future__ import annotations

from functools import lru_cache

import networkx as nx

from ...drawing.figure import Figure, Layer, Point
from ...drawing.glyphs import glyph
from ...drawing.link import camera_of
from ...drawing.notes import MARGIN, NARROWEST, add_notes, standing
from ...drawing.panel import KeyEntry, Panel, Sight, Sign, add_key
from ...drawing.slides.fitting import set_into
from ...drawing.solid import SOLID_DIMENSIONS
from ...formats.writers.graphs import empty_graph
from ...formats.writers.subject import Subject
from ...messages import Refusal, _
from ...pacing import paced
from ...problems.subset_sum.antichain import MEMORY_FOR_CHECK, Check, check_antichain
from ...problems.subset_sum.counting.leaf_levels import MEMORY_FOR_LEVELS
from ...problems.subset_sum.figures.cube_figure import CubeFigures
from ...problems.subset_sum.figures.cube_layout import MOST_DRAWN, MOST_LABELLED, draw_cube
from ...problems.subset_sum.figures.cube_shapes import HasseShape, SolidShape
from ...problems.subset_sum.figures.proof import ChainProof
from ...problems.subset_sum.node import Node
from ...problems.subset_sum.run import SMALL_ITEMS, Run
from ...problems.subset_sum.settings import Rule
from ...problems.subset_sum.table.figure import LeafTable
from ...problems.subset_sum.table.leaves import FoundColumns, LeafColumns, counted_around
from ...problems.subset_sum.table.sheet import LOWEST
from ..side import MarksFigure

_MOST_ASKED = 2_000  # steps, whose leaves are gone through for each figure
_GAP = 8  # pixels
_TIGHT, _ROOMY = 13, 21  # a row of the table
_TALLEST_FILE = 700  # pixels of the table, since TeX has no memory for many more digits


class CubeView(MarksFigure[Node]):
    name = "cube"

    def __init__(self, run: Run) -> None:
        self._run, self.is_quick = run, run.instance.n <= SMALL_ITEMS
        self.memory = (
            0 if self.is_quick else max(MEMORY_FOR_CHECK, min(MEMORY_FOR_LEVELS, 4 * run.nbytes))
        )
        self._proof = lru_cache(maxsize=3)(lambda lifted, top: ChainProof(run, lifted, top))
        self._columns = lru_cache(maxsize=2)(
            lambda lifted, top: LeafColumns(run.own_tree(), top, lifted)
        )
        self._checked: Check | None = None

    def prepare(self) -> int:
        tree = self._run.own_tree()
        columns = self._columns(False, counted_around(tree, tree.root))
        self._check(False)
        return self._proof(False, "").nbytes + columns.prepare()

    def draw(self, sight: Sight[Node]) -> Figure:
        """A page draws a small cube itself, and then asks for the table alone."""
        panel, figure = sight.panel, Figure(_("Table of the leaves"), *sight.panel[:2])
        left, top, right, bottom = 10, 2.0, panel.width - 8, panel.height - 1
        of_proof = self._is_lifted(sight), self._run.tree.find(_anchor(sight), "cube").path
        if panel.part == "strip":
            proof = self._proof(*of_proof)
            figure.title = _("Chains of the cube")
            proof.add(
                figure,
                (left, top, right, bottom),
                sight.progress,
                sight.selected,
                sight.link.vertex,
            )
            return figure
        table = self._table(sight)
        # On a projector, a row for every item comes before the chains.
        spare = bottom - top - _GAP - table.height(right - left, LOWEST + 0.1)
        has_chains = panel.part != "table" and self._dimension(sight) > MOST_DRAWN
        if has_chains and panel.is_magnified:
            has_chains = spare >= self._proof(*of_proof).least(right - left)
        if has_chains:
            tight, roomy = (
                bottom - top - _GAP - table.height(right - left, row) for row in (_TIGHT, _ROOMY)
            )
            proof = self._proof(*of_proof)
            wanted = proof.height(right - left)
            top += max(proof.least(right - left), min(wanted, tight), min(1.3 * wanted, roomy))
            box = left, 2, right, top
            proof.add(figure, box, sight.progress, sight.selected, sight.link.vertex, Layer.FIXED)
            top += _GAP
        table.add(figure, (left, top, right, bottom))
        return figure

    def in_file(self, subject: Subject[Node]) -> Figure:
        sight = Sight(subject.progress, subject.top, subject.selected, subject.link, Panel())
        return self._file(sight, self._drawn_cube(sight))

    def on_slide(self, sight: Sight[Node]) -> Figure:
        panel, figure = sight.panel, Figure(_("Boolean cube"), *sight.panel[:2])
        meanings = {"fits": _("fits"), "heavy": _("too heavy")} if _tells_fit(sight) else {}
        meanings |= {"C0": _("C0 vector"), "C1": _("C1 vector")}
        key = [KeyEntry(_sign(kind), text) for kind, text in meanings.items()]
        room = panel.width, add_key(figure, key, panel)
        if not (cubes := self._drawn_cube(sight, room)):
            return self.draw(sight._replace(panel=panel._replace(part="strip")))
        set_into(figure, cubes.of(sight.progress, has_notes=False), (0, 0, *room))
        return figure

    def _drawn_cube(self, sight: Sight[Node], room: Point | None = None) -> CubeFigures | None:
        """None for one that is too large to draw."""
        solid = _solid_anchor(sight, self._is_lifted(sight))
        top = self._run.tree.find(_anchor(sight) if solid is None else solid, "cube")
        dimension = self._run.instance.n + self._is_lifted(sight) - top.depth
        is_zoomed = camera_of(sight.link.cubeat) and self._run.instance.n - top.depth <= SMALL_ITEMS
        if dimension <= MOST_DRAWN or is_zoomed:
            return self._cubes(sight, top, solid is not None, room)
        return None

    def graph(self, subject: Subject[Node]) -> nx.DiGraph[str]:
        """The Hasse diagram with its arcs pointing up."""
        sight = Sight(subject.progress, subject.top, subject.selected, subject.link, Panel())
        path = _solid_anchor(sight, self._is_lifted(sight))
        if path is None and (path := _small_anchor(sight)) is None:
            message = _(
                "The cube as a graph has a limit of {limit} free items. Focus on a deeper node.",
                limit=SMALL_ITEMS,
            )
            raise Refusal(message, "focus")
        cube = draw_cube(
            self._run.tree, self._run.tree.find(path, "cube").path, self._is_lifted(sight)
        )
        instance, top, words = self._run.instance, cube.top, self._run.words
        found = cube.leaves_by_vertex(instance, subject.progress)
        leaves = {vertex: leaf.status.value for vertex, leaf in found.items()}
        graph = empty_graph(subject.progress, top.path)
        for vertex, weight in paced(enumerate(cube.weight), 32):
            vector, fits = (
                top.path + cube.bits(vertex),
                weight <= instance.capacity,
            )
            graph.add_node(
                vector,
                weight=instance.unit.text(weight),
                fits=fits,
                chain=cube.column[vertex],
                kind=leaves.get(vertex, "fits" if fits else "heavy"),
                label=f"{vector[top.depth :]}\n{words.value(weight)}",
            )
            for depth in range(top.depth, len(vector)):
                if vector[depth] == "1":
                    item = words.item_fields(depth) if depth < instance.n else {}
                    graph.add_edge(f"{vector[:depth]}0{vector[depth + 1 :]}", vector, **item)
        return graph

    def _is_lifted(self, sight: Sight[Node]) -> bool:
        return sight.link.lift and self._run.settings.rule is Rule.ALL_FIT

    def _dimension(self, sight: Sight[Node]) -> int:
        return self._run.instance.n + self._is_lifted(sight) - len(_anchor(sight))

    def _check(self, lifted: bool) -> Check | None:
        """None where the leaves are an antichain on every instance."""
        if lifted or self._run.settings.rule is Rule.CARDINALITY:
            return None
        self._checked = self._checked or check_antichain(self._run.own_tree())
        return self._checked

    def _table(self, sight: Sight[Node]) -> LeafTable:
        lifted, top = (
            self._is_lifted(sight),
            counted_around(self._run.own_tree(), sight.lit or sight.top),
        )
        if sight.link.ask and sight.progress.step and sight.progress.step <= _MOST_ASKED:
            found = FoundColumns(self._run.own_tree(), sight.progress.decided, lifted)
            return LeafTable(found, sight, self._check(lifted))
        return LeafTable(self._columns(lifted, top), sight, self._check(lifted))

    def _cubes(
        self, sight: Sight[Node], top: Node, is_solid: bool, room: Point | None
    ) -> CubeFigures:
        lifted, tree = self._is_lifted(sight), self._run.tree
        cube = draw_cube(tree, top.path, lifted)
        check = self._check(lifted) if self._run.instance.n <= SMALL_ITEMS else None
        shape = (
            SolidShape(cube.dimension, room)
            if is_solid
            else HasseShape(cube, sight.link.cubeat, room)
        )
        return CubeFigures(tree, cube, shape, check and check.pair, _tells_fit(sight))

    def _file(self, sight: Sight[Node], cubes: CubeFigures | None) -> Figure:
        """As on a page, but as high as it needs to be."""
        progress, vertex, table = sight.progress, sight.link.vertex, self._table(sight)
        if cubes:
            figure = cubes.of(progress, sight.selected, vertex)
        else:
            proof = self._proof(self._is_lifted(sight), _anchor(sight))
            width = NARROWEST + 120
            figure = Figure(_("Boolean cube"), width, proof.height(width - 2 * MARGIN) + 2 * MARGIN)
            box = MARGIN, MARGIN, width - MARGIN, figure.height - MARGIN
            proof.add(figure, box, progress, sight.selected, vertex)
        if (
            self._run.instance.n > MOST_LABELLED
            and _solid_anchor(sight, self._is_lifted(sight)) is None
        ):
            top = figure.height
            figure.height += min(table.height(figure.width - 2 * MARGIN, 17), _TALLEST_FILE) + 1
            table.add(figure, (MARGIN, top, figure.width - MARGIN, figure.height))
        if not cubes:
            add_notes(figure, [], standing(progress))
        return figure


def _tells_fit(sight: Sight[Node]) -> bool:
    return not (sight.progress.is_hidden or (sight.link.ask and sight.progress.step))


def _sign(kind: str) -> Sign:
    return lambda x, y: [glyph(kind, x, y, 4.5)]


def _anchor(sight: Sight[Node]) -> str:
    """The path of the subcube above the table, as the page's cube/choice.js has it."""
    link, n = sight.link, sight.progress.run.words.levels
    paths = [] if n <= SMALL_ITEMS or link.cube == "levels" else [link.cube, link.focus]
    own = _small_anchor(sight) if camera_of(link.cubeat) else None
    return next((path for path in paths if n - len(path) <= SMALL_ITEMS), own or "")


def _small_anchor(sight: Sight[Node]) -> str | None:
    """The path of the nearest subcube whose every vertex can be drawn."""
    link, selected, n = sight.link, sight.selected, sight.progress.run.words.levels
    if n <= SMALL_ITEMS:
        return ""
    # A subcube of two or three dimensions tells little, so a very deep node shows its ancestor's.
    own = (
        selected.path[: min(selected.depth - selected.is_leaf, n - MOST_LABELLED)]
        if selected
        else ""
    )
    paths = [] if link.cube == "levels" else [link.cube, link.focus, own]
    return next((path for path in paths if n - len(path) <= SMALL_ITEMS), None)


def _solid_anchor(sight: Sight[Node], lifted: bool) -> str | None:
    """A leaf or a step shows the tesseract around it, which stays while the run is inside."""
    link, depth = sight.link, sight.progress.run.words.levels + lifted - SOLID_DIMENSIONS
    if link.shape != "solid" or _small_anchor(sight) is None:
        return None
    if depth <= 0:
        return ""
    inspected = sight.lit or sight.top
    pinned = link.cube if inspected.path.startswith(link.cube) else ""
    own = inspected.path if sight.selected and not inspected.is_leaf else ""
    paths = pinned, link.focus, own, inspected.path[:depth]
    return next((path for path in paths if len(path) >= depth), None)
