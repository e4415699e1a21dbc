"""The distances between cities, from a table, a triangle, coordinates or a TSPLIB file."""

from ...messages import Refusal, _
from ...problems.items import Distances, SquareTable
from ..square_table import rows_of, typed_table
from .coordinates import from_coordinates, unbracketed
from .table import from_table
from .tsplib import from_tsplib, is_tsplib

__all__ = ["Distances", "is_tsplib", "read_distances", "typed_distances"]


def read_distances(text: str, field: str, most: int) -> Distances:
    """Of at most so many cities. The diagonal holds None, and a refusal points at ``field``."""
    if is_tsplib(text[:4096].encode(errors="replace")):
        found = from_tsplib(text, field, most)
    else:
        rows = rows_of(unbracketed(text), field, most)
        found = from_coordinates(rows, field, most) or Distances(from_table(rows, field, most))
    if len(found.table.cells) < 2:
        raise Refusal(_("Give the distances between two cities at least."), field)
    return found._replace(table=_as_roads(found.table, field))


def typed_distances(distances: Distances) -> str:
    """A text that is read as the same distances, with the same points."""
    return distances.source or typed_table(distances.table)


def _as_roads(table: SquareTable, field: str) -> SquareTable:
    cells = tuple((*row[:city], None, *row[city + 1 :]) for city, row in enumerate(table.cells))
    for row, roads in enumerate(cells, 1):
        for column, road in enumerate(roads, 1):
            if road is not None and road < 0:
                message = _(
                    "The cell in row {row}, column {column} is {value}, but a distance cannot be "
                    "negative. Write “-” where there is no road.",
                    row=row,
                    column=column,
                    value=str(road).replace("-", "−"),
                )
                raise Refusal(message, field)
    return table._replace(cells=cells)
