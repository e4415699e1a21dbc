"""The salesman's second side figure: the cities, a node's roads and the record tour."""

from itertools import pairwise
from typing import Any

from ...drawing.figure import Figure
from ...drawing.panel import Sight, add_moves
from ...messages import _
from ...problems.plain import PlainNode, PlainRun, Solution
from ...problems.salesman.map_figure import map_figure
from ..side import MarksFigure


class MapView(MarksFigure[PlainNode]):
    name = "map"

    def __init__(self, run: PlainRun) -> None:
        self._run = run

    def draw(self, sight: Sight[PlainNode]) -> Figure:
        run, node, progress = self._run, sight.lit or sight.top, sight.progress
        problem: Any = run.problem
        decided = problem.decided(node.state)
        if node.offer is not None and progress.has_taken(node):
            decided = decided._replace(taken=[*pairwise(_cities(problem.solution(node.state)))])
        # After its last step, a run that was stopped may know an optimum that no node holds.
        held = problem.solution(progress.record.state) if progress.record else None
        record = run.found if progress.step is None else held
        is_optimum = progress.step is None and run.optimum is not None
        name = _("optimum") if is_optimum else _("record")
        name += f" ({problem.text(record.value)})" if record else ""
        figure = map_figure(problem, decided, _cities(record), name, sight.panel)
        figure.about = sight.name_of(node)
        add_moves(figure, sight, node)
        return figure


def _cities(solution: Solution | None) -> list[int]:
    return [city - 1 for city in solution.data] if solution else []
