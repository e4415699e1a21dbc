"""A shortest tour from HiGHS, for a run whose own bound could not prove one in time.

A 0/1 variable for each road gives every city its two roads. Whenever they fall into several loops,
each loop is forbidden, as Dantzig, Fulkerson and Johnson did, and the model is solved again.
"""

import time
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ..messages import Refusal
from ..problems.salesman.tours import Lengths
from .workers import Stream

SECONDS = 15
LONGEST_ROAD = 10**9  # in the last decimal; past it, HiGHS's tolerances could hide a shorter tour


def shortest_tour(lengths: Lengths) -> list[int] | None:
    """Its cities from the first on. None if there is no tour, or no proof in time."""
    if max(cell or 0 for row in lengths for cell in row) > LONGEST_ROAD:
        return None
    with suppress(Refusal):  # the run still has its record and its gap
        return next(filter(None, Stream(_rounds, lengths)), None)
    return None


def _rounds(lengths: Lengths) -> Iterator[list[int] | None]:
    """Nothing after each round, so that others get their turn, and then the tour. In the worker."""
    import highspy
    import networkx as nx

    cities = range(len(lengths))
    is_symmetric = len(cities) > 2 and lengths == [[row[j] for row in lengths] for j in cities]
    pairs = ((i, j) for i in cities for j in cities if i < j or not is_symmetric)
    roads = [(i, j) for i, j in pairs if lengths[i][j] is not None]
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    for name, value in {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0}.items():
        highs.setOptionValue(name, value)
    count, columns = len(roads), [*range(len(roads))]
    highs.addVars(count, [0] * count, [1] * count)
    highs.changeColsCost(count, columns, [lengths[i][j] for i, j in roads])

    def require(least: int, most: int, among: list[int]) -> None:
        highs.addRow(least, most, len(among), among, [1] * len(among))

    for city in cities:
        if is_symmetric:
            require(2, 2, [k for k in columns if city in roads[k]])
        else:
            for side in 0, 1:
                require(1, 1, [k for k in columns if roads[k][side] == city])

    # Relaxations are quick, and find most of the loops that matter.
    deadline, is_whole = time.monotonic() + SECONDS, False
    while (left := deadline - time.monotonic()) > 0:
        highs.setOptionValue("time_limit", left + (0 if is_whole else highs.getRunTime()))
        highs.run()
        if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return
        shares = zip(roads, highs.getSolution().col_value, strict=True)
        used = [road for road, share in shares if share > (0.5 if is_whole else 1e-6)]
        graph: Any = nx.Graph(used) if is_symmetric else nx.DiGraph(used)
        loops = [*nx.connected_components(graph.to_undirected())]
        if len(loops) > 1:
            for loop in loops:
                require(0, len(loop) - 1, [k for k in columns if loop.issuperset(roads[k])])
        elif is_whole:
            yield [*nx.dfs_preorder_nodes(graph, 0)]
            return
        else:
            is_whole = True
            highs.changeColsIntegrality(count, columns, [highspy.HighsVarType.kInteger] * count)
        yield None
