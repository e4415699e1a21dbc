"""Long names, shortened so that they still differ."""

import re
from collections import Counter
from collections.abc import Iterable

from .figure import plain
from .notes import elided

_SHORTEST, _ON_AN_EDGE = 7, 14
_LENGTHS = 24, 20, 17, 14, 11, 9, 7, 5
# What is left of a word or a number, so that 12 and 13 are not told apart as 2 and 3.
_WORD_END, _WORD_START = re.compile(r"[^\W_]{0,2}\Z"), re.compile(r"[^\W_]{0,2}")


def told_apart(names: Iterable[str], length: int) -> dict[str, str]:
    """A label for each name, of about so many characters at most. No two names share one.

    A long name loses its middle, unless that is where it differs from another.
    """
    alike: dict[str, list[str]] = {}
    for name in dict.fromkeys(names):
        alike.setdefault(elided(name, length), []).append(name)
    labels: dict[str, str] = {}
    for label, group in alike.items():
        labels |= _by_middles(group, length) if len(group) > 1 else {group[0]: label}
    while shared := {label for label, count in Counter(labels.values()).items() if count > 1}:
        labels |= {name: name for name, label in labels.items() if label in shared}
    return labels


def edge_labels(names: Iterable[str], usual: list[str]) -> list[str]:
    """A table's own names, if they tell its rows or its columns apart."""
    short = told_apart(filter(None, map(plain, names)), _ON_AN_EDGE)
    return [*short.values()] if len(short) == len(usual) else usual


def ever_shorter(names: list[str]) -> list[list[str]]:
    """Each name's labels, the longest first, for a page to take the first that it has room for.

    In so little room a name keeps its start, or else its end, if that tells it from the others.
    """
    labels: dict[str, list[str]] = {name: [] for name in names if name}
    for length in _LENGTHS:
        long = [name for name in labels if len(name) > length]
        starts = {name: f"{name[: length - 1].rstrip()}…" for name in long}
        ends = {name: f"…{name[1 - length :].lstrip()}" for name in long}
        times = Counter([*starts.values(), *ends.values()])
        for name, label in told_apart(labels, length).items():
            own = (form[name] for form in (starts, ends) if times[form.get(name, "")] == 1)
            labels[name].append(next(own, label))
    return [[*dict.fromkeys(labels.get(name, ()))] for name in names]


def abbreviated(words: Iterable[str], letters: int) -> dict[str, str]:
    """Each word's first letters, and more of them where two would be alike. A number is kept."""
    kept = dict.fromkeys(words, letters)
    while True:
        starts = {word: _begun(word, count, "") for word, count in kept.items()}
        times = Counter(starts.values())
        alike = [word for word, start in starts.items() if times[start] > 1 and start != word]
        if not alike:
            # Initials go without a full stop, since they are for where room is shortest.
            return {word: _begun(word, count, "." * (count > 2)) for word, count in kept.items()}
        kept |= {word: kept[word] + 1 for word in alike}


def _begun(word: str, letters: int, stop: str) -> str:
    head = re.split(r"\d", word)[0]
    if len(head) <= letters + len(stop):
        return word
    return head[:letters].rstrip(" -_.…") + stop + word[len(head) :]


def _by_middles(group: list[str], length: int) -> dict[str, str]:
    """Each name's own part, with as much of the common start and end as there is room for."""
    head = _WORD_END.sub("", _common_start(group), 1)
    tail = _common_start([name[len(head) :][::-1] for name in group])[::-1]
    tail = _WORD_START.sub("", tail, 1)
    middles = {name: name[len(head) : len(name) - len(tail)] for name in group}
    if len(head + tail) < 2 or length < _SHORTEST:
        return {name: name for name in group}
    short = told_apart(middles.values(), length - 2)
    room = length - max(map(len, short.values()))
    if len(tail) > max(1, room - 1):
        tail = "…" + tail[len(tail) - max(0, room // 2 - 1) :]
    if len(head) > max(1, room - len(tail)):
        head = head[: max(0, room - len(tail) - 1)] + "…"
    return {name: head + short[middle] + tail for name, middle in middles.items()}


def _common_start(texts: list[str]) -> str:
    first, last = min(texts), max(texts)
    return first[: next((i for i, sign in enumerate(first) if sign != last[i]), len(first))]
