"""The one tokeniser for code, formulas and sentences, whatever their language."""

# ruff: noqa: RUF001

import re
from typing import NamedTuple

from ...messages import Refusal, _, grouped, quoted
from ...pacing import paced
from .model import MAX_DEPTH, MAX_ITEMS

_MOST_TOKENS = 40 * MAX_ITEMS
_CURRENCY = r"[$¢-¥\u0e3f\u20a0-\u20c0\uffe0\uffe1\uffe5\uffe6]"
_COEFFICIENT = r"\.?\d(?:\d|[.,]\d)*+(?:[eE][-+]?\d++)?+"
_VARIABLE = r"[^\W\d]\w*+(?:\[\d++\]|\(\d++\))?+"
_PRODUCT = rf"{_COEFFICIENT}[ ]?+(?:[*·×⋅][ ]?+)?+{_VARIABLE}"
_TERM = rf"(?:{_PRODUCT}|{_COEFFICIENT}|{_VARIABLE})"
TERM = re.compile(rf"\s*+([-+]?)\s*+({_COEFFICIENT})?+[ *·×⋅]*+({_VARIABLE})?+")

R_MARGIN = r"[ #]*+\[\d++\](?= ++-?\d)"  # R begins each line of a vector with its place: [1]

_TOKEN = re.compile(
    rf"""
    (?P<gap> [^\S\n]*+ )
    (?: (?P<comment> (?: \#(?![\dA-Z]{{2}}|\d|define) | // | (?<![^\s;])% ) [^\n]*+
                   | /\*(?:.*?\*/|.*) )
      | (?P<text> "[^"\n]*+" | (?<![\w\])])'[^'\n]*+'(?!\w) )
      | (?P<sum> -?(?: {_TERM} (?=\s*+\+) | {_COEFFICIENT}{_VARIABLE} (?=[ ]*+-) )
                 (?: \s*+[-+]\s*+{_TERM} )++
               | {_PRODUCT} (?=[ ]*+(?:<=|≤)) )
      | (?P<number> [-+]?{_CURRENCY}?[-+]?\.?\d
                    (?: [eE][-+]\d | \w | [-,'’/](?=\d) | \.(?!\.\.) )*+ %?
                  | {_CURRENCY} | \.\.\.+ | … )
      | (?P<word> [^\W\d] (?: \w | [-.'’](?=\w) | :: )*+ )
      | (?P<relation> <= | =< | >= | == | != | [≤≥] | <(?!-) | > )
      | (?P<assign> := | <- | => | -> | [=:←→] )
      | (?P<end> [,;\n] | [.?](?!\S) )
      | (?P<open> [\[{{(] ) | (?P<close> [\]}})] )
      | (?P<operator> [-+*/^×·⋅÷] ) | (?P<other> . ) | \Z )
    """,
    re.VERBOSE | re.DOTALL,
)

# A dollar sign around TeX, or before a variable, is no currency.
_HAS_NO_MONEY = re.compile(r"\\[{a-z]|\$[^\W\d]|\$\d+ ?[a-z]_?[{\d]")
# TeX becomes what it prints, and what R prints becomes an assignment.
_PRINTED = (
    (r"\\(?:leq?|leqslant)(?![a-z])|[⩽≦]", "≤"),
    (r"\\(?:geq?|geqslant)(?![a-z])|[⩾≧]", "≥"),
    (r"\\(?:cdot|times)(?![a-z])", "*"),
    (r"\\[lc]?dots(?![a-z])", "…"),
    (r"\\\\", "\n"),
    (r"\{,\}", ","),
    (r"(?<=\d)\\,(?=\d{3})", ""),
    (r"_\{(\w+)\}", r"_\1"),
    (r"\\(?:text|math)[a-z]*\{([^{}]*)\}", r" \1 "),
    (r"\\(?:begin|end)\{[^{}]*\}|\\(?:left|right|q?quad|[ ,;:!()\[\]])|[&`]|\\\n", " "),
    (r"\\(?=[{}$])", ""),
    (r"−", "-"),
    (r"[，、]", ", "),
    (r"：", ": "),
    (r"⟨|\\langle|\(/", "("),
    (r"(?<== )<([\d, .]++)>", r"(\1)"),
    (r"⟩|\\rangle|/\)", ")"),
    (rf"(?m)^{R_MARGIN}(?<=\[1\])", "w ="),
    (rf"\n{R_MARGIN}", " "),
)


class Token(NamedTuple):
    kind: str  # a name from the pattern above, or "group" for all between two brackets
    text: str
    gap: str = ""  # the space before it
    inner: tuple["Token", ...] = ()


def tokenise(text: str) -> tuple[list[Token], list[str]]:
    """The tokens, nested by their brackets, and the comments."""
    if _HAS_NO_MONEY.search(text):
        text = re.sub(r"(?<!\\)\$", "", text)
    for written, printed in _PRINTED:
        text = re.sub(written, printed, text)
    levels: list[list[Token]] = [[]]
    opened: list[re.Match[str]] = []
    comments = []
    for count, match in paced(enumerate(_TOKEN.finditer(text)), 64):
        if count > _MOST_TOKENS or len(opened) > MAX_DEPTH:
            raise _too_much()
        kind = match.lastgroup or "gap"
        if kind == "comment":
            comments.append(match[kind])
        elif kind == "open":
            opened.append(match)
            levels.append([])
        elif kind == "close":
            if not opened:
                raise _unpaired(text[: match.end()][-30:])
            first, inner = opened.pop(), tuple(levels.pop())
            whole = text[first.start("open") : match.end()]
            levels[-1].append(Token("group", whole, first["gap"], inner))
        elif kind != "gap":
            levels[-1].append(Token(kind, match[kind], match["gap"]))
    if opened:
        raise _unpaired(text[opened[-1].start("open") :][:30])
    return levels[0], comments


def written(tokens: list[Token]) -> str:
    return "".join(token.gap + token.text for token in tokens).strip()


def _unpaired(near: str) -> Refusal:
    message = _(
        "A bracket has no partner near {text}. The text may be cut short; correct it.",
        text=quoted(" ".join(near.split())),
    )
    return Refusal(message, "weights")


def _too_much() -> Refusal:
    message = _(
        "The text is past the limit of {words} words and {depth} levels of brackets. Keep only "
        "the items in it, {limit} at most.",
        words=grouped(_MOST_TOKENS),
        depth=MAX_DEPTH,
        limit=grouped(MAX_ITEMS),
    )
    return Refusal(message, "weights")
