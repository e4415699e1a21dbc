"""C0 and C1 for a whole level at once. A node's handle is its residual."""

from typing import Any

import numpy as np

from ....search.levels import CODES, Array, Descent, Level
from ..instance import Instance
from ..node import MEETS_C1, Node, Status, Subproblem, examine
from ..settings import Rule
from .states import dtype_for


class Residuals(Descent[Node]):
    def __init__(self, instance: Instance, rule: Rule) -> None:
        self._instance, self._rule = instance, rule
        self._dtype = dtype_for(2 * (instance.capacity + instance.total))
        self._heaviest = np.array(instance.heaviest, self._dtype)
        self._lightest = np.array(instance.lightest, self._dtype)

    def handle(self, node: Node) -> Array:
        return np.array([node.residual], self._dtype)

    def below(self, depth: int, handles: Array) -> tuple[Array, Level]:
        residuals = np.repeat(handles, 2)
        residuals[::2] -= self._instance.weights[depth]
        free = self._instance.n - depth - 1
        k_max = self._lightest[: free + 1].searchsorted(residuals, "right") - 1
        is_solved = MEETS_C1[self._rule](self._k_min(depth + 1, residuals), k_max, free)
        feasible = np.where(is_solved, CODES[Status.C1], CODES[Status.BRANCH])
        codes = np.where(residuals < 0, CODES[Status.C0], feasible)
        return np.full(len(handles), 2), Level(residuals, codes)

    def node(self, handle: Any, path: str) -> Node:
        subproblem = Subproblem(len(path), int(path or "0", 2), handle)
        return examine(self._instance, self._rule, subproblem)

    def vectors(self, depths: Array, residuals: Array, codes: Array) -> tuple[Array, Array]:
        """How many ones follow each node's path in its vector, and what that vector weighs."""
        ones = np.where(codes == CODES[Status.C1], self._k_min(depths, residuals), 0)
        completion = self._heaviest[depths + ones] - self._heaviest[depths]
        return ones, self._instance.capacity - residuals + completion

    def _k_min(self, depth: Any, residuals: Array) -> Array:
        reach = self._heaviest.searchsorted(residuals + self._heaviest[depth], "right")
        k_min: Array = reach - 1 - depth
        return k_min
