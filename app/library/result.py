"""What a search of a user's problem gives back."""

from collections.abc import Iterator
from os import PathLike
from pathlib import Path
from typing import Any, Generic, NamedTuple

from ..drawing.shown import Shown
from ..formats.tree_file import read_tree_file, tree_json
from ..problems.recorded.run import Run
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


class Result(Shown, Generic[State]):
    """A finished or stopped search. As the last line of a notebook's cell, it draws its tree."""

    record: Any
    """The best value found, as ``solution`` gave it; None if there was no solution."""
    value: Any
    """The optimum: the record, unless the search was stopped or one of its bounds is wrong."""
    state: State | None
    """The state that gave the record. A saved file holds no states."""

    def __init__(self, run: Run, best: tuple[Any, State] | None = None) -> None:
        self.run = run
        self.record, self.state = best or (self.run.number(run.record), None)
        self.value = None if run.optimum is None else self.record
        self.stopped, self.nodes = run.tree.is_stopped, len(run.tree.nodes)

    @property
    def wrong_bounds(self) -> list[WrongBound]:
        """The deepest first."""
        return [
            WrongBound(
                node.path, self.run.number(node.bound), below.path, self.run.number(below.offer)
            )
            for node, below in self.run.beaten.items()
        ]

    def trace(self) -> Iterator[SearchStep]:
        for node, record in self.run.tree.steps():
            numbers = map(self.run.number, (node.bound, record))
            yield SearchStep(node.path, node.status.value, *numbers)

    def save(self, file: str | PathLike[str]) -> None:
        """Write the tree as JSON, for :func:`load` or the explorer's Open button."""
        Path(file).write_bytes(tree_json(self.run.recording))

    def open(self, *, wait: bool | None = None) -> str:
        """Show the tree in the explorer, served from this process, and return the link.

        A script then waits for Ctrl+C. A notebook or a prompt goes on, unless ``wait`` is true.
        """
        from .opening import show  # the web stack is slow to import

        return show(tree_json(self.run.recording), wait)

    def __repr__(self) -> str:
        found = f"value={self.value}" + f", record={self.record}" * (self.value is None)
        notices = "".join(f" {notice}" for notice in self.run.notices())
        return f"<{self.run.recording.title}: {found}, nodes={self.nodes}.{notices}>"


def load(file: str | PathLike[str]) -> Result[Any]:
    """Read what :meth:`Result.save` wrote. The file is only data, so anyone's is safe to load."""
    return Result(Run(read_tree_file(Path(file))))
