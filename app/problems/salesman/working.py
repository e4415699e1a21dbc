"""The working that a student hands in for a node: its tables and its bound's sum."""

from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import Any

from ...drawing.sum_line import SumTerm
from ...drawing.table_working import (
    CELL_LOOKS,
    CellRole,
    TableCell,
    TableStage,
    TableWorking,
    bound_sum,
    no_sum,
    picked_cells,
)
from ...messages import _
from .cheapest import CheapestRoads, EdgePaths
from .little import LittlesMethod, RoadChoice
from .paths import CityPath, PathSearch, ReducedPaths
from .reducing import RoadTable
from .tours import Road, Salesman

_TAKEN, _COUNTED = CELL_LOOKS["taken"], CELL_LOOKS["counted"]


def worked(problem: Salesman[Any], state: Any) -> TableWorking:
    key: dict[CellRole, str] = {"taken": _("taken"), "counted": _("cheapest")}
    if isinstance(problem, LittlesMethod | ReducedPaths):
        key |= {"counted": _("comes out"), "forbidden": _("forbidden")}
    if isinstance(problem, LittlesMethod):
        key |= {"zero": _("penalty"), "chosen": _("chosen zero")}
        return TableWorking(*_by_little(problem, state), key)
    assert isinstance(problem, PathSearch)
    if isinstance(problem, ReducedPaths) and not problem.is_solved(state.cities):
        return TableWorking(*_by_reducing(problem, state), key)
    return TableWorking(*_by_picking(problem, state), key)


Worked = tuple[list[TableStage], list[list[SumTerm]]]


def _by_little(problem: LittlesMethod, state: RoadChoice) -> Worked:
    if parent := state.parent:
        above = problem.rebuilt(parent)[0]
        start = [SumTerm(problem.text(parent.bound or 0), None, _("parent"))]
        stages, sums = _reduction(problem, above, state.taken, state.barred, start, state.bound)
    else:
        stages, sums = _reduction(
            problem, RoadTable.of(problem.lengths), None, None, [], state.bound
        )
    if state.bound is not None and state.left > 2:
        table, cells = problem.rebuilt(state)[0], stages[-1].cells
        for road, penalty in table.penalties().items():
            i, j = table.place(road)
            cells[i][j] = TableCell(cells[i][j].text, "zero", _number(problem, penalty))
        i, j, *_parts = problem.zero_of(state, table)
        cells[i][j] = cells[i][j]._replace(role="chosen")
    return stages, sums


def _by_reducing(problem: ReducedPaths, state: CityPath) -> Worked:
    path, bound = state
    if len(path) == 1:
        return _reduction(problem, RoadTable.of(problem.lengths), None, None, [], bound)
    parent, cell, _out = map(problem.text, problem.terms(state))
    start = [SumTerm(parent, None, _("parent")), SumTerm(cell, _TAKEN, problem.decision(state))]
    above, road = problem.table(path[:-1]), (path[-2], path[-1])
    return _reduction(problem, above, road, (path[-1], 0), start, bound)


def _reduction(
    problem: Salesman[Any],
    above: RoadTable,
    taken: Road | None,
    barred: Road | None,
    start: list[SumTerm],
    bound: int | None,
) -> Worked:
    """The table above with the node's own changes, and what that is reduced to."""
    above = above.copy()
    if barred:
        above.cells[above.place(barred)] = inf
    first = _stage(problem, above, _("The parent’s table") if barred else _("The distances"))
    table = above.taking(*above.place(taken), barred) if taken and barred else above.copy()
    if taken:
        row, column = above.place(taken)
        for i, cells in enumerate(first.cells):
            for j in range(len(cells)) if i == row else [column]:
                cells[j] = TableCell(cells[j].text, "taken" if (i, j) == (row, column) else "spent")

    def with_margins(stage: TableStage, of: RoadTable, out: Sequence[Any]) -> TableStage:
        count, blank = len(table.rows), TableCell("")
        cells = [
            blank if one is None else TableCell(_number(problem, one), "counted" if one else "void")
            for one in out
        ]
        right, below = dict(zip(table.rows, cells, strict=False)), cells[count:]
        by_column = dict(zip(table.columns, below, strict=True))
        return stage._replace(
            right=[right.get(city, blank) for city in of.rows],
            below=[by_column.get(city, blank) for city in of.columns],
            margins=_("min"),
        )

    least = [*table.cells.min(1), *table.cells.min(0)]
    if bound is None or (out := table.reduce()) is None:
        empty = [inf if one == inf else None for one in least]
        return [with_margins(first, above, empty)], no_sum(_("no tour is left"))
    rows, columns = (int(sum(part)) for part in (out[: len(out) // 2], out[len(out) // 2 :]))
    terms = [
        SumTerm(problem.text(rows), _COUNTED, _("rows")),
        SumTerm(problem.text(columns), _COUNTED, _("columns")),
    ]
    # Its margins show only where it stands alone, and are no longer its least cells.
    second = with_margins(_stage(problem, table, _("Reduced")), table, out)
    second = second._replace(margins=_("out"))
    return [with_margins(first, above, out), second], [
        bound_sum(start + terms, problem.text(bound))
    ]


def _stage(problem: Salesman[Any], table: RoadTable, caption: str) -> TableStage:
    def cell(i: int, j: int, value: Any) -> TableCell:
        if problem.lengths[i][j] is None:
            return TableCell("–")
        return TableCell(_number(problem, value), "forbidden" if value == inf else "open")

    cells = [
        [cell(i, j, value) for j, value in zip(table.columns, row, strict=True)]
        for i, row in zip(table.rows, table.cells.tolist(), strict=True)
    ]
    rows, columns = ([problem.names[city] for city in side] for side in table[:2])
    return TableStage(caption, rows, columns, cells)


def _number(problem: Salesman[Any], value: Any) -> str:
    return "∞" if value == inf else problem.text(int(value))


def _by_picking(problem: PathSearch, state: CityPath) -> Worked:
    """The distances, with the path's roads and those that the bound adds."""
    path, bound = state
    taken, counted = [*pairwise(path)], list[Road]()
    is_doubled = isinstance(problem, EdgePaths) and not problem.is_solved(path)
    if problem.is_solved(path):
        taken = [*pairwise(problem.completed(path))]
    elif isinstance(problem, CheapestRoads) and bound is not None:
        counted = [] if isinstance(roads := problem.counted(path), int) else roads
    if is_doubled:
        taken += [road[::-1] for road in taken]
    cells = picked_cells(
        problem.texts(problem.lengths), taken, counted, spends_lines=not is_doubled
    )
    stage = TableStage(_("The distances"), problem.names, problem.names, cells)
    if bound is None:
        is_reverse = problem.is_reverse(path)
        return [stage], no_sum(_("a reversed tour") if is_reverse else _("no tour is left"))

    def length(roads: Sequence[Road]) -> str:
        return problem.text(problem.total(roads))

    total, names = problem.text(bound), problem.names
    by_row = [[road for road in taken + counted if road[0] == i] for i in range(problem.size)]
    roles: list[CellRole] = ["counted" if own[-1] in counted else "taken" for own in by_row]
    right = [TableCell(length(own), role) for own, role in zip(by_row, roles, strict=True)]
    order = [*path, *problem.unvisited(path)] if not is_doubled else range(problem.size)
    full = [SumTerm(right[i].text, CELL_LOOKS[roles[i]], names[i]) for i in order]
    parts = (taken, _TAKEN, _("taken")), (counted, _COUNTED, _("cheapest"))
    short = [SumTerm(length(roads), look, caption) for roads, look, caption in parts if roads]
    around: Sequence[str] = ()
    if is_doubled:
        is_odd = problem.total(taken + counted) % 2
        around = ("⌈(", ") / 2⌉") if is_odd else ("(", ") / 2")
    sums = [bound_sum(terms, total, around) for terms in (full, short)]
    return [stage._replace(right=right)], sums
