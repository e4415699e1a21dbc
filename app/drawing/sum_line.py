"""A bound's sum in one line of a figure, each term in the look of what it stands for."""

from typing import NamedTuple

from .figure import Box, Colour, Figure, Font, Layer, Look, Text
from .notes import MARGIN, elided


class SumTerm(NamedTuple):
    text: str
    look: Look | None = None
    caption: str = ""
    is_bold: bool = False


def add_sum(figure: Figure, sums: list[list[SumTerm]], foot: float, size: float) -> float:
    """The first that fits, as large as it can be, or else the result alone. Returns its top."""
    room, largest = figure.width - 2 * MARGIN, 1.45 * size
    has_captions = figure.height >= 20 * size
    small = Font(min(size - 1, 13), Colour.MUTED)

    def widths(terms: list[SumTerm], size: float) -> list[float]:
        return [
            max(
                Font(size, bold=t.is_bold).width(t.text) + size * (0.6 if t.look else 0.3),
                small.width(t.caption) * has_captions,
            )
            for t in terms
        ]

    bare = [[term._replace(caption="") for term in terms] for terms in sums]
    label, *_middle, result = sums[-1]
    is_relation = result.text[0] in "≤>"
    last = [
        SumTerm(label.text.removesuffix(" =" * is_relation)),
        SumTerm(elided(result.text, 21), is_bold=True),
    ]
    tries = [
        (terms, share * largest)
        for terms in (*sums, bare[-1][1:], last)
        for share in (1, 0.9, 0.8, 0.7)
    ]
    terms, own = next((one for one in tries if sum(widths(*one)) <= room), tries[-1])
    y = foot - has_captions * (small.size + 4) - 0.7 * largest - 1
    x = MARGIN + (room - sum(widths(terms, own))) / 2
    for (text, look, caption, is_bold), width in zip(terms, widths(terms, own), strict=True):
        font, middle = Font(own, bold=is_bold), x + width / 2
        figure.add(Layer.LABELS, Text(middle, y, text, font))
        if look:
            figure.add(
                Layer.SHAPES,
                Box(middle, y, font.width(text) / 2 + own / 5, 0.68 * own, 4, look),
            )
        if caption and has_captions:
            figure.add(
                Layer.LABELS, Text(middle, y + 0.7 * own + small.size / 2 + 2, caption, small)
            )
        x += width
    return y - 0.7 * largest - size / 4
