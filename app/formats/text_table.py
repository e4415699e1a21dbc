"""The table of all settings, for a terminal."""

from collections.abc import Iterator, Sequence

from ..drawing.notation import current
from ..messages import _, grouped
from ..search.variants import Variant


def text_table(rows: Sequence[Variant], statuses: Sequence[str], limit: int) -> Iterator[str]:
    """``statuses`` name the first counts of a summary, and each run had ``limit`` steps."""
    names = [*rows[0].setting]
    lines = [[*names, _("nodes"), *map(current().called, statuses), _("optimum at step")]]
    for setting, counts, found_at in rows:
        size = len(statuses)
        figures = [counts.nodes, *counts[:size]] if counts else [None] * (size + 1)
        cells = ("?" if n is None else grouped(n) for n in (*figures, found_at))
        lines.append([*setting.values(), *cells])
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        columns = zip(line, widths, ("<" * len(names)).ljust(len(line), ">"), strict=True)
        yield "  ".join(f"{text:{side}{width}}" for text, width, side in columns)
    if any("?" in line for line in lines):
        yield _("?: not known after {limit} steps.", limit=grouped(limit))
