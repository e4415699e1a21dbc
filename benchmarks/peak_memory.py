"""Run as a process of its own: solves spread(40), and prints the outcome and its peak memory."""

import json
import re
import resource
import sys
from pathlib import Path

import branchcube
from branchcube.problems.subset_sum.families import spread


def peak_bytes() -> int:
    if sys.platform == "darwin":
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    # On Linux ru_maxrss starts at the parent's peak; VmHWM is this program's alone.
    return 1024 * int(re.findall(r"VmHWM:\s*(\d+) kB", Path("/proc/self/status").read_text())[0])


if __name__ == "__main__":
    before, instance = peak_bytes(), spread(40)
    run = branchcube.solve(instance.weights, instance.capacity)
    nodes = run.counts and run.counts.nodes
    print(json.dumps({"outcome": [nodes, run.optimum], "before": before, "peak": peak_bytes()}))
