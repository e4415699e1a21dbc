"""The unfolded part of subset sum's tree, in which equal subtrees are sent once."""

from typing import Any, Literal, Self, cast

import numpy as np
from pydantic import Field

from ...drawing.notation import current
from ...drawing.numbering import numbers_in
from ...drawing.tree import TreeDrawing
from ...pacing import paced
from ...problems.subset_sum.counting.counted_tree import CountedTree
from ...problems.subset_sum.instance import Instance
from ...problems.subset_sum.node import Node, Status
from ...problems.subset_sum.run import Run
from ...problems.subset_sum.tree import SubsetTree
from ...problems.subset_sum.words import SubsetSumWords
from ...search.levels import CODES, STATUSES
from ...search.tree import Summary
from ..explorer.layout import LaidOut
from ..schemas import Counts, Fold

_HAS_VECTOR = (Status.C0, Status.C1)


def fold_of(instance: Instance, summary: Summary | None) -> Fold:
    best = None if summary is None or summary.best is None else instance.unit.text(summary.best)
    return Fold(counts=Counts.of(summary), best=best)


class Drawing(LaidOut):
    """A table of distinct shapes, one list a column. Equal subtrees share a shape."""

    status: list[Literal["branch", "C0", "C1", "B", "D"]]
    label: list[str]
    """The weight of a C0 or C1 leaf's vector; the residual of any other node."""
    ones: list[int]
    """How many ones follow the path in a C1 leaf's vector."""
    one: list[int]
    """The shape of the 1-child, which stands `spread` to the left; 0 if there is none."""
    zero: list[int]
    """The shape of the 0-child, which stands `spread` to the right; 0 if there is none."""
    spread: list[float]
    step: list[int] | None
    """When each is taken. Null where shapes are shared, and the order is then depth first."""
    twins: dict[int, str]
    """By shape: for a D leaf, the path of the equal node that was split."""
    arcs: list[list[str]] | None = Field(None, exclude_if=lambda arcs: arcs is None)
    """Under `arcs`: by level, the labels of the 1-arc and the 0-arc."""

    @classmethod
    def of(cls, run: Run, drawing: TreeDrawing[Node], *_heights_and_light: object) -> Self:
        instance, tree = run.instance, cast(SubsetTree, drawing.tree)
        folds = {shape: fold_of(instance, fold) for shape, fold in paced(drawing.folds.items())}
        numbers = numbers_in(tree)
        if isinstance(tree, CountedTree):
            columns: dict[str, Any] = {**_counted(tree, drawing), "numbers": numbers}
            return cls._binary(instance, drawing, folds=folds, twins={}, step=None, **columns)
        nodes = drawing.examples
        twins = {shape: t.path for shape, node in enumerate(nodes) if (t := tree.twin(node))}
        step = list(map(tree.step_of, nodes))
        return cls.showing(
            instance, drawing, nodes, folds=folds, twins=twins, step=step, numbers=numbers
        )

    @classmethod
    def showing(
        cls, instance: Instance, drawing: TreeDrawing[Node], nodes: list[Node], **more: Any
    ) -> Self:
        """The drawing's shapes, with these nodes standing in them."""
        return cls._binary(
            instance,
            drawing,
            status=[node.status.value for node in nodes],
            label=[
                instance.unit.text(n.weight(instance) if n.status in _HAS_VECTOR else n.residual)
                for n in paced(nodes, 1024)
            ],
            ones=[node.k_min if node.status is Status.C1 else 0 for node in nodes],
            **more,
        )

    @classmethod
    def _binary(cls, instance: Instance, drawing: TreeDrawing[Node], **columns: Any) -> Self:
        is_split = np.diff(drawing.first_arc) > 0
        children, spread = np.zeros((len(is_split), 2), int), np.zeros(len(is_split))
        children[is_split] = drawing.arc_shape.reshape(-1, 2)
        spread[is_split] = drawing.arc_offset[1::2]
        if current().arcs != "short":
            words, depths = SubsetSumWords(instance), range(drawing.top.depth, instance.n)
            columns["arcs"] = [[words.item_arc(depth, bit) for bit in "10"] for depth in depths]
        return cls.laid_out(
            drawing,
            [item.name or "" for item in instance.items[drawing.top.depth :][: drawing.levels - 1]],
            one=children[:, 0].tolist(),
            zero=children[:, 1].tolist(),
            spread=spread.tolist(),
            **columns,
        )


def _counted(tree: CountedTree, drawing: TreeDrawing[Node]) -> dict[str, list[Any]]:
    """The columns that ``Drawing.showing`` makes, without making a node for each shape."""
    residuals, codes, unit = np.concatenate(drawing.handles), drawing.codes, tree.instance.unit
    depths = np.repeat(np.arange(drawing.levels), list(map(len, drawing.handles)))
    ones, sums = tree.descent().vectors(drawing.top.depth + depths, residuals, codes)
    amounts = np.where(codes == CODES[Status.BRANCH], residuals, sums).tolist()
    return {
        "status": np.array([status.value for status in STATUSES], object)[codes].tolist(),
        "label": list(map(unit.text, paced(amounts, 1024)) if unit.scale else map(str, amounts)),
        "ones": ones.tolist(),
    }
