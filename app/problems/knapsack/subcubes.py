"""Each leaf is a subcube, so a run fills the cube of all subsets. This is how far it has come.

A vertex is a subset of the items that weigh something, written as bits in input order.
"""

from typing import Literal, NamedTuple

import numpy as np

from ...search.levels import CODES
from ...search.problem import Standing, Status
from .method import KnapsackNode
from .run import KnapsackRun

DRAWN_ITEMS = 5  # with more, the vertices have no room for their labels
MAP_DEPTH = 10  # the map halves its rectangle this often at most
_ZOOM_STEP = 5

Kind = Literal["C0", "B", "C1", "open", "mixed"]
_SETTLED: dict[Standing, Kind] = {Status.C0: "C0", Status.B: "B", Status.C1: "C1"}
KINDS: tuple[Kind, ...] = (*_SETTLED.values(), "open")


class Piece(NamedTuple):
    """A leaf, a subproblem on the list, or a subtree too small to show, which is ``mixed``."""

    node: KnapsackNode
    kind: Kind
    path: str  # from the top of the picture
    variables: tuple[int, ...]  # those that the path's bits fix
    is_starred: bool  # whether it holds the record's load
    mix: tuple[float, ...] = ()  # if it is mixed, the part of it that each of KINDS takes


class Vertex(NamedTuple):
    bits: str
    piece: int
    profit: int
    weight: int
    is_starred: bool


class Subcubes:
    """The cube after so many steps."""

    def __init__(self, run: KnapsackRun, steps: int) -> None:
        self.run, self.steps = run, steps
        self._tree, self._instance = run.tree, run.instance
        holder = run.tree.holder_after(steps)
        self._record = None if holder is None else run.problem.offered_load(holder)

    @property
    def variables(self) -> list[int]:
        """The one that each bit of a vertex stands for."""
        return [self._instance.items[item].position for item in self._instance.as_given]

    def counts(self) -> dict[Kind, int]:
        """How many of the 2ⁿ subsets each of ``KINDS`` has."""
        n = self._instance.n
        depths, codes = (column[: self.steps] for column in self._tree.depths_and_codes)
        counts = {}
        for status, kind in _SETTLED.items():
            per_depth = np.bincount(depths[codes == CODES[status]]).tolist()
            counts[kind] = sum(leaves << n - depth for depth, leaves in enumerate(per_depth))
        return counts | {"open": 2**n - sum(counts.values())}

    def pattern(self, node: KnapsackNode) -> str:
        """Its subcube: a vertex with * for each free item."""
        free, packed = node.free, node.packed
        return "".join(
            "*" if free >> item & 1 else "01"[packed >> item & 1]
            for item in self._instance.as_given
        )

    def top_for(self, focus: KnapsackNode, selected: KnapsackNode | None) -> KnapsackNode:
        """What the picture shows: the whole cube, or the part of a map that the user looks at."""
        if self._instance.n <= DRAWN_ITEMS:
            return self._tree.root
        if selected is None:
            return focus
        hidden = selected.depth + self._is_split(selected) - MAP_DEPTH
        path = selected.path[: max(0, hidden + -hidden % _ZOOM_STEP)]
        is_in_focus = selected.path.startswith(focus.path)
        return focus if is_in_focus and focus.depth > len(path) else self._tree.find(path)

    def pieces(self, top: KnapsackNode, depth: int = MAP_DEPTH) -> list[Piece]:
        """They tile the subcube of ``top``, and come from left to right in the tree."""
        record = self._record or 0
        is_starred = self._record is not None and record & ~top.free == top.packed
        pieces, rest = [], [Piece(top, "open", "", (), is_starred)]
        while rest:
            node, _kind, path, variables, is_starred, _mix = piece = rest.pop()
            if not self._is_split(node):
                pieces.append(piece._replace(kind=self._kind(node)))
            elif len(path) == depth:
                pieces.append(piece._replace(kind="mixed"))
            else:
                variables += (self._instance.items[node.item].position,)
                for bit, child in enumerate(reversed(self._tree.children(node))):
                    holds = is_starred and record >> node.item & 1 == bit
                    rest.append(Piece(child, "open", f"{path}{bit}", variables, holds))
        return self._with_mixes(pieces, top.depth + depth)

    def vertices(self, pieces: list[Piece]) -> list[Vertex]:
        """Those of unmixed pieces, in the order of the whole run's leaves.

        So each subproblem's vertices stand together, and none moves while the run is played.
        """
        instance, vertices = self._instance, []
        for index, piece in enumerate(pieces):
            for load in self._loads(piece.node):
                items = [*instance.items_in(load), *instance.weightless]
                bits = "".join("01"[load >> item & 1] for item in instance.as_given)
                totals = sum(item.profit for item in items), sum(item.weight for item in items)
                vertices.append(Vertex(bits, index, *totals, load == self._record))
        return vertices

    def _loads(self, node: KnapsackNode) -> list[int]:
        if children := self._tree.children(node):
            return [load for child in children for load in self._loads(child)]
        loads = [node.packed]
        for item in reversed(self._instance.as_given):
            if node.free >> item & 1:
                loads = [load | 1 << item for load in loads] + loads
        return loads

    def _is_split(self, node: KnapsackNode) -> bool:
        return node.status is Status.BRANCH and self._tree.index_of(node) < self.steps

    def _kind(self, node: KnapsackNode) -> Kind:
        return _SETTLED[node.status] if self._tree.index_of(node) < self.steps else "open"

    def _with_mixes(self, pieces: list[Piece], depth: int) -> list[Piece]:
        mixed = [self._tree.index_of(piece.node) for piece in pieces if piece.kind == "mixed"]
        if not mixed:
            return pieces
        depths, codes = (column[: self.steps] for column in self._tree.depths_and_codes)
        # Each round doubles the way up, until every deep node points at its ancestor at `depth`.
        above = np.where(depths > depth, self._tree.parents[: self.steps], np.arange(self.steps))
        for _round in range(int(depths.max() - depth).bit_length()):
            above = above[above]
        parts = np.ldexp(1.0, depth - depths)
        settled = [
            np.bincount(above, parts * (codes == CODES[status]), self.steps)[mixed]
            for status in _SETTLED
        ]
        mixes = iter(np.transpose([*settled, np.maximum(0, 1 - np.sum(settled, 0))]).tolist())
        return [p._replace(mix=tuple(next(mixes))) if p.kind == "mixed" else p for p in pieces]


def columns(vertices: list[Vertex]) -> list[float]:
    """Where each stands in its row, which holds the subsets of its size. Rows are spread out."""
    rows: dict[int, list[Vertex]] = {}
    for vertex in vertices:
        rows.setdefault(vertex.bits.count("1"), []).append(vertex)
    widest = max(map(len, rows.values()))
    places = {
        vertex: (rank + 0.5) * widest / len(row) - 0.5
        for row in rows.values()
        for rank, vertex in enumerate(row)
    }
    return [places[vertex] for vertex in vertices]
