"""The unfolded part of a bounded run's tree, as the tree panel takes it."""

from collections.abc import Sequence
from typing import Any, Self

import numpy as np
from pydantic import Field

from ...drawing.notation import current
from ...drawing.run import BoundedRun
from ...drawing.scene import is_optimal
from ...drawing.tree import TreeDrawing
from ...pacing import paced
from ...search.levels import Array
from ...search.linked import L
from ...search.problem import Status
from ..explorer.layout import LaidOut
from ..schemas import Counts, Fold


class BoundedDrawing(LaidOut):
    """One list a column, over the nodes level by level from left to right."""

    is_binary: bool
    degree: list[int]
    """How many of its children are shown."""
    offset: list[float]
    """Its x, from its parent's."""
    arc: list[str]
    """The label on the way to it."""
    status: list[str]
    step: list[int]
    """When it is taken; past the last step for one that never is."""
    facts: dict[str, list[str | None]]
    """What its words are filled in with."""
    level_labels: list[tuple[str, str]]
    """What is decided below each level, and its name. Empty where that differs along a level."""
    level_questions: list[list[str]]
    """The same as a page labels it, in ever shorter forms."""
    record_paths: list[str]
    cut_by: dict[int, int]
    """For a B leaf: where in `record_paths` the node stands that set the record."""
    optimal: list[int]
    """The C1 leaves that hold the optimum."""
    height: list[float | None] | None = Field(None, exclude_if=lambda column: column is None)
    """Under `layout=bound`: its bound, or null where it has none."""
    lit: dict[int, int] | None = Field(None, exclude_if=lambda column: column is None)
    """Under `light`: 1 for a node that is picked out, and for a fold how many it holds."""

    @classmethod
    def of(
        cls,
        run: BoundedRun[L],
        drawing: TreeDrawing[L],
        by_bound: bool = False,
        lit: Array | None = None,
    ) -> Self:
        """``lit`` tells for each of the tree's nodes whether it is picked out."""
        tree, words, shown = run.tree, run.words, np.concatenate(drawing.handles)
        nodes = [tree.nodes[index] for index in shown.tolist()]
        more: dict[str, Any] = {}
        if by_bound:
            bounds = paced((node.bound for node in nodes), 1024)
            more["height"] = [None if bound is None else words.height(bound) for bound in bounds]
        if lit is not None:
            counts = np.where(drawing.is_folded, tree.summed(lit.astype(int))[shown], lit[shown])
            more["lit"] = {shape: int(counts[shape]) for shape in np.flatnonzero(counts).tolist()}
        return cls.showing(drawing, nodes, [run] * len(nodes), **more)

    @classmethod
    def showing(
        cls, drawing: TreeDrawing[L], nodes: list[L], runs: Sequence[BoundedRun[L]], **more: Any
    ) -> Self:
        """The drawing's shapes with these nodes standing in them, each as its own run has it."""
        words_of = {run: run.words for run in set(runs)}
        facts: dict[str, list[str | None]] = {}
        holders: dict[L, int] = {}
        arcs, folds, cut_by, optimal = [], {}, {}, []
        for shape, (node, run) in paced(enumerate(zip(nodes, runs, strict=True)), 64):
            words = words_of[run]
            for name, text in words.facts(node).items():
                if name not in facts:
                    facts[name] = [None] * len(nodes)
                facts[name][shape] = text
            arcs.append(words.arc(node) if shape else "")
            if drawing.is_folded[shape] and not node.is_leaf:
                summary = run.tree.summary(node)
                best = None if summary.best is None else words.value(summary.best)
                folds[shape] = Fold(counts=Counts.of(summary), best=best)
            if node.status is Status.B and (holder := run.tree.twin(node)):
                cut_by[shape] = holders.setdefault(holder, len(holders))
            if is_optimal(run, node):
                optimal.append(shape)
        if more.get("side") == "both":  # the two runs would give one node two numbers
            facts.pop("holder", None)
        elif current().is_numbered:
            named = paced(zip(nodes, runs, strict=True), 256)
            more["numbers"] = {n.path: name for n, run in named if (name := words_of[run].badge(n))}
        depths = range(drawing.top.depth, drawing.top.depth + drawing.levels - 1)
        labels = list(map(words_of[runs[0]].level, depths))
        has_labels = any(label for label, _name in labels)
        return cls.laid_out(
            drawing,
            [name for _label, name in labels],
            is_binary=drawing.tree.is_binary,
            degree=np.diff(drawing.first_arc).tolist(),
            offset=[0.0, *drawing.arc_offset.tolist()],
            arc=arcs,
            status=[node.status.value for node in nodes],
            step=[run.tree.index_of(node) + 1 for node, run in zip(nodes, runs, strict=True)],
            facts=facts,
            level_labels=labels if has_labels else [],
            level_questions=list(map(words_of[runs[0]].questions, depths)) if has_labels else [],
            folds=folds,
            record_paths=[holder.path for holder in holders],
            cut_by=cut_by,
            optimal=optimal,
            **more,
        )
