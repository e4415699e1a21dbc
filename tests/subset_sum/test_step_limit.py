"""Runs too long to walk: what depends on the order is withheld, and the rest stays exact."""

import pytest
from branchcube.messages import Refusal
from branchcube.pacing import on_pause
from branchcube.problems.subset_sum.families import finkelstein, spread, tight
from branchcube.problems.subset_sum.run import solve
from branchcube.problems.subset_sum.settings import Extra, Settings
from branchcube.search.tree import STEP_LIMIT
from hypothesis import given
from hypothesis import strategies as st

from ..strategies import all_settings, examples, instances
from .naive import brute_force
from .support import TEN_ITEMS, limits, walked


def step_limit(steps):
    return limits(STEP_LIMIT=steps, SMALL_ITEMS=0, _SHORT_WALK=1)


@examples(3)
@given(instances(), all_settings, st.integers(1, 40))
def test_a_partial_run_never_passes_as_whole(instance, choice, limit):
    reference = walked(instance, choice)
    counts = reference.summary(reference.root)
    over = counts.nodes > limit and (bool(choice.extras) or choice.order in ("breadth", "best"))
    with step_limit(limit):
        run = solve(instance, choice)
        notices = run.notices()

    assert run.optimum == brute_force(instance.weights, instance.capacity)
    assert run.over_step_limit == over
    assert run.playable == (0 if over else counts.nodes)
    assert len(notices) == over
    if not over:
        assert run.counts == counts
        assert list(run.own_tree().steps()) == list(reference.steps())
    elif Extra.RECORD in choice.extras:
        assert run.counts is None
    else:
        assert run.counts[:4] == counts[:4]


@pytest.mark.parametrize(
    ("choice", "steps", "field"),
    [
        (Settings.of(order="breadth"), 41, "order"),
        (Settings.of(order="best"), 41, "order"),
        (Settings.of(extra="dominance"), 33, "extra"),
        (Settings.of(order="breadth", extra="record"), 25, "extra"),
    ],
)
def test_a_run_of_exactly_the_limit_plays_and_a_longer_one_is_refused(choice, steps, field):
    with step_limit(steps):
        run = solve(TEN_ITEMS, choice)
        run.check_playable(steps)
        assert (run.playable, run.notices()) == (steps, [])

    with step_limit(steps - 1):
        run = solve(TEN_ITEMS, choice)
        with pytest.raises(
            Refusal, match=f"more than {steps - 1} steps.*[Dd]epth first"
        ) as refused:
            run.check_playable(1)
        assert refused.value.field == field
        assert run.notices() == [str(refused.value)]


def test_past_the_limit_another_order_has_the_same_tree_and_an_extra_test_has_none():
    with step_limit(20):
        tree = solve(TEN_ITEMS, Settings.of(order="best")).own_tree()
        assert tree.summary(tree.root).nodes == 41
        with pytest.raises(Refusal, match="extra tests") as refused:
            solve(TEN_ITEMS, Settings.of(extra="dominance")).own_tree()
    assert refused.value.field == "extra"


def test_the_real_limit_holds_for_breadth_and_not_for_depth():
    assert STEP_LIMIT == 250_000
    run = solve(spread(26), Settings.of(order="breadth"))
    assert (run.playable, run.counts.nodes, run.optimum) == (0, 4_043_795, 7_136_718_583_849)
    with pytest.raises(Refusal, match="more than 250,000 steps"):
        run.check_playable(1)

    run = solve(spread(26), Settings.of(order="depth0"))
    run.check_playable(4_043_795)
    assert run.playable == 4_043_795


def test_an_extra_test_can_bring_a_huge_tree_within_the_limit():
    run = solve(finkelstein(100), Settings.of("all-fit", extra="dominance"))
    assert (run.over_step_limit, run.optimum) == (False, 100)
    # One split for each pair of up to 50 items packed and up to 49 left out.
    assert run.playable == 2 * 51 * 50 + 1


class Superseded(Exception):
    pass


@pytest.mark.parametrize("extra", ["", "record"])
def test_long_work_can_be_interrupted_after_it_has_begun(extra):
    pauses = []

    def interrupt():
        pauses.append(None)
        if len(pauses) == 20:
            raise Superseded

    instance = spread(26) if extra else tight(100)
    token = on_pause.set(interrupt)
    try:
        with pytest.raises(Superseded):
            solve(instance, Settings.of(extra=extra))
    finally:
        on_pause.reset(token)
