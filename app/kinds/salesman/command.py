"""The salesman in the command, which tells a TSPLIB file by its content."""

from collections.abc import Sequence

from ...formats.given import GivenFile
from ...formats.packed import unpacked_start
from ..command import KindCommand
from . import KIND


class SalesmanCommand(KindCommand):
    def claims(self, files: Sequence[GivenFile]) -> bool:
        return any(KIND.recognises(unpacked_start(file.data)) for file in files)


COMMAND = SalesmanCommand(KIND)
