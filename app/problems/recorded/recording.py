"""What is kept of a search, and the check that it makes a tree."""

from collections import defaultdict, deque
from collections.abc import Callable
from typing import Any, NamedTuple

from ...messages import Refusal, _, grouped
from ...pacing import paced
from ...search.orders import AnyOrder, as_created
from ...search.problem import NoVerdict, Standing, Status
from ...search.rules import Rules

MOST_NODES = 300_000
MOST_LEVELS = 5_000
MOST_CHILDREN = 1_000
LONGEST_TEXT = 500


class RecordedRow(NamedTuple):
    """One node. Its numbers are written as ``values.is_number`` asks, in the user's own sense."""

    parent: int | None  # an earlier row
    place: int  # among its siblings, from 0 on the left
    status: Standing
    bound: str | None
    value: str | None  # of the solution that it offered
    arc: str
    caption: str


class Recording(NamedTuple):
    title: str
    maximises: bool
    order: AnyOrder
    cuts: bool  # False for a search that only checks the bounds
    tolerance: float  # the relative error of its numbers; 0 where they are exact
    rows: list[RecordedRow]  # in the order of the steps, and then those left on the list
    trusts_none: bool = True  # False once all that lies below each bound of None has been seen
    rules: Rules = Rules()  # with the start as text, like the rows' numbers


def records_of(recording: Recording, rank: Callable[[str], Any]) -> list[Any]:
    """The record after each step, as the ``rank`` of its text; the higher, the better.

    A cut that no record justifies is refused, since it would let any value pass as the optimum.
    """
    rows, rules, records = recording.rows, recording.rules, []
    record = None if rules.start is None else rank(rules.start)
    families = defaultdict(list)
    for index, row in paced(enumerate(rows if rules.judges_at_birth else ()), 1024):
        families[row.parent].append(index)

    def with_offer(row: RecordedRow) -> Any:
        offer = None if row.value is None else rank(row.value)
        return record if offer is None or (record is not None and offer <= record) else offer

    def is_cut(row: RecordedRow) -> bool:
        return recording.cuts and bool(row.bound) and rules.cuts(rank(row.bound or ""), record)

    newborn = deque[int]()
    for index, row in paced(enumerate(rows), 1024):
        if newborn and newborn.popleft() != index:
            raise faulty(index, _("a child that is closed when created must come before it"))
        if row.status is NoVerdict.WAITING:
            break
        record = with_offer(row)
        if row.status is Status.B and not is_cut(row):
            raise faulty(index, _("it is cut, though no record so far allows that"))
        if index in families:
            family: Any = sorted(families[index], key=lambda child: rows[child].place)
            newborn += as_created(family, recording.order)
        while newborn and (child := rows[newborn[0]]).status not in (Status.C0, Status.C1):
            before, record = record, with_offer(child)
            if child.status is Status.B and is_cut(child):
                record = before
                break
            newborn.popleft()
        records.append(record)
    return records


def check_tree(rows: list[RecordedRow]) -> None:
    if not 1 <= len(rows) <= MOST_NODES:
        raise Refusal(_("A tree has from 1 to {limit} nodes.", limit=grouped(MOST_NODES)), "file")
    if rows[0].parent is not None or rows[0].status is NoVerdict.WAITING:
        raise faulty(0, _("the root has no parent, and is taken first"))
    depths, places = [0], defaultdict(list)
    for index, row in paced(enumerate(rows[1:], 1), 2048):
        if row.parent is None or not 0 <= row.parent < index:
            raise faulty(index, _("its parent must be an earlier node"))
        if rows[index - 1].status is NoVerdict.WAITING and row.status is not NoVerdict.WAITING:
            raise faulty(index, _("the nodes that are still on the list must come last"))
        depths.append(depths[row.parent] + 1)
        if depths[-1] > MOST_LEVELS:
            raise faulty(index, _("it is below level {limit}", limit=grouped(MOST_LEVELS)))
        places[row.parent].append(row.place)
    for index, row in paced(enumerate(rows), 2048):
        own = sorted(places.get(index, ()))
        if bool(own) != (row.status is Status.BRANCH):
            raise faulty(index, _("a node has children if it is split, and only then"))
        if len(own) > MOST_CHILDREN or own != list(range(len(own))):
            reason = _(
                "its children must have the places 0, 1, 2 and so on, and be {limit} at most",
                limit=grouped(MOST_CHILDREN),
            )
            raise faulty(index, reason)


def faulty(index: int, reason: str) -> Refusal:
    message = _("The tree is damaged at node {index}: {reason}.", index=index, reason=reason)
    return Refusal(message, "file")
