"""Whether a logged run minimises or maximises, which neither format states."""

from collections.abc import Iterable, Iterator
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
    for evidence, pairs in rising.items():
        if votes := sum(_signs(pairs)):
            return Inference("min" if votes > 0 else "max", evidence)
    return Inference("min", "none")


def _signs(pairs: Iterable[tuple[str | None, str | None]]) -> Iterator[int]:
    for first, second in pairs:
        if first and second and not is_near(float(first), float(second), TOLERANCE / 1000):
            yield 1 if float(second) > float(first) else -1


def primal_and_dual(log: Log, sense: Sense) -> tuple[list[Told], list[Told]]:
    """Of the upper and the lower bounds of the run: those that are solutions, and the others."""
    uppers, lowers = ([float(told.text) for told in side] for side in (log.uppers, log.lowers))
    # Without visual/objextern SCIP negates a maximum's values, but not their letters.
    are_swapped = (
        uppers[0] < lowers[0] and not is_near(uppers[0], lowers[0], TOLERANCE)
        if uppers and lowers
        else log.stated_sense == "min" and len(uppers) > 1 and uppers[0] < uppers[-1]
    )
    is_upper_primal = (sense == "min") != are_swapped
    return (log.uppers, log.lowers) if is_upper_primal else (log.lowers, log.uppers)
