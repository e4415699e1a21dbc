"""Counting equals walking, on trees small enough for both."""

from itertools import islice, product

import pytest
from branchcube.problems.subset_sum.counting.count_table import CountTable
from branchcube.problems.subset_sum.counting.counted_tree import CountedTree
from branchcube.problems.subset_sum.counting.dominance import count_with_dominance
from branchcube.problems.subset_sum.counting.leaf_levels import count_levels, levels_of
from branchcube.problems.subset_sum.families import seeded
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.run import solve_long
from branchcube.problems.subset_sum.settings import Extra, Order, Rule, Settings
from hypothesis import assume, given
from hypothesis import strategies as st

from ..strategies import DEPTH_FIRST, all_settings, examples, instances, rules
from .support import limits, root_of, walked

depth_first = st.sampled_from(DEPTH_FIRST)
# Small trees keep counts on every level; without this, the levels in between would go untested.
top_kept = st.sampled_from([0, 16])


def both_trees(instance, choice, top_levels=16):
    with limits(_TOP_KEPT=top_levels):
        return CountedTree(instance, choice), walked(instance, choice)


def check_subtrees(counted, reference, top):
    figures = {}
    for node, _ in reference.steps():
        if node.path.startswith(top.path):
            summary = reference.summary(node)
            assert counted.summary(node) == summary, node
            assert counted.best_leaf(node) == reference.best_leaf(node), node
            assert figures.setdefault((node.depth, counted.likeness(node)), summary) == summary


def check_steps(counted, reference):
    steps = list(reference.steps())
    assert list(counted.steps()) == steps
    for start, (node, _) in enumerate(steps):
        assert list(islice(counted.steps(start), 4)) == steps[start : start + 4], start
        assert counted.step_of(node) == start + 1
        shown = 2 if start % 3 == 0 else 100
        assert counted.moment(start + 1, shown) == reference.moment(start + 1, shown), start
    for start in (len(steps), len(steps) + 1, 10**30):
        assert list(counted.steps(start)) == list(reference.steps(start)) == []


def check_levels(counted, reference):
    nodes = (node for node, _ in reference.steps())
    assert count_levels(counted.count_table) == levels_of(counted.instance.n, nodes)


def check_dominance(instance, rule):
    counts = count_with_dominance(instance, rule, root_of(instance, rule))
    for order in Order:
        tree = walked(instance, Settings(rule, order, frozenset({Extra.DOMINANCE})))
        assert counts[:4] == tree.summary(tree.root)[:4], order


@st.composite
def branching(draw, max_items):
    """An instance and a rule under which its root is split."""
    instance, rule = draw(instances(max_items)), draw(rules)
    assume(not root_of(instance, rule).is_leaf)
    return instance, rule


@examples(1.5)
@given(branching(9), depth_first, top_kept)
def test_every_subtree_has_the_figures_of_the_walk(case, order, top_levels):
    instance, rule = case
    counted, reference = both_trees(instance, Settings(rule, order), top_levels)
    assert counted.count_table.complete
    check_subtrees(counted, reference, reference.root)


@given(branching(7), depth_first, top_kept)
def test_every_step_list_and_record_is_that_of_the_walk(case, order, top_levels):
    instance, rule = case
    check_steps(*both_trees(instance, Settings(rule, order), top_levels))


@examples(0.5)
@given(branching(6), depth_first, top_kept)
def test_the_steps_and_the_leaves_run_to_the_end_from_every_start(case, order, top_levels):
    instance, rule = case
    counted, reference = both_trees(instance, Settings(rule, order), top_levels)
    steps = list(reference.steps())
    for start, (top, _) in enumerate(steps):
        assert list(counted.steps(start)) == list(reference.steps(start)) == steps[start:]
        below = [node for node, _ in steps if node.is_leaf and node.path.startswith(top.path)]
        below.sort(key=lambda leaf: leaf.path, reverse=True)
        for skipped in range(len(below) + 2):
            assert list(counted.leaves(top, skipped)) == below[skipped:]


@examples(1.5)
@given(branching(10))
def test_the_leaves_on_each_level_are_those_of_the_walk(case):
    instance, rule = case
    check_levels(*both_trees(instance, Settings(rule)))


@examples(1.5)
@given(branching(10))
def test_dominance_counts_are_those_of_the_walk_in_every_order(case):
    check_dominance(*case)


@examples(1.5)
@given(branching(9), depth_first, top_kept, st.randoms(use_true_random=True))
def test_a_count_table_under_a_top_counts_that_subtree(case, order, top_levels, random):
    instance, rule = case
    reference = walked(instance, Settings(rule, order))
    inner = [node for node, _ in reference.steps() if not node.is_leaf]
    for top in random.sample(inner, min(3, len(inner))):
        with limits(_TOP_KEPT=top_levels):
            counted = CountedTree(instance, Settings(rule, order), top)
        assert counted.count_table.complete
        assert counted.count_table.lookup(top) == reference.summary(top)
        check_subtrees(counted, reference, top)
        assert list(counted.leaves(top, 1)) == list(reference.leaves(top))[1:]


@given(branching(8), all_settings)
def test_the_long_way_of_solving_gives_the_answer_of_the_walk(case, choice):
    instance, rule = case
    choice = choice._replace(rule=rule)
    run, reference = solve_long(instance, choice), walked(instance, choice)
    counts = reference.summary(reference.root)
    assert (run.counts, run.playable) == (counts, counts.nodes)
    assert run.solution == reference.moment(counts.nodes, 0).record
    assert list(run.own_tree().steps()) == list(reference.steps())


def around(power):
    """Capacities and totals just at what an integer type of this many bits holds."""
    edge = 2**power
    for shift in (-2, -1, 0):
        weights = [edge - 3, edge // 2 + 1, edge // 2 - 1, edge // 4, 2, 1]
        yield f"capacity 2^{power}{shift:+}", Instance.of(weights, edge + shift)
        weights = [edge // 2, edge // 4, edge // 4 - 4 + shift, 2, 2]
        yield f"total 2^{power}{shift:+}", Instance.of(weights, edge - 3)
        yield f"total and capacity 2^{power}{shift:+}", Instance.of(weights, edge + shift)


CORNERS = {
    "one item that fits": Instance.of([5], 5),
    "one item that does not": Instance.of([5], 4),
    "capacity 0": Instance.of([4, 3, 2, 1], 0),
    "capacity at the total": Instance.of([7, 5, 3, 2, 2], 19),
    "capacity above the total": Instance.of([7, 5, 3, 2, 2], 23),
    "capacity far above the total": Instance.of([7, 5, 3, 2, 2], 10**30),
    "every item too heavy": Instance.of([9, 8, 7], 6),
    "some items too heavy": Instance.of([50, 40, 5, 4, 3, 1], 8),
    "giants over a small capacity": Instance.of([2**90, 2**64, 2**32, 5, 4, 3, 1], 8),
    "equal weights": Instance.of([5] * 7, 17),
    "powers of two": Instance.of([2**k for k in range(7)], 85),
    "beyond 64 bits": Instance.of([2**80 + k for k in (9, 8, 7, 4, 3, 1)], 3 * 2**80 + 14),
    **dict(corner for power in (30, 31, 62, 63) for corner in around(power)),
}


@pytest.mark.parametrize(
    ("name", "rule"),
    [case for case in product(CORNERS, Rule) if not root_of(CORNERS[case[0]], case[1]).is_leaf],
)
def test_corner_cases(name, rule):
    for order in DEPTH_FIRST:
        counted, reference = both_trees(CORNERS[name], Settings(rule, order))
        check_subtrees(counted, reference, reference.root)
        check_steps(counted, reference)
    check_levels(counted, reference)
    check_dominance(CORNERS[name], rule)


@pytest.mark.parametrize("rule", Rule)
def test_a_tree_deeper_than_the_levels_that_all_keep_counts(rule):
    instance = Instance.of(seeded(27, seed=1, largest=100).weights, 55)
    counted, reference = both_trees(instance, Settings(rule))
    inner = [node for node, _ in reference.steps() if not node.is_leaf]
    assert any(counted.count_table.lookup(node) is None for node in inner)
    assert all(counted.summary(node) == reference.summary(node) for node in inner)
    for step in range(1, 2 * len(inner) + 2, 7):
        assert counted.moment(step, 100) == reference.moment(step, 100)
    check_levels(counted, reference)


def test_a_count_table_drops_the_levels_that_no_node_reaches():
    instance = Instance.of([1000, 900, *[10] * 50], 1950)
    root = root_of(instance, Rule.CARDINALITY)
    count_table = CountTable(instance, Rule.CARDINALITY, root)
    assert count_table.lookup(root) == walked(instance, Settings()).summary(root)
    assert len(count_table.states) < 6
