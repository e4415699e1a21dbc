"""The plain case: a problem gives a root, bounds, offers and children, and gets the rest."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import islice
from typing import Any, Generic, NamedTuple, TypeVar

from ..drawing.run import BoundedRun, BranchChoice, TracedStep
from ..drawing.wordings import plain_wordings
from ..drawing.words import BoundedWords, Data
from ..messages import _
from ..search.bounded import BoundedTree
from ..search.linked import Linked, LinkedProblem
from ..search.problem import Bound, Status
from ..search.settings import SearchSettings, whole_start
from .items import Unit

State = TypeVar("State")

MOST_NODES = 300_000
BYTES_PER_NODE = 600


class PlainNode(Linked):
    __slots__ = ("state",)
    is_binary = False

    state: Any


class _BinaryNode(PlainNode):
    __slots__ = ()
    is_binary = True


class Solution(NamedTuple):
    value: int
    data: Any  # for programs to read
    label: str  # for people


class PlainProblem(LinkedProblem[PlainNode], Generic[State]):
    """A problem in terms of its own states, with values as whole numbers of ``unit``."""

    is_binary = False  # true if every split gives a 1-child and then a 0-child
    most_nodes = MOST_NODES
    unit = Unit()

    def __init__(
        self, settings: SearchSettings, start: State, levels: int, maximises: bool
    ) -> None:
        self.settings, self.levels, self.maximises = settings, levels, maximises
        self.sign = 1 if maximises else -1  # the loop maximises
        self.rules = settings.rules(lambda value: self.sign * whole_start(value, self.unit.scale))
        self.root = self._node(None, 0, start)

    @abstractmethod
    def branches(self, state: State) -> Iterable[State]:
        """Its children, from left to right. A state that is not solved has one at least."""

    @abstractmethod
    def estimate(self, state: State) -> int | None:
        """The best that a solution below it can be; None if there is none."""

    @abstractmethod
    def solution(self, state: State) -> Solution | None:
        """The solution that it has at hand. If that is as good as its bound, it is solved."""

    @abstractmethod
    def decision(self, state: State) -> str:
        """The label of the arc into it."""

    @abstractmethod
    def given(self) -> str:
        """The instance in a few words."""

    def is_decided(self, state: State) -> bool:
        """Whether a state whose solution meets its bound has nothing left to choose between."""
        return len([*islice(self.branches(state), 2)]) < 2

    def rows(self) -> list[list[str]]:
        """The instance as a table with names on its edges, if it is small enough to show."""
        return []

    def candidates(self) -> int | None:
        """How many possibilities trying everything would go through, if that is known."""
        return None

    def caption(self, state: State) -> str:
        """A few words under its bound."""
        return ""

    def working(self, state: State) -> str:
        """A sentence on how its bound comes about."""
        return ""

    def choices(self, state: State) -> list[BranchChoice]:
        """The ways to split it, if a move by hand may name one."""
        return []

    def why_split(self, state: State) -> str:
        """A sentence on the choice that its split makes."""
        return ""

    def optimum_without_tree(self) -> Solution | None:
        """The optimum by another method, for a run that was stopped."""
        return None

    def proved_elsewhere(self, optimum: str) -> str:
        """The notice that goes with that optimum."""
        return _(
            "The optimum, {optimum}, was proved without the tree, by another method.",
            optimum=optimum,
        )

    def text(self, value: int) -> str:
        return self.unit.labelled(value).replace("-", "−")

    def texts(self, table: Iterable[Iterable[int | None]]) -> list[list[str]]:
        """With a dash for a cell that is ruled out."""
        return [["–" if cell is None else self.text(cell) for cell in row] for row in table]

    def added(self, terms: Iterable[int]) -> str:
        return " + ".join(map(self.text, terms)).replace("+ −", "− ")

    def children(self, node: PlainNode) -> list[PlainNode]:
        return [self._node(node, *child) for child in enumerate(self.branches(node.state))]

    def _node(self, parent: PlainNode | None, place: int, state: State) -> PlainNode:
        node, bound = _BinaryNode() if self.is_binary else PlainNode(), self.estimate(state)
        node.parent, node.place, node.depth = parent, place, parent.depth + 1 if parent else 0
        node.state, node.status, node.bound, node.offer = state, Status.C0, None, None
        if bound is not None:
            node.status, node.bound = Status.BRANCH, self.sign * bound
            if solution := self.solution(state):
                node.offer = self.sign * solution.value
                if self.rules.keeps_ties and solution.value == bound and self.is_decided(state):
                    node.status = Status.C1
        return node


class PlainWords(BoundedWords[PlainNode]):
    def __init__(self, problem: PlainProblem[Any], tree: BoundedTree[PlainNode]) -> None:
        super().__init__(tree, problem.maximises, plain_wordings())
        self._problem, self.levels = problem, problem.levels

    def facts(self, node: PlainNode) -> dict[str, str]:
        facts = {}
        if caption := self._problem.caption(node.state):
            facts["note"] = facts["caption"] = caption
        if node.offer is not None:
            facts["value"] = self.value(node.offer)
        if node.bound is not None:
            facts |= self.bound_facts(node, self.value(node.bound))
        return facts | self.noted(node)

    def value(self, value: Bound) -> str:
        return self._problem.text(self._problem.sign * int(value))

    def number(self, value: Bound) -> str:
        return self._problem.unit.text(self._problem.sign * int(value))

    def arc(self, node: PlainNode) -> str:
        return self._problem.decision(node.state) if node.parent else ""

    def given(self) -> str:
        return self._problem.given()

    def candidates(self) -> int | None:
        return self._problem.candidates()

    def node_data(self, node: PlainNode) -> Data:
        caption = self._problem.caption(node.state)
        return super().node_data(node) | {"arc": self.arc(node), "caption": caption}


class PlainRun(BoundedRun[PlainNode]):
    """A run on a plain problem: its tree, the optimum in ``value``, and its ``solution``."""

    settings: SearchSettings

    def __init__(self, problem: PlainProblem[Any], limit: int) -> None:
        self.problem, self.settings, self.maximises = problem, problem.settings, problem.maximises
        super().__init__(BoundedTree.of(problem, self.settings.order, self.settings.moves, limit))
        self.nbytes = len(self.tree.nodes) * BYTES_PER_NODE
        self.found = problem.solution(self.best.state) if self.best else None

    def __repr__(self) -> str:
        notices = "".join(f" {notice}" for notice in self.notices())
        name = type(self.problem).__name__
        return f"<{name}: value={self.value}, nodes={self.counts.nodes}.{notices}>"

    def seek_optimum(self) -> None:
        found = self.problem.optimum_without_tree()
        if found and self.take_optimum(self.problem.sign * found.value):
            self.found = found

    @property
    def words(self) -> PlainWords:
        return PlainWords(self.problem, self.tree)

    @property
    def value(self) -> Decimal | None:
        return self._decimal(self.optimum)

    @property
    def solution(self) -> Any:
        return self.found and self.found.data

    def trace(self) -> Iterator[TracedStep]:
        for node, record in self.tree.steps():
            values: Any = map(self._decimal, (node.bound, record))
            yield TracedStep(node.path, node.status.value, *values)

    def attributes(self, node: PlainNode) -> dict[str, object]:
        bound, value = map(self._decimal, (node.bound, node.offer))
        return super().attributes(node) | {"bound": bound, "value": value}

    def explain(self, node: PlainNode) -> str:
        choice = self.problem.why_split(node.state) if node.status is Status.BRANCH else ""
        return f"{self.problem.working(node.state)} {super().explain(node)} {choice}".strip()

    def choices(self, node: PlainNode) -> list[BranchChoice]:
        return self.problem.choices(node.state)

    def notices(self) -> list[str]:
        notices = super().notices()
        if notices and self.optimum is not None:
            return [*notices, self.problem.proved_elsewhere(self.full(self.optimum))]
        is_hopeless = self.record is None and not self.tree.is_stopped
        return [_("The search ended without a solution.")] if is_hopeless else notices

    def _decimal(self, value: Bound | None) -> Decimal | None:
        return None if value is None else Decimal(self.words.number(value))
