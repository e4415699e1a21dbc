"""An instance, its answer and the counts in words, for a terminal and for paper."""

from ...drawing.numbers import variable
from ...formats.text_report import leaves_by_status, load_lines
from ...messages import _, grouped
from ...problems.subset_sum.run import Run
from ..statement import MOST_COLUMNS, ProblemStatement, item_statement


def statement(run: Run) -> ProblemStatement:
    """Heaviest first, as the tree numbers them."""
    words, weights = run.words, run.instance.weights
    columns = (
        [variable(depth + 1), words.level(depth)[1], words.value(weight)]
        for depth, weight in enumerate(weights[:MOST_COLUMNS])
    )
    return item_statement(words.given(), [_("Item"), _("Name"), _("Weight")], len(weights), columns)


def answer(run: Run) -> list[str]:
    """On paper the items stand heaviest first, so the vector tells them, and not their places."""
    vector = run.best and run.best.vector(run.instance)
    return [_load(run)[0], _("Vector: {vector}", vector=vector)] if vector else []


def _load(run: Run) -> list[str]:
    instance = run.instance
    if run.record is None or run.chosen is None:
        return []
    labels = {item.position: instance.label(item) for item in instance.items}
    value, terms = instance.unit.labelled(run.record), [labels[one] for one in run.chosen]
    return load_lines(value, terms, run.chosen, bool(run.solution))


def report(run: Run) -> list[str]:
    instance, lines = run.instance, _load(run)
    if counts := run.counts:
        lines.append(
            _(
                "Nodes: {nodes} (at most {bound}); leaves: {leaves}",
                nodes=grouped(counts.nodes),
                bound=grouped(run.settings.rule.bound(instance.n)),
                leaves=leaves_by_status(counts),
            )
        )
    return lines + run.notices()
