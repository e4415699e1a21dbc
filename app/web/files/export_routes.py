"""The tree, the side figure or the steps as a file."""

from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response

from ...drawing.link import ViewLink, is_comparison
from ...formats.writers.export import DataFormat, File
from ...formats.writers.records import MOST_STEPS
from ...kinds import EXPORT_PARAMETERS
from ...kinds.books import AS_IN, in_notation
from ...messages import active
from ...search.tree import Tree
from ..parameters import view_link
from ..query import ProblemQuery
from .formats import FORMATS, DocumentFormat, export, file_format

router = APIRouter()

_BYTES_PER_NODE = 4_000


@router.get(
    "/export",
    summary="The tree, the side figure or the steps as a file",
    response_class=Response,
    responses={200: {"content": {one.media_type: {} for one in FORMATS.values()}}},
)
async def export_file(
    request: Request,
    problem: ProblemQuery,
    format: Annotated[
        str,
        Query(description="The format.", examples=["svg"], json_schema_extra={"enum": [*FORMATS]}),
    ],
    view: Annotated[ViewLink, view_link(EXPORT_PARAMETERS)],
) -> Response:
    """It takes the whole link of an explorer's or a comparison's page, and shows what that does.
    With `side`, `overlay` or a `vs_` setting, a picture is of Compare's two trees. Any other file
    is then of the second run, or with `side=A` of the first.
    """
    writer, query = file_format(format, view.overlays), dict(request.query_params)
    run: Any = await problem.run()
    tree: Tree[Any] = await problem.tree_for(view.focus, "focus")
    kind = problem.kind
    query = in_notation(kind.books, query.get(AS_IN, ""), query)
    rival = await (await problem.rival()).run() if is_comparison(query) else None

    def build() -> File:
        return export(kind, run, format, query, rival, tree)

    memory = kind.side_memory(run) if view.view == "cube" else 0
    if isinstance(writer, DocumentFormat):
        memory = writer.memory
    elif not memory and (
        view.folding.everything or (isinstance(writer, DataFormat) and writer.is_of_steps)
    ):
        sizes = [tree.summary(tree.find(view.focus, "focus")), *([rival.counts] if rival else [])]
        nodes = sum(size.nodes if size else MOST_STEPS for size in sizes)
        memory = min(nodes, MOST_STEPS) * _BYTES_PER_NODE
    key = request.url.path, request.url.query, active.get()
    file = await problem.compute(key, build, memory, lambda file: len(file.content))
    headers = {"Content-Disposition": f'attachment; filename="{file.name}"'}
    return Response(file.content, media_type=writer.media_type, headers=headers)
