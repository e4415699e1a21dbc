"""The tree as a figure. A file has no zoom, so columns are as wide as their labels need."""

from math import atan2, cos, sin

from ..messages import _, ngettext
from ..pacing import paced
from ..problems.subset_sum.instance import Instance
from ..problems.subset_sum.node import Node, Status
from .figure import Box, Colour, Figure, Font, Layer, Look, Point, Stroke, Text
from .glyphs import LOOKS, RING, circle, glyph
from .notes import (
    EXACT_BELOW,
    MARGIN,
    NARROWEST,
    NOTE,
    Entry,
    add_notes,
    brief,
    item_entries,
    item_label,
    item_name,
    labelled,
    standing,
)
from .scene import Layout, Phase, Placed, Scene

_RADIUS = 17
_CAPTION_TOP, _CAPTION_LINE = 35, 14
_INSIDE = Font(14)
_CAPTION = Font(11.5, Colour.MUTED)
_LONGEST_VECTOR = 24
_WIDEST_COMPARISON = 150
_MOST_TWIN_ARROWS = 8


class TreeFigures:
    """Draws scenes of one layout, all in the same place, so that they can follow each other."""

    def __init__(self, layout: Layout) -> None:
        self._layout, self._instance = layout, layout.tree.instance
        instance, drawing, nodes = self._instance, layout.drawing, layout.nodes
        self._captions = {path: caption(instance, placed) for path, placed in paced(nodes.items())}
        self._depths = range(layout.top.depth, layout.top.depth + drawing.levels - 1)
        labels = [say(instance, d) for d in self._depths for say in (item_label, item_name)]
        self._gutter = MARGIN + max(map(NOTE.width, labels), default=0)
        columns = drawing.right - drawing.left + 1
        self._column = max(
            64,
            min(104, (NARROWEST - self._gutter - MARGIN) / columns),
            *(font.width(text) + 10 for lines in self._captions.values() for text, font in lines),
            *(2 * self._half_width(p.node) + 14 for p in nodes.values() if not p.node.is_leaf),
        )
        width = columns * self._column
        # Rows grow with a wide tree, whose upper arcs would otherwise lie flat.
        self._row = min(max(82, width / (3.2 * drawing.levels)), 240)
        self._width = max(NARROWEST, self._gutter + width + MARGIN)
        self._left = (self._gutter + self._width - MARGIN - width + self._column) / 2
        self._height = MARGIN + max(
            self._place(path)[1] + _CAPTION_TOP + _CAPTION_LINE * (len(lines) - 0.5)
            for path, lines in self._captions.items()
        )
        self._twins = {
            path: twin
            for path, placed in nodes.items()
            if (node := layout.tree.twin(placed.node)) and (twin := layout.towards(node.path))
        }

    def of(self, scene: Scene, notes: bool = True) -> Figure:
        figure = Figure(_("Branching tree"), self._width, self._height)
        self._add_gutter(figure)
        for placed, phase in scene.shown():
            if placed.node != self._layout.top:
                self._add_arc(figure, scene, placed.node.path)
            self._add_node(figure, scene, placed, phase)
        if notes:
            is_named = any(item.name for item in self._instance.items)
            items = item_entries(self._instance, self._depths.stop) if is_named else []
            last_line = standing(scene.progress, self._layout.top.path)
            add_notes(figure, [self._legend(scene), items], last_line)
        return figure

    def _place(self, path: str) -> Point:
        x = self._left + (self._layout.nodes[path].x - self._layout.drawing.left) * self._column
        return x, self._y(len(path))

    def _y(self, depth: float) -> float:
        return MARGIN + _RADIUS + 6 + (depth - self._layout.top.depth) * self._row

    def _half_width(self, node: Node) -> float:
        width = _INSIDE.width(self._instance.unit.text(node.residual))
        return _RADIUS if width <= 2 * _RADIUS - 3 else width / 2 + 6

    def _add_gutter(self, figure: Figure) -> None:
        for depth in self._depths:
            y, below = self._y(depth + 0.5), self._y(depth + 1)
            guide = (self._gutter, below), (self._width - MARGIN, below)
            figure.add(Layer.GROUND, Stroke(guide, Look(None, Colour.FAINT, 1)))
            if name := item_name(self._instance, depth):
                figure.add(Layer.LABELS, Text(MARGIN, y - 8, name, Font(), "start"))
            label = item_label(self._instance, depth)
            figure.add(Layer.LABELS, Text(MARGIN, y + 8 * bool(name), label, NOTE, "start"))

    def _add_arc(self, figure: Figure, scene: Scene, path: str) -> None:
        ends = self._place(path[:-1]), self._place(path)
        look, ink = LOOKS["one" if path[-1] == "1" else "zero"], Colour.INK
        if scene.is_chosen(path):
            look, ink = look._replace(stroke=Colour.ACCENT, width=2.8), Colour.ACCENT
        elif scene.is_below_selected(path):
            look = look._replace(stroke=Colour.ACCENT_SOFT)
        x, y = ((start + end) / 2 for start, end in zip(*ends, strict=True))
        figure.add(Layer.LINES, Stroke(ends, look))
        figure.add(Layer.HALOS, circle(x, y, 8, Look(Colour.PAPER)))
        figure.add(Layer.LABELS, Text(x, y, path[-1], Font(13, ink, bold=True)))

    def _add_node(self, figure: Figure, scene: Scene, placed: Placed, phase: Phase) -> None:
        node, path = placed.node, placed.node.path
        x, y = self._place(path)
        kind = "waiting" if phase is Phase.WAITING else "fold" if placed.is_folded else node.status
        is_end = kind not in ("waiting", "branch")
        half = self._half_width(node) if kind == "branch" else _RADIUS
        halo = _RADIUS + (8 if is_end else 4)
        if path in (scene.selected, scene.current):
            ring = RING._replace(
                fill=Colour.PAPER, dash=None if path == scene.selected else (6, 2.5)
            )
            figure.add(Layer.HALOS, Box(x, y, half - _RADIUS + halo, halo, halo, ring))
        elif is_end and scene.is_below_selected(path):
            figure.add(Layer.GROUND, circle(x, y, halo, Look(Colour.ACCENT_WASH)))

        if kind == "branch":
            figure.add(Layer.SHAPES, Box(x, y, half, _RADIUS, _RADIUS, LOOKS[kind]))
            inside = Text(x, y, self._instance.unit.text(node.residual), _INSIDE)
        else:
            figure.add(Layer.SHAPES, glyph(kind, x, y, _RADIUS))
            inside = {
                "waiting": Text(x, y, "?", Font(12, Colour.MUTED, bold=True)),
                "fold": Text(x, y + 5, "+", Font(12, Colour.ACCENT, bold=True)),
            }.get(kind, Text(x, y, str(kind), Font(12, Colour.PAPER, bold=True)))
        figure.add(Layer.LABELS, inside)
        if not is_end:
            return
        if scene.is_starred(node):
            figure.add(Layer.LABELS, glyph("star", x + _RADIUS, y - _RADIUS, 8.5))
        for row, (text, font) in enumerate(self._captions[path]):
            line = Text(x, y + _CAPTION_TOP + row * _CAPTION_LINE, text, font, haloed=True)
            figure.add(Layer.LABELS, line)
        is_pointed_out = path in (scene.selected, scene.current)
        if path in self._twins and (is_pointed_out or len(self._twins) <= _MOST_TWIN_ARROWS):
            figure.add(Layer.LINES, *_twin_arrow((x, y), self._place(self._twins[path])))

    def _legend(self, scene: Scene) -> list[Entry]:
        nodes, is_playing = self._layout.nodes.values(), scene.progress.step is not None
        used = {"fold" if placed.is_folded else placed.node.status.value for placed in nodes}
        used |= {"one", "zero", "branch", "C0", "C1", "star", "waiting" if is_playing else ""}
        answer = _("optimum") if scene.progress.run.solution else _("best found")
        meanings = {
            "one": _("1 take"),
            "zero": _("0 leave"),
            "branch": _("room left"),
            "C0": _("C0 too heavy"),
            "C1": _("C1 solved"),
            "B": _("B no better"),
            "D": _("D a repeat"),
            "fold": _("folded"),
            "waiting": _("on the list"),
            "star": _("record") if is_playing else answer,
        }
        return [Entry(text, (kind,)) for kind, text in meanings.items() if kind in used]


def caption(instance: Instance, placed: Placed) -> list[tuple[str, Font]]:
    """The lines under a leaf or a fold."""
    node, summary = placed.node, placed.summary
    if placed.is_folded:
        if summary is None:
            return [(_("not counted"), _CAPTION)]
        lines = [
            (_size(summary.nodes), _CAPTION._replace(colour=Colour.INK)),
            (f"{brief(summary.c0)} C0", _CAPTION._replace(colour=Colour.C0)),
            (f"{brief(summary.c1)} C1", _CAPTION._replace(colour=Colour.C1)),
        ]
        if summary.best is not None:
            lines.append((_("best {value}", value=labelled(instance, summary.best)), _CAPTION))
        return lines
    if not node.is_leaf:
        return []
    vector = node.vector(instance)
    if vector is None:
        return [(_("room {room}", room=labelled(instance, node.residual)), _CAPTION)]
    total = labelled(instance, node.weight(instance))
    lines = [(vector, Font(11.5, mono=True))] if len(vector) <= _LONGEST_VECTOR else []
    if node.status is Status.C1:
        return [*lines, (_("sum {sum}", sum=total), _CAPTION)]
    comparison = f"{total} > {labelled(instance, instance.capacity)}"
    fits = _CAPTION.width(comparison) <= _WIDEST_COMPARISON
    return [*lines, (comparison if fits else f"{total} > C", _CAPTION)]


def _size(nodes: int) -> str:
    if nodes < EXACT_BELOW:
        return ngettext("{count} node", "{count} nodes", nodes)
    return _("{size} nodes", size=brief(nodes))


def _twin_arrow(leaf: Point, twin: Point) -> list[Stroke]:
    """A curve from a D leaf to the equal node that was split."""
    (x1, y1), (x2, y2) = leaf, twin
    tip = x2 - (1 if x2 >= x1 else -1) * (_RADIUS + 3), y2 - _RADIUS * 0.45
    bend = (x1 + x2) / 2, min(y1, y2) - _RADIUS * 1.7

    def along(t: float) -> Point:
        a, b, c = (1 - t) ** 2, 2 * t * (1 - t), t**2
        return a * x1 + b * bend[0] + c * tip[0], a * y1 + b * bend[1] + c * tip[1]

    angle = atan2(tip[1] - bend[1], tip[0] - bend[0])
    left, right = (
        (tip[0] - 8 * cos(angle + turn), tip[1] - 8 * sin(angle + turn)) for turn in (0.45, -0.45)
    )
    look = Look(None, Colour.EXTRA, 1.1)
    return [Stroke(tuple(along(t / 20) for t in range(21)), look), Stroke((left, tip, right), look)]
