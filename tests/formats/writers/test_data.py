"""JSON, GraphML, CSV and BAK say what the naive method does."""

import csv
import io
import json

import networkx as nx
import pytest
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.settings import Settings

from ...subset_sum.naive import bit_strings, naive_run, weight_of
from ...subset_sum.support import limits
from ...web.support import NEVER_WALK, node_fields
from .support import AWKWARD, CONTROLS, FIVE, FIVE_WEIGHTS, NAMED, TEN, TEN_WEIGHTS, exported

RUNS = [
    ("depth", (), {}),
    ("depth", (), NEVER_WALK),
    ("depth0", (), NEVER_WALK),
    ("breadth", ("record", "dominance"), {}),
    ("best", (), {}),
]


@pytest.fixture(params=RUNS, ids=lambda run: f"{run[0]}-{'counted' if run[2] else 'walked'}")
def run(request):
    order, extras, solver_limits = request.param
    with limits(**solver_limits):
        steps = naive_run(TEN_WEIGHTS, 50, "cardinality", order, extras)
        yield Settings.of("cardinality", order, extras), steps


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"))))


def test_each_step_shows_what_is_taken_and_what_waits(run):
    settings, steps = run
    for number, step in enumerate(steps, 1):
        nodes = json.loads(exported(TEN, "json", settings=settings, step=number))["nodes"]
        assert {n["path"] for n in nodes if n["waiting"]} == set(step.waiting)
        assert {n["path"] for n in nodes if not n["waiting"]} == {s.path for s in steps[:number]}


def test_networkx_reads_the_whole_tree(run):
    settings, steps = run
    graph = nx.parse_graphml(exported(TEN, "graphml", settings=settings))
    assert nx.is_arborescence(graph) and len(graph) == len(steps)
    for step in steps:
        fields = graph.nodes[step.path or "root"]
        for name, value in node_fields(TEN_WEIGHTS, step).items():
            assert fields.get(name) == value
        if step.path:
            arc = graph.edges[step.path[:-1] or "root", step.path]
            assert arc["bit"] == int(step.path[-1])
            assert arc["item_weight"] == str(TEN_WEIGHTS[len(step.path) - 1])


def test_networkx_reads_the_cube():
    graph = nx.parse_graphml(exported(FIVE, "graphml", "cube", step=6))
    cube = nx.relabel_nodes(nx.hypercube_graph(5), lambda bits: "".join(map(str, bits)))
    assert nx.utils.edges_equal(graph.to_undirected().edges, cube.edges)
    assert all(low < high for low, high in graph.edges)
    fits = {v: weight_of(FIVE_WEIGHTS, v) <= 14 for v in bit_strings(5)}
    assert dict(graph.nodes(data="fits")) == fits
    leaves = {v: kind for v, kind in graph.nodes(data="kind") if kind in ("C0", "C1")}
    assert leaves == {"11000": "C0", "10100": "C0", "10010": "C1"}


@pytest.mark.parametrize(("focus", "last"), [("", None), ("01", None), ("0", 20), ("00", 2)])
def test_csv_lists_the_steps_so_far_in_the_focus(run, focus, last):
    settings, steps = run
    rows = rows_of(exported(TEN, "csv", settings=settings, focus=focus, step=last, fold="0"))
    expected = [
        [number, s.path, s.status, s.residual, s.k_min, s.k_max, s.vector, s.record]
        for number, s in enumerate(steps[:last], 1)
        if s.path.startswith(focus)
    ]
    assert [list(row.values())[:8] for row in rows] == [
        ["" if cell is None else str(cell) for cell in row] for row in expected
    ]


@pytest.mark.parametrize("focus", ["", "01"])
def test_bak_names_each_parent_first_and_ends_on_the_best_value(run, focus):
    settings, steps = run
    paths, kinds, values = {"0": None}, {}, []
    for line in exported(TEN, "bak", settings=settings, focus=focus).splitlines():
        _time, kind, node, parent, direction, *numbers = line.split()
        path = "" if direction == "M" else paths[parent] + {"L": "1", "R": "0"}[direction]
        assert paths.setdefault(node, path) == path
        assert len(numbers) == {"branched": 3, "candidate": 1, "integer": 1}.get(kind, 0)
        kinds[path] = kind
        values += numbers if kind == "integer" else []
    words = {"branch": "branched", "C0": "infeasible", "C1": "integer"}
    inside = {s.path: words.get(s.status, "fathomed") for s in steps if s.path.startswith(focus)}
    way_down = {"": "branched", "0": "branched", "1": "candidate", "00": "candidate"}
    assert kinds == (way_down if focus else {}) | inside
    assert values[-1:] == sorted(values, key=int)[-1:]


def test_a_spreadsheet_finds_no_formula_and_keeps_negative_numbers():
    names = ["=1+1", "+1", "-1", "@x", "\t=1", " =1", "a;=1", "Палатка"]
    instance = Instance.of([9, 8, 7, 6, 5, 4, 3, 2], 14, names, prefix="=")
    text = exported(instance, "csv", settings=Settings.of("none"))
    rows = rows_of(text)
    assert {row["item"] for row in rows} == {
        *("", "'=1+1", "'+1", "'-1", "'@x", "' =1", "a;'=1", "Палатка"),
    }
    assert {row["unit"] for row in rows} == {"'="}
    assert rows[2]["residual"] == "-3"
    assert text.startswith("\ufeff") and exported(FIVE, "csv").startswith("step,")


def test_names_and_the_unit_survive_in_the_graph_and_in_json():
    graph = nx.parse_graphml(exported(NAMED, "graphml", settings=Settings.of("all-fit")))
    assert {name for *_, name in graph.edges(data="item")} >= {*AWKWARD, "a       b"}
    assert (graph.graph["unit_prefix"], graph.graph["unit_suffix"]) == ("$", " net")
    document = json.loads(exported(NAMED, "json"))
    assert [item["name"] for item in document["items"]][:9] == [*AWKWARD, CONTROLS]
    assert document["unit"] == {"prefix": "$", "suffix": " net"}
