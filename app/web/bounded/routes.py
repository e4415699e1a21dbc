"""How the record and the global bound close in, and what a run by hand is up against."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response

from ...kinds import KINDS
from ...search.orders import USUAL_ORDERS
from ..answers import REQUESTS
from ..query import query_for
from ..schemas import count, number
from .request import AnyBounded, BoundedRequest
from .schemas import Closing, Rivals

router = APIRouter()

_MOST_POINTS = 400
_BOUNDED = [KINDS[name] for name, one in REQUESTS.items() if issubclass(one, BoundedRequest)]
BoundedQuery = Annotated[AnyBounded, query_for(*_BOUNDED)]


@router.get("/closing", response_model=Closing, summary="The record and the global bound by step")
async def closing(
    problem: BoundedQuery,
    axis: Annotated[
        Literal["steps", "time"], Query(description="A log's can go by its time too.")
    ] = "steps",
) -> Response:
    run = await problem.run()

    def build() -> Closing:
        timed, words = run.gaps_in_time(_MOST_POINTS) if axis == "time" else [], run.words
        gaps = [gap for _time, gap in timed] or run.tree.thinned_gaps(_MOST_POINTS)
        return Closing(
            steps=[gap.step for gap in gaps],
            times=[time for time, _gap in timed] or None,
            record=[number(words, gap.record) for gap in gaps],
            bound=[number(words, gap.bound) for gap in gaps],
        )

    return await problem.answer(build)


@router.get(
    "/rivals", response_model=Rivals, summary="The size of the tree in each automatic order"
)
async def rivals(problem: BoundedQuery) -> Response:
    def build() -> Rivals:
        limit = problem.kind.steps_a_variant
        runs = ((order, problem.walk(limit, order=order, moves=())) for order in USUAL_ORDERS)
        return Rivals(
            nodes={o: None if run.tree.is_stopped else str(run.playable) for o, run in runs},
            step_limit=limit,
            smallest=count(problem.smallest()),
        )

    return await problem.answer_slowly(build)
