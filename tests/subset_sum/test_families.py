"""The named families: their definitions, and their trees against closed forms."""

from math import comb

import pytest
from branchcube.problems.subset_sum.families import avis, finkelstein, seeded, spread, tight, todd
from branchcube.problems.subset_sum.run import solve, solve_long
from branchcube.problems.subset_sum.settings import Rule, Settings

from .support import nodes_of


@pytest.mark.parametrize(
    ("instance", "weights", "capacity"),
    [
        (tight(5), (2, 2, 2, 2, 1), 3),
        (tight(4, a=7), (7, 7, 7, 6), 13),
        (finkelstein(5), (2, 2, 2, 2, 2), 5),
        (todd(3), (49, 41, 37), 63),
        (todd(4), (193, 161, 145, 137), 318),
        (avis(4), (24, 23, 22, 21), 26),
        (avis(5), (35, 34, 33, 32, 31), 70),
        (spread(3), (505_251_009_307, 439_767_777_408, 102_654_435_761), 523_836_611_238),
    ],
)
def test_small_members_follow_the_definitions(instance, weights, capacity):
    assert (instance.weights, instance.capacity) == (weights, capacity)


def test_a_seed_fixes_the_instance():
    instance = seeded(200, seed=7, largest=5)
    assert instance == seeded(200, seed=7, largest=5) != seeded(200, seed=8, largest=5)
    assert set(instance.weights) == {1, 2, 3, 4, 5}
    assert instance.capacity == sum(instance.weights) // 2


@pytest.mark.parametrize("a", [2, 3, 10, 2**70])
def test_the_five_steps_reach_the_bound_of_theorem_1(a):
    for n in range(2, 13):
        assert len(nodes_of(tight(n, a))) == 2 * comb(n, n // 2) - 1, n


@pytest.mark.parametrize(
    ("a", "sizes"),
    [(2, [*range(2, 21), *range(61, 69), 127, 128, 999]), (3, [2, 3, 67, 100]), (2**70, [5, 100])],
)
def test_counting_reaches_the_bound_of_theorem_1(a, sizes):
    for n in sizes:
        run = solve_long(tight(n, a), Settings())
        assert run.counts.nodes == 2 * comb(n, n // 2) - 1 == Rule.CARDINALITY.bound(n), n
        assert run.optimum == a * (n // 2) - 1, n


FINKELSTEIN_SIZES = [*range(1, 21), 61, 62, 63, 64, 66, 67, 124, 125, 128, 129, 1000]


@pytest.mark.parametrize("n", FINKELSTEIN_SIZES)
def test_finkelstein_is_the_worst_case_of_all_fit_and_one_node_under_c1(n):
    half = n // 2
    counts = solve_long(finkelstein(n), Settings(Rule.ALL_FIT)).counts
    assert counts.nodes == 2 * comb(n + 1, half + 1) - 1 == Rule.ALL_FIT.bound(n)
    assert (counts.c0, counts.c1, counts.best) == (comb(n, half + 1), comb(n, half), 2 * half)

    run = solve(finkelstein(n), Settings())
    assert (run.counts.nodes, run.optimum) == (1, 2 * half)


@pytest.mark.parametrize("n", [1, 2, 9, 64, 127, 1000])
def test_without_a_rule_finkelstein_has_a_leaf_for_every_feasible_vector(n):
    counts = solve(finkelstein(n), Settings(Rule.NONE)).counts
    assert counts.c1 == sum(comb(n, k) for k in range(n // 2 + 1))
    assert counts.c0 == comb(n, n // 2 + 1)


@pytest.mark.parametrize("family", [todd, avis])
def test_classic_hard_families_fall_to_c1(family):
    for n in range(2, 61):
        assert solve(family(n), Settings()).counts.nodes <= 3, n
    for n in (10, 16, 24):
        assert solve(family(n), Settings(Rule.ALL_FIT)).counts.nodes > comb(n, n // 2), n
