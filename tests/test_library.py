"""`import branchcube`: the solver, and the tree and the cube as networkx graphs."""

import doctest
import pkgutil
import subprocess
import sys
from collections import defaultdict
from decimal import Decimal
from importlib import import_module
from itertools import permutations
from math import comb

import branchcube
import networkx as nx
import numpy as np
import pytest
from branchcube import Refusal, cube_graph, solve, tree_graph
from branchcube.kinds import KINDS
from hypothesis import given

from .strategies import all_settings, examples
from .subset_sum.naive import brute_force, naive_run, weight_of
from .subset_sum.support import hasse_diagram, limits
from .web.support import spread, tight, typeable_problems


def run_of(problem, choices):
    rule, order, extras = choices
    return solve(*problem, rule=rule.value, order=order.value, extra=map(str, extras))


def test_the_examples_in_docstrings_run():
    names = [module.name for module in pkgutil.walk_packages(branchcube.__path__, "branchcube.")]
    modules = [branchcube, *(import_module(name) for name in names if "__main__" not in name)]
    tests = [test for module in modules for test in doctest.DocTestFinder().find(module)]
    with_examples = {test.name.rpartition(".")[2] for test in tests if test.examples}
    assert with_examples >= {"solve", "load", "check_bounds", "tree_graph", "cube_graph"}
    assert [test.name for test in tests if doctest.DocTestRunner().run(test).failed] == []


def test_the_public_names_exist_and_others_do_not():
    assert [name for name in branchcube.__all__ if not hasattr(branchcube, name)] == []
    assert not hasattr(branchcube, "no_such_name")


def test_solving_imports_neither_the_server_nor_networkx():
    script = "import sys, branchcube; branchcube.solve([2, 3], 4); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "branchcube.problems.subset_sum.run" in loaded
    assert not {"fastapi", "uvicorn", "networkx"} & set(loaded)


@examples(0.5)
@given(typeable_problems(7), all_settings)
def test_the_answer_is_optimal_and_in_the_callers_order(problem, choices):
    run = run_of(problem, choices)
    assert run.value == brute_force(*problem)
    assert sum(problem[0][position - 1] for position in run.chosen) == run.value


@pytest.mark.parametrize(
    ("weights", "capacity", "value"),
    [
        ([0.1, 0.2, 0.25], 0.3, "0.3"),
        (["2.37", Decimal("2.9"), 1.8], "4.5", "4.17"),
        (np.array([9, 8, 7, 4, 3]), np.int64(14), "14"),
        (np.array([0.1, 0.2, 0.25]), np.float64(0.3), "0.3"),
        (range(3, 12, 2), 2, "0"),
        ([10**29 + 1, 10**29 + 2, 5], 2 * 10**29 + 3, str(2 * 10**29 + 3)),
    ],
)
def test_numbers_of_any_type_are_exact(weights, capacity, value):
    assert solve(iter(weights), capacity).value == Decimal(value)


def test_names_stay_with_their_items():
    items = solve([8, 0, 9], 9, names=["stove", "air", "<b>tent</b>"]).instance.items
    assert [(item.name, item.position) for item in items] == [("<b>tent</b>", 3), ("stove", 1)]


@pytest.mark.parametrize(
    ("weights", "options", "words"),
    [
        pytest.param([9, -4], {}, "Item 2 .* positive", id="negative"),
        pytest.param([9, float("nan")], {}, "Item 2, “nan”", id="nan"),
        pytest.param([9, None], {}, "Item 2, “None”", id="none"),
        pytest.param([], {}, "at least one weight", id="empty"),
        pytest.param([1] * 1001, {}, "limit is 1,000", id="too many"),
        pytest.param([10**30], {}, "30 digits", id="31 digits"),
        pytest.param([10**5000], {}, "30 digits", id="5001 digits"),
        pytest.param([9], {"rule": "greedy"}, "cardinality, all-fit, none", id="rule"),
        pytest.param([9, 8], {"names": ["tent"]}, "name", id="too few names"),
    ],
)
def test_bad_input_raises_a_refusal_that_names_the_cause(weights, options, words):
    with pytest.raises(Refusal, match=words):
        solve(weights, 14, **options)


def test_a_string_of_weights_is_not_read_digit_by_digit():
    try:
        assert solve("987", 1000).value == 987
    except Refusal as refusal:
        assert refusal.field == "weights"


@examples(0.5)
@given(typeable_problems(7), all_settings)
def test_the_tree_graph_is_the_naive_tree(problem, choices):
    steps, graph = naive_run(*problem, *choices), tree_graph(run_of(problem, choices))
    assert nx.is_arborescence(graph)
    fields = ("status", "residual", "k_min", "k_max", "vector")
    assert dict(graph.nodes(data=True)) == {
        step.path: {name: getattr(step, name) for name in fields} for step in steps
    }
    arcs = {(step.path[:-1], step.path, int(step.path[-1])) for step in steps[1:]}
    assert set(graph.edges(data="bit")) == arcs


def test_a_huge_tree_gives_a_graph_of_a_subtree_only():
    run, path = solve(*tight(60)), "10" * 26
    with pytest.raises(Refusal, match=r"250,000 nodes.*smaller subtree"):
        tree_graph(run)
    graph = tree_graph(run, path)
    assert nx.is_arborescence(graph)
    assert (len(graph), graph.in_degree(path)) == (2 * comb(8, 4) - 1, 0)


def test_no_graph_is_given_for_a_run_that_was_cut_short():
    with limits(STEP_LIMIT=5):
        run = solve([9, 8, 7, 4, 3], 14, extra="record")
    for graph_of in (tree_graph, cube_graph):
        with pytest.raises(Refusal, match="extra tests"):
            graph_of(run)


@examples(0.4)
@given(typeable_problems(6), all_settings)
def test_the_cube_graph_is_the_hasse_diagram_with_the_leaves_marked(problem, choices):
    weights, capacity = sorted(problem[0], reverse=True), problem[1]
    cube, chains = cube_graph(run_of(problem, choices)), defaultdict(list)
    leaves = {step.vector: step.status for step in naive_run(*problem, *choices)}
    assert set(cube.edges) == set(hasse_diagram(len(weights)).edges)
    for vector, about in cube.nodes(data=True):
        weight = weight_of(weights, vector)
        assert (about["weight"], about["fits"]) == (weight, weight <= capacity)
        assert about["leaf"] == leaves.get(vector)
        chains[about["chain"]].append(vector)
    assert len(chains) == comb(len(weights), len(weights) // 2)
    assert all(nx.is_path(cube, sorted(chain)) for chain in chains.values())


@pytest.mark.parametrize("rule", ["cardinality", "all-fit", "none"])
def test_networkx_finds_the_leaves_among_the_antichains_under_the_papers_rule_alone(rule):
    cube = cube_graph(solve([9, 8, 7, 4, 3], 14, rule=rule))
    leaves = {vector for vector, leaf in cube.nodes(data="leaf") if leaf}
    assert (leaves in map(set, nx.antichains(cube))) == (rule == "cardinality")


def test_a_cube_of_too_many_items_is_refused():
    with pytest.raises(Refusal, match="at most 16 items"):
        cube_graph(solve(*spread(17)))


LEVITIN = [[9, 2, 7, 8], [6, 4, 3, 7], [5, 8, 1, 8], [7, 6, 9, 4]]


@pytest.mark.parametrize("kind", [k for k in KINDS.values() if k.fields], ids=lambda k: k.name)
def test_every_kind_is_solved_by_the_names_of_its_fields_and_settings(kind):
    chosen = {}
    for one in kind.menu():
        if kind.allows(changed := chosen | {one.flag: one.values[1].value}):
            chosen = changed
    run = solve(**kind.opening, **chosen)
    assert kind.made(run) and chosen.items() <= run.query().items()
    graph = tree_graph(run)
    assert nx.is_arborescence(graph) and len(graph) == run.counts.nodes
    with pytest.raises(TypeError, match=r"'colour' is not a keyword .* order"):
        solve(**kind.opening, colour=None)


@pytest.mark.parametrize(("sense", "best"), [("min", min), ("max", max)])
def test_a_table_is_rows_an_array_text_or_a_file(tmp_path, sense, best):
    sums = (sum(map(list.__getitem__, LEVITIN, columns)) for columns in permutations(range(4)))
    text = "\n".join(",".join(map(str, row)) for row in LEVITIN)
    (file := tmp_path / "costs.csv").write_text(text, "utf-16")
    runs = [solve(costs=costs, sense=sense) for costs in (LEVITIN, np.array(LEVITIN), text, file)]
    assert {run.value for run in runs} == {best(sums)}


@pytest.mark.parametrize(
    ("costs", "value"),
    [
        (np.array([[0.1, 0.7], [0.7, 0.2]], np.float32), "0.3"),
        ([[None, 9], [9, 1]], "18"),
        (np.ma.masked_equal([[0, 9], [9, 1]], 0), "18"),
    ],
    ids=["short floats", "None", "masked"],
)
def test_a_cell_means_what_it_prints_as(costs, value):
    assert solve(costs=costs).value == Decimal(value)


@pytest.mark.parametrize(
    "costs", [{1: 2}, [[[1]]], [[1, 2], [3]], [[10**5000]], [[np.nan]]], ids=type
)
def test_what_is_no_table_is_refused(costs):
    with pytest.raises(Refusal) as refused:
        solve(costs=costs)
    assert refused.value.field == "costs"


def test_a_missing_field_is_named():
    with pytest.raises(TypeError, match="a knapsack needs 'capacity'"):
        solve([1, 2], profits=[3, 4])


def test_a_capacity_of_none_is_bad_input():
    with pytest.raises(Refusal, match="capacity"):
        solve([9, 8], None)
