"""Logs from a few words, and what every log that opens must bear."""

from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from branchcube import Refusal
from branchcube.formats.logs.read import read_log
from branchcube.problems.recorded.logs import findings
from branchcube.problems.recorded.logs.run import LogRun

HEADER = "#TYPE: COMPLETE TREE\n#TIME: SET\n"
INFINITY = "100000000000000000000.000000"


def opened(content, sense=None):
    with TemporaryDirectory() as folder:
        path = Path(folder, "log")
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return LogRun(read_log(path), sense)


def refusal(content):
    with pytest.raises(Refusal) as caught:
        opened(content)
    return str(caught.value)


def vbc(events):
    """Events stand between semicolons, and come a second apart."""
    lines = enumerate(events.split("; "))
    return HEADER + "".join(f"00:{at // 60:02}:{at % 60:02}.00 {line}\n" for at, line in lines)


def info(node, bound, branching="-"):
    return rf"I {node} \inode:\t{node}\nvar:\t{branching}\nbound:\t{bound}"


def bak(events):
    """Its times are not SCIP's, which are whole hundredths."""
    return "".join(f"{at}.000001 {line}\n" for at, line in enumerate(events.split("; ")))


def exported(run, name, **options):
    with TemporaryDirectory() as folder:
        run.export(path := Path(folder, name), **options)
        return path.read_bytes()


def statuses(run):
    """By the solver's numbers."""
    return {node.number: node.status.value for node in run.tree.nodes}


def optimum(run):
    return run.number(run.optimum)


def records(run):
    return [run.number(record.value) for record in run.tree.found]


def ask_everything(run, exports=("tree.svg", "steps.bak")):
    """Raises if an answer fails. An export may be refused."""
    for node in run.tree.nodes:
        run.explain(node)
    run.notices()
    run.why_sense()
    run.tree.thinned_gaps(5)
    run.gaps_in_time(5)
    findings.bands(run)
    findings.branchings(run)
    for light in ("status:cut", "depth:1-2", "variable:x0", "records", "after"):
        findings.lit(run, light)
    for name in exports:
        with suppress(Refusal):
            exported(run, name, layout="bound" if name == "bounds.svg" else "")
