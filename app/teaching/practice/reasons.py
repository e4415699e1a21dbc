"""Why a number, a verdict or a record is wrong, in a tree of any kind."""

from collections.abc import Callable
from fractions import Fraction
from math import ceil, floor
from typing import Any

from ...kinds import parts
from ...kinds.kind import AnyKind
from ...messages import _, said
from ...search.problem import Status
from ..written import Written
from .model import naming
from .turns import StudentTurn

# A kind's own slips: from the run, the node, a key of ``worked_out`` and the number given.
OwnSlip = Callable[[Any, Any, str, Written], str]


def numbers_of(kind: AnyKind, run: Any, node: Any) -> dict[str, Fraction | None]:
    data = run.words.node_data(node)
    return {key: None if data[key] is None else Fraction(data[key]) for key in kind.worked_out}


def exact(run: Any, value: int | None) -> Fraction | None:
    """A value of the loop's in the user's own unit and sense."""
    return None if value is None else Fraction(run.words.number(value))


def why_not_number(
    kind: AnyKind, run: Any, turn: StudentTurn, key: str, given: Written | None
) -> str:
    node, tree, label = turn.node, run.tree, said(kind.worked_out[key])
    numbers = numbers_of(kind, run, node)
    if given is None:
        return _("This node is feasible, so “{label}” has a value.", label=label)
    if (right := numbers[key]) is None:
        return _("See first whether this node is feasible. If not, leave that field empty.")
    own: OwnSlip | None = getattr(parts("teaching", "exercises").get(kind.name), "slip", None)
    if own and (reason := own(run, node, key, given)):
        return reason

    def is_of(others: list[Any]) -> bool:
        values = (numbers_of(kind, run, other)[key] for other in others)
        return any(value is not None and given.stands_for(value) for value in values)

    above = [one for one, _record in tree.steps() if not one.is_leaf and node in tree.children(one)]
    parent = _("That is the parent’s. Work it out again with this node’s last decision.")
    sibling = _("That belongs to a sibling. Check which decision leads to this node.")
    rounded = _("Do not round it to a whole number. Give a fraction or a decimal.")
    record = _("That is the record. A bound depends on the node alone.")
    slips = {
        parent: is_of(above),
        sibling: is_of([one for upper in above for one in tree.children(upper)]),
        rounded: right.denominator > 1 and given.value in (floor(right), ceil(right)),
        _("The sign is wrong."): given.value == -right,
        record: key == "bound" and given.value == exact(run, turn.before.record),
    }
    for other in numbers.keys() - {key}:
        swapped = _("That is what “{label}” should be.", label=said(kind.worked_out[other]))
        slips[swapped] = given.value == numbers[other]
    if given.places and right.denominator > 1 and abs(given.value - right) < abs(right) / 200:
        return naming(slips) or _(
            "That is close. If you rounded on the way, keep the fractions until the end."
        )
    if given.value > right:
        return naming(slips) or _("“{label}” is too high.", label=label)
    return naming(slips) or _("“{label}” is too low.", label=label)


def why_not_verdict(
    kind: AnyKind, run: Any, turn: StudentTurn, right: Status, given: Status
) -> str:
    """``Status.BRANCH`` stands for going on the list too."""
    node, words, record = turn.node, run.words, turn.after.record
    if right is Status.C0:
        return _("See first whether any solution is left here at all.")
    if given is Status.C0:
        return _("This node is feasible: nothing that has been decided breaks a constraint.")
    if right is Status.C1:
        if given is Status.BRANCH:
            return _("Its best solution is known already, so there is nothing to gain by a split.")
        return _("Its best solution is known, and that test comes first.")
    if given is Status.C1 and (rule := kind.solved_when(run)):
        return _("It is not solved.") + " " + rule
    if given is Status.C1:
        return _("It is not solved: its best solution is not known yet.")
    if Status.D in (right, given):
        return _("Look for a node on this level that was split, and has the same state.")
    if record is None:
        return _("There is no record yet, so nothing can be cut.")
    bound = run.tree.problem.bound(node)
    if bound == record and right is Status.B:
        return _("The bound equals the record. Nothing below can beat it, so a split is wasted.")
    if bound == record:
        return _("The bound equals the record, and under these rules a tie does not cut.")
    pair = {"bound": words.value(bound), "record": words.value(record)}
    reason = (
        _("The bound {bound} is worse than the record {record}: a split is wasted.", **pair)
        if right is Status.B
        else _(
            "The bound {bound} beats the record {record}: a better solution may lie below.", **pair
        )
    )
    minimises = words.instance_data().get("sense") == "min"
    return _("Here lower is better.") + " " + reason if minimises else reason


def why_not_record(run: Any, turn: StudentTurn, given: Written | None) -> str:
    problem, node = run.tree.problem, turn.node
    offer = exact(run, problem.offer(node))
    bound = exact(run, problem.bound(node)) if node.status is not Status.C0 else None
    if given is None or given.value == exact(run, turn.before.record):
        return _("This node has a solution that sets a new record. Give its value.")
    if offer is not None and given.stands_for(offer):
        return _("That is this node’s solution, but the record was better. It never gets worse.")
    if bound is not None and given.stands_for(bound):
        return _("That is the bound, which only limits what may lie below. A record is a solution.")
    if offer is None:
        return _("This node has no solution at hand, so the record stays.")
    return _("The record is the better of the old record and this node’s solution.")
