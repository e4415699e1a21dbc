"""The travelling salesman."""

from collections.abc import Mapping
from typing import Any, ClassVar

from ...formats.distances import read_distances, typed_distances
from ...messages import N_, _
from ...problems.items import Distances
from ...problems.plain import PlainRun
from ...problems.salesman.little import LittlesMethod
from ...problems.salesman.paths import EdgePaths, ReducedPaths, RowPaths, one_way
from ...problems.salesman.settings import SalesmanSettings, TourBounding, TourBranching
from ...problems.salesman.tours import Salesman
from ..kind import InputField
from ..plain import PlainKind
from .examples import HOROWITZ, random_cities, salesman_examples

MOST_CITIES = 60
_DISTANCES = InputField(
    "distances",
    N_("Distances"),
    N_(
        "A square table with its rows on lines or between semicolons, or each city’s coordinates. "
        "“-” is no road. At most 60 cities."
    ),
    has_lines=True,
)
_PATHS: dict[TourBounding, type[ReducedPaths | RowPaths | EdgePaths]] = {
    TourBounding.REDUCED: ReducedPaths,
    TourBounding.ROWS: RowPaths,
    TourBounding.EDGES: EdgePaths,
}


class SalesmanKind(PlainKind[Distances]):
    name = "salesman"
    title = N_("Travelling salesman")
    heading = N_("Branch and bound for the travelling salesman")
    asks = N_("Which tour through all the cities and back is the shortest?")
    about = N_(
        "Leave the first city, visit every other once, and come back by the shortest tour. A node "
        "is either a path from the first city or, in Little’s method, a set of roads that are "
        "taken and roads that are forbidden. Its bound is a length that none of its tours can beat."
    )
    fields = (_DISTANCES,)
    opening: ClassVar = HOROWITZ
    settings, sense = SalesmanSettings, "min"

    size_name = N_("Cities")

    examples = staticmethod(salesman_examples)

    @property
    def noun(self) -> str:
        return _("the travelling salesman")

    @staticmethod
    def problem(instance: Distances, settings: SalesmanSettings) -> Salesman[Any]:
        if settings.branch is TourBranching.EDGE:
            return LittlesMethod(instance, settings)
        return _PATHS[settings.bound](instance, settings)

    def read(self, fields: Mapping[str, str]) -> tuple[Distances, list[str]]:
        distances = read_distances(fields["distances"], "distances", MOST_CITIES)
        return distances, [*distances.notices]

    def random(self, size: int, seed: int) -> dict[str, str]:
        return random_cities(size, seed, MOST_CITIES)

    def walk(self, instance: Distances, settings: SalesmanSettings, limit: int) -> PlainRun:
        run = PlainRun(problem := self.problem(instance, settings), limit)
        problem.forget()
        return run

    def choices(self, instance: Distances) -> dict[str, list[str]]:
        choices = super().choices(instance)
        if one_way(instance):
            choices["bound"].remove(TourBounding.EDGES)
        return choices

    def made(self, run: object) -> bool:
        return isinstance(run, PlainRun) and isinstance(run.problem, Salesman)

    def instance_of(self, run: Any) -> Any:
        return run.problem.distances

    def link(self, run: Any) -> dict[str, str]:
        return {"distances": typed_distances(run.problem.distances)}


KIND = SalesmanKind()
