"""The HTML pages. Their addresses are all relative, so they work under any prefix."""

from collections.abc import Iterator
from urllib.parse import urlencode

from fastapi import APIRouter, Request, Response
from fastapi.responses import FileResponse, HTMLResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..drawing.glyphs import OUTLINES
from ..drawing.words import common_wordings
from ..messages import _, ngettext
from ..problems.subset_sum.theory.verify import Claim
from ..problems.subset_sum.words import arc_legend, wordings
from ..teaching.examples import Example, examples
from ..teaching.practice.exercises import kind_names, level_names
from ..teaching.verdicts import ADDITIONS, title_of
from .explorer.first_picture import ask_for_first_picture
from .mathml import formula, typeset
from .schemas import TypedInstance
from .serving.assets import STATIC, TEMPLATES, bundle_of
from .serving.sent_answers import with_answers
from .serving.static_files import MEDIA_TYPES, address_of

router = APIRouter(include_in_schema=False, default_response_class=HTMLResponse)

_templates = Environment(
    loader=FileSystemLoader(TEMPLATES),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def render(request: Request, template: str, **context: object) -> str:
    language = request.state.language
    return _templates.get_template(template).render(
        language=language,
        languages=request.state.languages,
        # A language chosen by the switch stays in the links to the other pages.
        kept=f"?lang={language.code}" if request.query_params.get("lang") else "",
        query_with=lambda **change: urlencode({**request.query_params, **change}),
        **context,
    )


def _tree_words() -> dict[str, object]:
    """All that the scripts and the legend know of how a node looks and what it says."""
    kinds = wordings() | common_wordings()
    return {
        "arcs": arc_legend(),
        "glyphs": OUTLINES,
        "kinds": {
            kind: wording._asdict() | {"caption": [line[:2] for line in wording.caption]}
            for kind, wording in kinds.items()
        },
    }


@router.get("/")
async def explorer(request: Request) -> Response:
    return with_answers(request, render(request, "explorer.html"), ask_for_first_picture)


@router.get("/compare")
async def compare(request: Request) -> str:
    return render(request, "compare.html")


@router.get("/theory")
async def theory(request: Request) -> str:
    return render(request, "theory.html")


@router.get("/favicon.ico")
async def favicon() -> FileResponse:
    """Browsers ask for this beside a JSON answer, which names no icon."""
    return FileResponse(STATIC / "icon.svg", media_type=MEDIA_TYPES[".svg"])


@router.get("/practice")
async def practice(request: Request) -> str:
    return render(request, "practice.html", kinds=kind_names(), levels=level_names())


@router.get("/docs")
def api_page(request: Request) -> str:
    return render(request, "api.html", api=request.app.openapi())


def _example_links() -> Iterator[tuple[Example, str]]:
    for example in examples():
        query = TypedInstance.of(example.instance).model_dump() | {"rule": example.rule}
        yield example, f"?{urlencode(query)}"


_templates.filters["typeset"] = typeset
_templates.globals["tree_words"] = _tree_words  # an imported macro sees only globals
_templates.globals.update(claims=[*Claim], additions=ADDITIONS, title_of=title_of, formula=formula)
_templates.globals.update(
    _=_, ngettext=ngettext, static=address_of, bundle_of=bundle_of, example_links=_example_links
)
