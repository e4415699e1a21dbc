"""What the command asks of a kind. One that is not plain has a ``command.py`` of its own."""

from argparse import ArgumentError
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

from ..formats.given import GivenFile
from ..formats.readers.command_line import FileFlags, flag, missing
from ..formats.readers.encodings import decode
from ..formats.readers.json_files import exported_query, json_in
from ..formats.readers.lines import unfenced
from ..formats.text_table import text_table
from ..messages import Refusal, _
from .books import AS_IN
from .kind import AnyKind

Link = dict[str, str]


class Verified(NamedTuple):
    lines: list[str]
    has_failed: bool
    facts: tuple[Any, ...]  # what the API's answer is made of


@dataclass(frozen=True)
class KindCommand:
    kind: AnyKind

    file_flags: ClassVar[FileFlags] = {}  # those that steer the reading of its files
    view_flags: ClassVar[tuple[str, ...]] = ()  # those of `export` that no other kind takes
    has_theory: ClassVar[bool] = False

    def flags(self) -> list[str]:
        """The names of all the flags that it takes."""
        fields, settings = self.kind.fields, self.kind.declared()
        named = (*(one.name for one in fields), *(one.flag for one in settings))
        return [*named, *[AS_IN] * bool(self.kind.books), *self.file_flags, *self.view_flags]

    def claims(self, files: Sequence[GivenFile]) -> bool:
        """Whether the files are its own, where no flag says whose they are."""
        return False

    def from_flags(self, given: Mapping[str, Any]) -> Link:
        """Its fields, as a link holds them."""
        names = [one.name for one in self.kind.fields]
        if absent := [flag(name) for name in names if name not in given]:
            raise missing(f"{', '.join(absent)}, or --file")
        return {name: given[name] for name in names}

    def from_files(
        self, files: Sequence[GivenFile], given: Mapping[str, Any]
    ) -> tuple[Link, list[str]]:
        """Its fields and the notices, from a file with an exported view or the first field."""
        first = self.kind.fields[0].name
        if files[1:] or first in given:
            raise ArgumentError(None, f"give either {flag(first)} or one --file")
        if not (view := exported_view(files[0].data)):
            text, notices = self.kind.file_text(files[0].data)
            return self.from_flags({**given, first: text}), notices
        if first not in view:
            raise Refusal(_("This exported view is not of {kind}.", kind=self.kind.noun))
        return view | self.from_flags({**view, **given}), []

    def verify(self, instance: Any) -> Verified:
        """Checks the claims of its theory, if it has one."""
        raise NotImplementedError

    def table_lines(self, table: Any) -> Iterator[str]:
        return text_table(table.outcomes(), ["C0", "C1", "B"], table.step_limit)


def exported_view(data: bytes) -> Link:
    """The link in a file that `export` wrote; else nothing."""
    if b"{" in data[:100]:
        with suppress(Refusal):  # the file's reader will say what is wrong with it
            link = exported_query(json_in(unfenced(decode(data).text.lstrip("\ufeff")))) or {}
            return {name: text for name, text in link.items() if text}
    return {}
