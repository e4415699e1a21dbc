"""Clocks, statistics and checks."""

import gc
import time
from collections.abc import Callable, Iterable
from math import ceil
from statistics import median
from typing import NamedTuple, TypeVar

from branchcube.pacing import COLLECTOR_THRESHOLDS

T = TypeVar("T")


class CheckFailed(Exception):
    """What was timed is not the work that the row names."""


def check(what: str, found: object, expected: object) -> None:
    if found != expected:
        raise CheckFailed(f"{what}: found {found}, expected {expected}.")


class Times(NamedTuple):
    all: list[float]

    @property
    def median(self) -> float:
        return median(self.all)


def timed(work: Callable[[], T]) -> tuple[float, T]:
    started = time.perf_counter()
    result = work()
    return time.perf_counter() - started, result


def as_served(trial: Callable[[], float]) -> float:
    """With the collector at the server's pace."""
    usual = gc.get_threshold()
    gc.set_threshold(*COLLECTOR_THRESHOLDS)
    seconds = trial()
    gc.set_threshold(*usual)
    return seconds


def in_turn(rounds: int, *trials: Callable[[], float]) -> list[Times]:
    """Each trial returns its seconds. They take turns, so that all meet the same noise."""
    by_round = [[trial() for trial in trials] for _ in range(rounds)]
    return [Times(list(seconds)) for seconds in zip(*by_round, strict=True)]


def percentile(values: Iterable[float], percent: int) -> float:
    """By nearest rank, so always a value that was measured."""
    ranked = sorted(values)
    return ranked[ceil(len(ranked) * percent / 100) - 1]
