"""Answers that set one choice of settings against others."""

from typing import Any, Literal, Self

from pydantic import Field

from ...drawing.tree import TreeDrawing
from ...pacing import paced
from ...problems.subset_sum.comparing.all_settings import STEPS_A_CELL, Outcome
from ...problems.subset_sum.instance import Instance
from ...problems.subset_sum.node import Node, Status
from ...problems.subset_sum.settings import Extra, Order, Rule
from ...search.problem import N
from ...search.tree import Summary
from ...search.union import Side, UnionTree
from ..explorer.tree_routes import Drawing
from ..schemas import Answer, Counts, Fold, count


class Saving(Answer):
    side: Literal["A", "B"]
    """The setting that needs fewer nodes under this one."""
    nodes: str | None
    """How many fewer; null where the larger subtree is not counted, or not finished."""

    @classmethod
    def between(cls, first: Summary, second: Summary) -> Self | None:
        """A subtree that is smaller only because its run was stopped saves nothing."""
        fewer, more = sorted((first, second), key=lambda summary: summary.nodes)
        if fewer.nodes == more.nodes or fewer.waiting:
            return None
        nodes = None if more.waiting else str(more.nodes - fewer.nodes)
        return cls(side="A" if fewer is first else "B", nodes=nodes)


class Overlay(Answer):
    """What a drawing of two trees in one layout adds. A is the `vs_` setting."""

    side: Side
    ghost: list[bool]
    """Whether the side shown never reaches the node; for both, whether one of them does not."""
    savings: dict[int, Saving]
    """By shape: at each leaf that the other side splits, and at each fold where they differ."""

    @staticmethod
    def columns(union: UnionTree[N], drawing: TreeDrawing[N], side: Side) -> dict[str, Any]:
        ghost, savings = [], {}
        for shape, joined in paced(enumerate(drawing.examples), 64):
            node, rank = union.shown(joined, side)
            ghost.append(not all(union.pair(joined)) and side != "AB"[rank])
            is_cut = node.is_leaf and not joined.is_leaf
            if not (drawing.is_folded[shape] or is_cut):
                continue
            first, second = union.summaries(joined)
            if first and second:
                saving = Saving.between(first, second)
                if saving and side in ("both", saving.side):
                    savings[shape] = saving
            elif is_cut:
                savings[shape] = Saving(side="B" if rank else "A", nodes=None)
        return {"side": side, "ghost": ghost, "savings": savings}


class ComparedDrawing(Overlay, Drawing):
    """Both trees in one layout, as one side or both show it. A is `vs_rule`; B is `rule`."""

    @classmethod
    def compare(
        cls, instance: Instance, union: UnionTree[Node], drawing: TreeDrawing[Node], side: Side
    ) -> Self:
        nodes, folds, twins = [], {}, {}
        for shape, joined in paced(enumerate(drawing.examples), 64):
            node, rank = union.shown(joined, side)
            nodes.append(node)
            if node.status is Status.D and (twin := union.trees[rank].twin(node)):
                twins[shape] = twin.path
            if drawing.is_folded[shape] and not node.is_leaf:
                folds[shape] = Fold.of(instance, union.trees[rank].summary(node))
        more = cls.columns(union, drawing, side)
        return cls.showing(instance, drawing, nodes, step=None, folds=folds, twins=twins, **more)


class Gradual(Answer):
    more: int | None = Field(default=None, exclude_if=lambda more: more is None)
    """Only in an answer that is not finished: what to pass as `after` for more of it."""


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
    def of(cls, outcomes: list[Outcome]) -> Self:
        rows = [
            SettingOutcome(
                rule=settings.rule,
                order=settings.order,
                extra=",".join(extra for extra in Extra if extra in settings.extras),
                counts=Counts.of(counts),
                found_at=count(found_at),
            )
            for settings, counts, found_at in outcomes
        ]
        return cls(step_limit=STEPS_A_CELL, settings=rows)


class CapacityCurves(Gradual):
    capacities: list[str]
    nodes: dict[Rule, list[str | None]]
    """By rule, at each capacity; null past the counting budget."""
    is_sample: bool
    """Whether the size can change between two of the capacities."""


class GrowthPoint(Answer):
    n: int
    weights: str
    capacity: str
    nodes: dict[Rule, str | None]
    """Exact; null past the budget."""
    bound: dict[Rule, str]
    asymptote: dict[Rule, float]
    ratio: float
    """The all-fit rule's worst case over the cardinality rule's."""


class Growth(Gradual):
    points: list[GrowthPoint]
