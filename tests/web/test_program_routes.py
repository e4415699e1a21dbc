"""Integer programs through the API: exact values, refusals, progress, stopping and comparing."""

import csv
import io
import json
from fractions import Fraction
from itertools import product
from math import ceil, floor
from urllib.parse import parse_qsl, urlsplit

import pytest

from ..knapsack.support import spelt
from ..program.support import REFERENCE_TREES, WINSTON
from .support import tags_of

MODEL = {"model": WINSTON}
# An odd sum of even numbers, which takes some hundred thousand nodes to refute.
_NAMES = [f"x{i}" for i in range(1, 21)]
LONG = {"model": f"max x1; {' + '.join(f'2{x}' for x in _NAMES)} = 21; {', '.join(_NAMES)} binary"}


@pytest.fixture(scope="module")
def menu(api):
    tags = tags_of(api.get("/", MODEL).text)
    return {
        tags[index + 1].text: dict(parse_qsl(urlsplit(link).query))
        for index, tag in enumerate(tags)
        if (link := tag.attributes.get("href", "")).startswith("?model=") and "lang" not in link
    }


@pytest.mark.parametrize("name", REFERENCE_TREES)
def test_each_reference_program_is_an_example(api, menu, name):
    query, (*_, steps, optimum) = menu[f"After {name}"], REFERENCE_TREES[name]
    assert spelt((s["status"], s["bound"]) for s in api.json("trace", query)["steps"]) == steps
    assert api.json("solve", query)["optimum"] == str(optimum)


def test_no_rounding_of_winstons_relaxation_is_the_optimum(api):
    solved = api.json("solve", MODEL)
    assert (solved["solution"], solved["solution_label"]) == ({"x": "5"}, "x = 5, y = 0")
    point = [Fraction(one["value"]) for one in api.json("node", MODEL)["point"]]
    assert (5, 0) not in product(*((floor(x), ceil(x)) for x in point))


def test_a_node_has_its_limits_its_point_and_its_reason(api):
    node = api.json("node", MODEL, path="10")
    assert (node["bound"], node["exact"], node["limits"]) == ("365/9", True, ["x ≥ 4", "y ≤ 1"])
    assert [(one["name"], one["value"], one["kind"]) for one in node["point"]] == [
        ("x", "40/9", "fractional"),
        ("y", "1", "integer"),
    ]
    assert "x = 40/9 is fractional, so try x ≥ 5 and x ≤ 4" in node["explanation"]
    assert api.json("drawing", MODEL, all=True)["arc"][1:3] == ["x ≥ 4", "x ≤ 3"]


def test_a_bound_that_the_model_states_is_not_called_assumed(api):
    solved = api.json("solve", model="max x + y; x <= 1; x + y <= 9; x, y integer")
    assert solved["notices"] == ["Assumed, since the model does not say: x, y ≥ 0."]


def test_minimising_mirrors_every_sign(api):
    query = {"model": "min -5x - 4y; x + y <= 5; 10x + 6y <= 45; x, y integer", "order": "depth0"}
    solved, closing = api.json("solve", query), api.json("closing", query)
    assert (solved["optimum"], closing["bound"][0], closing["bound"][-1]) == ("-23", "-95/4", "-23")
    assert solved["notices"] == ["Assumed, since the model does not say: x, y ≥ 0."]
    assert "−45/2 ≥ −23" in api.json("drawing", query, all=True)["facts"]["cut"]


@pytest.mark.parametrize(
    ("query", "field", "cause"),
    [
        ({"model": "max x + y; x - y <= 3; x, y integer"}, "model", "unbounded"),
        ({"model": "max x + y; x + y <= 3"}, "model", "No variable is integer"),
        (MODEL | {"branch": "split"}, "branch", "first, last, most"),
        (MODEL | {"offer": "leaf"}, "offer", "another problem"),
        (MODEL | {"order": "hand", "moves": "root:3"}, "moves", "not fractional"),
    ],
)
def test_a_fault_is_named_at_its_field(api, query, field, cause):
    response = api.get("solve", query)
    assert (response.status_code, response.json()["field"]) == (422, field)
    assert cause in response.json()["detail"]


def test_a_long_run_tells_its_progress_and_is_stopped_where_the_link_says(api):
    progress = api.json("progress", LONG)
    assert progress["steps"] and not progress["is_done"]
    assert api.json("progress", LONG, turn=1)["steps"] > progress["steps"]
    solved = api.json("solve", LONG, stop=40)
    assert (solved["optimum"], solved["playable"], solved["may_go_on"]) == (None, "40", True)
    assert not any("infeasible" in notice for notice in solved["notices"])
    view = json.loads(api.get("export", LONG, stop=40, format="json").text)
    assert (view["query"]["stop"], len(view["nodes"])) == ("40", int(solved["counts"]["nodes"]))


def test_by_hand_the_fractional_variables_are_offered(api):
    query = MODEL | {"order": "hand"}
    assert [choice["label"] for choice in api.json("node", query)["choices"]] == ["x", "y"]
    assert api.json("solve", query, moves="root:2,1")["record"] == "39"
    assert api.json("rivals", query)["nodes"]["depth"] == "7"


def test_two_orders_are_overlaid_and_all_settings_tabled(api):
    assert api.json("compare", MODEL, vs_order="depth0", all=True)["nodes"] == 7
    table = api.json("compare/settings", MODEL)["settings"]
    assert len(table) == 16
    for row in table:
        assert row["counts"] == api.json("solve", MODEL | row["setting"])["counts"]


def test_the_exports_hold_the_arcs_and_the_values(api):
    rows = list(csv.DictReader(io.StringIO(api.get("export", MODEL, format="csv").text[1:])))
    assert [(row["arc"], row["bound"]) for row in rows[:3]] == [
        ("", "165/4"),
        ("x ≥ 4", "41"),
        ("y ≥ 2", ""),
    ]
    texts = {tag.text for tag in tags_of(api.get("export", MODEL, format="svg").text)}
    assert {"≤ 365/9 ≈ 40.6", "(40/9, 1)", "y ≤ 1", "infeasible"} <= texts
    assert api.get("export", MODEL, format="bak").text.startswith("1 branched 1 0 M 41.25 ")
    assert all(api.get("export", MODEL, format=f).is_success for f in ("tikz", "dot", "graphml"))


def test_long_names_that_differ_in_the_middle_are_told_apart(api):
    a, b = "Assign_Worker_A_Task_2", "Assign_Worker_B_Task_2"
    query = {"model": f"max {a} + {b} + z; 2{a} <= 1; 2{b} <= 1; z <= 1; all integer"}
    node = api.json("node", query)
    assert [one["name"] for one in node["point"]] == ["Assign_…A_Task_2", "Assign_…B_Task_2", "z"]
    assert node["branched_on"] == "Assign_…A_Task_2"
    assert api.json("solve", query)["statement"][0] == "max Assign_…A_Task_2 + Assign_…B_Task_2 + z"


@pytest.mark.parametrize(
    ("model", "step", "label"),
    [
        (WINSTON, 1, None),
        (WINSTON, 2, "Gap 2: ≈4.88% of the bound 41"),
        (
            "min 50 - 8x - 5y; x + y <= 6; 9x + 5y <= 45; x, y integer",
            2,
            "Gap 2: ≈18.2% of the record 11",
        ),
        (WINSTON, 7, None),
    ],
)
def test_a_step_tells_its_gap_and_what_that_is_divided_by(api, model, step, label):
    query = {"model": model, "order": "depth0", "step": step}
    assert api.json("step", query)["gap_label"] == label
