"""The problems that a lesson can be about, and which of them a block's lines pose."""

from collections.abc import Mapping

from ..scope import Scope
from .knapsack import Knapsack
from .program import Program
from .subset_sum import SubsetSum

OPENING: Scope = SubsetSum()
# By the line that makes a block about it.
_OTHERS: dict[str, type[Scope]] = {"profits": Knapsack, "model": Program}

PROBLEMS: tuple[type[Scope], ...] = (SubsetSum, *_OTHERS.values())
POSING = tuple(dict.fromkeys(name for one in PROBLEMS for name in one.posing))
CHOOSING = tuple(dict.fromkeys(name for one in PROBLEMS for name in one.choosing))
OPTIONS = (*POSING, *CHOOSING, "at", "and")


def changed(scope: Scope, options: Mapping[str, str]) -> Scope:
    for line, problem in _OTHERS.items():
        if line in options and not isinstance(scope, problem):
            scope = problem.after(scope, options)
    return scope.changed(options)
