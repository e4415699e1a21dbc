"""A recording as the tree that the five steps in ``search/loop.py`` would have left."""

from typing import NoReturn, TypeVar

from ...pacing import paced
from ...search.bounded import BoundedTree
from ...search.linked import Linked, LinkedProblem
from .recording import Recording, records_of
from .values import RecordedValues


class RecordedNode(Linked):
    """Its bound and its offer are ranks among the recording's values."""

    __slots__ = ("arc", "caption")
    is_binary = False

    arc: str
    caption: str


R = TypeVar("R", bound=RecordedNode)


class Finished(LinkedProblem[R]):
    """The problem of a search that ran elsewhere. Only its tree knows a node's children."""

    def __init__(self, root: R) -> None:
        self.root, self.is_binary = root, root.is_binary

    def children(self, node: R) -> NoReturn:
        raise TypeError("A recorded search cannot be run.")


def tree_of(recording: Recording, values: RecordedValues) -> BoundedTree[RecordedNode]:
    rank_of = values.ranks.get
    nodes: list[RecordedNode] = []
    for row in paced(recording.rows, 1024):
        node = RecordedNode()
        node.parent = None if row.parent is None else nodes[row.parent]
        node.depth = node.parent.depth + 1 if node.parent else 0
        node.place, node.status = row.place, row.status
        node.bound, node.offer = rank_of(row.bound or ""), rank_of(row.value or "")
        node.arc, node.caption = row.arc, row.caption
        nodes.append(node)
    problem = Finished(nodes[0])
    problem.rules = recording.rules._replace(start=rank_of(recording.rules.start))
    return BoundedTree(problem, recording.order, nodes, records_of(recording, rank_of))
