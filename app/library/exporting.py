"""The work of ``branchcube export``, and of a run's ``export``."""

import sys
from argparse import Namespace
from collections.abc import Mapping
from contextvars import copy_context
from pathlib import Path
from typing import Any

from ..drawing.link import PAGE_ONLY, PARAMETERS, is_comparison
from ..formats.writers.export import File
from ..kinds import EXPORT_PARAMETERS, kind_of_run
from ..kinds.books import AS_IN, in_notation
from ..kinds.saved import read_saved
from ..messages import Refusal, _, active, quoted, unknown_choice, unreadable
from ..web.files.formats import FORMATS, export

_DEEPEST = "32"  # rows, so that the columns alone decide the folds


def write_export(run: Any, problem: dict[str, str], options: Namespace) -> None:
    """``problem`` is the instance as a link would hold it."""
    file = exported(run, problem, options.output, options.format, options.link)
    if options.output == "-":
        sys.stdout.buffer.write(file.content)
        return
    path = Path(options.output or file.name)
    try:
        # A name of our own choosing must not replace a file that the user has since edited.
        with path.open("wb" if options.output else "xb") as target:
            target.write(file.content)
    except OSError as error:
        message = _(
            "Cannot write {path}: {reason}. Name another file with --output.",
            path=quoted(str(path), 200),
            reason=error.strerror,
        )
        raise Refusal(message) from None
    print(path)


def exported(
    run: Any,
    problem: dict[str, str],
    output: str | None,
    format: str | None,
    given: Mapping[str, object],
) -> File:
    """The name of the ``output`` tells the format, where that is not given."""
    if unknown := given.keys() - {*PAGE_ONLY, *(one.name for one in EXPORT_PARAMETERS)}:
        raise TypeError(f"{min(unknown)!r} is not a parameter of a page's link")
    view = {
        name: "1" if value is True else str(value)
        for name, value in given.items()
        if value is not None and value is not False
    }
    view = in_notation(kind_of_run(run).books, run.as_in, view)
    if view.get("columns"):
        view.setdefault("rows", _DEEPEST)
    extension = Path(output or "").suffix.lower().removeprefix(".") or "svg"
    if extension == "png" and format in (None, "png"):
        message = _("PNG slides come as a zip archive. Give the file a name that ends in .zip.")
        raise Refusal(message, "format")
    named = (name for name, one in FORMATS.items() if one.extension == extension)
    rival = _rival(run, view) if is_comparison(view) else None
    context = copy_context()
    if code := view.get("lang"):
        context.run(_speak, code)
    format = format or next(named, extension)
    return context.run(export, kind_of_run(run), run, format, problem | view, rival)


def _rival(run: Any, view: dict[str, str]) -> Any:
    kind = kind_of_run(run)
    varied = [AS_IN, *(one.name for one in kind.whole_menu())]
    own = ["vs_file"] if kind.is_finished else [f"vs_{name}" for name in varied]
    for name in (one.name for one in EXPORT_PARAMETERS if one not in PARAMETERS):
        if view.get(name) and name not in own:
            raise Refusal(
                _("“{field}” belongs to another problem. Leave it out.", field=name), name
            )
    if not view.get("vs_file"):
        settings = kind.rival(run.query() | view)
        return kind.solve(kind.instance_of(run), settings)
    path = Path(view["vs_file"])
    view.setdefault("vs_name", path.name)
    try:
        return read_saved(path, run.query().get("sense"))
    except OSError as error:
        raise unreadable(path, error) from None


def _speak(code: str) -> None:
    from ..web.serving.languages import load_languages  # the web stack is slow to import

    if code not in (languages := load_languages()):
        raise unknown_choice(code, "lang", languages)
    active.set(languages[code].translations)
