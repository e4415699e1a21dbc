"""What the user gives (weights, a capacity, choices by name) and how answers map back."""

from decimal import Decimal
from fractions import Fraction

import pytest
from branchcube.messages import Refusal
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.run import solve
from branchcube.problems.subset_sum.settings import Extra, Order, Rule, Settings
from hypothesis import given
from hypothesis import strategies as st

from ..strategies import all_settings, decimals, problems
from .naive import brute_force, weight_of


def typed(weights, capacity):
    return Instance.of(map(Decimal, weights.split()), Decimal(capacity))


def test_items_are_sorted_and_keep_their_positions_and_names():
    instance = Instance.of([3, 7, 0, 9, 7, 3], 10, names=["a", "z", "b", None, "c", "d"])
    assert instance.items == ((9, 4, None), (7, 2, "z"), (7, 5, "c"), (3, 1, "a"), (3, 6, "d"))
    assert instance.set_aside == (3,)


@given(problems(), all_settings, st.data())
def test_the_order_of_the_weights_changes_only_their_positions(problem, choice, data):
    weights, capacity = problem
    shuffled = data.draw(st.permutations(weights))
    first, second = (solve(Instance.of(w, capacity), choice) for w in (weights, shuffled))
    assert list(first.tree.steps()) == list(second.tree.steps())
    expected = sorted(enumerate(shuffled, 1), key=lambda item: (-item[1], item[0]))
    assert [(item.position, item.weight) for item in second.instance.items] == expected


@given(problems(), st.data())
def test_weighing_a_vector(problem, data):
    weights, capacity = problem
    vector = data.draw(st.text("01", min_size=len(weights), max_size=len(weights)))
    assert Instance.of(weights, capacity).weigh(vector) == weight_of(sorted(weights)[::-1], vector)


@given(st.lists(decimals(), min_size=1, max_size=6).filter(any), decimals())
def test_decimals_are_solved_exactly_and_map_back(weights, capacity):
    instance = Instance.of(weights, capacity)
    exact = [Fraction(weight) for weight in weights]

    def read(amount):
        return Fraction(instance.unit.text(amount))

    assert read(instance.capacity) == Fraction(capacity)
    assert all(read(item.weight) == exact[item.position - 1] for item in instance.items)

    run = solve(instance, Settings())
    packed = zip(instance.items, run.solution.vector(instance), strict=True)
    total = sum(exact[item.position - 1] for item, bit in packed if bit == "1")
    assert read(run.optimum) == total == brute_force(exact, Fraction(capacity))
    for node, _ in run.tree.steps():
        fixed = weight_of([exact[item.position - 1] for item in instance.items], node.path)
        assert read(node.residual) == Fraction(capacity) - fixed


@pytest.mark.parametrize(
    ("weights", "capacity", "optimum"),
    [
        ("0.1 0.2", "0.3", "0.3"),
        ("1.50 2.50", "4", "4.00"),
        ("1.5 2 0.5", "4", "4"),
        ("3 4", "6.99", "4"),
        ("0.001 5", "0.5", "0.001"),
        ("1E+3 2E+2", "1100", "1000"),
        ("0.000 2", "3", "2"),
    ],
)
def test_amounts_read_as_the_weights_were_written(weights, capacity, optimum):
    instance = typed(weights, capacity)
    assert instance.unit.text(solve(instance, Settings()).optimum) == optimum


@pytest.mark.parametrize(
    ("weights", "notices"),
    [
        ("5 3", []),
        ("5 0 3", ["Item 2 weighs zero and is set aside."]),
        ("0 5 0.0 3", ["Items 1, 3 weigh zero and are set aside."]),
    ],
)
def test_zero_weights_are_set_aside_with_a_notice(weights, notices):
    run = solve(typed(weights, "7"), Settings())
    assert (run.instance.weights, run.optimum, run.notices()) == ((5, 3), 5, notices)


@pytest.mark.parametrize(
    ("weights", "capacity", "field", "cause"),
    [
        ("4 -3", "5", "weights", "Item 2 is -3"),
        ("NaN 3", "5", "weights", "Item 1 is NaN"),
        ("3 Infinity", "5", "weights", "Item 2 is Infinity"),
        ("", "5", "weights", "at least one weight"),
        ("0 0", "5", "weights", "at least one weight"),
        ("4 3", "-0.5", "capacity", "capacity is -0.5"),
        ("4 3", "NaN", "capacity", "capacity is NaN"),
        ("4 3", "Infinity", "capacity", "capacity is Infinity"),
    ],
)
def test_a_bad_amount_is_refused_at_its_field(weights, capacity, field, cause):
    with pytest.raises(Refusal, match=cause) as refused:
        typed(weights, capacity)
    assert refused.value.field == field


def test_settings_by_name():
    assert Settings.of() == Settings() == (Rule.CARDINALITY, Order.DEPTH, frozenset())
    assert Settings.of(extra="") == Settings()
    expected = (Rule.ALL_FIT, Order.BEST, {Extra.RECORD, Extra.DOMINANCE})
    assert Settings.of("all-fit", "best", "dominance, record,") == expected
    assert Settings.of("all-fit", "best", ["record", "dominance"]) == expected


@pytest.mark.parametrize(
    ("field", "choices"),
    [
        ("rule", "cardinality, all-fit, none"),
        ("order", "depth, depth0, breadth, best"),
        ("extra", "record, dominance"),
    ],
)
def test_an_unknown_choice_is_refused_with_the_known_ones(field, choices):
    with pytest.raises(Refusal, match=f"“greedy”.*{choices}") as refused:
        Settings.of(**{field: "greedy"})
    assert refused.value.field == field
