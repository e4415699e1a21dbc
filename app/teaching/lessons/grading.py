"""Whether an answer is right, and if not, the reason that fits it."""

import re
from decimal import Decimal
from fractions import Fraction
from html import escape

from ...messages import Refusal, _, quoted
from ..explain import possible_slips
from .model import Question
from .scope import BestSubset, Value

_GROUPED = re.compile(r"-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?")
_NUMBER = re.compile(r"[-+]?\d{1,70}(\.\d{1,70})?")
_FRACTION = re.compile(r"-?\d{1,70}/[1-9]\d{0,70}")


def objection(question: Question, typed: str) -> str | None:
    """Why the answer is wrong, as HTML; None if it is right. An unreadable one is refused."""
    given = _read(question, typed)
    if given == question.answer:
        return None
    shortfall = None
    if isinstance(question.answer, BestSubset):
        shortfall = question.answer.shortfall(str(given))
        if shortfall is None:
            return None
    if reasons := [reason for mistake, reason in question.mistakes if given == mistake]:
        return possible_slips(reasons, "<br>")
    if shortfall:
        return escape(shortfall)
    side, plain = "else", _("That is not it.")
    if isinstance(given, Decimal | Fraction) and not isinstance(question.answer, str):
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
        return _number(text, question.answer, [mistake for mistake, _why in question.mistakes])
    if not text or text.strip("01"):
        raise Refusal(_("Write the answer in zeros and ones."), "answer")
    if question.kind == "subset" and len(text) != len(str(question.answer)):
        raise Refusal(_("Give one bit for each item."), "answer")
    return text


def _number(text: str, answer: Value, mistakes: list[Value]) -> Decimal | Fraction:
    if not text:
        raise Refusal(_("Type a number first."), "answer")
    signed = re.sub("[−–]", "-", text)
    expects_fraction = any(isinstance(one, Fraction) for one in (answer, *mistakes))
    if expects_fraction and _FRACTION.fullmatch(signed):
        return Fraction(signed)
    # In 1,023 the comma groups for one student and is the decimal mark for another.
    spellings = [signed.replace(",", "")] if _GROUPED.fullmatch(signed) else []
    spellings.append(signed.replace(",", "."))
    readings = [Decimal(spelling) for spelling in spellings if _NUMBER.fullmatch(spelling)]
    if not readings:
        message = _("{text} is not a number. Work it out, and type digits.", text=quoted(text))
        raise Refusal(message, "answer")
    if isinstance(answer, Fraction) and any(_is_rounding(one, answer) for one in readings):
        return answer
    return next((reading for reading in readings if reading == answer), readings[0])


def _is_rounding(reading: Decimal, answer: Fraction) -> bool:
    """To two decimals or more."""
    places = len(f"{reading:f}".partition(".")[2])
    return places >= 2 and reading == round(answer, places)
