"""/cube, /antichain, /levels and /leaves, against the naive method and networkx."""

from fractions import Fraction
from math import comb

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ..strategies import all_settings
from ..subset_sum.naive import bit_strings, is_inside, naive_run, weight_of
from ..subset_sum.support import hasse_diagram
from .support import FIVE, has, leaves_under, node_fields, query, text, tight, typeable_problems


@settings(max_examples=25)
@given(typeable_problems(6), all_settings, st.data())
def test_the_subcube_of_any_node_has_its_weights_and_leaves(either_api, problem, choices, data):
    weights, capacity = sorted(problem[0], reverse=True), problem[1]
    steps = naive_run(*problem, *choices)
    path = data.draw(st.sampled_from(steps)).path[: data.draw(st.integers(0, 6))]
    free = len(weights) - len(path)
    totals = [weight_of(weights, path + rest) for rest in bit_strings(free)]

    cube = either_api.json("cube", query(*problem, choices), path=path)
    has(cube, path=path, dimension=free, chains=comb(free, free // 2))
    has(cube, weight=list(map(str, totals)), fits=[total <= capacity for total in totals])
    assert set(cube["column"]) == set(range(cube["chains"]))
    for leaf, step in zip(cube["leaves"], leaves_under(steps, path), strict=True):
        number = None if choices.order.is_depth_first else steps.index(step) + 1
        has(leaf, **node_fields(weights, step), step=text(number))


def test_in_the_tight_case_each_column_of_the_largest_cube_holds_one_leaf(api):
    cube = api.json("cube", query(*tight(12)))
    columns = [cube["column"][int(leaf["vector"], 2)] for leaf in cube["leaves"]]
    assert sorted(columns) == list(range(comb(12, 6)))


@settings(max_examples=35)
@given(typeable_problems(6), all_settings)
def test_the_antichain_verdict_is_that_of_networkx(either_api, problem, choices):
    steps = {step.path: step for step in naive_run(*problem, *choices)}
    vectors = {step.vector for step in steps.values() if step.vector}
    cube = hasse_diagram(len(problem[0]))
    is_antichain = not any(nx.descendants(cube, vector) & vectors for vector in vectors)

    answer = either_api.json("antichain", query(*problem, choices))
    has(answer, is_antichain=is_antichain, compared=len(vectors))
    assert answer["explanation"].startswith("An antichain" if is_antichain else "Not an antichain")
    if is_antichain:
        assert answer["pair"] is None
        assert str(len(vectors)) in answer["explanation"]
    else:
        low, high = answer["pair"]
        assert high["vector"] in nx.descendants(cube, low["vector"])
        for leaf in (low, high):
            has(leaf, **node_fields(problem[0], steps[leaf["path"]]))


def test_the_opening_instance_is_an_antichain_under_the_papers_rule_alone(api):
    has(api.json("antichain", FIVE), is_antichain=True, compared=6, pair=None)
    for rule in ("all-fit", "none"):
        answer = api.json("antichain", FIVE, rule=rule)
        assert answer["is_antichain"] is False
        assert is_inside(*(leaf["vector"] for leaf in answer["pair"]))


@settings(max_examples=30)
@given(typeable_problems(7), all_settings, st.data())
def test_levels_count_the_vectors_found_so_far(either_api, problem, choices, data):
    steps, n = naive_run(*problem, *choices), len(problem[0])
    until = data.draw(st.none() | st.integers(1, len(steps)))
    found = [(step.status, step.vector.count("1")) for step in steps[:until] if step.vector]

    answer = either_api.json("levels", query(*problem, choices), **{"step": until} if until else {})
    assert len(answer["levels"]) == n + 1
    for k, level in enumerate(answer["levels"]):
        c0, c1, size = found.count(("C0", k)), found.count(("C1", k)), comb(n, k)
        has(level, C0=str(c0), C1=str(c1), size=str(size), share=pytest.approx((c0 + c1) / size))
    lym = sum(Fraction(1, comb(n, k)) for _status, k in found)
    has(answer, lym=str(lym), lym_value=pytest.approx(float(lym)), step=text(until))


@settings(max_examples=30)
@given(typeable_problems(7), all_settings, st.data())
def test_leaves_come_from_left_to_right_in_any_part(either_api, problem, choices, data):
    leaves = leaves_under(naive_run(*problem, *choices))
    start, limit = data.draw(st.integers(0, len(leaves))), data.draw(st.integers(0, 40))
    has(
        either_api.json("leaves", query(*problem, choices), start=start, limit=limit),
        total=str(len(leaves)),
        leaves=[node_fields(problem[0], leaf) for leaf in leaves[start : start + limit]],
    )
