"""The choices a run on an integer program offers."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Annotated

from ...messages import N_, Option, Refusal, _
from ...search.problem import Bound
from ...search.settings import SearchSettings, Setting, StepCount
from .model import Model


def _nearest_a_half(fractional: list[int], point: Sequence[Bound]) -> int:
    distances = {i: min(point[i] % 1, -point[i] % 1) for i in fractional}
    if isinstance(point[fractional[0]], float):  # whose last digits must not break a tie
        return max(fractional, key=lambda i: round(float(distances[i]), 9))
    return max(fractional, key=distances.__getitem__)


class ProgramBranching(Option):
    """Its rule picks one of the fractional variables, given the optimum of the relaxation."""

    rule: Callable[[list[int], Sequence[Bound]], int]

    FIRST = (
        "first",
        N_("First fractional"),
        N_("The first in the model’s order."),
        lambda fractional, _point: fractional[0],
    )
    LAST = (
        "last",
        N_("Last fractional"),
        N_("The last in the model’s order."),
        lambda fractional, _point: fractional[-1],
    )
    MOST = (
        "most",
        N_("Most fractional"),
        N_("The one nearest a half; the first among equals."),
        _nearest_a_half,
    )
    NEXT = (
        "next",
        N_("Next 0/1 variable"),
        N_("The first that is not fixed, fractional or not; after those, the first fractional."),
        lambda fractional, _point: fractional[0],
    )


def _grain_in_ticks(model: Model) -> Fraction:
    if model.grain is None:
        message = _(
            "The bound cannot be rounded: a continuous variable has a cost, so a solution can "
            "have any value."
        )
        raise Refusal(message, "bound")
    return model.grain / model.tick


class ProgramBounding(Option):
    """Its rule, if it has one, gives the ticks to a multiple of which a bound is rounded."""

    rule: Callable[[Model], Fraction] | None

    LP = "lp", N_("The LP value"), N_("The optimum with fractions allowed.")
    FLOOR = (
        "floor",
        N_("The LP value, rounded"),
        N_("To a value that a solution can have: down for a maximum, up for a minimum."),
        _grain_in_ticks,
    )


_BRANCH = Setting(
    N_("Branch on"),
    N_("Which fractional variable a node is split on."),
    (*ProgramBranching,),
    rare=(ProgramBranching.NEXT,),
)
_BOUND = Setting(
    N_("Bound"), N_("How the best that a node can reach is estimated."), (*ProgramBounding,)
)
_STOP = StepCount(N_("Stop"), N_("Stop the run after this many steps."), flag="limit")


@dataclass(frozen=True)
class ProgramSettings(SearchSettings):
    branch: Annotated[ProgramBranching, _BRANCH] = ProgramBranching.FIRST
    bound: Annotated[ProgramBounding, _BOUND] = ProgramBounding.LP
    stop: Annotated[int | None, _STOP] = None
