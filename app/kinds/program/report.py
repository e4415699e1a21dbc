"""A node's relaxation and the best solution in words, for a terminal and for paper."""

import re
from fractions import Fraction

from ...formats.text_report import closing_lines, value_lines
from ...messages import Refusal, _
from ...problems.program.method import ProgramNode
from ...problems.program.model import FEW_VARIABLES, Number
from ...problems.program.run import ProgramRun
from ...problems.program.statement import constraint_text, number_text, statement
from ...problems.program.words import equality
from ..solutions import SolutionForm, worth_only

_MOST_VARIABLES = 12  # that are all named
_VALUE = r"-?\d+(?:\.\d+|/[1-9]\d*)?"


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
        lines.append(_("Solution: {values}", values=solution_text(run)))
    return lines


def solution_text(run: ProgramRun) -> str:
    variables, point = run.model.variables, run.values.point(run.best) if run.best else {}
    is_short = len(variables) <= _MOST_VARIABLES
    kept = [(i, x) for i, x in sorted(point.items()) if x.number or is_short]
    shown = [equality(variables[i].name, x.full) for i, x in kept]
    if len(shown) < len(variables):
        shown.append(_("0 for each variable not named"))
    return ", ".join(shown)


def solution_form(run: ProgramRun) -> SolutionForm | None:
    """For a few whole variables. A value that need not be whole could be typed rounded."""
    model, variables = run.model, run.model.variables
    if not model.is_all_integer or len(variables) > FEW_VARIABLES:
        return None

    def fault(text: str) -> str:
        point = _typed_point(run, text.replace("−", "-"))
        for one, sign, x in zip(variables, model.signs, point, strict=True):
            if x.denominator > 1 or not _is_within(x, one.low, one.high):
                return _("{name} cannot be {value}.", name=sign, value=number_text(x))
        for row in model.constraints:
            if not _is_within(sum(entry * point[i] for i, entry in row.terms), row.low, row.high):
                return _("That breaks {constraint}.", constraint=constraint_text(model, row))
        value = sum(one.cost * x for one, x in zip(variables, point, strict=True))
        is_optimal = value + model.constant == Fraction(run.words.number(run.optimum or 0))
        return "" if is_optimal else worth_only(run, number_text(value + model.constant))

    label = _("The values of {names}", names=", ".join(model.signs))
    return SolutionForm(label, ", ".join(map(str, (run.solution or {}).values())), fault)


def _typed_point(run: ProgramRun, text: str) -> list[Fraction]:
    """From "2, 3", or from "y = 3, x = 2"."""
    model = run.model
    values = re.findall(_VALUE, text)
    if "=" in text:
        pairs = re.findall(rf"([^\s,;=(]+)\s*=\s*({_VALUE})", text)
        for is_folded in False, True:  # a phone begins with a capital
            named = {name.lower() if is_folded else name: x for name, x in pairs}
            both = zip(model.variables, model.signs, strict=True)
            if all(values := [named.get(one.name) or named.get(sign) for one, sign in both]):
                break
    if len(values) != len(model.variables) or not all(values):
        raise Refusal(_("Give one value for each of {names}.", names=", ".join(model.signs)))
    return [*map(Fraction, values)]


def _is_within(value: Number, low: Number | None, high: Number | None) -> bool:
    return (low is None or low <= value) and (high is None or value <= high)
