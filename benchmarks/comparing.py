"""How soon Compare has something to show, beside the time of /solve."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import psutil  # type: ignore[import-untyped]
from branchcube import Instance
from branchcube.problems.subset_sum.families import seeded, spread

from .burdens import wide
from .measure import check, in_turn, timed
from .report import Row, duration, spread_of
from .server import Server, fresh_server

ROUNDS = 3
MOST_TIMES_SOLVE = 2


def first_beside_solve() -> Iterator[Row]:
    yield _row("spread(40)", spread(40))
    yield _row("100 weights up to 10^4", seeded(100, 1, 10**4))
    yield _row("1,000 weights of 27 digits", wide())


def _row(name: str, instance: Instance) -> Row:
    solving, first = in_turn(ROUNDS, partial(_solve, instance), partial(_first_cells, instance))
    with fresh_server() as server:
        process = psutil.Process(server.pid)
        before = sum(process.cpu_times()[:2])
        for route in ("compare", "compare/settings", "compare/capacity"):
            server.ask(route, instance)
        whole = sum(process.cpu_times()[:2]) - before
    return Row(
        work=f"first cells of Compare's table, {name}",
        ours=duration(first.median),
        beside=f"/solve: {duration(solving.median)}",
        ratio=f"{first.median / solving.median:.2f}× its time",
        target=f"at most {MOST_TIMES_SOLVE}×",
        met=first.median <= MOST_TIMES_SOLVE * solving.median,
        note="/solve, then the table with `after` until it has a cell, and nothing else; the time "
        f"includes that /solve ({spread_of(first)}). /solve alone: {spread_of(solving)}. Each on a "
        f"new server. Both trees, the whole table and the capacity plot took {duration(whole)} of "
        "processor time.",
    )


def _solve(instance: Instance) -> float:
    with fresh_server() as server:
        return timed(lambda: server.ask("solve", instance))[0]


def _first_cells(instance: Instance) -> float:
    def ask(server: Server) -> tuple[Any, Any]:
        solved = server.ask("solve", instance)
        table = {"settings": [], "more": 0}
        while not table["settings"]:
            table = server.ask("compare/settings", instance, after=table["more"])
        return solved, table["settings"][0]

    with fresh_server() as server:
        seconds, (solved, cell) = timed(lambda: ask(server))
    check("The first cell's counts", cell["counts"], solved["counts"])
    return seconds
