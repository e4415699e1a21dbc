"""A bounded run under the settings around one, each walked for a limited number of steps."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import product
from typing import Any, NamedTuple

from .bounded import BoundedTree
from .plans import Part, Plan
from .tree import Summary

Values = dict[str, str]  # by setting


class Variant(NamedTuple):
    setting: Values
    counts: Summary | None  # None for a run that was stopped
    found_at: int | None  # the step that finds the optimum, where some run proves that


class _Walk(NamedTuple):
    counts: Summary | None
    record: int | None
    record_at: int | None


class Variants:
    """The first two of ``choices`` in every pair of values, and each of the rest varied alone."""

    def __init__(
        self,
        choices: Mapping[str, Sequence[str]],
        around: Mapping[str, str],
        grow: Callable[[Values, int], BoundedTree[Any]],
        memory: int,  # the most bytes that one walk can take
        step_limit: int,
    ) -> None:
        self.step_limit, self.choices, self._grow, self._memory = step_limit, choices, grow, memory
        # A run by hand has no variants, so the usual order stands in for it.
        self.around = {
            name: around[name] if around[name] in values else values[0]
            for name, values in choices.items()
        }
        paired, rest = [*choices][:2], [*choices][2:]
        pairs = product(*(choices[name] for name in paired))
        changes = [dict(zip(paired, pair, strict=True)) for pair in pairs]
        changes += [{name: v} for name in rest for v in choices[name] if v != self.around[name]]
        self._settings = [self.around | change for change in changes]
        self._walks: list[_Walk] = []

    def plan(self) -> Plan:
        for setting in self._settings:
            work = partial(self._walk, setting)
            self._walks.append((yield Part(tuple(setting.values()), work, lambda: self._memory)))

    def outcomes(self) -> list[Variant]:
        """The results of the settings reached so far."""
        optima = {walk.record for walk in self._walks if walk.counts}
        return [
            Variant(setting, walk.counts, walk.record_at if walk.record in optima else None)
            for setting, walk in zip(self._settings, self._walks, strict=False)
        ]

    def _walk(self, setting: Values) -> _Walk:
        tree = self._grow(setting, self.step_limit)
        record = tree.records[-1]
        holder = tree.first_to_reach(record)
        counts = None if tree.is_stopped else tree.summary(tree.root)
        return _Walk(counts, record, tree.offered_at(holder) if holder else None)
