"""The command's flags for fields, files and settings, which all follow from the list of kinds."""

import argparse
import os
import textwrap
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from .formats.given import GivenFile, file_bytes
from .formats.readers.command_line import flag
from .kinds import KINDS, MAIN, kind_of, parts
from .kinds.books import AS_IN, AS_IN_HELP, book_named
from .kinds.command import KindCommand, Link, exported_view
from .kinds.kind import AnyKind, ran_elsewhere
from .kinds.saved import finished_kind_of
from .messages import Refusal, _, quoted, unreadable
from .search.settings import Setting, Several

_OWN = parts("kinds", "command")
# Of the kinds that can be run, by the name that --problem takes.
COMMANDS: dict[str, KindCommand] = {
    name.replace("_", "-"): _OWN[name].COMMAND if name in _OWN else KindCommand(kind)
    for name, kind in KINDS.items()
    if not kind.is_finished
}
_BARE = MAIN.fields[0].name  # the one field that needs no flag


class FlaggedProblem(NamedTuple):
    command: KindCommand
    fields: Link
    instance: Any
    viewed: Link  # the settings of an exported view
    flagged: Link  # and those of the flags, which win
    notices: list[str]


class LineByLine(argparse.HelpFormatter):
    """Wraps each line of a flag's help on its own."""

    def _split_lines(self, text: str, width: int) -> list[str]:
        lines = text.splitlines()
        indents = ("    " * line.startswith(" ") for line in lines)
        return [
            piece
            for line, indent in zip(lines, indents, strict=True)
            for piece in textwrap.wrap(line, width, subsequent_indent=indent)
        ]


def add_instance_flags(parser: argparse.ArgumentParser, commands: Sequence[KindCommand]) -> None:
    add = parser.add_argument_group("the instance").add_argument
    for field in dict.fromkeys(field for one in commands for field in one.kind.fields):
        owners = [one.kind for one in commands if field in one.kind.fields]
        about = f"{field.help} For {nouns(owners)}.".replace("%", "%%")
        if field.name == _BARE:
            add(field.name, nargs="*", help=about)
        else:
            letter = [f"-{field.letter}"] if field.letter else []
            add(*letter, flag(field.name), nargs="+" if field.is_list else None, help=about)
    names = [name for name, one in COMMANDS.items() if one in commands]
    add = parser.add_argument_group("reading the instance from a file").add_argument
    add(
        "-f",
        "--file",
        action="append",
        help="the instance, an exported view, a solver’s log or a saved tree; "
        "- for standard input; again for a file with the capacity or the profits",
    )
    add("--problem", choices=names, help="what to read it as; default: by its content")
    for name, keywords in {n: k for one in commands for n, k in one.file_flags.items()}.items():
        add(flag(name), **keywords)
    parser.set_defaults(parser=parser, commands=commands)


def add_setting_flags(parser: argparse.ArgumentParser, kinds: Iterable[AnyKind]) -> None:
    """Kinds that have a setting of the same name share its flag."""
    add = parser.add_argument_group("settings").add_argument
    by_flag, books = defaultdict[str, dict[AnyKind, Setting]](dict), list[str]()
    for kind in kinds:
        books += [f"For {kind.noun}:"] * bool(kind.books)
        books += [f"  {book.name}: After {book.title}. {book.means}" for book in kind.books]
        for setting in kind.declared():
            by_flag[setting.flag][kind] = setting
    if books:
        add(flag(AS_IN), metavar="BOOK", help="\n".join([AS_IN_HELP, *books]).replace("%", "%%"))
    for name, owners in by_flag.items():
        add(flag(name), help="\n".join(_help_lines(owners)).replace("%", "%%"))


def _help_lines(owners: Mapping[AnyKind, Setting]) -> Iterator[str]:
    """What a setting and each of its values mean, said once for the kinds that agree."""
    for about, default in dict.fromkeys((one.help, one.default) for one in owners.values()):
        alike = {k: one for k, one in owners.items() if (one.help, one.default) == (about, default)}
        is_several = any(isinstance(one, Several) for one in alike.values())
        whose = f"For {nouns(alike)}. " * (len(alike) < len(COMMANDS))
        yield whose + about + " Any, with commas between them." * is_several
        values = {(v.value, v.help): None for one in alike.values() for v in one.values}
        for name, help in values:
            lacking = [k for k, one in alike.items() if help not in (v.help for v in one.values)]
            note = f" Not for {nouns(lacking)}." if lacking else ""
            yield f"  {name}{' (default)' * (name == default)}: {help}{note}"


def nouns(kinds: Iterable[AnyKind]) -> str:
    return _listed([kind.noun for kind in kinds])


def _listed(words: Sequence[str]) -> str:
    *first, last = words
    return _("{first} and {last}", first=", ".join(first), last=last) if first else last


def read_flags(options: argparse.Namespace) -> FlaggedProblem:
    """The problem that the flags and the files pose."""
    given = {
        name: " ".join(value) if isinstance(value, list) else value
        for name in dict.fromkeys(name for one in COMMANDS.values() for name in one.flags())
        if (value := getattr(options, name, None)) not in (None, [])
    }
    if options.file and _BARE in given:
        options.parser.error(f"give the {_BARE} or --file, not both")
    if finished := _finished(options, given):
        return finished
    most = max(one.kind.most_file_bytes for one in COMMANDS.values())
    files = [GivenFile(path, file_bytes(path, most)) for path in options.file or []]
    command = _command_for(options, given, files)
    kind = command.kind
    for name in given:
        if name not in command.flags() and given[name] != "":
            if name == _BARE:
                options.parser.error(f"{quoted(given[name])} has no flag, or lacks its quotes")
            raise _of_another(name, kind, is_chosen=kind is not MAIN or bool(options.problem))
        if name in command.file_flags and not files:
            options.parser.error(f"{flag(name)} needs --file")
    try:
        link, notices = (
            command.from_files(files, given) if files else (command.from_flags(given), [])
        )
    except argparse.ArgumentError as error:
        options.parser.error(str(error))
    except Refusal as refusal:
        hints = _other_readings(files) if files and kind is MAIN and not options.problem else []
        raise Refusal(" ".join([str(refusal), *hints]), refusal.field) from None
    fields = {one.name: link.pop(one.name) for one in kind.fields}
    instance, more = kind.read(fields)
    flagged = {one.name: given[one.flag] for one in kind.declared() if one.flag in given}
    if book := given.get(AS_IN):  # which holds against a file's settings, as any flag does
        flagged = kind.rules_of(book_named(kind.books, book)) | flagged
    if flagged.get("order", "hand") != "hand":
        link.pop("moves", None)  # they belong to the order that they were made under
    return FlaggedProblem(command, fields, instance, link, flagged, notices + more)


def _finished(options: argparse.Namespace, given: Mapping[str, Any]) -> FlaggedProblem | None:
    """A file that holds a whole run. A pipe is not looked into, since it can be read only once."""
    paths = [*map(Path, options.file or [])]
    if options.problem or len(paths) != 1 or not os.path.isfile(paths[0]):
        return None
    try:
        if not (kind := finished_kind_of(paths[0])):
            return None
        if len(options.commands) < len(COMMANDS):
            raise _only(options.commands)
        if others := [name for name in given if name != "sense"]:
            raise ran_elsewhere(others[0])
        run = kind.read_path(paths[0], given.get("sense"))
    except OSError as error:
        raise unreadable(paths[0], error) from None
    return FlaggedProblem(KindCommand(kind), {}, run, {}, {}, [])


def _command_for(
    options: argparse.Namespace, given: Mapping[str, Any], files: Sequence[GivenFile]
) -> KindCommand:
    """The kind's command, chosen by --problem, or else by the fields given, or by the files."""
    if options.problem:
        return COMMANDS[options.problem]
    kind = kind_of(given)
    if kind is MAIN and files:
        views = (kind_of(view) for file in files if (view := exported_view(file.data)))
        claimants = (one.kind for one in COMMANDS.values() if one.claims(files))
        kind = next(chain(views, claimants), MAIN)
    taken: dict[AnyKind, KindCommand] = {one.kind: one for one in options.commands}
    if kind in taken:
        return taken[kind]
    # Its file may yet hold what this command needs, as a knapsack's holds weights.
    if MAIN in taken and MAIN.fields[0] in kind.fields:
        return taken[MAIN]
    raise _only(options.commands)


def _other_readings(files: Sequence[GivenFile]) -> Iterator[str]:
    """Hints at the other kinds that can read the files, since numbers are taken for items."""
    for name, command in COMMANDS.items():
        if MAIN.fields[0] not in command.kind.fields:
            with suppress(Refusal, argparse.ArgumentError):
                command.kind.read(command.from_files(files, {})[0])
                noun = command.kind.noun
                yield _("To read it as {kind}, add --problem {name}.", kind=noun, name=name)


def _only(commands: Sequence[KindCommand]) -> Refusal:
    return Refusal(_("This command takes only {kinds}.", kinds=nouns(c.kind for c in commands)))


def _of_another(name: str, kind: AnyKind, is_chosen: bool) -> Refusal:
    owners = {problem: one.kind for problem, one in COMMANDS.items() if name in one.flags()}
    fields = {"flag": flag(name), "owners": nouns(owners.values())}
    if not is_chosen:  # the user may have meant another kind
        message = _(
            "{flag} belongs to {owners}. Give {fields}, or a file with --problem {problems}.",
            fields=" or ".join(flag(owner.fields[0].name) for owner in owners.values()),
            problems=" or ".join(owners),
            **fields,
        )
    else:
        noun, taken = kind.noun, sorted(flag(one.flag) for one in kind.menu())
        message = _(
            "{flag} belongs to {owners}. {kind} takes {flags}.",
            kind=noun[0].upper() + noun[1:],
            flags=_listed(taken),
            **fields,
        )
    return Refusal(message, name)
