"""A worker process. It takes a generator function, and sends back all that this yields."""

import os
import pickle
import sys
import threading
import time
from contextlib import suppress

MOST_MEGABYTES = 4096  # of address space


def _leave_with(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(1)
    os._exit(0)


def _serve() -> None:
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # native code prints some of its complaints
    threading.Thread(target=_leave_with, args=[os.getppid()], daemon=True).start()
    if sys.platform == "linux":  # elsewhere the limit is missing, or is not enforced
        import resource

        with suppress(ValueError):  # a lower one is in force
            resource.setrlimit(resource.RLIMIT_AS, (MOST_MEGABYTES * 2**20,) * 2)
    while True:
        function, arguments = pickle.load(sys.stdin.buffer)
        for answer in function(*arguments):
            pickle.dump([answer], answers)
            answers.flush()
        pickle.dump([], answers)
        answers.flush()


if __name__ == "__main__":
    with suppress(EOFError, BrokenPipeError, KeyboardInterrupt):
        _serve()
