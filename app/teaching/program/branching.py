"""Grow a program's tree: at each node the verdict, and for a split the two new constraints."""

from fractions import Fraction
from functools import partial
from math import floor
from typing import NamedTuple

from ...draws import Draws
from ...kinds.program import KIND
from ...messages import _
from ...problems.program.method import NoOptimum, ProgramNode, Relaxed
from ...problems.program.run import ProgramRun
from ...problems.program.settings import ProgramSettings
from ...problems.program.statement import objective_text
from ...search.hand import Move, read_moves
from ...search.orders import FurtherOrder
from ...search.problem import Status
from ..practice.building import FurtherFields, following, steered, step_question
from ..practice.model import (
    RIGHT,
    Exercise,
    Judgement,
    Question,
    QuestionField,
    Reply,
    any_number,
    chosen,
    wrong,
)
from .instances import drawn_for
from .slips import Facts, why_not_limits, why_not_variable, why_not_verdict


class ProgramPicture(NamedTuple):
    run: ProgramRun
    done: int  # how many of its steps are shown
    focus: str | None = None  # the path that the question is about

    def so_far(self) -> ProgramRun:
        """The run stopped there, from the relaxations that it has solved already."""
        tree = self.run.tree

        def relax(node: ProgramNode) -> Relaxed | NoOptimum:
            return tree.find(node.path).relaxed or NoOptimum.INFEASIBLE

        moves = moves_of(self.run, self.done)
        return ProgramRun(
            self.run.model, ProgramSettings(order=FurtherOrder.HAND, moves=moves), relax
        )


def moves_of(run: ProgramRun, steps: int) -> tuple[Move, ...]:
    nodes = run.tree.nodes[:steps]
    return tuple(Move(node.path, None if node.is_leaf else node.variable + 1) for node in nodes)


def grow_the_tree(level: int, draws: Draws, picks: str = "") -> Exercise[ProgramPicture]:
    run = drawn_for(level, draws)
    if picks:
        run = steered(KIND, run, run.settings, read_moves(picks))
    questions = [_question(run, done, node) for done, node in enumerate(run.tree.nodes)]
    assert run.best
    closing = _(
        "This is the whole tree. The list is empty, so the record is the optimum: {value}, "
        "at {point}.",
        value=run.value,
        point=run.words.point(run.best),
    )
    return Exercise(questions, closing, ProgramPicture(run, len(questions)))


def _facts(run: ProgramRun, done: int, node: ProgramNode) -> Facts:
    variables, values = run.model.variables, run.values
    held = run.tree.records[done - 1] if done else None
    return Facts(
        Status(node.status),
        run.model.maximises,
        {variables[i].name: Fraction(x.number) for i, x in sorted(values.point(node).items())},
        Fraction(values.bound(node).number if node.relaxed else 0),
        None if held is None else Fraction(values.of(held).number),
    )


def _question(run: ProgramRun, done: int, node: ProgramNode) -> Question[ProgramPicture]:
    facts = _facts(run, done, node)
    return step_question(
        run,
        done,
        prompt=_prompt(node, facts),
        leaves={Status.C0: _("C0 infeasible"), Status.C1: _("C1 integer")},
        why_not=partial(why_not_verdict, facts),
        further=_split(run, node, facts),
        picture=partial(ProgramPicture, run, focus=node.path),
        hint=_hint(facts),
        worked=run.explain(node),
        rules=_rules(),
    )


def _split(run: ProgramRun, node: ProgramNode, facts: Facts) -> FurtherFields:
    """Every node offers the fields, or their presence would tell the verdict."""
    names = {variable.name: variable.sign for variable in run.model.variables}
    names["objective"] = objective_text(run.model).partition(" ")[2]
    variable, at_most, at_least = fields = [
        QuestionField("variable", _("Branch on"), "chips", names, Status.BRANCH),
        QuestionField("at_most", _("One child: at most (≤)"), "digits", None, Status.BRANCH),
        QuestionField("at_least", _("The other: at least (≥)"), "digits", None, Status.BRANCH),
    ]
    if node.is_leaf:
        return FurtherFields(fields, {}, lambda _reply: RIGHT)
    usual = run.model.variables[node.variable].name

    def judge(reply: Reply) -> Judgement:
        name = chosen(reply, variable)
        if name not in facts.fractional:
            return wrong(variable.name, why_not_variable(facts, name))
        low, high = (any_number(reply, field).value for field in (at_most, at_least))
        below = floor(facts.point[name])
        if low != below or high != below + 1:
            at_fault = at_least if low == below else at_most
            return wrong(at_fault.name, why_not_limits(facts, name, low, high))
        if name == usual:
            return RIGHT
        return following(moves_of(run, node.index), Move(node.path, [*names].index(name) + 1))

    solution = {"variable": usual, "at_most": str(node.below), "at_least": str(node.below + 1)}
    return FurtherFields(fields, solution, judge)


def _prompt(node: ProgramNode, facts: Facts) -> str:
    if not facts.point:
        return _("Node {path}: its relaxation has no solution. What happens to it?", path=node.path)
    told = {"point": ", ".join(map(facts.equality, facts.point)), "value": facts.bound}
    if not node.path:
        return _(
            "The whole problem: the LP optimum is {point}, with the value {value}. "
            "What happens to it?",
            **told,
        )
    return _(
        "Node {path}: the LP optimum is {point}, with the value {value}. What happens to it?",
        path=node.path,
        **told,
    )


def _hint(facts: Facts) -> str:
    if not facts.point:
        return _("Look for its region in the plane. Is any point left?")
    if facts.status is Status.C1:
        return _("Is either variable fractional? If not, can any point of the region be better?")
    if facts.status is Status.B:
        return _(
            "No point of the region is better than {bound}. The record is {record}.",
            bound=facts.bound,
            record=facts.record,
        )
    return _(
        "A better solution may lie here. Which two whole numbers is {fraction} between?",
        fraction=facts.equality(facts.fractional[0]),
    )


def _rules() -> str:
    return _(
        "Test in this order. A node is infeasible (C0) if its relaxation has no solution, integer "
        "(C1) if its LP optimum is whole, and cut (B) if its LP value does not beat the record. "
        "Otherwise split it on a fractional variable."
    )
