"""The five steps of branch and bound, in trace mode."""

from collections.abc import Hashable, Iterator
from typing import Generic, NamedTuple

from ..pacing import paced
from .orders import Order, waiting_list
from .problem import Bound, N, Problem, Status


class Step(NamedTuple, Generic[N]):
    node: N
    record: int | None  # after the step


def search(problem: Problem[N], order: Order) -> Iterator[Step[N]]:
    """Yield every subproblem as it comes off the list, with its verdict.

    The steps are those of Kolpakov, Posypkin and Si Thu Thant Sin, International Journal of Open
    Information Technologies 4(2), 2016. The tests B and D are additions.
    """
    return paced(_five_steps(problem, order))


def _five_steps(problem: Problem[N], order: Order) -> Iterator[Step[N]]:
    record: int | None = None
    already_split: set[Hashable] = set()

    # 1. Put the whole problem on the list.
    waiting = waiting_list(problem, order)
    waiting.put([problem.root])

    # 2. If the list is empty, stop. Otherwise take a subproblem off it.
    while waiting:
        node = waiting.take()

        # 3. If it meets C0, drop it.
        if node.status is Status.C0:
            yield Step(node, record)
            continue

        # 4. Keep its solution if that beats the record. If it meets C1, that is all.
        offer = problem.offer(node)
        if offer is not None and (record is None or offer > record):
            record = offer
        if node.status is Status.C1 or (offer is not None and offer == problem.bound(node)):
            node = node if node.is_leaf else node.judged(Status.C1)

        elif problem.cuts_by_bound and not _may_beat(problem.bound(node), record):
            node = node.judged(Status.B)

        elif (state := problem.state(node)) in already_split:
            node = node.judged(Status.D)

        # 5. Otherwise split it, and put its children on the list.
        else:
            waiting.put(problem.children(node))
            if state is not None:
                already_split.add(state)

        yield Step(node, record)


def _may_beat(bound: Bound | None, record: int | None) -> bool:
    return record is None or bound is None or bound > record
