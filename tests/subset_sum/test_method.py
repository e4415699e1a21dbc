"""The five steps, and the tree made of them, against brute force and a naive implementation."""

from collections import Counter
from itertools import product

import pytest
from branchcube.messages import Refusal
from branchcube.problems.subset_sum.counting.counted_tree import CountedTree
from branchcube.problems.subset_sum.counting.leaf_levels import levels_of
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.run import solve
from branchcube.problems.subset_sum.settings import Extra, Order, Rule, Settings
from branchcube.problems.subset_sum.tree import walk
from hypothesis import example, given

from ..strategies import EXTRA_SETS, all_settings, examples, instances, orders, problems, rules
from .naive import NaiveStep, bit_strings, brute_force, naive_run, weight_of
from .support import FIVE_ITEMS, TEN_ITEMS, walked

EVERY_CHOICE = [Settings(*choice) for choice in product(Rule, Order, EXTRA_SETS)]


@examples(0.4)
@given(problems())
def test_the_optimum_is_that_of_brute_force_under_every_choice(problem):
    weights, capacity = problem
    instance, optimum = Instance.of(weights, capacity), brute_force(weights, capacity)
    for choice in EVERY_CHOICE:
        run = solve(instance, choice)
        assert run.optimum == run.counts.best == optimum, choice
        packed = zip(instance.items, run.solution.vector(instance), strict=True)
        assert sum(weights[item.position - 1] for item, bit in packed if bit == "1") == optimum


def replay(tree):
    for number, (node, record) in enumerate(tree.steps(), 1):
        moment = tree.moment(number, shown=10**6)
        assert (moment.node, moment.waiting_count) == (node, len(moment.waiting))
        assert tree.moment(number, shown=2) == moment._replace(waiting=moment.waiting[:2])
        assert tree.step_of(node) == number
        yield NaiveStep(
            path=node.path,
            status=node.status,
            residual=node.residual,
            k_min=node.k_min,
            k_max=node.k_max,
            vector=node.vector(tree.instance),
            record=record,
            record_path=moment.record and moment.record.path,
            waiting=tuple(waiting.path for waiting in moment.waiting),
        )


@pytest.mark.parametrize("order", Order)
@examples(0.4)
@given(problem=problems(max_items=7))
@example(problem=([3, 2, 2, 3, 1, 2, 1], 7))
@example(problem=([9, 8, 7, 4, 3], 14))
def test_every_step_list_and_record_is_that_of_the_naive_method(order, problem):
    for rule, extras in product(Rule, EXTRA_SETS):
        tree = walked(Instance.of(*problem), Settings(rule, order, extras))
        assert list(replay(tree)) == naive_run(*problem, rule, order, extras), (rule, extras)


@given(instances(), all_settings)
@example(TEN_ITEMS, Settings.of("all-fit", "breadth", "record,dominance"))
def test_a_walked_subtree_sums_up_its_leaves(instance, choice):
    steps = naive_run(instance.weights, instance.capacity, *choice)
    tree = walked(instance, choice)
    for top, _ in tree.steps():
        below = [step for step in steps if step.path.startswith(top.path)]
        kinds = Counter(step.status for step in below)
        values = [weight_of(instance.weights, s.vector) for s in below if s.status == "C1"]
        summary = tree.summary(top)
        assert summary == (*(kinds[k] for k in ("C0", "C1", "B", "D")), max(values, default=None))
        assert summary.nodes == len(below)
        leaves = sorted((step.path for step in below if step.status != "branch"), reverse=True)
        for start in {0, 1, len(leaves) // 2, len(leaves)}:
            assert [leaf.path for leaf in tree.leaves(top, start)] == leaves[start:]


@given(instances(max_items=7), rules, orders)
def test_the_best_leaf_of_a_subtree_is_its_first_optimal_one(instance, rule, order):
    tree = walked(instance, Settings(rule, order))
    for top, _ in tree.steps():
        best = brute_force(instance.weights, instance.capacity, top.path)
        optimal = [
            leaf
            for leaf in tree.leaves(top)
            if leaf.status == "C1" and weight_of(instance.weights, leaf.vector(instance)) == best
        ]
        assert tree.summary(top).best == best
        if best is None:
            assert tree.best_leaf(top) is None
        else:
            assert tree.best_leaf(top) == optimal[-1 if order is Order.DEPTH0 else 0]


@given(instances(), rules)
def test_without_extras_the_tree_is_the_same_in_every_order(instance, rule):
    trees = [walked(instance, Settings(rule, order)) for order in Order]
    assert len({frozenset(node for node, _ in tree.steps()) for tree in trees}) == 1


@given(instances(), all_settings)
def test_levels_count_the_ones_of_the_vectors(instance, choice):
    steps = naive_run(instance.weights, instance.capacity, *choice)
    seen = Counter((step.status, step.vector.count("1")) for step in steps if step.vector)
    levels = levels_of(instance.n, (node for node, _ in walked(instance, choice).steps()))
    assert levels.c0 == [seen["C0", ones] for ones in range(instance.n + 1)]
    assert levels.c1 == [seen["C1", ones] for ones in range(instance.n + 1)]


@pytest.mark.parametrize(("rule", "order"), list(product(Rule, Order)))
def test_a_dominated_leaf_has_a_twin_that_was_split_earlier(rule, order):
    tree = walked(TEN_ITEMS, Settings(rule, order, frozenset({Extra.DOMINANCE})))
    dominated = [node for node, _ in tree.steps() if node.status == "D"]
    assert dominated
    for leaf in dominated:
        twin = tree.twin(leaf)
        assert (twin.status, twin.depth, twin.residual) == ("branch", leaf.depth, leaf.residual)
        assert tree.step_of(twin) < tree.step_of(leaf)


def test_a_walk_is_whole_or_is_not_given():
    assert walk(FIVE_ITEMS, Settings(), limit=10) is None
    assert len(list(walk(FIVE_ITEMS, Settings(), limit=11).steps())) == 11


@pytest.mark.parametrize("build", [walked, CountedTree])
class TestPaths:
    def test_a_vertex_leads_to_the_leaf_that_contains_it(self, build):
        tree = build(FIVE_ITEMS, Settings())
        leaves = ["11", "101", "100", "011", "010", "00"]
        for vertex in bit_strings(5):
            assert [tree.towards(vertex).path] == [p for p in leaves if vertex.startswith(p)]

    def test_every_node_is_found_by_its_path(self, build):
        tree = build(TEN_ITEMS, Settings())
        for node, _ in tree.steps():
            assert tree.find(node.path) == node

    def test_a_path_below_a_leaf_is_refused_with_that_leaf(self, build):
        with pytest.raises(Refusal, match=r"no node “110”.* C0 leaf “11”") as refused:
            build(FIVE_ITEMS, Settings()).find("110", field="focus")
        assert refused.value.field == "focus"

    @pytest.mark.parametrize("path", ["2", "1x0", "1 0", "-1", "11{x}"])
    def test_a_path_of_other_signs_is_refused(self, build, path):
        tree = build(FIVE_ITEMS, Settings())
        for look_up in (tree.find, tree.towards):
            with pytest.raises(Refusal, match="zeros and ones") as refused:
                look_up(path)
            assert path in str(refused.value)
