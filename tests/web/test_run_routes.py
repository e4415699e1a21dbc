"""/solve, /trace, /node, /step and /random on trees small enough to check node by node."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ..strategies import all_settings
from ..subset_sum.naive import brute_force, naive_run, weight_of
from .support import (
    FIVE,
    TEN,
    best_under,
    counts_under,
    has,
    node_fields,
    query,
    text,
    typeable_problems,
)

STEP_FIELDS = ("path", "residual", "k_min", "k_max", "status", "vector", "record")
FIVE_STEPS = [
    ("", "14", 1, 3, "branch", None, None),
    ("1", "5", 0, 1, "branch", None, None),
    ("11", "-3", None, None, "C0", "11000", None),
    ("10", "5", 0, 1, "branch", None, None),
    ("101", "-2", None, None, "C0", "10100", None),
    ("100", "5", 1, 1, "C1", "10010", "13"),
    ("0", "14", 1, 3, "branch", None, "13"),
    ("01", "6", 0, 1, "branch", None, "13"),
    ("011", "-1", None, None, "C0", "01100", "13"),
    ("010", "6", 1, 1, "C1", "01010", "13"),
    ("00", "14", 3, 3, "C1", "00111", "14"),
]


def test_the_server_is_up(api):
    assert api.get("/healthz").status_code == 200


def test_solve_gives_the_fixed_fields_and_maps_items_back_to_the_input(either_api):
    has(
        either_api.json("solve", weights="3,9,4,8,7", capacity="14"),
        capacity="14",
        items=[
            {"weight": weight, "name": None, "position": position}
            for weight, position in [("9", 2), ("8", 4), ("7", 5), ("4", 3), ("3", 1)]
        ],
        optimum="14",
        solution="00111",
        chosen=[1, 3, 5],
        counts={"nodes": "11", "branch": "5", "C0": "3", "C1": "3", "B": "0", "D": "0"},
        bound="19",
        notices=[],
    )


def test_trace_gives_the_reference_table(either_api):
    trace = either_api.json("trace", FIVE)
    assert trace["total"] == "11"
    assert [tuple(step[name] for name in STEP_FIELDS) for step in trace["steps"]] == FIVE_STEPS


@pytest.mark.parametrize(
    ("problem", "rule", "nodes", "bound"),
    [
        (FIVE, "all-fit", "19", "39"),
        (FIVE, "none", "37", "63"),
        (TEN, "cardinality", "41", "503"),
        (TEN, "all-fit", "167", "923"),
        (TEN, "none", "575", "2047"),
        (query([2] * 10, 11), "all-fit", "923", "923"),
        (query([2] * 14, 15), "all-fit", "12869", "12869"),
        (query([2] * 17, 17), "all-fit", "97239", "97239"),
        (query([2] * 17, 17), "cardinality", "1", "48619"),
    ],
)
def test_each_rule_has_its_reference_count_and_bound(api, problem, rule, nodes, bound):
    solved = api.json("solve", problem, rule=rule)
    assert (solved["counts"]["nodes"], solved["bound"]) == (nodes, bound)


@pytest.mark.parametrize(
    ("extra", "nodes"),
    [("record", [41, 9, 25, 41]), ("dominance", [33] * 4), ("dominance, record", [33, 9, 23, 33])],
)
def test_extras_and_orders_have_their_reference_counts(api, extra, nodes):
    orders = ["depth", "depth0", "breadth", "best"]
    answers = [api.json("solve", TEN, extra=extra, order=order) for order in orders]
    assert [int(answer["counts"]["nodes"]) for answer in answers] == nodes
    assert {answer["optimum"] for answer in answers} == {"50"}


@settings(max_examples=30)
@given(typeable_problems(7), all_settings)
def test_solve_and_trace_are_the_naive_run(either_api, problem, choices):
    weights, capacity = problem
    steps, asked = naive_run(*problem, *choices), query(*problem, choices)
    optimum = brute_force(weights, capacity)

    solved = either_api.json("solve", asked)
    has(solved, optimum=str(optimum), counts=counts_under(steps), playable=str(len(steps)))
    has(solved, solution_path=steps[-1].record_path, total=str(sum(weights)), notices=[])
    listed = [int(item["weight"]) for item in solved["items"]]
    assert listed == sorted(weights, reverse=True)
    assert listed == [weights[item["position"] - 1] for item in solved["items"]]
    assert weight_of(listed, solved["solution"]) == optimum
    assert sum(weights[position - 1] for position in solved["chosen"]) == optimum

    trace = either_api.json("trace", asked)
    assert trace["total"] == str(len(steps))
    for given_step, step in zip(trace["steps"], steps, strict=True):
        has(given_step, **node_fields(weights, step), record=text(step.record))


@settings(max_examples=30)
@given(typeable_problems(7), all_settings, st.data())
def test_any_node_and_step_are_those_of_the_naive_run(either_api, problem, choices, data):
    weights, capacity = problem
    steps, asked = naive_run(*problem, *choices), query(*problem, choices)
    number = data.draw(st.integers(1, len(steps)))
    step, fields = steps[number - 1], {step.path: node_fields(weights, step) for step in steps}

    node = either_api.json("node", asked, path=step.path)
    has(node, **fields[step.path], step=str(number), packed=str(capacity - step.residual))
    has(node, counts=counts_under(steps, step.path))
    has(node, best=text(best_under(weights, steps, step.path)))
    assert "record" not in node

    has(
        either_api.json("step", asked, step=number),
        step=str(number),
        node=fields[step.path],
        record=fields.get(step.record_path),
        waiting=[fields[path] for path in step.waiting],
        waiting_count=len(step.waiting),
    )


@pytest.mark.parametrize(("start", "limit"), [(0, 0), (4, 3), (9, 5), (11, 1), (10**30, 5)])
def test_trace_gives_the_part_that_is_asked_for(either_api, start, limit):
    trace = either_api.json("trace", FIVE, start=start, limit=limit)
    assert trace["total"] == "11"
    wanted = [(row[0], row[-1]) for row in FIVE_STEPS[start : start + limit]]
    assert [(step["path"], step["record"]) for step in trace["steps"]] == wanted


def test_trace_gives_a_thousand_steps_unless_told(api):
    trace = api.json("trace", query([2] * 14, 15), rule="all-fit")
    assert (trace["total"], len(trace["steps"])) == ("12869", 1000)


def test_node_is_the_root_unless_told(api):
    has(api.json("node", FIVE), path="", residual="14", best="14", step="1")


def test_a_long_list_is_cut_but_counted_whole(api):
    steps = naive_run([1] * 8, 8, "none", "breadth")
    state = api.json("step", query([1] * 8, 8), rule="none", order="breadth", step=200)
    shown = tuple(node["path"] for node in state["waiting"])
    assert 0 < len(shown) < state["waiting_count"] == len(steps[199].waiting)
    assert shown == steps[199].waiting[: len(shown)]


def test_every_route_gives_amounts_in_the_users_unit(api):
    euros = {"weights": "0.90 0.80 0.70 0.40 0.30", "capacity": "1.40"}
    has(api.json("solve", euros), capacity="1.40", optimum="1.40", total="3.10")
    has(api.json("trace", euros)["steps"][8], residual="-0.10", weight="1.50", record="1.30")
    has(api.json("node", euros, path="1"), residual="0.50", packed="0.90", best="1.30")
    has(api.json("step", euros, step=6)["record"], weight="1.30")
    has(api.json("leaves", euros)["leaves"][0], weight="1.70")
    has(api.json("cube", euros, path="100"), weight=["0.90", "1.20", "1.30", "1.60"])
    drawing = api.json("drawing", euros, focus="1", fold="1")
    has(drawing, label=["0.50"])
    has(drawing["folds"]["0"], best="1.30")


def test_a_seed_names_one_random_instance(api, counting_api):
    drawn = api.json("random", n=9, seed=7)
    assert drawn == counting_api.json("random", n=9, seed=7)
    assert drawn != api.json("random", n=9, seed=8)
    weights, capacity = [int(word) for word in drawn["weights"].split()], int(drawn["capacity"])
    assert len(weights) == 9
    assert 0 < capacity < sum(weights)
    assert api.json("solve", drawn)["optimum"] == str(brute_force(weights, capacity))
