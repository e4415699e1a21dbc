"""The five steps of the Kolpakov–Posypkin method, in trace mode."""

from collections.abc import Iterator
from typing import NamedTuple

from ...search.orders import waiting_list
from .instance import Instance
from .node import Node, Status, examine, split, whole_problem
from .settings import Extra, Settings


class Step(NamedTuple):
    node: Node
    record: int | None  # after the step


def five_steps(instance: Instance, settings: Settings) -> Iterator[Step]:
    """Yield every subproblem as it comes off the list, with its verdict.

    Kolpakov, Posypkin and Si Thu Thant Sin, International Journal of Open Information
    Technologies 4(2), 2016. The tests B and D are additions and are off by default.
    """
    use_record = Extra.RECORD in settings.extras
    use_dominance = Extra.DOMINANCE in settings.extras
    already_split: set[tuple[int, int]] = set()
    record: int | None = None

    # 1. Put the whole problem on the list.
    waiting = waiting_list(instance, settings.order)
    waiting.put(whole_problem(instance))

    # 2. If the list is empty, stop. Otherwise take a subproblem off it.
    while waiting:
        node = examine(instance, settings.rule, waiting.take())
        state = node.depth, node.residual

        # 3. If it meets C0, drop it.
        if node.status is Status.C0:
            pass

        # 4. If it meets C1, solve it, and keep its value if that beats the record.
        elif node.status is Status.C1:
            value = node.weight(instance)
            if record is None or value > record:
                record = value

        elif use_record and record is not None and instance.upper_bound(*state) <= record:
            node = node._replace(status=Status.B)

        elif state in already_split:
            node = node._replace(status=Status.D)

        # 5. Otherwise split it on the next variable, and put both halves on the list.
        else:
            waiting.put(*split(instance, node))
            if use_dominance:
                already_split.add(state)

        yield Step(node, record)
