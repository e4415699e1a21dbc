"""What the cube's vertices, map and shares have in common: each verdict's look and words."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from ...drawing.figure import Colour, Look, Mark
from ...drawing.geometry import Bounds
from ...drawing.glyphs import glyph
from ...drawing.numbers import variable
from ...drawing.panel import Sign
from ...messages import _
from .shares import legend, part_text
from .subcubes import KINDS, Kind, Piece

COLOURS = {"C0": Colour.C0, "B": Colour.EXTRA, "C1": Colour.C1}
WASHES = {"C0": Colour.C0_WASH, "B": Colour.EXTRA_WASH, "C1": Colour.C1_WASH}


def ground(kind: Kind) -> Look:
    wash, rim = WASHES.get(kind, Colour.PAPER), COLOURS.get(kind, Colour.STROKE)
    return Look(wash, rim, 1, stroke_opacity=0.55)


def dot(kind: Kind, x: float, y: float, radius: float, opacity: float = 1) -> Mark:
    """A verdict's glyph; a blank circle for what is open."""
    if kind == "open":
        blank = Look(Colour.PAPER, Colour.STROKE, 1, stroke_opacity=opacity)
        return glyph(kind, x, y, 0.7 * radius, blank)
    return glyph(kind, x, y, radius, Look(COLOURS[kind], fill_opacity=opacity))


def sign_of(kind: Kind) -> Sign:
    return lambda x, y: [dot(kind, x, y, 5.3)]


def bands(bounds: Bounds, parts: Sequence[float]) -> Iterator[tuple[Kind, Bounds]]:
    """Side by side, each as wide as its part. What is open stays blank."""
    left, top, right, bottom = bounds
    width = right - left
    for kind, part in zip(KINDS, parts, strict=True):
        if kind != "open" and part * width > 0.01:
            yield kind, (left, top, left + part * width, bottom)
        left += part * width


def fixings(piece: Piece, top: str) -> list[str]:
    """What its path fixes, as in x₂ = 0."""
    own = zip(piece.variables, piece.path, strict=True)
    return ["…"] * bool(top) + [_fixing(number, bit) for number, bit in own]


@lru_cache(256)  # a map asks for the same few, thousands of times
def _fixing(number: int, bit: str) -> str:
    return f"{variable(number)} = {bit}"


def described(piece: Piece, top: str, name: str) -> str:
    fixed = ", ".join(fixings(piece, top))
    return _(
        "{name}: {verdict}; {share} of the cube.",
        name=name + (fixed and f" ({fixed})"),
        verdict=legend().get(piece.kind) or _("split further, select to zoom in"),
        share=part_text(piece.node.depth),
    )
