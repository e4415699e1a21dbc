"""What each command of ``branchcube`` does."""

import argparse
import os
import socket
import sys
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any

from .drawing.folding import Folding
from .drawing.notation import Notation, written_in
from .flags import FlaggedProblem, read_flags
from .formats.text_tree import text_tree
from .kinds import kind_of_run, parts
from .kinds.books import in_notation
from .kinds.kind import AnyKind
from .kinds.saved import read_saved
from .messages import Refusal, _, unreadable
from .search.plans import carry_out

# A link holds the instance, and a thousand 30-digit weights pass the usual 64 KB with their folds.
_LONGEST_REQUEST_HEAD = 256 * 1024
_FOLDING = Folding(columns=40, rows=12)


def serve_command(options: argparse.Namespace) -> None:
    # The web stack is slow to import, and `solve` does without it.
    import uvicorn

    from .teaching.lessons.library import VARIABLE, Library
    from .web.mathml import typeset
    from .web.serving.limits import Limits

    Limits.from_environment()
    if options.lessons:
        os.environ[VARIABLE] = options.lessons  # each worker makes its own app
    Library.from_environment(typeset).check_own()
    if options.workers < 1:
        raise Refusal(_("--workers must be at least 1."))
    _check_address(options.host, options.port)
    uvicorn.run(
        f"{__package__}.main:app",
        host=options.host,
        port=options.port,
        workers=options.workers,
        access_log=False,
        http="h11",  # httptools, the default where installed, stops at 65,535 bytes of link
        h11_max_incomplete_event_size=_LONGEST_REQUEST_HEAD,
    )


def open_command(options: argparse.Namespace) -> None:
    """The files are read here first, so that the terminal tells what is wrong with one."""
    from .library.opening import show

    paths = [Path(name) for name in (options.path, options.other) if name]
    query = {"sense": options.sense} if options.sense else {}
    _check_address("127.0.0.1", options.port)
    with ExitStack() as opened:
        files = {}
        for prefix, path in zip(("vs_", "")[-len(paths) :], paths, strict=True):
            try:
                files[f"{prefix}file"] = opened.enter_context(path.open("rb"))
                run = read_saved(path, options.sense)
            except OSError as error:
                raise unreadable(path, error) from None
            except Refusal as refusal:
                raise Refusal(f"{path.name}: {refusal}") from None
            if (kind := kind_of_run(run)).is_paired:
                query[f"{prefix}name"] = path.name
            elif options.other:
                raise Refusal(_("Only two solvers’ logs can stand side by side."))
            print(*kind.report(run), sep="\n")
            del run
        show(files, query, True, options.port)


def _check_address(host: str, port: int) -> None:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except (OSError, OverflowError) as error:
        message = _(
            "Cannot serve on {host}:{port}: {reason}. Choose another --host or --port.",
            host=host,
            port=port,
            reason=str(error).partition(" (")[0].rstrip("."),
        )
        raise Refusal(message) from None


def _problem(options: argparse.Namespace) -> FlaggedProblem:
    problem = read_flags(options)
    for notice in problem.notices:
        print(f"branchcube: {notice}", file=sys.stderr)
    return problem


def _run(problem: FlaggedProblem) -> Any:
    kind = problem.command.kind
    return kind.solve(problem.instance, kind.settings_in(problem.viewed | problem.flagged))


def _print_json(kind: AnyKind, answer: str, of: Any) -> None:
    from .web.answers import answers_of

    print(getattr(answers_of(kind), answer).of(of).model_dump_json(indent=2))


def solve_command(options: argparse.Namespace) -> None:
    run = _run(problem := _problem(options))
    if options.json:
        _print_json(problem.command.kind, "solved", run)
        return
    kind = problem.command.kind
    link = in_notation(kind.books, options.as_in or "", {**problem.viewed, **options.link})
    with written_in(Notation.in_link(link)):
        print(*kind.report(run), sep="\n")
        with suppress(Refusal):  # the report has said why there is no tree of these settings
            run.own_tree()
            print("", *text_tree(run, _FOLDING), sep="\n")


def compare_command(options: argparse.Namespace) -> None:
    command, _fields, instance, viewed, flagged, _notices = _problem(options)
    kind = command.kind
    # A file gives the same table, whichever of its rows was on the screen.
    posed = {one.name: viewed.get(one.name, "") for one in kind.declared() if one.poses}
    table = kind.table(instance, kind.settings_in(posed | flagged))
    carry_out(table.plan())
    if options.json:
        _print_json(kind, "table", table)
    else:
        print(*command.table_lines(table), sep="\n")


def verify_command(options: argparse.Namespace) -> int:
    problem = _problem(options)
    lines, has_failed, facts = problem.command.verify(problem.instance)
    if options.json:
        schemas = parts("web", "theory_schemas")[problem.command.kind.name]
        lines = [schemas.Theory.of(*facts).model_dump_json(indent=2)]
    print(*lines, sep="\n")
    return has_failed


def export_command(options: argparse.Namespace) -> None:
    from .library.exporting import write_export

    problem = _problem(options)
    run = _run(problem)
    if options.as_in:
        run.as_in = options.as_in
    options.link = Notation.in_link(problem.viewed).query() | options.link
    write_export(run, problem.fields, options)
