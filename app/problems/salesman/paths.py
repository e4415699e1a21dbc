"""Branching on the next city: a node is a path from the first one, with its bound."""

from abc import abstractmethod
from collections import OrderedDict
from collections.abc import Iterable
from itertools import pairwise
from math import inf
from typing import NamedTuple

import numpy as np

from ...messages import _
from ...pacing import pause
from ..items import Distances
from ..plain import Solution
from .reducing import RoadTable
from .settings import SalesmanSettings, TourFinish
from .tours import Decided, Salesman

_KEPT_TABLES = 256


class CityPath(NamedTuple):
    cities: bytes  # a byte for each, since a run holds a great many paths
    bound: int | None


class PathSearch(Salesman[CityPath]):
    """A subclass gives the bound of a path that is not solved."""

    def __init__(self, distances: Distances, settings: SalesmanSettings) -> None:
        super().__init__(distances)
        self._solved_at = self.size - (settings.offer is TourFinish.LAST)
        self.prepare()
        self.begin(settings, CityPath(b"\0", self._bound(b"\0")), self.size - 1)

    @abstractmethod
    def prepare(self) -> None: ...

    @abstractmethod
    def partial_bound(self, path: bytes) -> int | None: ...

    @abstractmethod
    def partial_working(self, state: CityPath) -> str: ...

    def branches(self, state: CityPath) -> Iterable[CityPath]:
        pause()  # a family may be large
        return [CityPath(path, self._bound(path)) for path in self.longer(state.cities)]

    def longer(self, path: bytes) -> list[bytes]:
        onward = self.lengths[path[-1]]
        return [path + bytes([city]) for city in self.unvisited(path) if onward[city] is not None]

    def unvisited(self, path: bytes) -> list[int]:
        return [city for city in range(self.size) if city not in path]

    def is_solved(self, path: bytes) -> bool:
        return len(path) >= self._solved_at

    def is_reverse(self, path: bytes) -> bool:
        """Whether its tours are left out, as the reverses of others."""
        return False

    def completed(self, path: bytes) -> list[int]:
        """The cities of a solved path's tour, with the first again at the end."""
        return [*path, *self.unvisited(path), 0]

    def estimate(self, state: CityPath) -> int | None:
        return state.bound

    def solution(self, state: CityPath) -> Solution | None:
        path = state.cities
        return self.toured(self.completed(path)[:-1]) if self.is_solved(path) else None

    def decided(self, state: CityPath) -> Decided:
        return Decided([*pairwise(state.cities)], [])

    def decision(self, state: CityPath) -> str:
        return self.road((state.cities[-2], state.cities[-1]))

    def caption(self, state: CityPath) -> str:
        """The path's length. A solved node shows its whole tour's instead."""
        path = state.cities
        if len(path) == 1 or self.is_solved(path) or state.bound is None:
            return ""
        return _("so far {sum}", sum=self.text(sum(self.legs(path))))

    def working(self, state: CityPath) -> str:
        if self.is_reverse(path := state.cities):
            return _(
                "It reaches {third} before {second}, so each of its tours is another in reverse.",
                second=self.names[1],
                third=self.names[2],
            )
        if not self.is_solved(path):
            return self.partial_working(state)
        tour = self.completed(path)
        if missing := [(i, j) for i, j in pairwise(tour) if self.lengths[i][j] is None]:
            return _("Its tour needs {road}, which is no road.", road=self.road(missing[0]))
        legs = self.legs(tour)
        return _("Its tour: {sum} = {total}.", sum=self.added(legs), total=self.text(sum(legs)))

    def _bound(self, path: bytes) -> int | None:
        if self.is_reverse(path):
            return None
        if not self.is_solved(path):
            return self.partial_bound(path)
        legs = self.legs(self.completed(path))
        return sum(legs) if len(legs) == self.size else None


class ReducedPaths(PathSearch):
    """A child's bound is its parent's, plus its road's cell, plus what then comes out."""

    def prepare(self) -> None:
        self._first = RoadTable.of(self.lengths)
        self._first_out = self._first.reduce()
        self._kept: OrderedDict[bytes, RoadTable] = OrderedDict()

    def forget(self) -> None:
        self._kept.clear()

    def partial_bound(self, path: bytes) -> int | None:
        """Only the root's is asked for, since ``branches`` gives the others'."""
        return None if self._first_out is None else int(sum(self._first_out))

    def branches(self, state: CityPath) -> Iterable[CityPath]:
        path, bound = state
        if len(path) + 1 >= self._solved_at or len(path) + 1 == self.size or bound is None:
            return super().branches(state)
        pause()
        # All the children's tables at once. The path's end has a row, and the first city a column.
        rows, columns, cells = self.table(path)
        end = rows.index(path[-1])
        others = np.delete(cells, end, 0)
        places = np.arange(len(others))
        tables = np.repeat(others[None], len(others), 0)
        tables[places, :, places + 1] = tables[places, places, 0] = inf
        of_rows = tables.min(2)
        of_columns = (tables - np.where(of_rows == inf, 0, of_rows)[..., None]).min(1)
        of_columns[places, places + 1] = 0
        more = (of_rows.sum(1) + of_columns.sum(1)).tolist()
        return [
            CityPath(path + bytes([city]), None if out == inf else bound + int(cell + out))
            for city, cell, out in zip(columns[1:], cells[end, 1:].tolist(), more, strict=True)
            if cell != inf
        ]

    def table(self, path: bytes) -> RoadTable:
        """The reduced table of a path that has a bound, and a city still to reach."""
        if len(path) == 1:
            return self._first
        if not (table := self._kept.pop(path, None)):
            table = self.unreduced(path)
            table.reduce()
        self._kept[path] = table
        if len(self._kept) > _KEPT_TABLES:
            self._kept.popitem(last=False)
        return table

    def unreduced(self, path: bytes) -> RoadTable:
        """Its parent's table without its last road's row and column, and with no road home."""
        above = self.table(path[:-1])
        return above.taking(*above.place((path[-2], path[-1])), (path[-1], 0))

    def terms(self, state: CityPath) -> list[int]:
        """Below the root, a bound's parts: the parent's bound, the road's cell, what comes out."""
        path = state.cities
        above = self.table(path[:-1])
        cell = int(above.cells[above.place((path[-2], path[-1]))])
        out = int(sum(self.unreduced(path).reduce() or ()))
        return [(state.bound or 0) - cell - out, cell, out]

    def partial_working(self, state: CityPath) -> str:
        if state.bound is None:
            return _("A row or a column of its table has no road left.")
        if len(state.cities) == 1:
            return self.first_reduction(self._first_out or [])
        return _(
            "The parent’s bound, plus the cell of {road} in the parent’s table, plus what then "
            "comes out: {sum} = {total}.",
            road=self.decision(state),
            sum=self.added(self.terms(state)),
            total=self.text(state.bound),
        )
