"""The tree of a subset sum run, which also knows its instance and its settings."""

from itertools import islice

from ...search import tree, walked
from ...search.loop import Step
from .instance import Instance
from .method import SubsetSum, five_steps
from .node import Node
from .settings import Settings


class Tree(tree.Tree[Node]):
    instance: Instance
    settings: Settings
    nbytes: int  # roughly the memory that it holds


class WalkedTree(walked.WalkedTree[Node], Tree):
    def __init__(self, instance: Instance, settings: Settings, steps: list[Step[Node]]) -> None:
        super().__init__(SubsetSum(instance, settings), settings.order, steps)
        self.instance, self.settings = instance, settings
        self.nbytes = len(steps) * bytes_per_step(instance)


def bytes_per_step(instance: Instance) -> int:
    return 480 + instance.n // 3


def walk(instance: Instance, settings: Settings, limit: int) -> WalkedTree | None:
    """The whole tree, or None where the run takes more than ``limit`` steps."""
    steps = list(islice(five_steps(instance, settings), limit + 1))
    return WalkedTree(instance, settings, steps) if len(steps) <= limit else None
