"""Which verdicts are proved, and which hold only within tolerance.

The search compares values that may be rounded. Here each leaf is held, in exact numbers, against
the ceiling that was proved for it.
"""

from functools import cached_property
from math import inf, nextafter

from ...pacing import paced
from ...search.bounded import BoundedTree
from ...search.problem import Bound, NoVerdict, Status
from .method import ProgramNode
from .model import Model
from .values import ProgramValues

_MOST_TIES = 200  # for which a run's proof waits to have exact values


class Proof:
    def __init__(self, model: Model, tree: BoundedTree[ProgramNode], values: ProgramValues) -> None:
        self._model, self._tree, self._values = model, tree, values

    @cached_property
    def is_whole(self) -> bool:
        """Whether the record is a solution, no leaf hides a better, and the list's bounds hold."""
        tree = self._tree
        best = tree.first_to_reach(tree.records[-1] if tree.records else None)
        if best and not (best.relaxed and best.relaxed.exact):
            return False
        plainly_below, ties = nextafter(float(self._better_than(best)), -inf), 0
        for node in paced(tree.nodes, 4096):
            if node.status is Status.BRANCH or node.ceiling <= plainly_below:
                continue
            if node.status is NoVerdict.WAITING and not _is_matched(node, best):
                if not self.covers(node):
                    return False
            elif not self._is_no_better(node, best, False):
                ties += 1
                if ties > _MOST_TIES or not self._is_no_better(node, best):
                    return False
        return True

    def covers(self, node: ProgramNode) -> bool:
        """Whether its own verdict is proved."""
        if (relaxed := node.relaxed) is None:
            return node.ceiling == -inf
        if node.status is Status.C1:
            return bool(relaxed.exact) and self._is_no_better(node, node)
        if node.status is Status.B:
            return self._is_no_better(node, self._tree.twin(node))
        return node.status is Status.BRANCH or relaxed.is_near()

    def _is_no_better(
        self, node: ProgramNode, solution: ProgramNode | None, insist: bool = True
    ) -> bool:
        better, ceiling = self._better_than(solution), node.ceiling
        if better == -inf:
            return ceiling == -inf
        if ceiling >= better and insist and (exact := self._values.exact(node, insist)):
            ceiling = self._model.in_ticks(exact.value)
        return ceiling < better if self._model.grain else ceiling <= better

    def _better_than(self, solution: ProgramNode | None) -> Bound:
        """In ticks: the next value that a solution can have, or else this one's own."""
        model, start = self._model, self._tree.rules.start
        if solution is None and start is not None:
            ticks = model.in_ticks(self._values.of(start).number)
            step = model.grain and model.grain / model.tick
            return (ticks // step + 1) * step if step else ticks
        if not (solution and solution.relaxed and solution.relaxed.exact):
            return -inf
        return model.in_ticks(solution.relaxed.exact.value + model.sense * (model.grain or 0))


def _is_matched(node: ProgramNode, best: ProgramNode | None) -> bool:
    """Whether the record has met its bound, so that the global bound takes it for cut."""
    if best is None or best.bound is None or node.bound is None:
        return False
    return node.bound <= best.bound
