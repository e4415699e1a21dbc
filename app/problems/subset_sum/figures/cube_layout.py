"""The Hasse diagram of a subcube: rows are levels, and columns are symmetric chains."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from ....drawing.scene import RunProgress
from ....messages import Refusal, _
from ..antichain import lifted_vector
from ..cube import symmetric_chains
from ..instance import Instance
from ..node import Node
from ..run import SMALL_ITEMS
from ..tree import SubsetTree

MOST_LABELLED = 5  # dimensions, whose every vertex a page has room to label
MOST_DRAWN = 7  # dimensions; a larger cube shows its chains as a strip


class CubeDrawing(NamedTuple):
    """Lists run over the vertices, each the free variables read as a binary number."""

    top: Node
    dimension: int
    column: list[int]
    weight: list[int]  # with what ``top`` has packed
    leaves: list[Node]
    is_lifted: bool

    def bits(self, vertex: int) -> str:
        """Its free variables."""
        return bin(vertex | 1 << self.dimension)[3:]

    def vertex_at(self, vector: str) -> int | None:
        top = self.top
        is_inside = vector.startswith(top.path) and len(vector) == top.depth + self.dimension
        return int("0" + vector[top.depth :], 2) if is_inside and not vector.strip("01") else None

    def vertex_of(self, instance: Instance, node: Node) -> int | None:
        """That of a leaf's vector, if it has one in this cube."""
        vector = lifted_vector(instance, node) if self.is_lifted else node.vector(instance)
        return self.vertex_at(vector or "")

    def leaves_by_vertex(self, instance: Instance, progress: RunProgress[Node]) -> dict[int, Node]:
        """Those found so far."""
        found = ((self.vertex_of(instance, x), x) for x in self.leaves if progress.has_taken(x))
        return {vertex: leaf for vertex, leaf in found if vertex is not None}


def draw_cube(tree: SubsetTree, path: str = "", lifted: bool = False) -> CubeDrawing:
    """``lifted`` adds a last variable, which weighs nothing, for the leaves' extra bit."""
    instance, top = tree.instance, tree.find(path)
    free = instance.weights[top.depth :]
    if len(free) > SMALL_ITEMS:
        message = _(
            "A cube is drawn for at most {limit} free items, and here {free} are free. "
            "Give the path of a deeper node.",
            limit=SMALL_ITEMS,
            free=len(free),
        )
        raise Refusal(message, "path")
    if lifted:
        free += (0,)
    weight = subset_sums(free, instance.capacity - top.residual)
    return CubeDrawing(
        top, len(free), chain_columns(weight), weight, list(tree.leaves(top)), lifted
    )


def subset_sums(weights: Sequence[int], packed: int = 0) -> list[int]:
    sums = [packed]
    for weight in reversed(weights):
        sums += [total + weight for total in sums]
    return sums


def chain_columns(weight: Sequence[int]) -> list[int]:
    """Each vertex's column. Long chains stand in the middle; among equals, light ones to the left.

    So what fits gathers on one side, and nothing moves when only the capacity changes.
    """
    chains = sorted(
        symmetric_chains(len(weight).bit_length() - 1),
        key=lambda chain: (-len(chain), sum(weight[vertex] for vertex in chain)),
    )
    arranged: list[tuple[int, ...]] = []
    surplus = 0  # of chains on the left, so that odd groups take turns
    for _length, group in groupby(chains, len):
        equals = list(group)
        half = (len(equals) + (surplus <= 0)) // 2
        surplus += 2 * half - len(equals) if arranged else 0
        arranged = equals[:half] + arranged + equals[half:]
    column = [0] * len(weight)
    for index, chain in enumerate(arranged):
        for vertex in chain:
            column[vertex] = index
    return column
