"""HiGHS runs in a worker: the same run comes back, and a crash or a hang costs one call."""

import os
import time

import pytest
from branchcube import Refusal
from branchcube.isolated import solving, workers
from branchcube.isolated.solving import Solving, solve
from branchcube.isolated.workers import Stream
from branchcube.problems.program.model import Constraint, Model, Variable
from branchcube.problems.program.settings import Settings

from .support import REFERENCE_TREES, plane, solved

# An odd sum of even numbers: some thirty thousand nodes, and no solution.
LONG = Model(
    True,
    tuple(Variable(f"x{i}", 1 + i % 3, 0, 1, True) for i in range(16)),
    (Constraint(tuple((i, 2) for i in range(16)), 17, 17),),
)


def own_id():
    yield os.getpid()


def crash():
    yield "before"
    os.abort()


def hang():
    time.sleep(600)
    yield


def test_a_worker_gives_the_run_that_this_process_would():
    model, settings, _steps, _optimum = REFERENCE_TREES["Taha"]
    assert list(solve(model, Settings.of(**settings)).trace()) == list(
        solved(model, **settings).trace()
    )
    with pytest.raises(Refusal, match="unbounded"):
        solve(plane((1, 1), (1, -1, 3)), Settings())


def test_a_worker_is_used_again_and_replaced_after_a_crash_or_a_hang(monkeypatch):
    [first] = Stream(own_id)
    assert list(Stream(own_id)) == [first] != [os.getpid()]
    stream = Stream(crash)
    assert next(stream) == "before"
    with pytest.raises(Refusal, match="crashed"):
        next(stream)
    with monkeypatch.context() as patch:
        patch.setattr(workers, "PATIENCE_SECONDS", 0.2)
        with pytest.raises(Refusal, match="seconds over one step"):
            next(Stream(hang))
    assert list(Stream(own_id)) != [first]


def test_a_run_is_the_same_when_stopped_resumed_or_started_over(monkeypatch):
    monkeypatch.setattr(solving, "_MOST_PAUSED", 0)
    long = Solving(LONG, Settings())
    long.advance()
    so_far = long.standing.steps
    assert so_far > 0 and not long.is_done
    stopped = long.run(so_far)
    assert (stopped.playable, stopped.global_bound) == (so_far, long.standing.bound)

    solve(REFERENCE_TREES["Taha"][0], Settings())
    assert not long.holds_worker
    further = so_far + 1500
    paths = [
        [node.path for node in run.tree.nodes] for run in (long.run(further), solved(LONG, further))
    ]
    assert paths[0] == paths[1]
