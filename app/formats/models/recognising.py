"""Tells the LP and MPS formats by their content."""

import re
from typing import Literal

Format = Literal["lp", "mps"]

_MPS_ROWS = re.compile(r"(?im)^[ \t]*ROWS[ \t]*\n(?:\*.*\n|[ \t]*\n)*+[ \t]*[NLGE][ \t]+\S")
_LP_START = re.compile(r"(?i)(?:\s|\\.*)*+(?:max|min)(?:imi[sz]e|imum)?(?![\w:])(?![ \t]*[:=,;])")
_LP_LAYOUT = re.compile(
    r"(?im)^[ \t]*(?:max|min)\w*[ \t]*$|(?<!\S)(?:subject to|such that|s\.t\.|st)(?!\w)"
)
# A blackboard has neither: there "binary" comes with its names on one line, or after them.
_LP_SECTION = re.compile(
    r"(?im)(?<!\S)end[ \t]*(?:\\.*)?$"
    r"|^[ \t]*(?:bounds|gen|generals?|bin|binary|binaries|integers?)[ \t]*\n\s*+[\w \t]+$"
)


def format_of(text: str) -> Format | None:
    """The text's lines end in a bare line feed."""
    if _LP_START.match(text):
        return "lp" if _LP_SECTION.search(text) and _LP_LAYOUT.search(text) else None
    return "mps" if _MPS_ROWS.search(text) else None
