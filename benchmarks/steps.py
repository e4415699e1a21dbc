"""A late step of spread(40) beside an early one, through the API."""

import json
from collections.abc import Iterator
from itertools import islice

from branchcube import Instance, Order, Settings, five_steps
from branchcube.problems.subset_sum.families import spread

from .counting import KNOWN
from .measure import Times, check, timed
from .report import Row, duration, spread_of
from .server import Server, api, fetch, fresh_server

EARLY, LATE = 10, 10**10
MOST_TIMES_EARLY = 2
# The server keeps its answers, so each is asked for once, and neighbours make up the sample.
_OFFSETS = range(-9, 10)


def late_beside_early() -> Iterator[Row]:
    instance = spread(40)
    early, late = Times([]), Times([])
    with fresh_server() as server:
        for order in (Order.DEPTH, Order.DEPTH0):
            nodes = server.ask("solve", instance, order=order)["counts"]["nodes"]
            check("The nodes of spread(40)", int(nodes), KNOWN[40].nodes)
            for offset in _OFFSETS:
                early.all.append(_step(server, instance, order, EARLY + offset))
                late.all.append(_step(server, instance, order, LATE + offset))
    ratio = late.median / early.median
    yield Row(
        work="step 10^10 of spread(40), with its list and record",
        ours=duration(late.median),
        beside=f"step 10: {duration(early.median)}",
        ratio=f"{ratio:.2f}× its time",
        target=f"at most {MOST_TIMES_EARLY}×",
        met=ratio <= MOST_TIMES_EARLY,
        note=f"`GET /api/v1/step` over loopback once the tree is counted: the {len(_OFFSETS)} "
        "steps around each, in both depth-first orders, in turn and none of them cached. Medians. "
        f"Late: {spread_of(late)}; early: {spread_of(early)}.",
    )


def _step(server: Server, instance: Instance, order: Order, step: int) -> float:
    target = api("step", instance, order=order, step=step)
    with server.connect() as connection:
        fetch(connection, "/healthz")  # connecting costs both the same, and would blur the ratio
        seconds, body = timed(lambda: fetch(connection, target))
    answer = json.loads(body)
    path = answer["node"]["path"]
    if step < 2 * EARLY:
        walked = next(islice(five_steps(instance, Settings(order=order)), step - 1, None))
        record = answer["record"] and int(answer["record"]["weight"])
        check(f"Step {step}", (path, record), (walked.node.path, walked.record))
    else:  # no walk gets this far, so the way back from the path to its step has to agree
        found = server.ask("node", instance, order=order, path=path)["step"]
        check(f"The step of node {path}", found, str(step))
    # Depth first leaves one sibling waiting for every first child on the path.
    siblings = path.count("1" if order is Order.DEPTH else "0")
    children = 2 if answer["node"]["status"] == "branch" else 0
    check(f"The length of the list after step {step}", answer["waiting_count"], siblings + children)
    return seconds
