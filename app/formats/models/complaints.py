"""HiGHS's errors and warnings about a file, as refusals and notices that name the line."""

import re

from ...messages import Refusal, _
from ...pacing import paced
from .native import Outline
from .tokens import at_line

_MOST_NOTICES = 5
# These leave the model as it is written. Any other warning may not, so it refuses the file.
_HARMLESS = re.compile(r"coefficients are summed|with spaces|fixed format")


def checked(outline: Outline, text: str) -> list[str]:
    """Returns the notices."""
    if outline.is_quadratic:
        raise Refusal(_quadratic(), "model")
    harmful = [warning for warning in outline.warnings if not _HARMLESS.search(warning)]
    if any("User matrix" in message for message in harmful + outline.errors):
        message = _(
            "A coefficient is out of the solver's range, from 10⁻⁹ to 10¹⁵. Rescale the model."
        )
        raise Refusal(message, "model")
    if outline.errors:
        # Where it fell back on fixed columns, only the warning quotes the line.
        quoting = [one for one in outline.warnings[:1] if "OBJSENSE" not in outline.errors[0]]
        line = _line(outline.errors[0], text) or _line("".join(quoting), text)
        raise _placed(line, _cause(outline.errors[0]))
    if harmful:
        cause = _(
            "HiGHS would not read the model as it is written. It says: {words}.",
            words=_words(harmful[0]),
        )
        raise _placed(_line(harmful[0], text), cause)
    notices = [
        str(_placed(_line(warning, text), _("HiGHS warns: {words}.", words=_words(warning))))
        for warning in outline.warnings[:_MOST_NOTICES]
    ]
    if (rest := len(outline.warnings) - _MOST_NOTICES) > 0:
        notices.append(_("Further warnings of this kind: {number}.", number=rest))
    return notices


def _quadratic() -> str:
    return _("The model has a quadratic term. Only linear programs can be solved.")


def _cause(error: str) -> str:
    first = error.partition("\n")[0]
    if re.search(r"(?i)not supported|cannot parse", first):
        if re.search(r"(?i)quadratic|QCMATRIX|QSECTION", first):
            return _quadratic()
        if "SOS" in first:
            return _("Special ordered sets (SOS) are not supported. Write them as constraints.")
        if "indicator" in first.lower():
            return _("Indicator constraints are not supported. Write them as linear ones.")
    return _("HiGHS cannot read the model. It says: {words}.", words=_words(error))


def _placed(line: int | None, cause: str) -> Refusal:
    return at_line(line, cause) if line else Refusal(cause, "model")


def _words(message: str) -> str:
    """Its first line and its advice, without the path of our own copy."""
    first = re.sub(r"^(?:ERROR|WARNING):| reading .*", "", message.partition("\n")[0])
    advice = re.findall(r"(?m)^ *= help: (.*)", message)
    return "; ".join(" ".join(part.split())[:200] for part in [first, *advice]).rstrip(".")


def _line(message: str, text: str) -> int | None:
    """The LP reader gives it. The MPS reader only quotes what stands there."""
    if place := re.search(r"(?m)^ *--> .*:(\d+):\d+$", message):
        return int(place[1])
    quotes = re.findall(r'"([^"]*)"|\(([^)]*)\)', message)
    words = {word for quote in quotes for word in "".join(quote).split()}
    section = re.search(r"\b(ROWS|COLUMNS|RHS|RANGES|BOUNDS) section", message)
    found, current = [], ""
    for number, line in enumerate(paced(text.split("\n") if words else []), 1):
        if line[:1].isalpha():
            current = line.split()[0].upper()
        if words <= set(line.split()) and line[0] != "*" and (not section or section[1] == current):
            found.append(number)
    if "duplicate" in message or "same name" in message:
        return found[-1] if found else None
    return found[0] if len(found) == 1 else None
