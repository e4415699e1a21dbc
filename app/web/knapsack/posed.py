"""A request about a knapsack."""

from fastapi import Request

from ...formats.writers.export import SideFigure
from ...formats.writers.subcubes import SubcubeView
from ...problems.knapsack.comparing import variants
from ...problems.knapsack.instance import Instance
from ...problems.knapsack.method import Node
from ...problems.knapsack.run import Run, memory_for_solving, solve, walk
from ...problems.knapsack.settings import Settings
from ...problems.knapsack.smallest import smallest_tree
from ...search.hand import Move
from ...search.orders import AnyOrder
from ...search.variants import Setting, Variants
from ..bounded.posed import PosedSearch, steered
from .schemas import KnapsackDetail, KnapsackSolved


class PosedKnapsack(PosedSearch[Node, Run]):
    def __init__(self, request: Request, instance: Instance, settings: Settings) -> None:
        super().__init__(request, 500 * instance.n)
        self.instance, self.settings, self.key = instance, settings, (instance, settings)

    def under(self, settings: Settings) -> "PosedKnapsack":
        return PosedKnapsack(self._request, self.instance, settings)

    def walk(self, limit: int, order: AnyOrder | None = None, more: Move | None = None) -> Run:
        return walk(self.instance, steered(self.settings, order, more), limit)

    def changed(self, changes: Setting) -> "PosedKnapsack":
        return self.under(Settings.of(**self.settings.query() | changes | {"moves": ""}))

    def variants(self) -> Variants:
        return variants(self.instance, self.settings)

    def solve(self) -> Run:
        return solve(self.instance, self.settings)

    def memory(self) -> int:
        return memory_for_solving(self.instance)

    def smallest(self) -> int | None:
        return smallest_tree(self.instance, self.settings)

    def solved(self, run: Run) -> KnapsackSolved:
        return KnapsackSolved.of_knapsack(run)

    def detail(self, run: Run, node: Node, **common: object) -> KnapsackDetail:
        return KnapsackDetail.of_knapsack(run, node, **common)

    def side_figure(self, run: Run) -> SideFigure[Node]:
        return SubcubeView(run)
