"""``--file`` and its companions, which stand in for typed weights in every command."""

import argparse
import sys
from typing import cast, get_args

from ...messages import Refusal, _, grouped, quoted
from ..typed import read_found
from .files import explained, read_together
from .lists import as_typed, labelled
from .model import MAX_BYTES, Choices, DecimalMark, Doubt, Found, Layout, Signs

_SETTINGS = ("rule", "order", "extra")


def add_file_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("reading a file in place of the weights").add_argument
    add("-f", "--file", action="append", help="or - for standard input; again for the capacity")
    add("--instance", help="its name or number, in a file of several")
    add("--column", type=int, help="of the weights, from 1")
    add("--names", type=int, help="their column, from 1; 0 for no names")
    add("--decimal", choices=get_args(DecimalMark), help="the decimal mark")
    add("--layout", choices=get_args(Layout), help="in place of the one recognised")
    add("--signs", choices=get_args(Signs), help="take the sizes of negative amounts")
    add("--encoding", help="such as Windows-1251")
    parser.set_defaults(parser=parser)


def fill_from_files(options: argparse.Namespace) -> list[str]:
    """Sets ``weights`` and ``capacity`` as if they had been typed, and returns the notices."""
    given = {name: getattr(options, name) for name in Choices.__annotations__}
    choices = cast(Choices, {name: value for name, value in given.items() if value is not None})
    if not options.file:
        _check_typed(options, choices)
        return []
    if options.weights:
        options.parser.error("give the weights or --file, not both")
    try:
        instances, notices = read_together(
            list(map(_bytes, options.file)), choices, options.instance
        )
    except Doubt as doubt:
        raise explained(doubt, "--{} {}".format) from None
    found = instances[0]
    if len(instances) > 1:
        message = _(
            "The file holds {count} instances. Choose one with --instance, by its number or by "
            "its name, such as {name}.",
            count=grouped(len(instances)),
            name=quoted(found.name or "1"),
        )
        raise Refusal(message)
    if found.capacity is None:
        raise Refusal(_("The file gives no capacity. Add --capacity, or a second --file with it."))
    options.weights, options.capacity = [as_typed(found)], labelled(found, found.capacity)
    for name in _SETTINGS:
        # A flag that was given is another object than its default, even where they are equal.
        if name in options and getattr(options, name) is options.parser.get_default(name):
            setattr(options, name, (found.view or {}).get(name, getattr(options, name)))
    return notices


def _check_typed(options: argparse.Namespace, choices: Choices) -> None:
    if not options.weights:
        options.parser.error("the following arguments are required: weights, or --file")
    if options.capacity is None:
        read_found(found := Found(), " ".join(options.weights), "")
        if found.capacity is None:
            options.parser.error("the following arguments are required: -c/--capacity")
        else:
            options.capacity = labelled(found, found.capacity)
    if idle := [name for name in choices if name != "capacity"] + ["instance"] * bool(
        options.instance
    ):
        options.parser.error(f"--{idle[0]} needs --file")


def _bytes(path: str) -> bytes:
    """One byte past the limit is enough to refuse the file."""
    try:
        if path == "-":
            return sys.stdin.buffer.read(MAX_BYTES + 1)
        with open(path, "rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        message = _("Cannot read {path}: {reason}.", path=quoted(path, 200), reason=error.strerror)
        raise Refusal(message) from None
