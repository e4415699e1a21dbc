"""Long work as a series of parts, each of which can be scheduled, and shown once it is done."""

from collections.abc import Callable, Generator, Hashable
from contextlib import suppress
from typing import Any, NamedTuple


class Part(NamedTuple):
    name: Hashable  # within its plan
    work: Callable[[], Any]
    memory: Callable[[], int] = lambda: 0  # the most bytes that it can take


# It is sent the result of each part that it yields. Between parts it does next to nothing, so
# stored results take it back to where it was at once.
Plan = Generator[Part, Any, None]


def carry_out(plan: Plan) -> None:
    result = None
    with suppress(StopIteration):
        while True:
            result = plan.send(result).work()
