"""Little's method: a node takes some roads and forbids others."""

from collections import OrderedDict
from collections.abc import Iterator
from math import inf
from typing import Any

import numpy as np

from ...messages import _
from ..items import Distances
from ..plain import Solution
from .reducing import RoadTable
from .settings import SalesmanSettings
from .tours import Decided, Road, Salesman

_KEPT_TABLES = 256


class RoadChoice:
    """A node. It holds no table: that follows from what came out on the way down to it."""

    __slots__ = ("barred", "bound", "left", "out", "parent", "taken")

    def __init__(
        self,
        parent: "RoadChoice | None",
        taken: Road | None,
        barred: Road,
        bound: int | None,
        out: tuple[Any, ...],
    ) -> None:
        self.parent, self.taken, self.bound = parent, taken, bound
        self.barred = barred  # the road that would close the chain, or that a 0-arc forbids
        self.out = out  # by turns a city's row, or ~ its column, and what came out of that
        self.left: int = parent.left - bool(taken) if parent else 0  # rows

    def upwards(self) -> Iterator["RoadChoice"]:
        """Itself and its ancestors, without the root."""
        state = self
        while state.parent:
            yield state
            state = state.parent


class LittlesMethod(Salesman[RoadChoice]):
    is_binary = True

    def __init__(self, distances: Distances, settings: SalesmanSettings) -> None:
        super().__init__(distances)
        self._first = RoadTable.of(self.lengths)
        self._first_out = self._first.reduce()
        # The newest nodes are split soonest, so their tables and roads are kept at hand.
        self._kept: OrderedDict[RoadChoice, tuple[RoadTable, dict[int, int]]] = OrderedDict()
        root = RoadChoice(None, None, (0, 0), self._first_out and int(sum(self._first_out)), ())  # type: ignore[arg-type]
        root.left = self.size
        self.begin(settings, root, self.size * (self.size - 1))

    def branches(self, state: RoadChoice) -> list[RoadChoice]:
        if state.left <= 2 or state.bound is None:
            return []
        kept = self._kept.pop(state, None)
        table, onward = kept or self.rebuilt(state)
        i, j, of_row, of_column = table.dearest_zero()
        road = start, end = table.rows[i], table.columns[j]

        backward = {to: city for city, to in onward.items()}
        while start in backward:
            start = backward[start]
        while end in onward:
            end = onward[end]
        smaller = table.taking(road, (end, start))
        taking = RoadChoice(state, road, (end, start), None, ())
        if (out := smaller.reduce()) is not None:
            taking.bound = state.bound + int(sum(out))
            lines = zip(smaller.rows + [~city for city in smaller.columns], out, strict=True)
            taking.out = sum([line for line in lines if line[1]], ())
            self._kept[taking] = smaller, {**onward, road[0]: road[1]}

        leaving = RoadChoice(state, None, road, None, ())
        if (penalty := of_row + of_column) != inf:
            leaving.bound = state.bound + int(penalty)
            leaving.out = road[0], of_row, ~road[1], of_column
            cells = table.cells
            cells[i, j] = inf
            if of_row:
                cells[i] -= of_row
            if of_column:
                cells[:, j] -= of_column
            self._kept[leaving] = table, onward
        while len(self._kept) > _KEPT_TABLES:
            self._kept.popitem(last=False)
        return [taking, leaving]

    def rebuilt(self, state: RoadChoice) -> tuple[RoadTable, dict[int, int]]:
        """The reduced table of a node that has a bound, and where its roads lead from each city."""
        size, onward = self.size, dict[int, int]()
        lowered, barred = [0] * (2 * size), list[int]()
        while state.parent:
            if road := state.taken:
                onward[road[0]] = road[1]
            barred.append(state.barred[0] * size + state.barred[1])
            for turn in range(0, len(out := state.out), 2):
                lowered[out[turn]] += out[turn + 1]
            state = state.parent
        lines = np.array(lowered, self._first.cells.dtype)
        cells = self._first.cells - lines[:size, None] - lines[: size - 1 : -1]
        cells.put(barred, inf)
        entered = {*onward.values()}
        rows = [city for city in range(size) if city not in onward]
        columns = [city for city in range(size) if city not in entered]
        return RoadTable(rows, columns, cells.take(rows, 0).take(columns, 1)), onward

    def forget(self) -> None:
        self._kept.clear()

    def estimate(self, state: RoadChoice) -> int | None:
        return state.bound

    def solution(self, state: RoadChoice) -> Solution | None:
        return self.toured(self._tour(state)) if state.left == 2 else None

    def decided(self, state: RoadChoice) -> Decided:
        way = [*state.upwards()][::-1]
        taken = [one.taken for one in way if one.taken]
        return Decided(taken, [one.barred for one in way if not one.taken])

    def decision(self, state: RoadChoice) -> str:
        return (
            self.road(state.taken) if state.taken else _("not {road}", road=self.road(state.barred))
        )

    def working(self, state: RoadChoice) -> str:
        if state.bound is None:
            return _("A row or a column of its table has no road left.")
        total = self.text(state.bound)
        if not state.parent:
            return self.first_reduction(self._first_out or [])
        above = state.parent.bound or 0
        fields = {
            "parent": self.text(above),
            "more": self.text(state.bound - above),
            "total": total,
        }
        if state.taken:
            return _(
                "The parent’s bound, plus what comes out once the road’s row and column go and "
                "{road} is forbidden: {parent} + {more} = {total}.",
                road=self.road(state.barred),
                **fields,
            )
        return _(
            "The parent’s bound, plus the penalty of {road}: {parent} + {more} = {total}.",
            road=self.road(state.barred),
            **fields,
        )

    def _tour(self, state: RoadChoice) -> list[int]:
        """With two rows left there are two chains, and each leads on to the other."""
        onward = dict(self.decided(state).taken)
        tour = []
        for city in sorted({*range(self.size)} - {*onward.values()}):
            tour.append(city)
            while tour[-1] in onward:
                tour.append(onward[tour[-1]])
        return tour[tour.index(0) :] + tour[: tour.index(0)]
