"""The figures of an exercise on an integer program."""

from typing import Literal, Self

from ...problems.program.plane import Plane
from ...problems.program.plane_picture import picture as plane_picture
from ...problems.program.statement import statement
from ...search.paths import ROOT
from ...teaching.program.branching import ProgramPicture, moves_of
from ..teaching.board import BoundedFigures
from .plane_routes import PlanePicture


class ProgramFigures(BoundedFigures):
    problem: Literal["program"] = "program"
    statement: list[str]
    model: str
    """The same, as the explorer reads it."""
    plane: PlanePicture
    plane_link: dict[str, str]
    """With `model`, what `/figure` takes to draw it."""

    @classmethod
    def of(cls, picture: ProgramPicture) -> Self:
        (whole, done, focus), run = picture, picture.so_far()
        lines = statement(run.model)
        model = "\n".join([*lines[:-1], "x, y >= 0, integer"])
        # The whole run's plane, whose window stands still as the tree grows.
        lit = (whole.best if focus is None else whole.tree.find(focus)) or whole.tree.root
        asked = {"step": str(done + 1), "hide": "1"} if done < whole.playable else {}
        moves = ",".join(map(str, moves_of(whole, whole.playable)))
        followed = {"order": "hand", "moves": moves} if whole.settings.moves else {}
        return cls.showing(
            run,
            statement=lines,
            model=model,
            link={"model": model, **followed},
            plane=PlanePicture.of(plane_picture(Plane(whole), done, lit)),
            plane_link={"node": lit.path or ROOT, **asked, **followed},
            focus=focus,
        )


BOARD = ProgramPicture, ProgramFigures
