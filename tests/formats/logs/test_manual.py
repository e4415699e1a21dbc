"""The lines in the manual make SCIP write a full log, and read it."""

import re
from pathlib import Path
from xml.etree import ElementTree

import branchcube
import pytest
from pyscipopt import SCIP_PARAMSETTING

from .scip import packing

PAGE = (Path(__file__).parents[3] / "docs/logs.md").read_text(encoding="utf-8")


def snippet(language, word):
    (found,) = (code for code in re.findall(f"```{language}\n(.*?)```", PAGE, re.S) if word in code)
    return found


@pytest.fixture
def model(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    model = packing(3)
    model.hideOutput()
    model.setSeparating(SCIP_PARAMSETTING.OFF)  # or there is no tree
    return model


def check_full(log):
    plain = packing(3)
    plain.hideOutput()
    plain.optimize()
    assert log.value == pytest.approx(plain.getObjVal())
    assert log.records[-1].node
    assert log.branchings
    assert log.run.notices() == []


def test_the_lines_for_pyscipopt_and_then_those_that_read_the_log(model):
    names = {"model": model, "branchcube": branchcube}
    exec(snippet("python", "setParam"), names)
    exec(snippet("python", "branchcube.load"), names)
    check_full(names["log"])
    assert ElementTree.parse("tree.svg").getroot().tag.endswith("svg")


def test_the_file_of_settings(model):
    Path("log.set").write_text(snippet("ini", "visual/"))
    model.readParams("log.set")
    model.optimize()
    model.freeProb()
    check_full(branchcube.load("run.vbc"))
