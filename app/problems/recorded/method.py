"""A recording as the tree that the five steps in ``search/loop.py`` would have left."""

from collections.abc import Sequence

from ...pacing import paced
from ...search.bounded import BoundedTree
from ...search.linked import Linked, LinkedProblem
from ...search.problem import NoVerdict
from .recording import Recording
from .values import Values


class Node(Linked):
    """Its bound and its offer are ranks among the recording's values."""

    __slots__ = ("arc", "caption")
    is_binary = False

    arc: str
    caption: str


class Recorded(LinkedProblem[Node]):
    is_binary = False

    def __init__(self, recording: Recording) -> None:
        texts = (text for row in recording.rows for text in (row.bound, row.value) if text)
        self.values = Values(texts, recording.maximises)
        rank_of = self.values.ranks.get
        nodes: list[Node] = []
        records: list[int | None] = []
        record = None
        for row in paced(recording.rows, 1024):
            node = Node()
            node.parent = None if row.parent is None else nodes[row.parent]
            node.depth = node.parent.depth + 1 if node.parent else 0
            node.place, node.status = row.place, row.status
            node.bound, node.offer = rank_of(row.bound or ""), rank_of(row.value or "")
            node.arc, node.caption = row.arc, row.caption
            nodes.append(node)
            if node.offer is not None and (record is None or node.offer > record):
                record = node.offer
            if row.status is not NoVerdict.WAITING:
                records.append(record)
        self.root = nodes[0]
        self.tree = BoundedTree(self, recording.order, nodes, records)

    def children(self, node: Node) -> Sequence[Node]:
        return self.tree.children(node)
