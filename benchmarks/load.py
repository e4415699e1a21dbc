"""Two hundred clients on small instances, with and without one user who burdens the server."""

import asyncio
import json
import random
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from io import BytesIO
from itertools import count, takewhile
from typing import NamedTuple

import aiohttp
import psutil  # type: ignore[import-untyped]
from branchcube import Instance

from tests.subset_sum import dynamic

from .burdens import Burden
from .measure import check, percentile
from .report import Row, duration
from .server import Server, api, fresh_server

CLIENTS = 200
ITEMS = range(5, 13)
THINK_SECONDS = 5, 15
PHASE_SECONDS = 15
ROUNDS = 2
MOST_TIMES_QUIET = 2
# A server that is swamped in both phases would show a ratio near 1.
_SWAMPED_SECONDS = 0.3
_TIMEOUT_SECONDS = 90
_OVERVIEW_FROM = 100  # nodes; the page asks for none below this


class _Visit(NamedTuple):
    wait: float
    instance: Instance


@dataclass
class _Tally:
    """What the phases of one kind saw."""

    latencies: list[float] = field(default_factory=list)  # of requests for small instances
    errors: list[str] = field(default_factory=list)
    solved: list[tuple[Instance, bytes]] = field(default_factory=list)
    turns: list[tuple[int, bytes]] = field(default_factory=list)
    seconds: float = 0
    server_seconds: float = 0  # of processor time

    def __str__(self) -> str:
        return (
            f"{len(self.latencies):,} requests ({len(self.latencies) / self.seconds:.0f} a "
            f"second), median {duration(percentile(self.latencies, 50))}, 99th percentile "
            f"{duration(percentile(self.latencies, 99))}, the server using "
            f"{self.server_seconds / self.seconds:.2f} cores"
        )


def with_and_without(burden: Burden) -> Iterator[Row]:
    quiet, loaded = _Tally(), _Tally()
    for seed in range(ROUNDS):
        plans = _plans(random.Random(seed))
        for tally in (quiet, loaded):
            with fresh_server() as server:
                asyncio.run(_phase(server, plans, tally, burden if tally is loaded else None))
    _check_answers(quiet.solved + loaded.solved)
    check("The burden was answered at least once", bool(loaded.turns), True)
    for turn, body in loaded.turns:
        burden.verify(turn, body)

    errors = quiet.errors + loaded.errors
    without, during = (percentile(tally.latencies, 95) for tally in (quiet, loaded))
    caveat = f" The first error: {errors[0]}" if errors else ""
    if swamped := without > _SWAMPED_SECONDS:
        caveat += " The server was swamped even without the burden, so the ratio shows nothing."
    yield Row(
        work=f"{CLIENTS} clients while {burden.work}, 95th percentile of a request",
        ours=f"{duration(during)}, {len(loaded.errors)} errors",
        beside=f"without that: {duration(without)}, {len(quiet.errors)} errors",
        ratio=f"{during / without:.2f}× its time",
        target=f"no errors; at most {MOST_TIMES_QUIET}×",
        met=not errors and not swamped and during <= MOST_TIMES_QUIET * without,
        note=f"Each client opens a new instance of {ITEMS[0]} to {ITEMS[-1]} items with the "
        f"page's own API requests, then thinks for {THINK_SECONDS[0]} to {THINK_SECONDS[1]} s. "
        f"{ROUNDS} phases of {PHASE_SECONDS} s of each kind, in turn, on the same instances, each "
        f"against a new server with one worker. Alone: {quiet}. With "
        f"{len(loaded.turns)} {burden.how}: {loaded}.{caveat}",
    )


def _plans(chance: random.Random) -> list[list[_Visit]]:
    """For each client, as many visits as a phase can hold. No instance occurs twice."""
    seen: set[tuple[int, ...]] = set()

    def new_instance() -> Instance:
        while (weights := _weights(chance)) in seen:
            pass
        seen.add(weights)
        return Instance.of(weights, sum(weights) // 2)

    plans = []
    for _ in range(CLIENTS):
        waits = [chance.uniform(*THINK_SECONDS) for _ in range(PHASE_SECONDS // THINK_SECONDS[0])]
        # Each has been at it for a while, so that they arrive evenly from the first second on.
        first = -10.0 * THINK_SECONDS[1]
        while first < 0:
            first += chance.uniform(*THINK_SECONDS)
        plans.append([_Visit(wait, new_instance()) for wait in (first, *waits)])
    return plans


def _weights(chance: random.Random) -> tuple[int, ...]:
    return tuple(sorted(chance.choices(range(1, 100), k=chance.choice(ITEMS))))


async def _phase(
    server: Server, plans: list[list[_Visit]], tally: _Tally, burden: Burden | None
) -> None:
    process = psutil.Process(server.pid)
    started, used = time.perf_counter(), sum(process.cpu_times()[:2])
    async with _session(server) as session:
        deadline = started + PHASE_SECONDS
        user = burden and asyncio.create_task(_keep_up(burden, session, deadline, tally))
        await asyncio.gather(*(_client(server, plan, deadline, tally) for plan in plans))
        tally.seconds += time.perf_counter() - started
        tally.server_seconds += sum(process.cpu_times()[:2]) - used
        if user:
            await user


def _session(server: Server) -> aiohttp.ClientSession:
    # Shorter than uvicorn's five seconds, so that no request races with the server's close.
    connector = aiohttp.TCPConnector(keepalive_timeout=4)
    timeout = aiohttp.ClientTimeout(_TIMEOUT_SECONDS)
    return aiohttp.ClientSession(server.origin, connector=connector, timeout=timeout)


async def _send(
    session: aiohttp.ClientSession,
    tally: _Tally,
    target: str,
    body: bytes | None = None,
    status: int = 200,
) -> bytes | None:
    method, data = ("GET", None) if body is None else ("POST", BytesIO(body))
    try:
        async with session.request(method, target, data=data) as reply:
            if reply.status == status:
                return await reply.read()
            fault = f"status {reply.status}"
    except (aiohttp.ClientError, TimeoutError) as error:
        fault = f"{type(error).__name__} {error}"
    tally.errors.append(f"{target.partition('?')[0]}: {fault}"[:160])
    return None


async def _client(server: Server, plan: list[_Visit], deadline: float, tally: _Tally) -> None:
    async def ask(route: str, **more: object) -> bytes | None:
        target = api(route, instance, **more)
        started = time.perf_counter()
        body = await _send(session, tally, target)
        tally.latencies.append(time.perf_counter() - started)
        return body

    async with _session(server) as session:
        for wait, instance in plan:
            if time.perf_counter() + wait > deadline:
                return
            await asyncio.sleep(wait)
            if (solved := await ask("solve")) is None:
                continue
            tally.solved.append((instance, solved))
            nodes = int(json.loads(solved)["counts"]["nodes"])
            await asyncio.gather(ask("step", step=nodes), ask("node"), ask("drawing"), ask("cube"))
            last = ["antichain", "overview"] if nodes >= _OVERVIEW_FROM else ["antichain"]
            await asyncio.gather(*map(ask, last))


async def _keep_up(
    burden: Burden, session: aiohttp.ClientSession, deadline: float, tally: _Tally
) -> None:
    for turn in takewhile(lambda _: time.perf_counter() < deadline, count()):
        if body := await burden.turn(partial(_send, session, tally), turn):
            tally.turns.append((turn, body))


def _check_answers(small: list[tuple[Instance, bytes]]) -> None:
    for instance, body in small:
        weights, capacity, answer = instance.weights, instance.capacity, json.loads(body)
        found = int(answer["optimum"]), int(answer["counts"]["C0"]), int(answer["counts"]["C1"])
        leaves = dynamic.leaf_counts(weights, capacity, "cardinality")
        expected = dynamic.best_total(weights, capacity), *leaves
        check(f"The optimum, C0 and C1 of {weights}", found, expected)
