"""The table at one moment of the run, with its selection, its sentences and its key."""

from functools import cached_property

from ....drawing.figure import Box, Colour, Figure, Font, Layer, Look, Target, Text, box_of, plain
from ....drawing.geometry import Bounds, corners_of
from ....drawing.glyphs import glyph
from ....drawing.notes import brief, elided, wrapped
from ....drawing.panel import Sight
from ....drawing.window import FAR
from ....messages import _
from ..antichain import Check
from ..node import Node
from ..settings import Order
from . import sentences
from .leaves import LeafColumn, LeafColumns
from .marks import (
    DIGITS,
    LONGEST_SUM,
    PLATES,
    SMALL,
    add_cells,
    add_heads,
    add_sums,
    add_whole,
    sum_text,
    sums_name,
)
from .sheet import Needs, TableBand, TableLayout, in_bands, in_window

_HEADING, _KEY, _NOTES = 19, 19, 47  # pixels; the notes are the key and two lines of text
_MOST_TITLED = 2_000  # leaves whose vectors a file names, in view or not
_DIGIT = 0.64  # of the font's size
_SELECTED, _SECOND = Look(None, Colour.ACCENT, 1.8), Look(None, Colour.ACCENT, 1.4, (4, 2.5))
_WASH = Look(Colour.ACCENT, fill_opacity=0.13)
_RING = Look(None, Colour.GOLD, 2.6)


class LeafTable:
    def __init__(self, leaves: LeafColumns, sight: Sight[Node], check: Check | None) -> None:
        self._leaves, self._sight, self._check = leaves, sight, check
        self._instance, progress = leaves.instance, sight.progress
        lit = sight.lit if sight.lit and not progress.is_asked(sight.lit) else None
        self._run = leaves.run_of(lit) if lit and lit.depth else None
        self._inner = lit if lit and self._run and not lit.is_leaf else None
        self._own, self._second = self._found(lit), None
        if self._own and self._own[1].vector and sight.link.second:
            second = self._found(leaves.tree.towards(sight.link.second, "second"))
            self._second = None if second == self._own else second
        digits = max(2, min(leaves.whole.digits, LONGEST_SUM))
        self._needs = Needs(leaves.count, leaves.rows, digits * _DIGIT * SMALL.size)

    def height(self, width: float, down: float) -> float:
        """What it takes with rows of this height."""
        bands = 2 if self._sight.panel.is_live else 3
        cells = self._needs.height(width - self._gutter, down, bands)
        return _HEADING + cells + _NOTES

    def add(self, figure: Figure, box: Bounds) -> None:
        left, top, right, bottom = box
        leaves, sight = self._leaves, self._sight
        room = left + self._gutter, top + _HEADING, right, bottom - _NOTES
        sheet = in_bands(self._needs, room) or self._in_window(figure, room)
        heading = sentences.heading(leaves, sight.progress, self._check)
        _add_fitted(figure, heading, (left, top, right, top + _HEADING - 4), Font(12, bold=True))
        rows, sentence = self._reason(sheet)
        for band in sheet.bands:
            self._add_band(figure, sheet, band, room[0])
            self._add_selection(figure, sheet, band, rows)
        if sheet.window:
            add_whole(figure, sheet, leaves, sight.progress, self._run)
            self._add_titles(figure, sheet)
        font = Font(12, Colour.INK if self._own or self._inner else Colour.MUTED)
        y = sheet.bottom + 4
        # On a phone a long sentence takes the key's line too.
        if not self._own or len(wrapped(sentence, (right - left) * 1.2, font)) <= 2:
            self._add_key(figure, left, right, sheet.bottom + _KEY / 2 + 1)
            y = sheet.bottom + _KEY
        _add_fitted(figure, sentence, (left, y, right, sheet.bottom + _NOTES), font)
        figure.summary = f"{heading}. {sentence} {figure.summary}".strip()
        figure.takes_second = bool(sight.selected and self._own and self._own[1].vector)
        self._add_moves(figure, sheet)

    def _found(self, node: Node | None) -> tuple[int, LeafColumn] | None:
        if not (node and node.is_leaf and self._sight.progress.has_taken(node)):
            return None
        run = self._leaves.run_of(node)
        return run and (run[0], self._leaves.column(node))

    @cached_property
    def _heads(self) -> list[str]:
        instance, longest = self._instance, 13 if self._sight.panel.width > 500 else 7
        heads = [
            f"{elided(plain(name or ''), longest)} {sum_text(instance, weight)}".strip()
            for weight, _position, name in instance.items
        ]
        return heads + ["+1"] * self._leaves.is_lifted

    @cached_property
    def _limit(self) -> str:
        text = sum_text(self._instance, self._instance.capacity)
        return f"C={text}" if len(text) < 8 else "C"

    @cached_property
    def _gutter(self) -> float:
        widest = max(map(Font(10.5).width, self._heads[:200]))
        return (
            max(widest, SMALL.width(self._limit) * 0.95, SMALL.width(sums_name(self._leaves)) * 0.9)
            + 4
        )

    def _in_window(self, figure: Figure, room: Bounds) -> TableLayout:
        sight, leaves = self._sight, self._leaves
        followed = sight.lit or sight.top
        first, end = leaves.run_of(followed) or (0, 1)
        # A depth-first run moves one way, and what it has found should fill the window.
        order = leaves.tree.order if sight.progress.step and not sight.selected else None
        way = 1 if order is Order.DEPTH else -1 if order is Order.DEPTH0 else 0
        place = end - 1 if way < 0 else first
        # It moves by jumps, since columns that stay put are easier to read and quicker to paint.
        jump = max(1, int(0.3 * (room[2] - room[0]) / self._needs.in_window))
        centre = place // jump * jump + jump // 2 - way * (5 * jump // 6), followed.depth
        sheet = in_window(self._needs, room, sight.link.leavesat, centre, sight.panel.is_live)
        figure.window, figure.whole = sheet.window, sheet.whole
        if window := sheet.window:
            far = max(-FAR, min(place - window.origin, FAR))
            figure.followed, figure.following = (far + 0.5, float(window.y)), followed.path
        return sheet

    def _reason(self, sheet: TableLayout) -> tuple[list[int], str]:
        """The sentence under the table, and the rows that it speaks of."""
        if self._own and self._second:
            return sentences.difference(self._instance, self._own[1], self._second[1])
        if self._own:
            row, sentence = sentences.border(self._instance, self._own[1])
            if self._sight.selected and self._sight.panel.is_live and self._own[1].vector:
                sentence += " " + _("Point at another leaf to compare them.") * (
                    self._leaves.count > 1
                )
            return [] if row is None else [row], sentence
        if self._inner and self._run:
            return [], sentences.under(self._inner, self._run[1] - self._run[0])
        if not sheet.window:
            sentence = _("A column is a leaf, with 1 for each item that it takes.")
        elif self._leaves.whole.is_sample:
            sentence = _(
                "At the top: {count} leaves, evenly picked. The frame marks the part in view.",
                count=brief(len(self._leaves.whole.middles)),
            )
        else:
            sentence = _("At the top: all the leaves. The frame marks the part in view.")
        if self._sight.panel.is_live:
            sentence += " " + (
                _("Drag to move it.") if sheet.window else _("Select one, then point at another.")
            )
        return [], sentence

    def _add_band(self, figure: Figure, sheet: TableLayout, band: TableBand, left: float) -> None:
        places, has_taken = band.places, self._sight.progress.has_taken
        listed = self._leaves.between(places.start, places.stop)
        columns = [one if one.leaf.is_leaf and has_taken(one.leaf) else None for one in listed]
        add_cells(figure, sheet, band, columns)
        add_sums(figure, sheet, band, columns, self._leaves)
        add_heads(
            figure, sheet, band, left - 4, self._heads, (self._limit, sums_name(self._leaves))
        )
        for place, column in zip(places, columns, strict=True):
            if column and (box := self._span(sheet, band, place, place + 1, is_cut=True)):
                title = sentences.title(self._instance, column)
                figure.targets.append(Target(corners_of(box), title, column.path))
                figure.listed.append(figure.targets[-1])

    def _span(
        self, sheet: TableLayout, band: TableBand, first: int, end: int, is_cut: bool = False
    ) -> Bounds | None:
        """Of a run of columns, from their top in view to their sums."""
        start, top = band.places.start, band.top
        first, end = max(first, start) - start, min(end, band.places.stop) - start
        if first >= end:
            return None
        left, right = band.left + first * sheet.across, band.left + end * sheet.across
        if sheet.window:
            low, top, high, _bottom = sheet.window.frame
            left, right = (max(left, low), min(right, high)) if is_cut else (left, right)
        foot = sheet.bottom - sheet.bands[-1].foot
        return (left, top, right, band.foot + foot + 1) if right - left > 1 else None

    def _add_selection(
        self, figure: Figure, sheet: TableLayout, band: TableBand, rows: list[int]
    ) -> None:
        upper, lower = (band.top + row * sheet.down for row in (sheet.rows.start, sheet.rows.stop))
        if self._run and (box := self._span(sheet, band, *self._run)):
            left, _top, right, bottom = box
            figure.add(Layer.GROUND, box_of((left, upper, right, lower), _WASH))
            figure.add(Layer.ACROSS, box_of((left, band.foot, right, bottom), _WASH))
            if self._inner:
                figure.add(Layer.ACROSS, box_of(box, _SELECTED._replace(width=1.2), 2))
        for chosen, look in ((self._second, _SECOND), (self._own, _SELECTED)):
            if not chosen or not (box := self._span(sheet, band, chosen[0], chosen[0] + 1)):
                continue
            figure.add(Layer.HALOS, box_of((box[0], upper, box[2], lower), look, 2))
            for row in (row for row in rows if row in sheet.rows):
                y = band.top + row * sheet.down
                cell = box[0] - 1, y - 0.5, box[2] + 1, y + sheet.down + 0.5
                figure.add(Layer.LABELS, box_of(cell, _RING, 3))
        for row in (row for row in rows if row in sheet.rows):
            right = sheet.window.frame[0] if sheet.window else band.left
            y, width = band.top + row * sheet.down, Font(11).width(self._heads[row]) + 7
            plate = right - width, y, right - 1, y + sheet.down
            figure.add(Layer.DOWN, box_of(plate, Look(Colour.GOLD, fill_opacity=0.3), 3))

    def _add_titles(self, figure: Figure, sheet: TableLayout) -> None:
        """A file has no window to move, so each leaf is named in the picture of the whole."""
        leaves, progress = self._leaves, self._sight.progress
        if self._sight.panel.is_live or leaves.count > _MOST_TITLED or not sheet.whole:
            return
        left, top, right, bottom = sheet.whole
        across = (right - left) / leaves.count
        for place, column in enumerate(leaves.between(0, leaves.count)):
            if progress.has_taken(column.leaf):
                box = left + place * across, top, left + (place + 1) * across, bottom
                figure.listed.append(
                    Target(corners_of(box), sentences.title(self._instance, column))
                )

    def _add_key(self, figure: Figure, x: float, right: float, y: float) -> None:
        entries = [
            ("10", _("fixed by the path")),
            ("io", _("filled in")),
            ("2", _("too heavy (C0)")),
            ("1", _("solved (C1)")),
            *[("3", _("no vector"))] * bool(self._leaves.tree.settings.extras),
        ]
        taken = sum(13 * len(signs) + 12 for signs, _text in entries)
        size = min(
            11, (right - x - taken) / sum(Font(1).width(text) for _signs, text in entries) * 1.08
        )
        font = SMALL._replace(size=round(size, 1))
        for signs, text in entries:
            for sign in signs:
                if sign == "3":
                    figure.add(Layer.FIXED, Box(x + 7, y, 4, 4, 0, PLATES[sign]))
                elif len(signs) == 1:
                    figure.add(Layer.FIXED, glyph("C0" if sign == "2" else "C1", x + 7, y, 4))
                else:
                    digit, ink = next(DIGITS[some] for some in DIGITS if sign in some)
                    plate = [Box(x + 6, y, 5.5, 6, 0, PLATES[sign])] if sign in PLATES else []
                    figure.add(Layer.FIXED, *plate, Text(x + 6, y, digit, ink._replace(size=10)))
                x += 13
            figure.add(Layer.FIXED, Text(x + 3, y, text, font, "start"))
            x += font.width(text) / 1.08 + 12

    def _add_moves(self, figure: Figure, sheet: TableLayout) -> None:
        """Left and right select a leaf. Up and down point at a second one."""
        instance, own = self._instance, self._own
        start = self._run[0] if self._run else sheet.bands[0].places.start
        nearest = self._next(start, 1) or self._next(start, -1)
        for key, way in (("ArrowLeft", -1), ("ArrowRight", 1)):
            if column := self._next(own[0] + way, way) if own else nearest:
                title = (
                    f"{sentences.title(instance, column)}. {sentences.border(instance, column)[1]}"
                )
                figure.moves[key] = Target((), title, column.path)
        if own and figure.takes_second:
            for key, way in (("ArrowUp", -1), ("ArrowDown", 1)):
                place = (self._second or own)[0] + way
                if column := self._next(place + way * (place == own[0]), way):
                    sentence = sentences.difference(instance, own[1], column)[1]
                    title = f"{sentences.title(instance, column)}. {sentence}"
                    figure.second_moves[key] = Target((), title, column.path)

    def _next(self, place: int, way: int) -> LeafColumn | None:
        """The nearest leaf found so far, from a place on."""
        for at in range(place, place + 64 * way, way):
            if not 0 <= at < self._leaves.count:
                break
            column = self._leaves.at(at)
            if column.leaf.is_leaf and self._sight.progress.has_taken(column.leaf):
                return column
        return None


def _add_fitted(figure: Figure, text: str, box: Bounds, font: Font) -> None:
    """Wrapped, and in smaller type if it would not fit otherwise."""
    left, top, right, bottom = box
    # `Font.width` is an upper bound, which no whole sentence reaches.
    width = (right - left) * 1.08
    while (
        len(lines := wrapped(text, width, font)) * (font.size + 1.5) > bottom - top
        and font.size > 8
    ):
        font = font._replace(size=font.size - 0.5)
    for index, line in enumerate(lines):
        figure.add(
            Layer.FIXED, Text(left, top + (index + 0.5) * (font.size + 2), line, font, "start")
        )
