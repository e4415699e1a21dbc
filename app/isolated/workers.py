"""A few worker processes, kept warm, and the answers that come from them."""

import os
import pickle
import subprocess
import sys
import threading
import time
import weakref
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from queue import Empty, Full, Queue
from typing import Any, Generic, TypeVar

from ..messages import Refusal, _
from ..pacing import pause

T = TypeVar("T")

PATIENCE_SECONDS = 60  # for one answer
_MOST_IDLE = 2

_idle: deque["_Worker"] = deque()


class _Worker:
    def __init__(self) -> None:
        # The child must find this package wherever its parent did; its sums need no threads.
        paths = os.pathsep.join(filter(None, sys.path))
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", f"{__package__}.child"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": paths, "OPENBLAS_NUM_THREADS": "1"},
        )
        # Once this is full the child waits, so a run that nobody follows takes no time.
        self.answers: Queue[list[Any] | None] = Queue(1)
        self.close = weakref.finalize(self, self._process.kill)
        threading.Thread(target=_listen, args=[self._process, self.answers], daemon=True).start()

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def send(self, job: object) -> None:
        assert self._process.stdin
        with suppress(OSError):  # a dead child shows in its answers
            pickle.dump(job, self._process.stdin)
            self._process.stdin.flush()


def _listen(process: "subprocess.Popen[bytes]", answers: "Queue[list[Any] | None]") -> None:
    """Hands on each answer, and None once there will be no more."""
    assert process.stdout
    with suppress(OSError), process:
        while True:
            try:
                answer = pickle.load(process.stdout)
            except (EOFError, pickle.UnpicklingError):
                answer = None
            while True:
                with suppress(Full):
                    answers.put(answer, timeout=1)
                    break
                if process.poll() is not None:
                    return
            if answer is None:
                return


class Stream(Generic[T]):
    """What ``function(*arguments)`` yields in a worker. Dropping it early kills that worker.

    A caller whom ``pause`` interrupts can take it up again.
    """

    def __init__(self, function: Callable[..., Iterator[T]], *arguments: object) -> None:
        self._worker: _Worker | None = _take_worker()
        self._worker.send((function, arguments))

    def __iter__(self) -> Iterator[T]:
        return self

    def __next__(self) -> T:
        if not (worker := self._worker):
            raise StopIteration
        answer, deadline = None, time.monotonic() + PATIENCE_SECONDS
        while time.monotonic() < deadline:
            pause()
            try:
                answer = worker.answers.get(timeout=0.02)
                break
            except Empty:
                if not worker.is_alive and worker.answers.empty():
                    break
        if answer:
            return answer[0]  # type: ignore[no-any-return]
        self._worker = None
        if answer is None:
            worker.close()
            message = _(
                "HiGHS crashed on this model, or took more than {seconds} seconds over one step. "
                "Try a smaller model.",
                seconds=PATIENCE_SECONDS,
            )
            raise Refusal(message, "model")
        if len(_idle) < _MOST_IDLE:
            _idle.append(worker)
        raise StopIteration


def _take_worker() -> _Worker:
    with suppress(IndexError):
        while not (worker := _idle.pop()).is_alive:
            pass
        return worker
    return _Worker()
