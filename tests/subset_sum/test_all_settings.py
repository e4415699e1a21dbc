"""The work that Compare saves changes none of its results."""

import random
import tracemalloc
from contextlib import suppress
from itertools import product

import numpy as np
import pytest
from branchcube.problems.subset_sum.comparing import all_settings, size_curves
from branchcube.problems.subset_sum.counting import count_table, dominance, states
from branchcube.problems.subset_sum.counting.count_table import CountTable, PastBudget
from branchcube.problems.subset_sum.counting.level_widths import sure_widths
from branchcube.problems.subset_sum.counting.states import StateSpace
from branchcube.problems.subset_sum.families import spread
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.settings import Order, Rule
from branchcube.search.plans import carry_out
from hypothesis import given
from hypothesis import strategies as st

from ..strategies import examples, problems
from .naive import naive_run
from .support import limits, nodes_of, root_of


def calls_of(monkeypatch, holder, name):
    calls, work = [], getattr(holder, name)
    monkeypatch.setattr(holder, name, lambda *given: calls.append(given) or work(*given))
    return calls


def drawn(seed, n, largest):
    chance = random.Random(seed)
    weights = [chance.randrange(1, largest) for _ in range(n)]
    return Instance.of(weights, sum(weights) * chance.randint(1, 7) // 8)


@examples(0.6)
@given(problems(8), st.sampled_from([5, 20, 60, 1000]), st.booleans())
def test_the_table_has_all_that_its_steps_can_show_and_nothing_else(problem, limit, may_count):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(all_settings, "STEPS_A_CELL", limit)
        if not may_count:
            patch.setattr(all_settings, "STEP_LIMIT", 0)
            patch.setattr(count_table, "LEVEL_BUDGET", 0)
        outcomes = all_settings.all_settings(Instance.of(*problem))
    assert len(outcomes) == 48
    for (rule, order, extras), counts, found_at in outcomes:
        steps = naive_run(*problem, str(rule), str(order), set(map(str, extras)))
        statuses = [step.status for step in steps]
        if counts or len(steps) <= limit or (may_count and "record" not in extras):
            assert counts[:4] == tuple(map(statuses.count, ("C0", "C1", "B", "D")))
        first = [step.record for step in steps].index(steps[-1].record) + 1
        if found_at or len(steps) <= limit or (may_count and first <= limit):
            assert found_at == first


@examples(0.6)
@given(problems(8))
def test_past_c1_the_record_prunes_nothing_before_an_exact_fill(problem):
    for rule, order in product(("cardinality", "all-fit"), Order):
        steps = naive_run(*problem, rule, str(order), {"record"})
        assert {step.record for step in steps if step.status == "B"} <= {problem[1]}


def test_with_no_rule_a_smaller_record_does_prune():
    steps = naive_run([9, 3, 2], 10, "none", "depth", {"record"})
    assert {step.record for step in steps if step.status == "B"} == {9}


def test_tests_that_prune_nothing_are_walked_once(monkeypatch):
    monkeypatch.setattr(all_settings, "STEPS_A_CELL", 200)
    walks = calls_of(monkeypatch, all_settings, "five_steps")
    all_settings.all_settings(spread(22))
    assert len([1 for _, chosen in walks if chosen.rule is not Rule.NONE]) == 2 * len(Order)


def test_a_hopeless_count_is_given_up_while_its_levels_are_narrow(monkeypatch):
    monkeypatch.setattr(all_settings, "STEPS_A_CELL", 10)
    levels = calls_of(monkeypatch, StateSpace, "children")
    instance = drawn(1, 1000, 10**27)
    curves = size_curves.SizeByCapacity(instance)
    carry_out(curves.plan())
    assert curves.nodes[Rule.CARDINALITY] == [1, *[None] * 7, 1]
    assert not any(outcome.counts for outcome in all_settings.all_settings(instance))
    all_tries = sum(len(parents) for _, _, parents in levels)
    levels.clear()
    CountTable(instance, Rule.NONE, root_of(instance, Rule.NONE))
    assert all_tries < 2 * sum(len(parents) for _, _, parents in levels)


@pytest.mark.parametrize("rule", Rule)
def test_no_level_is_narrower_than_foreseen(rule):
    foreseen = 0
    for seed, depth in product(range(12), (2, 4)):
        instance = drawn(seed, 12, 10 ** (1 + seed % 3))
        nodes, space = nodes_of(instance, rule), StateSpace(instance, rule, root_of(instance, rule))
        split = {(node.depth, node.residual) for node in nodes if not node.is_leaf}
        if level := sorted(residual for at, residual in split if at == depth):
            for below, width in sure_widths(space, depth, np.array(level)):
                assert width <= sum(at == below for at, _ in split)
                foreseen += width
    assert foreseen > 50


@pytest.mark.parametrize("budget", [3_000, 30_000, 300_000])
def test_looking_ahead_gives_up_no_count_that_fits(monkeypatch, budget):
    for seed, rule in product(range(12), Rule):
        instance = drawn(seed, 10 + 2 * seed, 10 ** (1 + seed % 3))
        root, whole = root_of(instance, rule), False
        with limits(TABLE_BUDGET=budget), monkeypatch.context() as patch:
            with suppress(PastBudget):
                whole = CountTable(instance, rule, root, whole_only=True).complete
            assert whole == CountTable(instance, rule, root).complete
            dominated = dominance.count_with_dominance(instance, rule, root)
            patch.setattr(dominance, "sure_widths", lambda *_: [])
            assert dominated == dominance.count_with_dominance(instance, rule, root)


def test_wide_integers_are_counted_in_pieces_to_the_same_result(monkeypatch):
    monkeypatch.setattr(states, "_PIECE", 3)
    pieces = calls_of(monkeypatch, states, "_merged")
    instance = Instance.of([10**20 * weight for weight in drawn(3, 13, 40).weights], 10**22)
    for rule in Rule:
        root = root_of(instance, rule)
        assert CountTable(instance, rule, root).lookup(root).nodes == len(nodes_of(instance, rule))
    assert max(len(side) for sides in pieces for side in sides) <= 3


def test_no_part_of_the_table_takes_much_more_memory_than_it_books(monkeypatch):
    monkeypatch.setattr(all_settings, "STEPS_A_CELL", 10)
    plan, result = all_settings.AllSettings(spread(22)).plan(), None
    with suppress(StopIteration):
        while part := plan.send(result):
            tracemalloc.start()
            result, peak = part.work(), tracemalloc.get_traced_memory()[1]
            tracemalloc.stop()
            assert peak < part.memory() + 2**20, part.name
