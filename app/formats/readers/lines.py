"""The lines of a text that hold something, without what editors and lists put around them."""

import re
from typing import NamedTuple

from ...messages import Refusal, _, grouped
from ...pacing import pause
from .model import MAX_ITEMS, MAX_ROWS, check_rows
from .names import visible

LONGEST_LINE = 300_000  # characters: more than a link can hold
_MOST_LINES = 5 * MAX_ROWS  # code may give several lists, each with an item a line
_LINE_ENDS = ("\r\r\n", "\r\n", *"\r\v\f\x1c\x1d\x1e\x85\u2028\u2029")
_FILLED = re.compile(r'[^\s,;|"]')
_STRIDE = 2**16  # a search holds up every other thread until it ends
_BULLET = re.compile(r" *+(?:[-–—*•·◦▪]|(\d{1,4})[.)]) ++(?:\[[ x]\] )?(?=[^\s,;|])")
# What a program prints around a table: its rules, its size and the types of its columns.
_FRAME = re.compile(
    r"[\u2500-\u257f]++|\(\d++ rows?\)|\d++ rows in set.*|shape: \([\d, ]++\)|# A tibble: .*"
    r"|Columns? \d++(?: through \d++)?|\[\d++ rows x \d++ columns\]"
    r"|(?:<(?:int|dbl|chr|fct)> *+)++|\|(?: *+(?:str|[iuf](?:32|64)) *+\|)++"
)
_STARTS_AS_AMOUNT = re.compile(r"\s*+[^\w\s]?\d")


class Line(NamedTuple):
    number: int  # in the file, from 1
    text: str


def plain(text: str) -> str:
    """With one kind of line end, and without the marks that editors leave unseen."""
    text = visible(text).rstrip("\x1a")
    for end in _LINE_ENDS:
        pause()
        text = text.replace(end, "\n")
    return text


def unfenced(text: str) -> str:
    """Without the fence around a block that was copied from Markdown."""
    inner = text.strip()
    return inner.partition("\n")[2][:-3] if inner[:3] == inner[-3:] == "```" else text


def lines_of(text: str) -> list[Line]:
    """Empty lines are passed over without being looked at one by one."""
    lines: list[Line] = []
    number, start, place = 1, 0, 0
    while place < len(text):
        pause()
        if not (filled := _FILLED.search(text, place, place + _STRIDE)):
            place += _STRIDE
            continue
        number += text.count("\n", start, filled.start())
        start = text.rfind("\n", 0, filled.start()) + 1
        place = end if (end := text.find("\n", start)) >= 0 else len(text)
        if place - start > LONGEST_LINE:
            raise _too_long(number)
        lines.append(Line(number, re.sub("[│┃║┆]", "|", text[start:place])))
        if len(lines) > _MOST_LINES:
            check_rows(len(lines))
    return _without_bullets([line for line in lines if not _FRAME.fullmatch(line.text.strip())])


def joined(lines: list[Line]) -> str:
    return "\n".join(line.text for line in lines).strip()


def _without_bullets(lines: list[Line]) -> list[Line]:
    marked = [(line, _BULLET.match(line.text)) for line in lines]
    numbers = [int(bullet[1]) for _line, bullet in marked if bullet and bullet[1]]
    is_numbered = len(numbers) > 1 and numbers == list(range(1, len(numbers) + 1))
    # Among unmarked amounts, a dash is more likely a minus sign.
    if (numbers and not is_numbered) or any(
        _STARTS_AS_AMOUNT.match(line.text) for line, bullet in marked if not bullet
    ):
        return lines
    return [
        Line(line.number, line.text[bullet.end() if bullet else 0 :]) for line, bullet in marked
    ]


def _too_long(number: int) -> Refusal:
    message = _(
        "Line {line} has more than {characters} characters, and the limit is {limit} items. "
        "Remove some.",
        line=number,
        characters=grouped(LONGEST_LINE),
        limit=grouped(MAX_ITEMS),
    )
    return Refusal(message, "weights")
