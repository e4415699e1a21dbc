"""Seeded trees to build, for a kind that has no exercises of its own."""

from functools import lru_cache
from itertools import count
from typing import Any

from ...draws import LARGEST_SEED, Draws
from ...kinds.kind import AnyKind
from ..variants import variants
from .any_tree import TreePicture, build_the_tree
from .model import Exercise

# By level: the size of a seeded instance, and the rules.
_LEVELS = {
    1: (4, {"order": "best", "when": "created"}),
    2: (4, {"order": "depth"}),
    3: (5, {"order": "best"}),
}
_NODES = range(6, 21)
_PATIENCE = 50


def build_a_drawn_tree(
    kind: AnyKind, level: int, draws: Draws, picks: str = ""
) -> Exercise[TreePicture]:
    return build_the_tree(kind, _drawn(kind, level, draws.name), picks)


@lru_cache(maxsize=64)
def _drawn(kind: AnyKind, level: int, name: str) -> Any:
    """A seeded instance with a tree of a fair size, or else a variant of the opening one."""
    (size, rules), draws = _LEVELS[level], Draws(name)
    settings = kind.settings_in(rules)
    for tried in count():
        seed = draws.between(0, LARGEST_SEED)
        if tried == _PATIENCE or not (fields := kind.random(size, seed)):
            break
        if (run := kind.solve(kind.read(fields)[0], settings)).counts.nodes in _NODES:
            return run
    return variants(kind, kind.solve(kind.read(kind.opening)[0], settings), seed, 1)[0]
