"""Both kinds of tree for one problem, and a drawing written out node by node."""

from typing import NamedTuple

from branchcube.problems.subset_sum.counting.counted_tree import CountedTree
from branchcube.problems.subset_sum.instance import Instance

from ..subset_sum.support import walked


def trees_of(problem, choices):
    """The walked tree, and where it can be had the counted one, whose shapes are shared."""
    instance = Instance.of(*problem)
    counted = [] if choices.extras else [CountedTree(instance, choices)]
    return [walked(instance, choices), *counted]


class Shape(NamedTuple):
    number: int
    node: object  # one of those that have the shape
    children: list
    is_folded: bool
    summary: object


class Placed(NamedTuple):
    x: float
    shape: Shape


def expand(drawing):
    placed, stack = {}, [(drawing.top.path, 0, 0.0)]
    while stack:
        path, number, x = stack.pop()
        children, folds = drawing.children(number), drawing.folds
        shape = Shape(
            number, drawing.examples[number], children, number in folds, folds.get(number)
        )
        placed[path] = Placed(x, shape)
        for place, (child, offset) in enumerate(children):
            arc = "10"[place] if drawing.tree.is_binary else f"{place}."
            stack.append((path + arc, child, x + offset))
    return placed
