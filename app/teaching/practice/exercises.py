"""The kinds of exercise, and what a student is told after an answer."""

from enum import StrEnum
from typing import NamedTuple

from ...messages import _
from .comparing import comparable_or_not
from .constructing import construct
from .draws import Draws
from .mistakes import find_the_mistake
from .model import Exercise, Picture, Question, Reply
from .placing import place_the_leaves
from .solving import be_the_solver


class Kind(StrEnum):
    SOLVE = "solve"
    PLACE = "place"
    COMPARE = "compare"
    MISTAKE = "mistake"
    CONSTRUCT = "construct"


_MAKERS = {
    Kind.SOLVE: be_the_solver,
    Kind.PLACE: place_the_leaves,
    Kind.COMPARE: comparable_or_not,
    Kind.MISTAKE: find_the_mistake,
    Kind.CONSTRUCT: construct,
}


def kind_names() -> dict[Kind, str]:
    return {
        Kind.SOLVE: _("Be the solver"),
        Kind.PLACE: _("Place a leaf"),
        Kind.COMPARE: _("Comparable?"),
        Kind.MISTAKE: _("Find the mistake"),
        Kind.CONSTRUCT: _("Construct"),
    }


def level_names() -> dict[int, str]:
    return {1: _("Easy"), 2: _("Medium"), 3: _("Hard")}


def exercise(kind: Kind, level: int, seed: int) -> Exercise:
    return _MAKERS[kind](level, Draws("practice", kind, level, seed))


class Response(NamedTuple):
    is_right: bool = False
    reason: str | None = None
    field: str | None = None
    hint: str | None = None
    worked: str | None = None  # once this is given, the question is over
    solution: Reply | None = None
    picture: Picture | None = None


def help_with(question: Question, *, in_full: bool) -> Response:
    if in_full:
        return Response(worked=question.worked, solution=question.solution, picture=question.after)
    return Response(hint=question.hint)


def grade(question: Question, reply: Reply, attempt: int) -> Response:
    """A wrong answer gets its reason; the second a hint too; the last the worked answer."""
    is_right, reason, field, picture = question.judge(reply)
    if is_right:
        return Response(True, worked=reason or question.worked, picture=picture or question.after)
    helped = help_with(question, in_full=attempt >= question.tries) if attempt > 1 else Response()
    return helped._replace(reason=reason, field=field, picture=helped.picture or picture)
