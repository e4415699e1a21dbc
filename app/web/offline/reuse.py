"""Tells when a picture still holds, by watching what was read of its sight to draw it."""

from collections.abc import Callable
from inspect import ismethod
from operator import attrgetter
from typing import Any

from ...drawing.panel import Sight

_WATCHED_WITHIN = "progress", "link"

# A way to read a sight, and what came of it.
_Reading = tuple[Callable[[Sight[Any]], object], object]


class DrawnOnce:
    """The pictures of one figure, each with its number."""

    def __init__(self) -> None:
        self._drawn: list[tuple[list[_Reading], int]] = []

    def find(self, sight: Sight[Any]) -> int:
        """One whose own sight gave all the same answers as this does, or else 0."""
        for readings, number in self._drawn:
            if all(read(sight) == answer for read, answer in readings):
                return number
        return 0

    def draw(self, function: Callable[[Any], int], sight: Sight[Any]) -> int:
        readings: list[_Reading] = []
        number = function(_Watched(sight, "", readings))
        self._drawn.append((readings, number))
        return number


class _Watched:
    def __init__(self, source: object, way: str, readings: list[_Reading]) -> None:
        self._source, self._way, self._readings = source, way, readings

    def __getattr__(self, name: str) -> Any:
        value, read = getattr(self._source, name), attrgetter(self._way + name)
        if self._way + name in _WATCHED_WITHIN:
            return _Watched(value, f"{name}.", self._readings)
        if not ismethod(value):
            self._readings.append((read, value))
            return value

        def call(*arguments: object, **keywords: object) -> object:
            answer = value(*arguments, **keywords)
            self._readings.append((lambda sight: read(sight)(*arguments, **keywords), answer))
            return answer

        return call
