"""One instance under every setting."""

from collections.abc import Callable
from functools import partial
from itertools import islice, product
from typing import NamedTuple

from ....search.plans import Part, Plan, carry_out
from ....search.tree import STEP_LIMIT, Summary
from ..counting.count_table import PastBudget, memory_for_counting
from ..counting.counted_tree import CountedTree
from ..counting.dominance import count_with_dominance, memory_for_dominance
from ..instance import Instance
from ..method import five_steps
from ..node import Status, root_of
from ..settings import Extra, Order, Rule, Settings

# Up to 48 settings have to be walked, so each gets a share of the usual step limit.
STEPS_A_CELL = 20_000

EXTRAS = [frozenset[Extra](), *(frozenset([extra]) for extra in Extra), frozenset(Extra)]
EVERY_SETTING = [Settings(rule, o, extras) for rule, extras, o in product(Rule, EXTRAS, Order)]
_PLAIN, _DOMINANCE = EXTRAS[0], frozenset([Extra.DOMINANCE])
_TESTS = {Status.B: Extra.RECORD, Status.D: Extra.DOMINANCE}


class Outcome(NamedTuple):
    """None stands for what is neither counted nor reached within STEPS_A_CELL."""

    settings: Settings
    counts: Summary | None
    found_at: int | None  # the step at which the record first equals the optimum


class _Count(NamedTuple):
    counts: Summary | None
    found_at: dict[Order, int | None]  # in the depth-first orders
    is_hopeless: bool = False  # and so is the count under any weaker rule


class _Walk(NamedTuple):
    counts: Summary | None  # of a run that came to its end
    record: int | None
    record_at: int | None
    first_use: dict[Extra, int]  # the step at which each extra test first pruned

    def holds_without(self, dropped: frozenset[Extra], enough: int | None) -> bool:
        """Until a test first prunes, the run is the same without it."""
        uses = [step for extra, step in self.first_use.items() if extra in dropped]
        if self.record_at and self.record == enough:
            return all(step > self.record_at for step in uses)
        return not uses


def all_settings(instance: Instance) -> list[Outcome]:
    table = AllSettings(instance)
    carry_out(table.plan())
    return table.outcomes()


class AllSettings:
    def __init__(self, instance: Instance) -> None:
        self._instance = instance
        self._optimum: int | None = None
        # Without the record test, the counts are the same in every order.
        self._counts: dict[tuple[Rule, frozenset[Extra]], Summary | None] = {}
        self._found_at: dict[Settings, int | None] = {}
        self._walks: dict[Settings, _Walk] = {}

    def plan(self, at_hand: Callable[[Rule], CountedTree | None] = lambda rule: None) -> Plan:
        """``at_hand`` gives the trees that are counted already."""
        instance, count, may_dominate = self._instance, _Count(None, {}), True
        for rule in Rule:  # each one's tree contains the one before
            if tree := at_hand(rule):
                count = yield Part(rule, partial(_read_off, tree))
            elif not count.is_hopeless:
                memory = partial(memory_for_counting, instance, rule)
                count = yield Part(rule, partial(_count, instance, rule), memory)
            self._note_counts(rule, _PLAIN, count.counts)
            self._found_at |= {Settings(rule, o): step for o, step in count.found_at.items()}

            if may_dominate:
                root = root_of(instance, rule)
                work = partial(count_with_dominance, instance, rule, root)
                counts = yield Part(
                    (rule, _DOMINANCE), work, partial(memory_for_dominance, instance)
                )
                self._note_counts(rule, _DOMINANCE, counts)
                may_dominate = counts is not None

            for order in Order:
                yield from self._walk_all(rule, order)

    def outcomes(self) -> list[Outcome]:
        """Of the settings reached so far. Later parts add to these, and may find a missing step."""
        outcomes = []
        for settings in EVERY_SETTING:
            counts = self._counts.get((settings.rule, settings.extras))
            if settings in self._found_at:
                outcomes.append(Outcome(settings, counts, self._found_at[settings]))
            elif walk := self._walks.get(settings):
                found_at = walk.record_at if walk.record == self._optimum else None
                outcomes.append(Outcome(settings, walk.counts or counts, found_at))
        return outcomes

    def _walk_all(self, rule: Rule, order: Order) -> Plan:
        """Most tests first, because such a walk often serves the settings with fewer too."""
        walks: dict[frozenset[Extra], _Walk] = {}
        for extras in reversed(EXTRAS):
            settings = Settings(rule, order, extras)
            if settings in self._found_at:
                continue
            # Where the counts are known, only the step that finds the optimum is wanted.
            enough = self._optimum if (rule, extras) in self._counts else None
            for tried, walk in walks.items():
                if extras < tried and walk.holds_without(tried - extras, enough):
                    walk = walk._replace(counts=None) if enough is not None else walk
                    break
            else:
                work = partial(_walk, self._instance, settings, STEPS_A_CELL, enough)
                walk = yield Part((settings, enough), work)
                if enough is None or walk.record != enough:  # else it was cut short
                    walks[extras] = walk
            self._walks[settings] = walk
            self._note_counts(rule, extras, walk.counts)
            if walk.record == min(self._instance.capacity, self._instance.total):
                self._optimum = walk.record

    def _note_counts(self, rule: Rule, extras: frozenset[Extra], counts: Summary | None) -> None:
        if counts and Extra.RECORD not in extras:
            self._counts[rule, extras] = counts
        if counts and counts.best is not None:
            self._optimum = counts.best


def _count(instance: Instance, rule: Rule) -> _Count:
    try:
        return _read_off(CountedTree(instance, Settings(rule), whole_only=True))
    except PastBudget as past:
        return _uncounted(instance, rule, past)


def _read_off(tree: CountedTree) -> _Count:
    if past := tree.count_table.past_budget:
        return _uncounted(tree.instance, tree.settings.rule, past)
    found_at = {}
    for ordered in map(tree.in_order, (Order.DEPTH, Order.DEPTH0)):
        leaf = ordered.best_leaf(ordered.root)
        found_at[ordered.settings.order] = leaf and ordered.step_of(leaf)
    return _Count(tree.summary(tree.root), found_at)


def _uncounted(instance: Instance, rule: Rule, past: PastBudget) -> _Count:
    """A long, thin tree can be past the counting budget and still be short enough to walk."""
    if past.fewest_nodes > STEP_LIMIT:
        return _Count(None, {}, past.by_far)
    return _Count(_walk(instance, Settings(rule), STEP_LIMIT).counts, {})


def _walk(instance: Instance, settings: Settings, limit: int, enough: int | None = None) -> _Walk:
    """It stops early once the record is ``enough``."""
    steps = five_steps(instance, settings)
    statuses = dict.fromkeys(Status, 0)
    best, found_at, first_use = None, None, {}
    for number, (node, record) in enumerate(islice(steps, limit), 1):
        if not statuses[node.status] and node.status in _TESTS:
            first_use[_TESTS[node.status]] = number
        statuses[node.status] += 1
        if record != best:
            best, found_at = record, number
            if best == enough:
                break
    kinds = (statuses[kind] for kind in (Status.C0, Status.C1, Status.B, Status.D))
    counts = None if next(steps, None) else Summary(*kinds)._replace(best=best)
    return _Walk(counts, best, found_at, first_use)
