"""The query that poses a problem, made from the kinds' declarations, and other shared ones."""

from collections.abc import Collection, Mapping, Sequence
from typing import Annotated, Any, cast

from fastapi import Query, Request

from ..kinds import KINDS, MAIN, kind_of
from ..kinds.kind import AnyKind
from ..messages import Refusal, _
from .answers import REQUESTS
from .files.kinds import stored_kind
from .files.stored import StoredFile
from .parameters import problem_parameters, taking
from .request import AnyRequest
from .strangers import refuse_strangers, stranger


def query_for(*kinds: AnyKind, is_paged: bool = False) -> Any:
    """A route's dependency that takes a problem of one of these kinds, and gives its request.

    A paged route has a `start` of its own, and so takes the setting of that name as `start_record`.
    """
    unread = _unread_by(kinds)

    async def posed(request: Request, **_described: str) -> AnyRequest:
        if at_hand := request.scope.get("posed"):  # an export asks about the run that it has
            return cast(AnyRequest, at_hand(request))
        link = {name: text for name, text in request.query_params.items() if name not in unread}
        if is_paged:
            link["start"] = link.pop("start_record", "")
        request.state.link = link
        if link.get("file"):
            problem = await _filed(request, kinds)
        else:
            kind = _typed_kind(link, kinds)
            request.app.state.pool.make_way()
            fields = {field.name: link[field.name] for field in kind.fields}
            problem = await REQUESTS[kind.name].typed(request, kind, fields)
        refuse_strangers(problem.kind, link, problem.kind.sense_of(problem.instance))
        return problem

    renamed = {"start": "start_record"} if is_paged else {}
    parameters = problem_parameters(kinds)
    return taking(posed, (one.replace(name=renamed.get(one.name, one.name)) for one in parameters))


def _unread_by(kinds: Sequence[AnyKind]) -> set[str]:
    """The fields that a route passes over: those of other kinds, if it has no use for the main one.

    Such a route's address says what the problem is. On the rest, the fields alone say so.
    """
    return set() if MAIN in kinds else _posing(KINDS.values()) - _posing(kinds)


def _posing(kinds: Collection[AnyKind]) -> set[str]:
    files = {"file" for kind in kinds if kind.most_file_bytes}
    return files | {field.name for kind in kinds for field in kind.fields}


def _typed_kind(link: Mapping[str, str], kinds: Sequence[AnyKind]) -> AnyKind:
    """The kind, among the route's, whose fields a link gives. A missing field is refused."""
    kind = kind_of({name for name, text in link.items() if text})
    if kind is MAIN and not (kind in kinds and kind.fields[0].name in link):
        kind = kind_of(link)  # a field that was left blank is refused as such
    if kind not in kinds:
        if kind is not MAIN and link[kind.fields[0].name]:
            raise stranger(kind.fields[0].name)
        kind = kinds[0]
    missing = [one.name for one in kind.fields if one.name not in link] if kind.fields else ["file"]
    if missing:
        raise Refusal(
            _("“{field}” is missing. Add it to the request.", field=missing[0]), missing[0]
        )
    return kind


async def _filed(request: Request, kinds: Sequence[AnyKind]) -> AnyRequest:
    if "file" not in _posing(kinds):
        raise stranger("file")
    file = StoredFile(request, request.query_params["file"])
    kind = await stored_kind(request, file)
    if kind not in kinds:
        raise Refusal(_("This route does not take that kind of file."), "file")
    return await REQUESTS[kind.name].filed(request, kind, file)


_OF_ANY_KIND = query_for(*KINDS.values())


async def given_problem(request: Request) -> AnyRequest | None:
    """For a route that has instances of its own, and takes the user's in their place."""
    is_given = any(map(request.query_params.get, _posing(KINDS.values())))
    return await _OF_ANY_KIND.dependency(request) if is_given else None


ProblemQuery = Annotated[AnyRequest, _OF_ANY_KIND]
PagedQuery = Annotated[AnyRequest, query_for(*KINDS.values(), is_paged=True)]
PathQuery = Annotated[str, Query(description="A node's path; empty for the root.")]
StartQuery = Annotated[int, Query(ge=0, description="How many to skip.")]
