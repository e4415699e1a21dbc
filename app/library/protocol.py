"""What `branchcube.search` asks of a problem."""

from collections.abc import Iterable
from typing import Protocol, SupportsFloat, TypeVar

State = TypeVar("State")


class Problem(Protocol[State]):
    """Any object with these six members will do. A state is any value of your own.

    Numbers may be ``int``, ``Fraction``, ``Decimal``, ``float`` or NumPy's.
    """

    @property
    def sense(self) -> str:
        """``"min"`` or ``"max"``."""

    @property
    def root(self) -> State:
        """The state in which nothing is decided."""

    def bound(self, state: State, /) -> SupportsFloat | None:
        """No solution at or below the state is better. None if the state is infeasible."""

    def solution(self, state: State, /) -> SupportsFloat | None:
        """The value of a solution that the state has at hand, or None."""

    def children(self, state: State, /) -> Iterable[tuple[str, State]]:
        """Each child's arc label and new state. Nothing, if all is decided."""

    def caption(self, state: State, /) -> str:
        """A few words to show with the state's node."""
