"""What a header or a label says: weights, names, a total, the capacity, a unit."""

import re

from .. import vocabulary
from ..amounts import is_currency, is_unit

_LONGEST = 80  # a longer text is a sentence, not a label
_WORD = re.compile(r"[^\W\d_]+|[#№]")


def words_of(label: str) -> list[str]:
    return _WORD.findall(label.casefold()) if len(label) <= _LONGEST else []


def says(label: str, words: frozenset[str]) -> bool:
    """A single letter counts only where it stands first, as in "w (kg)"."""
    found = words_of(label)
    return any(word in words and (len(word) > 1 or word == found[0]) for word in found)


def weight_rank(label: str) -> int | None:
    """0 for a header that surely names the weights, and more for a weaker hint."""
    ranks = (rank for rank, words in enumerate(vocabulary.WEIGHTS) if says(label, words))
    return next(ranks, None)


def is_total(label: str) -> bool:
    """True of "Total:" and "Grand total weight", but not of "Total Recall"."""
    words = [word for word in words_of(label) if word not in ("grand", "sub")]
    return _is_only(words, vocabulary.TOTALS)


def begins_as_total(label: str) -> bool:
    return any(word in vocabulary.TOTALS for word in words_of(label)[:1])


def is_capacity(label: str, *, among_items: bool = True) -> bool:
    words = [word for word in words_of(label) if word not in ("max", "knapsack")]
    if among_items:
        return _is_only([word for word in words if word != "c"], vocabulary.CAPACITY)
    return _is_only(words, vocabulary.CAPACITY_OR_ITEM)


def unit_in(header: str) -> tuple[str, str]:
    """The prefix and suffix from "Weight (kg)", "Amount, €" or "weight_kg"."""
    if sign := next(filter(is_currency, header[:_LONGEST]), None):
        return (sign, "") if sign in "$£¥₹" else ("", f" {sign}")
    words = _WORD.findall(header[:_LONGEST])
    is_plural = header.casefold().endswith("(s)") and not header[:-3].endswith(" ")
    return ("", f" {words[-1]}") if words[1:] and is_unit(words[-1]) and not is_plural else ("", "")


def _is_only(words: list[str], first: frozenset[str]) -> bool:
    if not words or words[0] not in first:
        return False
    return all(is_unit(word) or weight_rank(word) is not None for word in words[1:])
