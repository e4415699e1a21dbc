"""`format=html`: the explorer's own page, with its styles, scripts and answers inside."""

import asyncio
import json
import lzma
from base64 import b64encode
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from functools import cache
from typing import Any

from ...drawing.link import PAGE_ONLY, PARAMETERS, ViewLink
from ...formats.writers.subject import Subject
from ...kinds.kind import AnyKind
from ...messages import Refusal, _, active, grouped, said
from ..explorer.first_picture import link_defaults
from ..pages import compiled, template_of
from ..serving.assets import bundle_of
from ..serving.languages import Language, load_languages
from ..serving.static_files import text_of
from ..teaching.sheets import handout_parts
from .asking import CarriedAnswers
from .figures import CarriedFigures
from .questions import ask_everything, figures_asked
from .scripts import joined

MOST_NODES = 200
_CLASS_BYTES = 600_000  # the most that a class-sized tree takes
_PAGE_BYTES = 110_000  # of the markup, the styles and the script that unpacks the rest
_OF_A_VIEW = {*PAGE_ONLY, *(one.name for one in PARAMETERS if one.is_of_page)} - {"aside"}
# static/js/offline/unpack.js reads this, since Safari 16 has no DecompressionStream.
_PACKING = {"id": lzma.FILTER_LZMA1, "preset": 4, "dict_size": 2**21, "lc": 3, "lp": 0, "pb": 0}


def one_file(kind: AnyKind, run: Any, page: Mapping[str, str]) -> bytes:
    if not run.counts or run.counts.nodes > MOST_NODES:
        message = _(
            "One file holds a tree of up to {limit} nodes, and this one has more. Take a smaller "
            "instance or stronger rules, export the tree as a picture, or share its link.",
            limit=grouped(MOST_NODES),
        )
        raise Refusal(message, "format")
    view = {name: text for name, text in page.items() if name in _OF_A_VIEW}
    view = _as_a_page_has_it(view)
    Subject(run, ViewLink.of(view))  # refuses a step or a node that the run lacks
    problem, answers = _problem_of(kind, run, page), CarriedAnswers(kind, run, view)
    # A notebook's own thread has an event loop running already.
    with ThreadPoolExecutor(1) as thread:
        thread.submit(copy_context().run, asyncio.run, ask_everything(answers)).result()
    figures = CarriedFigures(answers, figures_asked(answers))

    def pack(script: str) -> str:
        """The rarer selections go in only where they leave the file small."""
        code = joined(bundle_of(script).start)
        contents = {"code": code, "problem": problem, "view": view, "answers": answers.asked}
        contents["handout"] = handout_parts(kind, run)
        needed = figures.contents()
        if figures.draw_the_rest():
            packed = _packed(contents | {"figures": figures.contents()})
            if len(packed) + _PAGE_BYTES <= _CLASS_BYTES:
                return packed
        return _packed(contents | {"figures": needed})

    carried = {"pack": pack, "opener": joined("js/offline/main.js"), "posed": _posed(kind, problem)}
    return (
        compiled(template_of(kind, "explorer.html"))
        .render(
            kind=kind, carried=carried, text_of=text_of, language=_language(), languages=[], kept=""
        )
        .encode(errors="replace")
    )


def _as_a_page_has_it(view: Mapping[str, str]) -> dict[str, str]:
    """To the scripts a switch is "1" or absent, and a step has no leading zero."""
    link = ViewLink.of(view)
    read = {name: getattr(link, name, text) for name, text in view.items()}
    return {name: "1" if one is True else str(one) for name, one in read.items() if one}


def _problem_of(kind: AnyKind, run: Any, page: Mapping[str, str]) -> dict[str, str]:
    """What the scripts send with every question. The file itself is not needed, nor named."""
    typed = {field.name: page.get(field.name, "") for field in kind.fields}
    fields = typed if typed and all(typed.values()) else kind.link(run)
    defaults = link_defaults(kind)
    settings = {name: text for name, text in run.query().items() if name in defaults}
    # The run knows its settings and its instance, and only the link knows the rest.
    of_run = {"file", *typed, *(one.name for one in kind.declared())}
    settings |= {name: text for name, text in page.items() if name in defaults.keys() - of_run}
    return defaults | settings | (fields or {"file": "inside"})


def _posed(kind: AnyKind, problem: Mapping[str, str]) -> list[tuple[str, str]]:
    """The form's fields and settings, as labels and texts."""
    fields = [(said(one.label), "; ".join(problem[one.name].splitlines())) for one in kind.fields]
    chosen = []
    for rank, one in enumerate(() if kind.is_finished else kind.whole_menu()):
        if rank < 2 or problem[one.name] != one.default:
            names = problem[one.name].split(",")
            chosen += [said(value.label) for value in one.values if value in names]
            fields += [] if one.values else [(said(one.label), problem[one.name])]
    return [one for one in (*fields, (_("The method"), " · ".join(chosen))) if one[1]]


def _packed(contents: object) -> str:
    text = json.dumps(contents, ensure_ascii=False, separators=(",", ":"))
    data = text.encode(errors="backslashreplace")  # which is how JSON writes half a surrogate pair
    packed = lzma.compress(data, lzma.FORMAT_RAW, filters=[_PACKING])
    return b64encode(len(data).to_bytes(4) + packed).decode()


def _language() -> Language:
    code = active.get().info().get("language", "en").replace("_", "-").lower()
    return _languages().get(code) or _languages()["en"]


_languages = cache(load_languages)
