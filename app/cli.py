"""The ``branchcube`` command: its flags, and how it ends."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version
from typing import Any, get_args

from . import actions
from .drawing.link import LinkParameter
from .drawing.notation import CHOICES
from .flags import COMMANDS, LineByLine, add_instance_flags, add_setting_flags, nouns
from .formats.readers.model import Layout
from .kinds import EXPORT_PARAMETERS, KINDS
from .kinds.command import KindCommand
from .messages import Refusal


def main(arguments: Sequence[str] | None = None) -> int:
    _write_names_whole()
    options = _parser().parse_args((sys.argv[1:] if arguments is None else arguments) or ["serve"])
    try:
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
        description=f"Branch and bound for {nouns(one.kind for one in COMMANDS.values())}. "
        "With no command, serves the web app.",
    )
    parser.add_argument("--version", action="version", version=version("branchcube"))
    commands = parser.add_subparsers(required=True, metavar="command")

    serving = commands.add_parser("serve", help="serve the web app")
    serving.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
    serving.add_argument("--port", type=int, default=8000, help="default: %(default)s")
    serving.add_argument("--workers", type=int, default=1, help="processes; default: %(default)s")
    serving.add_argument("--lessons", metavar="DIR", help="a folder of your own lessons")
    serving.set_defaults(command=actions.serve_command)

    opening = commands.add_parser(
        "open",
        help="show a solver's log or a saved tree in the browser",
        formatter_class=LineByLine,
    )
    opening.add_argument(
        "path", metavar="FILE", help="VBC, BAK or a tree's JSON; it may be gzipped"
    )
    opening.add_argument("other", metavar="OTHER", nargs="?", help="a second log, to compare")
    add_setting_flags(opening, (kind for kind in KINDS.values() if kind.is_finished))
    opening.add_argument("--port", type=int, default=0, help="default: any that is free")
    opening.set_defaults(command=actions.open_command)

    def posing(name: str, about: str, takes: list[KindCommand]) -> argparse.ArgumentParser:
        """A command that takes an instance of one of these kinds."""
        # A view has a --layout too, which takes the place of a file's.
        own = commands.add_parser(
            name, help=about, formatter_class=LineByLine, conflict_handler="resolve"
        )
        add_instance_flags(own, takes)
        return own

    every = [*COMMANDS.values()]
    solving = posing("solve", "print the answer and the tree", every)
    add_setting_flags(solving, KINDS.values())
    solving.add_argument("--json", action="store_true", help="print the answer of /api/v1/solve")
    _add_link(solving, [one for one in EXPORT_PARAMETERS if one.name in CHOICES])
    solving.set_defaults(command=actions.solve_command)

    comparing = posing("compare", "count the tree under every setting", every)
    add_setting_flags(comparing, (one.kind for one in every))
    comparing.add_argument("--json", action="store_true", help="print /api/v1/compare/settings")
    comparing.set_defaults(command=actions.compare_command)

    with_theory = [one for one in every if one.has_theory]
    verifying = posing("verify", "check the theory's claims on an instance", with_theory)
    verifying.add_argument("--json", action="store_true", help="print /api/v1/theory")
    verifying.set_defaults(command=actions.verify_command)

    exporting = posing("export", "write the tree, the side figure or the steps", every)
    add_setting_flags(exporting, KINDS.values())
    _add_export(exporting)
    exporting.set_defaults(command=actions.export_command)
    return parser


def _add_export(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("-o", "--output", help="the file to write, or - for standard output; default: a new name")
    add(
        "--format",
        help="svg, tikz, dot, graphml, json, csv, bak; for a class pdf, png, html, handout, "
        "worksheet, moodle, exercise; default: by --output, or svg",
    )
    _add_link(parser, EXPORT_PARAMETERS)


def _add_link(parser: argparse.ArgumentParser, parameters: list[LinkParameter]) -> None:
    add = parser.add_argument
    parser.set_defaults(link={})
    for name, default, help, choices, *_limits in parameters:
        flags = dict.fromkeys([f"--{name.replace('_', '-')}", f"--{name}"])
        about = help.replace("`", "") + f" One of: {', '.join(choices)}." * bool(choices)
        if name == "layout":
            about += f" Or else a file's layout: {', '.join(get_args(Layout))}."
        add(*flags, action=_ToLink, nargs=0 if isinstance(default, bool) else None, help=about)


class _ToLink(argparse.Action):
    """Gathers the view's flags in ``link``. A file has a --layout too, with other values."""

    def __call__(self, _parser: object, options: Any, value: Any, _flag: object = None) -> None:
        value = "1" if self.nargs == 0 else value
        if self.dest != "layout" or value in get_args(Layout):
            setattr(options, self.dest, value)
        if self.dest != "layout" or value not in get_args(Layout):
            options.link = options.link | {self.dest: value}
