"""The knapsack through the API: the reference trees, stopped runs, driving by hand, and files."""

import csv
import io
import json
import re
from urllib.parse import parse_qsl, urlsplit

import networkx as nx
import pytest
from branchcube.problems.knapsack import run as runs

from ..knapsack import naive
from ..knapsack.support import (
    CORNUEJOLS,
    HENTENRYCK,
    LEVITIN,
    NEAPOLITAN,
    ORDERS,
    REFERENCE_TREES,
    spelt,
)
from .support import Client, tags_of

DEFAULTS = {"bound": "lp", "branch": "next", "offer": "packed", "order": "depth"}
SPLITTING = CORNUEJOLS | {"branch": "split"}


def expected_steps(query):
    profits, weights = ([*map(int, query[name].split())] for name in ("profits", "weights"))
    settings = {name: query.get(name, default) for name, default in DEFAULTS.items()}
    return list(naive.steps((profits, weights, int(query["capacity"])), **settings))


def text(value):
    return None if value is None else str(value)


def test_a_trace_gives_exact_bounds_and_records(api):
    steps = api.json("trace", SPLITTING)["steps"]
    assert [(step["path"], step["status"], step["bound"], step["record"]) for step in steps] == [
        (node.path, status, text(node.bound), text(record))
        for node, status, record, _ in expected_steps(SPLITTING)
    ]
    assert "153/7" in [step["bound"] for step in steps]


def test_the_answer_names_the_load_in_the_users_units(api):
    query = {"profits": "$4.50; $4.80; $3.50", "weights": "Tent: 5 kg; Stove: 8 kg; Rope: 3 kg"}
    solved = api.json("solve", query, capacity="10")
    assert (solved["optimum"], solved["record_label"]) == ("8.00", "$8.00")
    assert (solved["chosen"], solved["solution"], solved["stopped"]) == ([1, 3], "101", False)
    assert [item["name"] for item in solved["items"]] == ["Rope", "Tent", "Stove"]


def test_each_step_and_the_plot_have_the_record_and_the_global_bound(api):
    closing = api.json("closing", SPLITTING)
    for number, (_node, _status, record, bound) in enumerate(expected_steps(SPLITTING), 1):
        state = api.json("step", SPLITTING, step=number)
        at = max(rank for rank, step in enumerate(closing["steps"]) if step <= number)
        assert (state["record"], state["global_bound"]) == (text(record), text(bound))
        assert (closing["record"][at], closing["bound"][at]) == (text(record), text(bound))


def test_a_b_leaf_has_its_comparison_and_the_node_that_set_the_record(api):
    node = api.json("node", NEAPOLITAN, path="0")
    assert (node["bound"], node["record"], node["twin"]) == ("82", "90", "101")
    assert (node["fixed"], node["split"]) == ("0***", 4)
    assert node["bound_sum"] == "0 + 30 + 50 + 1/5 · 10 = 82"
    drawing = api.json("drawing", NEAPOLITAN, all=True)
    assert drawing["record_paths"][drawing["cut_by"]["2"]] == "101"
    assert [drawing["facts"][name][2] for name in ("bound", "record")] == ["82", "90"]


@pytest.mark.parametrize(
    ("change", "field", "cause"),
    [
        ({"profits": "40 0 25 12"}, "profits", "item 2 is 0"),
        ({"profits": "40 42 -25 12"}, "profits", "item 3 is -25"),
        ({"profits": "40 42 25"}, "profits", "(profits: 3, weights: 4)"),
        ({"weights": "4 7 5"}, "weights", "(profits: 4, weights: 3)"),
        ({"profits": "40 4x 25 12"}, "profits", "4x"),
        ({"profits": " "}, "profits", "Give each item a profit"),
        ({"weights": "4 -7 5 3"}, "weights", "-7"),
        ({"capacity": "-1"}, "capacity", "-1"),
        ({"bound": "tight"}, "bound", "lp, floor, ratio, sum"),
        ({"extra": "record"}, "extra", "belongs to another problem"),
        ({"moves": "root"}, "moves", "need the order"),
        ({"order": "hand", "moves": "root,11"}, "moves", "Move 2"),
        ({"order": "hand", "moves": "root:2,1:2"}, "moves", "item 2, which is not free"),
        ({"order": "hand", "moves": "root;1"}, "moves", "is not a move"),
    ],
)
def test_a_fault_is_named_at_its_field(api, change, field, cause):
    response = api.get("solve", LEVITIN | change)
    assert (response.status_code, response.json()["field"]) == (422, field)
    assert cause in response.json()["detail"]


def test_subset_sums_own_routes_do_not_answer_for_a_knapsack(api):
    assert api.get("antichain", LEVITIN).json()["field"] == "profits"


def test_past_the_step_limit_the_run_so_far_is_browsed_and_never_passes_as_proved(monkeypatch):
    weights = " ".join(str(200 + 2 * (i**3 % 89)) for i in range(20))
    query = {"profits": weights, "weights": weights, "capacity": "2501"}
    monkeypatch.setattr(runs.walk, "__defaults__", (3000,))
    with Client() as api:
        solved = api.json("solve", query)
        assert (solved["stopped"], solved["without_tree"], solved["playable"]) == (
            True,
            True,
            "3000",
        )
        assert (solved["optimum"], solved["global_bound"]) == ("2500", "2501")
        assert int(solved["counts"]["nodes"]) == 3000 + int(solved["counts"]["waiting"])
        assert "Stopped after 3,000 steps" in solved["notices"][0]
        assert api.json("node", query, path="0")["status"] == "waiting"
        assert api.get("step", query, step=3001).json()["field"] == "step"
        assert "Stopped after step 3,000" in api.get("export", query, format="svg", rows=4).text

        monkeypatch.setattr(runs, "optimal_load", lambda instance: None)
        solved = api.json("solve", query, order="depth0")
        assert (solved["optimum"], solved["without_tree"]) == (None, False)


def test_by_hand_a_node_offers_its_free_items_only_if_it_would_be_split(api):
    query = NEAPOLITAN | {"order": "hand", "moves": "root:3,1,11"}
    choices = api.json("node", query, path="110")["choices"]
    assert choices == [{"variable": 4, "label": "x₄", "about": "x₄ · 10/5", "is_usual": True}]
    # One is too heavy, and the record of 90 cuts the other.
    assert [api.json("node", query, path=path)["choices"] for path in ("111", "0")] == [[], []]
    assert api.json("solve", query)["optimum"] is None


def test_the_rivals_are_the_automatic_orders_and_the_best_way_to_drive(api):
    rivals = api.json("rivals", HENTENRYCK, order="hand", moves="root:2")
    sizes = {order: len(expected_steps(HENTENRYCK | {"order": order})) for order in ORDERS}
    assert rivals["nodes"] == {order: str(size) for order, size in sizes.items()}
    problem = [45, 48, 35], [5, 8, 3], 10
    assert rivals["smallest"] == str(naive.fewest_nodes(problem, ("lp", "next", "packed")))


def test_the_data_exports_hold_the_run(api):
    def exported(format):
        return api.get("export", SPLITTING, format=format).text

    steps = expected_steps(SPLITTING)
    rows = list(csv.DictReader(io.StringIO(exported("csv"))))
    assert [(row["path"], row["bound"] or None) for row in rows] == [
        (node.path, text(node.bound)) for node, *_ in steps
    ]
    graph = nx.parse_graphml(exported("graphml"))
    assert dict(graph.nodes(data="status")) == {n.path or "root": s for n, s, *_ in steps}
    assert graph.edges["root", "1"]["label"] == "x₃ = 1"
    assert json.loads(exported("json"))["query"] == DEFAULTS | SPLITTING | {"moves": ""}
    lines = [line.split() for line in exported("bak").splitlines()]
    bounds = [float(line[5]) for line in lines if line[1] == "branched"]
    assert bounds == [float(node.bound) for node, status, *_ in steps if status == "branch"]
    found = {int(line[0]): int(line[-1]) for line in lines if line[1] in ("integer", "heuristic")}
    assert all(steps[time - 1][2] == value for time, value in found.items())


def test_a_figure_shows_each_cut_and_where_its_record_was_set(api):
    texts = [tag.text for tag in tags_of(api.get("export", NEAPOLITAN, format="svg").text)]
    assert {"≤ 115", "82 ≤ 90", "record of step 9", "17 > 16", "take x₃? (50/10)"} <= set(texts)
    assert api.get("export", NEAPOLITAN, format="tikz", overlays=True).text.isascii()


@pytest.fixture(scope="module")
def menu(api):
    """By title: the line that an entry shows, and the query that it opens."""
    tags = tags_of(api.get("/", NEAPOLITAN).text)
    return {
        tags[index + 1].text: (tags[index + 2].text, dict(parse_qsl(urlsplit(link).query)))
        for index, tag in enumerate(tags)
        if (link := tag.attributes.get("href", "")).startswith("?profits=") and "lang" not in link
    }


def test_the_examples_have_each_reference_tree(api, menu):
    traces = [api.json("trace", query)["steps"] for _line, query in menu.values()]
    shown = {spelt((step["status"], step["bound"]) for step in steps) for steps in traces}
    assert shown >= {steps for _query, steps, _optimum in REFERENCE_TREES}


@pytest.mark.parametrize(
    ("title", "other"),
    [
        ("After Neapolitan, breadth first", {"order": "depth"}),
        ("After Neapolitan, best first", {"order": "breadth"}),
        ("After Van Hentenryck, fractions", {"bound": "sum"}),
        ("The bound matters", {"bound": "lp"}),
        ("The order matters", {"order": "best"}),
        ("A greedy start matters", {"offer": "greedy"}),
    ],
)
def test_an_examples_two_counts_are_true(menu, title, other):
    line, query = menu[title]
    sizes = [len(expected_steps(one)) for one in (query, query | other)]
    assert [*map(int, re.findall(r"\d+", line))] == sizes


def test_a_seed_keeps_its_knapsack(api):
    drawn = api.json("random", n=4, seed=1, problem="knapsack")
    assert drawn == api.json("random", n=4, seed=1) | {"profits": "26 67 54 44"}
