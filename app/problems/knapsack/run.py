"""One knapsack under one choice of settings, walked up to the step limit."""

from collections.abc import Iterator
from decimal import Decimal
from functools import cached_property

from ...drawing.run import BoundedRun, BranchChoice, TracedStep
from ...messages import _, ngettext
from ...search.bounded import BoundedTree
from ...search.tree import STEP_LIMIT
from .explain import explain
from .instance import KnapsackInstance, KnapsackItem
from .method import Knapsack, KnapsackNode
from .optimum import MEMORY_FOR_OPTIMUM, optimal_load
from .other_optima import FoundOptima, optima
from .settings import KnapsackSettings
from .words import KnapsackWords


class KnapsackRun(BoundedRun[KnapsackNode]):
    """A run on a knapsack: its tree, the optimum in ``value``, and the best load in ``chosen``."""

    settings: KnapsackSettings

    def __init__(self, problem: Knapsack, tree: BoundedTree[KnapsackNode]) -> None:
        super().__init__(tree)
        self.problem, self.instance, self.settings = problem, problem.instance, problem.settings
        self.nbytes = len(tree.nodes) * bytes_per_node(problem.instance)
        self._load = None if self.best is None else problem.offered_load(self.best)

    @property
    def words(self) -> KnapsackWords:
        return KnapsackWords(self.problem, self.tree)

    def seek_optimum(self) -> None:
        """Tries dynamic programming, for a run that was stopped."""
        if (load := optimal_load(self.instance)) and self.take_optimum(load[0]):
            self._load = load[1]

    @property
    def load(self) -> list[KnapsackItem] | None:
        """The best load known, proved optimal or not, in input order."""
        return None if self._load is None else self.instance.contents(self._load)

    @property
    def chosen(self) -> list[int] | None:
        """Where the items of ``load`` stand in the user's input, from 1."""
        return None if self.load is None else [item.position for item in self.load]

    @cached_property
    def optima(self) -> FoundOptima | None:
        """With loads other than ``load``. None unless the optimum is proved."""
        if self.optimum is None:
            return None
        found, is_all, loads = optima(self.instance, self.optimum)
        is_missed = found == len(loads) and self._load not in loads  # as the budget ran out
        return FoundOptima(
            found + is_missed, is_all, [load for load in loads if load != self._load]
        )

    @property
    def value(self) -> Decimal | None:
        """The optimum in the user's own unit, where it is proved."""
        unit = self.instance.profit_unit
        return None if self.optimum is None else Decimal(unit.text(self.optimum))

    def trace(self) -> Iterator[TracedStep]:
        exact = self.words.fraction
        for node, record in self.tree.steps():
            values = (None if value is None else exact(value) for value in (node.bound, record))
            yield TracedStep(node.path, node.status.value, *values)

    def attributes(self, node: KnapsackNode) -> dict[str, object]:
        exact = None if node.bound is None else self.problem.exact(node.bound)
        variable = node.parent and self.instance.items[node.parent.item].position
        return {"value": node.value, "room": node.room, "bound": exact, "variable": variable}

    def explain(self, node: KnapsackNode) -> str:
        return explain(self, self.problem, self.words, node)

    def choices(self, node: KnapsackNode) -> list[BranchChoice]:
        usual, words = self.instance.items[self.problem.usual_item(node)], self.words
        free = sorted(self.instance.items_in(node.free), key=lambda item: item.position)
        return [
            BranchChoice(item.position, label, f"{label} · {words.ratio(item)}", item is usual)
            for item, label in zip(free, map(words.item, free), strict=True)
        ]

    def notices(self) -> list[str]:
        notices = super().notices()
        if notices and not self.nothing_beats_start:
            notices.append(
                _("No other method proved the optimum in the time allowed.")
                if self.optimum is None
                else _(
                    "The optimum, {optimum}, was proved without the tree, by dynamic programming.",
                    optimum=self.words.value(self.optimum),
                )
            )
        if weightless := self.instance.weightless:
            notices.append(
                ngettext(
                    "Item {positions} weighs zero and is packed from the start.",
                    "Items {positions} weigh zero and are packed from the start.",
                    len(weightless),
                    positions=", ".join(str(item.position) for item in weightless),
                )
            )
        return notices


def walk(
    instance: KnapsackInstance, settings: KnapsackSettings, limit: int = STEP_LIMIT
) -> KnapsackRun:
    problem = Knapsack(instance, settings)
    return KnapsackRun(problem, BoundedTree.of(problem, settings.order, settings.moves, limit))


def solve(instance: KnapsackInstance, settings: KnapsackSettings) -> KnapsackRun:
    run = walk(instance, settings)
    if run.tree.is_stopped and not run.is_by_hand:
        run.seek_optimum()
    return run


def bytes_per_node(instance: KnapsackInstance) -> int:
    return 440 + instance.n // 12


def memory_for_solving(instance: KnapsackInstance) -> int:
    """The most bytes that a run can take. Its list can grow as long as its steps."""
    return 2 * STEP_LIMIT * bytes_per_node(instance) + MEMORY_FOR_OPTIMUM


Run = KnapsackRun  # its released name in this module
