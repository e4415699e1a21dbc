"""The knapsack's runs against the reference trees, the definitions and brute force."""

from decimal import Decimal
from fractions import Fraction
from itertools import accumulate

import branchcube
import pytest
from branchcube.drawing.numbers import about
from branchcube.kinds import KINDS
from branchcube.problems.knapsack.explain import bound_sum
from branchcube.problems.knapsack.instance import KnapsackInstance
from branchcube.problems.knapsack.optimum import optimal_load
from branchcube.problems.knapsack.run import walk
from branchcube.problems.knapsack.settings import KnapsackSettings
from branchcube.problems.knapsack.smallest import smallest_tree
from hypothesis import example, given
from hypothesis import strategies as st

from ..strategies import examples
from . import naive
from .support import NEAPOLITAN, ORDERS, REFERENCE_TREES, RULES, knapsacks, solved, spelt

rules, orders = st.sampled_from(RULES), st.sampled_from(ORDERS)


@pytest.mark.parametrize(("query", "steps", "optimum"), REFERENCE_TREES)
def test_a_reference_tree(query, steps, optimum):
    run = solved(query)
    assert spelt((step.status, step.bound) for step in run.trace()) == steps
    assert run.value == optimum


@given(knapsacks(5))
@examples(0.2)
def test_all_settings_take_the_steps_of_the_definitions_and_end_at_the_optimum(problem):
    instance, optimum = KnapsackInstance.of(*problem), naive.best_value(*problem)
    for rule in RULES:
        for order in ORDERS:
            run = walk(instance, KnapsackSettings.of(*rule, order))
            expected = naive.steps(problem, *rule, order)
            assert list(run.trace()) == [(n.path, s, n.bound, r) for n, s, r, _ in expected]
            assert run.optimum == optimum == sum(item.profit for item in run.load)
            assert sum(item.weight for item in run.load) <= instance.capacity


@given(knapsacks(), rules, orders)
@examples(3)
def test_no_load_below_a_node_beats_its_bound(problem, rule, order):
    run = walk(KnapsackInstance.of(*problem), KnapsackSettings.of(*rule, order))
    for node, step in zip(run.tree.nodes, run.trace(), strict=True):
        items = run.instance.items
        fixed = {items[above.item].position - 1: 1 - own.place for own, above in node.upwards()}
        best = naive.best_value(*problem, fixed)
        assert step.bound is None if best is None else step.bound >= best
        if step.status == "C1":
            assert node.offer == best


@given(knapsacks(), rules, orders, st.integers(1, 30))
@examples(2)
def test_a_stopped_run_has_the_record_the_list_and_the_global_bound(problem, rule, order, limit):
    run = walk(KnapsackInstance.of(*problem), KnapsackSettings.of(*rule, order), limit)
    expected, tree = list(naive.steps(problem, *rule, order)), run.tree
    taken = expected[:limit]
    assert tree.is_stopped == (len(expected) > limit) == (run.optimum is None)
    assert run.counts.nodes == 1 + 2 * sum(status == "branch" for _, status, _, _ in taken)
    assert run.counts.waiting == run.counts.nodes - len(taken)
    listed = [node.path for node in tree.nodes[len(taken) :]]
    assert listed == [node.path for node, *_ in expected if node.path in listed]
    gaps = tree.gaps()
    for step, (_node, _status, record, bound) in enumerate(taken, 1):
        gap = [gap for gap in gaps if gap.step <= step][-1]
        assert gap.bound == tree.global_bound(step)
        assert (gap.record, run.words.fraction(gap.bound)) == (record, bound)


@given(knapsacks(), rules)
def test_a_bound_is_worked_out_as_it_is_computed(problem, rule):
    run = walk(KnapsackInstance.of(*problem), KnapsackSettings.of(*rule))
    for node, step in zip(run.tree.nodes, run.trace(), strict=True):
        if terms := bound_sum(run.problem, run.words, node).replace("≈", "=").split(" = ")[0]:
            products = (term.split(" · ") for term in terms.strip("⌊⌋").split(" + "))
            total = sum(Fraction(a) * Fraction(b[0] if b else 1) for a, *b in products)
            assert step.bound == (total // 1 if "⌊" in terms else total)


@given(knapsacks(10))
@examples(3)
def test_the_optimum_without_the_tree(problem):
    instance = KnapsackInstance.of(*problem)
    load = optimal_load(instance)
    items = instance.contents(load.mask)
    assert load.value == naive.best_value(*problem) == sum(item.profit for item in items)
    assert sum(item.weight for item in items) <= instance.capacity


def test_past_its_budget_no_optimum_is_claimed():
    weights = [2 * (1000 + i**3 % 997) for i in range(30)]
    assert optimal_load(KnapsackInstance.of(weights, weights, sum(weights) // 2 | 1), 1000) is None


@given(knapsacks(3), rules)
@example(([12, 7, 4], [8, 5, 5], 6), ("floor", "next", "packed"))  # a filling meets a fixed item
def test_the_smallest_tree_is_that_of_the_best_way_to_drive(problem, rule):
    smallest = smallest_tree(KnapsackInstance.of(*problem), KnapsackSettings.of(*rule))
    assert smallest == naive.fewest_nodes(problem, rule)


def test_a_run_by_hand_follows_its_moves_and_then_stops():
    run = solved(NEAPOLITAN, order="hand", moves="root:3,0,1:4")
    assert [(step.path, step.bound) for step in run.trace()] == [("", 115), ("0", 80), ("1", 114)]
    assert [run.words.arc(run.tree.find(path)) for path in ("1", "01", "10")] == [
        "x₃ = 1",
        "x₁ = 1",
        "x₄ = 0",
    ]
    assert (run.value, run.record, run.global_bound, run.counts.waiting) == (None, 50, 114, 4)


@given(knapsacks(), rules, orders)
def test_by_hand_an_automatic_order_can_be_followed(problem, rule, order):
    instance = KnapsackInstance.of(*problem)
    steps = list(walk(instance, KnapsackSettings.of(*rule, order)).trace())
    moves = ",".join(step.path or "root" for step in steps)
    assert list(walk(instance, KnapsackSettings.of(*rule, "hand", moves)).trace()) == steps


def test_decimals_are_exact_and_floor_keeps_the_last_one():
    query = {"profits": "0.45 0.48 0.35", "weights": "0.5 0.7 0.3", "capacity": "1"}
    assert next(solved(query).trace()).bound == Fraction("0.8") + Fraction("0.48") * 2 / 7
    assert next(solved(query, bound="floor").trace()).bound == Fraction("0.93")
    assert solved(query).value == Decimal("0.83")


def test_a_weightless_item_is_packed_from_the_start():
    run = branchcube.solve([4, 0, 3], 5, profits=[5, 2, 4], bound="ratio")
    assert (run.value, run.chosen, run.tree.root.value) == (7, [1, 2], 2)
    assert run.notices() == ["Item 2 weighs zero and is packed from the start."]


@pytest.mark.parametrize(
    ("value", "places", "text"),
    [
        ("165/4", 0, "41.25"),
        ("365/9", 0, "≈40.6"),
        ("-365/9", 0, "≈−40.6"),
        ("90001/1000", 0, "≈90.001"),
        ("2699/30", 0, "≈89.97"),
        ("164/175", 2, "≈0.937"),
    ],
)
def test_a_rounded_bound_is_marked_and_never_looks_like_a_record(value, places, text):
    assert about(Fraction(value), places) == text


@pytest.mark.parametrize("ties", ["cut", "keep"])
@pytest.mark.parametrize("offer", ["packed", "leaf", "greedy"])
@pytest.mark.parametrize("branch", ["next", "given", "split"])
def test_a_node_is_solved_just_when_the_printed_rule_says(branch, offer, ties):
    kind = KINDS["knapsack"]
    for seed in range(40):
        bound = ("lp", "floor", "ratio", "sum")[seed % 4]
        settings = kind.settings.of(bound=bound, branch=branch, offer=offer, ties=ties)
        run = kind.solve(kind.read(kind.random(5, seed))[0], settings)
        rule = kind.solved_when(run)
        for node in (node for node in run.tree.nodes if node.status != "C0"):
            free, room = run.instance.items_in(node.free), node.room
            by_ratio = sorted(free, key=lambda item: Fraction(-item.profit, item.weight))
            fills = [0, *accumulate(item.weight for item in by_ratio)]
            said = {
                "every item is decided": not free,
                "needs no part": fills[-1] <= room or room in fills,
                "offer equals its bound": node.offer == node.bound,
            }
            assert (node.status == "C1") == any(said[words] for words in said if words in rule)
