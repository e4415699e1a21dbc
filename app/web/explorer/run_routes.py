"""The run: its answer, its steps and its nodes."""

from itertools import islice
from typing import Annotated, Any

from fastapi import APIRouter, Query, Response
from pydantic import ConfigDict

from ...formats.readers.model import MAX_ITEMS
from ...kinds import KINDS, MAIN
from ...messages import Refusal, _, grouped, unknown_choice
from ..answers import any_kinds
from ..query import PagedQuery, PathQuery, ProblemQuery, StartQuery
from ..schemas import Answer, Trace, TraceStep, count

MAX_TRACE = 250_000
_TRACE_BITS = 10_000_000  # of paths in one answer
_WAITING_SHOWN = 50
_SEEDED = [name for name, kind in KINDS.items() if kind.random(1, 0)]

router = APIRouter()


@router.get(
    "/solve", response_model=any_kinds("solved"), summary="Solve an instance and count its tree"
)
async def solve(problem: ProblemQuery) -> Response:
    run = await problem.run()

    def build() -> Any:
        solved = problem.answers.solved.of(run)
        solved.notices[:0] = problem.notices
        return solved

    return await problem.answer_solved(build)


@router.get("/trace", response_model=Trace, summary="List the steps of the run")
async def trace(
    problem: PagedQuery,
    start: StartQuery = 0,
    limit: Annotated[int, Query(ge=0, le=MAX_TRACE, description="How many to give.")] = 1000,
) -> Response:
    run = await problem.run()
    run.check_playable(start + limit)
    wanted, levels = max(0, min(limit, run.playable - start)), run.words.levels
    if wanted * levels > _TRACE_BITS:
        message = _(
            "With this many items, one answer holds at most {limit} steps. Ask for them in parts.",
            limit=grouped(_TRACE_BITS // levels),
        )
        raise Refusal(message, "limit")

    def build() -> Trace:
        taken = islice(run.tree.steps(start), wanted)
        steps = TraceStep.listed(run.words, taken, run.tree.numbering)
        return Trace(total=count(run.counts and run.playable), steps=steps)

    return await problem.answer(build, wanted * (1500 + 6 * levels))


@router.get("/node", response_model=any_kinds("detail"), summary="Inspect a node and its subtree")
async def node(
    problem: ProblemQuery,
    path: PathQuery = "",
    recount: Annotated[
        bool, Query(description="In a tree past the counting budget, count this subtree anew.")
    ] = True,
) -> Response:
    run = await problem.run()
    tree = run.own_tree()
    counted = await problem.tree_for(path) if recount else tree

    def build() -> Any:
        node = tree.find(path)
        return problem.detail(run, node, counted.summary(node))

    # By hand, a node's choices take one more run.
    return await (problem.answer_slowly if run.is_by_hand else problem.answer)(build)


@router.get(
    "/step", response_model=any_kinds("state"), summary="The list and the record after a step"
)
async def step(
    problem: ProblemQuery, step: Annotated[int, Query(ge=1, description="From 1.", examples=[6])]
) -> Response:
    run = await problem.run()
    run.check_step(step)
    state = problem.answers.state
    return await problem.answer(lambda: state.of(run, step, run.tree.moment(step, _WAITING_SHOWN)))


class SeededInstance(Answer):
    """An instance, as the parameters of its problem take it."""

    model_config = ConfigDict(extra="allow")


@router.get("/random", summary="A seeded random instance")
async def random(
    n: Annotated[int, Query(ge=1, le=MAX_ITEMS, description="How many items.")] = 6,
    seed: Annotated[int, Query(ge=0, description="The same seed gives the same instance.")] = 1,
    problem: Annotated[
        str, Query(description="Of which problem.", json_schema_extra={"enum": [*_SEEDED]})
    ] = MAIN.name,
) -> SeededInstance:
    if problem not in _SEEDED:
        raise unknown_choice(problem, "problem", _SEEDED)
    return SeededInstance(**KINDS[problem].random(n, seed) or {})
