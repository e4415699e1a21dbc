"""Past the counting budget a figure is exact or absent. Small budgets let a walk check that."""

from itertools import islice

import pytest
from branchcube.messages import Refusal
from branchcube.problems.subset_sum.counting.count_table import CountTable, memory_needed
from branchcube.problems.subset_sum.counting.counted_tree import CountedTree
from branchcube.problems.subset_sum.counting.dominance import count_with_dominance
from branchcube.problems.subset_sum.counting.leaf_levels import count_levels, levels_of
from branchcube.problems.subset_sum.families import seeded, spread
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.method import five_steps
from branchcube.problems.subset_sum.run import memory_for_solving, solve, solve_long
from branchcube.problems.subset_sum.settings import Extra, Order, Rule, Settings
from hypothesis import assume, given
from hypothesis import strategies as st

from ..strategies import DEPTH_FIRST, all_settings, examples, instances, rules
from .naive import brute_force, weight_of
from .support import limits, root_of, walked

small_budgets = st.fixed_dictionaries(
    {
        "LEVEL_BUDGET": st.sampled_from([4, 2, 8, 1, 1000]),
        "TABLE_BUDGET": st.sampled_from([10**6, 300, 1500]),
        "FALLBACK_BUDGET": st.sampled_from([10**6, 300, 1000]),
        "_TOP_KEPT": st.sampled_from([16, 0]),
    }
)


@st.composite
def branching_often(draw, max_items):
    """An instance with a rule under which it has a tree of some size."""
    n = draw(st.integers(max_items - 2, max_items))
    instance = seeded(n, draw(st.integers(0, 999)), draw(st.sampled_from([30, 5, 10**4, 2**70])))
    rule = draw(rules)
    assume(not root_of(instance, rule).is_leaf)
    return instance, rule


@examples(0.4)
@given(branching_often(8), st.sampled_from(DEPTH_FIRST), small_budgets)
def test_past_the_budget_a_tree_is_browsed_and_played_exactly(case, order, budgets):
    instance, rule = case
    with limits(**budgets):
        counted = CountedTree(instance, Settings(rule, order))
    assume(not counted.count_table.complete)
    assert counted.count_table.nbytes <= budgets["FALLBACK_BUDGET"]
    assert count_levels(counted.count_table) is None

    reference = walked(instance, Settings(rule, order))
    steps = list(reference.steps())
    assert list(counted.steps()) == steps
    for number, (node, _) in enumerate(steps, 1):
        if counted.summary(node) is None:
            assert node.depth < counted.count_table.first_level
            assert reference.summary(node).nodes > 64
            assert counted.best_leaf(node) is None
        else:
            assert counted.summary(node) == reference.summary(node)
            assert counted.best_leaf(node) == reference.best_leaf(node)
        assert counted.step_of(node) in (None, number)
        if number % 5 == 0:
            assert counted.moment(number, 100) == reference.moment(number, 100)
            assert list(islice(counted.steps(number), 3)) == steps[number : number + 3]

    leaves = list(reference.leaves(reference.root))
    for start in (1, len(leaves) // 2, len(leaves) - 1, len(leaves)):
        assert list(counted.leaves(counted.root, start)) == leaves[start:]


@examples(2)
@given(branching_often(10), all_settings, small_budgets, st.sampled_from([5000, 3]))
def test_past_both_limits_counts_may_be_unknown_but_the_optimum_is_given(
    case, choice, budgets, search
):
    instance, rule = case
    choice = choice._replace(rule=rule)
    with limits(**budgets, STEP_LIMIT=30, _FILL_SEARCH=search):
        run = solve_long(instance, choice)
        notices = " ".join(run.notices())

    reference = walked(instance, choice)
    counts = reference.summary(reference.root)
    if run.counts is None:
        assert "not counted" in notices or "more than 30 steps" in notices
    else:
        assert run.counts[:4] == counts[:4]
    assert run.optimum == run.record == counts.best
    assert ("without the tree" in notices) == (run.found is not None)


@pytest.mark.parametrize("order", DEPTH_FIRST)
@pytest.mark.parametrize("capacity", [100, 101])
def test_an_uncounted_tree_gives_its_first_exact_fill_or_else_is_searched(order, capacity):
    weights = [2 * weight for weight in (19, 17, 14, 12, 9, 8, 6, 5, 3, 2, 1)]
    instance, choice = Instance.of(weights, capacity), Settings(Rule.NONE, order)
    assert brute_force(weights, capacity) == 100
    with limits(LEVEL_BUDGET=4, STEP_LIMIT=100):
        run = solve_long(instance, choice)
    assert run.counts is None
    first_fill = next((s.node for s in five_steps(instance, choice) if s.record == capacity), None)
    assert (run.optimum, run.found is None) == (100, capacity == 100)
    assert run.solution == (first_fill or run.found)


@given(branching_often(9), small_budgets)
def test_a_dominance_count_is_whole_or_is_not_given(case, budgets):
    instance, rule = case
    reference = walked(instance, Settings(rule, Order.DEPTH, frozenset({Extra.DOMINANCE})))
    with limits(**budgets):
        counts = count_with_dominance(instance, rule, reference.root)
    split = [node.depth for node, _ in reference.steps() if not node.is_leaf and node.depth]
    if max(map(split.count, split), default=0) > budgets["LEVEL_BUDGET"]:
        assert counts is None
    elif counts is None:
        assert budgets["TABLE_BUDGET"] < 10**6
    else:
        assert counts[:4] == reference.summary(reference.root)[:4]


@pytest.mark.parametrize("budget", [{"LEVEL_BUDGET": 8}, {"TABLE_BUDGET": 100}])
def test_either_budget_alone_stops_a_count(budget):
    instance, rule = seeded(14, seed=1), Rule.ALL_FIT
    root = root_of(instance, rule)
    with limits(**budget):
        assert not CountTable(instance, rule, root).complete
        assert count_with_dominance(instance, rule, root) is None


@pytest.mark.parametrize("budget", ["_PAIR_BUDGET", "_WIDEST"])
def test_levels_past_their_own_budget_are_not_given(budget):
    instance = seeded(12, seed=1)
    count_table = CountedTree(instance, Settings()).count_table
    with limits(**{budget: 5}):
        assert count_levels(count_table) is None
    nodes = (step.node for step in five_steps(instance, Settings()))
    assert count_levels(count_table) == levels_of(12, nodes)


def test_an_instance_past_the_real_budget_still_opens():
    instance = spread(60)
    run = solve(instance, Settings())
    assert (run.counts, run.playable) == (None, 250_000)
    assert run.value == instance.capacity == weight_of(instance.weights, run.best.vector(instance))
    assert "not counted" in run.notices()[0]
    assert run.notices()[1:] == ["The optimum was found and proved without the tree."]
    assert run.tree.step_of(run.tree.find("0")) is None

    steps = list(islice(five_steps(instance, Settings()), 2000))
    assert list(islice(run.tree.steps(1500), 500)) == steps[1500:]
    run.check_playable(250_000)
    with pytest.raises(Refusal, match="first 250,000 steps") as refused:
        run.check_playable(250_001)
    assert refused.value.field == "step"

    # A deep subtree is the tree of the instance made of its free items and its residual.
    node = run.tree.root
    while node.depth < 46:
        one, zero = run.tree.children(node)
        node = one if 2 * node.residual > instance.free_weight(node.depth) else zero
    rest = walked(Instance.of(instance.weights[46:], node.residual), Settings())
    expected = rest.summary(rest.root)
    assert expected.nodes > 64
    packed = weight_of(instance.weights, node.path)
    assert run.tree.summary(node) == expected._replace(best=packed + expected.best)


@examples(2)
@given(instances(max_items=14), rules, st.text("01", max_size=4), st.just({}) | small_budgets)
def test_a_count_table_holds_no_more_than_the_memory_it_asked_for(instance, rule, path, budgets):
    assume(not root_of(instance, rule).is_leaf)
    top = CountedTree(instance, Settings(rule)).towards(path)
    assume(not top.is_leaf)
    if budgets:  # as with the real ones, the fallback is the smaller
        budgets = {**budgets, "FALLBACK_BUDGET": budgets["TABLE_BUDGET"]}
    with limits(**budgets):
        needed, _ = memory_needed(instance, rule, top)
        count_table = CountTable(instance, rule, top)
    tallies = [array for tally in count_table._tallies.values() for array in tally]
    arrays = {id(array): array for array in (*count_table.states.values(), *tallies)}
    assert count_table.nbytes <= needed
    if count_table.complete:
        assert sum(array.nbytes for array in arrays.values()) <= count_table.nbytes


@given(branching_often(10), all_settings)
def test_a_run_holds_no_more_than_the_memory_it_asked_for(case, choice):
    instance, rule = case
    choice = choice._replace(rule=rule)
    tree = solve_long(instance, choice).tree
    held = tree.count_table.nbytes if isinstance(tree, CountedTree) else tree.nbytes
    assert held <= memory_for_solving(instance, choice)


def check_sure_flag(instance, rule):
    root = root_of(instance, rule)
    _, sure = memory_needed(instance, rule, root)
    assert CountTable(instance, rule, root).complete or not sure


@examples(2)
@given(branching_often(12), st.sampled_from([16, 32, 64, 128]), st.integers(1000, 30_000))
def test_a_count_table_that_is_sure_to_fit_does(case, states, table_bytes):
    with limits(LEVEL_BUDGET=states, TABLE_BUDGET=table_bytes):
        check_sure_flag(*case)


def test_the_sure_flag_where_heavy_items_stand_over_a_dense_tail():
    heavy = seeded(22, seed=1, largest=10**12).weights
    tail = [*(2**k for k in range(20)), 500_000, 500_000]
    check_sure_flag(Instance.of([*heavy, *tail], sum(heavy) * 55 // 100), Rule.NONE)


def test_a_run_with_counts_is_not_said_to_be_uncounted():
    with limits(TABLE_BUDGET=2000, FALLBACK_BUDGET=300, STEP_LIMIT=30):
        run = solve_long(seeded(12, seed=1), Settings.of(extra="dominance"))
        assert run.counts is None or "its size is not counted" not in " ".join(run.notices())


@pytest.mark.parametrize("rule", Rule)
@pytest.mark.parametrize(
    ("n", "largest", "sure"), [(40, 10**12, True), (100, 10**4, True), (60, 10**12, False)]
)
def test_the_promised_sizes_are_sure_to_be_counted(rule, n, largest, sure):
    # The largest weights give the most states, whatever the capacity.
    weights = [largest] * (n - 1) + [largest - 1]
    for capacity in (sum(weights) // 2 - 1, sum(weights) - 1):
        instance = Instance.of(weights, capacity)
        assert memory_needed(instance, rule, root_of(instance, rule))[1] == sure
