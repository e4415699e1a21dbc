"""A route's query parameters, made from what kinds and links declare, for /docs to list."""

from collections.abc import Iterable, Iterator, Sequence
from inspect import Parameter, Signature
from typing import Annotated, Any

from fastapi import Depends, Query, Request
from pydantic import BeforeValidator

from ..drawing.link import PARAMETERS, LinkParameter, ViewLink
from ..drawing.notation import Notation, adopt
from ..kinds.books import AS_IN, AS_IN_HELP
from ..kinds.kind import AnyKind
from ..search.settings import Setting

# A form sends an optional number that was left blank as an empty string.
MAY_BE_BLANK = BeforeValidator(lambda text: None if text == "" else text)


def taking(dependency: Any, parameters: Iterable[Parameter]) -> Any:
    """A dependency that is called with the request and with these, as keywords."""
    request = Parameter("request", Parameter.KEYWORD_ONLY, annotation=Request)
    dependency.__signature__ = Signature([request, *parameters])
    return Depends(dependency)


def as_parameter(declared: LinkParameter, **more: Any) -> Parameter:
    name, default, description, choices, least, most, _is_of_page = declared
    kind: Any
    if isinstance(default, str):
        enum: Any = {"enum": [*choices]} if choices else None
        kind = Annotated[str, Query(description=description, json_schema_extra=enum, **more)]
    elif isinstance(default, bool):
        kind = Annotated[bool, Query(description=description), BeforeValidator(declared.read)]
    else:
        limited = Query(ge=least, le=most, description=description)
        kind = Annotated[int | None, limited, MAY_BE_BLANK]
    return Parameter(name, Parameter.KEYWORD_ONLY, default=default, annotation=kind)


def view_link(parameters: Iterable[LinkParameter] = PARAMETERS) -> Any:
    """A dependency that takes these parameters, and gives the view that they describe."""

    async def read(request: Request, **given: object) -> ViewLink:
        return ViewLink.of(given)

    return taking(read, map(as_parameter, parameters))


async def adopt_notation(request: Request) -> None:
    """Every route takes the notation, as it does the language. Asynchronous, to share a context."""
    adopt(Notation.in_link(request.query_params))


def part_of_view(*names: str, **defaults: int) -> Any:
    """As ``view_link``, for a route that takes only some parameters, a few with other defaults."""
    taken = (one for one in PARAMETERS if one.name in (*names, *defaults))
    return view_link(one._replace(default=defaults.get(one.name, one.default)) for one in taken)


def problem_parameters(kinds: Sequence[AnyKind]) -> Iterator[Parameter]:
    """The first kind's fields have examples, which together make a query that works."""
    for name, field in {field.name: field for kind in kinds for field in kind.fields}.items():
        example = kinds[0].opening.get(name, "").replace("\n", "; ")
        declared = LinkParameter(name, "", field.help)
        yield as_parameter(declared, examples=[example] if example else None)
    if any(kind.most_file_bytes for kind in kinds):
        description = "An id from `POST /files`, in place of the problem’s fields."
        yield as_parameter(LinkParameter("file", "", description))
    if names := dict.fromkeys(book.name for kind in kinds for book in kind.books):
        yield as_parameter(LinkParameter(AS_IN, "", f"{AS_IN_HELP} Values: {', '.join(names)}."))
    owners: dict[str, dict[Setting, list[str]]] = {}
    for kind in kinds:
        for setting in kind.declared():
            owners.setdefault(setting.name, {}).setdefault(setting, []).append(kind.title)
    yield from (as_parameter(_merged(name, settings)) for name, settings in owners.items())


def _merged(name: str, settings: dict[Setting, list[str]]) -> LinkParameter:
    """One parameter for all the settings of one name, each given with the kinds that have it."""
    description = " ".join(
        f"{', '.join(titles)}: {one.help}" + f" Values: {', '.join(one.values)}." * bool(one.values)
        for one, titles in settings.items()
    )
    default, *others = {one.default for one in settings}
    # A client sends the defaults whatever the problem, and only some problems have a rare setting.
    if others or not default or any(one.is_rare for one in settings):
        return LinkParameter(name, "", description)
    values = dict.fromkeys(value.value for one in settings for value in one.values)
    return LinkParameter(name, default, description, (*values,))
