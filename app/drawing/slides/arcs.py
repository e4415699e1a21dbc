"""The labels of a tree's arcs in ever shorter forms, so that a long name never costs the tree."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Generic

from ...pacing import paced
from ...search.paths import parent_of
from ...search.problem import N
from ...search.tree import Tree
from ..names import abbreviated, told_apart
from ..notation import current, written_in
from ..notes import elided
from ..words import Words
from .fitting import spelt

_LETTERS = 9, 6, 4, 3, 2, 1  # that are left of a word
_SENTENCE = 16  # characters, past which even an abbreviated label may lose its middle
_MOST_ABOVE = 40  # arcs, which is more than a line has room for


class ArcLabels(Generic[N]):
    def __init__(self, tree: Tree[N], words: Words[N], steps: Iterable[N]) -> None:
        """A word is abbreviated alike on all slides, and unlike any other that the steps show."""
        self._tree, self._words = tree, words
        nodes = [n for s in paced(steps, 8) for n in (s, *(() if s.is_leaf else tree.children(s)))]
        seen = {word for label in self._brief(nodes) for word in label.split()}
        # A short word in small letters may be a "not".
        whole = {w: w for w in seen if not w[0].isalpha() or (len(w) <= 3 and w.islower())}
        self._abbreviations = [abbreviated(seen, letters) | whole for letters in _LETTERS]

    def forms(self, nodes: Sequence[N]) -> Iterator[list[str]]:
        """A label for each of the nodes: first in full, and then ever shorter."""
        yield [spelt(self._words.arc(node)) for node in nodes]
        for labels in self._ever_shorter(self._brief(nodes)):
            yield labels
        for length in 14, 9, 5:
            cut = told_apart((label for label in labels if len(label) > _SENTENCE), length)
            yield [cut.get(label, label) for label in labels]

    def places(self, top: N) -> Iterator[str]:
        """Ever shorter names for a node. Each tells it from all others, as long as that can be."""
        way = [top]
        while (path := parent_of(way[0].path)) and len(way) < _MOST_ABOVE:
            way.insert(0, self._tree.find(path, "focus"))
        with written_in(replace(current(), arcs="short")):
            decisions = [spelt(self._words.decision(node)) for node in way]
        start = ["…"] * bool(path)
        if badge := self._words.badge(top):
            in_full = [spelt(self._words.decision(node)) for node in way]
            yield from (f"{badge} ({', '.join(start + arcs)})" for arcs in (in_full, decisions))
            yield badge
        for arcs in self._ever_shorter(decisions):
            yield ", ".join(start + arcs)
        if self._tree.is_binary:
            yield from (elided(top.path, length) for length in (31, 21, 11))
        yield from (", ".join(["…", *arcs[first:]]) for first in range(1, len(arcs)))
        yield elided(arcs[-1], 11)

    def _brief(self, nodes: Iterable[N]) -> list[str]:
        """In the shortest notation, which leaves an item's name to the margin."""
        with written_in(replace(current(), arcs="short")):
            return [spelt(self._words.arc(node)) for node in paced(nodes, 64) if node.path]

    def _ever_shorter(self, labels: list[str]) -> Iterator[list[str]]:
        yield labels
        for short in self._abbreviations:
            yield [" ".join(short.get(word, word) for word in label.split()) for label in labels]


def in_two_lines(text: str) -> list[str]:
    """As even as can be. A sign stays with what follows it, and "x ≤ 4" is not broken at all."""
    breaks = [
        [text[: space.start()], text[space.end() :]]
        for space in re.finditer(r"(?<![≤≥<>=→]) ", text)
        if sum(map(str.isalpha, text[: space.start()])) > 1
    ]
    return min(breaks, key=lambda lines: max(map(len, lines)), default=[text])
