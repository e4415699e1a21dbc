"""Shortened names still differ."""

from itertools import product

import pytest
from branchcube.drawing.names import abbreviated, ever_shorter, told_apart
from hypothesis import given
from hypothesis import strategies as st


@pytest.mark.parametrize(
    ("names", "labels"),
    [
        (["x", "a_rather_long_name_of_one"], ["x", "a_rathe…_of_one"]),
        (
            ["Assign_Worker_A_Task_2", "Assign_Worker_B_Task_2"],
            ["Assign_…A_Task_2", "Assign_…B_Task_2"],
        ),
        (
            ["open_warehouse_12_in_january", "open_warehouse_13_in_january"],
            ["op…12_in_january", "op…13_in_january"],
        ),
    ],
)
def test_what_differs_is_kept(names, labels):
    assert told_apart(names, 16) == dict(zip(names, labels, strict=True))


def test_names_with_several_indices_stay_short():
    indices = product(range(12), ["north", "south"], range(12))
    names = [f"shipment_from_{i}_by_{way}_to_{j}_in_the_first_week" for i, way, j in indices]
    labels = set(told_apart(names, 16).values())
    assert len(labels) == len(names)
    assert max(map(len, labels)) <= 18


parts = st.sampled_from(["a", "b", "_", "1", "…", "warehouse_"])


@given(st.lists(st.lists(parts, max_size=12).map("".join), max_size=30), st.integers(3, 20))
def test_no_two_names_share_a_label(names, length):
    labels = told_apart(names, length)
    assert len(set(labels.values())) == len(set(names))


def test_a_narrow_margin_keeps_the_part_of_a_name_that_is_its_own():
    names = ["Sleeping bag", "Invoice 2024-03-01", "", "Invoice 2024-03-02"]
    bag, first, none, _second = ever_shorter(names)
    assert bag[:2] == ["Sleeping bag", "Sleeping b…"] and "…2024-03-01" in first and none == []


@given(st.lists(st.text("ab ", min_size=1, max_size=30), unique=True, max_size=6))
def test_no_two_names_share_a_shorter_form(names):
    forms = [form for own in ever_shorter(names) for form in own if "…" in form]
    assert len(forms) == len(set(forms))


def test_abbreviations_differ_and_keep_their_numbers():
    names = ["Berlin", "Bern", "Moscow", "Minsk", "Oslo", "depot12", "depot13"]
    assert [*abbreviated(names, 1).values()] == ["Berl.", "Bern", "Mo", "Mi", "O", "d12", "d13"]
