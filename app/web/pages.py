"""The HTML pages. Their addresses are all relative, so they work under any prefix."""

from collections.abc import Iterator
from functools import partial
from urllib.parse import urlencode

from fastapi import APIRouter, Request, Response
from fastapi.responses import FileResponse, HTMLResponse, RedirectResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..drawing.glyphs import OUTLINES
from ..drawing.notation import CHOICES, current, rewordings, said_plainly
from ..drawing.wordings import notated, with_common
from ..kinds import KINDS, MAIN, kind_of
from ..kinds.books import AS_IN, book_named, spelt_out
from ..kinds.kind import AnyKind, Kind
from ..messages import Refusal, _, ngettext, said
from ..search.settings import Several
from .explorer.first_picture import ask_for_first_picture, link_defaults
from .files.kinds import stored_kind
from .files.stored import StoredFile
from .mathml import formula, typeset
from .serving.assets import STATIC, TEMPLATES, bundle_of
from .serving.sent_answers import with_answers
from .serving.static_files import MEDIA_TYPES, address_of
from .strangers import refuse_strangers

router = APIRouter(include_in_schema=False, default_response_class=HTMLResponse)

_templates = Environment(
    loader=FileSystemLoader(TEMPLATES),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.globals |= {"current_notation": current, "said_plainly": said_plainly}
compiled = _templates.get_template


def render(request: Request, template: str, **context: object) -> str:
    language = request.state.language
    return _templates.get_template(template).render(
        language=language,
        languages=request.state.languages,
        # A language chosen by the switch stays in the links to the other pages.
        kept=f"?lang={language.code}" if request.query_params.get("lang") else "",
        lost_files=partial(_lost_files, request),
        query_with=lambda **change: urlencode({**request.query_params, **change}),
        **context,
    )


def _lost_files(request: Request, wanted: str) -> dict[str, str]:
    """By id, the names of the link's files that the store lacks, of which ``wanted`` is one."""
    link, lost = request.query_params, {wanted: ""}
    for side in "vs_", "":
        file = link.get(f"{side}file", "")
        if file == wanted or request.app.state.files.lacks(file):
            lost[file] = link.get(f"{side}name", "")
    return lost


def _tree_words(problem: str) -> dict[str, object]:
    """All that the scripts and the legend know of what a problem's nodes say."""
    kinds = with_common(notated(KINDS[problem].wordings()))
    return {
        "arcs": KINDS[problem].arc_legend(),
        "kinds": {
            kind: wording._asdict() | {"caption": [line[:2] for line in wording.caption]}
            for kind, wording in kinds.items()
        },
    }


def _script_words(problems: list[str]) -> dict[str, object]:
    glyphs = {
        name: [(round(x, 3), round(y, 3)) for x, y in corners] for name, corners in OUTLINES.items()
    }
    notation = {
        "defaults": {name: next(iter(choice.values)) for name, choice in CHOICES.items()},
        "query": current().query(),
        "rewordings": rewordings(),
    }
    kinds = [_for_scripts(KINDS[name]) for name in problems]
    return {"glyphs": glyphs, "kinds": kinds, "notation": notation}


def _for_scripts(kind: AnyKind) -> dict[str, object]:
    """What static/js/core/kinds.js reads."""
    settings = {
        one.name: {
            "label": said(one.label),
            "values": {value: said(value.label) for value in one.values},
            "poses": one.poses,
        }
        | ({"rare": one.is_rare or one.rare} if one.is_rare or one.rare else {})
        for one in kind.whole_menu()
    }
    return {
        "name": kind.name,
        "title": said(kind.title),
        "words": _tree_words(kind.name)["kinds"],
        "fields": [field.name for field in kind.fields],
        "defaults": link_defaults(kind),
        "figures": {name: said(choice.title) for name, choice in kind.side_choices.items()},
        "settings": settings,
    }


def _explorer_pages() -> Iterator[tuple[str, str, str, str | None]]:
    """The entries of the Explore menu, as base.html lists its pages."""
    for name, kind in KINDS.items():
        if kind.fields:
            address = "./" if kind is MAIN else f"./?{urlencode(kind.opening)}"
            yield name, address, said(kind.title), name
        elif name in _OPENERS:
            yield name, name, said(kind.title), None


def _having(page: str) -> list[str]:
    """The kinds that have their own template of a page."""
    return [name for name in KINDS if (TEMPLATES / name / page).is_file()]


# A kind that comes only as a file may have a page that says how to make one.
_OPENERS = _having("open.html")
# A finished tree has no settings, so it can be compared only in a way of its own.
_COMPARABLE = [
    name for name, kind in KINDS.items() if not kind.is_finished or name in _having("compare.html")
]


def _styles_of(page: str) -> list[str]:
    """The style sheets that the kinds ask for in their parts of a page that they all share."""
    modules = (_templates.get_template(f"{name}/{page}").module for name in _having(page))
    return [style for module in modules for style in vars(module).get("styles", [])]


def template_of(kind: AnyKind, page: str) -> str:
    """The kind's own template, or else the plain one."""
    return f"{kind.name}/{page}" if kind.name in _having(page) else page


def _render_for(request: Request, kind: AnyKind, page: str) -> str:
    return render(request, template_of(kind, page), kind=kind)


async def _kind_in(request: Request) -> AnyKind:
    """The scripts pass on only the problem's own settings, so the others are refused here."""
    link = request.query_params
    if file := link.get("file"):
        kind = KINDS[(await stored_kind(request, StoredFile(request, file))).name]
    else:
        kind = kind_of(link)
    refuse_strangers(kind, link, kind.sense)
    return kind


def to_spelt_out(request: Request, kind: AnyKind) -> Response | None:
    """A page's link holds single settings, so one that names a book leads to that."""
    link = dict(request.query_params)
    if not link.keys() & {AS_IN, f"vs_{AS_IN}"}:
        return None
    if name := link.pop(f"vs_{AS_IN}", ""):
        rules = kind.rules_of(book_named(kind.books, name, f"vs_{AS_IN}"))
        link = {f"vs_{setting}": value for setting, value in rules.items()} | link
    return RedirectResponse(f"?{urlencode(spelt_out(kind.books, link))}")


@router.get("/")
async def explorer(request: Request) -> Response:
    kind = await _kind_in(request)
    if redirect := to_spelt_out(request, kind):
        return redirect
    page = _render_for(request, kind, "explorer.html")
    return with_answers(request, page, partial(ask_for_first_picture, kind))


@router.get("/compare")
async def compare(request: Request) -> Response:
    kind = await _kind_in(request)
    if redirect := to_spelt_out(request, kind):
        return redirect
    is_comparable = kind.name in _COMPARABLE
    if rival := request.query_params.get("vs_file"):
        other = await stored_kind(request, StoredFile(request, rival))
        if not (kind.is_finished and is_comparable and other.name == kind.name):
            raise Refusal(_("Only two solvers’ logs can stand side by side."), "vs_file")
    if not is_comparable:
        raise Refusal(_("This file holds one finished tree, which has no settings to compare."))
    return HTMLResponse(_render_for(request, kind, "compare.html"))


def _add_opener(name: str) -> None:
    @router.get(f"/{name}")
    async def opener(request: Request) -> str:
        return render(request, f"{name}/open.html")


for _name in _OPENERS:
    _add_opener(_name)


@router.get("/favicon.ico")
async def favicon() -> FileResponse:
    """Browsers ask for this beside a JSON answer, which names no icon."""
    return FileResponse(STATIC / "icon.svg", media_type=MEDIA_TYPES[".svg"])


@router.get("/docs")
def api_page(request: Request) -> str:
    return render(request, "api.html", api=request.app.openapi())


_templates.filters["typeset"] = typeset
_templates.tests["several"] = lambda setting: isinstance(setting, Several)
_templates.tests["seeded"] = lambda kind: type(kind).random is not Kind.random
_templates.policies["json.dumps_kwargs"] = {"separators": (",", ":")}  # and keys in their order
# An imported macro sees only globals.
_templates.globals.update(_=_, ngettext=ngettext, said=said, formula=formula, urlencode=urlencode)
_templates.globals.update(static=address_of, bundle_of=bundle_of, glyphs=OUTLINES)
_templates.globals.update(tree_words=_tree_words, script_words=_script_words)
_templates.globals.update(having=_having, styles_of=_styles_of)
_templates.globals.update(KINDS=KINDS, MAIN=MAIN, comparable=_COMPARABLE)
_templates.globals.update(explorer_pages=_explorer_pages, link_defaults=link_defaults)
