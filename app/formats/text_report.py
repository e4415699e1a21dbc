"""The lines that a terminal's report on a run is made of."""

from collections.abc import Callable
from typing import Any

from ..drawing.notation import current
from ..drawing.run import BoundedRun
from ..messages import _, grouped
from ..search.tree import Summary


def value_lines(run: BoundedRun[Any], write: Callable[[int], str]) -> list[str]:
    if run.optimum is not None:
        return [_("Optimum: {value}", value=write(run.optimum))]
    if run.record is not None and not run.is_unbeaten:
        return [_("Best found, not proved: {value}", value=write(run.record))]
    return []


def load_lines(value: str, terms: list[str], positions: list[int], is_proved: bool) -> list[str]:
    """An answer that is a sum of items."""
    total = " + ".join(terms) or "∅"
    return [
        _("Optimum: {optimum} = {terms}", optimum=value, terms=total)
        if is_proved
        else _("Best found, not proved: {load} = {terms}", load=value, terms=total),
        _("Items: {positions}", positions=", ".join(map(str, positions)) or "∅"),
    ]


def closing_lines(run: BoundedRun[Any]) -> list[str]:
    """The size of the tree, and the notices."""
    nodes, leaves = grouped(run.counts.nodes), leaves_by_status(run.counts) or "0"
    return [_("Nodes: {nodes}; leaves: {leaves}", nodes=nodes, leaves=leaves), *run.notices()]


def leaves_by_status(counts: Summary) -> str:
    numbers = {"C0": counts.c0, "C1": counts.c1, "B": counts.b, "D": counts.d}
    numbers[_("cut off")] = counts.cut
    return ", ".join(_counted(grouped(n), status) for status, n in numbers.items() if n)


def _counted(count: str, status: str) -> str:
    """A course's word does not agree with a count in every language."""
    word = current().called(status)
    return (
        f"{count} {word}" if word == status else _("{count} {verdict}", count=count, verdict=word)
    )
