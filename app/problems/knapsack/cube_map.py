"""A large cube as a map. Each split halves a rectangle, so an area is a share of the subsets."""

from ...drawing.figure import Colour, Figure, Font, Layer, Look, Target, Text, box_of
from ...drawing.geometry import Bounds, centre_of, corners_of, holds
from ...drawing.glyphs import glyph
from ...drawing.notes import MARGIN, elided
from ...drawing.panel import ARROWS, Sight
from ...messages import _
from ...pacing import paced
from .cube_looks import COLOURS, bands, described, dot, fixings, ground
from .method import KnapsackNode
from .shares import part_text, power_text
from .subcubes import Piece, Subcubes

_LIT = Look(Colour.ACCENT, Colour.ACCENT, 3, fill_opacity=0.12)


def add_map(figure: Figure, cube: Subcubes, sight: Sight[KnapsackNode], height: float) -> None:
    node = cube.top_for(sight.top, sight.selected)
    top, pieces = node.path, cube.pieces(node)
    whole = MARGIN, 3, figure.width - MARGIN, height - 3
    frames, targets = [_frame_of(piece.path, whole) for piece in pieces], []
    for piece, frame in paced(zip(pieces, frames, strict=True), 16):
        _add_tile(figure, piece, frame, top)
        title = described(piece, top, sight.name_at(top + piece.path))
        if piece.is_starred:
            title += " " + _("It holds the record’s load.")
            _add_star(figure, frame)
        targets.append(Target(corners_of(frame), title, top + piece.path))
    figure.targets += targets
    if top:
        share = part_text(node.depth)
        figure.about = _(
            "Only under {path}: {share} of the cube", path=elided(top, 13), share=share
        )
    else:
        figure.about = _("Area: share of {count} subsets", count=power_text(cube.run.instance.n))

    below, picked = "", None
    if sight.lit and sight.lit.path.startswith(top):
        below = sight.lit.path[len(top) :]
        picked = next((n for n, piece in enumerate(pieces) if below.startswith(piece.path)), None)
        is_hidden = picked is not None and pieces[picked].kind == "mixed"
        lit = frames[picked] if picked is not None and is_hidden else _frame_of(below, whole)
        figure.add(Layer.HALOS, box_of(lit, _LIT, min(3, _shorter_side(lit) / 2)))
    first = next((n for n, piece in enumerate(pieces) if piece.path.startswith(below)), 0)
    for key, way in ARROWS.items():
        figure.moves[key] = targets[first if picked is None else _next(frames, picked, *way)]


def _next(frames: list[Bounds], picked: int, across: int, down: int) -> int:
    """Left and right go through the pieces as the tree has them, so that each can be reached."""
    if across:
        return min(max(picked + across, 0), len(frames) - 1)
    left, top, right, bottom = frames[picked]
    beyond = (left + right) / 2, bottom + 1 if down > 0 else top - 1
    return next((index for index, frame in enumerate(frames) if holds(frame, beyond)), picked)


def _frame_of(path: str, whole: Bounds) -> Bounds:
    """Each bit halves the longer side, and 1 takes the left or the upper half."""
    left, top, right, bottom = whole
    for bit in path:
        if right - left >= bottom - top:
            left, right = (left, (left + right) / 2) if bit == "1" else ((left + right) / 2, right)
        else:
            top, bottom = (top, (top + bottom) / 2) if bit == "1" else ((top + bottom) / 2, bottom)
    return left, top, right, bottom


def _shorter_side(frame: Bounds) -> float:
    return min(frame[2] - frame[0], frame[3] - frame[1])


def _add_tile(figure: Figure, piece: Piece, frame: Bounds, top: str) -> None:
    side, look = _shorter_side(frame), ground(piece.kind)
    gap = min(1.5 if side > 24 else 0.75, side / 4)
    inner = frame[0] + gap, frame[1] + gap, frame[2] - gap, frame[3] - gap
    if piece.kind in COLOURS:
        look = look._replace(fill=look.stroke, fill_opacity=0.2)
    elif piece.kind == "open":
        look = look._replace(dash=(3, 2.5))
    figure.add(Layer.GROUND, box_of(inner, look, min(6, side / 8)))
    if piece.kind != "mixed":
        _add_caption(figure, piece, inner, top)
        return
    for kind, band in bands(inner, piece.mix):
        figure.add(Layer.LINES, box_of(band, Look(COLOURS[kind], fill_opacity=0.45)))


def _add_caption(figure: Figure, piece: Piece, frame: Bounds, top: str) -> None:
    """Its glyph, and below it what fits of its share and its fixings."""
    side, (x, y) = _shorter_side(frame), centre_of(frame)
    size = min(max(side / 10, 11), 20)
    radius, pitch = min(side * 0.28, size * 0.7), size * 1.3
    lines: list[tuple[str, Font]] = []
    if rows := max(0, int((frame[3] - frame[1] - 2 * radius - 6) / pitch)):
        fixed = fixings(piece, top) if piece.path else []
        shorter = [f"…, {last}" for last in fixed[-1:]]
        for font, wordings in (
            (Font(size, bold=True), [part_text(piece.node.depth)]),
            (Font(size, Colour.MUTED), [", ".join(fixed), *shorter]),
        ):
            fitting = (text for text in wordings if 0 < font.width(text) <= frame[2] - frame[0] - 4)
            lines += [(text, font) for text in fitting][:1]
    y -= len(lines[:rows]) * pitch / 2
    figure.add(Layer.LINES, dot(piece.kind, x, y, radius))
    for row, (text, font) in enumerate(lines[:rows]):
        figure.add(Layer.LABELS, Text(x, y + radius + 2 + (row + 0.5) * pitch, text, font))


def _add_star(figure: Figure, frame: Bounds) -> None:
    left, top, right, bottom = frame
    radius = min(max(_shorter_side(frame) / 5, 6), 11)
    across, down = (min(side / 2, radius + 3) for side in (right - left, bottom - top))
    figure.add(Layer.LABELS, glyph("star", right - across, top + down, radius))
