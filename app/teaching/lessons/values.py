"""A value as a lesson writes it. A name is looked up; nothing is evaluated."""

import operator
from collections.abc import Callable
from decimal import Decimal, localcontext
from fractions import Fraction
from typing import Any

from ...messages import Refusal, _, quoted
from .problems import changed
from .scope import EXACT, Scope, Value, exactly, unknown

_SIGNS: dict[str, Callable[[Any, Any], Value]] = {
    "+": operator.add,
    "-": operator.sub,
    "/": lambda left, right: round(Decimal(left) / right, 2),
    "<": lambda left, right: "yes" if left < right else "no",
    ">": lambda left, right: "yes" if left > right else "no",
    "=": lambda left, right: "yes" if left == right else "no",
    "vs": lambda left, right: "less" if left < right else "more" if left > right else "equal",
}
_WORDS = (
    ("yes", "no"),
    ("less", "equal", "more"),
    ("inside", "contains", "neither"),
    ("branch", "C0", "C1", "B", "D"),
)


def is_word(value: Value) -> bool:
    """Whether the value can be the key of an option."""
    return any(value in words for words in _WORDS)


def options_in(words: list[str]) -> dict[str, str]:
    for word in words:
        if "=" not in word:
            raise Refusal(_("{text} must have the form name=value.", text=quoted(word)))
    return {name: value for name, _sign, value in (word.partition("=") for word in words)}


def compute(text: str, scope: Scope) -> Value:
    """``nodes rule=none``, or two such terms with one sign between them."""
    words = text.split()
    place = next((place for place, word in enumerate(words) if word in _SIGNS), None)
    if place is None:
        return _term(words, scope)
    left, right = _term(words[:place], scope), _term(words[place + 1 :], scope)
    if isinstance(left, str) or isinstance(right, str):
        if words[place] != "=":
            raise Refusal(_("{text} needs a number on each side.", text=quoted(text)))
    elif words[place] == "/" and not right:
        raise Refusal(_("{text} divides by zero.", text=quoted(text)))
    elif isinstance(left, Fraction) or isinstance(right, Fraction):
        sign = operator.truediv if words[place] == "/" else _SIGNS[words[place]]
        result = sign(Fraction(left), Fraction(right))
        return exactly(result) if isinstance(result, Fraction) else result
    with localcontext(EXACT):
        return _SIGNS[words[place]](left, right)


def _term(words: list[str], scope: Scope) -> Value:
    name, *options = words or [""]
    if name.isdecimal() and len(name) <= 30 and not options:
        return int(name)
    if is_word(name) and not options:
        return name
    scope = changed(scope, options_in(options))
    if name not in scope.values:
        raise unknown(name, ", ".join(scope.values))
    try:
        return scope.values[name](scope)
    except LookupError:
        message = _(
            "This node has no {name}. Change the instance, or choose another node.",
            name=quoted(name),
        )
        raise Refusal(message) from None
