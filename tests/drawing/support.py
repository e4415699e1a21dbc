"""Both kinds of tree for one problem, and a drawing written out node by node."""

from typing import NamedTuple

from branchcube.drawing.tree import Shape
from branchcube.problems.subset_sum.counting.counted_tree import CountedTree
from branchcube.problems.subset_sum.instance import Instance

from ..solver.support import walked


def trees_of(problem, choices):
    """The walked tree, and where it can be had the counted one, whose shapes are shared."""
    instance = Instance.of(*problem)
    counted = [] if choices.extras else [CountedTree(instance, choices)]
    return [walked(instance, choices), *counted]


class Placed(NamedTuple):
    x: float
    shape: Shape


def expand(drawing):
    placed, stack = {}, [(drawing.shapes[0].node.path, 0, 0.0)]
    while stack:
        path, index, x = stack.pop()
        shape = drawing.shapes[index]
        placed[path] = Placed(x, shape)
        if shape.children:
            one, zero = shape.children
            stack += [(path + "1", one, x - shape.spread), (path + "0", zero, x + shape.spread)]
    return placed
