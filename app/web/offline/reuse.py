"""Tells when a result still holds, by watching what was read to make it."""

from collections.abc import Callable, Sequence
from inspect import ismethod
from typing import Any, Generic, TypeVar

T = TypeVar("T")

# Of which source, which attribute, the arguments if it was called, and what came of it.
_Reading = tuple[int, str, tuple[tuple[object, ...], dict[str, object]] | None, object]


class Reused(Generic[T]):
    """The results of one pure function of a few objects, its sources."""

    def __init__(self) -> None:
        self._made: list[tuple[list[_Reading], T]] = []

    def find(self, sources: Sequence[object]) -> T | None:
        """A result for which these sources give all the same answers as its own did."""
        for readings, result in self._made:
            for place, name, call, answer in readings:
                value = getattr(sources[place], name)
                if (value(*call[0], **call[1]) if call else value) != answer:
                    break
            else:
                return result
        return None

    def make(self, function: Callable[..., T], sources: Sequence[object]) -> T:
        readings: list[_Reading] = []
        result = function(*(_Watched(one, place, readings) for place, one in enumerate(sources)))
        self._made.append((readings, result))
        return result


class _Watched:
    def __init__(self, source: object, place: int, readings: list[_Reading]) -> None:
        self._source, self._place, self._readings = source, place, readings

    def __getattr__(self, name: str) -> Any:
        value = getattr(self._source, name)
        if not ismethod(value):
            self._readings.append((self._place, name, None, value))
            return value

        def call(*arguments: object, **keywords: object) -> object:
            answer = value(*arguments, **keywords)
            self._readings.append((self._place, name, (arguments, keywords), answer))
            return answer

        return call
