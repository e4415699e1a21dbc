"""What every request about a problem can do: share work, and answer without holding others up."""

import asyncio
import time
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from functools import partial
from itertools import count
from sys import getsizeof
from typing import TypeVar, cast

from fastapi import Request, Response
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel

from ..drawing.notation import current
from ..messages import active
from ..search.plans import Plan
from .serving.jobs import HEAVY_FROM, Abandoned, JobPool

T = TypeVar("T")

AT_ONCE_NODES = 2_000
AT_ONCE_CHARACTERS = 2_000
_BATCH_SECONDS = 0.1
_PART_BYTES = 32_000


class RequestWork:
    def __init__(self, request: Request, instance_bytes: int) -> None:
        self.notices: list[str] = []  # on how the instance was read
        self._request = request
        self._pool: JobPool = request.app.state.pool
        # Cache keys hold the instance and the query, which a small value does not outweigh.
        self._key_bytes = 1024 + instance_bytes + 2 * len(request.scope["query_string"])

    async def answer_at_once(self, build: Callable[[], BaseModel], is_tiny: bool) -> Response:
        body = await at_once(lambda: build().model_dump_json(), is_tiny)
        return Response(body, media_type="application/json")

    async def answer_slowly(self, build: Callable[[], BaseModel], memory: int = 0) -> Response:
        """Build the answer as a job, whatever the size of the tree."""
        body = await as_job(self._request, lambda: build().model_dump_json(), memory)
        return Response(body, media_type="application/json")

    async def advance(self, name: Hashable, plan: Plan, after: int | None) -> int | None:
        """Carry out the plan in the background: all of it, or a little more than ``after`` parts.

        Returns how many parts are done, or None if all are.
        """
        started, result = time.monotonic(), None
        for done in count():
            try:
                part = plan.send(result)
            except StopIteration:
                break
            key = name, part.name
            if (kept := self._pool.cached(key)) is None:
                memory = part.memory()
                is_slow = memory >= HEAVY_FROM or time.monotonic() > started + _BATCH_SECONDS
                if after is not None and done > after and is_slow:
                    return done
                kept = await self.compute(
                    key, _boxed(part.work), memory, lambda _: _PART_BYTES, True
                )
            [result] = cast(list[object], kept)
        return None

    async def compute(
        self,
        key: Hashable,
        work: Callable[[], T],
        memory: int,
        size: Callable[[T], int],
        background: bool = False,
        is_short: bool = False,
    ) -> T:
        """What ``work`` gives, kept for later requests. Short work needs no place in the queue."""
        if is_short and self._pool.cached(key) is None:
            value = await at_once(work, False)
            self._pool.keep(key, value, size(value) + self._key_bytes)
            return value
        return await self._pool.compute(
            key,
            work,
            memory=memory,
            size=lambda value: size(value) + self._key_bytes,
            hung_up=partial(_hung_up, self._request),
            background=background,
        )

    async def wait_for(self, news: Future[None], seconds: float) -> None:
        """For work in another process, which takes no thread here and no place in the queue."""
        leaving = asyncio.ensure_future(_hung_up(self._request))
        either = asyncio.wrap_future(news), leaving
        try:
            await asyncio.wait(either, timeout=seconds, return_when=asyncio.FIRST_COMPLETED)
            if leaving.done():
                raise Abandoned
        finally:
            for waiting in either:
                waiting.cancel()


async def as_job(request: Request, build: Callable[[], str], memory: int, body: bytes = b"") -> str:
    """The text of an answer, shared by equal requests. ``body`` is a digest of what was sent."""
    pool: JobPool = request.app.state.pool
    return await pool.compute(
        (request.url.path, request.url.query, active.get(), current(), body),
        build,
        memory=memory,
        size=lambda text: 1024 + getsizeof(text) + 2 * len(request.url.query),
        hung_up=partial(_hung_up, request),
    )


async def at_once(work: Callable[[], T], is_tiny: bool) -> T:
    """Short work skips the queue. Only the tiniest may hold up the event loop."""
    return work() if is_tiny else await run_in_threadpool(work)


def _boxed(work: Callable[[], T]) -> Callable[[], list[T]]:
    """The cache cannot tell a result of None from none at all."""
    return lambda: [work()]


async def _hung_up(request: Request) -> None:
    """Returns once the client has gone."""
    while (await request.receive())["type"] != "http.disconnect":
        pass
