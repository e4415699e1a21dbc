"""The tree in dots: each on its level, or at the height of its bound with the record as a line."""

from collections.abc import Callable, Collection
from fractions import Fraction
from math import ceil, floor
from typing import Generic

from ..messages import Refusal, _
from ..search.paths import parent_of
from ..search.problem import N
from ..search.tree import Tree
from .figure import Colour, Figure, Font, Layer, Look, Point, Stroke, Text
from .framing import crop
from .glyphs import LOOKS, RING, circle, glyph
from .notes import MARGIN, NOTE, add_tree_notes
from .numbers import round_step
from .scene import Layout, Scene
from .words import Words

_WIDTH, _HEIGHT, _TOP = 900, 440, 34
_WIDTH_BY_DEPTH = 1300
_TICKS, _FINEST = 6, 1e-300
_RECORD = Font(12, Colour.C1, bold=True)


class DotFigures(Generic[N]):
    """A node with no bound of its own stands level with its parent. The root is at the top."""

    def __init__(
        self,
        layout: Layout[N],
        tree: Tree[N],
        words: Words[N],
        by_bound: bool,
        untold: Collection[str] = (),
    ) -> None:
        """The bounds of the ``untold`` nodes are kept back."""
        self._layout, self._words, self._is_by_bound = layout, words, by_bound
        if not by_bound:
            self._heights = {path: float(p.node.depth) for path, p in layout.nodes.items()}
            self._top, self._bottom = min(self._heights.values()), max(self._heights.values())
            return
        bounds = {path: tree.problem.bound(placed.node) for path, placed in layout.nodes.items()}
        bounds |= dict.fromkeys(bounds.keys() & set(untold) - {layout.top.path})
        known = [b for b in bounds.values() if b is not None and words.height(b) is not None]
        if not known:
            raise Refusal(_("These nodes have no bounds to stand at."), "layout")
        self._top = words.height(max(known)) or 0.0
        self._heights = {}
        for path, bound in bounds.items():
            own = None if bound is None else words.height(bound)
            self._heights[path] = (
                self._heights.get(parent_of(path), self._top) if own is None else own
            )
        self._bottom = words.height(min(known)) or 0.0

    def of(self, scene: Scene[N], notes: bool = True) -> Figure:
        layout, width = self._layout, _WIDTH if self._is_by_bound else _WIDTH_BY_DEPTH
        figure = Figure(
            _("Branching tree"), width, _TOP + _HEIGHT + MARGIN * (1 if self._is_by_bound else 2)
        )
        value = scene.progress.record_value if self._is_by_bound else None
        record = None if value is None else self._words.height(value)
        ends = [self._top, self._bottom, *([] if record is None else [record])]
        low, high = min(ends), max(ends)
        rises = self._top < self._bottom or (self._top == self._bottom == low)
        ticks = _ticks(low, high) if self._is_by_bound else self._levels()
        left = MARGIN + max(map(NOTE.width, ticks.values()), default=0) + 8
        column = (width - MARGIN - left) / (layout.right - layout.left)

        def down(height: float) -> float:
            return _TOP + _HEIGHT * (height - low if rises else high - height) / (high - low or 1)

        def place(path: str) -> Point:
            return left + (layout.nodes[path].x - layout.left) * column, down(self._heights[path])

        def rule(height: float, look: Look) -> Stroke:
            return Stroke(((left, down(height)), (width - MARGIN, down(height))), look)

        radius = min(7, max(2, 0.4 * column, 60 / len(layout.nodes) ** 0.5))
        dots = _dots(scene, place, radius, self._is_by_bound)
        if layout.is_cropped:
            crop(dots, left, width - MARGIN)
        if self._is_by_bound:
            figure.add(Layer.LABELS, Text(MARGIN, MARGIN, _("Bound"), NOTE, "start"))
        for height, text in ticks.items():
            if self._is_by_bound:
                figure.add(Layer.GROUND, rule(height, Look(None, Colour.FAINT, 1)))
            figure.add(Layer.LABELS, Text(left - 8, down(height), text, NOTE, "end"))
        if value is not None and record is not None:
            label = _("Record: {record}", record=self._words.value(value))
            figure.add(Layer.LIT_LINES, rule(record, Look(None, Colour.C1, 2)))
            stars = [place(path)[0] for path, p in layout.nodes.items() if scene.is_starred(p.node)]
            is_left = bool(stars) and stars[0] > width / 2  # away from the star
            text_at = left + _RECORD.width(label) if is_left else width - MARGIN, down(record) + 12
            figure.add(Layer.LABELS, Text(*text_at, label, _RECORD, "end", haloed=True))
        figure.marks += dots.marks
        if notes:
            add_tree_notes(figure, scene)
        return figure

    def _levels(self) -> dict[float, str]:
        """What is decided between each two levels, for as many as there is room for."""
        first, last = int(self._top), int(self._bottom)
        depths = range(first, last, ceil((last - first) * 16 / _HEIGHT) or 1)
        labels = {
            depth + 0.5: " ".join(self._words.level_label(depth)[::-1]).strip() for depth in depths
        }
        return {height: label for height, label in labels.items() if label}


def _dots(scene: Scene[N], place: Callable[[str], Point], radius: float, by_bound: bool) -> Figure:
    figure = Figure("", 0, 0)
    for placed, phase in scene.shown():
        path, kind = placed.node.path, placed.kind(phase)
        at = place(path)
        if path != scene.layout.top.path:
            is_chosen, is_faint = (
                scene.is_chosen(path),
                (by_bound and radius < 4) or placed.is_ghost,
            )
            look = (
                RING if is_chosen else Look(None, Colour.BORDER if is_faint else Colour.STROKE, 1)
            )
            layer = Layer.LIT_LINES if is_chosen else Layer.LINES
            figure.add(layer, Stroke((place(parent_of(path)), at), look))
        if placed.lit:
            figure.add(Layer.HALOS, glyph("lit", *at, radius * 1.3 + 2))
        if kind != "branch" or radius >= 4:
            size, look = (
                radius * (0.7 if kind == "branch" else 1),
                LOOKS["ghost" if placed.is_ghost else kind],
            )
            figure.add(Layer.SHAPES, glyph(kind, *at, size, look))
        if path in (scene.selected, scene.current):
            figure.add(Layer.HALOS, circle(*at, radius + 5, RING))
        # On one level, the stars of many optima would run together.
        is_starred = scene.is_starred(placed.node) if by_bound else path == scene.record
        if kind != "waiting" and not placed.is_ghost and is_starred:
            figure.add(Layer.LABELS, glyph("star", at[0], at[1] + radius + 9, 7))
    return figure


def _ticks(low: float, high: float) -> dict[float, str]:
    if (span := high - low) < _FINEST:
        return {low: f"{low:.12g}"}
    step = float(round_step(Fraction(span) / _TICKS))
    heights = (rank * step for rank in range(ceil(low / step), floor(high / step) + 1))
    return {height: f"{height:.12g}".replace("-", "−") for height in heights}
