"""Little's method: a node takes some roads and forbids others."""

from collections import OrderedDict
from collections.abc import Iterator
from itertools import chain, compress
from math import inf
from operator import invert
from typing import Any

import numpy as np

from ...drawing.run import BranchChoice
from ...messages import Refusal, _
from ..items import Distances
from ..plain import Solution
from .reducing import RoadTable
from .settings import SalesmanSettings
from .tours import Decided, Road, Salesman

Ends = list[int]  # for a city at either end of a chain of taken roads, the one at its other end

_KEPT_TABLES = 256


class RoadChoice:
    """A node. It holds no table: that follows from what came out on the way down to it."""

    __slots__ = ("barred", "bound", "left", "out", "parent", "taken")

    def __init__(self, parent: "RoadChoice | None", taken: Road | None, barred: Road, left: int):
        self.parent, self.taken, self.left = parent, taken, left  # so many rows are left
        self.barred = barred  # the road that would close the chain, or that a 0-arc forbids
        self.bound: int | None = None
        # The rows and the columns that were lowered, a column as ~city, and then by how much.
        self.out: tuple[Any, ...] = ()

    def upwards(self) -> Iterator["RoadChoice"]:
        """Itself and its ancestors, without the root."""
        state = self
        while state.parent:
            yield state
            state = state.parent

    def path(self) -> str:
        return "".join("1" if one.taken else "0" for one in self.upwards())[::-1]


class LittlesMethod(Salesman[RoadChoice]):
    is_binary = True

    def __init__(self, distances: Distances, settings: SalesmanSettings) -> None:
        super().__init__(distances)
        self._first = RoadTable.of(self.lengths)
        self._first_out = self._first.reduce()
        # The newest nodes are split soonest, so their tables are kept at hand.
        self._kept: OrderedDict[RoadChoice, tuple[RoadTable, Ends]] = OrderedDict()
        self._picked = settings.picked()
        root = RoadChoice(None, None, (0, 0), self.size)
        root.bound = None if self._first_out is None else int(sum(self._first_out))
        self.begin(settings, root, self.size * (self.size - 1))

    def branches(self, state: RoadChoice) -> list[RoadChoice]:
        bound, left, kept = state.bound, state.left, self._kept
        if left <= 2 or bound is None:
            return []
        at_hand = kept.pop(state, None)
        table, ends = at_hand or self.rebuilt(state)
        if at_hand and not state.taken:  # a 0-child has its parent's table until it is split
            table.forbid(state.barred, *state.out[2:])
        i, j, of_row, of_column = self.zero_of(state, table)
        road = row, column = table.rows[i], table.columns[j]
        if (number := self._picked and self._picked.get(state.path())) and number != _number(road):
            message = _("A move branches on road {number}, which is no zero there.", number=number)
            raise Refusal(message, "moves")

        start, end = ends[row], ends[column]
        taking = RoadChoice(state, road, (end, start), left - 1)
        smaller = table.taking(i, j, taking.barred)
        if (out := smaller.reduce()) is not None:
            taking.bound = bound + (more := int(sum(out)))
            if more:
                lines = chain(smaller.rows, map(invert, smaller.columns))
                taking.out = *compress(lines, out), *filter(None, out)
            kept[taking] = smaller, (joined := ends.copy())
            joined[start], joined[end] = end, start

        leaving = RoadChoice(state, None, road, left)
        if (penalty := of_row + of_column) != inf:
            leaving.bound, leaving.out = bound + int(penalty), (row, ~column, of_row, of_column)
            kept[leaving] = table, ends
        while len(kept) > _KEPT_TABLES:
            kept.popitem(last=False)
        return [taking, leaving]

    def zero_of(self, state: RoadChoice, table: RoadTable) -> tuple[int, int, Any, Any]:
        """The one that it is split on: a move's, or else the dearest."""
        if number := self._picked and self._picked.get(state.path()):
            for road in table.penalties():
                if _number(road) == number:
                    return table.zero_at(road)
        return table.dearest_zero()

    def choices(self, state: RoadChoice) -> list[BranchChoice]:
        penalties = self.rebuilt(state)[0].penalties()
        usual = max(penalties, key=penalties.__getitem__)
        return [
            BranchChoice(
                _number(road),
                self.road(road),
                self.road(road),
                is_usual=road == usual,
                is_as_good=penalty == penalties[usual],
            )
            for road, penalty in penalties.items()
        ]

    def why_split(self, state: RoadChoice) -> str:
        table = self.rebuilt(state)[0]
        i, j, of_row, of_column = self.zero_of(state, table)
        road, penalty = self.road((table.rows[i], table.columns[j])), of_row + of_column
        fields = {"road": road, "penalty": "∞" if penalty == inf else self.text(int(penalty))}
        if penalty < max(table.penalties().values()):
            return _("The zero of {road} was picked, with the penalty {penalty}.", **fields)
        return _("The zero of {road} has the largest penalty, {penalty}.", **fields)

    def rebuilt(self, state: RoadChoice) -> tuple[RoadTable, Ends]:
        """The reduced table of a node that has a bound."""
        size, taken = self.size, list[Road]()
        lowered, barred = [0] * (2 * size), list[int]()
        while state.parent:
            if state.taken:
                taken.append(state.taken)
            barred.append(state.barred[0] * size + state.barred[1])
            for turn in range(half := len(out := state.out) // 2):
                lowered[out[turn]] += out[half + turn]
            state = state.parent
        lines = np.array(lowered, self._first.cells.dtype)
        cells = self._first.cells - lines[:size, None] - lines[: size - 1 : -1]
        cells.put(barred, inf)
        rows, columns, ends = ([*range(size)] for _list in range(3))
        for row, column in taken:
            rows.remove(row)
            columns.remove(column)
            start, end = ends[row], ends[column]
            ends[start], ends[end] = end, start
        return RoadTable(rows, columns, cells.take(rows, 0).take(columns, 1)), ends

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
        working = self._bound_working(state, state.bound)
        if not (found := self.solution(state)):
            return working
        return working + " " + _("Two rows leave only one tour: {tour}.", tour=found.label)

    def _bound_working(self, state: RoadChoice, bound: int) -> str:
        if not state.parent:
            return self.first_reduction(self._first_out or [])
        above = state.parent.bound or 0
        fields = {
            "parent": self.text(above),
            "more": self.text(bound - above),
            "total": self.text(bound),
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


def _number(road: Road) -> int:
    """A move names the road from city 1 to city 4 as 104."""
    return 100 * (road[0] + 1) + road[1] + 1
