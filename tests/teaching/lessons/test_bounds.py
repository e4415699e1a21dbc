"""The path on bounds: its answers without the product's solver, and its claims on many cases."""

import random
from fractions import Fraction
from itertools import combinations, product

import branchcube
import pytest
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.run import solve
from branchcube.problems.subset_sum.settings import Settings
from branchcube.teaching.lessons.grading import objection

from ...knapsack.naive import best_value, steps
from ...program import in_the_plane
from ...subset_sum.naive import brute_force, naive_run
from .support import read, source
from .test_content import candidates, versus

ORDERS = ["depth", "depth0", "breadth", "best", "best0"]


def run(problem, order="depth", bound="lp", offer="packed"):
    return list(steps(problem, bound, "next", offer, order))


def nodes(problem, **settings):
    return {node.path: (node.bound, status) for node, status, *_ in run(problem, **settings)}


def relaxation():
    problem = [40, 12, 24, 15], [4, 2, 6, 5], 10
    greedy, tree = run(problem, offer="greedy")[0][2], nodes(problem, offer="greedy")
    assert greedy < best_value(*problem) < tree[""][0]
    return [greedy, sum(problem[0]), "no", tree[""][0], "between", *tree["0"]]


def search():
    problem = [50, 21, 30, 16], [5, 3, 6, 8], 12
    tree, best = nodes(problem), nodes(problem, order="best")
    proved = run(([36, 40, 42, 30, 20], [4, 5, 6, 5, 4], 17), offer="greedy")
    return [
        tree["110"][1],
        run(problem)[6][3],
        tree["100"][1],
        [*best][4],
        best["110"][1],
        "yes" if len(proved) == 1 else "no",
    ]


def programs():
    workshop, orders = (
        (1, [8, 5], [(1, 1, 6), (9, 5, 45)]),
        (-1, [5, 4], [(-2, -5, -13), (-4, -2, -11)]),
    )
    tree, costly = (
        {step.path: step for step in in_the_plane.steps(one)} for one in (workshop, orders)
    )
    return [
        "yes" if in_the_plane.fits(workshop[2], [*map(round, tree[""].point)]) else "no",
        in_the_plane.optimum(workshop),
        "apart",
        versus(tree["1"].value, tree[""].value),
        tree["101"].status,
        costly["0"].status,
    ]


def subset_sum():
    tree = nodes(([16, 12, 10, 8, 6],) * 2 + (23,))
    fitting = [k for k in range(5) for one in combinations([13, 11, 9, 8], k) if sum(one) <= 26]
    walked = naive_run([8, 6, 6, 4, 4, 2], 15, extras=["dominance"])
    repeat = next(step for step in walked if step.status == "D")
    alike = [s for s in walked if (len(s.path), s.residual) == (len(repeat.path), repeat.residual)]
    large = [937, 712, 508, 365, 221, 149, 83]
    assert len({sum(one) for k in range(8) for one in combinations(large, k)}) == 2**7
    return [
        tree[""][0],
        versus(tree["0"][0], tree[""][0]),
        max(fitting),
        brute_force([13, 11, 9, 8], 26),
        alike[0].path,
        len(range(15 + 1)),
        versus(len(naive_run(large, 1400, extras=["dominance"])), len(naive_run(large, 1400))),
    ]


def books():
    first = [42, 35, 35, 12], [6, 5, 7, 3], 13
    other = run(([36, 16, 15, 6], [4, 2, 5, 3], 11), "breadth")
    tie = next(node for node, status, *_ in run(first) if status == "B")
    assert tie.bound == best_value(*first) < 86
    created = [
        node.path + bit for node, status, *_ in run(first) for bit in "10" if status == "branch"
    ]
    # Once 1 is split, its 1-child has packed the first two items.
    return [
        "value",
        "branch",
        36 + 16,
        "B" if other[2][0].bound <= 52 else "branch",
        "most",
        2 + created.index(tie.path),
    ]


KEYS = {
    "bounds-1-relaxation": relaxation,
    "bounds-2-search": search,
    "bounds-2b-programs": programs,
    "bounds-3-subset-sum": subset_sum,
    "bounds-5-books": books,
}


@pytest.mark.parametrize(("name", "key"), KEYS.items())
def test_every_question_accepts_its_right_answer_and_no_other(name, key):
    for question, right in zip(read(source(name)).questions, key(), strict=True):
        accepted = [one for one in candidates(question) if objection(question, one) is None]
        assert accepted == [str(right)], question.ask
        mistakes = [mistake for mistake, _reason in question.mistakes]
        assert len({question.answer, *mistakes}) == len(mistakes) + 1, question.ask


def knapsacks(count=150):
    """With small numbers, so that ties are common."""
    draw = random.Random(11)
    for _ in range(count):
        weights = [draw.randint(1, 7) for _ in range(draw.randint(2, 6))]
        yield [draw.randint(1, 9) for _ in weights], weights, draw.randint(1, sum(weights))


def test_greed_is_exact_when_items_can_be_sliced():
    for profits, weights, capacity in knapsacks():
        table = [0] * (capacity + 1)
        for profit, weight in zip(profits, weights, strict=True):
            for _slice in range(weight):
                taken = (value + Fraction(profit, weight) for value in table)
                table = [0, *map(max, table[1:], taken)]
        assert table[-1] == run((profits, weights, capacity))[0][0].bound <= sum(profits)


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("offer", ["packed", "greedy"])
def test_the_gap_closes_on_the_optimum_and_high_bounds_are_always_split(order, offer):
    for problem in knapsacks():
        optimum, walked = best_value(*problem), run(problem, order, offer=offer)
        low, high = 0, walked[0][0].bound
        for node, status, record, bound in walked:
            assert status != "branch" or low < high or node.path == ""
            assert low <= record <= optimum <= bound <= high
            low, high = record, bound
            if node.bound is not None and node.bound > optimum:
                assert status == "branch"
            if order.startswith("best") and status == "branch":
                assert node.bound >= optimum
        assert low == high


def test_best_first_can_lose_on_ties_and_can_need_a_long_list():
    tied = [4, 3, 4, 2, 1], [3, 4, 4, 4, 2], 6
    assert len(run(tied, "best")) > len(run(tied, "depth"))

    def longest_list(problem, order):
        changes = [1 if status == "branch" else -1 for _node, status, *_ in run(problem, order)]
        return max(1 + sum(changes[:step]) for step in range(len(changes)))

    assert all(longest_list(problem, "depth") <= len(problem[0]) + 1 for problem in knapsacks())
    close = [*range(120, 110, -1)], [*range(110, 100, -1)], 580
    assert longest_list(close, "best") > 5 * longest_list(close, "depth")


def test_depth_first_a_tighter_bound_never_adds_a_node():
    for problem in knapsacks():
        assert nodes(problem).keys() <= nodes(problem, bound="sum").keys()


def test_on_subset_sum_the_bound_is_the_capacity_unless_all_fit():
    for _profits, weights, capacity in knapsacks():
        for node, status, record, _bound in run((weights, weights, capacity)):
            if node.bound is not None:
                everything = sum(w for i, w in enumerate(weights) if node.fixed.get(i, 1))
                assert node.bound == min(capacity, everything)
                assert not (status == "B" and record < capacity <= everything)


@pytest.mark.parametrize("rule", ["cardinality", "none"])
def test_dominance_splits_each_cell_of_the_table_once_at_most(rule):
    draw = random.Random(12)
    for _ in range(100):
        weights, capacity = [draw.randint(1, 6) for _ in range(12)], draw.randint(1, 30)
        instance = Instance.of(weights, capacity)
        plain, thinned = (solve(instance, Settings.of(rule, "depth", x)) for x in ("", "dominance"))
        cells = [
            (node.depth, node.residual) for node, _ in thinned.tree.steps() if not node.is_leaf
        ]
        assert len(cells) == len(set(cells))
        assert all(depth < 12 and 0 <= room <= capacity for depth, room in cells)
        assert thinned.optimum == plain.optimum and thinned.counts.nodes <= plain.counts.nodes


def test_counting_settles_equal_weights_at_once():
    assert {len(naive_run([3] * n, room)) for n in range(1, 8) for room in range(1, 25)} == {1}


@pytest.mark.parametrize("order", [*ORDERS, "breadth0", "dive", "dive0"])
def test_what_each_rule_of_a_book_does_to_the_tree(order):
    draw, effects = random.Random(5), set()
    for profits, weights, capacity in knapsacks(40):
        optimum = best_value(profits, weights, capacity)
        usual = {"profits": profits, "weights": weights, "capacity": capacity, "order": order}
        usual["bound"] = draw.choice(["lp", "floor", "ratio", "sum"])
        usual["offer"] = draw.choice(["packed", "leaf", "greedy"])
        changes = {"ties": "keep"}, {"when": "created"}, {"start": optimum + draw.randint(-2, 1)}
        runs = [branchcube.solve(**usual, **change) for change in ({}, *changes)]
        plain, kept, early, started = ({node.path for node in one.tree.nodes} for one in runs)
        assert early <= plain <= kept and started <= plain
        effects |= {name for name, tree in enumerate((kept, early, started)) if tree != plain}
        assert [one.value for one in runs[:3]] == [optimum] * 3
        loads = product((0, 1), repeat=len(weights))
        best = [x for x in loads if dot(weights, x) <= capacity and dot(profits, x) == optimum]
        leaves = [node for node in runs[1].tree.nodes if node.status == "C1"]
        assert sum(leaf.offer == optimum for leaf in leaves) == len(best)
    assert effects >= {0, 2}


def dot(row, bits):
    return sum(map(int.__mul__, row, bits))
