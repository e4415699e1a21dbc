"""Little's method beside a bare NumPy loop, and TSPLIB's instances to their optima."""

import os
from collections.abc import Iterator
from math import dist, inf
from pathlib import Path

import numpy as np
from branchcube.draws import Draws
from branchcube.kinds.salesman import KIND
from branchcube.problems.items import Distances
from branchcube.search.levels import Array
from branchcube.search.tree import STEP_LIMIT

from .measure import CheckFailed, as_served, check, in_turn, timed
from .peak_memory import peak_memory
from .report import Row, duration, spread_of

MOST_TIMES_BARE, MOST_SECONDS, PEAK_MB = 2, 10, 150
PUBLISHED = {
    "burma14.tsp": 3323,
    "gr17.tsp": 2085,
    "br17.atsp": 39,
    "bays29.tsp": 2020,
    "ftv33.atsp": 1286,
}
_LITTLE = KIND.settings.of(branch="edge")


def scattered(size: int) -> Distances:
    """Cities in a square, with their distances rounded."""
    draws = Draws("scattered", size)
    points = [(draws.between(0, 1000), draws.between(0, 1000)) for _city in range(size)]
    rows = (" ".join(str(round(dist(a, b))) for b in points) for a in points)
    return KIND.read({"distances": "\n".join(rows)})[0]


def bare_loop(distances: Distances) -> tuple[float, int]:
    """Depth first, with each table on the stack. Returns the optimum and the number of nodes."""

    def reduced(cells: Array) -> float:
        of_rows = cells.min(1)
        if (out := float(of_rows.sum())) == inf:
            return inf
        cells -= of_rows[:, None]
        of_columns = cells.min(0)
        if (out := out + float(of_columns.sum())) < inf:
            cells -= of_columns
        return out

    cells = np.array([[inf if c is None else c for c in r] for r in distances.table.cells], float)
    cities = [*range(len(cells))]
    # For each end of a chain of roads, ``ends`` has its other end.
    stack, record, nodes = [(reduced(cells), cells, cities, cities, cities)], inf, 0
    while stack:
        bound, cells, rows, columns, ends = stack.pop()
        nodes += 1
        if bound >= record:
            continue
        if len(rows) == 2:
            record = bound
            continue
        of_rows, of_columns = np.sort(cells, 1)[:, 1], np.sort(cells, 0)[1]
        down, across = (cells == 0).nonzero()
        best = (of_rows[down] + of_columns[across]).argmax()
        i, j, places = down.item(best), across.item(best), cities[: len(rows)]
        smaller = cells.take(places[:i] + places[i + 1 :], 0).take(places[:j] + places[j + 1 :], 1)
        of_row, of_column = of_rows.item(i), of_columns.item(j)
        if bound + of_row + of_column < record:
            cells[i, j] = inf
            cells[i] -= of_row
            cells[:, j] -= of_column
        stack.append((bound + of_row + of_column, cells, rows, columns, ends))
        start, end, ends = ends[rows[i]], ends[columns[j]], ends.copy()
        ends[start], ends[end] = end, start
        rows, columns = rows[:i] + rows[i + 1 :], columns[:j] + columns[j + 1 :]
        smaller[rows.index(end), columns.index(start)] = inf
        stack.append((bound + reduced(smaller), smaller, rows, columns, ends))
    return record, nodes


def beside_a_bare_loop() -> Iterator[Row]:
    distances = scattered(22)
    expected = bare_loop(distances)

    def whole() -> float:
        seconds, run = timed(lambda: KIND.walk(distances, _LITTLE, STEP_LIMIT))
        check("The optimum and the nodes", (run.value, run.counts.nodes), expected)
        return seconds

    ours, bare = in_turn(
        5, lambda: as_served(whole), lambda: timed(lambda: bare_loop(distances))[0]
    )
    ratio = ours.median / bare.median
    yield Row(
        work=f"Little's method on 22 cities, with its tree of {expected[1]:,} nodes",
        ours=duration(ours.median),
        beside=f"a bare NumPy loop that keeps no tree: {duration(bare.median)}",
        ratio=f"{ratio:.1f}× its time",
        target=f"at most {MOST_TIMES_BARE}×",
        met=ratio <= MOST_TIMES_BARE,
        note=f"Medians, taken in turn. Ours: {spread_of(ours)}; the bare loop: {spread_of(bare)}.",
    )
    yield peak_memory("best first on 60 cities, up to the limit", _stopped, True, PEAK_MB)


def to_published_optima() -> Iterator[Row]:
    folder = Path(os.environ.get("BRANCHCUBE_INSTANCES", "")) / "tsplib"
    if missing := [name for name in PUBLISHED if not (folder / name).is_file()]:
        raise CheckFailed(f"Set BRANCHCUBE_INSTANCES to a folder with tsplib/{missing[0]}.")
    seconds, notes = {}, []
    for name, optimum in PUBLISHED.items():
        distances, _notices = KIND.read_values({"distances": folder / name})
        seconds[name], run = timed(lambda: KIND.solve(distances, _LITTLE))  # noqa: B023
        check(f"The optimum of {name}", run.value, optimum)
        how = "stopped, and HiGHS" if run.tree.is_stopped else f"{run.counts.nodes:,} nodes"
        notes.append(f"{name}: {duration(seconds[name])}, {how}")
    slowest = max(seconds.values())
    yield Row(
        work=f"the slowest of {len(PUBLISHED)} TSPLIB instances to its optimum, by Little's method",
        ours=duration(slowest),
        beside=f"the allowance: {MOST_SECONDS} s",
        ratio=f"{slowest / MOST_SECONDS:.2f} of it",
        target=f"at most {MOST_SECONDS} s",
        met=slowest <= MOST_SECONDS,
        note=f"One run of each. {'; '.join(notes)}.",
    )


def _stopped() -> bool:
    settings = KIND.settings.of(branch="edge", order="best")
    return KIND.walk(scattered(60), settings, STEP_LIMIT).tree.is_stopped
