"""GrUMPy solving an instance with its own branch and bound, and drawing the tree."""

import io
import time
from contextlib import redirect_stdout, suppress
from typing import NamedTuple

from branchcube import Instance
from branchcube.problems.program.model import Model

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


class _Enough(Exception):
    pass


class _Listener(io.StringIO):
    """GrUMPy takes no limit, but it prints a line for each relaxation."""

    def __init__(self, most: int) -> None:
        super().__init__()
        self.most, self.solved = most, []

    def write(self, text: str) -> int:
        if text.startswith("LP Solved"):
            self.solved.append(text)
            if len(self.solved) == self.most:
                raise _Enough
        return len(text)


def first_relaxations(model: Model, most: int) -> tuple[float, int, float]:
    """The seconds, the relaxations and the root's value, for a binary program with only ≤."""
    names = [variable.name for variable in model.variables]
    rows = [row for row in model.constraints if row.terms]
    entries = [dict(row.terms) for row in rows]
    problem = (
        [row.name for row in rows],
        names,
        {variable.name: float(model.sense * variable.cost) for variable in model.variables},
        {name: [float(row.get(i, 0)) for row in entries] for i, name in enumerate(names)},
        [float(row.high) for row in rows],
    )
    with redirect_stdout(_Listener(most)) as listener, suppress(_Enough):
        import pulp
        from coinor import grumpy

        pulp.LpSolverDefault.msg = False
        started = time.perf_counter()
        grumpy.BranchAndBound(grumpy.BBTree(), *problem)
    root = model.sense * float(listener.solved[0].rpartition(" ")[2])
    return time.perf_counter() - started, len(listener.solved), root
