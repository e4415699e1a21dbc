"""What a search of a user's problem gives back, and what a file of one is read as."""

import io
from collections.abc import Iterator
from os import PathLike
from pathlib import Path
from typing import IO, Any, Generic, NamedTuple

from ..drawing.exportable import Exportable
from ..formats.tree_file import tree_json
from ..kinds.saved import read_saved
from ..problems.recorded.logs.findings import BranchedVariable, branchings
from ..problems.recorded.logs.run import LogRun
from ..problems.recorded.replay import Replay
from ..problems.recorded.run import RecordedRun
from ..problems.recorded.values import Number
from .protocol import State


class WrongBound(NamedTuple):
    """Two nodes by their paths: one with its bound, and a better solution at or below it."""

    node: str
    bound: Number | None
    solution: str
    value: Number | None


class SearchStep(NamedTuple):
    path: str
    status: str
    bound: Number | None
    record: Number | None


class Result(Exportable, Generic[State]):
    """A finished or stopped search. As the last line of a notebook's cell, it draws its tree."""

    record: Any
    """The best value found, as ``solution`` gave it; None if there was no solution."""
    value: Any
    """The optimum if the bound is right: the record, unless a stop or a wrong bound was met."""
    state: State | None
    """The state that gave the record. A saved file holds no states."""

    def __init__(self, run: Replay[Any], best: tuple[Any, State] | None = None) -> None:
        self.run = run
        found = None if run.is_unbeaten else run.record
        self.record, self.state = best or (run.number(found), None)
        self.value = None if run.optimum is None else self.record
        self.stopped, self.nodes = run.tree.is_stopped, len(run.tree.nodes)

    @property
    def wrong_bounds(self) -> list[WrongBound]:
        """The deepest first."""
        run = self.run
        return [
            WrongBound(
                node.path,
                None if run.is_called_infeasible(node) else run.number(node.bound),
                below.path,
                run.number(below.offer),
            )
            for node, below in run.beaten.items()
        ]

    def trace(self) -> Iterator[SearchStep]:
        for node, record in self.run.tree.steps():
            numbers = map(self.run.number, (node.bound, record))
            yield SearchStep(node.path, node.status.value, *numbers)

    def save(self, file: str | PathLike[str]) -> None:
        """Write the tree as JSON, for :func:`load` or the explorer's Open button."""
        with self._content() as source:
            content = source.read()
        Path(file).write_bytes(content)

    def open(self, *, wait: bool | None = None) -> str:
        """Show the tree in the explorer, served from this process, and return the link.

        A script then waits for Ctrl+C. A notebook or a prompt goes on, unless ``wait`` is true.
        """
        from .opening import show  # the web stack is slow to import

        with self._content() as source:
            return show({"file": source}, self._link(), wait)

    def _content(self) -> IO[bytes]:
        assert isinstance(self.run, RecordedRun)
        return io.BytesIO(tree_json(self.run.recording))

    def _link(self) -> dict[str, str]:
        return {}

    def __repr__(self) -> str:
        found = f"value={self.value}" + f", record={self.record}" * (self.value is None)
        notices = "".join(f" {notice}" for notice in self.run.notices())
        return f"<{self.run.title}: {found}, nodes={self.nodes}.{notices}>"


class LoggedRecord(NamedTuple):
    value: Number | None
    step: int
    seconds: float
    node: int | None  # the solver's number for it, where the log says


class SolverLog(Result[None]):
    """A solver's run. ``value`` is None unless the log shows a proof; ``repr`` says why.

    ``save`` and ``open`` take the log's own file, which must still be there.
    """

    def __init__(self, run: LogRun, path: Path) -> None:
        super().__init__(run)
        self._log, self._path, self.sense = run, path.absolute(), run.sense

    @property
    def records(self) -> list[LoggedRecord]:
        return [
            LoggedRecord(self.run.number(value), step, time, node.number if node else None)
            for value, step, time, node in self._log.tree.found
        ]

    @property
    def branchings(self) -> list[BranchedVariable]:
        """For each variable, how often it was branched on and how far that moved the bound."""
        return branchings(self._log)

    def _content(self) -> IO[bytes]:
        return self._path.open("rb")

    def _link(self) -> dict[str, str]:
        return {"name": self._path.name, **self.run.query()}


def load(file: str | PathLike[str], *, sense: str | None = None) -> Result[Any]:
    """Read a solver's log (VBC or BAK) or what :meth:`Result.save` wrote, gzipped or not.

    A log gives a :class:`SolverLog`, whose ``sense`` is inferred unless it is given as ``min`` or
    ``max``. The files are only data, so anyone's are safe to load.

    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as folder:
    ...     file = Path(folder, "run.bak")
    ...     _ = file.write_text("0.1 branched 1 0 M 9.5\\n0.2 integer 2 1 L 8\\n")
    ...     log = load(file, sense="max")
    >>> log.record, log.nodes
    (8, 2)
    """
    run = read_saved(Path(file), sense)
    return SolverLog(run, Path(file)) if isinstance(run, LogRun) else Result(run)
