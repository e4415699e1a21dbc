"""The HTML pages. Their addresses are all relative, so they work under any prefix."""

from urllib.parse import urlencode

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..messages import _, ngettext
from ..teaching.examples import Example, examples
from .assets import TEMPLATES, modules_of
from .schemas import TypedInstance

router = APIRouter(include_in_schema=False, default_response_class=HTMLResponse)

_templates = Environment(
    loader=FileSystemLoader(TEMPLATES),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.globals.update(_=_, ngettext=ngettext, modules_of=modules_of)


def render(request: Request, template: str, **context: object) -> str:
    return _templates.get_template(template).render(language=request.state.language, **context)


@router.get("/")
async def explorer(request: Request) -> str:
    menu = [(example, _link_to(example)) for example in examples()]
    return render(request, "explorer.html", examples=menu)


@router.get("/docs")
async def api_page(request: Request) -> str:
    return render(request, "api.html", api=request.app.openapi())


def _link_to(example: Example) -> str:
    query = TypedInstance.of(example.instance).model_dump() | {"rule": example.rule}
    return f"./?{urlencode(query)}"
