"""The tree in a given room, with all text at one legible size: what has no room is left out."""

from collections.abc import Collection
from itertools import groupby, pairwise
from typing import Generic, Literal

from ...messages import _
from ...search.paths import parent_of
from ...search.problem import N, Status
from ...search.tree import Tree
from ..asking import only, told_on_the_list
from ..captions import CAPTION, FONTS, Line, size
from ..figure import Box, Colour, Figure, Font, Layer, Look, Point, Stroke, Text
from ..glyphs import LOOKS, RING, glyph
from ..notes import elided
from ..scene import Layout, Phase, Placed, Scene
from ..wordings import FLAW, filled, with_common
from ..words import Words
from .arcs import ArcLabels, in_two_lines
from .fitting import LEAST, first_within, spelt, tightened, width_of

_PLAIN, _BOLD, _MUTED = Font(LEAST), Font(LEAST, bold=True), Font(LEAST, Colour.MUTED)
_LINE, _RADIUS, _PAD = 11.5, 10.5, 3
_WIDEST, _TALLEST = 104, 74  # a column and a row
_NARROWEST, _LOWEST = 30, 32
_FOOT = _RADIUS + _LINE + 3  # under the last level, for a line of caption
_LONGEST_LEVEL = 11  # characters in a line of a level's name
_LARGEST = 1.3  # how far a small tree is magnified


class SlideTree(Generic[N]):
    """Draws scenes of one layout, all in the same place."""

    def __init__(
        self,
        layout: Layout[N],
        tree: Tree[N],
        words: Words[N],
        arcs: ArcLabels[N],
        room: Point,
        zoom: float = 1,
    ) -> None:
        self.layout, self._words, self._kinds = layout, words, with_common(words.kinds)
        self._room, self._width, self._height = room, room[0] / zoom, room[1] / zoom
        self._tree, self._is_binary, self._arcs = tree, tree.is_binary, arcs
        self._depths = range(layout.top.depth, layout.top.depth + layout.drawing.levels - 1)
        self._levels = [_level(words, depth) for depth in self._depths]
        gutter = max((_MUTED.width(line) for lines in self._levels for line in lines), default=0)
        columns = layout.right - layout.left
        self._column = min(_WIDEST, (self._width - gutter) / columns)
        self._left = (gutter + self._width - (columns - 1) * self._column) / 2
        self._facts = {path: words.facts(placed.node) for path, placed in layout.nodes.items()}
        self._inner = [path for path, placed in layout.nodes.items() if not placed.node.is_leaf]
        ends = (p for p in layout.nodes.values() if p.node.is_leaf or p.is_folded)
        self._ends = {(placed.node.depth, placed.x): placed for placed in ends}
        self._widths = self._spread()
        # An arc needs this much of a row between two marks.
        between, lowest = (18.0, _LOWEST) if self._is_binary else (23, _LOWEST + 7)
        self._set_card(())
        self._is_high_enough = self._row >= lowest
        self._labels = self._labelled(may_break=self._row >= lowest + _LINE + 3)
        between += _LINE * any(lines[1:] for lines in self._labels.values())
        for card in (*self._kinds["branch"].card, ()):
            self._set_card(card)
            lines = (line for path in self._inner for line in filled(self._card, self._facts[path]))
            if self._row >= 2 * self._half + between and all(map(self._fits_a_mark, lines)):
                break

    def _set_card(self, card: tuple[str, ...]) -> None:
        """The further lines of a split node, and the heights that follow from them."""
        self._card, self._half = card, _PAD + (1 + len(card)) * _LINE / 2
        self._top = self._half + (14 if self.layout.top.depth else 5)
        rows = self._height - self._top - max(_FOOT, self._half + 4)
        self._row = min(_TALLEST, rows / (len(self._depths) or 1))

    def _spread(self) -> dict[str, float]:
        """The width of each mark. A split node has more than a column if its neighbours are far."""
        nodes = self.layout.nodes
        columns = {path: 1.5 if path in self._inner else 1.0 for path in nodes}
        for path, placed in nodes.items():
            to_the_edge = min(placed.x - self.layout.left, self.layout.right - placed.x)
            columns[path] = min(columns[path], max(1, 2 * to_the_edge))
        for pair in pairwise(sorted(nodes.values(), key=lambda p: (p.node.depth, p.x))):
            if pair[0].node.depth == pair[1].node.depth:
                for path in (placed.node.path for placed in pair):
                    columns[path] = min(columns[path], max(1, pair[1].x - pair[0].x))
        return {path: own * self._column for path, own in columns.items()}

    def legend(self) -> dict[str, str]:
        """What differs from the whole tree's, which may name lines that are dropped here."""
        is_dropped = self._kinds["branch"].card and not self._card
        return {"branch": _("split, with its bound")} if is_dropped else {}

    def is_legible(self) -> bool:
        """Whether every arc has its label, and every node that is split its number."""
        if self._column < _NARROWEST or not self._is_high_enough:
            return False
        heads = (self._head("branch", self._facts[p], self._widths[p]) for p in self._inner)
        return all(heads) and len(self._labels) == len(self.layout.nodes) - 1

    def captioning(self) -> int:
        """1 if every leaf has a caption, and 2 if none has had to give up its first line."""
        nodes = self.layout.nodes.values()
        leaves = [p for p in nodes if p.node.is_leaf and self._kinds[p.node.status].caption]
        if not all(self._caption(placed, False) for placed in leaves):
            return 0
        return 1 + all(self._first_line(placed, self._room_of(placed))[0] for placed in leaves)

    def magnified(self) -> "SlideTree[N]":
        """As large as it can be without losing a word."""
        for zoom in _LARGEST, (1 + _LARGEST) / 2:
            larger = SlideTree(self.layout, self._tree, self._words, self._arcs, self._room, zoom)
            if larger.is_legible() and larger._detail() == self._detail():
                return larger
        return self

    def _detail(self) -> object:
        captions = [len(self._caption(p, False)[:2]) for p in self.layout.nodes.values()]
        return self._card, captions, [[*map(tightened, lines)] for lines in self._labels.values()]

    def of(self, scene: Scene[N], ask: str = "") -> Figure:
        figure = Figure(_("Branching tree"), self._width, self._height)
        for depth, lines in zip(self._depths, self._levels, strict=True):
            figure.add(Layer.LABELS, *_stacked(0, self._y(depth + 0.5), lines, _MUTED, "start"))
        if self.layout.top.depth:
            self._add_way_down(figure)
        told = told_on_the_list(self._words, (p.node for p in self.layout.nodes.values()), ask)
        for placed, phase in scene.shown():
            if placed.node.path != self.layout.top.path:
                self._add_arc(figure, scene, placed.node)
            self._add_node(figure, scene, placed, phase, told)
        return figure

    def _add_way_down(self, figure: Figure) -> None:
        """A dotted line above the top, with the top's place in the tree beside it or over it."""
        x, y = self._place(self.layout.top.path)
        forms = (_("Under {path}", path=place) for place in self._arcs.places(self.layout.top))
        text = first_within(0.94 * self._width, forms, _MUTED)
        width, start = _MUTED.width(text), 0
        if width + 6 <= self._width - x:
            caption = Text(x + 6, 4, text, _MUTED, "start")
        elif width + 6 <= x:
            caption = Text(x - 6, 4, text, _MUTED, "end")
        else:
            middle = min(max(x, width / 2), self._width - width / 2)
            caption, start = Text(middle, 4, text, _MUTED), 10
        figure.add(Layer.LINES, Stroke(((x, start), (x, y)), Look(None, Colour.ACCENT, 2, (2, 2))))
        figure.add(Layer.LABELS, caption)

    def _y(self, depth: float) -> float:
        return self._top + (depth - self.layout.top.depth) * self._row

    def _place(self, path: str) -> Point:
        node, x, *_more = self.layout.nodes[path]
        return self._left + (x - self.layout.left - 0.5) * self._column, self._y(node.depth)

    def _fits_a_mark(self, text: str) -> bool:
        return _PLAIN.width(text) + 2 * _PAD <= self._column

    def _head(self, kind: str, facts: dict[str, str], width: float) -> str:
        """A node's number comes with its bound, since either alone could be taken for the other."""
        forms = self._kinds[kind].inside
        if "badge" in facts:
            forms = tuple(form for form in forms if form.startswith("{badge}: ")) or forms
        return first_within(width - 2 * _PAD, filled(forms, facts), _PLAIN)

    def _in_glyph(self, kind: str, path: str) -> str:
        alone = (form for form in self._kinds[kind].inside if not form.startswith("{badge}: "))
        forms = filled(alone, self._facts[path])
        return first_within(2 * min(_RADIUS, 0.42 * self._column) - 2, forms, _PLAIN)

    def _labelled(self, may_break: bool) -> dict[str, list[str]]:
        """The lines on the arc into each node. A level has the fullest form that all its arcs have
        room for, and is missing if there is none."""
        found: dict[str, list[str]] = {}
        _top, *below = (placed.node for placed in self.layout.nodes.values())
        for _depth, level in groupby(below, lambda node: node.depth):
            nodes = list(level)
            paths = [node.path for node in nodes]
            tries = (
                self._fitted(dict(zip(paths, map(broken, labels), strict=True)))
                for labels in self._arcs.forms(nodes)
                for broken in (str.splitlines, in_two_lines)[: 1 + may_break]
            )
            found |= next(filter(None, tries), {})
        return found

    def _fitted(self, labels: dict[str, list[str]]) -> dict[str, list[str]]:
        """The labels of a level, or none unless they all fit."""
        widths = {path: max(map(_PLAIN.width, own), default=0) for path, own in labels.items()}
        fitted, nodes = {}, self.layout.nodes
        for path, lines in labels.items():
            room = self._column
            if self._is_binary:
                # Siblings' labels stand half way down, and share the distance between their nodes.
                parent = nodes[parent_of(path)]
                apart = 2 * self._column * abs(nodes[path].x - parent.x) or self._column
                both = sum(widths[child.path] for child in self._tree.children(parent.node))
                room = min(widths[path] / (both or 1) * (apart - 4), 0.7 * apart)
            fitted[path] = [first_within(room, [line], _PLAIN) for line in lines if line]
            if not all(fitted[path]):
                return {}
        return fitted

    def _wordings(self, placed: Placed[N]) -> list[tuple[list[str], Font]]:
        """The forms of each line that its caption may have."""
        node, facts = placed.node, self._facts[placed.node.path]
        lines: list[tuple[list[str], Font]] = []
        if node.is_leaf:
            for role, wordings, _widest in self._kinds[node.status].caption:
                lines.append((filled(wordings, facts), FONTS.get(role, CAPTION)))
        elif placed.is_folded and placed.summary:
            lines.append(([size(placed.summary.nodes)], CAPTION))
        return [(forms, font._replace(size=LEAST)) for forms, font in lines if forms]

    def _first_line(self, placed: Placed[N], room: float) -> Line:
        forms, font = next(iter(self._wordings(placed)), ([], _PLAIN))
        return first_within(room, forms, font), font

    def _neighbours(self, placed: Placed[N]) -> list[Placed[N]]:
        """The leaves and folds in the next columns of its level."""
        places = ((placed.node.depth, placed.x + side) for side in (-1, 1))
        return [self._ends[place] for place in places if place in self._ends]

    def _room_of(self, placed: Placed[N]) -> float:
        """For its caption. Without a space between them, two neighbours' would read as one."""
        room = self._column - 1
        for other in self._neighbours(placed):
            text, font = self._first_line(other, self._column - 1)
            half = self._column - font.width(" ")
            room = min(room, max(half, 2 * half - width_of(text, font)) if text else half)
        return room

    def _caption(self, placed: Placed[N], is_unfinished: bool) -> list[Line]:
        """A leaf holds its column for two levels, and its caption goes as far down as that."""
        node, facts = placed.node, self._facts[placed.node.path]
        lines, room = [] if is_unfinished else self._wordings(placed), self._room_of(placed)
        below = min(self._height - self._y(node.depth), 1.5 * self._row) - _RADIUS - 2
        found: list[Line] = []
        for forms, font in lines:
            # The first line matters most.
            if text := first_within(self._column - 7 if found else room, forms, font):
                found.append((text, font))
        if (
            not found
            and node.status is Status.C1
            and (value := self._tree.problem.offer(node)) is not None
        ):
            font = _PLAIN._replace(colour=Colour.C1)
            found = [(first_within(room, [self._words.value(value)], font), font)]
        if (badge := facts.get("badge")) and badge not in self._in_glyph(placed.kind(), node.path):
            if found and below < 2 * _LINE:  # one line for both, if they fit it
                forms = [f"{badge}: {form}" for form in lines[0][0]]
                room = min(room, self._column - _PLAIN.width(" ") * bool(self._neighbours(placed)))
                found[0] = first_within(room, [*forms, badge], _PLAIN), found[0][1]
            else:
                found.insert(0, (first_within(room, [badge], _PLAIN), _PLAIN))
        return found[: int(below / _LINE)]

    def _add_arc(self, figure: Figure, scene: Scene[N], node: N) -> None:
        (above, top), (x, bottom) = ends = self._place(parent_of(node.path)), self._place(node.path)
        look, font, layer = LOOKS["zero" if node.path[-1] == "0" else "one"], _PLAIN, Layer.LINES
        look = look._replace(width=1.1, dash=look.dash and (3.5, 2.5))
        if scene.is_chosen(node.path):
            look, layer = look._replace(stroke=Colour.ACCENT, width=2), Layer.LIT_LINES
            font = font._replace(colour=Colour.ACCENT)
        lines = self._labels.get(node.path, [])
        more = len(lines[1:]) * _LINE / 2  # of its height, on each side
        if self._is_binary:
            figure.add(layer, Stroke(ends, look))
            x, y = (above + x) / 2, (top + bottom) / 2
        else:
            y = bottom - max(self._half, _RADIUS) - 8.5 - more
            fork = min(y - more - 7, (top + self._half + y - more) / 2)
            figure.add(layer, Stroke(((above, top), (above, fork), (x, fork), (x, bottom)), look))
        if lines:
            half = max(5.5, 0.47 * max(map(font.width, lines)))
            figure.add(Layer.HALOS, Box(x, y, half, 5.5 + more, 5.5, Look(Colour.PAPER)))
            figure.add(Layer.LABELS, *_stacked(x, y, lines, font))

    def _add_node(
        self,
        figure: Figure,
        scene: Scene[N],
        placed: Placed[N],
        phase: Phase,
        told: Collection[str] | None,
    ) -> None:
        node, path = placed.node, placed.node.path
        (x, y), kind, facts = self._place(path), placed.kind(phase), self._facts[path]
        radius = min(_RADIUS, 0.42 * self._column)
        if kind in ("waiting", "branch"):
            if kind == "waiting" and told is not None:
                facts = only(told, facts)
            width = self._widths[path] if kind == "branch" else self._column
            head = self._head(kind, facts, width)
            is_bold = self._card and _BOLD.width(head) + 2 * _PAD <= width
            ink = Colour.MUTED if kind == "waiting" and path != scene.current else Colour.INK
            lines = [(head, Font(LEAST, ink, bold=bool(is_bold)))]
            if self._kinds[kind].card:
                lines += [(t, _MUTED) for t in filled(self._card, facts) if self._fits_a_mark(t)]
            widest = max(font.width(text) for text, font in lines)
            down = _PAD + len(lines) * _LINE / 2 if head else min(radius, self._half)
            across = max(min(down, radius), min(widest / 2 + _PAD + 1, width / 2 - 1.5))
            look = LOOKS[FLAW if kind == "branch" and FLAW in facts else kind]
            corner = min(across, down) if len(lines) == 1 else 6
            mark = Box(x, y, across, down, corner, look._replace(width=look.width * 0.8))
            figure.add(Layer.SHAPES, mark)
            top = y - (len(lines) - 1) * _LINE / 2
        else:
            across = down = corner = radius
            figure.add(Layer.SHAPES, glyph(kind, x, y, radius))
            font = Font(LEAST, Colour.ACCENT if kind == "fold" else Colour.PAPER, bold=True)
            lines = [(self._in_glyph(kind, path), font)]
            top = y + 3 * (kind == "fold")
            for row, line in enumerate(self._caption(placed, scene.is_unfinished(placed))):
                figure.add(Layer.LABELS, Text(x, y + radius + 3 + (row + 0.5) * _LINE, *line))
        for row, line in enumerate(lines):
            figure.add(Layer.LABELS, *[Text(x, top + row * _LINE, *line)] * bool(line[0]))
        if path == scene.current:
            ring = RING._replace(fill=Colour.ACCENT_WASH, width=1.8)
            around: Box | Stroke = Box(x, y, across + 2.5, down + 2.5, corner + 2.5, ring)
            if kind not in ("waiting", "branch"):
                around = glyph(kind, x, y, radius + 2.6, ring)
            figure.add(Layer.HALOS, around)
        if scene.is_starred(node) and (kind != "waiting" or path == scene.record):
            figure.add(Layer.LABELS, glyph("star", x + across + 1, y - down + 2, 6))


def _level(words: Words[N], depth: int) -> list[str]:
    """What is decided there. A name is kept narrow, since every pixel is taken from the tree."""
    if name := spelt(words.level(depth)[1]):
        lines = in_two_lines(name) if len(name) > _LONGEST_LEVEL else [name]
        return [elided(line, _LONGEST_LEVEL) for line in lines]
    shortest = words.questions(depth)[-1].partition(" (")[0]
    return first_within(62, [shortest], _MUTED).splitlines()


def _stacked(
    x: float, y: float, lines: list[str], font: Font, anchor: Literal["start", "middle"] = "middle"
) -> list[Text]:
    top = y - (len(lines) - 1) * _LINE / 2
    return [Text(x, top + row * _LINE, line, font, anchor) for row, line in enumerate(lines)]
