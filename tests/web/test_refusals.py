"""A refusal is a 4xx with one sentence that names the cause, and the input at fault."""

import pytest
from branchcube.main import app
from hypothesis import given
from hypothesis import strategies as st

from .support import FIVE

PARAMETERS = {
    path.removeprefix("/api/v1/"): [parameter["name"] for parameter in methods["get"]["parameters"]]
    for path, methods in app.openapi()["paths"].items()
    if path.startswith("/api/v1/") and "get" in methods
}
PROBLEM_ROUTES = [route for route, names in PARAMETERS.items() if {"weights", "rule"} <= set(names)]


@pytest.mark.parametrize("route", PROBLEM_ROUTES)
def test_every_route_refuses_a_bad_problem_in_the_same_words(api, route):
    for field, value, words in [
        ("weights", "9 8 7x 4", ["Item 3", "“7x”"]),
        ("capacity", "lots", ["capacity", "“lots”"]),
        ("rule", "greedy", ["“greedy”", "cardinality, all-fit, none"]),
        ("order", "random", ["“random”", "depth, depth0, breadth, best"]),
        ("extra", "record,luck", ["“luck”", "record, dominance"]),
    ]:
        detail = api.refusal(route, FIVE | {field: value}, step=1, field=field)
        assert all(word in detail for word in words), detail


@pytest.mark.parametrize(
    ("route", "problem", "field"),
    [
        ("solve", {"capacity": "14"}, "weights"),
        ("solve", {"weights": "9 8"}, "capacity"),
        ("step", FIVE, "step"),
    ],
)
def test_a_missing_parameter_is_named(api, route, problem, field):
    assert f"“{field}” is missing" in api.refusal(route, problem, field=field)


@pytest.mark.parametrize(
    ("route", "field", "value", "words"),
    [
        ("solve", "capacity", "", "Give a capacity"),
        ("solve", "capacity", "-1", "zero or more"),
        ("solve", "weights", "0 0", "above zero"),
        ("trace", "start", "-1", "at least 0"),
        ("trace", "start", "1.5", "whole number"),
        ("trace", "limit", "250001", "at most 250000"),
        ("step", "step", "0", "at least 1"),
        ("step", "step", "12", "ends at step 11"),
        ("levels", "step", "12", "ends at step 11"),
        ("node", "path", "012", "zeros and ones"),
        ("node", "path", "1100", "C0 leaf “11”"),
        ("node", "recount", "maybe", "“maybe”"),
        ("cube", "path", "001", "C1 leaf “00”"),
        ("drawing", "focus", "111", "C0 leaf “11”"),
        ("drawing", "open", "1,left", "“left” is not a path"),
        ("drawing", "fold", "1;0", "“1;0” is not a path"),
        ("drawing", "columns", "1", "at least 2"),
        ("drawing", "rows", "33", "at most 32"),
        ("overview", "focus", "x", "“x” is not a path"),
        ("leaves", "limit", "1001", "at most 1000"),
        ("random", "n", "1001", "at most 1000"),
        ("random", "seed", "-1", "at least 0"),
    ],
)
def test_a_bad_parameter_is_named_with_its_cause(api, route, field, value, words):
    assert words in api.refusal(route, FIVE | {field: value}, field=field)


def test_a_path_below_a_root_that_is_a_leaf(api):
    assert "C1 leaf at the root" in api.refusal("node", FIVE, capacity=99, path="1", field="path")


@pytest.mark.parametrize("field", ["weights", "capacity", "rule", "path", "recount"])
def test_typed_text_is_quoted_as_it_is_and_cut_when_long(api, field):
    assert "“<b>{0}%s”" in api.refusal("node", FIVE | {field: "<b>{0}%s"}, field=field)
    assert len(api.refusal("node", FIVE | {field: "x" * 5000}, field=field)) < 200


def test_an_unknown_route_is_refused_with_a_sentence(api):
    response = api.get("solution", FIVE)
    assert response.status_code == 404
    assert response.json()["detail"].endswith("."), response.text


@given(st.sampled_from(PROBLEM_ROUTES), st.data())
def test_whatever_is_typed_gets_an_answer_or_a_refusal(api, route, data):
    field = data.draw(st.sampled_from(PARAMETERS[route]))
    typed = data.draw(st.text("01 9-.,;e$", max_size=9) | st.text(max_size=6))
    response = api.get(route, FIVE | {"step": "1", field: typed})
    assert response.status_code in (200, 422)
    if response.status_code == 422:
        assert response.json()["field"] in PARAMETERS[route]
        assert response.json()["detail"].endswith(".")
