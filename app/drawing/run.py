"""A run that cuts by bounds, with its words: all that a page or a file needs of it."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from types import MappingProxyType
from typing import Any, Generic, NamedTuple

from ..messages import N_, Refusal, _, grouped, quoted, said
from ..search.bounded import BoundedTree, Gap
from ..search.linked import L
from ..search.orders import FurtherOrder
from ..search.problem import Bound, NoVerdict, Status
from ..search.settings import NoSettings
from ..search.tree import Summary
from .exportable import Exportable
from .notation import current
from .words import Words

_AT_BIRTH = N_("It is judged as soon as it is created, and never goes on the list.")


class BranchChoice(NamedTuple):
    """A variable that a subproblem can be split on."""

    variable: int
    label: str
    about: str  # the label, with what helps to choose
    is_usual: bool  # the one that the settings pick
    is_as_good: bool = False  # whether only their way of breaking ties passes it over


class TracedStep(NamedTuple):
    """One step of a run, with values in the user's own unit and sense, exact where possible."""

    path: str
    status: str
    bound: Bound | None
    record: Bound | None


class BoundedRun(Exportable, ABC, Generic[L]):
    """A walked tree with its record. ``words`` writes its values in the user's unit."""

    may_diverge = False  # whether two runs under one branching can split a node in different ways
    settings = NoSettings()
    has_other_proof = False  # whether another method has settled what a stopped run left open
    nbytes: int  # roughly the memory that it holds
    beaten: Mapping[Any, Any] = MappingProxyType({})  # wrong bounds' nodes, and what beats each

    def __init__(self, tree: BoundedTree[L]) -> None:
        self.tree = tree
        self.counts: Summary = tree.summary(tree.root)
        self.playable = len(tree.records)
        self.record = tree.record_after(self.playable)
        self.best = tree.first_to_reach(self.record)
        self.is_unbeaten = tree.rules.start is not None and self.best is None  # its start, so far
        self.optimum = None if tree.is_stopped or self.is_unbeaten else self.record  # if proved

    @property
    @abstractmethod
    def words(self) -> Words[L]:
        """What its nodes say. Made anew for each use, since a cached run serves every language."""

    def query(self) -> dict[str, str]:
        """Its settings, as a link holds them."""
        return self.settings.query()

    def explain(self, node: L) -> str:
        """Why it got its verdict, and what became of its offer."""
        verdict = self.verdict_by_rule(node) or self.verdict(node)
        if node.offer is None:
            return self.told(node, verdict)
        outcome = self.news_by_rule(node) or (
            _("Its solution, {value}, is a new record.", value=self.full(node.offer))
            if self.tree.sets_record(node)
            else _("The record stays {record}.", record=self.full(self.tree.record_at(node)))
        )
        return self.told(node, verdict, outcome)

    def told(self, node: L, *sentences: str) -> str:
        """An explanation, closed by a word on a node that is judged at birth."""
        is_early = self.tree.is_closed_at_birth(node)
        holder = self.tree.twin(node) if current().is_numbered else None
        if holder and (number := self.words.badge(holder)):
            sentences += (_("That record is from node {number}.", number=number),)
        return " ".join([*filter(None, sentences), *[said(_AT_BIRTH)] * is_early])

    def verdict_by_rule(self, node: L) -> str:
        """The reason for a cut by the starting record or a split at a tie. Otherwise empty."""
        tree = self.tree
        if node.status is Status.B and tree.rules.start is not None and tree.twin(node) is None:
            return _(
                "B: nothing below is better than {bound}, and the record has been {record} from "
                "the start. So it is cut.",
                bound=self.full(node.bound),
                record=self.full(tree.rules.start),
            )
        if node.status is Status.BRANCH and node.bound == tree.record_at(node):
            return _(
                "Split: the bound {bound} only equals the record, but here a tie does not cut.",
                bound=self.full(node.bound),
            )
        return ""

    def news_by_rule(self, node: L) -> str:
        """What became of an offer that met the starting record or counted at birth, if it did."""
        tree, rules = self.tree, self.tree.rules
        if not (rules.judges_at_birth or rules.start is not None) or not tree.sets_record(node):
            return ""
        if node.offer == rules.start:
            return _(
                "Its solution reaches the starting record, {value}.", value=self.full(node.offer)
            )
        if tree.offered_at(node) == tree.step_of(node):
            return ""
        return _("It set the record {value} when it was created.", value=self.full(node.offer))

    def verdict(self, node: L) -> str:
        record = self.tree.record_at(node)
        fields = {"bound": self.full(node.bound), "record": self.full(record)}
        match node.status:
            case NoVerdict.WAITING if node.bound is None:
                return _("On the list, with no bound: it is infeasible.")
            case NoVerdict.WAITING:
                return _("On the list, with the bound {bound}.", **fields)
            case Status.C0 if node.bound is None:
                return _("C0: it has no bound, so it is infeasible.")
            case Status.C0:
                return _("C0: a dead end, with no solution and no children.")
            case Status.C1 if node.offer == node.bound:
                return _("C1: it has a solution that is as good as its bound.")
            case Status.C1:
                return _("C1: it has a solution, and no children.")
            case Status.B:
                return _("B: its bound {bound} does not beat the record {record}.", **fields)
        if record is None:
            return _("Split: there is no record yet.")
        return _("Split: the bound {bound} beats the record {record}.", **fields)

    def full(self, value: Bound | None) -> str:
        """A value as a sentence writes it, with room for every digit."""
        return "–" if value is None else self.words.value(value)

    def attributes(self, node: L) -> dict[str, object]:
        """What a node carries in ``tree_graph``."""
        return {**self.words.node_data(node)}

    def choices(self, node: L) -> list[BranchChoice]:
        """The ways to split a node in a run by hand, where there is more than one."""
        return []

    @property
    def is_by_hand(self) -> bool:
        return self.tree.order is FurtherOrder.HAND

    @property
    def global_bound(self) -> Bound | None:
        return self.tree.global_bound(self.playable)

    @property
    def found_at(self) -> int | None:
        """The step that set the last record."""
        return self.tree.offered_at(self.best) if self.best else None

    def take_optimum(self, optimum: int) -> bool:
        """From another method. It is not taken if it falls short of the starting record."""
        start, self.has_other_proof = self.tree.rules.start, True
        if start is None or optimum >= start:
            self.optimum, self.is_unbeaten = optimum, False
        return self.optimum is not None

    @property
    def nothing_beats_start(self) -> bool:
        return self.is_unbeaten and (self.has_other_proof or not self.tree.is_stopped)

    def notices(self) -> list[str]:
        if not self.nothing_beats_start:
            return self._of_stop()
        start = self.full(self.record)
        if self.tree.is_stopped:
            notice = _(
                "No solution reaches the starting record, {start}. That was proved without the "
                "tree, by another method.",
                start=start,
            )
        else:
            notice = _(
                "Nothing beats the starting record, {start}. To find the optimum, start from a "
                "worse value or from none.",
                start=start,
            )
        return [*self._of_stop(), notice]

    def _of_stop(self) -> list[str]:
        if not self.tree.is_stopped or self.is_by_hand:
            return []
        bound = "–" if self.global_bound is None else self.words.value(self.global_bound)
        fields = {"steps": grouped(self.playable), "bound": bound}
        if self.record is None:
            notice = _(
                "Stopped after {steps} steps, with no solution yet and the global bound at "
                "{bound}.",
                **fields,
            )
        else:
            notice = _(
                "Stopped after {steps} steps, with the record at {record} and the global bound at "
                "{bound}.",
                record=self.words.value(self.record),
                **fields,
            )
        return [notice]

    def gaps_in_time(self, most: int) -> list[tuple[float, Gap]]:
        """About ``most`` of the gaps, each with its time in seconds."""
        raise Refusal(_("Only a solver’s log has times."), "axis")

    def own_tree(self) -> BoundedTree[L]:
        return self.tree

    def check_playable(self, step: int) -> None:
        """Refuses a step that cannot be played back. Here every step that was taken can."""

    def check_step(self, step: int) -> None:
        check_within(step, self.playable)


def check_within(step: int, last: int) -> None:
    if step > last:
        message = _(
            "There is no step {step}: the run ends at step {last}.",
            step=quoted(str(step)),
            last=grouped(last),
        )
        raise Refusal(message, "step")
