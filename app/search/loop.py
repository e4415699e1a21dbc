"""The five steps of branch and bound, in trace mode."""

from collections.abc import Hashable, Iterator
from itertools import islice, starmap
from typing import Generic, NamedTuple

from ..pacing import paced, pause
from .orders import AnyOrder, Waiting, waiting_list
from .problem import N, Problem, Searched, Status, V

_BATCH = 256
# Python 3.11 looks an enum's member up slowly.
_C0, _C1, _B, _D = Status.C0, Status.C1, Status.B, Status.D


class Step(NamedTuple, Generic[N]):
    node: N
    record: int | None  # after the step


def search(problem: Problem[N], order: AnyOrder) -> Iterator[Step[N]]:
    """Yield every subproblem as it comes off the list, with its verdict.

    The steps are those of Kolpakov, Posypkin and Si Thu Thant Sin, International Journal of Open
    Information Technologies 4(2), 2016. The tests B and D are additions.
    """
    return starmap(Step, paced(five_steps(problem, waiting_list(problem, order))))


def walk(problem: Problem[N], waiting: Waiting[N], limit: int) -> tuple[list[N], list[int | None]]:
    """The nodes of the first ``limit`` steps, and the record after each."""
    nodes, records = [], []
    steps = five_steps(problem, waiting)
    for done in range(0, limit, _BATCH):
        pause()
        for node, record in islice(steps, min(_BATCH, limit - done)):
            nodes.append(node)
            records.append(record)
        if len(nodes) < done + _BATCH:
            break
    return nodes, records


def five_steps(problem: Searched[N, V], waiting: Waiting[N]) -> Iterator[tuple[N, V | None]]:
    record: V | None = None
    already_split: set[Hashable] = set()
    offer_of, bound_of, cuts_by_bound = problem.offer, problem.bound, problem.cuts_by_bound

    # 1. Put the whole problem on the list.
    waiting.put([problem.root])

    # 2. If the list is empty, stop. Otherwise take a subproblem off it.
    for node in waiting:
        # 3. If it meets C0, drop it.
        if node.status is _C0:
            yield node, record
            continue

        # 4. Keep its solution if that beats the record. If it meets C1, that is all.
        offer = offer_of(node)
        if offer is not None and (record is None or offer > record):
            record = offer
        bound = bound_of(node)
        if node.status is _C1 or (offer is not None and offer == bound):
            node = node.judged(_C1)

        elif cuts_by_bound and record is not None and bound is not None and bound <= record:
            node = node.judged(_B)

        elif (state := problem.state(node)) in already_split:
            node = node.judged(_D)

        # 5. Otherwise split it, and put its children on the list.
        else:
            waiting.put(problem.children(node))
            if state is not None:
                already_split.add(state)

        yield node, record
