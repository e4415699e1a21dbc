"""The kinds of exercise, and what a student is told after an answer."""

from functools import partial
from typing import Any, NamedTuple

from ...draws import Draws
from ...kinds import KINDS, parts
from ...messages import N_, Refusal, _
from .any_tree import GIVEN
from .drawn import build_a_drawn_tree
from .model import Exercise, ExerciseKind, Question, Reply

# Each has ``EXERCISES``, of which no two share a name, and ``REPLY``.
_PARTS = parts("teaching", "exercises")
BY_PROBLEM: dict[str, dict[str, ExerciseKind]] = {
    name: _PARTS[name].EXERCISES
    if name in _PARTS
    else {name: ExerciseKind(N_("Build the tree"), partial(build_a_drawn_tree, kind), True)}
    for name, kind in KINDS.items()
    if kind.fields
}
PROBLEM_OF = {kind: name for name, kinds in BY_PROBLEM.items() for kind in kinds}
# The fields of every question, each with its description in the API.
REPLY = {
    "verdict": "C0, C1, B or branch.",
    "record": "The record after the step, where it is asked.",
    "node": "The path of the node picked, or root.",
    "solution": "An optimal solution, in the last question on a tree that is built.",
    "variable": "What a node is split on: the value of one of the field's choices.",
    **{
        GIVEN + key: f"{label}, in a tree that is built. Empty if the node has none."
        for kind in KINDS.values()
        for key, label in kind.worked_out.items()
    },
    **{name: about for part in _PARTS.values() for name, about in part.REPLY.items()},
}


def level_names() -> dict[int, str]:
    return {1: _("Easy"), 2: _("Medium"), 3: _("Hard")}


def exercise(kind: str, level: int, seed: int, picks: str = "") -> Exercise[Any]:
    if kind not in PROBLEM_OF:
        message = _(
            "There is no such kind of exercise. Choose from: {kinds}.", kinds=", ".join(PROBLEM_OF)
        )
        raise Refusal(message, "kind")
    _title, make, follows = BY_PROBLEM[PROBLEM_OF[kind]][kind]
    return make(level, Draws("practice", kind, level, seed), *[picks] * follows)


class Response(NamedTuple):
    is_right: bool = False
    reason: str | None = None
    field: str | None = None
    hint: str | None = None
    worked: str | None = None  # once this is given, the question is over
    solution: Reply | None = None
    picture: object = None
    picks: str | None = None


def help_with(question: Question[Any], *, in_full: bool) -> Response:
    if in_full:
        return Response(worked=question.worked, solution=question.solution, picture=question.after)
    return Response(hint=question.hint)


def grade(question: Question[Any], reply: Reply, attempt: int) -> Response:
    """A wrong answer gets its reason; the second a hint too; the last the worked answer."""
    is_right, reason, field, picture, picks = question.judge(reply)
    if is_right:
        worked, picture = reason or question.worked, picture or question.after
        return Response(True, worked=worked, picture=picture, picks=picks)
    helped = help_with(question, in_full=attempt >= question.tries) if attempt > 1 else Response()
    return helped._replace(reason=reason, field=field, picture=helped.picture or picture)
