"""Branch and bound with its tree: for subset sum, the knapsack, integer programs and more."""

import warnings
from collections.abc import Iterable
from decimal import Decimal
from importlib import import_module
from pathlib import Path
from typing import Any

from .drawing.exportable import Exportable
from .formats.run_graphs import cube_graph, tree_graph
from .kinds import KINDS, kind_of
from .kinds.books import AS_IN
from .library.exporter import RunExporter
from .library.protocol import Problem
from .library.result import Result, SolverLog, load
from .library.searching import SearchWarning, check_bounds, search
from .messages import Refusal
from .problems.knapsack.run import KnapsackRun
from .problems.program.run import ProgramRun
from .problems.subset_sum.instance import Instance
from .problems.subset_sum.method import five_steps
from .problems.subset_sum.node import Node, Status
from .problems.subset_sum.run import Run
from .problems.subset_sum.settings import Extra, Order, Rule, Settings
from .search.loop import Step
from .search.tree import STEP_LIMIT, Summary

__all__ = [
    "Extra",
    "Instance",
    "KnapsackRun",
    "Node",
    "Order",
    "Problem",
    "ProgramRun",
    "Refusal",
    "Result",
    "Rule",
    "Run",
    "SearchWarning",
    "Settings",
    "SolverLog",
    "Status",
    "Step",
    "Summary",
    "check_bounds",
    "cube_graph",
    "five_steps",
    "load",
    "search",
    "solve",
    "solve_program",
    "tree_graph",
]

Exportable.outlet = RunExporter()
# The function hides the subpackage of its name, so `import branchcube.search.loop as loop` looks
# for that module on the function.
search.__dict__ = vars(import_module(".search", __name__))

Amount = int | float | str | Decimal


def solve(
    weights: Iterable[Amount] | None = None, capacity: Amount | None = None, **given: Any
) -> Any:
    """Solve a problem by branch and bound, and return the run with its tree.

    The keywords are the fields of the instance, which say what problem it is, and the settings of
    the run. They have the names of the flags that ``branchcube solve --help`` describes. Bad input
    raises :class:`Refusal`, and a keyword that the problem does not take raises ``TypeError``.
    A run's ``value`` is None unless the optimum is proved.

    ``weights`` and ``capacity`` alone are subset sum: the heaviest load that fits, by the method of
    Kolpakov, Posypkin and Si Thu Thant Sin (International Journal of Open Information Technologies
    4(2), 2016). ``names`` may name the items, and ``chosen`` is the best load found.

    >>> run = solve([3, 9, 4, 8, 7], 14, rule="cardinality")
    >>> run.value, run.chosen, run.counts.nodes
    (Decimal('14'), [1, 3, 5], 11)

    With ``profits`` it is the 0/1 knapsack, which maximises those.

    >>> run = solve([2, 5, 10, 5], 16, profits=[40, 30, 50, 10], order="best")
    >>> run.value, run.chosen, [str(step.bound) for step in run.trace()][:5]
    (Decimal('90'), [1, 3], ['115', '115', '115', 'None', '98'])

    ``as_in`` takes the rules of a book.

    >>> solve([4, 7, 5, 3], 10, profits=[40, 42, 25, 12], as_in="levitin").query()["bound"]
    'ratio'

    ``costs`` is the assignment problem. A table is a list of rows, an array, text, or the ``Path``
    of a file with the text. The solution gives each row's column, from 1.

    >>> run = solve(costs=[[9, 2], [6, 4]], sense="max")
    >>> run.value, run.solution
    (Decimal('13'), [1, 2])
    """
    return _solved({"weights": weights, "capacity": capacity, **given})


def solve_program(
    model: str | Path,
    *,
    bound: str = "lp",
    branch: str = "first",
    order: str = "depth",
    moves: str = "",
    limit: int = STEP_LIMIT,
    when: str = "taken",
    ties: str = "cut",
    start: Amount | None = None,
) -> ProgramRun:
    """Solve an integer program, given as text or as the ``Path`` of a file, in ``limit`` steps.

    It is written as on a blackboard, or in the LP or the MPS format. Raises :class:`Refusal` for
    bad input, and warns of a doubtful reading. ``value`` is None unless the optimum is proved;
    ``solution`` is then the best found. ``solve(model=…)`` does the same.

    >>> run = solve_program("max 8x + 5y; x + y <= 6; 9x + 5y <= 45; x, y >= 0, integer")
    >>> run.value, run.solution["x"], run.counts.nodes
    (Fraction(40, 1), Fraction(5, 1), 7)
    """
    settings = {"bound": bound, "branch": branch, "order": order, "moves": moves, "limit": limit}
    run: ProgramRun = _solved(
        {"model": model, **settings, "when": when, "ties": ties, "start": start}
    )
    return run


class _Missing(Refusal, TypeError):
    """A field that is left out is a wrong call, and one that is None is bad input."""


def _solved(keywords: dict[str, Any]) -> Any:
    blank = {f.name for one in KINDS.values() for f in one.fields if keywords.get(f.name) is None}
    given = {name: value for name, value in keywords.items() if name not in blank}
    kind = kind_of(given)
    fields = [one.name for one in kind.fields]
    flags = {one.name: one.flag for one in kind.declared()} | {AS_IN: AS_IN}
    known = [*fields, *kind.keywords, *flags.values()]
    if unknown := [name for name in given if name not in known]:
        raise TypeError(f"{unknown[0]!r} is not a keyword of {kind.noun}: {', '.join(known)}")
    if absent := [name for name in fields if name not in given]:
        raise _Missing(f"{kind.noun} needs {absent[0]!r}", absent[0])
    try:
        settings = kind.settings_in({name: given[f] for name, f in flags.items() if f in given})
    except Refusal as refusal:
        raise Refusal(str(refusal), flags.get(refusal.field or "", refusal.field)) from None
    instance, notices = kind.read_values(given)
    for notice in notices:
        warnings.warn(notice, stacklevel=3)
    run = kind.solve(instance, settings)
    if given.get(AS_IN):
        run.as_in = given[AS_IN]
    return run
