"""GrUMPy solving an instance with its own branch and bound, or reading a log, and drawing."""

import io
import signal
import subprocess
import time
from contextlib import chdir, redirect_stdout, suppress
from pathlib import Path
from typing import NamedTuple

from branchcube import Instance
from branchcube.problems.program.model import Model

from .measure import check, timed


class Drawn(NamedTuple):
    solving: float  # or reading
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


def read_and_draw(bak: Path, most_seconds: int) -> Drawn | None:
    """Its picture with each node at the height of its bound. None if the time runs out."""

    def stop(*_: object) -> None:
        raise _Enough

    def draw() -> bytes:
        script = tree.GenerateTreeImage().encode()
        return subprocess.run(["gnuplot"], input=script, capture_output=True, check=True).stdout

    # It leaves gnuplot's data in the working folder.
    with redirect_stdout(io.StringIO()), chdir(bak.parent):
        from coinor import grumpy

        tree, usual = grumpy.BBTree(), signal.signal(signal.SIGALRM, stop)
        signal.alarm(most_seconds)
        try:
            reading, _ = timed(lambda: tree.process_file(bak.name))
            drawing, picture = timed(draw)
        except _Enough:
            return None
        finally:
            signal.alarm(0)
            signal.signal(signal.SIGALRM, usual)
    check("GrUMPy's picture", picture[1:4], b"PNG")
    return Drawn(reading, drawing, tree._incumbent_value, len(tree.get_node_list()))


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
