"""What `format=html` holds. tests/browser/test_one_file.py plays it."""

import asyncio
import json
import lzma
import re
from base64 import b64decode
from itertools import accumulate
from pathlib import Path

import branchcube
import pytest
from branchcube.cli import main
from branchcube.web.offline import scripts
from branchcube.web.serving.assets import STATIC

from .support import FIVE, query, tight

PLANE = {"model": "max x + y; 2x + 2y <= 3; x <= 1; y <= 1; x, y integer"}
WORKING = {"profits": "9,7,4", "weights": "4,3,3", "capacity": "6", "figure": "working"}


def contents_of(page):
    packed = b64decode(re.search(r'id="packed"[^>]*>([^<]*)', page)[1])
    settings = {"id": lzma.FILTER_LZMA1, "dict_size": 2**21, "lc": 3, "lp": 0, "pb": 0}
    return json.loads(lzma.decompress(packed[4:], lzma.FORMAT_RAW, filters=[settings]))


@pytest.mark.parametrize("link", [PLANE, WORKING])
def test_a_figure_is_the_servers_own_for_that_step_and_node(api, link):
    figures = contents_of(api.get("export", link, format="html").text)["figures"]
    first = figures["sets"][0]
    size = dict(zip(("width", "height"), first["size"], strict=True)) | {"alone": False}
    held = [
        (node, moment, number)
        for node, numbers in first["numbers"].items()
        for moment, number in zip(figures["moments"], numbers, strict=True)
        if number
    ]
    assert len(held) > len(figures["moments"]) + 2 * len(first["numbers"])
    for node, (step, hide, ask), number in held:
        served = api.json("figure", link, step=step or "", hide=hide, ask=ask, node=node, **size)
        own, lists = json.loads(figures["pictures"][number - 1])
        marks = [figures["parts"][part] for part in accumulate(lists["marks"])]
        assert own["summary"] == served["summary"]
        assert [(figures["styles"][style], *rest) for style, *rest in marks] == [
            (served["styles"][style], *rest) for style, *rest in served["marks"]
        ]


def test_a_class_sized_tree_takes_at_most_600_kb(api):
    link = {"weights": "23,19,17,13,11,7,5,3", "capacity": "46"}
    assert 56 <= int(api.json("solve", link)["counts"]["nodes"]) <= 64
    assert len(api.get("export", link, format="html").content) <= 600_000


def test_a_large_tree_is_refused_with_advice_and_so_is_a_step_past_the_end(api):
    assert "200 nodes" in api.refusal("export", query(*tight(60)), format="html", field="format")
    api.refusal("export", FIVE, format="html", step=12, field="step")


def test_the_command_and_a_notebook_write_it_with_no_server(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert (
        main(["export", "9", "8", "7", "4", "3", "-c", "14", "--step=2", "-o", "command.html"]) == 0
    )

    async def cell():
        branchcube.solve([9, 8, 7, 4, 3], 14).export("library.html", step=2)

    asyncio.run(cell())
    for name in "command.html", "library.html":
        assert contents_of(Path(name).read_text("utf-8"))["view"] == {"step": "2"}


def test_no_import_or_export_is_left_in_a_joined_script():
    """Of the sources and of the bundles, since a page has whichever is fresh."""
    index = json.loads((STATIC / "bundles/index.json").read_text())
    explorers = [name for name in index if re.search(r"(bounded|problems/\w+)/main", name)]
    assert explorers
    for start in (*explorers, *(index[name]["start"] for name in explorers)):
        left = re.findall(
            r"(?m)(?:^|[;}])(?:import|export)\b.{9}|[^$]import\(.", scripts.joined(start)
        )
        assert left == []
