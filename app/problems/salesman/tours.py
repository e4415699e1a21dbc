"""What both ways to branch share: the cities, their roads, and a tour as a solution."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from itertools import pairwise
from math import factorial
from typing import NamedTuple

from ...drawing.figure import plain
from ...drawing.names import edge_labels
from ...messages import _, ngettext
from ..items import Distances, Unit
from ..plain import PlainProblem, Solution, State
from .settings import SalesmanSettings

Road = tuple[int, int]  # from a city to a city, counted from 0
Lengths = list[list[int | None]]  # None where there is no road
Prover = Callable[[Lengths], Sequence[int] | None]  # a shortest tour, found without a tree

MOST_NODES = 100_000
_SHOWN_ROWS = 12


class Decided(NamedTuple):
    """What a node says of the roads."""

    taken: list[Road]
    forbidden: list[Road]  # by a 0-arc


class Salesman(PlainProblem[State]):
    """A subclass gives the tree. A tour is a list of all the cities, the first of which is 0."""

    most_nodes = MOST_NODES
    settings: SalesmanSettings
    prover: Prover | None = None

    def __init__(self, distances: Distances) -> None:
        self.distances, table = distances, distances.table
        self.size = len(table.cells)
        roads = [
            [None if i == j else cell for j, cell in enumerate(row)]
            for i, row in enumerate(table.cells)
        ]
        self.unit = Unit.of([cell for row in roads for cell in row if cell is not None])
        self.lengths: Lengths = [
            [None if cell is None else self.unit.scaled(cell) for cell in row] for row in roads
        ]
        numbers = [str(city + 1) for city in range(self.size)]
        names = table.row_names or table.column_names
        self.names = edge_labels(names, numbers)
        self._whole_names = numbers if self.names is numbers else [*map(plain, names)]

    def begin(self, settings: SalesmanSettings, start: State, levels: int) -> None:
        super().__init__(settings, start, levels, maximises=False)

    @abstractmethod
    def decided(self, state: State) -> Decided: ...

    def forget(self) -> None:
        """Drops what only helps while the tree grows."""

    def optimum_without_tree(self) -> Solution | None:
        tour = self.prover(self.lengths) if self.prover else None
        return self.toured(tour) if tour else None

    def proved_elsewhere(self, optimum: str) -> str:
        return _(
            "The optimum, {optimum}, was proved without the tree, by the solver HiGHS.",
            optimum=optimum,
        )

    def candidates(self) -> int:
        return factorial(self.size - 1)

    def given(self) -> str:
        return ngettext("{count} city", "{count} cities", self.size)

    def rows(self) -> list[list[str]]:
        if self.size > _SHOWN_ROWS:
            return []
        cells = self.texts(self.lengths)
        named = ([name, *row] for name, row in zip(self.names, cells, strict=True))
        return [["", *self.names], *named]

    def road(self, road: Road) -> str:
        return f"{self.names[road[0]]} → {self.names[road[1]]}"

    def legs(self, cities: Sequence[int]) -> list[int]:
        """The lengths of the roads between them, without any that are missing."""
        lengths = (self.lengths[i][j] for i, j in pairwise(cities))
        return [length for length in lengths if length is not None]

    def total(self, roads: Sequence[Road]) -> int:
        lengths = self.lengths
        return sum([lengths[i][j] or 0 for i, j in roads])

    def toured(self, tour: Sequence[int]) -> Solution:
        closed = [*tour, 0]
        label = " → ".join(self._whole_names[city] for city in closed)
        return Solution(sum(self.legs(closed)), [city + 1 for city in closed], label)

    def first_reduction(self, out: Sequence[float]) -> str:
        """The root's working, from what comes out of each row and then of each column."""
        rows, columns = int(sum(out[: self.size])), int(sum(out[self.size :]))
        return _(
            "What comes out of the rows, plus what then comes out of the columns: {sum} = {total}.",
            sum=self.added([rows, columns]),
            total=self.text(rows + columns),
        )
