"""The plane as marks: what each part looks like, and what the pointer finds there."""

from collections.abc import Callable
from functools import partial
from itertools import product

from ...drawing.figure import Box, Colour, Figure, Font, Layer, Look, Stroke, Target
from ...drawing.geometry import (
    Bounds,
    Point,
    Points,
    about,
    around,
    clipped,
    crossings,
    holds,
    overlaps,
)
from ...drawing.glyphs import LOOKS, circle, glyph
from ...drawing.link import CameraPlace
from ...drawing.panel import KeyEntry, Panel, Sign, add_key, subproblem_name
from ...messages import _
from ...pacing import paced
from .plane_axes import Axes, numeral
from .plane_pen import HATCH, PlanePen
from .plane_picture import DrawnPiece, DrawnPlane

_COLOURS = {"C0": Colour.C0, "C1": Colour.C1, "B": Colour.EXTRA, "open": Colour.ACCENT_70}
_PLAIN = Look(None, Colour.STROKE, 1)
_CONSTRAINT = Look(None, Colour.INK, 1.3, stroke_opacity=0.75)
_LIMIT = Look(None, Colour.MUTED, 1.2, (2, 3))
_OBJECTIVE = Look(None, Colour.ACCENT, 1.8, (8, 4))
_UPHILL = Look(None, Colour.ACCENT, 1.4)
_CHOSEN = Look(None, Colour.ACCENT, 2.6)
_RUNG = Look(None, Colour.INK, 1.6, stroke_opacity=0.6)
_OPTIMUM = Look(Colour.ACCENT, Colour.PAPER, 1.5)
_LISTED = Look(Colour.PAPER, Colour.ACCENT, 1.5, (3, 2), 0.45)  # its lattice point shows through
_FEW = 24  # pieces, whose marks may touch
_MOST_TITLED = 1200  # lattice points, past which they have no tooltips
_LOWEST_WITH_KEY = 220  # pixels; a lower panel is all for the plane


def plane_figure(
    shown: DrawnPlane,
    panel: Panel,
    place: CameraPlace | None = None,
    name_at: Callable[[str], str] = subproblem_name,
) -> Figure:
    """Left and right lead through the leaves as the tree has them; up and down, along a branch."""
    figure, lit = _Drawing(shown, panel, place, name_at).figure, shown.lit
    figure.about = name_at(lit.path)
    leaves = sorted(shown.pieces, key=lambda piece: piece.path, reverse=True)
    index = next((n for n, leaf in enumerate(leaves) if leaf.path.startswith(lit.path)), 0)
    step, by_path = lit.kind != "branch", {one.path: one for one in shown.pieces + shown.strips}
    ways = {
        "ArrowLeft": leaves[max(0, index - step)],
        "ArrowRight": leaves[min(len(leaves) - 1, index + step)],
        "ArrowUp": by_path.get(lit.path[:-1]),
        "ArrowDown": by_path.get(f"{lit.path}1"),
    }
    figure.moves = {key: _target(name_at, piece, ()) for key, piece in ways.items() if piece}
    return figure


def _target(
    name_at: Callable[[str], str], piece: DrawnPiece, points: Points, reach: float = 4.5
) -> Target:
    kind, path, _corners, _at, label = piece
    name = name_at(path)
    if kind == "branch":
        title = _("{name} cut away {strip}, where no solution lies.", name=name, strip=label)
    else:
        title = f"{name}{label and f' ({label})'}: {_verdict(kind)}."
    return Target(points, title, path, reach=reach)


def _verdict(kind: str) -> str:
    if kind == "C0":
        return _("infeasible (C0)")
    return {"C1": _("solved (C1)"), "B": _("no better (B)"), "open": _("on the list")}[kind]


def _mark_look(kind: str) -> Look:
    return _LISTED if kind == "open" else Look(_COLOURS[kind], Colour.PAPER, 1)


def _key(has_rungs: bool, is_alone: bool) -> list[KeyEntry]:
    def lines(look: Look, *strokes: Points) -> Sign:
        return lambda x, y: [Stroke(tuple((x + a, y + b) for a, b in s), look) for s in strokes]

    def mark(kind: str, radius: float, look: Look) -> Sign:
        return lambda x, y: [glyph(kind, x, y, radius, look)]

    point = lines(_RUNG, ((0, -6), (0, 6))) if has_rungs else mark("", 2.7, Look(Colour.INK))
    arrow = lines(_UPHILL, ((-5, 5), (5, -5)), ((-1, -5), (5, -5), (5, 1)))
    stripes = lines(_PLAIN, ((-6, 0), (0, -6)), ((-6, 6), (6, -6)), ((0, 6), (6, 0)))
    entries = [
        KeyEntry(point, _("feasible point")),
        KeyEntry(mark("", 5.5, _OPTIMUM), _("LP optimum")),
        KeyEntry(arrow, _("better values")),
        KeyEntry(stripes, _("cut away")),
    ]
    if is_alone:
        entries += [
            KeyEntry(mark(kind, 5.5, _mark_look(kind)), _verdict(kind)) for kind in _COLOURS
        ]
        entries.append(KeyEntry(mark("star", 7, LOOKS["star"]), _("record")))
    return entries


class _Drawing:
    def __init__(
        self,
        shown: DrawnPlane,
        panel: Panel,
        place: CameraPlace | None,
        name_at: Callable[[str], str],
    ) -> None:
        self._target = partial(_target, name_at)
        self.figure = figure = Figure(_("Plane"), panel.width, panel.height)
        self._shown, self._pieces = shown, [] if panel.is_bare else shown.pieces
        bottom: float = panel.height
        if panel.height >= _LOWEST_WITH_KEY:
            has_rungs = not all(axis.is_integer for axis in shown.axes)
            bottom = add_key(figure, _key(has_rungs, panel.is_alone), panel) - 2
        self._size = size = min(16, max(12, round(min(panel.width / 50, bottom / 34))))
        self._axes = axes = Axes(shown, panel.width, bottom, size, place)
        self._pen = pen = PlanePen(figure, axes)
        self._spacing = min(
            (scale for scale, axis in zip(axes.scales, shown.axes, strict=True) if axis.is_integer),
            default=30,
        )
        self._named: list[tuple[Points, Point, str, Font]] = []
        pen.labels.taken.append((0, 0, axes.name_font.width(shown.axes[1].name) + 16, 1.7 * size))
        axes.add_to(figure)
        self._add_regions()
        self._add_constraints()
        if shown.lit.is_chosen and shown.feasible:
            self._add_lit()
        if objective := shown.lit.objective:
            pen.line(axes.seen(objective.ends), _OBJECTIVE, Layer.LIT_LINES, is_named=True)
            # It often runs close to a constraint, so it is not named along its line.
            pen.name_apart(objective.label, _OBJECTIVE, Font(size, Colour.ACCENT, bold=True))
            pen.arrows(objective, _UPHILL)
        spots = self._add_marks()
        outside = self._add_lattice([at for at, _text, _font in spots])
        for spot in spots:
            pen.line(pen.labels.beside(*spot), _PLAIN, Layer.LINES)
        for named in self._named:
            pen.labels.alongside(*named)
        for leader in pen.labels.leaders():
            pen.line(leader, _CONSTRAINT, Layer.LINES)
        figure.add(Layer.LABELS, *pen.labels.written)
        figure.add(Layer.HALOS, *(dot for dot in outside if not pen.labels.covers(dot[:2])))
        self._add_window()

    def _add_window(self) -> None:
        figure, axes, lit = self.figure, self._axes, self._shown.lit
        figure.window = axes.window
        own = (piece.at for piece in self._shown.pieces if piece.path == lit.path)
        if at := lit.optimum.at if lit.optimum else next(own, None):
            figure.followed = float(at[0]), float(-at[1])
        if not axes.window.shows_all:
            figure.shortcut = _("Show the whole region"), (0, 0, 0)
        elif axes.close:
            figure.shortcut = _("Show the lattice"), (float(axes.close[0]), float(axes.close[1]), 1)

    def _add_regions(self) -> None:
        figure, pen, shown = self.figure, self._pen, self._shown
        thin = min(6, max(1.5, self._spacing / 5))
        if not self._pieces:
            look = Look(Colour.ACCENT_WASH, Colour.ACCENT_55, 1)
            pen.area(shown.feasible, look, Layer.GROUND, Look(None, look.stroke, thin))
        elif len(corners := self._axes.seen(shown.feasible)) > 2:
            figure.add(Layer.GROUND, Stroke(corners, Look(Colour.FAINT)))
        strips = self._in_view(shown.strips)
        for _strip, corners in strips:
            if len(corners) > 2:
                pen.hatch(corners)
            else:
                pen.line(corners, HATCH._replace(width=thin), Layer.GROUND)
        for piece, corners in paced(self._in_view(self._pieces), 8):
            colour, is_open = _COLOURS[piece.kind], piece.kind == "open"
            look = Look(colour, colour, 1.2, (4, 3) if is_open else None, 0.17 if is_open else 0.22)
            segment = Look(None, colour, thin, stroke_opacity=0.6)
            pen.area(piece.corners, look, Layer.GROUND, segment)
            figure.targets.append(self._target(piece, corners))
        figure.targets += [self._target(strip, corners) for strip, corners in strips]

    def _in_view(self, pieces: list[DrawnPiece]) -> list[tuple[DrawnPiece, Points]]:
        """Of those that cover the same pixels, one. So a long run has no more marks than fit."""
        by_place = {}
        for piece in paced(pieces, 8):
            if corners := self._axes.seen(piece.corners):
                by_place[piece.kind, *map(round, around(corners))] = piece, corners
        return list(by_place.values())

    def _add_constraints(self) -> None:
        axes, pen, (x, y) = self._axes, self._pen, self._axes.pixel((0, 0))
        left, top, right, bottom = axes.frame
        for zero in ((x, top), (x, bottom)), ((left, y), (right, y)):
            pen.line(clipped(zero, axes.frame), _PLAIN, Layer.LINES, is_named=True)
        for line in self._shown.constraints:
            ends, (dx, dy) = axes.seen(line.ends), axes.normal(line.towards)
            if len(ends) == 2:
                pen.line(ends, _CONSTRAINT, Layer.LINES, is_named=True)
                self._named.append((ends, (-dx, -dy), line.label, Font(self._size)))
                self.figure.targets.append(Target(ends, line.label, reach=4))
            if not self._shown.feasible:  # no region shows which side it allows
                pen.arrows(line, Look(None, Colour.MUTED, 1))

    def _add_lit(self) -> None:
        lit, axes, pen = self._shown.lit, self._axes, self._pen
        if lit.optimum:
            corners = pen.area(lit.corners, _CHOSEN, Layer.LIT_LINES, _CHOSEN)
        else:
            colour = Colour.C0 if lit.kind == "C0" else Colour.ACCENT_70
            look = Look(colour, colour, 1.6, fill_opacity=0.12)
            corners = pen.area(lit.corners, look, Layer.LIT_LINES, Look(None, colour, 4))
            own = (piece for piece in self._pieces if corners and piece.path == lit.path)
            self.figure.targets += [self._target(piece, corners) for piece in own]
        if not corners:
            return
        near = around(corners, 3.5 * self._size if lit.optimum else 1)
        font = Font(self._size, Colour.MUTED, bold=True)
        for line in lit.split or lit.limits:
            if len(ends := clipped(axes.seen(line.ends), near)) == 2:
                pen.line(ends, _LIMIT, Layer.LINES, is_named=True)
                self._named.append((ends, axes.normal(line.towards), line.label, font))

    def _add_marks(self) -> list[tuple[Point, str, Font]]:
        """Gives the points that are still to be named."""
        lit, record, axes, pen = self._shown.lit, self._shown.record, self._axes, self._pen
        radius, is_crowd = 0.46 * self._size, len(self._pieces) > _FEW
        small = min(radius, max(3, self._spacing / 4)) if is_crowd else radius
        drawn: list[Bounds] = []
        for piece in paced(sorted(self._pieces, key=lambda piece: piece.path != lit.path), 8):
            for at in axes.seen((piece.at,) if piece.at else ()):
                if overlaps(about(at, is_crowd * (small + 1)), drawn):
                    continue
                drawn.append(about(at, small))
                pen.mark(piece.kind, at, small, _mark_look(piece.kind))
                self.figure.targets.append(self._target(piece, (at,), 9))
        spots = []
        if lit.optimum and holds(axes.frame, at := axes.pixel(lit.optimum.at)):
            if self._pieces and lit.kind not in ("branch", "open"):
                pen.mark("", at, 2.1 * radius, Look(None, Colour.ACCENT, 2))
            else:
                pen.mark("", at, 0.95 * radius, _OPTIMUM)
            if lit.optimum != record:
                title = _("{point}: the LP optimum.", point=lit.optimum.label)
                self.figure.targets.append(Target((at,), title, reach=8))
                spots.append((at, lit.optimum.label, Font(self._size, Colour.ACCENT, bold=True)))
        if record and holds(axes.frame, at := axes.pixel(record.at)):
            pen.mark("star", at, 1.75 * radius, LOOKS["star"])
            title = _("{point}: the record.", point=record.label)
            self.figure.targets.append(Target((at,), title, reach=8))
            spots.append((at, record.label, Font(self._size, bold=True)))
        return spots

    def _add_lattice(self, spots: list[Point]) -> list[Box]:
        """Dots, or lines where a variable is continuous or dense. Gives the infeasible points."""
        axes, figure, (xs, ys) = self._axes, self.figure, self._axes.lattice()
        if xs is None or ys is None:
            region, axis = axes.seen(self._shown.feasible), xs is None
            for value in xs or ys or ():
                rung = crossings(region, not axis, axis, axes.pixel((value, value))[axis])
                self._pen.line(rung, _RUNG, Layer.LINES)
            return []
        outside, radius = [], min(self._size / 4.4, self._spacing / 7)
        for point in paced(product(xs, ys), 64):
            at = axes.pixel(point)
            is_feasible = all(half.excess(point) <= 0 for half in self._shown.halves)
            if is_feasible:
                figure.add(Layer.HALOS, circle(*at, radius, Look(Colour.INK)))
                self._pen.labels.dots.append(about(at, 3))
            else:
                outside.append(circle(*at, radius / 2, Look(Colour.STROKE_60)))
            if len(xs) * len(ys) <= _MOST_TITLED and at not in spots:
                name = f"({numeral(point[0])}, {numeral(point[1])})"
                if is_feasible:
                    title = _("{point}: meets every constraint.", point=name)
                else:
                    title = _("{point}: breaks a constraint.", point=name)
                figure.targets.append(Target((at,), title, reach=7))
        return outside
