"""Any text as LaTeX that pdflatex sets with no package, and never runs."""

import re
import unicodedata

from anyascii import anyascii

# The typewriter font has all of ASCII in every encoding; the text fonts do not.
_SIGNS = {sign: rf"{{\ttfamily\char{ord(sign)}}}" for sign in '\\{}^~"`|_'} | {
    "#": r"\#",
    "%": r"\%",
    "&": r"\&",
    "$": r"{\char36}",
    "-": "{-}",  # or two would join into a dash
    "'": "{'}",
    "<": "$<$",
    ">": "$>$",
    "−": "$-$",
    "·": r"$\cdot$",
    "≈": r"$\approx$",
    "⊂": r"$\subset$",
    "⌈": r"$\lceil$",
    "⌉": r"$\rceil$",
    "⌊": r"$\lfloor$",
    "⌋": r"$\rfloor$",
    "∞": r"$\infty$",
    "↑": r"$\uparrow$",
    "→": r"$\to$",
    "≤": r"$\leq$",
    "≥": r"$\geq$",
    "…": r"\dots{}",
    "①": "(1)",
    "②": "(2)",
    "€": r"\texteuro{}",
    "£": r"\pounds{}",
    "ß": r"\ss{}",
}
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0308\u030c\u0327", "`'^~\"vc", strict=True))
# The Cyrillic letters that the T2A encoding has, then subscripts, superscripts, and the rest.
_RUNS = re.compile(
    "([\u0401-\u040b\u040e-\u044f\u0451-\u045b\u045e\u045f\u0490\u0491]+)|([₀-₉]+)|([⁰¹²³⁴-⁹]+)|(.)",
    re.DOTALL,
)


def tex_text(text: str) -> str:
    return _RUNS.sub(_run, text)


def has_cyrillic(text: str) -> bool:
    return any(run[1] for run in _RUNS.finditer(text))


def _run(match: re.Match[str]) -> str:
    cyrillic, subscript, superscript, other = match.groups()
    if cyrillic:
        return (
            rf"\ifcsname T@T2A\endcsname{{\fontencoding{{T2A}}\selectfont {cyrillic}}}"
            rf"\else{{{_in_ascii(cyrillic)}}}\fi{{}}"
        )
    if subscript:
        return rf"\textsubscript{{{anyascii(subscript)}}}"
    if superscript:
        return rf"\textsuperscript{{{anyascii(superscript)}}}"
    if other in _SIGNS:
        return _SIGNS[other]
    parts = unicodedata.normalize("NFD", other)
    letter, accent = parts[0], parts[1:]
    if letter.isascii() and letter.isalpha() and accent in _ACCENTS:
        dotless = r"\i" if letter == "i" else letter
        return rf"\{_ACCENTS[accent]}{{{dotless}}}"
    return _in_ascii(other)


def _in_ascii(text: str) -> str:
    return "".join(_SIGNS.get(c, c) if c.isprintable() else " " for c in anyascii(text))
