"""A run driven by hand: the user says which subproblem is taken, and how it is split."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..messages import Refusal, _, grouped, quoted
from .orders import Waiting
from .paths import ROOT
from .problem import N

MOST_MOVES = 1_000
_MOVE = re.compile(rf"({ROOT}|[0-9.]+)(?::([1-9][0-9]{{0,8}}))?")


class Move(NamedTuple):
    path: str
    variable: int | None = None  # to branch on, from 1; None leaves it to the problem

    def __str__(self) -> str:
        return (self.path or ROOT) + (f":{self.variable}" if self.variable else "")


def read_moves(text: str) -> tuple[Move, ...]:
    """The moves in a link's text, such as ``root:3,1,0:2``."""
    moves = []
    for part in filter(None, map(str.strip, text.split(","))):
        if not (found := _MOVE.fullmatch(part)):
            message = _(
                "{move} is not a move. Write a path, and after a colon what to branch on, as in "
                "“root:2,1,10:3”.",
                move=quoted(part),
            )
            raise Refusal(message, "moves")
        moves.append(Move("" if found[1] == ROOT else found[1], int(found[2] or 0) or None))
    if len(moves) > MOST_MOVES:
        message = _("A run by hand has at most {limit} moves.", limit=grouped(MOST_MOVES))
        raise Refusal(message, "moves")
    return tuple(moves)


class HandList(Waiting[N]):
    """A list that gives out the nodes that the moves name, and then no more."""

    def __init__(self, moves: Sequence[Move]) -> None:
        self._moves = moves
        self._waiting: dict[str, N] = {}

    def put(self, siblings: Sequence[N]) -> None:
        self._waiting |= {node.path: node for node in siblings}

    def __iter__(self) -> Iterator[N]:
        for number, move in enumerate(self._moves, 1):
            if move.path not in self._waiting:
                message = _(
                    "Move {number} takes {path}, which is not on the list then.",
                    number=number,
                    path=quoted(move.path or ROOT),
                )
                raise Refusal(message, "moves")
            yield self._waiting.pop(move.path)

    def rest(self) -> list[N]:
        return list(self._waiting.values())


class SteeredList(HandList[N]):
    """Gives out the nodes that the moves name, and then the others as ``usual`` has them."""

    def __init__(self, moves: Sequence[Move], usual: Waiting[N]) -> None:
        super().__init__(moves)
        self._usual = usual

    def put(self, siblings: Sequence[N]) -> None:
        super().put(siblings)
        self._usual.put(siblings)

    def __iter__(self) -> Iterator[N]:
        yield from super().__iter__()
        yield from (node for node in self._usual if self._waiting.pop(node.path, None))
