"""The five steps of branch and bound, in trace mode."""

from collections import deque
from collections.abc import Hashable, Iterator, MutableSequence
from itertools import islice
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
    last: deque[int | None] = deque(maxlen=1)
    for node in paced(five_steps(problem, waiting_list(problem, order), last)):
        yield Step(node, last[0])


def walk(problem: Problem[N], waiting: Waiting[N], limit: int) -> tuple[list[N], list[int | None]]:
    """The nodes of the first ``limit`` steps, and the record after each."""
    nodes: list[N] = []
    records: list[int | None] = []
    steps = five_steps(problem, waiting, records)
    for done in range(0, limit, _BATCH):
        pause()
        nodes += islice(steps, min(_BATCH, limit - done))
        if len(nodes) < done + _BATCH:
            break
    return nodes, records


def five_steps(
    problem: Searched[N, V], waiting: Waiting[N], records: MutableSequence[V | None]
) -> Iterator[N]:
    """Yields each node as it gets its verdict, having added the record then to ``records``.

    Where children are judged at birth, ``waiting`` gives them out before anything that is listed.
    """
    judges_at_birth, keeps_ties, record = problem.rules
    already_split: set[Hashable] = set()
    cuts_by_bound, cuts_twins = problem.cuts_by_bound, problem.cuts_twins
    nodes_carry_values = problem.nodes_carry_values

    # 1. Put the whole problem on the list.
    waiting.put([problem.root])

    # 2. If the list is empty, stop. Otherwise take a subproblem off it.
    for node in waiting:
        # 3. If it meets C0, drop it.
        if node.status is _C0:
            records.append(record)
            yield node
            continue

        # 4. Keep its solution if that beats the record. If it meets C1, that is all.
        if nodes_carry_values:
            offer, bound = node.offer, node.bound  # type: ignore[attr-defined]
        else:
            offer, bound = problem.offer(node), problem.bound(node)
        if offer is not None and (record is None or offer > record):
            record = offer
        if node.status is _C1 or (offer is not None and bound == offer and not keeps_ties):
            node = node.judged(_C1)

        elif (
            cuts_by_bound
            and record is not None
            and bound is not None
            and (bound < record if keeps_ties else bound <= record)
        ):
            node = node.judged(_B)

        elif cuts_twins and problem.state(node) in already_split:
            node = node.judged(_D)

        # A new child that would be split is only listed. Its offer counts with the last step.
        elif judges_at_birth and waiting.defers(node):
            records[-1] = record
            continue

        # 5. Otherwise split it, and put its children on the list.
        else:
            waiting.put(problem.children(node))
            if cuts_twins:
                already_split.add(problem.state(node))

        records.append(record)
        yield node
