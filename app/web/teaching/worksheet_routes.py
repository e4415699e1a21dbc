"""Worksheets and their key, as a page to print and as JSON."""

import secrets
from typing import Annotated, Any, Literal, NamedTuple
from urllib.parse import urlencode

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from pydantic import BaseModel, ConfigDict, Field, ValidationError, field_validator

from ...drawing.link import MOST_VARIANTS
from ...drawing.notation import Notation, adopt
from ...draws import LARGEST_SEED
from ...kinds import KINDS, MAIN
from ...kinds.books import spelt_out
from ...kinds.kind import AnyKind
from ...messages import Refusal, _
from ...teaching.paper.batch import LEVELLED, SheetBatch, read_key
from ...teaching.paper.worked import WorkedRun
from ...teaching.practice.exercises import level_names
from ..pages import render
from ..parameters import MAY_BE_BLANK
from ..query import given_problem
from ..schemas import Answer, TraceStep, number
from ..work import as_job

router = APIRouter()
page_router = APIRouter(include_in_schema=False)

_BYTES_PER_VARIANT = 400_000
_USUAL_COUNT = 4
_TYPED = [name for name, kind in KINDS.items() if kind.fields]
_Problem: Any = Literal[*_TYPED]


class SheetsQuery(BaseModel):
    problem: _Problem = Field(MAIN.name, description="What is solved, if no instance is given.")
    level: int = Field(1, ge=1, le=3, description="From 1, easy, to 3, hard, likewise.")
    seed: int = Field(1, ge=0, le=LARGEST_SEED, description="The same seed gives the same tasks.")
    count: Annotated[int | None, MAY_BE_BLANK] = Field(
        None,
        ge=1,
        le=MOST_VARIANTS,
        description="How many variants. Without it, the instance that is given, or else four.",
    )
    key: str = Field("false", description="With `true`, give the answers too.")

    @field_validator("key")
    @classmethod
    def _read_key(cls, text: str) -> str:
        return read_key(text)


class _Asked(NamedTuple):
    query: SheetsQuery
    kind: AnyKind
    run: Any  # of the instance that is given
    settings: Any

    @classmethod
    async def of(cls, request: Request, query: SheetsQuery) -> "_Asked":
        link, own = request.query_params, await given_problem(request)
        kind = own.kind if own else KINDS[query.problem]
        adopt(Notation.in_link(spelt_out(kind.books, link)))
        return cls(query, kind, own and await own.run(), kind.settings_in(link))

    @property
    def memory(self) -> int:
        return (self.query.count or _USUAL_COUNT) * _BYTES_PER_VARIANT

    def batch(self) -> SheetBatch:
        query, kind, run, settings = self
        if run:
            return SheetBatch.of(kind, run, query.count, query.seed, query.key)
        count, family = query.count or _USUAL_COUNT, LEVELLED.get(kind.name)
        if family is None:
            instances = [kind.read(kind.opening)[0]]
        else:
            instances = [one.instance for one in family.variants(query.level, query.seed, count)]
        # A level's instances take equal work under the usual rules alone.
        if family is None or settings != kind.settings():
            run = kind.solve(instances[0], settings)
            return SheetBatch.of(kind, run, count, query.seed, query.key)
        worked = [WorkedRun(kind, kind.solve(one, settings)) for one in instances]
        origin = _("{level}, seed {seed}", level=level_names()[query.level], seed=query.seed)
        return SheetBatch(worked, query.key, origin, family.EFFORTS[query.level])


class SheetKey(Answer):
    """It has the solution too, in a field that depends on the problem."""

    model_config = ConfigDict(extra="allow")

    optimum: str | None
    steps: list[TraceStep]


class SheetVariant(Answer):
    """It has the problem's own fields too, as a link holds them."""

    model_config = ConfigDict(extra="allow")

    number: int
    key: SheetKey | None


class Worksheets(Answer):
    level: int | None
    """Null unless the instances are those of a level."""
    seed: int
    equal: dict[str, int] | None
    """What is the same in all the instances of a level."""
    variants: list[SheetVariant]


def _variant(place: int, worked: WorkedRun, has_key: bool) -> SheetVariant:
    kind, run, key = worked.kind, worked.run, None
    if has_key:
        steps = TraceStep.listed(run.words, run.tree.steps())
        key = SheetKey(
            optimum=number(run.words, run.optimum), steps=steps, **kind.solution_data(run)
        )
    return SheetVariant(number=place, key=key, **kind.link(run))


@router.get("/worksheets", response_model=Worksheets, summary="An instance or its variants")
async def worksheets(request: Request, query: Annotated[SheetsQuery, Query()]) -> Response:
    """Give a `problem` and a `level`, or any problem's own parameters, as `/solve` takes them."""
    asked = await _Asked.of(request, query)

    def build() -> str:
        batch = asked.batch()
        return Worksheets(
            level=query.level if batch.effort else None,
            seed=query.seed,
            equal=vars(batch.effort) if batch.effort else None,
            variants=[
                _variant(place, one, query.key != "false")
                for place, one in enumerate(batch.worked, 1)
            ],
        ).model_dump_json()

    return Response(await as_job(request, build, asked.memory), media_type="application/json")


@page_router.get("/worksheets")
async def worksheets_page(request: Request) -> Response:
    link = dict(request.query_params)
    if "seed" not in link:
        # With a fixed default, any student could open the key to the sheets in their hands.
        link["seed"] = str(secrets.randbelow(LARGEST_SEED))
        return RedirectResponse(f"worksheets?{urlencode(link)}")
    query, fault = _read(link)
    asked = await _Asked.of(request, query)
    own = asked.run is not None

    def page(batch: SheetBatch | None, fault: str = "") -> str:
        kept = {name: text for name, text in link.items() if name not in SheetsQuery.model_fields}
        is_levelled = not own and asked.kind.name in LEVELLED
        return render(
            request,
            "worksheets.html",
            query=query,
            count=query.count or ("" if own else _USUAL_COUNT),
            batch=batch,
            fault=fault,
            own=own,
            others=kept,
            exported=None if is_levelled else (kept if own else asked.kind.opening | kept),
            names=_TYPED,
            levels=level_names() if is_levelled else {},
            most=MOST_VARIANTS,
            largest_seed=LARGEST_SEED,
        )

    if not fault:
        try:
            return HTMLResponse(await as_job(request, lambda: page(asked.batch()), asked.memory))
        except Refusal as refusal:
            fault = str(refusal)
    return HTMLResponse(page(None, fault), 422)


def _read(link: dict[str, str]) -> tuple[SheetsQuery, str]:
    """With what is wrong in it. The form keeps what was right, the seed above all."""
    try:
        return SheetsQuery.model_validate(link), ""
    except ValidationError as error:
        unsound = {one["loc"][0] for one in error.errors()}
    fault = _(
        "This link is not right. Choose a problem, a level, from 1 to {most} variants, "
        "and a seed from 0 to {largest}.",
        most=MOST_VARIANTS,
        largest=LARGEST_SEED,
    )
    return SheetsQuery.model_validate({n: t for n, t in link.items() if n not in unsound}), fault
