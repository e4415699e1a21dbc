"""An instance, its answer and the counts in words, for a terminal and for paper."""

from ...drawing.numbers import variable
from ...formats.text_report import leaves_by_status, load_lines
from ...messages import _, grouped
from ...problems.subset_sum.run import Run
from ..solutions import SolutionForm, load_form
from ..statement import MOST_COLUMNS, ProblemStatement, item_statement

_MOST_SUMS = 20_000  # among which another optimum is sought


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


def other_optimum(run: Run) -> str:
    instance, vectors = run.instance, {0: [""]}  # by a sum, up to two beginnings that reach it
    for weight in instance.weights:
        if len(vectors) > _MOST_SUMS:
            return ""
        shorter, vectors = vectors, {}
        for total, own in shorter.items():
            for bit in (1, 0) if total + weight <= instance.capacity else (0,):
                reached = vectors.setdefault(total + bit * weight, [])
                reached += [f"{vector}{bit}" for vector in own[: 2 - len(reached)]]
    found = run.best and run.best.vector(instance)
    return next((vector for vector in vectors[max(vectors)] if vector != found), "")


def solution_form(run: Run) -> SolutionForm:
    items = [(item.weight, item.weight, item.name or "") for item in run.instance.items]
    vector = (run.best and run.best.vector(run.instance)) or ""
    own = [number for number, bit in enumerate(vector, 1) if bit == "1"]
    return load_form(run, items, own, run.words.value)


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
