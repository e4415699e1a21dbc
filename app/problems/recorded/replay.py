"""What a saved search and a solver's log have in common: they can be shown, but not run again."""

from abc import ABC, abstractmethod

from ...drawing.run import BoundedRun
from ...drawing.wordings import Wording
from ...drawing.words import BoundedWords, Data
from ...search.problem import Bound
from .method import R, RecordedNode
from .values import Number, RecordedValues, exact


class Replay(BoundedRun[R], ABC):
    title: str
    maximises: bool
    values: RecordedValues
    has_floats: bool

    @abstractmethod
    def warnings(self) -> list[str]:
        """Why the record may not be the optimum."""

    def number(self, rank: Bound | None) -> Number | None:
        if rank is None:
            return None
        text = self.values.data(rank)
        if text.lstrip("-").isdigit():
            return int(text)
        is_float = "inf" in text or (self.has_floats and "/" not in text)
        return float(text) if is_float else exact(text)

    def is_called_infeasible(self, node: RecordedNode) -> bool:
        """A bound of None that a solution refutes is recorded as the worst infinity."""
        return self.full(node.bound) == ("−∞" if self.maximises else "∞")

    def full(self, rank: Bound | None) -> str:
        return "–" if rank is None else self.values.full(rank)

    def attributes(self, node: R) -> dict[str, object]:
        bound, value = map(self.number, (node.bound, node.offer))
        return {"bound": bound, "value": value, "caption": node.caption}


class ReplayWords(BoundedWords[R], ABC):
    def __init__(self, run: Replay[R], kinds: dict[str, Wording]) -> None:
        super().__init__(run.tree, run.maximises, kinds)
        self._run, self._values = run, run.values

    def number(self, value: Bound) -> str:
        return self._values.data(value)

    def warnings(self) -> list[str]:
        return self._run.warnings()

    def node_data(self, node: R) -> Data:
        return super().node_data(node) | {"arc": node.arc}
