"""Sets the formulas in a sentence as MathML, so that they can travel in a message's fields.

A formula stands between dollar signs, in a small part of TeX without its backslashes:
``w_1``, ``2^{n+1}``, ``binom{n}{k}``, ``frac{a}{b}`` and ``sqrt{x}``.
"""

import re

from markupsafe import Markup, escape

_FORMULA = re.compile(r"\$([^$]+)\$([,.:;]?)")
_TOKEN = re.compile(r"[A-Za-z]+|\d+|\S")
_SCRIPTS = {"_": "msub", "^": "msup"}
_LAYOUTS = {
    "binom": '<mrow><mo>(</mo><mfrac linethickness="0">{}{}</mfrac><mo>)</mo></mrow>',
    "frac": "<mfrac>{}{}</mfrac>",
    "sqrt": "<msqrt>{}</msqrt>",
}


def typeset(sentence: str) -> Markup:
    """All that is not a formula stays text."""
    first, *rest = _FORMULA.split(sentence)
    # The span keeps a formula and its punctuation on one line.
    return escape(first) + Markup().join(
        Markup('<span class="unbroken">{}{}</span>{}').format(formula(source), mark, text)
        for source, mark, text in zip(rest[::3], rest[1::3], rest[2::3], strict=True)
    )


def formula(source: str, display: str = "inline") -> Markup:
    tokens = _TOKEN.findall(source)[::-1]
    return Markup('<math display="{}">{}</math>').format(display, Markup(_row(tokens)))


def _row(tokens: list[str]) -> str:
    """Takes tokens off the end of the list, up to the brace that closes the row."""
    parts: list[str] = []
    while tokens and tokens[-1] != "}":
        if tag := _SCRIPTS.get(tokens[-1]):
            tokens.pop()
            parts[-1] = f"<{tag}>{parts[-1]}{_atom(tokens)}</{tag}>"
        else:
            parts.append(_atom(tokens))
    del tokens[-1:]
    return f"<mrow>{''.join(parts)}</mrow>"


def _atom(tokens: list[str]) -> str:
    token = tokens.pop()
    if token == "{":
        return _row(tokens)
    if layout := _LAYOUTS.get(token):
        return layout.format(*(_atom(tokens) for _ in range(layout.count("{}"))))
    if token.isdigit():
        return f"<mn>{token}</mn>"
    if token == "Δ":
        return '<mi mathvariant="normal">Δ</mi>'
    if token.isalpha():
        return f"<mi>{token}</mi>"
    if token in "()⌊⌋/":
        return f'<mo stretchy="false" lspace="0" rspace="0">{token}</mo>'
    return f"<mo>{escape(token)}</mo>"
