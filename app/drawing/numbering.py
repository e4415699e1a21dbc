"""The numbers that a course gives to nodes."""

from typing import Any
from weakref import WeakKeyDictionary

from ..pacing import paced
from ..search.bounded import BoundedTree
from ..search.problem import N
from ..search.tree import Tree
from .notation import current

MOST_NUMBERED = 5000  # nodes of a tree that is only counted, and must be walked to number them
_walked: WeakKeyDictionary[Tree[Any], dict[str, tuple[int, int]]] = WeakKeyDictionary()


def node_number(tree: Tree[N], node: N) -> str:
    """Empty without numbering, for a node that is never taken, and in too large a tree."""
    notation = current()
    if not notation.is_numbered:
        return ""
    is_by_step = notation.numbering == "taken"
    if isinstance(tree, BoundedTree):
        place = (tree.step_of(node) or 0) - 1 if is_by_step else tree.number_of(node)
    else:
        place = places_in(tree).get(node.path, (-1, -1))[is_by_step]
    return notation.numbered(place) if place >= 0 else ""


def numbers_in(tree: Tree[N]) -> dict[str, str] | None:
    """By path, for a drawing in which equal subtrees share their shapes."""
    if not (notation := current()).is_numbered:
        return None
    is_by_step = notation.numbering == "taken"
    return {path: notation.numbered(at[is_by_step]) for path, at in places_in(tree).items()}


def places_in(tree: Tree[N]) -> dict[str, tuple[int, int]]:
    """By path, each node's place in the order of creation and in that of the steps."""
    if tree not in _walked:
        size, created, places = tree.summary(tree.root), {"": 0}, {}
        if size and size.nodes <= MOST_NUMBERED:
            for step, (node, _record) in paced(enumerate(tree.steps()), 256):
                places[node.path] = created[node.path], step
                for child in () if node.is_leaf else tree.in_taking_order(node):
                    created[child.path] = len(created)
        _walked[tree] = places
    return _walked[tree]
