"""A run as it is written down: its statement, its tree, each step, and the answer."""

from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property, partial
from itertools import islice
from typing import Any, NamedTuple

from ...drawing.figure import plain
from ...drawing.link import ViewLink
from ...drawing.notation import current
from ...drawing.panel import Panel, Sight
from ...drawing.run import BoundedRun
from ...drawing.scene import RunProgress
from ...drawing.wordings import with_common
from ...kinds.kind import AnyKind
from ...kinds.side import MarksFigure
from ...messages import Refusal, _, said
from ...pacing import paced
from ...search.problem import Status
from .pictures import Painter, PrintedFigure, fewest_parts, fits, tree_top
from .trees import Form, blank_tree, name_of, worked_tree

MOST_NODES = 100  # of a tree that is written out whole
_FIRST_STEPS = 20  # that are given of a larger one
_MOST_WORKINGS = 24
_PANELS = Panel(360, 280, is_alone=False), Panel(720, 420, is_alone=False)  # two abreast, or one


class StepRow(NamedTuple):
    step: int
    node: Any
    name: str
    decision: str  # on the arc into it
    numbers: list[str]  # one for each of the kind's ``worked_out``
    verdict: str
    record: str
    working: str
    reason: str

    @property
    def is_named_by_step(self) -> bool:
        return self.name == str(self.step)


class WorkedRun:
    def __init__(self, kind: AnyKind, run: Any) -> None:
        self.kind, self.run, self.words, self.tree = kind, run, run.words, run.own_tree()
        self.statement, self.rules = kind.statement(run), kind.rules(run)
        self.is_whole = run.counts is not None and run.counts.nodes <= MOST_NODES

    @property
    def answer(self) -> list[str]:
        tell = self.kind.full_answer if self.is_whole else self.kind.answer
        return [*map(plain, tell(self.run))]

    @property
    def notices(self) -> list[str]:
        return [*map(plain, self.run.notices())]

    @property
    def labels(self) -> list[str]:
        """Of the numbers that are worked out at a node."""
        return [*map(said, self.kind.worked_out.values())]

    @property
    def verdicts(self) -> dict[Status, str]:
        """Those that a node may get under these rules, each as the legend has it."""
        possible = {Status.C0, Status.C1, *(row.node.status for row in self.rows)}
        possible |= {Status.B} if isinstance(self.run, BoundedRun) else set()
        ends = (one for one in Status if one in possible - {Status.BRANCH})
        return {one: self.words.kinds[one].legend for one in ends} | {
            Status.BRANCH: _("Split").lower()
        }

    @cached_property
    def rows(self) -> list[StepRow]:
        count = min(self.run.playable, MOST_NODES if self.is_whole else _FIRST_STEPS)
        steps = paced(enumerate(islice(self.tree.steps(), count), 1))
        return [self._row(step, node, record) for step, (node, record) in steps]

    def _row(self, step: int, node: Any, record: int | None) -> StepRow:
        words = self.words
        wording = with_common(words.kinds)[node.status]
        is_by_sign = current().terms == "paper"
        # A bound is written as the tree has it.
        data = {**words.node_data(node), "bound": words.facts(node).get("bound")}
        numbers = ("–" if data[key] is None else str(data[key]) for key in self.kind.worked_out)
        return StepRow(
            step,
            node,
            name_of(self.run, node),
            words.decision(node) if node.depth else "",
            [number.replace("-", "−") for number in numbers],
            ((is_by_sign and wording.inside[-1]) or wording.legend)
            if node.is_leaf
            else _("Split").lower(),
            "–" if record is None else words.value(record),
            self.kind.working(self.run, node),
            plain(self.run.explain(node)),
        )

    @property
    def cut_short(self) -> str:
        """What is left out of a tree that is too large."""
        if self.is_whole:
            return ""
        return _(
            "This tree has more than {most} nodes, so only its top and its first steps are given.",
            most=MOST_NODES,
        )

    def trees(self) -> list[PrintedFigure]:
        if self.is_whole:
            return self._parts(partial(worked_tree, self.run, form) for form in Form)
        # Few of its nodes are in the table of steps, so they keep their lines.
        top = tree_top(self.tree, partial(worked_tree, self.run, Form.SHORT))
        return [PrintedFigure(top)] if top else []

    def blank_trees(self) -> list[PrintedFigure]:
        return self._parts(partial(blank_tree, self.run, form) for form in (Form.FULL, Form.SHORT))

    def _parts(self, painters: Iterable[Painter]) -> list[PrintedFigure]:
        parts = fewest_parts(self.tree, painters)
        parts.sort(key=lambda part: self.tree.step_of(part[0]))
        return [
            PrintedFigure(figure, top.path and _("Below node {node}", node=name_of(self.run, top)))
            for top, figure in parts
        ]

    def workings(self) -> list[PrintedFigure]:
        """The side figure of a bound: the root's, or each split's if students hand those in."""
        if not (self.kind.side_name and self.is_whole and isinstance(self.run, BoundedRun)):
            return []
        splits = [row for row in self.rows if not row.node.is_leaf][:_MOST_WORKINGS]
        with suppress(Refusal):  # not every instance has one
            side = self.kind.named_figure(self.run, next(iter(self.kind.side_choices), ""))
            if isinstance(side, MarksFigure):
                drawn = paced(splits if side.is_working else splits[:1])
                return [*filter(None, (self._working(side, row) for row in drawn))]
        return []

    def _working(self, side: MarksFigure[Any], row: StepRow) -> PrintedFigure | None:
        progress = RunProgress(self.run, row.step)
        sights = (Sight(progress, self.tree.root, row.node, ViewLink(), one) for one in _PANELS)
        figure = next(filter(fits, map(side.draw, sights)), None)
        return PrintedFigure(figure, _("Node {node}", node=row.name)) if figure else None


def check_size_by_hand(kind: AnyKind, run: Any) -> None:
    if run.counts is None or run.counts.nodes > MOST_NODES:
        message = _(
            "This tree has more than {most} nodes, which is too many to grow by hand. Take a "
            "smaller instance, or rules that cut more.",
            most=MOST_NODES,
        )
        raise Refusal(message, kind.fields[0].name)


def check_exercise(kind: AnyKind, run: Any) -> None:
    """Refuses a run that cannot be set to students."""
    if kind.is_finished:
        message = _("This tree was recorded elsewhere, so it has no problem to set to students.")
        raise Refusal(message, "file")
    check_size_by_hand(kind, run)
    if run.counts.waiting:
        raise Refusal(_("This run is not finished, so it has no key. Let it run to its end."))
