"""What an LP or MPS text says that HiGHS does not pass on, or reads without a word."""

import re
from collections.abc import Iterator

from ...messages import _, quoted
from ...pacing import paced
from .recognising import Format
from .tokens import at_line

_LP_HEADING = re.compile(
    r"(?i)\s*(bounds?|bin(?:ary|aries)?|gen(?:erals?)?|integers?|semi\S*|end)(?!\S)(?!\s*[<>=:])"
)
_NUMBER = re.compile(r"(?:[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)?")
_NAME = r"[^\s<>=]+"
_ZERO = r"[-+]?(?:0+\.?0*|\.0+)"
_FROM_ZERO = re.compile(
    rf"(?<!\S){_ZERO}\s*(?:<=?|=<?)\s*({_NAME})|(?<![^\s=])({_NAME})\s*(?:>=?|=>?)\s*{_ZERO}(?!\S)"
)


def stated(text: str, format: Format) -> set[str]:
    """The variables whose bounds are not left to convention, of those that start at 0."""
    names: set[str] = set()
    if format == "mps":
        for line in _mps_section(text, "BOUNDS"):
            # The set's name may be missing, and in fixed columns a name may hold spaces.
            words = line.split()
            has_value = words[0].upper() not in ("FR", "MI", "PL", "BV")
            names.update(words[1 : -1 if has_value else 3], [line[14:22].strip()])
        return names
    section = ""
    for line in _lp_lines(text):
        if heading := _LP_HEADING.match(line):
            section, line = heading[1].lower(), line[heading.end() :]
        if section.startswith("bin"):
            names.update(line.split())
        elif section.startswith("bound"):
            names.update(left or right for left, right in _FROM_ZERO.findall(line))
    return names


def remarks(text: str, format: Format) -> list[str]:
    if format == "mps":
        free = [line.split()[1:] for line in _mps_section(text, "ROWS") if line.split()[0] == "N"]
        notice = _(
            "The file has several objective rows. Only the first, {name}, is used.",
            name=quoted(" ".join(free[0]) if free else ""),
        )
        return [notice] * (len(free) > 1)
    for number, line in enumerate(_lp_lines(text), 1):
        if re.search(r"(?<![=-])[<>](?!=)", line):
            return [str(at_line(number, _("in the LP format, < means ≤ and > means ≥.")))]
    return []


def says_maximise(text: str) -> bool:
    """PuLP keeps the sense of an MPS file in a comment."""
    return text.startswith("*SENSE:Max")


def check_lp_name(name: str, text: str) -> None:
    """The LP format lets a name hold commas and brackets, so 2,5x and 2(x + y) pass as terms."""
    outside = re.sub(r"(?<=\w)(?:\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\})", "", name)
    if re.search(r"^[,;(]|[;≤≥·×²³]|,$|,\D", outside) or name.count("(") != name.count(")"):
        line = next((n for n, line in enumerate(_lp_lines(text), 1) if name in line), 1)
        cause = _(
            "the LP format would take {name} for one variable. It has no brackets, lists or "
            "decimal commas.",
            name=quoted(name),
        )
        raise at_line(line, cause)


def check_fixed_columns(text: str) -> None:
    """HiGHS's reader of fixed columns takes 27x0 for 27, and a number astray for part of it."""
    for name in "COLUMNS", "RHS", "RANGES", "BOUNDS":
        for line in _mps_section(text, name):
            numbers = (line[start:end].strip() for start, end in ((24, 39), (49, None)))
            is_aligned = not (line[22:24] + line[47:49]).strip()
            if "'MARKER'" in line or (is_aligned and all(map(_NUMBER.fullmatch, numbers))):
                continue
            cause = _(
                "names with spaces need the fixed MPS format, whose numbers start in columns 25 "
                "and 50. Here one is out of place, or is not a number."
            )
            raise at_line(text.split("\n").index(line) + 1, cause)


def _lp_lines(text: str) -> Iterator[str]:
    return (line.partition("\\")[0] for line in paced(text.split("\n")))


def _mps_section(text: str, name: str) -> Iterator[str]:
    section = re.search(rf"(?im)^ *{name}[ \t]*\n", text)
    for line in paced(text[section.end() :].split("\n") if section else []):
        if line.strip() and not line.startswith("*"):
            if len(line.split()) == 1:
                return
            yield line
