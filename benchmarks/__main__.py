"""``python -m benchmarks [name ...]`` prints a Markdown table of targets, met or missed."""

import argparse
import shutil
import sys
import time
from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple

from . import (
    burdens,
    classroom,
    comparing,
    counting,
    knapsack,
    lessons,
    load,
    logs,
    model_files,
    painting,
    panning,
    program,
    salesman,
    steps,
    table,
    visits,
)
from .measure import CheckFailed
from .report import Row, hardware, markdown, percent_busy, stolen_seconds


class Benchmark(NamedTuple):
    run: Callable[[], Iterable[Row]]
    programs: tuple[str, ...] = ()


BENCHMARKS = {
    "count": Benchmark(counting.beside_the_loop),
    "solve": Benchmark(counting.beside_meet_in_the_middle),
    "step": Benchmark(steps.late_beside_early),
    "knapsack": Benchmark(knapsack.beside_a_bare_loop),
    "program": Benchmark(program.beside_grumpy_and_a_bare_loop),
    "little": Benchmark(salesman.beside_a_bare_loop),
    "tsplib": Benchmark(salesman.to_published_optima),
    "open": Benchmark(model_files.beside_the_command),
    "logs": Benchmark(logs.beside_a_bare_loop_and_grumpy, programs=("gnuplot",)),
    "visit": Benchmark(visits.beside_the_release, programs=("git",)),
    "grumpy": Benchmark(painting.beside_grumpy, programs=("dot",)),
    "d3": Benchmark(painting.beside_d3, programs=("npm",)),
    "pan": Benchmark(panning.beside_a_frame),
    "table": Benchmark(table.beside_a_frame),
    "first": Benchmark(comparing.first_beside_solve),
    "lessons": Benchmark(lessons.first_beside_second),
    "class": Benchmark(classroom.at_once_beside_two_at_a_time),
    "load": Benchmark(partial(load.with_and_without, burdens.COUNT)),
    "load-blank": Benchmark(partial(load.with_and_without, burdens.BLANK_LINES)),
    "load-list": Benchmark(partial(load.with_and_without, burdens.LONG_LIST)),
    "load-compare": Benchmark(partial(load.with_and_without, burdens.COMPARE)),
}
PACKAGES = {
    "gnuplot": "gnuplot (apt install gnuplot-nox)",
    "dot": "Graphviz (apt install graphviz)",
    "npm": "Node.js and npm",
    "git": "git",
}


def options() -> tuple[list[str], bool]:
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(BENCHMARKS)}; default: all")
    parser.add_argument("--profile", action="store_true", help="the stages of met rows too")
    given = parser.parse_args()
    names = list(dict.fromkeys(given.names or BENCHMARKS))
    for name in names:
        if name not in BENCHMARKS:
            parser.error(f"there is no benchmark {name!r}. Choose from: {', '.join(BENCHMARKS)}.")
        for tool in BENCHMARKS[name].programs:
            if not shutil.which(tool):
                parser.error(f"{name} needs `{tool}` on PATH. Install {PACKAGES[tool]}.")
    return names, given.profile


def main() -> int:
    """A missed target is a finding; only a wrong result makes the run fail."""
    names, all_profiles = options()
    busy, begun, stolen = [percent_busy()], time.perf_counter(), stolen_seconds()
    rows: list[Row] = []
    failures = []
    for name in names:
        print(f"{name}: ", end="", file=sys.stderr, flush=True)
        started = time.perf_counter()
        try:
            rows += BENCHMARKS[name].run()
            print(f"{time.perf_counter() - started:.0f} s", file=sys.stderr)
        except CheckFailed as failure:
            print("failed", file=sys.stderr)
            failures.append(f"- **{name} failed its check.** {failure}")
        busy.append(percent_busy())
    machine = hardware(busy, time.perf_counter() - begun, stolen_seconds() - stolen)
    print("", markdown(rows, all_profiles), *failures, "", machine, sep="\n")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
