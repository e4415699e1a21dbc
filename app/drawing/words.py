"""All that figures and files know of an instance: its nodes' facts, names, arcs and data."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import isfinite
from typing import Generic

from ..messages import _
from ..search.bounded import BoundedTree
from ..search.linked import L
from ..search.loop import Step
from ..search.paths import arcs_of
from ..search.problem import Bound, N, Status
from ..search.tree import Tree
from .notation import current
from .numbering import node_number
from .numbers import as_float
from .wordings import Wording, bound_facts, notated, with_common

Data = dict[str, str | int | None]


class Prose(str):
    """A user's text among data, which a spreadsheet must not take for a formula."""


class Words(ABC, Generic[N]):
    """All that a figure or a file knows of one instance of a problem."""

    _tree: Tree[N] | None = None  # without one, its nodes have no numbers
    arcs: dict[str, str]  # the legend of the solid arc, "one", and of the dashed one, "zero"
    levels: int  # how deep the tree can be

    @property
    def kinds(self) -> dict[str, Wording]:
        """By status, in the current notation."""
        return self._kinds

    @kinds.setter
    def kinds(self, kinds: dict[str, Wording]) -> None:
        if self._tree and self._tree.problem.rules.judges_at_birth:
            # A child that is about to be closed looks the same, and never goes on the list.
            waiting = with_common(kinds)["waiting"]._replace(legend=_("no verdict yet"))
            kinds = kinds | {"waiting": waiting}
        self._kinds = notated(kinds)

    def badge(self, node: N) -> str:
        """Its number as the notation writes it, if it has one."""
        return "" if self._tree is None else node_number(self._tree, node)

    def lines(self, node: N, choice: str) -> list[str]:
        """Up to two, for a value of `node_lines`. None where the problem has no such thing."""
        offer = self._tree.problem.offer(node) if self._tree and choice == "offer" else None
        return [] if offer is None else [_("offer {value}", value=self.value(offer))]

    def noted(self, node: N) -> dict[str, str]:
        """The facts that the notation adds to a problem's own."""
        notation, facts = current(), {}
        if notation.is_numbered and self._tree:
            holder = self._tree.twin(node) if node.status is Status.B else None
            facts = {"badge": self.badge(node), "holder": self.badge(holder) if holder else ""}
        if notation.node_lines != "usual" and (lines := self.lines(node, notation.node_lines)):
            facts |= dict(zip(("first", "second"), lines, strict=False), both=", ".join(lines))
        return {name: text for name, text in facts.items() if text}

    @abstractmethod
    def facts(self, node: N) -> dict[str, str]:
        """What its wordings are filled in with. One that needs a missing fact is passed over."""

    def value(self, value: Bound) -> str:
        return str(value)

    def arc(self, node: N) -> str:
        """The label of the arc into a node."""
        return arcs_of(node.path)[-1].rstrip(".")

    def decision(self, node: N) -> str:
        """The arc into a node, away from its figure: a bare 1 or 0 gets its level's variable."""
        arc, variable = self.arc(node), self.level(node.depth - 1)[0].partition(" ")[0]
        return f"{variable} = {arc}" if variable and arc in ("0", "1") else arc

    def name(self, node: N) -> str:
        """What a caption calls a node."""
        return self.badge(node) or self.unnumbered(node)

    def unnumbered(self, node: N) -> str:
        """Its path, or its arc where the path is of places such as 2.0., which no figure shows."""
        return (node.path.endswith(".") and self.arc(node)) or node.path

    def level(self, depth: int) -> tuple[str, str]:
        """What is decided below this depth, if that is the same for all its nodes, and its name."""
        return "", ""

    def questions(self, depth: int) -> list[str]:
        """The same as a figure labels it, in ever shorter forms. ``level`` is for data."""
        return [self.level(depth)[0]]

    def level_label(self, depth: int) -> tuple[str, str]:
        return self.questions(depth)[0], self.level(depth)[1]

    def unnamed(self, depth: int) -> list[str]:
        """Notes on the levels from this depth on, for a figure that does not reach them."""
        return []

    def given(self) -> str:
        """The instance in a few words."""
        return ""

    def candidates(self) -> int | None:
        """How many possibilities trying everything would go through, if that is known."""
        return None

    def warnings(self) -> list[str]:
        """Sentences that a figure must not be read without."""
        return []

    @abstractmethod
    def instance_data(self) -> dict[str, str]:
        """The attributes of its graph as a whole."""

    def document_data(self) -> dict[str, object]:
        """The fields that it adds to the head of a JSON file."""
        return {}

    @abstractmethod
    def node_data(self, node: N) -> Data:
        """A node's attributes, for programs to read."""

    def arc_data(self, node: N) -> Data:
        return {}

    def number(self, value: Bound) -> str:
        """A value or a bound as data, without its unit."""
        return str(value)

    def height(self, value: Bound) -> float | None:
        """A value or a bound on an axis, if it is finite."""
        height = as_float(self.number(value))
        return height if isfinite(height) else None

    def branching_data(self, node: N) -> tuple[int, int]:
        """How far the node is from being solved, and over how many variables."""
        return 0, 0

    @abstractmethod
    def step_rows(self, steps: Iterable[Step[N]]) -> Iterable[Sequence[object]]:
        """A header, and a row for each step, to follow its number, path and status."""


class BoundedWords(Words[L]):
    """The words of a tree whose nodes carry a bound and an offer."""

    _tree: BoundedTree[L]
    columns: tuple[str, ...] = "bound", "value", "record", "arc", "caption"  # of its steps

    def __init__(self, tree: BoundedTree[L], maximises: bool, kinds: dict[str, Wording]) -> None:
        self._tree, self._maximises = tree, maximises
        self.kinds, self.arcs, self.levels = kinds, {}, max(1, tree.depth)

    def bound_facts(self, node: L, bound: str) -> dict[str, str]:
        is_cut = node.status is Status.B
        record = self.value(self._tree.record_at(node) or 0) if is_cut else None
        is_strict = self._tree.rules.keeps_ties
        return bound_facts(
            bound, self._maximises, record, lambda: self.exact_bound(node), is_strict
        )

    def exact_bound(self, node: L) -> Fraction:
        return Fraction(self.number(node.bound or 0))

    def instance_data(self) -> dict[str, str]:
        return {"sense": "max" if self._maximises else "min"}

    def node_data(self, node: L) -> Data:
        bound, value = (None if n is None else self.number(n) for n in (node.bound, node.offer))
        return {"bound": bound, "value": value}

    def step_rows(self, steps: Iterable[Step[L]]) -> Iterable[Sequence[object]]:
        yield self.columns
        for node, record in steps:
            data = self.node_data(node)
            data["record"] = None if record is None else self.number(record)
            data["arc"] = Prose(data["arc"] if "arc" in data else self.arc(node))
            data["caption"] = Prose(data.get("caption", ""))
            yield [data[name] for name in self.columns]
