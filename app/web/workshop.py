"""Long computations: off the event loop, shared while in flight, cached, and bounded in bytes."""

import asyncio
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Hashable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager
from contextvars import copy_context
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple, TypeVar, cast

from cachetools import LRUCache

from ..solver.effort import on_pause
from .limits import MEGABYTE, Limits

T = TypeVar("T")

# Light jobs have threads of their own, so browsing a counted tree never waits for a new count.
_HEAVY_FROM = 16 * MEGABYTE
_LIGHT_JOBS = 3
_TURN_SECONDS = 0.001
_BURST_SECONDS = 0.015
_ASIDE_SECONDS = 0.06
_ASIDE_RATIO = 4  # of the time just worked


class Overloaded(Exception):
    """There is no room for this computation now."""


class Abandoned(Exception):
    """Nobody is waiting for this computation any more."""


class _Kept(NamedTuple):
    value: object
    nbytes: int


@dataclass
class _Job:
    task: asyncio.Task[Any] = field(init=False)
    waiters: int = 0
    abandoned: bool = False
    next_yield: float = 0

    def pause(self, is_wanted: Callable[[], bool]) -> None:
        """``is_wanted`` tells whether quick requests are being served."""
        if self.abandoned:
            raise Abandoned
        now = time.monotonic()
        if now < self.next_yield:
            return
        time.sleep(0)  # hands the interpreter lock to the event loop if that wants it
        # A page's requests come in a burst. Stand aside for it, but keep a share of the time.
        until = now + min(_ASIDE_RATIO * (now - self.next_yield + _TURN_SECONDS), _ASIDE_SECONDS)
        while is_wanted() and time.monotonic() < until:
            time.sleep(2 * _TURN_SECONDS)
        self.next_yield = time.monotonic() + _TURN_SECONDS


class Workshop:
    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._cache: LRUCache[Hashable, _Kept] = LRUCache(
            limits.cache_mb * MEGABYTE, lambda kept: kept.nbytes
        )
        self._jobs: dict[Hashable, _Job] = {}
        self._running: list[int] = []  # the memory that each has reserved
        self._burst_ends = 0.0
        self._threads = ThreadPoolExecutor(limits.heavy_jobs + _LIGHT_JOBS)
        self._room = asyncio.Condition()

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
    ) -> T:
        """The result of ``work``, which stops once everyone who asked for it has hung up."""
        if (value := self.cached(key)) is not None:
            return cast(T, value)
        job = self._jobs.get(key)
        if job is None:
            if len(self._jobs) >= self._limits.queue:
                raise Overloaded
            job = self._jobs[key] = _Job()
            job.task = asyncio.create_task(self._work(key, job, work, memory, size))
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
        self, key: Hashable, job: _Job, work: Callable[[], T], memory: int, size: Callable[[T], int]
    ) -> T:
        on_pause.set(partial(job.pause, lambda: time.monotonic() < self._burst_ends))
        async with self._reserved(memory):
            if job.abandoned:
                raise Abandoned
            value = await asyncio.wrap_future(self._threads.submit(copy_context().run, work))
        self.keep(key, value, size(value))
        return value

    @asynccontextmanager
    async def _reserved(self, memory: int) -> AsyncIterator[None]:
        try:
            async with asyncio.timeout(self._limits.wait_seconds), self._room:
                await self._room.wait_for(lambda: self._has_room(memory))
                self._running.append(memory)
        except TimeoutError:
            raise Overloaded from None
        try:
            yield
        finally:
            self._running.remove(memory)
            async with self._room:
                self._room.notify_all()

    def _has_room(self, memory: int) -> bool:
        heavy = [reserved for reserved in self._running if reserved >= _HEAVY_FROM]
        if memory < _HEAVY_FROM:
            return len(self._running) - len(heavy) < _LIGHT_JOBS
        # A job that is larger than the whole allowance runs alone.
        fits = not heavy or sum(heavy) + memory <= self._limits.job_mb * MEGABYTE
        return fits and len(heavy) < self._limits.heavy_jobs
