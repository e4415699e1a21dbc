"""Runs a user's problem through the five steps, and records what happens."""

import warnings
from typing import Any, SupportsFloat

from ..messages import Refusal, _, chosen, grouped
from ..problems.recorded.recording import MOST_LEVELS, RecordedRow, Recording
from ..problems.recorded.run import RecordedRun
from ..search.loop import five_steps
from ..search.orders import AUTOMATIC_ORDERS, AnyOrder, Order, waiting_list
from ..search.problem import NoVerdict
from ..search.settings import SearchSettings
from ..search.tree import STEP_LIMIT
from .distrust import below_infeasible
from .own import Own, OwnNode, text_of
from .protocol import Problem, State
from .result import Result

_USUAL_LIMIT = 100_000


class SearchWarning(UserWarning):
    """A search proved no optimum: it was stopped, or one of its bounds is wrong."""


def search(
    problem: Problem[State],
    order: str = "depth",
    *,
    limit: int = _USUAL_LIMIT,
    when: str = "taken",
    ties: str = "cut",
    start: SupportsFloat | str | None = None,
) -> Result[State]:
    """Solve a :class:`Problem` of your own by branch and bound.

    ``order`` is ``depth``, ``depth0``, ``breadth``, ``breadth0``, ``best``, ``best0``, ``dive``
    or ``dive0``. With ``when="created"`` each child is judged at once, with ``ties="keep"`` only a
    worse bound cuts, and ``start`` is a value to beat. The search stops once it has more than
    ``limit`` nodes.

    A :class:`SearchWarning` tells of such a stop, of a ``start`` that nothing reaches, and of a
    bound that a solution below it beats. The answer rests on your bound, which
    :func:`check_bounds` tests.

    >>> class Change:  # pay 6 with the fewest coins
    ...     sense, root = "min", ()
    ...     def bound(self, coins):
    ...         return None if sum(coins) > 6 else len(coins) + (6 - sum(coins)) / 4
    ...     def solution(self, coins):
    ...         return len(coins) if sum(coins) == 6 else None
    ...     def children(self, coins):
    ...         return [(f"add {coin}", (*coins, coin)) for coin in (4, 3, 1)]
    ...     def caption(self, coins):
    ...         return f"paid {sum(coins)}"
    >>> result = search(Change(), order="best")
    >>> result.value, result.state
    (2, (3, 3))
    """
    known: Any = AUTOMATIC_ORDERS
    settings = SearchSettings.of(when=str(when), ties=str(ties), start=start)
    taken, own = chosen(known, str(order), "order"), Own(problem, cuts=True, settings=settings)
    return _result(problem, own, taken, _walk(own, taken, limit))


def check_bounds(problem: Problem[State], *, limit: int = _USUAL_LIMIT) -> Result[State]:
    """Search a small instance without cutting, and so hold every bound against all below it.

    In :func:`search`, a wrong bound may cut away the very solution that would expose it. A bound
    of None is tested too, on up to ``limit`` further states: no solution may lie at or below it.

    >>> class Count:  # count as high as 2, under a bound that is too low
    ...     sense, root = "max", 0
    ...     def bound(self, n):
    ...         return max(n, 1)
    ...     def solution(self, n):
    ...         return n
    ...     def children(self, n):
    ...         return [("add 1", n + 1)] if n < 2 else []
    ...     def caption(self, n):
    ...         return f"at {n}"
    >>> with warnings.catch_warnings(action="ignore"):
    ...     wrong = check_bounds(Count()).wrong_bounds[0]
    >>> wrong.bound, wrong.value
    (1, 2)
    """
    own = Own(problem, cuts=False)
    nodes = _walk(own, Order.DEPTH, limit)
    doubts = below_infeasible(own, (node for node in nodes if node.bound is None), limit)
    if doubts.refuted:
        own = Own(problem, cuts=False, refuted=doubts.refuted)
        nodes = _walk(own, Order.DEPTH, limit)
    return _result(problem, own, Order.DEPTH, nodes, trusts_none=not doubts.is_complete)


def _walk(own: Own, order: AnyOrder, limit: int) -> list[OwnNode]:
    if not isinstance(limit, int) or not 1 <= limit <= STEP_LIMIT:
        message = _("limit must be a whole number from 1 to {most}.", most=grouped(STEP_LIMIT))
        raise Refusal(message, "limit")
    waiting = waiting_list(own, order)
    nodes: list[OwnNode] = []
    for node in five_steps(own, waiting, []):
        nodes.append(node)
        if own.created > limit or (node.depth == MOST_LEVELS - 1 and not node.is_leaf):
            break
    return nodes + [node.judged(NoVerdict.WAITING) for node in waiting.rest()]


def _result(
    problem: Problem[State],
    own: Own,
    order: AnyOrder,
    nodes: list[OwnNode],
    trusts_none: bool = True,
) -> Result[State]:
    index: dict[OwnNode | None, int] = {node: place for place, node in enumerate(nodes)}
    rows = [
        RecordedRow(
            index.get(n.parent), n.place, n.status, n.bound_text, n.value_text, n.arc, n.caption
        )
        for n in nodes
    ]
    title, cuts = text_of(type(problem).__name__), own.cuts_by_bound
    rules = own.rules._replace(start=own.settings.start)
    run = RecordedRun(
        Recording(title, own.maximises, order, cuts, own.tolerance, rows, trusts_none, rules)
    )
    if sentences := run.warnings():
        warnings.warn(" ".join(sentences), SearchWarning, stacklevel=3)
    best = nodes[run.tree.index_of(run.best)] if run.best else None
    return Result(run, (best.value, best.state) if best else None)
