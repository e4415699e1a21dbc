from itertools import product
from math import comb

from branchcube.problems.subset_sum.families import finkelstein, spread
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.optimum import all_optima as optima
from branchcube.problems.subset_sum.optimum.all_optima import count_subsets, optimal_subsets
from branchcube.problems.subset_sum.run import solve, solve_long
from branchcube.problems.subset_sum.settings import Rule, Settings
from hypothesis import given

from ..strategies import instances, rules


@given(instances(), rules)
def test_all_optimal_subsets_are_counted_and_listed_in_order(instance, rule):
    vectors = ["".join(bits) for bits in product("10", repeat=instance.n)]
    best = max(w for w in map(instance.weigh, vectors) if w <= instance.capacity)
    expected = [vector for vector in vectors if instance.weigh(vector) == best]
    listed = list(optimal_subsets(solve(instance, Settings(rule)).tree))
    assert [vector for _, vector in listed] == expected
    assert all(vector.startswith(leaf.path) for leaf, vector in listed)
    assert count_subsets(instance, best) == len(expected)


def test_one_leaf_holds_every_choice_among_equal_weights():
    run = solve(finkelstein(6), Settings())
    assert run.counts.nodes == 1
    assert len(list(optimal_subsets(run.tree))) == comb(6, 3)


def test_counts_stay_exact_beyond_64_bits():
    assert count_subsets(finkelstein(300), 300) == comb(300, 150)


def test_a_counted_tree_lists_as_many_as_are_counted():
    instance = Instance.of(range(1, 17), 68)
    listed = list(optimal_subsets(solve_long(instance, Settings(Rule.ALL_FIT)).tree))
    assert len({vector for _, vector in listed}) == count_subsets(instance, 68) == 1314  # A063865


def test_nothing_is_said_past_the_budget(monkeypatch):
    monkeypatch.setattr(optima, "LEVEL_BUDGET", 100)
    assert count_subsets(spread(20), spread(20).capacity) is None
