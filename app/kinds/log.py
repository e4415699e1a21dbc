"""A solver's log, in the VBC or the BAK format."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from ..formats.logs.lines import MOST_BYTES
from ..formats.logs.read import is_log, read_log
from ..messages import N_
from ..pacing import uncollected
from ..problems.recorded.logs import findings, words
from ..problems.recorded.logs.run import LogRun
from ..search.settings import NoSettings, Sense, Setting
from .kind import FinishedKind

_SENSE = Setting(
    N_("Sense"), N_("What the solver did, in place of what the log suggests."), (*Sense,)
)


@dataclass(frozen=True)
class LogSettings(NoSettings):
    sense: Annotated[Sense | None, _SENSE] = None


class LogKind(FinishedKind[LogRun]):
    name = "log"
    title = N_("A solver’s log")
    heading = N_("A solver’s tree, from its log")
    settings, run_type = LogSettings, LogRun
    most_file_bytes = MOST_BYTES
    is_paired = True

    wordings = staticmethod(words.wordings)
    notations = ()
    recognises = staticmethod(is_log)
    lit = staticmethod(findings.lit)

    def resembles(self, head: bytes) -> bool:
        """A solver that has not closed its log may leave it empty."""
        return not head.strip()

    def read_path(self, path: Path, sense: str | None) -> LogRun:
        return run_of_log(path, LogSettings.of(sense=sense).sense)

    def report(self, run: LogRun) -> list[str]:
        return [run.why_sense(), *super().report(run)]


def run_of_log(
    path: Path, sense: Sense | None = None, on_progress: Callable[[float], None] | None = None
) -> LogRun:
    with uncollected():
        stated: Any = sense and sense.value  # as plain text, which `load` hands on
        return LogRun(read_log(path, on_progress), stated)


KIND = LogKind()
