"""Trees that no walk could finish, against dynamic programmes and closed forms."""

from itertools import islice
from math import comb

import pytest
from branchcube.problems.subset_sum.counting.counted_tree import CountedTree
from branchcube.problems.subset_sum.counting.leaf_levels import count_levels
from branchcube.problems.subset_sum.cube import lym_sum
from branchcube.problems.subset_sum.families import finkelstein, seeded, spread, tight
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.method import five_steps
from branchcube.problems.subset_sum.run import solve
from branchcube.problems.subset_sum.settings import Order, Rule, Settings

from ..strategies import DEPTH_FIRST
from .dynamic import best_total, leaf_counts, leaves_per_level
from .naive import brute_force, naive_run, weight_of
from .support import TEN_ITEMS


@pytest.mark.parametrize("rule", Rule)
@pytest.mark.parametrize("capacity", [0, 50, 83, 200])
def test_the_dynamic_programmes_agree_with_the_naive_method(rule, capacity):
    weights = TEN_ITEMS.weights[2:]
    steps = naive_run(weights, capacity, rule)
    ones = [[s.vector.count("1") for s in steps if s.status == kind] for kind in ("C0", "C1")]
    assert leaf_counts(weights, capacity, rule) == tuple(map(len, ones))
    expected = tuple([kind.count(k) for k in range(len(weights) + 1)] for kind in ones)
    assert leaves_per_level(weights, capacity, rule) == expected
    assert best_total(weights, capacity) == brute_force(weights, capacity)


def check_against_dynamic_programme(instance, rule):
    run = solve(instance, Settings(rule))
    assert run.counts[:2] == leaf_counts(instance.weights, instance.capacity, rule)
    optimum = best_total(instance.weights, instance.capacity)
    assert run.counts.best == weight_of(instance.weights, run.solution.vector(instance)) == optimum
    return run.counts


def test_a_hundred_weights_up_to_ten_thousand():
    instance = seeded(100, seed=1, largest=10**4)
    assert check_against_dynamic_programme(instance, Rule.CARDINALITY).nodes > 10**27


@pytest.mark.parametrize("rule", Rule)
@pytest.mark.parametrize(("n", "bits"), [(82, 62), (155, 124), (222, 186)])
def test_counts_beyond_machine_integers(rule, n, bits):
    counts = check_against_dynamic_programme(seeded(n, seed=2, largest=12), rule)
    assert min(counts.c0, counts.c1) > 2**bits


@pytest.mark.parametrize("n", [61, 62, 63, 64, 123, 124, 125, 126])
def test_a_full_tree_has_exactly_a_power_of_two_leaves(n):
    tree = CountedTree(Instance.of([1] * n, n), Settings(Rule.NONE))
    assert tree.summary(tree.root) == (0, 2**n, 0, 0, n)
    assert count_levels(tree.count_table).c1 == [comb(n, k) for k in range(n + 1)]
    assert next(tree.leaves(tree.root, 2**n - 1 - 12345)).bits == 12345


@pytest.mark.parametrize("rule", Rule)
def test_scaling_beyond_64_bits_changes_only_the_amounts(rule):
    small, factor = seeded(70, seed=3, largest=20), 10**25 + 7
    scaled = Instance.of([w * factor for w in small.weights], (small.capacity + 1) * factor - 1)
    counts = solve(scaled, Settings(rule)).counts
    assert counts[:2] == leaf_counts(small.weights, small.capacity, rule)
    assert counts.best == best_total(small.weights, small.capacity) * factor


@pytest.mark.parametrize("rule", Rule)
@pytest.mark.parametrize("n", [40, 62, 75])
def test_leaves_on_each_level(rule, n):
    instance = seeded(n, seed=4, largest=6)
    levels = count_levels(CountedTree(instance, Settings(rule)).count_table)
    assert levels == leaves_per_level(instance.weights, instance.capacity, rule)


def test_the_levels_of_the_worst_cases():
    levels = count_levels(CountedTree(tight(200), Settings()).count_table)
    middle = [a + b for a, b in zip(*levels, strict=True)]
    assert middle == [0] * 100 + [comb(200, 100)] + [0] * 100

    levels = count_levels(CountedTree(finkelstein(200), Settings(Rule.ALL_FIT)).count_table)
    assert levels.c1 == middle
    assert levels.c0 == [0] * 101 + [comb(200, 101)] + [0] * 99


def subtree(instance, rule, path):
    """The nodes and the best total under ``path``, by dynamic programming."""
    packed = weight_of(instance.weights, path)
    free, residual = instance.weights[len(path) :], instance.capacity - packed
    best = packed + best_total(free, residual) if residual >= 0 else None
    return 2 * sum(leaf_counts(free, residual, rule)) - 1, best


@pytest.mark.parametrize("rule", Rule)
@pytest.mark.parametrize("order", DEPTH_FIRST)
def test_a_far_step_comes_after_exactly_the_subtrees_beside_its_path(rule, order):
    instance = seeded(72, seed=5, largest=12)
    tree = CountedTree(instance, Settings(rule, order))
    total = tree.summary(tree.root).nodes
    first, second = "10" if order is Order.DEPTH else "01"
    for step in (10**10, total // 3, total):
        moment = tree.moment(step, shown=100)
        path = moment.node.path
        turns = list(enumerate(path))
        done = [subtree(instance, rule, path[:d] + first) for d, bit in turns if bit == second]
        assert step == tree.step_of(moment.node) == len(path) + 1 + sum(size for size, _ in done)

        waiting = [path[:d] + second for d, bit in turns if bit == first]
        if moment.node.is_leaf:
            done.append(subtree(instance, rule, path))
        else:
            waiting += [path + second, path + first]
        assert [node.path for node in moment.waiting] == waiting[::-1]

        record = max(best for _, best in done if best is not None)
        assert next(tree.steps(step - 1)) == (moment.node, record)
        assert weight_of(instance.weights, moment.record.vector(instance)) == record
        assert tree.step_of(moment.record) <= step


@pytest.fixture(scope="module")
def spread_40():
    return solve(spread(40), Settings())


def test_spread_40_begins_as_the_five_steps_do(spread_40):
    steps = list(islice(five_steps(spread_40.instance, Settings()), 3000))
    for start in range(0, 3000, 250):
        assert list(islice(spread_40.tree.steps(start), 250)) == steps[start : start + 250]


def test_spread_40_sets_its_last_record_at_the_optimal_leaf(spread_40):
    step = spread_40.tree.step_of(spread_40.solution)
    before, at = islice(spread_40.tree.steps(step - 2), 2)
    assert before.record < at.record == spread_40.optimum
    assert at.node == spread_40.solution
    end = spread_40.tree.moment(spread_40.playable, shown=5)
    assert (end.record, end.waiting, end.waiting_count) == (spread_40.solution, [], 0)


def test_spread_40_has_exact_levels(spread_40):
    levels = count_levels(spread_40.tree.count_table)
    assert (sum(levels.c0), sum(levels.c1)) == (3_161_614_646, 8_210_886_738)
    assert lym_sum([a + b for a, b in zip(*levels, strict=True)]) <= 1
