"""A node's relaxation and the best solution in words, for a terminal and for paper."""

from ...formats.text_report import closing_lines, value_lines
from ...messages import _
from ...problems.program.method import ProgramNode
from ...problems.program.run import ProgramRun
from ...problems.program.statement import number_text, statement
from ...problems.program.words import equality

_MOST_VARIABLES = 12  # that are all named


def working(run: ProgramRun, node: ProgramNode) -> str:
    if node.relaxed is None:
        return ""
    model, values = run.model, run.values
    value, bound = values.relaxation(node, insist=True), values.bound(node, insist=True)
    sentence = _("The relaxation’s optimum is {value}.", value=value.full)
    if len(model.variables) <= _MOST_VARIABLES:
        point = sorted(values.point(node, insist=True).items())
        costs = [(model.variables[i].cost, x.full) for i, x in point]
        terms = [f"{number_text(c)} · {f'({x})' if x[0] in '−≈' else x}" for c, x in costs if c]
        terms += [number_text(model.constant)] * bool(model.constant)
        sentence = _(
            "The relaxation is best at {point}, where {sum}.",
            point=", ".join(equality(model.signs[i], x.full) for i, x in point),
            sum=equality(" + ".join(terms).replace("+ −", "− ") or "0", value.full),
        )
    if bound.number == value.number or node.offer is not None:
        return sentence
    return " ".join([sentence, _("That rounds to the bound {bound}.", bound=bound.full)])


def report(run: ProgramRun) -> list[str]:
    return [*statement(run.model), "", *answer(run), *closing_lines(run)]


def answer(run: ProgramRun) -> list[str]:
    lines = value_lines(run, lambda value: run.values.of(value).full)
    if run.optimum is not None and run.within_tolerance:
        lines = [_("Optimum, within tolerance: {value}", value=run.values.of(run.optimum).full)]
    if run.best is not None:
        variables = run.model.variables
        point, is_short = (
            sorted(run.values.point(run.best).items()),
            len(variables) <= _MOST_VARIABLES,
        )
        shown = [equality(variables[i].name, x.full) for i, x in point if x.number or is_short]
        if len(shown) < len(variables):
            shown.append(_("0 for each variable not named"))
        lines.append(_("Solution: {values}", values=", ".join(shown)))
    return lines
