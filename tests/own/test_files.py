"""A result as a picture, as an export and as a saved file, whose reader trusts nothing."""

import csv
import gzip
import json
from contextlib import suppress
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pytest
from branchcube import Refusal, check_bounds, load, search, solve, tree_graph
from branchcube.formats import tree_file
from branchcube.formats.models.read import read_model
from branchcube.formats.tree_file import read_tree
from branchcube.problems.recorded.run import RecordedRun
from hypothesis import given, settings
from hypothesis import strategies as st

from examples.assignment import Assignment

from ..program.support import WINSTON, solved
from ..web.support import tight
from .support import TRAP, Greedy, Table, levitin, quietly, verdicts

VERSION_1 = Path(__file__).with_name("tree-v1.json")
HOSTILE = '=<b>&"{bound}\\end{x}\n\x00\u202e\ud800' + "long " * 200


def texts_of(svg):
    return [text for text in ElementTree.fromstring(svg).itertext() if text.strip()]


def test_version_1_keeps_opening():
    result = load(VERSION_1)
    assert verdicts(result) == "- 0.C1 1.C0 2.B 3.- 3.0.C1"
    assert (result.record, result.value, result.stopped) == (Fraction(9, 2), None, True)
    assert result.wrong_bounds == [("3.", 5, "3.0.", Fraction(9, 2))]


@pytest.mark.parametrize(
    "result",
    [levitin(order="best0"), quietly(check_bounds, Greedy(TRAP)), quietly(levitin, limit=6)],
    ids=["proved", "wrong", "stopped"],
)
def test_what_is_saved_comes_back_whole(result, tmp_path):
    result.save(file := tmp_path / "tree.json")
    (packed := tmp_path / "tree.gz").write_bytes(gzip.compress(file.read_bytes()))
    for again in load(file), load(packed):
        assert (repr(again), again._repr_svg_()) == (repr(result), result._repr_svg_())
        assert list(again.trace()) == list(result.trace())


def edited(*place, to):
    document = inner = json.loads(VERSION_1.read_bytes())
    for key in place[:-1]:
        inner = inner[key]
    inner[place[-1]] = to
    return json.dumps(document).encode()


def chain(levels):
    inner = [[i - 1 if i else None, 0, "branch", "1", None, "", ""] for i in range(levels)]
    return edited("nodes", to=[*inner, [levels - 1, 0, "C1", "1", "1", "", ""]])


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"[1]", "not a tree"),
        (VERSION_1.read_bytes()[:-9], "broken at line"),
        (edited("title", to="x").replace(b'"x"', b"[" * 9999), "broken"),
        (edited("title", to="x").replace(b'"x"', b'"\xff"'), "broken"),
        (edited("title", to=[[]] * 600_001), "too large"),
        (edited("version", to=3), "version “3”"),
        (edited("tolerance", to=float("nan")), "“tolerance”"),
        (edited("nodes", to=[]), "from 1 to 300,000"),
        (edited("nodes", 4, 0, to=5), "node 4: its parent"),
        (edited("nodes", 4, 0, to=4), "node 4: its parent"),
        (edited("nodes", 4, 0, to=-1), "node 4: its parent"),
        (edited("nodes", 5, 0, to=1), "node 1: a node has children"),
        (edited("nodes", 2, 1, to=0), "node 0: its children"),
        (edited("nodes", 2, 2, to="waiting"), "must come last"),
        (edited("nodes", 3, 3, to="6"), "node 3: it is cut"),
        (edited("nodes", 1, 3, to="1e999"), "“bound”"),
        (edited("nodes", 1, 3, to="1/0"), "“bound”"),
        (edited("nodes", 1, 4, to="-inf"), "“value”"),
        (edited("nodes", 1, 6, to="x" * 501), "“caption”"),
        (chain(5_001), "below level 5,000"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_damaged_file_is_refused_with_its_fault(content, words):
    with pytest.raises(Refusal, match=words):
        read_tree(content)


def test_a_packed_file_may_not_grow_past_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(tree_file, "LARGEST_FILE", 10_000)
    (file := tmp_path / "tree.gz").write_bytes(gzip.compress(VERSION_1.read_bytes() + b" " * 10**5))
    with pytest.raises(Refusal, match="too large"):
        load(file)


@settings(max_examples=300)
@given(
    st.tuples(st.just("nodes"), st.integers(0, 6), st.integers(0, 6))
    | st.tuples(st.sampled_from(["version", "title", "sense", "order", "cuts", "tolerance"])),
    st.sampled_from(
        [None, True, 0, 1, 4, 0.5, [], {}, "", "7", "inf", "C0", "C1", "B", "waiting", "max"]
    ),
)
def test_any_edit_is_refused_or_gives_a_tree_that_can_be_shown(place, value):
    with suppress(Refusal):
        run = RecordedRun(read_tree(edited(*place, to=value)))
        assert all(map(run.explain, run.tree.nodes)) and texts_of(run._repr_svg_())


def test_users_text_stays_text_and_is_shortened_only_in_figures(tmp_path):
    problem = Table(r=(9, None, [HOSTILE]), **{HOSTILE: (5, 5, "")})
    problem.caption = str
    result = search(problem)
    for name in ("svg", "tex", "dot", "graphml", "json", "csv", "bak"):
        result.export(tmp_path / f"tree.{name}")
    texts = texts_of((tmp_path / "tree.svg").read_bytes())
    assert '=<b>&"{bound}\\…ong long long ' in texts
    assert "\\end{x}" not in (tmp_path / "tree.tex").read_text("utf-8")
    assert len(nx.read_graphml(tmp_path / "tree.graphml").nodes["0."]["caption"]) > 400
    with (tmp_path / "tree.csv").open(encoding="utf-8-sig") as file:
        assert list(csv.DictReader(file))[1]["caption"].startswith("'=<b>")
    assert load(tmp_path / "tree.json").value == 5


@pytest.mark.parametrize(
    "make",
    [
        lambda: solve(*tight(60)),
        lambda: solve(range(11, 27), 120, profits=range(21, 37)),
        lambda: check_bounds(Assignment({name: [1] * 6 for name in "abcdef"})),
    ],
    ids=["subset sum", "knapsack", "own"],
)
def test_a_large_run_is_folded_to_a_notebooks_width(make):
    picture = make()._repr_svg_()
    assert "folded" in texts_of(picture)
    assert int(ElementTree.fromstring(picture).get("width")) < 1500


@pytest.mark.parametrize("more", [{}, {"profits": [3, 1, "2.5", 4]}], ids=["subset", "knapsack"])
def test_other_runs_export_a_view_that_poses_them_again(more, tmp_path):
    run = solve([3, 0, "9.5", 4], 12, order="breadth", **more)
    run.export(tmp_path / "view.json", step=2)
    query = json.loads((tmp_path / "view.json").read_bytes())["query"]
    assert (query["order"], query["step"]) == ("breadth", "2")
    lists = {name: query[name].split() for name in ("weights", *more)}
    again = solve(capacity=query["capacity"], **lists)
    assert (again.value, again.chosen) == (run.value, run.chosen)


def test_a_program_draws_itself_and_exports_a_view_that_poses_it_again(tmp_path):
    run = solved(read_model(WINSTON)[0])
    assert {"x ≥ 4", "≤ 365/9 ≈ 40.6"} <= set(texts_of(run._repr_svg_()))
    run.export(tmp_path / "view.json")
    again = solved(
        read_model(json.loads((tmp_path / "view.json").read_bytes())["query"]["model"])[0]
    )
    assert list(again.trace()) == list(run.trace())
    assert tree_graph(run).nodes["10"]["bound"] == Fraction(365, 9)


def test_a_refused_export_leaves_no_file(tmp_path):
    for name, options in ("tree.png", {}), ("tree.svg", {"step": 0}), ("t.svg", {"columns": 0}):
        with pytest.raises(Refusal):
            levitin().export(tmp_path / name, **options)
    assert list(tmp_path.iterdir()) == []
