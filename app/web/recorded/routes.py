"""What a researcher asks of a solver's log, and how far its reading has come."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from ...messages import Refusal, _
from ..files.kinds import pose_file
from ..query import SenseQuery
from .log_schemas import Findings, Reading
from .posed import PosedLog, shares_read

router = APIRouter()

LogQuery = Annotated[str, Query(description="The id of a log, from `POST /files`.")]


@router.get(
    "/findings",
    response_model=Findings,
    summary="A log's nodes by depth, its branching variables and its records",
)
async def findings(request: Request, file: LogQuery, sense: SenseQuery = "") -> Response:
    problem = await pose_file(request, file)
    if not isinstance(problem, PosedLog):
        raise Refusal(_("This is not a solver’s log in the VBC or the BAK format."), "file")
    run = await problem.run()
    return await problem.answer(lambda: Findings.of(run))


@router.get("/reading", summary="How much of a log has been read, while another request waits")
async def reading(file: LogQuery) -> Reading:
    return Reading(share=shares_read.get(file))
