"""An export shows what its link shows, for every kind and by every way out."""

import csv
import io
import json
import re
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from branchcube import Refusal, load, solve
from branchcube.cli import main
from branchcube.drawing.palette import Colour
from branchcube.formats.writers.export import FORMATS
from branchcube.kinds import KINDS

from ...web.sample_logs import VBC, stored, vbc
from ...web.support import FIVE, TEN, query, tight
from .support import texts_of

K = {"profits": "40 30 50 10", "weights": "2 5 10 5", "capacity": "16"}
TYPED = {name: kind.opening for name, kind in KINDS.items() if not kind.is_finished}
BY_HAND = {
    name: link for name, link in TYPED.items() if "moves" in KINDS[name].settings_in({}).query()
}


def svg(api, problem, **link):
    return api.get("export", problem, format="svg", **link).raise_for_status().text


def texts(api, problem, **link):
    return texts_of(svg(api, problem, **link))


@pytest.mark.parametrize(
    "link",
    [
        {"view": "cube", "shape": "solid", "node": "10", "vertex": "10010"},
        {"step": 3, "hide": True, "lang": "ru"},
        {"vs_rule": "none", "overlay": True, "fold": "0"},
        {"layout": "bound", "open": "10"},
    ],
)
def test_the_three_ways_out_take_the_same_names(api, link, tmp_path, capsys):
    expected = svg(api, FIVE, **link)
    assert expected != svg(api, FIVE)
    flags = [f"--{n.replace('_', '-')}" + f"={v}" * (v is not True) for n, v in link.items()]
    assert main(["export", *FIVE["weights"].split(), "-c14", "-o-", *flags]) == 0
    assert capsys.readouterr().out == expected
    solve([9, 8, 7, 4, 3], 14).export(tmp_path / "a.svg", **link)
    assert (tmp_path / "a.svg").read_text("utf-8") == expected


def test_the_library_refuses_what_no_link_of_the_kind_has(tmp_path):
    run = solve([9, 8, 7], 14)
    with pytest.raises(TypeError, match="'shap'"):
        run.export(tmp_path / "a.svg", shap="solid")
    for wrong in {"vs_bound": "sum"}, {"vs_rule": "any"}, {"step": 1.5}, {"lang": "xx"}:
        with pytest.raises(Refusal) as refusal:
            run.export(tmp_path / "a.svg", **wrong)
        assert refusal.value.field in wrong


@pytest.mark.parametrize("kind", TYPED)
@pytest.mark.parametrize("format", FORMATS)
def test_every_kind_has_every_format(api, kind, format):
    def file(**link):
        return api.get("export", TYPED[kind], format=format, **link).raise_for_status().text

    assert len({file(), file(step=2), file(step=2, hide=1)}) == 3


@pytest.mark.parametrize("kind", TYPED)
def test_a_hidden_verdict_leaves_the_run_as_it_was_a_step_before(api, kind):
    problem = TYPED[kind]

    def file(format, **link):
        return api.get("export", problem, format=format, **link).text

    steps = list(csv.DictReader(io.StringIO(file("csv").lstrip("\ufeff"))))
    # The first leaf that sets a record.
    step = next(
        int(now["step"])
        for before, now in pairwise(steps)
        if now["record"] != before["record"] and now["status"] == "C1"
    )
    hidden, earlier = {"step": step, "hide": 1}, {"step": step - 1}
    assert [file(f, **hidden) == file(f, **earlier) for f in ("csv", "bak")] == [True, True]
    *marks, standing = texts(api, problem, **hidden)
    *earlier_marks, earlier_standing = texts(api, problem, **earlier)
    assert marks == earlier_marks
    assert standing == earlier_standing.replace(f"Step {step - 1}", f"Step {step}")
    nodes = {node["path"]: node for node in json.loads(file("json", **hidden))["nodes"]}
    assert nodes[steps[step - 1]["path"]]["status"] == "waiting"


def test_a_hidden_leaf_is_not_in_the_cube(api):
    def bold(**link):
        return re.findall(r'"bold"[^>]*>([01]+)<', svg(api, FIVE, view="cube", step=5, **link))

    assert (bold(), bold(hide=1)) == (["10100", "11000"], ["11000"])


def test_a_fold_that_the_run_is_in_tells_only_its_size(api):
    assert "best 13" in texts(api, FIVE, fold="1", step=7)
    under_way = texts(api, FIVE, fold="1", step=4)
    assert "5 nodes" in under_way and "best 13" not in under_way


@pytest.mark.parametrize("kind", BY_HAND)
def test_a_run_by_hand_exports_before_its_first_move(api, kind, tmp_path):
    def file(format, **link):
        reply = api.get("export", BY_HAND[kind], order="hand", format=format, **link)
        return reply.raise_for_status().text

    assert r"\only" not in file("tikz", overlays=1, step=1)
    assert len(file("csv").splitlines()) == 1
    (tmp_path / "run.bak").write_text(file("bak"))
    log = load(tmp_path / "run.bak")
    assert (log.nodes, log.stopped, log.record) == (1, True, None)


def test_a_logs_light_is_on_the_nodes_that_the_page_lights(api):
    log, glow = {"file": stored(api, VBC)}, f'fill="{Colour.GOLD.light}" fill-opacity'
    for link in {"light": "status:C1"}, {"light": "depth:1-2", "fold": "1"}:
        lit = api.json("drawing", log, all=1, **link)["lit"]
        nodes = api.json("export", log, format="json", **link)["nodes"]
        assert {str(at): node["lit"] for at, node in enumerate(nodes) if "lit" in node} == lit
        for layout in "depth", "bound":
            assert svg(api, log, layout=layout, **link).count(glow) == len(lit) + 1  # and its key
    assert "3 of 3" in texts(api, log, **link)


def test_a_zoomed_tree_is_the_part_in_view(api):
    problem = query(*tight(13)) | {"all": 1}
    assert "limit is 2,000" in api.refusal("export", problem, format="svg", field="focus")
    left, right = (set(texts(api, problem, at=f"{x},0,1,700")) for x in (-9999, 9999))
    assert "1111110000000" in left - right and "0000000111111" in right - left
    assert svg(api, TEN, at="0,0,0.001,700") == svg(api, TEN, at="nonsense") == svg(api, TEN)


def test_a_tree_that_the_user_has_zoomed_out_to_fit_is_whole(api):
    problem = TYPED["assignment"]  # whose tree has no gutter, and so the most room
    drawing = api.json("drawing", problem, all=1)
    fitted = (740 - 12) / (drawing["right"] - drawing["left"] + 1) / 88
    assert svg(api, problem, at=f"0,0,{fitted:.4g},740") == svg(api, problem)


def test_a_zoomed_cube_is_the_chains_in_view_with_their_labels(api):
    cube = api.json("cube", TEN)
    shown = {t for t in texts(api, TEN, view="cube", cubeat="100,0,3,568") if len(t) == 10}
    in_view = {f"{v:010b}" for v, column in enumerate(cube["column"]) if abs(column - 100) <= 3}
    assert {text for text in shown if text.isdigit()} == in_view


def test_a_twin_arrow_crosses_no_label(api):
    problem = {"weights": "5 5 3 3 2 2 1", "capacity": 9, "extra": "dominance", "rule": "all-fit"}
    root = ElementTree.fromstring(svg(api, problem))
    labels = [(float(t.get("x")), float(t.get("y")) - 4) for t in root.findall(".//{*}text")]
    lines = root.findall(f".//{{*}}polyline[@stroke='{Colour.EXTRA.light}']")
    ways = [[tuple(map(float, p.split(","))) for p in w.get("points").split()] for w in lines[::2]]
    assert len(ways) == 3 and max(map(len, ways)) > 2
    for way in ways:
        for (x1, y1), (x2, y2) in pairwise(way):
            for x, y in ((x1 + (x2 - x1) * t / 50, y1 + (y2 - y1) * t / 50) for t in range(51)):
                near = [at for at in labels if abs(at[0] - x) < 7 and abs(at[1] - y) < 7]
                assert all(abs(at[0] - way[0][0]) < 1 for at in near)  # the leaf's own "D"


def test_compare_names_both_settings_and_says_what_is_saved(api):
    headings = ["① All-fit · Depth first: 19 nodes", "② How many fit · Depth first: 11 nodes"]
    first, second, both = (texts(api, FIVE, side=side) for side in ("A", "B", "both"))
    assert headings[0] in first and headings[1] in second
    assert sorted(both) == sorted(first + second) and second.count("saves 4") == 2
    overlaid = texts(api, FIVE, overlay=1)
    assert overlaid.count("② saves 4") == 2 and overlaid.count("C0") == first.count("C0")
    assert "(1) All{-}fit" in api.get("export", FIVE, format="tikz", side="both").text
    beyond = FIVE | {"rule": "none", "focus": "1001"}
    assert "no node" in api.refusal(
        "export", beyond, format="svg", side="A", vs_rule="cardinality", field="focus"
    )
    steps = api.get("export", FIVE, format="csv", side="A").text
    assert steps == api.get("export", FIVE, format="csv", rule="all-fit").text


def test_the_first_side_does_not_inherit_a_start_that_it_lacks(api):
    view = api.get("export", K, format="json", side="A", start="85", vs_start="").json()
    assert "start" not in view["query"]


def test_trees_that_share_no_layout_have_their_own_folds(api):
    alone = set(texts(api, K, branch="given", fold="1"))
    assert alone < set(texts(api, K, vs_branch="given", vs_fold="1", side="A", overlay=1))
    assert any(t.startswith("② ") and "By hand" in t for t in texts(api, K, order="hand", side="B"))


def test_two_logs_go_by_their_names(api, tmp_path):
    link = {"file": stored(api, VBC), "vs_file": stored(api, vbc(last=13))}
    expected = svg(api, link, name="<b>.vbc", vs_name="other.vbc")
    assert {"① other.vbc: 7 nodes", "② <b>.vbc: 7 nodes"} <= set(texts_of(expected))
    (tmp_path / "own.vbc").write_bytes(VBC)
    (tmp_path / "other.vbc").write_bytes(vbc(last=13))
    log = load(tmp_path / "own.vbc")
    log.export(tmp_path / "a.svg", name="<b>.vbc", vs_file=tmp_path / "other.vbc")
    assert (tmp_path / "a.svg").read_text("utf-8") == expected


def test_tikz_keeps_an_arrow_from_reading_as_a_comparison(api):
    assert r"a $\to$ 2" in api.get("export", TYPED["assignment"], format="tikz").text
