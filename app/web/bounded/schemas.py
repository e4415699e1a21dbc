"""What is answered about a run that cuts by bounds. Values are integers, decimals or `p/q`."""

from itertools import islice
from typing import Any, Literal, Self

from pydantic import Field

from ...drawing.gap import gap_label
from ...drawing.notation import current
from ...drawing.wordings import exactly
from ...drawing.words import Words
from ...problems.plain import PlainRun
from ...search.problem import Bound, NoVerdict
from ...search.tree import Moment, Summary
from ..schemas import Answer, MethodState, NodeDetail, Solved, count, number

LONGEST_WAY = 100


class KnownGap(Answer):
    """What is known of the optimum at some step. The labels are as a page shows the two."""

    global_bound: str | None
    """The best among the record and the bounds on the list."""
    record_label: str | None
    bound_label: str | None
    gap_label: str | None
    """Their distance, over the larger of the two. Null unless both are known and they differ."""

    @staticmethod
    def fields(words: Words[Any], record: Bound | None, bound: Bound | None) -> dict[str, Any]:
        return {
            "global_bound": number(words, bound),
            "record_label": None if record is None else words.value(record),
            "bound_label": None if bound is None else words.value(bound),
            "gap_label": gap_label(words, record, bound),
        }


class BoundedSolved(KnownGap, Solved):
    stopped: bool
    """Whether subproblems are left on the list: past the step limit, or in a run by hand."""
    found_at: str | None
    """The step that set the record."""
    unbeaten: bool | None = Field(None, exclude_if=lambda unbeaten: not unbeaten)
    """Only where no solution is known that reaches `start`, which is then the `record`. That
    nothing beats it is proved unless the run is `stopped`, and with `without_tree` even then."""

    @classmethod
    def of(cls, run: Any, **more: Any) -> Self:
        return super().of(
            run,
            **KnownGap.fields(run.words, run.record, run.global_bound),
            stopped=run.tree.is_stopped,
            without_tree=run.tree.is_stopped
            and (run.optimum is not None or run.nothing_beats_start),
            unbeaten=run.is_unbeaten,
            found_at=count(run.found_at),
            **more,
        )


class PlainSolved(BoundedSolved):
    sense: Literal["min", "max"]
    given: str
    """The instance in a few words."""
    table: list[list[str]]
    """A small instance as a page shows it, with names in the first row and column."""
    solution: Any
    """The best one known: an optimal one, if `optimum` is given."""
    solution_label: str | None
    """The same as a page shows it."""
    optimum_label: str | None = None
    """Likewise the optimum, which beats the record if it was proved `without_tree`."""

    @classmethod
    def of(cls, run: PlainRun, **more: Any) -> Self:
        words, label = run.words, run.found and run.found.label
        fields = {"given": words.given(), "solution": run.solution, "solution_label": label}
        fields["optimum_label"] = None if run.optimum is None else words.value(run.optimum)
        return super().of(run, table=run.problem.rows(), **fields, **words.instance_data())


class Choice(Answer):
    variable: int
    """What to put after the path and a colon in `moves`."""
    label: str
    about: str
    is_usual: bool
    """Whether `branch` picks it."""


class BoundedDetail(NodeDetail):
    bound: str | None
    """Null for an infeasible node."""
    record: str | None
    """The record after its step."""
    choices: list[Choice] = Field(default_factory=list)
    """In a run by hand, for a node on the list that taking would split."""

    @classmethod
    def about(cls, run: Any, node: Any, summary: Summary | None, **more: Any) -> Self:
        record = number(run.words, run.tree.record_at(node))
        return super().about(run, node, summary, record=record, **more)


class Decision(Answer):
    arc: str
    caption: str
    bound: str | None
    """As a page shows it, and so is `value`."""
    value: str | None
    is_wrong: bool
    """Whether a solution at or below it beats its bound."""


class WayDetail(BoundedDetail):
    value: str | None
    """Of the solution that it offered."""
    arc: str
    caption: str
    way: list[Decision]
    """The nodes from the root down to it; the last 100 of more."""

    @classmethod
    def about(cls, run: Any, node: Any, summary: Summary | None, **more: Any) -> Self:
        words = run.words

        def decision(one: Any) -> Decision:
            facts, data = words.facts(one), words.node_data(one)
            return Decision(
                arc=data["arc"],
                caption=data["caption"],
                bound=facts.get("at_most"),
                value=facts.get("value"),
                is_wrong=one in run.beaten,
            )

        way = [node, *(above for _node, above in islice(node.upwards(), LONGEST_WAY - 1))]
        return super().about(run, node, summary, way=[*map(decision, reversed(way))])


class Listed(Answer):
    path: str
    label: str
    """Its bound, as its mark shows it."""
    name: str | None = Field(None, exclude_if=lambda name: name is None)
    """What to call it, where that is not its path."""


class BoundedState(KnownGap, MethodState):
    record: str | None
    waiting: list[Listed]
    """The head of the list, next to be taken first."""

    @classmethod
    def of(cls, run: Any, step: int, moment: Moment[Any], **more: Any) -> Self:
        words, record = run.words, run.tree.records[step - 1]
        mark = words.kinds[NoVerdict.WAITING]

        def listed(node: Any) -> Listed:
            path, facts = node.path, exactly(words.facts(node))
            # The step at which a node will be taken is not told while it waits.
            is_told = not facts.pop("badge", "") or current().numbering == "created"
            name = words.name(node) if is_told else words.decision(node)
            label = mark.marked(facts)[0]
            return Listed(path=path, label=label, name=None if name == path else name)

        gap = KnownGap.fields(words, record, run.tree.global_bound(step))
        waiting = [*map(listed, moment.waiting)]
        return super().of(run, step, moment, record=number(words, record), waiting=waiting, **gap)


class Closing(Answer):
    """The record and the global bound, at each step where one moves. A long run is thinned."""

    steps: list[int]
    record: list[str | None]
    bound: list[str | None]
    times: list[float] | None = Field(None, exclude_if=lambda times: times is None)
    """Under `axis=time`: the seconds at each point."""


class Rivals(Answer):
    nodes: dict[str, str | None]
    """By order; null where it takes more than `step_limit` steps."""
    step_limit: int
    smallest: str | None
    """The fewest nodes under any order and any choice of variables. Null unless it is small."""
