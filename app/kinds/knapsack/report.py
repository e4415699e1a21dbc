"""A knapsack and its best load in words, for a terminal and for paper."""

from ...drawing.numbers import variable
from ...formats.text_report import load_lines
from ...messages import _, ngettext
from ...problems.knapsack.explain import bound_sum
from ...problems.knapsack.method import KnapsackNode
from ...problems.knapsack.run import KnapsackRun
from ..solutions import SolutionForm, load_form
from ..statement import MOST_COLUMNS, ProblemStatement, item_statement


def statement(run: KnapsackRun) -> ProblemStatement:
    words, items = run.words, run.instance.contents((1 << run.instance.n) - 1)
    columns = (
        [variable(i.position), words.item_name(i), words.value(i.profit), words.weight(i.weight)]
        for i in items[:MOST_COLUMNS]
    )
    labels = [_("Item"), _("Name"), _("Profit"), _("Weight")]
    return item_statement(words.given(), labels, len(items), columns)


def working(run: KnapsackRun, node: KnapsackNode) -> str:
    written = bound_sum(run.problem, run.words, node)
    return _("Bound: {sum}.", sum=written) if " " in written else ""


def answer(run: KnapsackRun) -> list[str]:
    if (load := run.load) is None:
        return []
    words = run.words
    terms = [words.value(i.profit) + (f" ({i.name})" if i.name else "") for i in load]
    value = words.value(sum(item.profit for item in load))
    weight, capacity = map(words.weight, (sum(i.weight for i in load), run.instance.capacity))
    return [
        *load_lines(value, terms, [item.position for item in load], run.optimum is not None),
        _("Weight: {weight} of {capacity}", weight=weight, capacity=capacity),
    ]


def other_optimum(run: KnapsackRun) -> str:
    if not (run.optima and run.optima.loads):
        return ""
    load = [str(item.position) for item in run.instance.contents(run.optima.loads[0])]
    return ngettext("item {positions}", "items {positions}", len(load), positions=", ".join(load))


def solution_form(run: KnapsackRun) -> SolutionForm:
    items = run.instance.contents((1 << run.instance.n) - 1)
    amounts = [(item.profit, item.weight, item.name or "") for item in items]
    return load_form(run, amounts, run.chosen or [], run.words.weight)
