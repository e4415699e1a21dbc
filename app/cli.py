"""The ``branchcube`` command."""

import argparse
import io
import os
import socket
import sys
from collections.abc import Sequence
from importlib.metadata import version

from .drawing.folding import Folding
from .formats.readers.command_line import add_file_flags, add_profit_flags, fill_from_files
from .formats.text_report import knapsack_report, subset_sum_report
from .formats.text_table import settings_table, variants_table
from .formats.text_tree import text_tree
from .formats.typed import read_with_notices
from .formats.typed_knapsack import read_knapsack
from .messages import Refusal, _
from .problems.knapsack import run as knapsack
from .problems.knapsack import settings as knapsack_settings
from .problems.knapsack.comparing import all_variants
from .problems.knapsack.instance import Instance as KnapsackInstance
from .problems.subset_sum.comparing.all_settings import all_settings
from .problems.subset_sum.instance import Instance
from .problems.subset_sum.run import Run, solve
from .problems.subset_sum.settings import Order, Rule, Settings
from .problems.subset_sum.theory.verify import verify
from .teaching.verdicts import verdict_lines

# A link holds the instance, and a thousand 30-digit weights pass the usual 64 KB with their folds.
_LONGEST_REQUEST_HEAD = 256 * 1024
_FOLDING = Folding(columns=40, rows=12)


def main(arguments: Sequence[str] | None = None) -> int:
    _write_names_whole()
    options = _parser().parse_args((sys.argv[1:] if arguments is None else arguments) or ["serve"])
    try:
        if "file" in options:
            _tell(fill_from_files(options))
        status = int(options.command(options) or 0)
        sys.stdout.flush()
        return status
    except Refusal as refusal:
        print(f"branchcube: {refusal}", file=sys.stderr)
        return 2
    except BrokenPipeError:  # as under `| head`; the flush at exit would complain again
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0


def _write_names_whole() -> None:
    """A file or a pipe gets UTF-8, where Windows would use a code page that lacks most letters."""
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            if stream.isatty():
                stream.reconfigure(errors="replace")  # an old terminal may lack ★
            else:
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="branchcube",
        description="Branch and bound for subset sum and the knapsack. "
        "With no command, serves the web app.",
    )
    parser.add_argument("--version", action="version", version=version("branchcube"))
    commands = parser.add_subparsers(required=True, metavar="command")

    serving = commands.add_parser("serve", help="serve the web app")
    serving.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
    serving.add_argument("--port", type=int, default=8000, help="default: %(default)s")
    serving.add_argument("--workers", type=int, default=1, help="processes; default: %(default)s")
    serving.add_argument("--lessons", metavar="DIR", help="a folder of your own lessons")
    serving.set_defaults(command=_serve)

    solving = commands.add_parser("solve", help="print the answer and the tree")
    _add_problem(solving)
    solving.add_argument("--json", action="store_true", help="print the answer of /api/v1/solve")
    solving.set_defaults(command=_solve)

    comparing = commands.add_parser("compare", help="count the tree under every setting")
    _add_instance(comparing)
    add_profit_flags(comparing)
    comparing.add_argument("--json", action="store_true", help="print /api/v1/compare/settings")
    comparing.set_defaults(command=_compare)

    verifying = commands.add_parser("verify", help="check the theory's claims on an instance")
    _add_instance(verifying)
    verifying.add_argument("--json", action="store_true", help="print /api/v1/theory")
    verifying.set_defaults(command=_verify)

    exporting = commands.add_parser("export", help="write the tree, the cube or the steps")
    _add_problem(exporting)
    _add_export(exporting)
    exporting.set_defaults(command=_export)
    return parser


def _add_instance(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("weights", nargs="*", help="in any order, such as 9 8 7 4 3")
    parser.add_argument("-c", "--capacity", help="needed unless the file gives it")
    add_file_flags(parser)


def _add_problem(parser: argparse.ArgumentParser) -> None:
    _add_instance(parser)
    add_profit_flags(parser)
    orders = ", ".join(Order) + "; for a knapsack also best0, hand"
    parser.add_argument("--order", default=Order.DEPTH, help=orders)
    add = parser.add_argument_group("subset sum's settings").add_argument
    add("--rule", default=Rule.CARDINALITY, help=", ".join(Rule))
    add("--extra", default="", help="record, dominance, or both with a comma")
    add = parser.add_argument_group("a knapsack's settings").add_argument
    add("--bound", help=", ".join(knapsack_settings.Bounding))
    add("--branch", help=", ".join(knapsack_settings.Branching))
    add("--offer", help=", ".join(knapsack_settings.Offering))
    add("--moves", help="under --order hand: paths, each with : and a variable or not")


def _add_export(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("-o", "--output", help="the file to write, or - for standard output; default: a new name")
    add("--format", help="svg, tikz, dot, graphml, json, csv, bak; default: by --output, or svg")
    add("--view", default="tree", help="tree or cube; default: %(default)s")
    add("--overlays", action="store_true", help="in TikZ, one Beamer overlay a step")
    add("--step", type=int, help="show the run after this step")
    add("--node", default="", help="the path of the node to select")
    add("--focus", default="", help="the path of the subtree to show")
    add("--fold", default="", help="paths to fold, comma-separated")
    add("--columns", type=int, help="fold the tree to about this many columns")
    add("--lift", action="store_true", help="under all-fit, the (n+1)-cube")


def _instance(options: argparse.Namespace) -> Instance:
    instance, notices = read_with_notices(" ".join(options.weights), options.capacity)
    _tell(notices)
    return instance


def _knapsack(options: argparse.Namespace) -> KnapsackInstance:
    weights = " ".join(options.weights)
    instance, notices = read_knapsack(options.profits or "", weights, options.capacity)
    _tell(notices)
    return instance


def _tell(notices: list[str]) -> None:
    for notice in notices:
        print(f"branchcube: {notice}", file=sys.stderr)


def _run(options: argparse.Namespace) -> Run | knapsack.Run:
    if options.problem != "knapsack":
        return solve(_instance(options), Settings.of(options.rule, options.order, options.extra))
    given = {name: getattr(options, name) for name in knapsack_settings.Settings._fields}
    settings = {name: value for name, value in given.items() if value is not None}
    return knapsack.solve(_knapsack(options), knapsack_settings.Settings.of(**settings))


def _serve(options: argparse.Namespace) -> None:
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


def _solve(options: argparse.Namespace) -> None:
    run = _run(options)
    if options.json:
        from .web.knapsack.schemas import KnapsackSolved
        from .web.schemas import Solved

        answer = Solved.of(run) if isinstance(run, Run) else KnapsackSolved.of_knapsack(run)
        print(answer.model_dump_json(indent=2))
    elif isinstance(run, Run):
        print(*subset_sum_report(run), sep="\n")
        if not (run.over_step_limit and run.settings.extras):
            print("", *text_tree(run, _FOLDING), sep="\n")
    else:
        print(*knapsack_report(run), "", *text_tree(run, _FOLDING), sep="\n")


def _compare_knapsack(options: argparse.Namespace) -> None:
    table = all_variants(_knapsack(options), knapsack_settings.Settings())
    if options.json:
        from .web.bounded.comparing import VariantsTable

        print(VariantsTable.of(table).model_dump_json(indent=2))
    else:
        print(*variants_table(table), sep="\n")


def _compare(options: argparse.Namespace) -> None:
    if options.problem == "knapsack":
        _compare_knapsack(options)
        return
    outcomes = all_settings(_instance(options))
    if options.json:
        from .web.compare.schemas import SettingsTable

        print(SettingsTable.of(outcomes).model_dump_json(indent=2))
    else:
        print(*settings_table(outcomes), sep="\n")


def _verify(options: argparse.Namespace) -> int:
    instance = _instance(options)
    paper, all_fit = (solve(instance, Settings(rule)) for rule in (Rule.CARDINALITY, Rule.ALL_FIT))
    found = verify(paper, all_fit)
    if options.json:
        from .web.theory.schemas import Theory

        print(Theory.of(paper, all_fit, found).model_dump_json(indent=2))
    else:
        print(*verdict_lines(found.findings, instance.n), sep="\n")
    return any(finding.counterexample for finding in found.findings.values())


def _export(options: argparse.Namespace) -> None:
    from .formats.writers.command import write_export

    link = {"weights": " ".join(options.weights), "capacity": options.capacity}
    write_export(_run(options), link | {"profits": options.profits or ""}, options)
