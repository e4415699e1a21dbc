"""The travelling salesman."""

import re
from collections.abc import Mapping
from functools import partial
from typing import Any, ClassVar

from ...formats.distances import is_tsplib, read_distances, typed_distances
from ...formats.packed import unpacked_start
from ...formats.readers.model import MAX_BYTES
from ...messages import N_, _
from ...problems.items import Distances
from ...problems.plain import PlainRun
from ...problems.salesman.cheapest import EdgePaths, RowPaths, one_way
from ...problems.salesman.little import LittlesMethod
from ...problems.salesman.paths import ReducedPaths
from ...problems.salesman.settings import SalesmanSettings, TourBounding, TourBranching
from ...problems.salesman.tours import Lengths, Salesman
from ..kind import InputField, SideChoice
from ..plain import PlainKind
from ..solutions import SolutionForm, cells_fault, places_in
from ..statement import rules_in
from .examples import BOOKS, HOROWITZ, random_cities, salesman_examples

MOST_CITIES = 60
_FEW_NODES = 20_000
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
# A program's constraint may be called edge_weight_1, but none is called so.
_SECTION = re.compile(rb"(?i)(?:NODE_COORD|EDGE_WEIGHT)_SECTION")


def _working(run: Any) -> Any:
    from ...problems.salesman.working import worked
    from ..table_view import TableView  # the writers are slow to import

    return TableView(partial(worked, run.problem))


def _map(run: PlainRun) -> Any:
    from .map_view import MapView

    return MapView(run)


def _proved_tour(lengths: Lengths) -> list[int] | None:
    from ...isolated.salesman import shortest_tour

    return shortest_tour(lengths)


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
    most_file_bytes = MAX_BYTES
    file_settings: ClassVar = {"branch": TourBranching.EDGE.value}  # paths are too many for TSPLIB
    books = BOOKS
    side_name = N_("Working")
    side_choices: ClassVar = {
        "working": SideChoice(side_name, N_("Show the working"), _working),
        "map": SideChoice(N_("Map"), N_("Show the map"), _map),
    }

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

    def recognises(self, head: bytes) -> bool:
        return is_tsplib(head) and bool(_SECTION.search(head.replace(b"\0", b"")))

    def file_text(self, data: bytes) -> tuple[str, list[str]]:
        """TSPLIB's files come gzipped."""
        content = unpacked_start(data, MAX_BYTES + 1)
        return super().file_text(content if self.recognises(content) else data)

    def random(self, size: int, seed: int) -> dict[str, str]:
        return random_cities(size, seed, MOST_CITIES)

    def walk(self, instance: Distances, settings: SalesmanSettings, limit: int) -> PlainRun:
        problem = self.problem(instance, settings)
        # A walk of few steps is taken to be quick, though each may create dozens of nodes.
        problem.most_nodes = min(problem.most_nodes, max(10 * limit, _FEW_NODES))
        run = PlainRun(problem, limit)
        problem.forget()
        problem.prover = _proved_tour
        return run

    def choices(self, instance: Distances) -> dict[str, list[str]]:
        choices = super().choices(instance)
        if one_way(instance):
            choices["bound"].remove(TourBounding.EDGES)
        return choices

    def rules(self, run: Any) -> list[tuple[str, str]]:
        if isinstance(run.problem, EdgePaths) and run.problem.size > 2:
            second, third = run.problem.names[1:3]
            halved = _("A node’s own roads count among them. Round the half up.")
            reverse = _(
                "A path that reaches {third} before {second} counts as infeasible, since each of "
                "its tours is another in reverse.",
                second=second,
                third=third,
            )
            return [*super().rules(run), (_("Two roads"), halved), (_("Symmetry"), reverse)]
        if not isinstance(run.problem, LittlesMethod):
            return super().rules(run)
        # It has a rule of its own for the setting `offer`.
        solved = _("Solved: two rows left"), _("Such a node has only one tour.")
        others = [one for one in self.declared() if one.name != "offer"]
        penalty = _(
            "The least other cell of a zero’s row plus that of its column. Of equal ones, take the "
            "first by rows. Taking a road forbids the one that would close its chain."
        )
        return [
            *rules_in(others, run.query(), self.first_child(run)),
            (_("Penalty"), penalty),
            solved,
        ]

    def first_child(self, run: Any) -> str:
        if isinstance(run.problem, LittlesMethod):
            return N_("{child} takes the road.")
        return N_("{child} goes on to the city that stands first in the table.")

    def solution_form(self, run: Any) -> SolutionForm:
        problem = run.problem

        def fault(text: str) -> str:
            tour = places_in(text, problem.names)
            tour = tour[:-1] if tour[:1] == tour[-1:] else tour
            if sorted(tour) != [*range(problem.size)]:
                return _("A tour visits every city once.")
            roads = zip(tour, [*tour[1:], tour[0]], strict=True)
            return cells_fault(run, {problem.road((i, j)): problem.lengths[i][j] for i, j in roads})

        own = " → ".join(problem.names[city - 1] for city in run.solution)
        return SolutionForm(_("The cities, in the order of the tour"), own, fault)

    def made(self, run: object) -> bool:
        return isinstance(run, PlainRun) and isinstance(run.problem, Salesman)

    def instance_of(self, run: Any) -> Any:
        return run.problem.distances

    def link(self, run: Any) -> dict[str, str]:
        return {"distances": typed_distances(run.problem.distances)}


KIND = SalesmanKind()
