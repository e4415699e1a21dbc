"""The assignment problem: give each row of a square table a column of its own."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import factorial
from typing import Annotated

from ..drawing.names import edge_labels
from ..drawing.sum_line import SumTerm
from ..drawing.table_working import (
    CELL_LOOKS,
    CellRole,
    TableCell,
    TableStage,
    TableWorking,
    bound_sum,
    no_sum,
    picked_cells,
)
from ..messages import N_, Option, _
from ..search.settings import SearchSettings, Sense, Setting
from .items import SquareTable, Unit
from .plain import PlainProblem, Solution

Columns = tuple[int, ...]  # those that the first rows have been given

_SHOWN_ROWS = 12


class Finish(Option):
    LAST = "last", N_("One row left"), N_("The last row has no choice, so its node is solved.")
    LEAF = "leaf", N_("Leaves only"), N_("A node is solved once every row has its column.")


_FINISH = Setting(N_("Records come from"), N_("When a node counts as solved."), (*Finish,))
_SENSE = Setting(N_("Goal"), N_("Whether the cells are costs or gains."), (*Sense,), poses=True)


@dataclass(frozen=True)
class AssignmentSettings(SearchSettings):
    offer: Annotated[Finish, _FINISH] = Finish.LAST
    sense: Annotated[Sense, _SENSE] = Sense.MIN


class Assignment(PlainProblem[Columns]):
    """A node's bound is what it has paid, plus each later row's best free column."""

    def __init__(self, table: SquareTable, settings: AssignmentSettings) -> None:
        self.table, size, maximises = table, len(table.cells), settings.sense is Sense.MAX
        self.unit = Unit.of([cell for row in table.cells for cell in row if cell is not None])
        # By row, the columns that it may have with their costs, the best first.
        self.costs: list[dict[int, int]] = []
        for row in table.cells:
            costs = [(j, self.unit.scaled(cell)) for j, cell in enumerate(row) if cell is not None]
            self.costs.append(dict(sorted(costs, key=lambda cost: cost[1], reverse=maximises)))
        letters = [chr(ord("a") + i % 26) * (i // 26 + 1) for i in range(size)]
        self.row_names = edge_labels(table.row_names, letters)
        self.column_names = edge_labels(table.column_names, [str(j + 1) for j in range(size)])
        self._solved_at = size - (settings.offer is Finish.LAST)
        super().__init__(settings, (), size, maximises)

    def branches(self, state: Columns) -> Iterator[Columns]:
        return ((*state, column) for column in self._free(state))

    def estimate(self, state: Columns) -> int | None:
        terms = self._terms(state)
        return sum(terms) if len(terms) == self.levels else None

    def solution(self, state: Columns) -> Solution | None:
        return self._whole((*state, *self._free(state))) if len(state) >= self._solved_at else None

    def optimum_without_tree(self) -> Solution | None:
        """The optimum, found as the heaviest among the largest matchings."""
        import networkx as nx  # slow to import, and seldom needed

        graph: nx.Graph[int] = nx.Graph()
        for row, costs in enumerate(self.costs):
            graph.add_weighted_edges_from((~row, j, self.sign * cost) for j, cost in costs.items())
        pairs = sorted(map(sorted, nx.max_weight_matching(graph, maxcardinality=True)))
        columns = tuple(column for _row, column in reversed(pairs))
        return self._whole(columns) if len(columns) == self.levels else None

    def decision(self, state: Columns) -> str:
        return self.pair(len(state) - 1, state[-1])

    def candidates(self) -> int:
        return factorial(self.levels)

    def given(self) -> str:
        return _("A {size} by {size} table", size=self.levels)

    def rows(self) -> list[list[str]]:
        if self.levels > _SHOWN_ROWS:
            return []
        named = ([name, *row] for name, row in zip(self.row_names, self._cells(), strict=True))
        return [["", *self.column_names], *named]

    def caption(self, state: Columns) -> str:
        """What it has paid. A solved node shows its whole value instead."""
        paid = self._terms(state)[: len(state)]
        is_partial = 0 < len(paid) == len(state) < self._solved_at
        return _("so far {sum}", sum=self.text(sum(paid))) if is_partial else ""

    def working(self, state: Columns) -> str:
        terms, decided = self._terms(state), len(state)
        if len(terms) < decided:
            return _("The table rules out {pair}.", pair=self.decision(state))
        if len(terms) < self.levels:
            return _("No free column is allowed for {row}.", row=self.row_names[len(terms)])
        so_far, rest = self.added(terms[:decided]), self.added(terms[decided:])
        total = self.text(sum(terms))
        if not decided:
            return _("Each row’s best cell: {rest} = {total}.", rest=rest, total=total)
        if decided >= self._solved_at:
            return _("Its cells: {cells} = {total}.", cells=self.added(terms), total=total)
        return _(
            "So far {so_far}; each later row’s best free cell adds {rest}. That makes {total}.",
            so_far=so_far,
            rest=rest,
            total=total,
        )

    def worked(self, state: Columns) -> TableWorking:
        """The table with the cells that are chosen, and each later row's best free one."""
        terms, free = self._terms(state), [*self._free(state)]
        best = [
            (row, next(j for j in self.costs[row] if j in free))
            for row in range(len(state), len(terms))
        ]
        cells = picked_cells(self._cells(), [*enumerate(state)], best)
        stage = TableStage(self.given(), self.row_names, self.column_names, cells)
        key: dict[CellRole, str] = {"taken": _("chosen"), "counted": _("a row’s best free cell")}
        if len(terms) < self.levels:
            return TableWorking([stage], no_sum(_("a row has no cell")), key)
        right = [
            TableCell(self.text(term), "taken" if row < len(state) else "counted")
            for row, term in enumerate(terms)
        ]
        named = zip(right, self.row_names, strict=True)
        full = [SumTerm(cell.text, CELL_LOOKS[cell.role], name) for cell, name in named]
        parts = zip(key, (terms[: len(state)], terms[len(state) :]), strict=True)
        short = [SumTerm(self.text(sum(part)), CELL_LOOKS[role]) for role, part in parts if part]
        sums = [bound_sum(line, self.text(sum(terms))) for line in (full, short)]
        return TableWorking([stage._replace(right=right, margins=_("adds"))], sums, key)

    def _free(self, state: Columns) -> Iterator[int]:
        return (column for column in range(self.levels) if column not in state)

    def _cells(self) -> list[list[str]]:
        return self.texts(map(row.get, range(self.levels)) for row in self.costs)

    def _terms(self, state: Columns) -> list[int]:
        """The bound's cell in each row, up to the first row that has none."""
        terms, taken = list[int](), set(state)
        for costs, column in zip(self.costs, state, strict=False):
            if column not in costs:
                return terms
            terms.append(costs[column])
        for costs in self.costs[len(state) :]:
            for column, cost in costs.items():
                if column not in taken:
                    terms.append(cost)
                    break
            else:
                break
        return terms

    def _whole(self, columns: Columns) -> Solution:
        label = ", ".join(self.pair(*pair) for pair in enumerate(columns))
        return Solution(sum(self._terms(columns)), [column + 1 for column in columns], label)

    def pair(self, row: int, column: int) -> str:
        return f"{self.row_names[row]} → {self.column_names[column]}"
