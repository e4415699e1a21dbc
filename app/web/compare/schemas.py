"""Answers that set one choice of settings against others."""

from typing import Literal, Self

from pydantic import Field

from ...drawing.tree import TreeDrawing
from ...pacing import paced
from ...problems.subset_sum.comparing.all_settings import STEPS_A_CELL, Outcome
from ...problems.subset_sum.instance import Instance
from ...problems.subset_sum.node import Node, Status
from ...problems.subset_sum.settings import Extra, Order, Rule
from ...search.union import UnionTree
from ..explorer.tree_routes import Drawing
from ..schemas import Answer, Counts, Fold, count

Side = Literal["A", "B", "both"]


class Saving(Answer):
    side: Literal["A", "B"]
    """The setting that needs fewer nodes under this one."""
    nodes: str | None
    """How many fewer; null where the larger subtree is not counted."""


class ComparedDrawing(Drawing):
    """Both trees in one layout, as one side or both show it. A is `vs_rule`; B is `rule`."""

    side: Side
    ghost: list[bool]
    """Whether the side shown never reaches the node; for both, whether one of them does not."""
    savings: dict[int, Saving]
    """By shape: at each leaf that the other side splits, and at each fold where they differ."""

    @classmethod
    def compare(
        cls, instance: Instance, union: UnionTree[Node], drawing: TreeDrawing[Node], side: Side
    ) -> Self:
        nodes, ghost, folds, savings, twins = [], [], {}, {}, {}
        for index, joined in paced(enumerate(drawing.examples), 64):
            pair = union.pair(joined)
            reached = [(own, which) for which, own in enumerate(pair) if own]
            if side == "both":
                node, shown = max(reached, key=lambda entry: (entry[0].is_leaf, entry[1]))
            else:
                node, shown = reached[-(side == "B")]
            nodes.append(node)
            ghost.append(len(reached) == 1 and side != "AB"[shown])
            if node.status is Status.D and (twin := union.trees[shown].twin(node)):
                twins[index] = twin.path
            is_cut = node.is_leaf and not joined.is_leaf
            if not (drawing.is_folded[index] or is_cut):
                continue
            summaries = union.summaries(joined)
            if not node.is_leaf:
                folds[index] = Fold.of(instance, summaries[shown])
            first, second = summaries
            if first and second and first.nodes != second.nodes:
                fewer = first.nodes < second.nodes
                saving = Saving(
                    side="A" if fewer else "B", nodes=str(abs(first.nodes - second.nodes))
                )
                if side in ("both", saving.side):
                    savings[index] = saving
            elif is_cut:
                savings[index] = Saving(side="B" if shown else "A", nodes=None)
        figures = {"ghost": ghost, "folds": folds, "savings": savings, "twins": twins}
        return cls.showing(instance, drawing, nodes, side=side, step=None, **figures)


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
