"""A blackboard model cut into statements, and those into tokens."""
# ruff: noqa: RUF001

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from ...messages import Refusal, _, quoted
from ...pacing import pause

RELATIONS = ("<=", ">=", "=")
SENSES = ("max", "min")
KINDS = ("integer", "natural", "binary", "continuous", "nonnegative", "free")

_WORDS = {
    "max": r"max(?:imi[sz]e|imum)?|макс(?:имум|имизировать)?",
    "min": r"min(?:imi[sz]e|imum)?|мин(?:имум|имизировать)?",
    ";": r"s\. ?t\.?|s/t|st|subject\s+to|such\s+that|where"
    r"|при\s+(?:ограничениях|услови(?:ях|и))|ограничения|где",
    "integer": r"int(?:egers?|egral)?|цел(?:очисленн)?(?:ы[ей]?|ое|ая)(?:\s+числ[ао])?",
    "binary": r"bin(?:ary|aries)?|boolean|(?:булев|бинарн|двоичн)(?:ы[ей]?|о?е|ая?)",
    "continuous": r"continuous|real|(?:непрерывн|вещественн)(?:ы[ей]?|ое|ая)",
    "nonnegative": r"non-?negative|неотрицательн(?:ы[ей]?|ое|ая)",
    "free": r"free|urs|unrestricted(?:\s+in\s+sign)?|свободн(?:ы[ей]?|ое|ая)",
    "all": r"all(?:\s+variables)?|все(?:\s+переменные)?",
    ",": r"and|и",
    "is": r"is|are",
    "infinity": r"inf(?:inity)?",
}
_IN = r"(?:∈|\\in\b|\bin\b)\s*"
_PLUS = r"\s*[_^]?(?:[+₊⁺]|\{\+\})"
_PATTERNS = [
    ("space", r"\s+"),
    # An equation's number, which would otherwise be a factor: "(2) x ≤ 4", "2. x ≤ 4", "x ≤ 4 (2)".
    ("label", r"(?:^|(?<=;))(?:\([0-9]+\)|[0-9]+\.)(?=\s+[-\w(])"),
    ("label", r"(?<=[\w,.]\s)\([0-9]+\)(?=[\s,.]*(?:;|$))"),
    *((kind, rf"(?i:{words})(?!\w)(?:\s*:)?") for kind, words in _WORDS.items()),
    ("binary", rf"{_IN}\{{\s*0\s*[,;]\s*1\s*\}}|=\s*0\s+(?:or|или)\s+1(?![\w.])"),
    ("natural", rf"{_IN}(?:[Zℤ]{_PLUS}|[Nℕ]_?[0₀]?)(?!\w)"),
    ("integer", rf"{_IN}[Zℤ](?!\w)"),
    ("nonnegative", rf"{_IN}[Rℝ]{_PLUS}"),
    ("continuous", rf"{_IN}[Rℝ](?!\w)"),
    ("number", r"(?:[0-9]+(?:,[0-9]+|\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"),
    ("^", r"\^|\*\*|[¹²³⁴-⁹]"),
    ("name", r"[^\W\d](?:_\{[\w, ]+\}|[^\W¹²³⁴-⁹])*(?:\[[\w, ]+\])?'*"),
    ("<=", r"<=|=<|[≤⩽≦]|\\leq?(?![a-z])"),
    (">=", r">=|=>|[≥⩾≧]|\\geq?(?![a-z])"),
    ("->", r"-+>|[→⟶]"),
    ("=", r"==?"),
    ("strict", r"[<>≠]|!="),
    ("*", r"[*·⋅∙×∗]|\\cdot"),
    ("…", r"\.\.\.|…"),
    ("infinity", "∞"),
    ("sign", r"[-+/(),;:]"),
    ("end", r"\.\s*$"),
    ("other", r"."),
]
_TOKEN = re.compile("|".join(f"({pattern})" for _kind, pattern in _PATTERNS))
PLAIN = str.maketrans(
    dict.fromkeys("−–—‐‑‒―﹣－", "-")
    | dict.fromkeys("\u200b\u2060\ufeff\u00ad\u2062")
    | dict.fromkeys("\u00a0\u2009\u202f", " ")
    | {"＋": "+", "⁄": "/", "\u2028": "\n"}
)
_SIGNED_EXPONENT = re.compile(r"(?i)e[-+][0-9]+[^\W\d]")  # as in 4d+2e+3f
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|(?:#|//)[^\n]*|^[ \t]*[%\\][^\n]*", re.S | re.M)


class Token(NamedTuple):
    kind: str
    text: str
    line: int


def at_line(line: int, cause: str) -> Refusal:
    return Refusal(_("Line {line}: {cause}", line=line, cause=cause), "model")


def unexpected(token: Token) -> Refusal:
    if token.kind == "strict":
        cause = _(
            "{sign} cannot be used: a constraint takes ≤, ≥ or =. For whole numbers, x < 4 is "
            "x ≤ 3.",
            sign=quoted(token.text),
        )
    elif token.kind == "infinity":
        cause = _("leave an infinite bound out. For no lower bound, write “x free”.")
    else:
        cause = _("{text} is not expected here.", text=quoted(token.text))
    return at_line(token.line, cause)


def two_readings(number: Token, name: str) -> Refusal:
    cause = _(
        "{text} may be one number, or may hold the variable {name}. Put * before the variable, "
        "or write the number in full.",
        text=quoted(number.text),
        name=quoted(name),
    )
    return at_line(number.line, cause)


def statements(text: str) -> Iterator[list[Token]]:
    """A line break ends a statement unless the sum plainly goes on."""
    held: list[Token] = []
    kinds: set[str] = set()
    for part, starts_line in _parts(text):
        if held and not (starts_line and _goes_on(held[-1], kinds, part)):
            yield held
            held, kinds = [], set()
        held += part
        kinds.update(token.kind for token in part)
    if held:
        yield held


def _goes_on(last: Token, kinds: set[str], part: list[Token]) -> bool:
    if last.kind in ("+", "-", "*", ":", *RELATIONS) or kinds in ({"max"}, {"min"}):
        return True
    if part[0].kind not in ("+", "-", *RELATIONS):
        return False
    if kinds.intersection(SENSES):
        return not any(token.kind in RELATIONS for token in part)
    return kinds.isdisjoint(RELATIONS + KINDS)


def _parts(text: str) -> Iterator[tuple[list[Token], bool]]:
    """Each with whether only a line break sets it apart from the one before."""
    text = unicodedata.normalize("NFC", text)
    is_open = True
    for number, line in enumerate(map(_tidied, _COMMENT.sub(_blank, text).split("\n")), 1):
        part: list[Token] = []
        for match in _TOKEN.finditer(line):
            pause()
            kind = _PATTERNS[(match.lastindex or 0) - 1][0]
            token = Token(match[0] if kind == "sign" else kind, match[0], number)
            if token.kind in ("other", "strict", "infinity"):
                raise unexpected(token)
            if kind == "number" and _SIGNED_EXPONENT.search(line[match.start() : match.end() + 1]):
                raise two_readings(token, "e")
            if token.kind in (";", "end"):
                if part:
                    yield part, is_open
                part, is_open = [], False
            elif token.kind not in ("space", "label"):
                part.append(token)
        if part:
            yield part, is_open
            is_open = True


def _tidied(line: str) -> str:
    """With single spaces, none after a semicolon, and ½ as 1/2."""
    line = re.sub("[¼-¾⅐-⅞]", lambda one: " " + unicodedata.normalize("NFKC", one[0]), line)
    return " ".join(line.split()).replace("; ", ";").translate(PLAIN)


def _blank(comment: re.Match[str]) -> str:
    if comment[0].startswith("/*") and not comment[0].endswith("*/"):
        line = comment.string.count("\n", 0, comment.start()) + 1
        raise at_line(line, _("{text} is never closed.", text=quoted("/*")))
    return " " + "\n" * comment[0].count("\n")
