"""The peak memory of a function, which runs in a process of its own."""

import json
import re
import resource
import subprocess
import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from .measure import check
from .report import Row


def peak_memory(
    what: str, work: Callable[..., object], expected: object, most_mb: int, *arguments: str
) -> Row:
    command = [sys.executable, "-m", __name__, work.__module__, work.__name__, *arguments]
    told = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
    check(f"{what} in its own process", told["outcome"], expected)
    peak, before = told["peak"] / 10**6, told["before"] / 10**6
    return Row(
        work=f"peak memory of {what}",
        ours=f"{peak:.0f} MB",
        beside=f"the allowance: {most_mb} MB",
        ratio=f"{peak / most_mb:.2f} of it",
        target=f"at most {most_mb} MB",
        met=peak <= most_mb,
        note=f"Peak resident memory of a fresh process, in MB of 10^6 bytes, including "
        f"{before:.0f} MB for Python and the imports.",
    )


def _peak_bytes() -> int:
    if sys.platform == "darwin":
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    # On Linux ru_maxrss starts at the parent's peak; VmHWM is this program's alone.
    return 1024 * int(re.findall(r"VmHWM:\s*(\d+) kB", Path("/proc/self/status").read_text())[0])


if __name__ == "__main__":
    function = getattr(import_module(sys.argv[1]), sys.argv[2])
    before = _peak_bytes()
    print(json.dumps({"outcome": function(*sys.argv[3:]), "before": before, "peak": _peak_bytes()}))
