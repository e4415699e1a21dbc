"""Our own BAK opens as the tree that it came from."""

import branchcube
import pytest
from branchcube.problems.subset_sum.run import solve
from hypothesis import given
from hypothesis import strategies as st

from ...own.support import levitin, quietly
from ...strategies import all_settings, examples, instances
from . import scip
from .support import exported, opened, optimum, statuses, vbc

MODEL = "max 8x + 5y + 7z; x + y + z <= 6; 9x + 5y + 8z <= 44; x, y, z >= 0, integer"


def steps(run):
    """BAK has one word for a cut by the bound and by dominance."""
    return [
        (
            node.path,
            node.status.value.replace("D", "B"),
            record is not None and float_of(run, record),
        )
        for node, record in run.tree.steps()
    ]


def float_of(run, value):
    top, _slash, bottom = run.words.number(value).partition("/")
    return int(top) / int(bottom) if bottom else float(top)


def check_reopened(run):
    log = opened(exported(run, "steps.bak"))
    assert steps(log) == steps(run)
    waiting = [{node.path for node in one.tree.nodes[one.playable :]} for one in (log, run)]
    assert waiting[0] == waiting[1]
    assert (log.optimum is None) == (run.optimum is None)
    return log


@given(instances(7), all_settings)
def test_subset_sum(instance, settings):
    run = solve(instance, settings)
    log = opened(exported(run, "steps.bak"))
    assert steps(log) == steps(run)
    assert optimum(log) == run.value


def test_weights_that_floats_cannot_tell_apart_still_tell_the_sense():
    run = branchcube.solve([2**70, 5, 4, 3], 2**70 + 8, order="depth0")
    assert opened(exported(run, "steps.bak")).inference == ("max", "bounds")


@examples(0.5)
@given(
    st.lists(st.tuples(st.integers(1, 30), st.integers(1, 12)), min_size=2, max_size=6),
    st.sampled_from(["depth", "best", "breadth"]),
)
def test_knapsack(items, order):
    profits, weights = zip(*items, strict=True)
    check_reopened(branchcube.solve(weights, sum(weights) // 2, profits=profits, order=order))


@pytest.mark.parametrize("limit", [1, 4, 1000])
def test_a_program(limit):
    run = branchcube.solve_program(MODEL, limit=limit)
    assert run.tree.is_stopped == (limit < 1000)
    check_reopened(run)


@pytest.mark.parametrize("options", [{}, {"order": "depth"}, {"order": "depth", "limit": 12}])
def test_a_problem_of_ones_own_that_minimises_with_many_children(options):
    run = quietly(levitin, **options).run
    assert len(run.tree.children(run.tree.root)) == 4
    assert check_reopened(run).sense == "min"


@pytest.mark.parametrize("limit", [{}, {"limits/nodes": 9}, {"limits/bestsol": 2}])
@pytest.mark.parametrize("settings", [scip.FULL, {}])
@pytest.mark.parametrize("sense", ["min", "max"])
def test_a_log(tmp_path, sense, settings, limit):
    outcome = scip.solved(scip.packing(1, sense), tmp_path, settings | limit, heuristics=True)
    for path in outcome.vbc, outcome.bak:
        check_reopened(opened(path.read_bytes()))


def test_a_solved_leaf_without_a_value_does_not_come_back_as_cut_by_its_bound():
    run = opened(vbc("N 0 1 4; N 1 2 4; N 1 3 4; P 2 5; P 3 7"))
    assert statuses(opened(exported(run, "steps.bak"))) == {1: "branch", 2: "cut", 3: "B"}
