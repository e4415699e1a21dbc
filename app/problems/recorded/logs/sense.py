"""Whether a logged run minimises or maximises, which neither format states."""

from collections.abc import Iterable
from decimal import Decimal
from itertools import islice, pairwise
from typing import Literal, NamedTuple

from ..values import is_near
from .log import Log, Sense, Told

Evidence = Literal["root", "bounds", "solutions", "records", "none"]

TOLERANCE = 1e-6  # solvers' own, and the six decimals that they write
_NODES_ASKED = 5_000


class Inference(NamedTuple):
    sense: Sense
    evidence: Evidence


def inferred(log: Log) -> Inference:
    if log.stated_sense:
        return Inference(log.stated_sense, "root")
    root = next(iter(log.nodes.values()))
    values = [told.text for told in log.solutions]
    rising: dict[Evidence, Iterable[tuple[str | None, str | None]]] = {  # when minimising
        "bounds": (
            (node.parent.last_text, node.last_text)
            for node in islice(log.nodes.values(), _NODES_ASKED)
            if node.parent
        ),
        "solutions": ((root.last_text, value) for value in values),
        "records": pairwise(reversed(values or [told.text for told in log.uppers])),
    }
    tolerance = TOLERANCE / 1000 if log.solver else 0  # our own exports are exact
    for evidence, pairs in rising.items():
        if votes := sum(_rise(*pair, tolerance) for pair in pairs):
            return Inference("min" if votes > 0 else "max", evidence)
    return Inference("min", "none")


def _rise(first: str | None, second: str | None, tolerance: float = 0) -> int:
    """1 for a rise, -1 for a fall, and 0 for neither."""
    if not (first and second) or is_near(float(first), float(second), tolerance):
        return 0
    return int(Decimal(second).compare(Decimal(first)))


def primal_and_dual(log: Log, sense: Sense) -> tuple[list[Told], list[Told]]:
    """Of the upper and the lower bounds of the run: those that are solutions, and the others."""
    is_upper_primal = (sense == "min") != _are_swapped(log)
    return (log.uppers, log.lowers) if is_upper_primal else (log.lowers, log.uppers)


def _are_swapped(log: Log) -> bool:
    """Without visual/objextern SCIP negates a maximum's values, but not their letters."""
    if log.uppers and log.lowers:
        return _rise(log.uppers[0].text, log.lowers[0].text, TOLERANCE) > 0
    side = log.uppers or log.lowers
    if log.stated_sense != "min" or not side:
        return False
    first, root = side[0].text, next(iter(log.nodes.values()))
    # Solutions fall, and lie above the root's bound. Global bounds rise from below it.
    if log.solutions:
        like_solutions = 1 if side[-1].text in {told.text for told in log.solutions} else -1
    else:
        like_solutions = _rise(side[-1].text, first) or _rise(root.last_text, first, TOLERANCE)
    return like_solutions < 0 if log.uppers else like_solutions > 0
