"""Awkward numbers, from the query to the answer."""

from decimal import Decimal

import pytest

from .support import has

GIANTS = "9223372036854775807 9223372036854775806 9007199254740993 2"


@pytest.mark.parametrize(
    ("weights", "capacity", "optimum"),
    [
        ("3 10 4", "10", "10"),
        ("5 8 13", "100", "26"),
        ("1 3 5 5 14", "12", "11"),
        ("7 9", "0", "0"),
        ("7 9", "3", "0"),
        ("6 6 6 6 4 4 4 4 4 4", "25", "24"),
        ("0 4 7 9", "12", "11"),
        ("0.1 0.2 0.25", "0.3", "0.3"),
        ("2.37 2.9 1.8", "4.5", "4.17"),
        ("4 4 2 1", "10.5", "10"),
        (GIANTS, "9223372036854775808", "9223372036854775808"),
    ],
)
def test_the_optimum_is_exact_and_the_chosen_items_make_it(either_api, weights, capacity, optimum):
    solved = either_api.json("solve", weights=weights, capacity=capacity)
    has(solved, optimum=optimum, capacity=capacity)
    typed = weights.split()
    assert sum(Decimal(typed[position - 1]) for position in solved["chosen"]) == Decimal(optimum)
    assert all(item["weight"] == typed[item["position"] - 1] for item in solved["items"])


def test_where_everything_fits_there_is_one_node(api):
    solved = api.json("solve", weights="5 8 13", capacity="100")
    assert (solved["counts"]["nodes"], solved["solution"]) == ("1", "111")


@pytest.mark.parametrize("capacity", ["0", "3"])
def test_where_nothing_fits_the_answer_is_the_empty_set(either_api, capacity):
    has(either_api.json("solve", weights="7 9", capacity=capacity), solution="00", chosen=[])
    has(either_api.json("node", weights="7 9", capacity=capacity), best="0")


@pytest.mark.parametrize(
    ("weights", "notice", "positions"),
    [
        ("0 4 7 9", "Item 1 weighs zero and is set aside.", [4, 3, 2]),
        ("4 0 7 0.0 9", "Items 2, 4 weigh zero and are set aside.", [5, 3, 1]),
    ],
)
def test_zeros_are_set_aside_with_a_notice(api, weights, notice, positions):
    solved = api.json("solve", weights=weights, capacity="12")
    assert solved["notices"] == [notice]
    assert [item["position"] for item in solved["items"]] == positions


def test_money_keeps_its_cents(api):
    solved = api.json("solve", weights="$1,021.70\n$219.10\n$83.06", capacity="$1,250.00")
    has(solved, optimum="1240.80", capacity="1250.00", chosen=[1, 2])


@pytest.mark.parametrize(
    ("weights", "words"),
    [
        ("9 -4 7 12", ["Item 2", "positive weights"]),
        ("9 8 7x 4", ["Item 3", "“7x”"]),
        ("nan", ["Item 1", "“nan”"]),
        ("9 inf", ["Item 2", "“inf”"]),
        ("", ["at least one weight"]),
        ("1e999999999 2", ["Item 1", "too large", "30 digits"]),
        ("1 " * 1001, ["1,001 items", "limit is 1,000"]),
    ],
    ids=lambda value: value[:14] if isinstance(value, str) else "",
)
def test_bad_weights_are_refused_with_the_item_and_the_cause(api, weights, words):
    detail = api.refusal("solve", weights=weights, capacity="14", field="weights")
    assert all(word in detail for word in words), detail


def test_a_thousand_items_of_thirty_digits_are_taken(api):
    weight = 10**30 - 1
    solved = api.json("solve", weights=f"{weight} " * 1000, capacity=str(weight))
    assert (len(solved["items"]), solved["optimum"]) == (1000, str(weight))


def test_a_row_left_out_of_a_typed_table_is_told_of(api):
    solved = api.json("solve", weights="Item\tWeight\ntent\t9\nstove\t8\nTotal\t17", capacity=10)
    assert [item["name"] for item in solved["items"]] == ["tent", "stove"]
    assert any("left out as a total" in notice for notice in solved["notices"])
