"""``branchcube.load`` on a log, and on files that are none."""

import pytest
from branchcube import Refusal, SolverLog, load

from ...own.support import levitin
from .support import bak

STOPPED = bak(
    "heuristic 3; branched 1 0 M 9.5; candidate 2 1 L 9.5; candidate 3 1 R 9; integer 3 1 R 7.5"
)


@pytest.fixture
def stopped(tmp_path):
    (path := tmp_path / "run.txt").write_text(STOPPED)
    return path


def test_a_finished_log(small_run):
    log = load(str(small_run.vbc))
    assert isinstance(log, SolverLog)
    assert (log.value, log.nodes, log.stopped) == (small_run.record, small_run.created, False)
    assert sum(row.splits for row in log.branchings) == small_run.created // 2
    assert "<svg" in log._repr_svg_()


def test_a_stopped_log(stopped):
    log = load(stopped)
    assert (log.value, log.record, log.stopped, log.sense) == (None, 7.5, True, "max")
    assert log.records == [(3, 1, 0.000001, None), (7.5, 2, 4.000001, 3)]
    assert list(log.trace()) == [("", "branch", 9.5, 3), ("0", "C1", 7.5, 7.5)]
    assert "1 open node. The global bound is 9.5." in repr(log)


def test_the_sense_can_be_given(stopped):
    assert load(stopped, sense="min").record == 3
    with pytest.raises(Refusal, match="min, max"):
        load(stopped, sense="up")


def test_saving_copies_the_log_even_onto_itself(stopped):
    load(stopped).save(stopped)
    assert stopped.read_text() == STOPPED


def test_a_saved_tree_is_no_log_and_keeps_its_sense(tmp_path):
    levitin().save(path := tmp_path / "tree.vbc")
    assert not isinstance(load(path, sense="min"), SolverLog)
    with pytest.raises(Refusal, match="states its sense"):
        load(path, sense="max")


@pytest.mark.parametrize(
    ("content", "words"),
    [(b"", "no nodes"), (b"3 9 4\n14\n", "neither"), (b"\x1f\x8b\x07" + bytes(20), "damaged")],
)
def test_other_files(tmp_path, content, words):
    (path := tmp_path / "run.vbc").write_bytes(content)
    with pytest.raises(Refusal, match=words):
        load(path)
