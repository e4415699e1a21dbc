"""Long computations: off the event loop, shared while in flight, cached, and bounded in bytes."""

import asyncio
import sys
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Hashable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager, suppress
from contextvars import copy_context
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple, TypeVar, cast

from cachetools import LRUCache

from ...pacing import on_pause
from .limits import MEGABYTE, Limits

T = TypeVar("T")

# Light jobs have places of their own, so browsing a counted tree never waits for a new count.
HEAVY_FROM = 16 * MEGABYTE
_LIGHT_JOBS = 3
# Little memory does not mean little time. A job that has run this long gives up its light place.
_QUICK_SECONDS = 0.1
_BACKGROUND_PATIENCE = 10  # times the usual wait
_TURN_SECONDS = 0.001
_BURST_SECONDS = 0.015
_ASIDE_SECONDS = 0.06
_ASIDE_RATIO = 4  # of the time just worked


class Overloaded(Exception):
    """There is no room for this computation now."""


class Abandoned(Exception):
    """Nobody is waiting for this computation any more."""


class _Displaced(Exception):
    """A background job has to hand over its room, and start again later."""


class _Kept(NamedTuple):
    value: object
    nbytes: int


@dataclass(eq=False)
class _Job:
    memory: int
    background: bool
    task: asyncio.Task[Any] = field(init=False)
    waiters: int = 0
    abandoned: bool = False
    displaced: bool = False
    is_new: bool = True  # it has not run for _QUICK_SECONDS yet
    next_yield: float = 0

    @property
    def is_heavy(self) -> bool:
        return self.memory >= HEAVY_FROM

    @property
    def rank(self) -> int:
        """A job stands aside for those of a lower rank."""
        return 2 if self.background else int(self.is_heavy or not self.is_new)


class JobPool:
    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._cache: LRUCache[Hashable, _Kept] = LRUCache(
            limits.cache_mb * MEGABYTE, lambda kept: kept.nbytes
        )
        self._jobs: dict[Hashable, _Job] = {}
        self._waiting: list[_Job] = []
        self._running: tuple[_Job, ...] = ()  # replaced, never changed: the threads read it
        self._burst_ends = 0.0
        self._threads = ThreadPoolExecutor(2 * limits.queue)
        self._changed = asyncio.Event()
        # A request needs the interpreter lock many times, and each time a thread that does not
        # pause would keep it for five milliseconds.
        sys.setswitchinterval(_TURN_SECONDS / 2)

    @property
    def cached_bytes(self) -> int:
        return int(self._cache.currsize)

    def cached(self, key: Hashable) -> object | None:
        kept = self._cache.get(key)
        return kept.value if kept else None

    def keep(self, key: Hashable, value: object, nbytes: int) -> None:
        if nbytes <= self._cache.maxsize:
            self._cache[key] = _Kept(value, nbytes)

    def make_way(self) -> None:
        """Called before work on the event loop, so that the jobs let it through."""
        self._burst_ends = time.monotonic() + _BURST_SECONDS

    def is_working_on(self, key: Hashable) -> bool:
        return key in self._jobs

    async def compute(
        self,
        key: Hashable,
        work: Callable[[], T],
        *,
        memory: int,
        size: Callable[[T], int],
        hung_up: Callable[[], Awaitable[None]],
        background: bool = False,
    ) -> T:
        """The result of ``work``, which stops once everyone who asked for it has hung up.

        Work in the ``background`` takes only the room and the time that other work leaves.
        """
        if (value := self.cached(key)) is not None:
            return cast(T, value)
        job = self._jobs.get(key)
        if job is None:
            if sum(j.background == background for j in self._jobs.values()) >= self._limits.queue:
                raise Overloaded
            job = self._jobs[key] = _Job(memory, background)
            job.task = asyncio.create_task(self._work(key, job, work, size))
            # An abandoned job ends in an exception that nobody else is left to collect.
            job.task.add_done_callback(lambda task: task.cancelled() or task.exception())

        job.waiters += 1
        hanging_up = asyncio.ensure_future(hung_up())
        try:
            await asyncio.wait((job.task, hanging_up), return_when=asyncio.FIRST_COMPLETED)
            if not job.task.done():
                raise Abandoned
            return cast(T, job.task.result())
        finally:
            hanging_up.cancel()
            job.waiters -= 1
            if not job.waiters:
                job.abandoned = True
                del self._jobs[key]

    async def _work(
        self, key: Hashable, job: _Job, work: Callable[[], T], size: Callable[[T], int]
    ) -> T:
        on_pause.set(partial(self._pause, job))
        while True:
            with suppress(_Displaced):
                async with self._reserved(job):
                    running = self._threads.submit(copy_context().run, work)
                    value = await asyncio.wrap_future(running)
                self.keep(key, value, size(value))
                return value

    def _pause(self, job: _Job) -> None:
        """Runs on the job's own thread."""
        if job.abandoned:
            raise Abandoned
        if job.displaced:
            raise _Displaced
        now = time.monotonic()
        if now < job.next_yield:
            return
        time.sleep(0)  # hands the interpreter lock to the event loop if that wants it
        # A page's requests come in a burst. Stand aside for it, but keep a share of the time,
        # which is one share for all the jobs together.
        aside = min(_ASIDE_RATIO * (now - job.next_yield + _TURN_SECONDS), _ASIDE_SECONDS)
        until = now + aside * len(self._running)
        while self._is_in_the_way(job) and (now := time.monotonic()) < until:
            # Waking takes the lock, so wake seldom.
            time.sleep(min(until - now, max(self._burst_ends - now, 4 * _TURN_SECONDS)))
        job.next_yield = time.monotonic() + _TURN_SECONDS

    def _is_in_the_way(self, job: _Job) -> bool:
        if job.rank and time.monotonic() < self._burst_ends:
            return True
        running = self._running
        # Background jobs take turns, or a request would queue for the lock behind them all.
        has_turn = not job.background or job is next((j for j in running if j.background), job)
        return not has_turn or any(other.rank < job.rank for other in running)

    @asynccontextmanager
    async def _reserved(self, job: _Job) -> AsyncIterator[None]:
        patience = self._limits.wait_seconds * (_BACKGROUND_PATIENCE if job.background else 1)
        self._waiting.append(job)
        try:
            async with asyncio.timeout(patience):
                while not (job.abandoned or self._has_room(job)):
                    self._displace_for(job)
                    await self._changed.wait()
        except TimeoutError:
            raise Overloaded from None
        finally:
            self._waiting.remove(job)
            self._announce()
        if job.abandoned:
            raise Abandoned

        job.displaced, job.next_yield = False, time.monotonic()
        self._running += (job,)
        ageing = asyncio.get_running_loop().call_later(_QUICK_SECONDS, self._age, job)
        try:
            yield
        finally:
            ageing.cancel()
            self._running = tuple(other for other in self._running if other is not job)
            self._announce()

    def _age(self, job: _Job) -> None:
        job.is_new = False
        self._announce()

    def _announce(self) -> None:
        """Wakes the waiting jobs, the earliest first."""
        self._changed.set()
        self._changed.clear()

    def _has_room(self, job: _Job) -> bool:
        alike = [other for other in self._running if other.is_heavy == job.is_heavy]
        if not job.is_heavy:
            if job.background:
                return sum(other.background for other in alike) < _LIGHT_JOBS
            return sum(other.rank == 0 for other in alike) < _LIGHT_JOBS
        if job.background and any(w.is_heavy and not w.background for w in self._waiting):
            return False
        return self._fits_beside(job, alike)

    def _fits_beside(self, job: _Job, heavy: list[_Job]) -> bool:
        # A job that is larger than the whole allowance runs alone.
        memory = job.memory + sum(other.memory for other in heavy)
        fits = not heavy or memory <= self._limits.job_mb * MEGABYTE
        return fits and len(heavy) < self._limits.heavy_jobs

    def _displace_for(self, job: _Job) -> None:
        """Stops as few background jobs as make room, the newest first."""
        if job.background or not job.is_heavy:
            return
        staying = [other for other in self._running if other.is_heavy and not other.displaced]
        if not self._fits_beside(job, [other for other in staying if not other.background]):
            return
        while not self._fits_beside(job, staying):
            newest = next(other for other in reversed(staying) if other.background)
            newest.displaced = True
            staying.remove(newest)
