"""The plane through the API, and its exports."""

import pytest

from ..formats.writers.support import texts_of
from ..program.support import WINSTON

MODEL = {"model": WINSTON}
THREE = {"model": "max a + b + c\n2a + 2b + 2c <= 5\na, b, c >= 0, integer"}


def test_the_plane_follows_the_step_and_keeps_a_pending_verdict_back(api):
    first = api.json("plane", MODEL, step=1)
    assert sorted(first["feasible"]) == [[0, 0], [0, 6], [3.75, 2.25], [5, 0]]
    [strip] = first["strips"]
    assert strip["label"] == "3 < x < 4"
    assert sorted(strip["corners"]) == [[3, 0], [3, 3], [3.75, 2.25], [4, 0], [4, 1.8]]
    asked, told = (api.json("plane", MODEL, step=5, pending=p) for p in ("true", "false"))
    assert (asked["lit"]["kind"], asked["record"]) == ("open", None)
    assert (told["lit"]["kind"], told["record"]["at"]) == ("C1", [5, 0])


def test_a_stopped_run_has_regions_on_the_list(api):
    pieces = api.json("plane", MODEL, stop=2)["pieces"]
    assert {p["path"]: p["kind"] for p in pieces} == dict.fromkeys(["11", "10", "0"], "open")


def test_the_plane_exports_as_a_figure(api):
    texts = texts_of(api.get("export", MODEL, view="cube", format="svg", node="10").text)
    assert {"8x + 5y = 365/9", "(40/9, 1)", "(5, 0)", "x + y ≤ 6", "9x + 5y ≤ 45"} <= set(texts)
    overlays = api.get("export", MODEL, view="cube", format="tikz", overlays="true").text
    assert r"x + y $\leq$ 6" in overlays
    assert any(line.startswith(r"\only<4>") and "= 365/9" in line for line in overlays.splitlines())


@pytest.mark.parametrize(
    ("route", "query", "cause"),
    [
        ("plane", THREE, "this one has 3"),
        ("export", THREE | {"view": "cube", "format": "svg"}, "this one has 3"),
        ("export", MODEL | {"view": "cube", "format": "dot"}, "not a graph"),
        ("export", MODEL | {"view": "cube", "format": "graphml"}, "not a graph"),
        ("plane", MODEL | {"step": 8}, "no step"),
    ],
)
def test_what_cannot_be_drawn_is_refused(api, route, query, cause):
    answer = api.get(route, query)
    assert answer.status_code == 422
    assert cause in answer.json()["detail"]
