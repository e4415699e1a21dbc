"""A table of distances with some rows and columns gone, and the least cell taken out of each."""

from functools import cache
from math import inf
from typing import Any, NamedTuple, Self

import numpy as np

from ...search.levels import Array
from .tours import Lengths, Road

_EXACT_BELOW = 2**53


class RoadTable(NamedTuple):
    """The cities that a tour has yet to leave, by those that it has yet to enter."""

    rows: list[int]
    columns: list[int]
    cells: Array  # whole numbers, and infinity for no road

    @classmethod
    def of(cls, lengths: Lengths) -> Self:
        """Floats are quick, and exact while no sum is huge. Otherwise the cells are Python's."""
        cells = [[inf if cell is None else cell for cell in row] for row in lengths]
        is_exact = 2 * sum(cell or 0 for row in lengths for cell in row) < _EXACT_BELOW
        cities = [*range(len(lengths))]
        return cls(cities, cities, np.array(cells, float if is_exact else object))

    def place(self, road: Road) -> tuple[int, int]:
        return self.rows.index(road[0]), self.columns.index(road[1])

    def copy(self) -> "RoadTable":
        return RoadTable(self.rows, self.columns, self.cells.copy())

    def taking(self, i: int, j: int, closing: Road) -> "RoadTable":
        """A new table without a road's row and column, in which ``closing`` is forbidden."""
        rows, columns, count = self.rows.copy(), self.columns.copy(), len(self.rows)
        del rows[i], columns[j]
        cells = self.cells.take(_all_but(i, count), 0).take(_all_but(j, count), 1)
        cells[rows.index(closing[0]), columns.index(closing[1])] = inf
        return RoadTable(rows, columns, cells)

    def forbid(self, zero: Road, of_row: Any, of_column: Any) -> None:
        """In place, given the two parts of the zero's penalty."""
        (i, j), cells = self.place(zero), self.cells
        cells[i, j] = inf
        if of_row:
            cells[i] -= of_row
        if of_column:
            cells[:, j] -= of_column

    def reduce(self) -> list[Any] | None:
        """What comes out of each row and then of each column; None if one has no road.

        The cells are lowered in place.
        """
        cells = self.cells
        if inf in (out := (least := cells.min(1)).tolist()):
            return None
        if any(out):
            cells -= least[:, None]
        if inf in (more := (least := cells.min(0)).tolist()):
            return None
        if any(more):
            cells -= least
        return out + more  # type: ignore[no-any-return]

    def runners_up(self) -> tuple[Array, Array]:
        """The second least cell of each row and of each column. A zero's penalty is their sum."""
        return np.sort(self.cells, 1)[:, 1], np.sort(self.cells, 0)[1]

    def penalties(self) -> dict[Road, Any]:
        """Of each zero, by rows."""
        of_rows, of_columns = self.runners_up()
        return {
            (self.rows[i], self.columns[j]): of_rows.item(i) + of_columns.item(j)
            for i, j in zip(*(self.cells == 0).nonzero(), strict=True)
        }

    def zero_at(self, road: Road) -> tuple[int, int, Any, Any]:
        """As ``dearest_zero``, for any other."""
        (i, j), (of_rows, of_columns) = self.place(road), self.runners_up()
        return i, j, of_rows.item(i), of_columns.item(j)

    def dearest_zero(self) -> tuple[int, int, Any, Any]:
        """The row and column of the first zero with the largest penalty, and their parts of it."""
        of_rows, of_columns = self.runners_up()
        rows, columns = (self.cells == 0).nonzero()
        best = (of_rows[rows] + of_columns[columns]).argmax()
        i, j = rows.item(best), columns.item(best)
        return i, j, of_rows.item(i), of_columns.item(j)


@cache
def _all_but(place: int, count: int) -> Array:
    return np.delete(np.arange(count), place)
