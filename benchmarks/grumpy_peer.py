"""GrUMPy solving an instance with its own branch and bound, and drawing the tree."""

import io
from contextlib import redirect_stdout
from typing import NamedTuple

from branchcube import Instance

from .measure import timed


class Drawn(NamedTuple):
    solving: float
    drawing: float
    optimum: float
    nodes: int  # in the picture


def solve_and_draw(instance: Instance) -> Drawn:
    # GrUMPy prints at import and at every node; a terminal would slow it down.
    with redirect_stdout(io.StringIO()):
        import pulp  # type: ignore[import-untyped]
        from coinor import grumpy  # type: ignore[import-untyped]

        pulp.LpSolverDefault.msg = False
        weights = {f"x{index}": weight for index, weight in enumerate(instance.weights)}
        matrix = {name: [weight] for name, weight in weights.items()}
        problem = ["capacity"], list(weights), weights, matrix, [instance.capacity]
        tree = grumpy.BBTree(layout="dot")
        solving, (_, optimum) = timed(lambda: grumpy.BranchAndBound(tree, *problem))
        drawing, picture = timed(lambda: tree.create("dot", "svg"))
    # Its legend is made of nodes too, named by letters where the tree's are numbered.
    legend = sum(isinstance(name, str) for name in tree.get_node_list())
    return Drawn(solving, drawing, optimum, picture.count(b'class="node"') - legend)
