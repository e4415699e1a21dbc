"""The route and the command."""

import asyncio
import json
from pathlib import Path

import httpx
import pytest
from branchcube.cli import main
from branchcube.main import create_app

from ...web.support import FIVE, TEN, query, shapes_by_path, spread, tight
from .support import FIXTURE

FILES = {
    "svg": ("image/svg+xml", "tree-n5.svg"),
    "tikz": ("text/x-tex", "tree-n5.tex"),
    "dot": ("text/vnd.graphviz", "tree-n5.dot"),
    "graphml": ("application/graphml+xml", "tree-n5.graphml"),
    "json": ("application/json", "view-n5.json"),
    "csv": ("text/csv", "steps-n5.csv"),
    "bak": ("text/plain", "steps-n5.bak"),
}
COMMAND = ["export", *FIVE["weights"].split(), "-c", "14"]
HUGE = query(*tight(60))


@pytest.mark.parametrize("format", FILES)
def test_the_route_and_the_command_give_the_same_file(api, format, tmp_path, monkeypatch):
    media_type, name = FILES[format]
    response = api.get("export", FIVE, format=format, step=6, node="10", fold="0")
    assert response.headers["content-type"].startswith(media_type)
    assert response.headers["content-disposition"] == f'attachment; filename="branchcube-{name}"'
    monkeypatch.chdir(tmp_path)
    assert main([*COMMAND, f"--format={format}", "--step=6", "--node=10", "--fold=0"]) == 0
    assert Path(f"branchcube-{name}").read_bytes() == response.content


def test_the_command_replaces_only_a_file_that_it_is_told_to(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    own = Path("branchcube-tree-n5.tex")
    own.write_text("edited")
    assert main([*COMMAND, "--format=tikz"]) == 2
    assert "--output" in capsys.readouterr().err and own.read_text() == "edited"
    assert main([*COMMAND, "-o", own.name]) == 0
    assert "tikzpicture" in own.read_text("utf-8")
    assert main([*COMMAND, "-o", "-"]) == 0
    assert capsys.readouterr().out.startswith(f"{own}\n<svg ")
    for wrong in "--step=0", "--columns=1", "--output=tree.png", "--output=nowhere/tree.svg":
        assert main([*COMMAND, wrong]) == 2


@pytest.mark.parametrize("format", FILES)
def test_too_large_is_refused_with_the_limit_and_the_hint_works(api, format):
    detail = api.refusal("export", HUGE, format=format, field="focus")
    limits = {"svg": "2,000", "tikz": "500", "json": "2,553", "dot": "20,000", "graphml": "20,000"}
    limit = limits.get(format, "66,666")
    assert f"limit is {limit} " in detail and "Fold" in detail and "focus" in detail
    assert api.get("export", HUGE, format=format, focus="10" * 27).status_code == 200
    assert api.get("export", HUGE, format=format, columns=8, step=900).status_code == 200


@pytest.mark.parametrize(
    ("problem", "asked", "field", "words"),
    [
        (FIVE, {"format": "gif"}, "format", "svg, tikz"),
        (FIVE, {"view": "both"}, "view", "tree, cube"),
        (FIVE, {"step": 12}, "step", "ends at step 11"),
        (FIVE, {"node": "111"}, "node", "no node"),
        (FIVE, {"fold": "2"}, "fold", "not a path"),
        (FIVE, {"overlays": True}, "overlays", "Only TikZ"),
        (TEN, {"format": "tikz", "overlays": True, "rule": "all-fit"}, "overlays", "limit is 100"),
        (HUGE, {"format": "dot", "view": "cube"}, "focus", "12 free items"),
        (HUGE, {"view": "cube", "cube": "x" * 50}, "cube", "not a path"),
    ],
)
def test_a_refusal_names_its_cause(api, problem, asked, field, words):
    assert words in api.refusal("export", problem, **{"format": "svg"} | asked, field=field)


def test_a_screen_is_folded_as_the_drawing_route_folds_it(api):
    problem, view = query(*spread(16)), {"columns": 6, "rows": 4, "open": "0101", "fold": "11"}
    nodes = api.json("export", problem, format="json", **view)["nodes"]
    drawing = api.json("drawing", problem, **view)
    folds = {p: str(s) in drawing["folds"] for p, s in shapes_by_path(drawing).items()}
    assert {node["path"]: node["folded"] for node in nodes} == folds


def test_a_whole_tree_that_a_page_would_fold_opens_unfolded(api):
    assert api.json("export", TEN, format="json")["query"]["all"] == "1"
    assert "all" not in api.json("export", TEN, format="json", columns=4)["query"]
    assert "all" not in api.json("export", FIVE, format="json")["query"]


def test_the_link_of_a_stored_version_1_file_still_gives_its_view(api):
    stored = json.loads(FIXTURE.read_text("utf-8"))
    again = api.json("export", stored["query"], format="json")
    assert {name: again[name] for name in stored} == stored


def imported(content):
    async def post():
        async with httpx.AsyncClient(transport=httpx.ASGITransport(create_app())) as http:
            return await http.post("http://test/api/v1/import", content=content)

    return asyncio.run(post()).raise_for_status().json()["instances"]


def test_json_near_its_limit_is_still_small_enough_to_open(api):
    problem = query([10**29] * 1000, 10**29) | {"rule": "none"}
    asked = {"format": "json", "columns": 2, "open": "0" * 250}
    content = api.get("export", problem, **asked).content
    assert len(json.loads(content)["nodes"]) > 500
    assert imported(content)[0]["view"]["open"] == asked["open"]
    assert "limit is 510 " in api.refusal(
        "export", problem, **asked | {"open": "0" * 260}, field="focus"
    )


def test_the_import_gives_back_the_link_of_a_stored_version_1_file():
    [instance] = imported(FIXTURE.read_bytes())
    assert instance["view"] == json.loads(FIXTURE.read_text("utf-8"))["query"]
    assert (instance["names"][0], instance["capacity"]) == ("Палатка", "14")


def test_an_exported_view_with_a_unit_is_read_in_the_weights_field(api):
    priced = {"weights": "tent: $9; pot: $8; tea: $3", "capacity": "14"}
    view = api.get("export", priced, format="json").text
    assert api.json("solve", priced, weights=view)["optimum"] == "12"
