"""Holds computations on their threads, so that a test decides when each one ends."""

import queue
import threading
from concurrent.futures import Future

from branchcube.pacing import pause

from .support import PATIENCE


class Held:
    """One computation. `outcome` is what it returned or raised."""

    def __init__(self, arguments):
        self.arguments, self.outcome = arguments, Future()
        self.released = threading.Event()

    def release(self):
        self.released.set()

    def error(self):
        return self.outcome.exception(PATIENCE)


class Gate:
    """Stands in for `work`, and does it once released.

    A computation that is held pauses as a running one does, unless the gate is not `attentive`.
    """

    def __init__(self, work):
        self.calls, self.attentive = [], True
        self._work, self._arrivals, self._is_open = work, queue.Queue(), False

    def __call__(self, *arguments):
        held = Held(arguments)
        self.calls.append(held)
        self._arrivals.put(held)
        try:
            while not (self._is_open or held.released.wait(0.005)):
                if self.attentive:
                    pause()
            held.outcome.set_result(self._work(*arguments))
        except Exception as error:
            held.outcome.set_exception(error)
        return held.outcome.result()

    def next(self):
        """The next computation to start."""
        return self._arrivals.get(timeout=PATIENCE)

    def open(self):
        self._is_open = True
