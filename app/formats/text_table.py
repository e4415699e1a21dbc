"""The table of all settings, for a terminal."""

from collections.abc import Iterator

from ..messages import _, grouped
from ..problems.subset_sum.comparing.all_settings import STEPS_A_CELL, Outcome


def settings_table(outcomes: list[Outcome]) -> Iterator[str]:
    heading = ["rule", "extra", "order", _("nodes"), "C0", "C1", "B", "D", _("optimum at step")]
    rows = [heading, *map(_row, outcomes)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = zip(row, widths, "<<<>>>>>>", strict=True)
        yield "  ".join(f"{text:{side}{width}}" for text, width, side in cells)
    if any("?" in row for row in rows):
        yield _("?: not known after {limit} steps.", limit=grouped(STEPS_A_CELL))


def _row(outcome: Outcome) -> list[str]:
    (rule, order, extras), counts, found_at = outcome
    figures = [counts.nodes, *counts[:4]] if counts else [None] * 5
    numbers = ["?" if figure is None else grouped(figure) for figure in (*figures, found_at)]
    return [rule, ",".join(sorted(extras, reverse=True)) or "-", order, *numbers]
