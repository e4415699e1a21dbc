"""What each entry of the examples menu says of its instance is true."""

from math import comb
from urllib.parse import parse_qsl, urlsplit

import pytest

from ..subset_sum.naive import brute_force, naive_run
from .support import spread, tags_of


@pytest.fixture(scope="module")
def menu(api):
    """By title: the line that an entry shows, and the query that it opens."""
    tags = tags_of(api.get("/").text)
    return {
        tags[index + 1].text: (tags[index + 2].text, dict(parse_qsl(urlsplit(link).query)))
        for index, tag in enumerate(tags)
        if (link := tag.attributes.get("href", "")).startswith("?weights=")
    }


def numbers(asked):
    return [int(word) for word in asked["weights"].split()], int(asked["capacity"])


def nodes(asked, **choices):
    return len(naive_run(*numbers(asked), **{"rule": asked["rule"]} | choices))


def greedy_fails(api, line, asked):
    (weights, capacity), greedy = numbers(asked), 0
    for weight in sorted(weights, reverse=True):
        greedy += weight * (greedy + weight <= capacity)
    optimum = brute_force(weights, capacity)
    assert greedy < optimum
    assert f"gives {greedy}." in line and f"finds {optimum}." in line


def no_exact_fill(api, line, asked):
    weights, capacity = numbers(asked)
    optimum = brute_force(weights, capacity)
    assert optimum < capacity < sum(weights)
    assert all(weight % 2 == 0 for weight in weights)
    assert f"cannot make {capacity}," in line and f"{optimum} is best" in line
    assert nodes(asked) > 1


def tight_case(api, line, asked):
    n, cube = len(numbers(asked)[0]), api.json("cube", asked)
    assert (asked["rule"], nodes(asked)) == ("cardinality", 2 * comb(n, n // 2) - 1)
    assert {cube["column"][int(leaf["vector"], 2)] for leaf in cube["leaves"]} == {*cube["column"]}


def finkelstein(api, line, asked):
    n = len(numbers(asked)[0])
    assert (asked["rule"], nodes(asked)) == ("all-fit", 2 * comb(n + 1, n // 2 + 1) - 1)
    assert nodes(asked, rule="cardinality") == 1


def todd(api, line, asked):
    weights, capacity = numbers(asked)
    n, k = len(weights), len(weights).bit_length() - 1
    assert weights == [2 ** (k + n + 1) + 2 ** (k + j) + 1 for j in range(1, n + 1)]
    assert capacity == sum(weights) // 2
    assert nodes(asked) <= 3
    assert nodes(asked, rule="all-fit") > 2 * comb(n, n // 2) - 1


def avis(api, line, asked):
    weights, capacity = numbers(asked)
    n = len(weights)
    assert weights == [n * (n + 1) + j for j in range(1, n + 1)]
    assert capacity == n * (n + 1) * ((n - 1) // 2) + n * (n - 1) // 2
    assert nodes(asked) == 1


def ten_items(api, line, asked):
    orders = ["depth", "depth0", "breadth", "best"]
    assert len(numbers(asked)[0]) == 10
    assert len({nodes(asked, order=order) for order in orders}) == 1
    assert len({nodes(asked, order=order, extras=["record"]) for order in orders}) > 1


def forty_items(api, line, asked):
    assert numbers(asked) == spread(40)
    assert 2 * 10**9 <= int(api.json("solve", asked)["counts"]["nodes"]) < 10**12


CLAIMS = {
    "Greedy fails": greedy_fails,
    "No exact fill": no_exact_fill,
    "Tight case": tight_case,
    "Finkelstein": finkelstein,
    "Todd": todd,
    "Avis": avis,
    "Ten items": ten_items,
    "Forty items": forty_items,
}


def test_every_example_has_its_claim_checked(menu):
    assert set(menu) == set(CLAIMS)


@pytest.mark.parametrize("title", CLAIMS)
def test_the_claim_is_true(api, menu, title):
    CLAIMS[title](api, *menu[title])
