"""The tree as a figure, whose columns are as wide as their labels need."""

from collections import defaultdict
from typing import Generic

from ..messages import _
from ..search.bounded import BoundedTree
from ..search.paths import parent_of
from ..search.problem import N, Status
from ..search.tree import Tree
from .arrows import arrow
from .captions import CAPTION, FONTS, Line, caption, saving
from .figure import Box, Colour, Figure, Font, Layer, Look, Point, Stroke, Text
from .framing import Bounds, bounds_of, crop
from .glyphs import LOOKS, RING, circle, glyph
from .notes import MARGIN, NARROWEST, NOTE, add_tree_notes
from .scene import Layout, Phase, Placed, Scene
from .wordings import FLAW, filled, with_common
from .words import Words

_RADIUS, _GLYPH_TEXT = 17, 27
_CAPTION_TOP, _CAPTION_LINE = 35, 14
_ARC, ARC_LINE = Font(13, bold=True), 14
_ON_COLOUR = Font(12, Colour.PAPER, bold=True)
_INSIDE_FONTS = {
    "branch": Font(14),
    "waiting": Font(12, Colour.MUTED, bold=True),
    "fold": Font(12, Colour.ACCENT, bold=True),
}
_CARD_HEAD, _CARD, _CARD_LINE = Font(13, bold=True), Font(11, Colour.MUTED), 13
_MOST_TWIN_ARROWS = 8
_TWIN = Look(None, Colour.EXTRA, 1.5, stroke_opacity=0.8)
_CHOSEN_TWIN = Look(None, Colour.EXTRA, 2.2)
_GHOST_ARC = Look(None, Colour.BORDER, 1.6)
# Of a row: where the children of a node that may have many part ways, and where their labels stand.
_FORK, _LABEL = 0.36, 0.56


class TreeFigures(Generic[N]):
    """Draws scenes of one layout, all in the same place, so that they can follow each other."""

    def __init__(self, layout: Layout[N], tree: Tree[N], words: Words[N]) -> None:
        self._layout, self._tree, self._words = layout, tree, words
        self._kinds = with_common(words.kinds)
        nodes = layout.nodes
        twins = {
            path: twin
            for path, placed in nodes.items()
            if (twin := self._source(placed)[0].twin(placed.node))
        }
        self._twins = {
            path: shown
            for path, twin in twins.items()
            if (shown := layout.towards(twin.path)) not in (None, path) and shown in nodes
        }
        # Many leaves are cut by one record, and arrows from them all would cross the tree.
        self._points_always = len(twins) <= _MOST_TWIN_ARROWS and all(
            nodes[path].node.status is Status.D for path in twins
        )
        self._captions = {path: self._caption(p, twins.get(path)) for path, p in nodes.items()}
        self._depths = range(layout.top.depth, max(p.node.depth for p in nodes.values()))
        labels = [text for depth in self._depths for text in words.level_label(depth)]
        self._gutter = MARGIN + max(map(NOTE.width, labels), default=0)
        has_cards = bool(self._kinds["branch"].card)
        self._top = MARGIN + _RADIUS + (12 if has_cards else 6)
        self._arrange(has_cards)
        self._height = MARGIN + max(self._y(p.node.depth) + self._foot(p) for p in nodes.values())

    def _arrange(self, has_cards: bool) -> None:
        """Settles the figure's width, and what `_place` needs."""
        layout, tree, nodes = self._layout, self._tree, self._layout.nodes
        pills = [(p, "waiting" if p.node.is_leaf else "branch") for p in nodes.values()]
        columns = layout.right - layout.left
        # The middles of two siblings' straight arcs are half a column apart, so they share one.
        arcs = defaultdict[str, float](float)
        for path, placed in nodes.items():
            if placed.node.depth:
                width = self._arc_width(placed)
                arcs[parent_of(path) if tree.is_binary else path] += width
        self._column = max(
            64,
            min(104, (NARROWEST - self._gutter - MARGIN) / columns),
            *(font.width(text) + 10 for lines in self._captions.values() for text, font in lines),
            *(2 * self._pill(self._inside(placed, kind))[0] + 14 for placed, kind in pills),
            *(width + 16 for width in arcs.values()),
        )
        width = columns * self._column
        # Rows grow with a wide tree, whose upper arcs would otherwise lie flat.
        self._row = min(max(104 if has_cards else 82, width / (3.2 * (len(self._depths) + 1))), 240)
        self._width = max(NARROWEST, self._gutter + width + MARGIN)
        self._left = (self._gutter + self._width - MARGIN - width + self._column) / 2

    def _foot(self, placed: Placed[N]) -> float:
        """How far below a node's middle its caption ends."""
        return _CAPTION_TOP + _CAPTION_LINE * (len(self._captions[placed.node.path]) - 0.5)

    def of(self, scene: Scene[N], notes: bool = True) -> Figure:
        figure = Figure(_("Branching tree"), self._width, self._height)
        taken = set()
        for placed, phase in scene.shown():
            if placed.node.path != self._layout.top.path:
                self._add_arc(figure, scene, placed)
            if self._layout.has_in_view(placed):
                self._add_node(figure, scene, placed, phase)
                taken |= {placed.node.path} if phase is Phase.TAKEN else set()
        self._add_twin_arrows(figure, scene, taken)
        if self._layout.is_cropped:
            crop(figure, self._gutter, self._width - MARGIN)
        # The guides and their labels stand first among their layers.
        marks, figure.marks = figure.marks, []
        self._add_gutter(figure)
        figure.marks += marks
        if notes:
            add_tree_notes(figure, scene, self._words.arcs, self._words.unnamed(self._depths.stop))
        return figure

    def _source(self, placed: Placed[N]) -> tuple[Tree[N], Words[N]]:
        return placed.source or (self._tree, self._words)

    def _caption(self, placed: Placed[N], twin: N | None) -> list[Line]:
        words = self._source(placed)[1]
        lines = saving(placed, self._layout.is_overlaid) + caption(words, placed)
        if twin and placed.node.status is Status.B and not words.badge(twin):
            tree = self._source(placed)[0]
            step = tree.offered_at(twin) if isinstance(tree, BoundedTree) else tree.step_of(twin)
            lines += [(_("record of step {step}", step=step), CAPTION)] if step else []
        if placed.is_ghost and not placed.is_folded:
            return []
        # The ghosts that grow from a leaf leave room for one line.
        has_ghosts = self._layout.is_overlaid and placed.node.is_leaf and placed.saved
        return lines[:1] if has_ghosts else lines

    def _arc_lines(self, placed: Placed[N]) -> list[str]:
        return [self._source(placed)[1].arc(placed.node)]

    def _arc_width(self, placed: Placed[N]) -> float:
        return max(map(_ARC.width, self._arc_lines(placed)))

    def _place(self, path: str) -> Point:
        node, x, *_more = self._layout.nodes[path]
        return self._left + (x - self._layout.left - 0.5) * self._column, self._y(node.depth)

    def _y(self, depth: float) -> float:
        return self._top + (depth - self._layout.top.depth) * self._row

    def _inside(self, placed: Placed[N], kind: str) -> list[Line]:
        """A mark that is no card is small, so it takes the second wording where there is one."""
        wording, facts = self._kinds[kind], self._source(placed)[1].facts(placed.node)
        if not wording.card:
            text, font = filled(wording.inside, facts)[:2][-1], _INSIDE_FONTS.get(kind, _ON_COLOUR)
            if kind not in _INSIDE_FONTS and font.width(text) > _GLYPH_TEXT:  # a long number
                font = font._replace(size=round(font.size * _GLYPH_TEXT / font.width(text), 1))
            return [(text, font)]
        head, *rest = wording.marked(facts)
        font = FONTS[FLAW] if FLAW in facts else _CARD
        return [(head, _CARD_HEAD), *((line, font) for line in rest)]

    @staticmethod
    def _pill(lines: list[Line]) -> tuple[float, float, float]:
        """Half the width and half the height of a mark that is no leaf's, and its corners."""
        width = max(font.width(text) for text, font in lines)
        half = _RADIUS if width <= 2 * _RADIUS - 3 else width / 2 + 6
        return (half, _RADIUS, _RADIUS) if len(lines) == 1 else (half, len(lines) * 7 + 3, 8)

    def _add_gutter(self, figure: Figure) -> None:
        for depth in self._depths:
            y, below = self._y(depth + 0.5), self._y(depth + 1)
            guide = (self._gutter, below), (self._width - MARGIN, below)
            figure.add(Layer.GROUND, Stroke(guide, Look(None, Colour.FAINT, 1)))
            label, name = self._words.level_label(depth)
            if name:
                figure.add(Layer.LABELS, Text(MARGIN, y - 8, name, Font(), "start"))
            figure.add(Layer.LABELS, Text(MARGIN, y + 8 * bool(name), label, NOTE, "start"))

    def _add_arc(self, figure: Figure, scene: Scene[N], placed: Placed[N]) -> None:
        path = placed.node.path
        lines = [] if placed.is_ghost else self._arc_lines(placed)
        ends = self._place(parent_of(path)), self._place(path)
        look, ink = LOOKS["zero" if path[-1] == "0" else "one"], Colour.INK
        if scene.is_chosen(path):
            look, ink = look._replace(stroke=Colour.ACCENT, width=2.8), Colour.ACCENT
        elif placed.is_ghost:
            look = _GHOST_ARC
        elif scene.is_below_selected(path):
            look = look._replace(stroke=Colour.ACCENT_70)
        x, y = ((start + end) / 2 for start, end in zip(*ends, strict=True))
        if self._layout.drawing.tree.is_binary:
            figure.add(Layer.LINES, Stroke(ends, look))
        else:  # a fan of straight arcs would run through its own labels
            (above, top), (x, bottom) = ends
            fork, y = top + _FORK * self._row, top + _LABEL * self._row
            way = Stroke(((above, top), (above, fork), (x, fork), (x, bottom)), look)
            figure.add(Layer.LIT_LINES if scene.is_chosen(path) else Layer.LINES, way)
        if not any(lines):
            return
        font, half = _ARC._replace(colour=ink), max(8, self._arc_width(placed) / 2 + 2)
        for row, line in enumerate(lines):
            middle = y + (row - (len(lines) - 1) / 2) * ARC_LINE
            figure.add(Layer.HALOS, Box(x, middle, half, 8, 8, Look(Colour.PAPER)))
            figure.add(Layer.LABELS, Text(x, middle, line, font))

    def _add_node(self, figure: Figure, scene: Scene[N], placed: Placed[N], phase: Phase) -> None:
        node, path = placed.node, placed.node.path
        x, y = self._place(path)
        kind = placed.kind(phase)
        is_end = kind not in ("waiting", "branch")
        lines = self._inside(placed, kind)
        size: tuple[float, float, float] = (_RADIUS,) * 3 if is_end else self._pill(lines)
        across, down, corner = (reach + (8 if is_end else 4) for reach in size)
        if path in (scene.selected, scene.current):
            ring = RING._replace(
                fill=Colour.PAPER, dash=None if path == scene.selected else (6, 2.5)
            )
            figure.add(Layer.HALOS, Box(x, y, across, down, corner, ring))
        elif placed.lit:
            figure.add(Layer.HALOS, Box(x, y, across, down, corner, LOOKS["lit"]))
        elif is_end and scene.is_below_selected(path):
            figure.add(Layer.GROUND, circle(x, y, _RADIUS + 8, Look(Colour.ACCENT_WASH)))

        is_flawed = kind == "branch" and FLAW in self._source(placed)[1].facts(node)
        look = LOOKS[FLAW if is_flawed else kind]
        if placed.is_ghost:
            look = LOOKS["ghost"]
            lines = [(text, font._replace(colour=Colour.MUTED, bold=False)) for text, font in lines]
        shape = glyph(kind, x, y, _RADIUS, look) if is_end else Box(x, y, *size, look)
        figure.add(Layer.SHAPES, shape)
        top = y + 5 * (kind == "fold") - (len(lines) - 1) * _CARD_LINE / 2
        figure.add(
            Layer.LABELS,
            *(Text(x, top + row * _CARD_LINE, *line) for row, line in enumerate(lines)),
        )
        has_star = kind != "waiting" or path == scene.record
        if has_star and not placed.is_ghost and scene.is_starred(node):
            figure.add(Layer.LABELS, glyph("star", x + size[0], y - size[1], 8.5))
        if not is_end:
            return
        below = self._captions[path][: 1 if scene.is_unfinished(placed) else None]
        for row, (text, font) in enumerate(below):
            line = Text(x, y + _CAPTION_TOP + row * _CAPTION_LINE, text, font, haloed=True)
            figure.add(Layer.LABELS, line)
        hides_ghosts = self._layout.is_overlaid and node.is_leaf and placed.saved
        if hides_ghosts and self._layout.drawing.is_folded[placed.shape]:
            half, foot = min(0.47 * self._column, 52), y + _CAPTION_TOP + _CAPTION_LINE
            ghosts = (x, y), (x + half, foot), (x - half, foot)
            figure.add(Layer.GROUND, Stroke(ghosts, Look(Colour.BORDER, fill_opacity=0.55)))

    def _add_twin_arrows(self, figure: Figure, scene: Scene[N], taken: set[str]) -> None:
        """From a D leaf to the equal node that was split, and from a B leaf to its record."""
        chosen = scene.selected, scene.current
        leaves = [p for p in self._twins if p in taken and (self._points_always or p in chosen)]
        walls = [bounds_of(m) for layer, m in figure.marks if leaves and layer >= Layer.HALOS]
        reach = 2 * self._column, 2 * self._row  # a longer detour would not be followed by eye
        for path in leaves:
            ends, others = [], walls
            for x, y in map(self._place, (path, self._twins[path])):
                # A mark's own text and ring are part of it, and so are not in the way.
                own = [b for b in others if b[0] < x < b[2] and b[1] < y < b[3]]
                left, top, right, bottom = zip(*own or [(x, y, x, y)], strict=True)
                ends.append((min(left), min(top), max(right), max(bottom)))
                others = [b for b in others if not _holds(ends[-1], b)]
            look = _CHOSEN_TWIN if path in chosen else _TWIN
            figure.add(Layer.LIT_LINES, *arrow(ends[0], ends[1], others, reach, look))


def _holds(outer: Bounds, inner: Bounds) -> bool:
    """Whether the middle of the one lies in the other."""
    left, top, right, bottom = outer
    return left < (inner[0] + inner[2]) / 2 < right and top < (inner[1] + inner[3]) / 2 < bottom
