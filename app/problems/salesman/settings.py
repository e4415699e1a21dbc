"""The salesman's ways to branch and to bound."""

from dataclasses import dataclass
from typing import Annotated

from ...messages import N_, Option, Refusal, _
from ...search.settings import SearchSettings, Setting


class TourBranching(Option):
    CITY = (
        "city",
        N_("Next city"),
        N_("A node is a path from the first city, with a child for each city that can come next."),
    )
    EDGE = (
        "edge",
        N_("Little’s method"),
        N_("Take or forbid the road whose zero has the largest penalty in the reduced table."),
    )


class TourBounding(Option):
    REDUCED = (
        "reduced",
        N_("Reduced table"),
        N_("Take each row’s least cell out, then each column’s, and add up what came out."),
    )
    ROWS = (
        "rows",
        N_("Cheapest road out"),
        N_("The path, and the cheapest road out of each city that the tour has yet to leave."),
    )
    EDGES = (
        "edges",
        N_("Two roads a city"),
        N_("Half the sum of each city’s two cheapest roads. The table must be symmetric."),
    )


class TourFinish(Option):
    LAST = "last", N_("One city left"), N_("The last city leaves no choice, so its path is solved.")
    LEAF = "leaf", N_("Leaves only"), N_("A path is solved once it has reached every city.")


_BRANCH = Setting(N_("Branching"), N_("How a set of tours is split."), (*TourBranching,))
_BOUND = Setting(N_("Bound"), N_("How short a node’s tours can be at best."), (*TourBounding,))
_FINISH = Setting(
    N_("Records come from"),
    N_("When a path counts as solved. Little’s method solves a node with two rows left."),
    (*TourFinish,),
)


@dataclass(frozen=True)
class SalesmanSettings(SearchSettings):
    branch: Annotated[TourBranching, _BRANCH] = TourBranching.CITY
    bound: Annotated[TourBounding, _BOUND] = TourBounding.REDUCED
    offer: Annotated[TourFinish, _FINISH] = TourFinish.LAST

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.branch is TourBranching.EDGE and self.bound is not TourBounding.REDUCED:
            message = _(
                "Little’s method picks its road from the reduced table, so it needs the bound "
                "“reduced”. Set that, or branch on the next city."
            )
            raise Refusal(message, "bound")
