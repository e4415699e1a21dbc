"""A model in the LP or the MPS format, read by HiGHS."""

from fractions import Fraction
from functools import lru_cache
from itertools import pairwise, zip_longest
from math import isfinite
from pathlib import Path
from tempfile import TemporaryDirectory

from ...isolated.workers import Stream
from ...messages import Refusal, _, quoted
from ...pacing import paced
from ...problems.program.model import Constraint, Model, Number, Variable, check_sizes
from .complaints import checked
from .conventions import check_fixed_columns, check_lp_name, remarks, says_maximise, stated
from .native import Arrays, Outline, read_natively
from .recognising import Format


def empty() -> Refusal:
    return Refusal(_("The model is empty. Start with a line such as “max 8x + 5y”."), "model")


def read_standard(text: str, format: Format) -> tuple[Model, list[str]]:
    arrays, notices = _arrays(text, format)
    if not arrays.columns:
        raise empty()
    variables, maximises = _variables(arrays, text, format), arrays.maximises
    if says_maximise(text) and not maximises:
        maximises = True
        notices.append(_("The model is maximised, as the comment in its first line says."))
    spans = zip(variables, pairwise(arrays.starts), strict=False)
    if unused := [one.name for one, (start, end) in spans if start == end and not one.cost]:
        notice = _(
            "In neither the objective nor a constraint: {names}.", names=quoted(", ".join(unused))
        )
        notices.append(notice)
    model = Model(maximises, variables, _constraints(arrays), _decimal(arrays.constant))
    return model, notices + remarks(text, format)


def _arrays(text: str, format: Format) -> tuple[Arrays, list[str]]:
    # HiGHS reads only from a path. The folder is ours, so it goes even if the worker is killed.
    with TemporaryDirectory(prefix="branchcube-", ignore_cleanup_errors=True) as folder:
        path = Path(folder, f"model.{format}")
        path.write_bytes(text.encode(errors="replace") + b"\n")
        answers = Stream(read_natively, str(path))
        outline = next(answers)
    assert isinstance(outline, Outline)
    check_sizes(*outline.sizes)
    rest = list(answers)  # to the end, which frees the worker
    notices = checked(outline, text)
    if any("fixed format" in warning for warning in outline.warnings):
        check_fixed_columns(text)
    assert isinstance(rest[0], Arrays)
    return rest[0], notices


def _variables(arrays: Arrays, text: str, format: Format) -> tuple[Variable, ...]:
    variables, bounded = [], stated(text, format)
    for (name, cost, low, high), kind in zip_longest(arrays.columns, arrays.kinds):
        if format == "lp":
            check_lp_name(name, text)
        if kind not in (None, 0, 1):
            message = _(
                "{name} is semi-continuous, which is not supported. Model it with a binary "
                "variable.",
                name=quoted(name),
            )
            raise Refusal(message, "model")
        if low == 0 > high:  # solvers differ on what this means
            message = _(
                "{name} has a negative upper bound, and 0 for its lower one. Give it a lower "
                "bound that leaves it room.",
                name=quoted(name),
            )
            raise Refusal(message, "model")
        is_assumed = low == 0 and name not in bounded
        variables.append(
            Variable(name, _decimal(cost), _end(low), _end(high), kind == 1, is_assumed)
        )
    return tuple(variables)


def _constraints(arrays: Arrays) -> tuple[Constraint, ...]:
    terms: list[list[tuple[int, Number]]] = [[] for _row in arrays.rows]
    for index, (start, end) in enumerate(pairwise(arrays.starts)):
        for at in paced(range(start, end), 16):
            terms[arrays.places[at]].append((index, _decimal(arrays.entries[at])))
    return tuple(
        Constraint(tuple(row), _end(low), _end(high), "" if name.startswith("HiGHS_R") else name)
        for row, (low, high), name in zip(terms, arrays.rows, arrays.row_names, strict=True)
        if isfinite(low) or isfinite(high)
    )


def _end(value: float) -> Number | None:
    return _decimal(value) if isfinite(value) else None


@lru_cache(4096)
def _decimal(value: float) -> Number:
    if not isfinite(value):
        raise Refusal(_("A coefficient is infinite, or is not a number."), "model")
    exact = Fraction(repr(value))
    return exact.numerator if exact.denominator == 1 else exact
