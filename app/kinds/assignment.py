"""The assignment problem."""

import re
from collections.abc import Mapping
from typing import Any, ClassVar

from ..formats.square_table import read_square_table, typed_table
from ..messages import N_, _
from ..problems.assignment import Assignment, AssignmentSettings
from ..problems.items import SquareTable
from .kind import Book, Example, InputField
from .plain import PlainKind
from .solutions import SolutionForm, cells_fault, places_in

_MOST_ROWS = 50
_COSTS = InputField(
    "costs",
    N_("Costs"),
    N_("A square table, with its rows on lines or between semicolons. “-” rules a cell out."),
    has_lines=True,
)
_LEVITIN = {"costs": "9 2 7 8\n6 4 3 7\n5 8 1 8\n7 6 9 4"}
_DELIVERIES = """Port Mill Farm Mine
Van 6.5 4.2 3.1 8.4
Lorry 3.8 4.6 5.5 6.2
Barge 2.4 5.9 - 7.7
Train 4.9 3.3 7.2 3.6"""


class AssignmentKind(PlainKind[SquareTable]):
    name = "assignment"
    title = N_("Assignment")
    heading = N_("Branch and bound for the assignment problem")
    asks = N_("Which cells, one in each row and one in each column, have the best sum?")
    about = N_(
        "Give each row of the table a column of its own, such as a job to each person, so that the "
        "chosen cells have the best sum. A node has given the first rows their columns. Its bound "
        "adds to their cells each later row’s best free cell, even where two rows want one column."
    )
    fields = (_COSTS,)
    opening: ClassVar = _LEVITIN
    settings, problem = AssignmentSettings, Assignment
    side_name = N_("Working")
    books = (
        Book(
            "levitin",
            N_("Levitin"),
            N_("Each later row’s best free cell as the bound, and the best bound first."),
            {"order": "best"},
            _LEVITIN,
            {"numbering": "created"},
        ),
    )

    def examples(self) -> list[Example]:
        return [
            Example(
                _("After Levitin"),
                _("Best first finds the optimum, 13, in a tree of 10 nodes."),
                _LEVITIN | {"order": "best", "vs_order": "depth"},
            ),
            Example(
                _("Four deliveries"),
                _("Names on the table’s edges, decimals, and one cell that is ruled out."),
                {"costs": _DELIVERIES, "vs_order": "best"},
            ),
            Example(
                _("Gains, not costs"),
                _("The first table again, with the greatest sum as the goal."),
                _LEVITIN | {"sense": "max", "vs_order": "best"},
            ),
        ]

    def first_child(self, run: Any) -> str:
        return N_("{child} takes the first free column.")

    def read(self, fields: Mapping[str, str]) -> tuple[SquareTable, list[str]]:
        table = read_square_table(fields["costs"], "costs", _MOST_ROWS)
        return table, [*table.notices]

    def link(self, run: Any) -> dict[str, str]:
        return {"costs": typed_table(run.problem.table)}

    def solution_form(self, run: Any) -> SolutionForm:
        problem = run.problem
        rows = "|".join(map(re.escape, problem.row_names))

        def fault(text: str) -> str:
            # "a → 2, b → 1" is read as "2 1".
            text = re.sub(rf"(?i)(?<!\w)(?:{rows})\s*(?:→|->|[-–=:])", " ", text)
            columns = places_in(text, problem.column_names)
            if sorted(columns) != [*range(problem.levels)]:
                return _("Each row needs a column, and no two rows may share one.")
            pairs = enumerate(columns)
            return cells_fault(run, {problem.pair(i, j): problem.costs[i].get(j) for i, j in pairs})

        own = ", ".join(problem.column_names[column - 1] for column in run.solution)
        return SolutionForm(_("Each row’s column, from the top row down"), own, fault)

    def side_figure(self, run: Any) -> Any:
        from .table_view import TableView  # the writers are slow to import

        return TableView(run.problem.worked)


KIND = AssignmentKind()
