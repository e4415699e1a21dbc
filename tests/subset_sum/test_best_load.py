"""The optimum without the tree. A load is checked by weighing it, and a proof by brute force."""

import tracemalloc
from random import Random
from unittest.mock import Mock

import pytest
from branchcube.pacing import on_pause
from branchcube.problems.subset_sum.families import spread
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.optimum.best_load import best_load, memory_for_best_load
from branchcube.problems.subset_sum.optimum.meet_in_the_middle import Halving
from hypothesis import given
from hypothesis import strategies as st

from ..strategies import examples, problems
from .dynamic import best_total
from .naive import brute_force, weight_of
from .support import limits

search = best_load.__wrapped__


def searched(weights, capacity):
    """The weight of the load found, and the ceiling."""
    instance = Instance.of(weights, capacity)
    vector, ceiling = search(instance)
    return weight_of(instance.weights, vector), ceiling


def drawn(n, largest):
    random = Random(n)
    return [random.randint(1, largest) for _ in range(n)]


@st.composite
def with_remainders(draw):
    """Weights that leave one remainder, and a few that do not; floats cannot tell some apart."""
    modulus = draw(st.sampled_from([1, 2, 10, 1000, 10**20]))
    remainder = draw(st.integers(0, 3))
    multiples = draw(st.lists(st.integers(1, 40), min_size=4, max_size=9))
    weights = [modulus * multiple + remainder for multiple in multiples]
    weights += draw(st.lists(st.integers(1, 50), max_size=3))
    return weights, sum(w for w in weights if draw(st.booleans())) + draw(st.integers(0, 9))


@examples(4)
@given(
    problems(12) | with_remainders(),
    st.sampled_from([0, 2, 14]),
    st.sampled_from([0, 2, 8, 32]),
    st.sampled_from([0, 2**20]),
)
def test_under_any_limits_the_optimum_lies_between_the_load_and_the_ceiling(
    problem, tried, longest, table
):
    lists = {"_FIRST_LIST": 2, "_LONGEST_LIST": longest, "_LONGEST_WIDE_LIST": longest}
    with limits(**lists, _TRIED_ITEMS=tried, _TABLE_BITS=table):
        load, ceiling = searched(*problem)
    assert load <= brute_force(*problem) <= ceiling <= problem[1]


@examples(2)
@given(problems(12) | with_remainders())
def test_lists_that_are_never_cut_miss_nothing(problem):
    weights, capacity = problem
    halving = Halving([weight for weight in weights if weight], [], capacity, 2**12)
    assert halving.is_exhaustive
    assert sum(halving.load) == brute_force(weights, capacity)


@pytest.mark.parametrize("block", [1, 2, 50, 99, 100])
@pytest.mark.parametrize(("n", "largest"), [(50, 10**3), (50, 10**6), (100, 10**6), (200, 10**5)])
def test_a_series_in_pisingers_style_against_a_table(n, largest, block):
    weights = drawn(n, largest)
    capacity = sum(weights) * block // 101
    load, ceiling = searched(weights, capacity)
    assert load == ceiling <= capacity
    if load < capacity and block < 50:
        assert load == best_total([w for w in weights if w <= capacity], capacity)
    elif load < capacity:  # nothing lighter can be left out
        assert best_total(weights, sum(weights) - load - 1) < sum(weights) - capacity


@pytest.mark.parametrize(
    ("n", "digits", "block"),
    [(1000, 7, 1), (1000, 7, 100), (500, 12, 100), (60, 12, 50), (1000, 22, 50)],
)
def test_many_items_fill_the_capacity_exactly(n, digits, block):
    weights = drawn(n, 10**digits)
    capacity = sum(weights) * block // 101
    assert searched(weights, capacity) == (capacity, capacity)


def test_few_items_of_thirty_digits_are_searched_through():
    weights = drawn(32, 10**30 - 1)
    load = sum(weights[::2])  # no other subset comes within a million of it
    assert searched(weights, load + 10**6) == (load, load)


@pytest.mark.parametrize(
    ("modulus", "remainder", "others", "over", "short"),
    [
        (2, 0, [], 1, 1),  # even weights and an odd capacity
        (10, 5, [], 9, 4),
        (1000, 0, [7, 10**9 + 11, 123_456_089], 500, 393),  # they add at most 107 to the remainder
    ],
)
def test_a_remainder_that_no_subset_leaves(modulus, remainder, others, over, short):
    weights = [modulus * weight + remainder for weight in drawn(200, 10**7)] + others
    capacity = sum(weights) // 2 // modulus * modulus + over
    load, ceiling = searched(weights, capacity)
    assert load == ceiling == capacity - short


def test_a_few_giants_over_many_small_items():
    giants, small = drawn(10, 10**20), drawn(300, 10**6)
    optimum = brute_force(giants, sum(giants) // 2) + sum(small)
    assert searched(giants + small, sum(giants) // 2) == (optimum, optimum)


def test_a_thousand_items_of_two_weights():
    heavy, light, capacity = 10**12 + 39, 31_415_926_535, 123_456_789_012_345
    optimum = max(
        k * heavy + min(500, (capacity - k * heavy) // light) * light
        for k in range(capacity // heavy + 1)
    )
    assert searched([heavy, light] * 500, capacity) == (optimum, optimum)


def test_the_table_proves_what_cut_lists_cannot():
    weights = [100 * weight + weight % 2 for weight in drawn(60, 100)]
    capacity = sum(weights) // 200 * 100 + 99
    optimum = best_total(weights, capacity)
    assert searched(weights, capacity) == (optimum, optimum)
    with limits(_TABLE_BITS=0, _LONGEST_LIST=2**12):
        assert searched(weights, capacity)[1] > optimum


@pytest.mark.parametrize(("n", "largest"), [(36, 10**15), (30, 10**30)])
def test_the_search_takes_no_more_memory_than_it_asks_for(n, largest):
    weights = drawn(n, largest)
    instance = Instance.of(weights, sum(weights) // 2)
    tracemalloc.start()
    search(instance)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak <= memory_for_best_load(instance)


def test_the_search_can_be_interrupted():
    token = on_pause.set(Mock(side_effect=[None] * 1000 + [InterruptedError]))
    with pytest.raises(InterruptedError):
        search(spread(60))
    on_pause.reset(token)
