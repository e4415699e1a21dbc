"""What the exercise "build this tree" shows of a run of any kind: only what has been found."""

from string import Formatter
from typing import Any, Literal, Self

import numpy as np

from ...drawing.figure import Figure
from ...drawing.folding import Folding, Folds
from ...drawing.link import ViewLink
from ...drawing.notation import current
from ...drawing.panel import Panel, Sight
from ...drawing.run import BoundedRun
from ...drawing.scene import RunProgress
from ...drawing.tree import TreeDrawing
from ...drawing.wordings import with_common
from ...kinds.side import MarksFigure
from ...messages import Refusal, _, said
from ...search.levels import CODES
from ...search.problem import NoVerdict
from ...teaching.practice.any_tree import TreePicture
from ..bounded.drawing import BoundedDrawing
from ..schemas import Answer


class _Grown(TreeDrawing[Any]):
    """A node that will be split takes no more room than a leaf, or its room would tell."""

    def _unfold(self, folds: Folds) -> tuple[list[Any], bool]:
        rows, truncated = super()._unfold(folds)
        for index, row in enumerate(rows):
            codes = np.where(row.arc_counts, row.level.codes, CODES[NoVerdict.WAITING])
            rows[index] = row._replace(level=row.level._replace(codes=codes))
        return rows, truncated


class BuiltFigures(Answer):
    problem: str
    board: Literal["any"] = "any"
    lines: list[str]
    """The instance in words."""
    rows: list[list[str]]
    """Its table, with names in the first row and column."""
    drawing: BoundedDrawing
    """A node whose numbers the student has yet to find has no facts."""
    focus: str | None
    """The path that the question is about."""
    record: str | None
    record_path: str | None
    side: str
    """The title of the side figure; empty if there is none."""
    has_side: bool
    """Whether `/practice/figure` can draw it now without giving an answer away."""
    link: dict[str, str]
    """The explorer's query for the instance and its rules."""

    @classmethod
    def of(cls, picture: TreePicture) -> Self:
        kind, run, link, known, focus = picture
        lines, rows = kind.statement(run)
        side = _side(picture)
        title = said(kind.side_name) if isinstance(run, BoundedRun) else _("Leaves")
        return cls(
            problem=kind.name,
            lines=lines,
            rows=rows,
            drawing=_drawing(picture),
            focus=focus and focus.path,
            record=None if known.record is None else run.words.value(known.record),
            record_path=known.holder,
            side=title if side else "",
            has_side=bool(side and _may_draw(side, picture)),
            link={name: text for name, text in link.items() if text} | current().query(),
        )


def _drawing(picture: TreePicture) -> BoundedDrawing:
    run, known = picture.run, picture.known
    unsplit = tuple(node.path for node in run.tree.nodes if node.path not in known.split)
    drawn = _Grown(run.tree, Folding(folded=unsplit, everything=True))
    nodes = [run.tree.nodes[index] for index in np.concatenate(drawn.handles).tolist()]
    drawing = BoundedDrawing.showing(drawn, nodes, [_Hashed(run)] * len(nodes))  # type: ignore[list-item]
    waiting = with_common(run.words.kinds)["waiting"]
    texts = [*waiting.inside, *(text for lines in waiting.card for text in lines)]
    listed = {name for text in texts for _text, name, *_how in Formatter().parse(text)}
    for shape, node in enumerate(nodes):
        # One whose split is still to be chosen would be drawn as a fold.
        if node.path in (known.judged if node.is_leaf else known.split):
            continue
        drawing.status[shape] = NoVerdict.WAITING.value
        drawing.cut_by.pop(shape, None)
        told = listed - {"badge"} if node.path in known.worked else set()
        if picture.may_number(node):
            told.add("badge")
        elif drawing.numbers:
            drawing.numbers.pop(node.path, None)
        for name in drawing.facts.keys() - told:
            drawing.facts[name][shape] = None
    holders = [drawing.record_paths[holder] for holder in drawing.cut_by.values()]
    drawing.record_paths = [path if path in holders else "" for path in drawing.record_paths]
    drawing.step, drawing.optimal = [0] * len(nodes), []
    return drawing


class _Hashed:
    """A run that is told from others by its identity, as a drawing needs."""

    def __init__(self, run: Any) -> None:
        self.tree, self.words, self.optimum = run.tree, run.words, None


def _side(picture: TreePicture) -> MarksFigure[Any] | None:
    kind = picture.kind
    try:
        side: Any = kind.named_figure(picture.run, next(iter(kind.side_choices), ""))
        side.prepare()
    except Refusal:  # as for a program with more variables than a plane
        return None
    if not isinstance(side, MarksFigure):
        return None
    # The figure of a run that has no bounds is of all its leaves, and tells how many are to come.
    is_over = len(picture.known.judged) == picture.run.playable
    return side if is_over or isinstance(picture.run, BoundedRun) else None


def _is_worked(picture: TreePicture) -> bool:
    return picture.focus is None or picture.focus.path in picture.known.worked


def _may_draw(side: MarksFigure[Any], picture: TreePicture) -> bool:
    return _is_worked(picture) or side.hides_working


def side_figure(picture: TreePicture, panel: Panel, link: ViewLink) -> Figure:
    run, known = picture.run, picture.known
    if not ((side := _side(picture)) and _may_draw(side, picture)):
        raise Refusal(_("The figure is shown once you have worked this node out."), "done")
    done = known.judged & {node.path for node in run.tree.nodes if node.is_leaf} | known.split
    steps = (step for step, node in enumerate(run.tree.nodes, 1) if node.path not in done)
    progress = RunProgress(run, next(steps, None), is_hidden=True)
    # While the next node is asked for, the run's own must not be lit.
    lit = picture.focus or (run.tree.root if progress.step else None)
    panel = panel._replace(exercise="worked" if _is_worked(picture) else "unworked")
    return side.draw(Sight(progress, run.tree.root, lit, link, panel))
