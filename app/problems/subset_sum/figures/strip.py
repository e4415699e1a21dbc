"""All the chains of a cube as pigeonholes: a cell for each, in blocks of equally long chains."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from itertools import accumulate
from math import ceil, floor
from typing import Self

from ....drawing.figure import Box, Colour, Figure, Font, Layer, Look, Stroke, Target, Text, box_of
from ....drawing.geometry import Bounds, corners_of
from ....drawing.glyphs import glyph
from ....messages import _, ngettext
from ..symmetric_chain import chain_counts

AXIS = 14  # pixels under the cells, for the chains' lengths
SHARED = "shared"  # in place of a status, for a chain with several leaves
_PITCHES = (*range(20, 1, -1), 1.5, 1)
_GLYPHS_FROM = 7  # pixels a cell
_BETWEEN = 5  # blocks
_SMALL = Font(10.5, Colour.MUTED)
_COLOURS = {"C0": Colour.C0, "C1": Colour.C1, SHARED: Colour.EXTRA}
_FAINT = {"C0": Colour.C0_40, "C1": Colour.C1_40, SHARED: Colour.EXTRA}


class Strip:
    """The cells run down each column of a block, in the order of ``chain_number``."""

    def __init__(self, dimension: int, box: Bounds, pitch: float, rows: int) -> None:
        self._dimension, self.pitch, self._rows = dimension, pitch, rows
        self._counts = chain_counts(dimension)
        self._firsts = [0, *accumulate(self._counts)]
        widths = (ceil(count / rows) * pitch + _BETWEEN for count in self._counts)
        self._lefts = list(accumulate(widths, initial=float(ceil(box[0]))))
        self._axis = _axis_in(box)
        self._top = ceil(box[1]) + floor((box[3] - ceil(box[1]) - self._axis - rows * pitch) / 2)
        self.right = self._lefts[-1] - _BETWEEN
        self._gap = 2 if pitch >= 12 else 1 if pitch >= 3 else 0

    @classmethod
    def within(cls, dimension: int, box: Bounds) -> Self | None:
        """The one with the largest cells, if any fits."""
        left, top, right, bottom = box
        counts = chain_counts(dimension)
        room = right - ceil(left) - _BETWEEN * (len(counts) - 1)
        for pitch in _PITCHES:
            fewest = ceil(sum(counts) * pitch / max(room, 1))
            for rows in range(fewest, floor((bottom - ceil(top) - _axis_in(box)) / pitch) + 1):
                if sum(ceil(count / rows) for count in counts) * pitch <= room:
                    return cls(dimension, box, pitch, rows)
        return None

    def cell(self, chain: int, length: int = 1) -> Bounds:
        """With the cells that follow it down its column, to ``length`` in all."""
        block = bisect_right(self._firsts, chain) - 1
        column, row = divmod(chain - self._firsts[block], self._rows)
        x, y = self._lefts[block] + column * self.pitch, self._top + row * self.pitch
        return x, y, x + self.pitch - self._gap, y + length * self.pitch - self._gap

    def add(self, figure: Figure, kinds: Mapping[int, str], faint: set[int]) -> None:
        """``kinds`` has the status of each chain's leaf, and those in ``faint`` step back."""
        self._add_ground(figure)
        self._add_axis(figure)
        by_look: dict[tuple[str, bool], list[int]] = {}
        for chain, kind in kinds.items():
            by_look.setdefault((kind, chain in faint), []).append(chain)
        for (kind, is_faint), chains in by_look.items():
            look = Look((_FAINT if is_faint else _COLOURS)[kind])
            if kind == SHARED or self.pitch < _GLYPHS_FROM:
                figure.add(
                    Layer.LINES, *(box_of(self.cell(*run), look) for run in self._runs(chains))
                )
            else:
                for x, y, half, *_rest in (box_of(self.cell(chain), look) for chain in chains):
                    figure.add(Layer.SHAPES, glyph(kind, x, y, half * 0.83, look))

    def add_count(self, figure: Figure, chain: int, leaves: int) -> None:
        if self.pitch >= 12:
            x, y, *_size = box_of(self.cell(chain), Look())
            font = Font(min(11, self.pitch * 0.6), Colour.PAPER, bold=True)
            figure.add(Layer.LABELS, Text(x, y, str(leaves), font))

    def ring(self, chain: int, colour: Colour) -> Box:
        x, y, half, *_rest = box_of(self.cell(chain), Look())
        half = max(half + 1, 4.5)
        corner = 3 if self.pitch >= _GLYPHS_FROM else half
        return Box(x, y, half, half, corner, Look(None, colour, 2))

    def _add_ground(self, figure: Figure) -> None:
        """Whole blocks and a grid that parts their cells, which is far fewer marks than cells."""
        ground = Look(Colour.BORDER, fill_opacity=0.65 if self.pitch >= _GLYPHS_FROM else 0.9)
        grid, edge = Look(None, Colour.PAPER, self._gap), self._gap / 2
        bottom = self._top + self._rows * self.pitch
        for first, count, left in zip(self._firsts, self._counts, self._lefts, strict=False):
            columns, rest = divmod(count, self._rows)
            if columns:
                whole = left, self._top, left + columns * self.pitch, bottom
                figure.add(Layer.GROUND, box_of(whole, ground))
            if rest:
                figure.add(Layer.GROUND, box_of(self.cell(first + count - rest, rest), ground))
            for column in range(columns if edge else 0):
                x = left + (column + 1) * self.pitch - edge
                figure.add(Layer.HALOS, Stroke(((x, self._top), (x, bottom)), grid))
        for row in range(self._rows if edge else 0):
            y = self._top + (row + 1) * self.pitch - edge
            figure.add(Layer.HALOS, Stroke(((self._lefts[0], y), (self.right, y)), grid))

    def _runs(self, chains: list[int]) -> Iterator[tuple[int, int]]:
        """The first chain and the length of each unbroken run down a column."""
        first = length = end = 0
        for chain in sorted(chains):
            if chain != first + length or chain >= end:
                if length:
                    yield first, length
                block = bisect_right(self._firsts, chain) - 1
                below = self._rows - (chain - self._firsts[block]) % self._rows
                first, length, end = chain, 0, min(chain + below, self._firsts[block + 1])
            length += 1
        yield first, length

    def _add_axis(self, figure: Figure) -> None:
        """Each block's length of chain, where there is room. The widest block says what it is."""
        bottom = self._top + self._rows * self.pitch
        for block, count in enumerate(self._counts):
            left, right = self._lefts[block], self._lefts[block + 1] - _BETWEEN
            length = self._dimension - 2 * block + 1
            labels = [str(length)] if self._axis else []
            if labels and count == max(self._counts):
                labels.insert(0, _("chains of {length}", length=length))
            for label in [text for text in labels if _SMALL.width(text) <= right - left + 3][:1]:
                figure.add(Layer.LABELS, Text((left + right) / 2, bottom + 6, label, _SMALL))
            title = ngettext(
                "{count} chain of length {length}",
                "{count} chains of length {length}",
                count,
                length=length,
            )
            figure.targets.append(
                Target(corners_of((left, self._top, right, bottom + self._axis)), title)
            )


def _axis_in(box: Bounds) -> int:
    """A low box gives all its room to the cells."""
    return AXIS if box[3] - box[1] >= 4 * AXIS else 0
