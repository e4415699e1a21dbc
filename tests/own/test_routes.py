"""A saved tree on the server, and the server that `open` starts."""

import gzip
import json
import signal
import subprocess
import sys
from decimal import Decimal

import httpx
import pytest
from branchcube import check_bounds
from branchcube.formats.tree_file import tree_json
from branchcube.main import create_app
from fastapi.testclient import TestClient

from .support import TRAP, Greedy, levitin, quietly
from .test_files import VERSION_1, chain, edited


@pytest.fixture
def opened(tmp_path, monkeypatch):
    """`opened(content)` stores a file, and gives a function that asks a route about it."""
    monkeypatch.setenv("BRANCHCUBE_FILES_FOLDER", str(tmp_path))
    with TestClient(create_app()) as client:

        def store(content):
            file = client.post("/api/v1/files", content=content).raise_for_status().json()["id"]
            return lambda route, **more: client.get(
                f"/api/v1/{route}", params={"file": file, **more}
            )

        yield store


def test_the_routes_tell_the_run_that_the_library_made(opened):
    result = levitin(order="best")
    ask = opened(gzip.compress(content := tree_json(result.run.recording)))
    solved = ask("solve").json()
    assert (solved["optimum"], solved["counts"]["nodes"], solved["sense"]) == ("13", "11", "min")
    steps = [(s["path"], s["status"], int(s["bound"])) for s in ask("trace").json()["steps"]]
    assert steps == [step[:3] for step in result.trace()]
    assert [one["label"] for one in ask("step", step=1).json()["waiting"]] == [
        f"≥ {bound}" for bound in (10, 17, 18, 20)
    ]
    way = ask("node", path="1.0.").json()["way"]
    assert [(one["arc"], one["caption"]) for one in way[1:]] == [
        ("Ann: 1", "spent 2"),
        ("Bob: 0", "spent 8"),
    ]
    closing = ask("closing").json()
    assert (closing["bound"][0], closing["bound"][-1], closing["record"][-1]) == ("10", "13", "13")
    assert ask("drawing", fold="1.").json()["arc"] == ["", *(f"Ann: {job}" for job in range(4))]
    assert ask("export", format="json").content == content


def test_a_wrong_bound_is_told_at_both_nodes_and_proves_nothing(opened):
    ask = opened(tree_json(quietly(check_bounds, Greedy(TRAP)).run.recording))
    solved = ask("solve").json()
    assert (solved["optimum"], Decimal(solved["record"])) == (None, 4)
    for path in solved["wrong_bound"].values():
        assert solved["notices"][0] in ask("node", path=path).json()["explanation"]
    assert ask("drawing").json()["optimal"] == []
    assert "Wrong bound" in ask("export", format="dot").text


def test_the_deepest_tree_can_be_browsed(opened):
    ask = opened(chain(5_000))
    path = ask("solve").json()["solution_path"]
    assert len(ask("node", path=path).json()["way"]) == 100
    assert ask("drawing", focus=path[:-6]).json()["nodes"] == 4


@pytest.mark.parametrize(
    ("route", "more", "words"),
    [
        ("rivals", {}, "recorded elsewhere"),
        ("compare", {"vs_order": "best"}, "recorded elsewhere"),
        ("compare/settings", {}, "recorded elsewhere"),
        ("solve", {"order": "hand"}, "recorded elsewhere"),
        ("export", {"format": "svg", "view": "cube"}, "no second figure"),
    ],
)
def test_it_cannot_be_run_again(opened, route, more, words):
    answer = opened(VERSION_1.read_bytes())(route, **more)
    assert answer.status_code == 422 and words in answer.json()["detail"]


def test_a_damaged_file_is_refused(opened):
    answer = opened(edited("nodes", 4, 0, to=5))("solve")
    assert (answer.status_code, answer.json()["field"]) == (422, "file")


_OPENING = f"""
import asyncio, json, queue, sys, urllib.request, webbrowser, branchcube
opened = queue.Queue()
webbrowser.open = opened.put
result = branchcube.load({str(VERSION_1)!r})
"""


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGINT")
def test_a_script_serves_until_it_is_interrupted(tmp_path, monkeypatch):
    monkeypatch.setenv("BRANCHCUBE_FILES_FOLDER", str(tmp_path))
    # A shell's background job ignores the signal, and hands that down.
    heed = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
    command = [sys.executable, "-c", f"{_OPENING}{heed}print(result.open() == opened.get())"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as script:
        try:
            link = script.stdout.readline().strip()
            assert link.startswith("http://127.0.0.1:")
            assert "Decisions" in httpx.get(link, timeout=30, trust_env=False).text
        finally:
            script.send_signal(signal.SIGINT)
        assert script.stdout.read().split()[-1] == "True"


def test_a_notebook_goes_on_inside_its_own_event_loop(tmp_path, monkeypatch):
    monkeypatch.setenv("BRANCHCUBE_FILES_FOLDER", str(tmp_path))
    cell = """
sys.ps1 = ""
async def cell():
    first, second = result.open(), result.open()
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    solved = json.load(direct.open(second.replace("/?", "/api/v1/solve?")))
    print(json.dumps([first == second, solved["record"]]))
asyncio.run(cell())
"""
    printed = subprocess.check_output([sys.executable, "-c", _OPENING + cell], timeout=60)
    assert json.loads(printed.splitlines()[-1]) == [True, "9/2"]
