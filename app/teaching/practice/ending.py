"""The last question on a tree that is built: an optimal solution, of which any will do."""

from collections.abc import Callable
from typing import Any

from ...drawing.figure import plain
from ...kinds.kind import AnyKind
from ...kinds.solutions import SolutionForm, shortfall
from ...messages import Refusal, _
from .model import RIGHT, Judgement, P, Question, QuestionField, Reply, chosen, wrong

SOLUTION = "solution"


def last_question(kind: AnyKind, run: Any, picture: P, name: Callable[[Any], str]) -> Question[P]:
    """It is typed in the kind's own form. Where there is none, its node is picked."""
    if form := kind.solution_form(run):
        field = QuestionField(SOLUTION, form.label, "text")
    else:
        field, form = _among_nodes(run, name)

    def judge(reply: Reply) -> Judgement:
        text = chosen(reply, field) if field.choices else reply.get(SOLUTION, "").strip()
        try:
            if not text:
                raise Refusal(_("Write a solution down first."))
            fault = form.fault(text)
        except Refusal as refusal:
            raise Refusal(str(refusal), SOLUTION) from None
        if fault or text == form.own:
            return wrong(SOLUTION, plain(fault)) if fault else RIGHT
        return Judgement(True, _("That solution is optimal."))

    prompt = _("The list is empty") + "\n" + _("Give an optimal solution. Any one will do.")
    hint = _("Find the node that set the last record, and follow the decisions that lead to it.")
    worked = " ".join(f"{plain(line)}." for line in kind.answer(run))
    return Question(prompt, [field], picture, picture, judge, hint, worked, {SOLUTION: form.own})


def _among_nodes(run: Any, name: Callable[[Any], str]) -> tuple[QuestionField, SolutionForm]:
    offering = (node for node in run.tree.nodes if node.offer is not None)
    nodes = {str(run.tree.step_of(node)): node for node in offering}
    labels = {step: name(node) for step, node in nodes.items()}
    field = QuestionField(SOLUTION, _("The node that has it"), "list", labels)
    own = str(run.tree.step_of(run.best))
    return field, SolutionForm("", own, lambda step: shortfall(run, nodes[step].offer))
