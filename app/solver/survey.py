"""One instance under every setting."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

from .counted import CountedTree
from .dominance import count_with_dominance
from .effort import paced
from .instance import Instance
from .method import five_steps
from .node import Status
from .run import solve
from .settings import Extra, Order, Rule, Settings
from .tree import Summary

# Up to 42 settings have to be walked, so each gets a share of the usual step limit.
SURVEY_STEPS = 20_000

EXTRAS = [frozenset[Extra](), *(frozenset([extra]) for extra in Extra), frozenset(Extra)]


class Outcome(NamedTuple):
    """None stands for what is neither counted nor reached within SURVEY_STEPS."""

    settings: Settings
    counts: Summary | None
    found_at: int | None  # the step at which the record first equals the optimum


def all_settings(instance: Instance) -> list[Outcome]:
    return [outcome for rule in Rule for outcome in _under_rule(instance, rule)]


def _under_rule(instance: Instance, rule: Rule) -> Iterator[Outcome]:
    plain = solve(instance, Settings(rule))
    tree = plain.tree
    # Without the record test, the counts are the same in every order.
    counted = {EXTRAS[0]: plain.counts}
    if isinstance(tree, CountedTree):
        counted[frozenset([Extra.DOMINANCE])] = count_with_dominance(instance, rule, tree.root)

    for extras, order in product(EXTRAS, Order):
        settings = Settings(rule, order, extras)
        if not extras and order.is_depth_first and isinstance(tree, CountedTree) and plain.counts:
            ordered = tree.in_order(order)
            leaf = ordered.best_leaf(ordered.root)
            yield Outcome(settings, plain.counts, leaf and ordered.step_of(leaf))
        else:
            yield _walked(instance, settings, plain.optimum, counted.get(extras))


def _walked(
    instance: Instance, settings: Settings, optimum: int | None, counts: Summary | None
) -> Outcome:
    steps = five_steps(instance, settings)
    statuses: Counter[Status] = Counter()
    best, found_at = None, None
    for number, (node, record) in paced(enumerate(islice(steps, SURVEY_STEPS), 1)):
        statuses[node.status] += 1
        if record != best:
            best, found_at = record, number
            if counts and best == optimum:
                return Outcome(settings, counts, found_at)
    if next(steps, None) is None:
        kinds = (statuses[kind] for kind in (Status.C0, Status.C1, Status.B, Status.D))
        return Outcome(settings, Summary(*kinds)._replace(best=best), found_at)
    return Outcome(settings, counts, found_at if best == optimum else None)
