"""Branch and bound for the subset sum problem, with its tree and its Boolean cube."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from .formats.typed import instance_from_values
from .messages import Refusal
from .problems.subset_sum import run as _run
from .problems.subset_sum.instance import Instance
from .problems.subset_sum.method import five_steps
from .problems.subset_sum.node import Node, Status
from .problems.subset_sum.run import Run
from .problems.subset_sum.settings import Extra, Order, Rule, Settings
from .search.loop import Step
from .search.tree import Summary

if TYPE_CHECKING:
    from .problems.subset_sum.graphs import cube_graph, tree_graph

__all__ = [
    "Extra",
    "Instance",
    "Node",
    "Order",
    "Refusal",
    "Rule",
    "Run",
    "Settings",
    "Status",
    "Step",
    "Summary",
    "cube_graph",
    "five_steps",
    "solve",
    "tree_graph",
]


def solve(
    weights: Iterable[int | float | str | Decimal],
    capacity: int | float | str | Decimal,
    *,
    rule: str = "cardinality",
    order: str = "depth",
    extra: str | Iterable[str] = (),
    names: Sequence[str | None] | None = None,
) -> Run:
    """Maximise the weight of a subset of ``weights`` that does not exceed ``capacity``.

    Runs the method of Kolpakov, Posypkin and Si Thu Thant Sin (International Journal of Open
    Information Technologies 4(2), 2016). Raises :class:`Refusal` for bad input.
    ``value`` is None unless the optimum is proved; ``chosen`` is then the best load found.

    >>> run = solve([3, 9, 4, 8, 7], 14)
    >>> run.value, run.chosen, run.counts.nodes
    (Decimal('14'), [1, 3, 5], 11)
    """
    instance = instance_from_values(weights, capacity, names)
    return _run.solve(instance, Settings.of(rule, order, extra))


def __getattr__(name: str) -> object:
    # networkx takes longer to import than everything else together, and few callers need it.
    if name in ("cube_graph", "tree_graph"):
        from .problems.subset_sum import graphs

        return getattr(graphs, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
