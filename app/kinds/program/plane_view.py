"""An integer program's side figure: the plane."""

from functools import cached_property

from ...drawing.figure import Figure
from ...drawing.link import camera_of
from ...drawing.panel import Sight
from ...problems.program.method import ProgramNode
from ...problems.program.plane import Plane
from ...problems.program.plane_figure import plane_figure
from ...problems.program.plane_picture import picture
from ...problems.program.run import ProgramRun
from ..side import MarksFigure

_FEW = 200  # steps, or constraints


class PlaneView(MarksFigure[ProgramNode]):
    name = "plane"
    hides_working = True

    def __init__(self, run: ProgramRun) -> None:
        self._run = run
        self.is_quick = max(run.playable, len(run.model.constraints)) <= _FEW

    @cached_property
    def plane(self) -> Plane:
        return Plane(self._run)

    def prepare(self) -> int:
        return self.plane.nbytes

    def draw(self, sight: Sight[ProgramNode]) -> Figure:
        lit = sight.lit
        shown = picture(self.plane, sight.progress.decided, lit or sight.top, lit is not None)
        if sight.panel.exercise:
            pieces = [one._replace(at=None) if one.kind == "open" else one for one in shown.pieces]
            shown = shown._replace(pieces=pieces)
        if sight.panel.exercise == "unworked":
            shown = shown._replace(lit=shown.lit._replace(optimum=None, objective=None), close=None)
        return plane_figure(shown, sight.panel, camera_of(sight.link.cubeat), sight.name_at)
