"""The declaration of a plain problem, which has only its fields and its examples to add."""

from collections.abc import Callable
from typing import Any

from ..formats.text_report import value_lines
from ..messages import _
from ..problems.plain import BYTES_PER_NODE, MOST_NODES, PlainProblem, PlainRun
from ..search.tree import STEP_LIMIT
from .kind import Given, Kind
from .statement import ProblemStatement

_STEPS_FOR_ANOTHER = 3000


class PlainKind(Kind[Given, PlainRun]):
    problem: Callable[[Given, Any], PlainProblem[Any]]  # its class
    run_type = PlainRun

    def walk(self, instance: Given, settings: Any, limit: int) -> PlainRun:
        return PlainRun(self.problem(instance, settings), limit)

    def solve(self, instance: Given, settings: Any) -> PlainRun:
        run = super().solve(instance, settings)
        if run.tree.is_stopped and not run.is_by_hand:
            run.seek_optimum()
        return run

    def answer(self, run: PlainRun) -> list[str]:
        solution = [_("Solution: {values}", values=run.found.label)] if run.found else []
        return [*value_lines(run, run.full), *solution]

    def arithmetic(self, run: PlainRun, node: Any) -> str:
        return run.problem.working(node.state)

    def other_optimum(self, run: Any) -> str:
        """Searches again, below every bound that is as good as the optimum."""
        problem = self.problem(self.instance_of(run), run.settings)
        listed = [problem.root]
        for _step in range(_STEPS_FOR_ANOTHER):
            if not listed:
                break
            if (node := listed.pop()).bound is None or node.bound < run.optimum:
                continue
            found = problem.solution(node.state)
            if found and node.offer == run.optimum and found.data != run.solution:
                return found.label
            if not (node.offer == node.bound and problem.is_decided(node.state)):
                listed += reversed(problem.children(node))
        return ""

    def solution_data(self, run: PlainRun) -> dict[str, Any]:
        return {"solution": run.solution}

    def statement(self, run: PlainRun) -> ProblemStatement:
        rows = run.problem.rows()
        return ProblemStatement(
            [] if rows else [run.problem.given(), *self.link(run).values()], rows
        )

    def memory(self, instance: Given, settings: Any, limit: int = STEP_LIMIT) -> int:
        return MOST_NODES * BYTES_PER_NODE

    def instance_of(self, run: PlainRun) -> Any:
        return self.read(self.link(run))[0]

    def made(self, run: object) -> bool:
        return isinstance(run, PlainRun) and type(run.problem) is self.problem
