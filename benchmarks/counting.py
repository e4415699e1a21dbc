"""Counting a tree, beside walking it and beside finding its optimum alone."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import branchcube
from branchcube import Settings, Status, five_steps
from branchcube.problems.subset_sum.families import spread

from . import meet_in_the_middle
from .measure import Times, check, in_turn, timed
from .peak_memory import peak_memory
from .report import Row, duration, spread_of

TIMES_FASTER_THAN_LOOP = 200
TIMES_MEET_IN_THE_MIDDLE = 8
PEAK_MB = 300


class Outcome(NamedTuple):
    nodes: int
    c0: int
    c1: int
    optimum: int | None


KNOWN = {
    26: Outcome(4_043_795, 677_968, 1_343_930, 7_136_718_583_849),
    40: Outcome(22_745_002_767, 3_161_614_646, 8_210_886_738, 11_186_246_277_392),
}


def beside_the_loop() -> Iterator[Row]:
    # One walk lasts long enough to average its own noise; the counts stand on both sides of it.
    before = [_count(26) for _ in range(10)]
    loop = _walk(26)
    ours = Times(before + [_count(26) for _ in range(10)])
    ratio = loop / ours.median
    yield Row(
        work="count spread(26)",
        ours=duration(ours.median),
        beside=f"our five-step loop: {duration(loop)}",
        ratio=f"{ratio:,.0f}× faster",
        target=f"{TIMES_FASTER_THAN_LOOP}× faster",
        met=ratio >= TIMES_FASTER_THAN_LOOP,
        note=f"`branchcube.solve`: median of {spread_of(ours)}. The loop ran once, keeping only "
        f"a tally. Both found {KNOWN[26].nodes:,} nodes, the known leaf counts and the optimum.",
    )


def beside_meet_in_the_middle() -> Iterator[Row]:
    ours, peer = in_turn(9, partial(_count, 40), partial(_meet, 40))
    ratio = ours.median / peer.median
    yield Row(
        work="count and solve spread(40)",
        ours=duration(ours.median),
        beside=f"NumPy meet-in-the-middle, optimum alone: {duration(peer.median)}",
        ratio=f"{ratio:.1f}× its time",
        target=f"at most {TIMES_MEET_IN_THE_MIDDLE}×",
        met=ratio <= TIMES_MEET_IN_THE_MIDDLE,
        note=f"Medians, taken in turn. Ours: {spread_of(ours)}; the peer: {spread_of(peer)}. "
        "The peer keeps both halves sorted by merging, and searches in ascending order.",
    )
    known = [KNOWN[40].nodes, KNOWN[40].optimum]
    yield peak_memory("spread(40)", _outcome, known, PEAK_MB)


def _outcome() -> list[int | None]:
    instance = spread(40)
    run = branchcube.solve(instance.weights, instance.capacity)
    return [run.counts and run.counts.nodes, run.optimum]


def _count(n: int) -> float:
    instance = spread(n)
    seconds, run = timed(lambda: branchcube.solve(instance.weights, instance.capacity))
    found = run.counts and Outcome(run.counts.nodes, run.counts.c0, run.counts.c1, run.optimum)
    check(f"The count of spread({n})", found, KNOWN[n])
    chosen = sum(instance.weights[position - 1] for position in run.chosen or ())
    check(f"The weight of the items chosen in spread({n})", chosen, KNOWN[n].optimum)
    return seconds


def _walk(n: int) -> float:
    instance = spread(n)

    def walk() -> Outcome:
        tally: Counter[Status] = Counter()
        for step in five_steps(instance, Settings()):
            tally[step.node.status] += 1
        return Outcome(tally.total(), tally[Status.C0], tally[Status.C1], step.record)

    seconds, found = timed(walk)
    check(f"The walk of spread({n})", found, KNOWN[n])
    return seconds


def _meet(n: int) -> float:
    instance = spread(n)
    seconds, found = timed(
        lambda: meet_in_the_middle.best_total(instance.weights, instance.capacity)
    )
    check(f"The peer's optimum of spread({n})", found, KNOWN[n].optimum)
    return seconds
