"""Build this tree: the question on one step of any run that cuts by bounds."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from ...drawing.run import BoundedRun
from ...kinds.kind import AnyKind
from ...messages import Refusal, _
from ...search.hand import Move
from ...search.problem import Status
from .model import Judgement, P, Question, QuestionField, Reply, chosen, wrong

_STEPS = 300  # after which a tree that a choice has made too large is stopped


class FurtherFields(NamedTuple):
    """What a problem asks of a step besides its verdict."""

    fields: Sequence[QuestionField]
    solution: Reply
    judge: Callable[[Reply], Judgement]  # called only under a right verdict


def verdict_field(leaves: dict[str, str]) -> QuestionField:
    """``leaves`` has the problem's own words for each way in which a branch ends."""
    return QuestionField("verdict", _("Verdict"), "chips", {**leaves, Status.BRANCH: _("Split")})


def following(earlier: Sequence[Move], move: Move) -> Judgement:
    """A right answer that is not the run's own choice."""
    return Judgement(True, picks=",".join(map(str, [*earlier, move])))


def steered(kind: AnyKind, run: Any, settings: Any, moves: Sequence[Move]) -> Any:
    """The run that begins with these moves, and then goes on by the settings."""
    if moves and not isinstance(run, BoundedRun):
        raise Refusal(_("This exercise leaves no choices."), "picks")
    return kind.walk(kind.instance_of(run), settings.steered(moves) if moves else settings, _STEPS)


def step_question(
    run: BoundedRun[Any],
    done: int,
    *,
    prompt: str,
    leaves: dict[str, str],
    why_not: Callable[[Status], str],
    further: FurtherFields,
    picture: Callable[[int], P],  # after so many steps
    hint: str,
    worked: str,
    rules: str,
) -> Question[P]:
    """What happens to the node that is taken after ``done`` steps."""
    node, field = run.tree.nodes[done], verdict_field({**leaves, Status.B: _("B cut")})
    is_cut_as_well = node.status is Status.C1 and not run.tree.sets_record(node)

    def judge(reply: Reply) -> Judgement:
        verdict = Status(chosen(reply, field))
        if verdict is node.status:
            return further.judge(reply)
        if not (verdict is Status.B and is_cut_as_well):
            return wrong(field.name, why_not(verdict))
        both = _("B holds here too, and ends the branch as well. The tree shows C1.")
        judgement = further.judge(reply)
        return Judgement(True, f"{both} {worked}") if judgement.is_right else judgement

    fields, solution = [field, *further.fields], {field.name: node.status.value, **further.solution}
    before, after = picture(done), picture(done + 1)
    return Question(prompt, fields, before, after, judge, hint, worked, solution, rules=rules)
