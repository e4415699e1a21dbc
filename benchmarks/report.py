"""The table of results, and the machine they came from."""

import os
import platform
import re
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

import psutil  # type: ignore[import-untyped]

from .measure import Times


class Row(NamedTuple):
    work: str
    ours: str
    beside: str
    ratio: str
    target: str
    met: bool
    note: str
    profile: str = ""


def markdown(rows: list[Row], all_profiles: bool) -> str:
    lines = ["| # | Work | Branchcube | Beside | Ratio | Target | Result |", "|---" * 7 + "|"]
    for number, row in enumerate(rows, 1):
        verdict = "met" if row.met else "**missed**"
        cells = str(number), row.work, row.ours, row.beside, row.ratio, row.target, verdict
        lines.append(f"| {' | '.join(cells)} |")
    notes = [f"{number}. {row.note}" for number, row in enumerate(rows, 1)]
    profiles = [
        f"\nWhere row {number} spends its time:\n\n{row.profile}"
        for number, row in enumerate(rows, 1)
        if row.profile and (all_profiles or not row.met)
    ]
    return "\n".join([*lines, "", *notes, *profiles])


def duration(seconds: float) -> str:
    if seconds >= 1:
        return f"{seconds:.2f} s"
    return f"{seconds * 1000:.{0 if seconds >= 0.1 else 1}f} ms"


def spread_of(times: Times) -> str:
    return f"{len(times.all)} runs, {duration(min(times.all))} to {duration(max(times.all))}"


def percent_busy() -> float:
    """Asked while no benchmark runs, this is what other programs take."""
    return float(psutil.cpu_percent(interval=0.5))


def stolen_seconds() -> float:
    """Processor time that a hypervisor has withheld, which slows even a machine that looks idle."""
    return float(getattr(psutil.cpu_times(), "steal", 0))


def hardware(busy: list[float], seconds: float, stolen: float) -> str:
    memory = psutil.virtual_memory().total / 2**30
    return (
        f"{_processor()}, {os.cpu_count()} cores, {memory:.0f} GiB, "
        f"{platform.system()} {platform.machine()}. Before, between and after the benchmarks, "
        f"other programs kept it {min(busy):.0f}% to {max(busy):.0f}% busy. The run took "
        f"{seconds:.0f} s; steal time was {stolen / seconds / psutil.cpu_count():.0%}. "
        f"Python {platform.python_version()}, NumPy {version('numpy')}, "
        f"uvicorn {version('uvicorn')}."
    )


def _processor() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    if cpuinfo.exists() and (name := re.search(r"model name\s*: (.+)", cpuinfo.read_text())):
        return name[1]
    return platform.processor() or "Unknown processor"
