"""The pool by itself, and the limits that the environment sets for it."""

import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields

import pytest
from branchcube.messages import Refusal
from branchcube.web.serving.jobs import JobPool
from branchcube.web.serving.limits import MEGABYTE, Limits

from .support import PATIENCE

HEAVY = 100 * MEGABYTE
VARIABLES = {field.name: f"BRANCHCUBE_{field.name.upper()}" for field in fields(Limits)}


def run(coroutine):
    # A browser test may have left an event loop running on the main thread.
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(asyncio.run, asyncio.wait_for(coroutine, PATIENCE)).result()


def compute(pool, key, work, memory=0, **how):
    never = asyncio.Event().wait
    job = pool.compute(key, work, memory=memory, size=len, hung_up=never, **how)
    return asyncio.create_task(job)


def test_a_failure_reaches_every_client_and_is_neither_kept_nor_left_holding_room():
    attempts = []

    def fail():
        attempts.append(1)
        raise Refusal("No.")

    async def scenario():
        pool = JobPool(Limits(heavy_jobs=1, queue=1))
        clients = [compute(pool, "key", fail, HEAVY) for _ in range(3)]
        errors = await asyncio.gather(*clients, return_exceptions=True)
        return list(map(str, errors)), await compute(pool, "key", lambda: "yes", HEAVY)

    assert run(scenario()) == (["No."] * 3, "yes")
    assert len(attempts) == 1


def test_a_value_larger_than_the_cache_is_given_but_evicts_nothing():
    async def scenario():
        pool = JobPool(Limits(cache_mb=1))
        await compute(pool, "small", lambda: bytes(1000))
        large = await compute(pool, "large", lambda: bytes(MEGABYTE + 1))
        return len(large), pool.cached("large"), pool.cached_bytes

    assert run(scenario()) == (MEGABYTE + 1, None, 1000)


@pytest.mark.parametrize("heavy_jobs", [2, 32])
def test_a_light_job_gets_a_thread_however_many_heavy_ones_are_allowed(heavy_jobs):
    light_has_run = threading.Event()

    def heavy():
        was_overtaken = light_has_run.wait(PATIENCE / 12)
        light_has_run.set()
        return [was_overtaken]

    def light():
        light_has_run.set()
        return []

    async def scenario():
        pool = JobPool(Limits(heavy_jobs=heavy_jobs, job_mb=100 * heavy_jobs, queue=99))
        jobs = [compute(pool, number, heavy, HEAVY) for number in range(heavy_jobs)]
        await compute(pool, "light", light)
        return await asyncio.gather(*jobs)

    assert run(scenario()) == [[True]] * heavy_jobs


@pytest.mark.parametrize(
    ("how", "queue"), [({}, 32), ({"background": True}, 6)], ids=["foreground", "background"]
)
def test_long_jobs_that_need_little_memory_do_not_keep_a_quick_one_out(how, queue):
    quick_has_run = threading.Event()

    def long():
        return [quick_has_run.wait(PATIENCE / 6)]

    async def scenario():
        pool = JobPool(Limits(queue=queue))
        jobs = [compute(pool, number, long, **how) for number in range(6)]
        await compute(pool, "quick", lambda: [quick_has_run.set()])
        return await asyncio.gather(*jobs)

    assert run(scenario()) == [[True]] * 6


@pytest.fixture
def environment(monkeypatch):
    for variable in VARIABLES.values():
        monkeypatch.delenv(variable, raising=False)
    return monkeypatch


@pytest.mark.parametrize("name", VARIABLES)
def test_each_limit_has_a_variable_of_its_own(environment, name):
    environment.setenv(VARIABLES[name], "77")
    assert Limits.from_environment() == Limits(**{name: 77})


@pytest.mark.parametrize("value", ["", "0", "-1", "1.5", "2GB", "²"])
def test_a_bad_limit_is_refused_by_name(environment, value):
    environment.setenv("BRANCHCUBE_CACHE_MB", value)
    with pytest.raises(Refusal, match=f"BRANCHCUBE_CACHE_MB is “{value}”.*whole number"):
        Limits.from_environment()
