"""A bound worked out on a square table, as a problem describes it for table_figure.py to draw."""

from collections.abc import Collection, Sequence
from typing import Literal, NamedTuple

from ..messages import _
from .figure import Colour, Look
from .sum_line import SumTerm

CellRole = Literal["open", "void", "spent", "taken", "counted", "forbidden", "zero", "chosen"]

CELL_LOOKS: dict[CellRole, Look] = {
    "spent": Look(Colour.FAINT),
    "taken": Look(Colour.ACCENT_45, Colour.ACCENT, 1.6),
    "counted": Look(Colour.ACCENT_WASH, Colour.ACCENT_55, 1),
    "forbidden": Look(Colour.C0_WASH, Colour.C0, 1, (3, 2)),
    "zero": Look(Colour.GOLD_WASH),
    "chosen": Look(Colour.GOLD_WASH, Colour.OCHRE, 2.2),
}


class TableCell(NamedTuple):
    text: str
    role: CellRole = "open"
    penalty: str = ""  # of a zero


class TableStage(NamedTuple):
    """A table, and in its margins what each row and each column adds to the bound."""

    caption: str
    rows: Sequence[str]
    columns: Sequence[str]
    cells: list[list[TableCell]]
    right: Sequence[TableCell] = ()
    below: Sequence[TableCell] = ()
    margins: str = ""  # what they hold, in a short word

    def without(self, *roles: CellRole) -> "TableStage":
        cells = [[TableCell(c.text) if c.role in roles else c for c in row] for row in self.cells]
        return self._replace(cells=cells)

    def bare(self) -> "TableStage":
        return self._replace(right=(), below=(), margins="")


class TableWorking(NamedTuple):
    """The first stage is what a student starts from. The last can stand for them all."""

    stages: list[TableStage]
    sums: list[list[SumTerm]]  # the fullest first
    key: dict[CellRole, str]  # the same for all the nodes of a run

    def unworked(self) -> "TableWorking":
        """All that it takes to work the bound out, and nothing of the result."""
        given = self.stages[0].without("counted", "zero", "chosen").bare()
        return TableWorking([given], [bound_sum([], "?")], self.key)

    def unsplit(self) -> "TableWorking":
        """Without the choice of a zero, which only a node that is split makes."""
        return self._replace(stages=[stage.without("zero", "chosen") for stage in self.stages])


def bound_sum(terms: Sequence[SumTerm], total: str, around: Sequence[str] = ()) -> list[SumTerm]:
    line = [one for term in terms for one in (SumTerm("+"), term)][1:]
    if around:
        line = [SumTerm(around[0]), *line, SumTerm(around[1])]
    equals = [SumTerm("=")] * bool(line)
    return [SumTerm(_("Bound") + " ="), *line, *equals, SumTerm(total, is_bold=True)]


def no_sum(reason: str) -> list[list[SumTerm]]:
    """What stands in place of the sum for a node that has no bound."""
    return [[SumTerm(_("No bound:")), SumTerm(reason, is_bold=True)]]


def picked_cells(
    texts: Sequence[Sequence[str]],
    taken: Collection[tuple[int, int]],
    counted: Collection[tuple[int, int]],
    spends_lines: bool = True,
) -> list[list[TableCell]]:
    """Some cells are taken, which may spend their rows and columns, and a bound counts others."""
    rows, columns = ({cell[side] for cell in taken if spends_lines} for side in (0, 1))
    roles: dict[tuple[int, int], CellRole] = dict.fromkeys(counted, "counted")
    roles |= dict.fromkeys(taken, "taken")
    return [
        [
            TableCell(text, roles.get((i, j), "spent" if i in rows or j in columns else "open"))
            for j, text in enumerate(row)
        ]
        for i, row in enumerate(texts)
    ]
