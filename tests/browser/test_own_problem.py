"""A user's own problem in the explorer: from an installed wheel, and with a wrong bound."""

import subprocess

import httpx
import pytest
from branchcube import check_bounds
from branchcube.formats.tree_file import tree_json

from .. import test_install as install
from ..own.support import Greedy, quietly
from ..test_install import repository, wheel  # noqa: F401
from .explorer import Explorer
from .network import query_of
from .screen import DESKTOP, assert_legible, settle, use_phone


@pytest.fixture
def recorded(page):
    """Not `explorer`, whose page may be subset sum's."""
    yield Explorer(page)
    page.goto("about:blank")


def test_the_assignment_example_opens_from_an_installed_wheel(browser, wheel, tmp_path):  # noqa: F811
    installed = install.pip_install(wheel, tmp_path / "installed")
    # Python's `webbrowser` runs this command with the link, where a user has their browser.
    own = {"BROWSER": "echo opened %s", "BRANCHCUBE_FILES_FOLDER": str(tmp_path / "files")}
    with (
        subprocess.Popen(
            [*install.BARE_PYTHON, install.ROOT / "examples/assignment.py"],
            cwd=tmp_path,
            env=install.environment_of(installed) | own,
            stdout=subprocess.PIPE,
            text=True,
        ) as script,
        browser.new_context(viewport=DESKTOP, locale="en-US") as context,
    ):
        try:
            link = next(line.split("opened ")[1] for line in script.stdout if "opened " in line)
            page = context.new_page()
            page.goto(link.split()[0])
            settle(page)
            explorer = Explorer(page)
            assert explorer.answer() == "13"
            assert explorer.nodes()["0."]["caption"] == ["17 ≥ 13", "spent 9"]
            assert explorer.texts(".way .said b")[1:] == ["Ann: 1", "Bob: 0", "Cat: 2", "Dan: 3"]
            assert_legible(page, whole=True)
        finally:
            script.terminate()


def test_a_wrong_bound_is_found_among_twelve_children_and_text_stays_text(recorded, page, server):
    class Wide(Greedy):
        def children(self, jobs):
            below = list(super().children(jobs))
            return (
                below if jobs else [("<b>an idle choice with a long label</b>", (0,))] * 10 + below
            )

    problem = Wide({"Ann": [9, 1, 9], "Bob": [1, 9, 2], "Cat": [1, 9, 9]})
    content = tree_json(quietly(check_bounds, problem).run.recording)
    file = httpx.post(f"{server}/api/v1/files", content=content, trust_env=False).json()["id"]
    recorded.load(file=file, fold="11.")
    recorded.push("Show the solution")
    assert recorded.selected() == "11.1.0."
    recorded.push("Show the bound")
    assert recorded.selected() == "11."
    assert "wrong" in recorded.text("#tree [data-path='11.'].flawed")
    for label, is_folded in ("Fold", True), ("Unfold", False):
        recorded.push(label)
        assert recorded.nodes()["11."]["folded"] is is_folded

    recorded.go_to("11.1.")
    recorded.push("Focus")
    assert recorded.texts(".crumbs button") == ["root", "11.", "1."]
    recorded.press("Backspace")
    assert query_of(recorded.copy_link())["focus"] == "11."

    recorded.go_to("3.")
    assert recorded.texts(".way .said b")[1] == "<b>an idle choice with a long label</b>"
    assert_legible(page)
    use_phone(page)
    settle(page)
    assert_legible(page)
