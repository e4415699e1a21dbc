"""Any optimum is accepted, and a key says when there are others."""

import random
from itertools import permutations, product

import pytest

from app.kinds import KINDS
from app.messages import Refusal
from app.teaching.practice.any_tree import build_the_tree

K = {"profits": "42,28,15,20,13", "weights": "7,4,3,5,2", "capacity": "12"}
P = {"model": "max 5x+4y; 3x+4y<=19; 7x+3y<=26; x,y integer"}
A = {"costs": "9 2 7 8; 6 4 3 7; 5 8 1 8; 7 6 9 4"}
TOWNS = {"distances": ",Rome,New York,York\nRome,-,1,5\nNew York,5,-,1\nYork,1,-,-"}


def solved(name, link):
    kind = KINDS[name]
    return kind, kind.solve(kind.read(link)[0], kind.settings_in(link))


def spaced(numbers):
    return " ".join(map(str, numbers))


def dot(left, right):
    return sum(a * b for a, b in zip(left, right, strict=True))


def drawn(name, draw):
    """A link, and by every answer that could be typed its value: higher is better, or None."""
    rows = [[draw.randint(1, 5) for _ in range(4)] for _ in range(4)]
    table, orders = ";".join(map(spaced, rows)), [*permutations(range(4))]
    if name == "assignment":
        costs = {one: sum(rows[i][j] for i, j in enumerate(one)) for one in orders}
        return {"costs": table}, {spaced(j + 1 for j in one): -costs[one] for one in costs}
    if name == "salesman":
        tours = {one: sum(rows[one[i - 1]][one[i]] for i in range(4)) for one in orders[:6]}
        link = {"distances": table, "branch": draw.choice(["city", "edge"])}
        return link, {spaced(j + 1 for j in one): -tours[one] for one in tours}
    profits, weights, points = rows[0], sorted(rows[1], reverse=True), product((0, 1), repeat=4)
    link = {"weights": spaced(weights), "capacity": "7", "profits": spaced(profits)}
    if name == "subset_sum":
        profits = weights
    if name == "program":
        profits, weights, points = profits[:2], weights[:2], product(range(-1, 9), repeat=2)
        link = {"model": "max {}x+{}y; {}x+{}y<=7; x,y integer".format(*profits, *weights)}
    return link, {
        spaced(x): dot(x, profits) if dot(x, weights) <= 7 and min(x) >= 0 else None for x in points
    }


@pytest.mark.parametrize("name", ["subset_sum", "knapsack", "program", "assignment", "salesman"])
def test_just_the_optima_of_brute_force_are_accepted_and_the_key_tells_of_others(name):
    draw, met = random.Random(1), set()
    for _ in range(15):
        link, values = drawn(name, draw)
        kind, run = solved(name, link)
        best = max(value for value in values.values() if value is not None)
        optima = {text for text in values if values[text] == best}
        last = build_the_tree(kind, run).questions[-1]
        assert {text for text in values if last.judge({"solution": text}).is_right} == optima, link
        assert last.judge(last.solution).is_right
        assert ("only optimum" in kind.full_answer(run)[-1]) == (len(optima) > 1), link
        met.add(len(optima) > 1)
    assert met == {False, True}


@pytest.mark.parametrize(
    ("name", "link", "text", "fault"),
    [
        ("knapsack", K, "{x₁, x3, 5}", ""),
        ("knapsack", K, "1 2 5", "weigh 13"),
        ("knapsack", K, "2,3,4", "63 and not 70"),
        ("program", P, "Y = 3, x=2", ""),
        ("program", P, "(3; 2)", "breaks 7x + 3y ≤ 26"),
        ("program", P, "2.5 2", "x cannot be 2.5"),
        ("assignment", A, "A-2, b → 1, c:3, d=4", ""),
        ("assignment", A, "2 3 3 4", "share"),
        ("salesman", TOWNS, "york-rome-New York-York", ""),
        ("salesman", TOWNS, "1 3 2", "rules out York → New York"),
    ],
)
def test_a_solution_is_read_as_students_write_it(name, link, text, fault):
    judged = build_the_tree(*solved(name, link)).questions[-1].judge({"solution": text})
    assert judged.is_right == (not fault)
    assert fault in judged.reason


@pytest.mark.parametrize(("name", "link"), [("knapsack", K), ("program", P)])
@pytest.mark.parametrize("text", ["", "70"])
def test_what_is_no_solution_costs_no_try(name, link, text):
    with pytest.raises(Refusal):
        build_the_tree(*solved(name, link)).questions[-1].judge({"solution": text})


def test_without_a_form_the_node_of_an_optimum_is_picked():
    link = {"model": "max 5x+4y+z; 3x+4y+2z<=19; 7x+3y+z<=26; x,y integer"}
    last = build_the_tree(*solved("program", link)).questions[-1]
    right = [one for one in last.fields[0].choices if last.judge({"solution": one}).is_right]
    assert right == [last.solution["solution"]] != [*last.fields[0].choices]
