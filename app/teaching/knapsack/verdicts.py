"""Give the verdict: one question a node, depth first, with the record after it."""

from fractions import Fraction

from ...draws import Draws
from ...messages import _
from ...problems.knapsack.method import KnapsackNode
from ...problems.knapsack.run import KnapsackRun
from ...search.problem import Status
from ..packing import slips_to_c0
from ..practice.building import FurtherFields, step_question
from ..practice.model import (
    RIGHT,
    Exercise,
    Judgement,
    Question,
    QuestionField,
    Reply,
    naming,
    whole_number,
    wrong,
)
from ..written import Written
from .bounds import bound_rule
from .instances import KnapsackLevel, WorkedKnapsack, drawn_for
from .pictures import KnapsackPicture, ending, facts_of, sum_of

_SIZES = {
    1: KnapsackLevel(4, 1, range(7, 10)),
    2: KnapsackLevel(4, 1, range(9, 14)),
    3: KnapsackLevel(5, 2, range(11, 14)),
}


def give_verdicts(level: int, draws: Draws) -> Exercise[KnapsackPicture]:
    """Every verdict comes up. Level 2 has a bound equal to the record; level 3 tells no bound."""
    worked = next(
        one
        for one in drawn_for(_SIZES[level], draws)
        if all(vars(one.effort).values()) and (level != 2 or _has_a_tie(one))
    )
    steps = range(1, len(worked.nodes))
    return ending(worked, [_question(worked, done, tells_bound=level < 3) for done in steps])


def _has_a_tie(worked: WorkedKnapsack) -> bool:
    return any(node.status is Status.B and node.bound == record for node, record in worked.steps)


def verdict_rule() -> str:
    return _(
        "Test in this order. A node with negative room is too heavy (C0): it has no bound and "
        "sets no record. Any other node’s value becomes the record at once, if it is higher. Then "
        "the node is solved (C1) if its value equals its bound, cut (B) if its bound is at most "
        "the record, and otherwise split."
    )


def _question(worked: WorkedKnapsack, done: int, *, tells_bound: bool) -> Question[KnapsackPicture]:
    node, before, after = worked.nodes[done], *map(worked.record_after, (done, done + 1))
    facts = facts_of(worked, node)
    field = QuestionField("record", _("New record, if it changes"), "digits")
    answer = worked.run.explain(node)
    if not tells_bound and node.bound is not None:
        answer = _("The bound is {sum}.", sum=sum_of(worked, node)) + " " + answer

    def judge_record(reply: Reply) -> Judgement:
        given = whole_number(reply, field) if reply.get("record", "").strip() else before
        return RIGHT if given == after else wrong("record", _why_not_record(node, before, given))

    def picture(steps: int) -> KnapsackPicture:
        hidden = () if tells_bound else worked.waiting_after(steps)
        return KnapsackPicture(worked, steps, node, hidden, draws_bound=steps > done)

    prompt = (
        _(
            "Node {path} has value {value}, room {room} and bound {bound}. What happens to it?",
            **facts,
        )
        if tells_bound and node.bound is not None
        else _("Node {path} has value {value} and room {room}. What happens to it?", **facts)
    )
    solution = {"record": str(after) if after > before else ""}
    return step_question(
        worked.run,
        done,
        prompt=prompt,
        leaves={Status.C0: _("C0 too heavy"), Status.C1: _("C1 solved")},
        why_not=lambda verdict: _why_not(worked, node, before, verdict, tells_bound),
        further=FurtherFields([field], solution, judge_record),
        picture=picture,
        hint=_hint(worked, node, before),
        worked=answer,
        rules=verdict_rule() if tells_bound else f"{verdict_rule()} {bound_rule()}",
    )


def _hint(worked: WorkedKnapsack, node: KnapsackNode, before: int) -> str:
    if node.bound is None:
        return _("Look at the sign of the room before anything else.")
    return _(
        "Compare the value, {value}, with the record, {record}. Then compare the bound, {sum}, "
        "with both.",
        value=node.value,
        record=before,
        sum=sum_of(worked, node),
    )


def _why_not(
    worked: WorkedKnapsack, node: KnapsackNode, before: int, verdict: str, tells_bound: bool
) -> str:
    if node.status is Status.C0:
        return _("Try C0 first: does what the path has packed fit at all?")
    if verdict == Status.C0:
        slips = slips_to_c0(node.room, is_blocked=bool(node.free) and node.end == node.depth)
        return slips or _("The room is not negative, so what is packed fits.")
    if node.status is Status.C1:
        if verdict == Status.B:
            return _("Its value beats the record so far, so this load is kept, and not cut.")
        return _("Nothing more can be packed here, so there is nothing to gain by a split.")
    if verdict == Status.C1:
        return _("It is not solved: items are still free, and its bound is above its value.")
    if verdict == Status.B:
        return _why_not_cut(worked, node, before, tells_bound)
    if node.bound == before:
        return _("The bound equals the record. Nothing below can beat it, so a split is wasted.")
    return _(
        "The bound is above the node’s own value, but it is the record that it has to beat, and "
        "it does not."
    )


def _why_not_cut(worked: WorkedKnapsack, node: KnapsackNode, before: int, tells_bound: bool) -> str:
    record = max(before, node.value)
    value = _("You compared the value with the record. It is the bound that decides a cut.")
    forgot = _("You forgot the value that is packed already. The bound includes it.")
    dropped = _("You dropped the fraction. Add the part of the next item that fills the room.")
    slips = {
        value: True,  # once the record is updated, no value beats it
        forgot: not tells_bound and worked.bound(node) - node.value <= record,
        dropped: not tells_bound and node.worth <= record,
    }
    return _("The bound beats the record, so a better load may lie below.") + " " + naming(slips)


def _why_not_record(node: KnapsackNode, before: int, given: int) -> str:
    if node.bound is None:
        return _("The verdict is right, but a load that is too heavy never changes the record.")
    old = _("This node’s value beats the record, so it becomes the record at once.")
    own = _("That is this node’s value, but the record was higher. It never goes down.")
    bound = _("That is the bound, which only limits what may lie below. A record is a real load.")
    slips = {
        old: given == before,
        own: given == node.value,
        bound: given == node.bound != node.value,
    }
    reason = naming(slips) or _("The record is the higher of the old record and this node’s value.")
    return _("The verdict is right.") + " " + reason


def slip(run: KnapsackRun, node: KnapsackNode, key: str, given: Written) -> str:
    """Of a bound in any instance."""
    if key != "bound" or node.bound is None:
        return ""
    bound, value, whole = (
        Fraction(run.words.number(n)) for n in (node.bound, node.value, node.worth)
    )
    forgot = _("You forgot the value that is packed already. The bound includes it.")
    dropped = _("You dropped the fraction. Add the part of the next item that fills the room.")
    return naming({forgot: given.stands_for(bound - value), dropped: given.value == whole < bound})
