"""The fewest nodes that any choice of subproblems and of items to branch on can prove it in."""

from math import inf

from ...pacing import pause
from ...search.problem import Status
from .instance import KnapsackInstance
from .method import Knapsack, KnapsackNode
from .optimum import optimal_load
from .settings import KnapsackSettings

SMALLEST_ITEMS = 9


def smallest_tree(instance: KnapsackInstance, settings: KnapsackSettings) -> int | None:
    """None past ``SMALLEST_ITEMS``, where ties are kept, and where nothing beats the start.

    No run does better than to go straight to a node that offers the optimum. With that record,
    what is cut no longer depends on the order, so each subtree is made smallest by itself.
    """
    if instance.n > SMALLEST_ITEMS or not (load := optimal_load(instance)):
        return None
    problem, optimum = Knapsack(instance, settings), load.value
    if problem.rules.keeps_ties or problem.rules.cuts(optimum, problem.rules.start):
        return None
    known: dict[tuple[int, int, int], tuple[float, float]] = {}

    def sizes(node: KnapsackNode) -> tuple[float, float]:
        """Of its subtree once the record is the optimum, and where the subtree has to find it."""
        bound, finds = node.bound, node.offer == optimum
        if node.status is not Status.BRANCH or bound is None or bound < optimum:
            return 1, 1 if finds else inf
        if (state := (node.free, node.room, node.value)) not in known:
            pause()
            free = [item for item in range(instance.n) if node.free >> item & 1]
            splits = [[*map(sizes, problem.halves(node, item))] for item in free]
            proving = 1 if bound == optimum else 1 + min(a[0] + b[0] for a, b in splits)
            finding = 1 + min(min(a[1] + b[0], a[0] + b[1]) for a, b in splits)
            known[state] = proving, proving if finds else finding
        return known[state]

    return int(sizes(problem.root)[1])
