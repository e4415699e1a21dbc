"""The query that every route takes, and the way from it to a run and an answer."""

import time
from collections.abc import Callable, Hashable
from functools import partial
from itertools import count
from sys import getsizeof
from typing import Annotated, TypeVar, cast

from fastapi import Depends, Query, Request, Response
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, BeforeValidator

from ..formats.typed import read_with_notices
from ..messages import active
from ..problems.subset_sum.comparing.plans import Plan
from ..problems.subset_sum.counting.count_table import memory_needed
from ..problems.subset_sum.counting.counted_tree import CountedTree
from ..problems.subset_sum.instance import Instance
from ..problems.subset_sum.run import (
    SMALL_ITEMS,
    Run,
    memory_for_solving,
    solve_if_short,
    solve_long,
)
from ..problems.subset_sum.settings import Order, Rule, Settings
from ..problems.subset_sum.tree import Tree
from .serving.jobs import HEAVY_FROM, JobPool

T = TypeVar("T")

_AT_ONCE_NODES = 2_000
_AT_ONCE_CHARACTERS = 2_000
_BATCH_SECONDS = 0.1
_PART_BYTES = 32_000


class PosedInstance:
    """One request's instance and settings."""

    def __init__(self, request: Request, instance: Instance, settings: Settings) -> None:
        self.instance, self.settings = instance, settings
        self.notices: list[str] = []  # on how the weights were read
        self._request = request
        self._run: Run | None = None
        self._pool: JobPool = request.app.state.pool
        # Cache keys hold the instance and the query, which a small value does not outweigh.
        self._key_bytes = 1024 + 400 * instance.n + 2 * len(request.scope["query_string"])

    def under(self, settings: Settings) -> "PosedInstance":
        return PosedInstance(self._request, self.instance, settings)

    async def run(self) -> Run:
        self._run = self._run or await self._solve()
        return self._run

    async def _solve(self) -> Run:
        instance, settings = self.instance, self.settings
        key = instance, settings
        if isinstance(known := self._pool.cached(key), Run):
            return known
        if not self._pool.is_working_on(key):
            walk = partial(solve_if_short, instance, settings)
            if run := await _at_once(walk, settings.rule.bound(instance.n) <= _AT_ONCE_NODES):
                self._pool.keep(key, run, run.tree.nbytes + self._key_bytes)
                return run
        return await self.compute(
            key,
            lambda: solve_long(instance, settings),
            memory_for_solving(instance, settings),
            lambda run: run.tree.nbytes,
        )

    def counted_tree(self, rule: Rule) -> CountedTree | None:
        """The rule's tree, if an earlier request has left it in the cache."""
        runs = (self._pool.cached((self.instance, Settings(rule, order))) for order in Order)
        trees = (run.tree for run in runs if isinstance(run, Run))
        return next((tree for tree in trees if isinstance(tree, CountedTree)), None)

    async def tree_for(self, path: str, field: str = "path") -> Tree:
        """The run's tree; or, where that leaves the subtree at ``path`` uncounted though it is
        sure to fit the counting budget, a count of that subtree alone."""
        tree = (await self.run()).own_tree()
        top = tree.find(path, field)
        if not path or tree.summary(top):
            return tree
        memory, sure_to_fit = memory_needed(self.instance, self.settings.rule, top)
        if not sure_to_fit:
            return tree
        return await self.compute(
            (self.instance, tree.settings, top.depth, top.residual),
            lambda: CountedTree(self.instance, tree.settings, top),
            memory,
            lambda subtree: subtree.nbytes,
        )

    async def answer(self, build: Callable[[], BaseModel], memory: int = 0) -> Response:
        """Build the answer at once for a small tree, and as a job of that size for a large one."""
        run = await self.run()
        few_nodes = run.counts is not None and run.counts.nodes <= _AT_ONCE_NODES
        if self.instance.n <= SMALL_ITEMS or (few_nodes and not run.over_step_limit):
            is_tiny = few_nodes and self.instance.n <= SMALL_ITEMS
            body = await _at_once(lambda: build().model_dump_json(), is_tiny)
            return Response(body, media_type="application/json")
        return await self.answer_slowly(build, memory)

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
    ) -> T:
        return await self._pool.compute(
            key,
            work,
            memory=memory,
            size=lambda value: size(value) + self._key_bytes,
            hung_up=partial(_hung_up, self._request),
            background=background,
        )


async def as_job(request: Request, build: Callable[[], str], memory: int, body: bytes = b"") -> str:
    """The text of an answer, shared by equal requests. ``body`` is a digest of what was sent."""
    pool: JobPool = request.app.state.pool
    return await pool.compute(
        (request.url.path, request.url.query, active.get(), body),
        build,
        memory=memory,
        size=lambda text: 1024 + getsizeof(text) + 2 * len(request.url.query),
        hung_up=partial(_hung_up, request),
    )


async def _at_once(work: Callable[[], T], is_tiny: bool) -> T:
    """Short work skips the queue. Only the tiniest may hold up the event loop."""
    return work() if is_tiny else await run_in_threadpool(work)


def _boxed(work: Callable[[], T]) -> Callable[[], list[T]]:
    """The cache cannot tell a result of None from none at all."""
    return lambda: [work()]


async def _hung_up(request: Request) -> None:
    """Returns once the client has gone."""
    while (await request.receive())["type"] != "http.disconnect":
        pass


async def _problem(
    request: Request,
    weights: Annotated[
        str, Query(description="The weights as typed, in any order.", examples=["9 8 7 4 3"])
    ],
    capacity: Annotated[str, Query(description="The capacity as typed.", examples=["14"])],
    rule: Annotated[
        str,
        Query(description="Where a node meets C1.", json_schema_extra={"enum": [*Rule]}),
    ] = Rule.CARDINALITY.value,
    order: Annotated[
        str,
        Query(description="Which subproblem is taken next.", json_schema_extra={"enum": [*Order]}),
    ] = Order.DEPTH.value,
    extra: Annotated[
        str, Query(description="Extra tests, comma-separated: record, dominance.")
    ] = "",
) -> PosedInstance:
    request.app.state.pool.make_way()
    read = partial(read_with_notices, weights, capacity)
    instance, notices = await _at_once(read, len(weights) + len(capacity) <= _AT_ONCE_CHARACTERS)
    problem = PosedInstance(request, instance, Settings.of(rule, order, extra))
    problem.notices += notices
    return problem


Posed = Annotated[PosedInstance, Depends(_problem)]
PathQuery = Annotated[
    str, Query(description="A node's path in zeros and ones; empty for the root.")
]
StartQuery = Annotated[int, Query(ge=0, description="How many to skip.")]
# A form sends an optional number that was left blank as an empty string.
MAY_BE_BLANK = BeforeValidator(lambda text: None if text == "" else text)
