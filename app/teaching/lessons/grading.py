"""Whether an answer is right, and if not, the reason that fits it."""

import re
from decimal import Decimal
from html import escape

from ...messages import Refusal, _, quoted
from ..explain import possible_slips
from .model import BestSubset, Question, Value

_GROUPED = re.compile(r"-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?")
_NUMBER = re.compile(r"[-+]?\d{1,70}(\.\d{1,70})?")


def objection(question: Question, typed: str) -> str | None:
    """Why the answer is wrong, as HTML; None if it is right. An unreadable one is refused."""
    given = _read(question, typed)
    if given == question.answer:
        return None
    instance = question.instance
    weight = instance.weigh(str(given)) if instance and question.kind == "subset" else None
    seeks_best = isinstance(question.answer, BestSubset)
    if instance and seeks_best and weight == instance.weigh(str(question.answer)):
        return None
    if reasons := [reason for mistake, reason in question.mistakes if given == mistake]:
        return possible_slips(reasons, "<br>")
    if instance and seeks_best and weight is not None:
        shown = instance.unit.text(weight)
        if weight > instance.capacity:
            return escape(_("These weigh {weight}, more than the capacity.", weight=shown))
        return escape(_("These weigh {weight} and fit, but a heavier subset fits.", weight=shown))
    side, plain = "else", _("That is not it.")
    if isinstance(given, Decimal) and not isinstance(question.answer, str):
        is_low = given < question.answer
        side, plain = ("low", _("That is too low.")) if is_low else ("high", _("That is too high."))
    return question.fallbacks.get(side) or question.fallbacks.get("else") or escape(plain)


def _read(question: Question, typed: str) -> Value:
    text = "".join(typed.split())
    if question.kind == "choice":
        if typed not in question.options:
            raise Refusal(_("Choose one of the options."), "answer")
        return typed
    if question.kind == "number":
        return _number(text, question.answer)
    if not text or text.strip("01"):
        raise Refusal(_("Write the answer in zeros and ones."), "answer")
    if question.kind == "subset" and len(text) != len(str(question.answer)):
        raise Refusal(_("Give one bit for each item."), "answer")
    return text


def _number(text: str, answer: Value) -> Decimal:
    if not text:
        raise Refusal(_("Type a number first."), "answer")
    signed = re.sub("[−–]", "-", text)
    # In 1,023 the comma groups for one student and is the decimal mark for another.
    spellings = [signed.replace(",", "")] if _GROUPED.fullmatch(signed) else []
    spellings.append(signed.replace(",", "."))
    readings = [Decimal(spelling) for spelling in spellings if _NUMBER.fullmatch(spelling)]
    if not readings:
        message = _("{text} is not a number. Work it out, and type digits.", text=quoted(text))
        raise Refusal(message, "answer")
    return next((reading for reading in readings if reading == answer), readings[0])
