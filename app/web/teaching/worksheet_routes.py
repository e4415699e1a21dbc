"""Worksheets and their key, as a page to print and as JSON."""

import secrets
from typing import Annotated
from urllib.parse import urlencode

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from markupsafe import Markup
from pydantic import Field, ValidationError

from ...formats.writers.svg import tree_svg
from ...messages import _
from ...problems.subset_sum.run import solve
from ...problems.subset_sum.settings import Settings
from ...teaching.practice.draws import LARGEST_SEED
from ...teaching.practice.exercises import level_names
from ...teaching.practice.instances import Worked
from ...teaching.practice.model import added, taken
from ...teaching.worksheets import EFFORTS, MOST_VARIANTS, variants
from ..asked import as_job
from ..pages import render
from ..schemas import Answer, TraceStep, TypedInstance, amount
from .practice_routes import Seeded

router = APIRouter()
page_router = APIRouter(include_in_schema=False)

_BYTES_PER_VARIANT = 100_000


class Batch(Seeded):
    count: int = Field(4, ge=1, le=MOST_VARIANTS, description="How many variants.")
    key: bool = Field(False, description="Give the answers too.")

    @property
    def memory(self) -> int:
        return self.count * _BYTES_PER_VARIANT


class Equal(Answer):
    """What is the same in every variant."""

    items: int
    nodes: int
    c0: int
    c1: int
    cuts: int
    """C1 leaves where some free items fit and some do not."""
    records: int
    """How many times the record is set."""


class VariantKey(Answer):
    optimum: str
    solution: str
    steps: list[TraceStep]


class Variant(TypedInstance):
    number: int
    key: VariantKey | None


class Worksheets(Answer):
    level: int
    seed: int
    equal: Equal
    variants: list[Variant]


def _key(worked: Worked) -> VariantKey:
    instance, best = worked.instance, worked.record_leaf()
    assert best is not None
    return VariantKey(
        optimum=str(best.weight(instance)),
        solution=best.vector(instance) or "",
        steps=[
            TraceStep.of(instance, node, record=amount(instance, record))
            for node, record in worked.steps
        ],
    )


@router.get("/worksheets", response_model=Worksheets, summary="Variants of equal difficulty")
async def worksheets(request: Request, batch: Annotated[Batch, Query()]) -> Response:
    def build() -> str:
        sheets = [
            Variant(
                **TypedInstance.of(worked.instance).model_dump(),
                number=number,
                key=_key(worked) if batch.key else None,
            )
            for number, worked in enumerate(variants(batch.level, batch.seed, batch.count), 1)
        ]
        equal = Equal(**EFFORTS[batch.level]._asdict())
        answer = Worksheets(level=batch.level, seed=batch.seed, equal=equal, variants=sheets)
        return answer.model_dump_json()

    return Response(await as_job(request, build, batch.memory), media_type="application/json")


@page_router.get("/worksheets")
async def worksheets_page(request: Request) -> Response:
    if "seed" not in request.query_params:
        # With a fixed default, any student could open the key to the sheets in their hands.
        query = {**request.query_params, "seed": secrets.randbelow(LARGEST_SEED)}
        return RedirectResponse(f"worksheets?{urlencode(query)}")
    try:
        batch, fault = Batch.model_validate(dict(request.query_params)), ""
    except ValidationError:
        batch = Batch.model_validate({})
        fault = _(
            "This link is not right. Choose a level, from 1 to {most} variants, "
            "and a seed from 0 to {largest}.",
            most=MOST_VARIANTS,
            largest=LARGEST_SEED,
        )

    def build() -> str:
        return render(
            request,
            "worksheets.html",
            batch=batch,
            fault=fault,
            variants=[] if fault else variants(batch.level, batch.seed, batch.count),
            effort=EFFORTS[batch.level],
            levels=level_names(),
            most=MOST_VARIANTS,
            largest_seed=LARGEST_SEED,
            key_of=_key,
            load=lambda instance, vector: added(taken(instance, vector)),
            drawn=lambda instance: Markup(tree_svg(solve(instance, Settings()), notes=False)),
        )

    return HTMLResponse(await as_job(request, build, batch.memory), 422 if fault else 200)
