"""What `/compare` and `/compare/settings` answer for subset sum."""

from typing import Self

from ...drawing.compared import compared_shapes
from ...drawing.folding import Folding
from ...drawing.numbering import numbers_in
from ...drawing.tree import TreeDrawing
from ...pacing import paced
from ...problems.subset_sum.comparing.all_settings import STEPS_A_CELL, AllSettings
from ...problems.subset_sum.node import Status
from ...problems.subset_sum.run import Run
from ...problems.subset_sum.settings import Extra, Order, Rule
from ...search.union import Side, UnionTree
from ..explorer.layout import Overlay
from ..schemas import Answer, Counts, Gradual, count
from .drawing import Drawing, fold_of


class ComparedDrawing(Overlay, Drawing):
    """Both trees in one layout, as one side or both show it. A is `vs_rule`; B is `rule`."""

    @classmethod
    def compare(cls, runs: list[Run], folding: Folding, side: Side) -> Self:
        instance, union = runs[0].instance, UnionTree(runs[0].own_tree(), runs[1].own_tree())
        drawing = TreeDrawing(union, folding)
        nodes, folds, twins = [], {}, {}
        shapes = list(compared_shapes(union, drawing, side))
        for shape, (node, rank, *_overlay) in paced(enumerate(shapes), 64):
            nodes.append(node)
            if node.status is Status.D and (twin := union.trees[rank].twin(node)):
                twins[shape] = twin.path
            if drawing.is_folded[shape] and not node.is_leaf:
                folds[shape] = fold_of(instance, union.trees[rank].summary(node))
        more = cls.columns(shapes, side)
        # Laid over each other, the trees would give one node two numbers.
        more["numbers"] = None if side == "both" else numbers_in(union.trees[side == "B"])
        return cls.showing(instance, drawing, nodes, step=None, folds=folds, twins=twins, **more)


class SettingOutcome(Answer):
    rule: Rule
    order: Order
    extra: str
    counts: Counts | None
    found_at: str | None
    """The step at which the optimum was first found."""


class SettingsTable(Gradual):
    """Null stands for what is neither counted nor reached within `step_limit` steps."""

    step_limit: int
    settings: list[SettingOutcome]

    @classmethod
    def of(cls, table: AllSettings) -> Self:
        rows = [
            SettingOutcome(
                rule=settings.rule,
                order=settings.order,
                extra=",".join(extra for extra in Extra if extra in settings.extras),
                counts=Counts.of(counts),
                found_at=count(found_at),
            )
            for settings, counts, found_at in table.outcomes()
        ]
        return cls(step_limit=STEPS_A_CELL, settings=rows)
