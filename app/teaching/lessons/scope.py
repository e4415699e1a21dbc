"""What a value or a figure is about: an instance of some problem, the settings and a node."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from contextvars import ContextVar
from dataclasses import dataclass, replace
from decimal import Context, Decimal, localcontext
from fractions import Fraction
from typing import Any, ClassVar, Self, TypeVar

from ...kinds.books import AS_IN, book_named
from ...kinds.kind import AnyKind
from ...messages import Refusal, _, quoted
from ...search.problem import Status
from ...search.tree import Summary, Tree

T = TypeVar("T")

EXACT = Context(prec=200)

is_starting = ContextVar("is_starting", default=False)


class Postponed(Exception):
    """The rest of a lesson needs a worker, and none is started with the server."""


class Path(str):
    """A node's path."""


class Vector(str):
    """One bit an item."""


class BestSubset(Vector):
    """An optimal subset, which any other that is as good may stand for."""

    shortfall: Callable[[str], str | None]  # why another is not


# A count is an int. An amount in the user's unit is a Decimal, or a Fraction if no decimal is it.
Value = int | Decimal | Fraction | str
Roles = dict[str, Sequence[Any]]


def unknown(name: str, known: object) -> Refusal:
    return Refusal(
        _("{name} is not known here. Choose from: {known}.", name=quoted(name), known=known)
    )


def known(value: T | None) -> T:
    if value is None:
        raise LookupError
    return value


def exactly(number: Fraction) -> Decimal | Fraction:
    """As a decimal, if it is one."""
    with localcontext(EXACT):
        decimal = Decimal(number.numerator) / number.denominator
    return decimal if decimal == number else number


def check_size(items: int, most: int) -> None:
    if items > most:
        raise Refusal(_("A lesson solves at most {most} items. Use fewer.", most=most))


@dataclass(frozen=True, kw_only=True)
class Scope(ABC):
    """An instance with settings and a node. A kind may subclass it in its ``lesson_scope.py``."""

    values: ClassVar[Mapping[str, Callable[[Any], Value]]]
    parts: ClassVar[tuple[str, ...]]  # of a figure of a run
    lone_parts: ClassVar[tuple[str, ...]] = ()  # each needs a figure of its own
    hidings: ClassVar[tuple[str, ...]] = ("verdict",)

    kind: AnyKind
    settings: Any
    given: Any = None  # the instance
    path: str = ""
    other_path: str = ""

    @property
    def side_parts(self) -> tuple[str, ...]:
        """The side figures that are made of marks, of which a figure shows one."""
        return (*self.kind.side_choices,)

    @property
    def posing(self) -> tuple[str, ...]:
        """The lines that give an instance."""
        return tuple(field.name for field in self.kind.fields)

    @property
    def choosing(self) -> tuple[str, ...]:
        return *(one.name for one in self.kind.whole_menu()), *[AS_IN] * bool(self.kind.books)

    @property
    @abstractmethod
    def tree(self) -> Tree[Any]:
        """The run's tree. An instance that is too large for a lesson is refused."""

    @abstractmethod
    def with_instance(self, options: Mapping[str, str]) -> Self:
        """The scope with the instance of these options, of which some are in ``posing``."""

    @abstractmethod
    def shown(self) -> dict[str, Any]:
        """The instance's fields, and whatever more its card shows."""

    @abstractmethod
    def worth(self, value: Any) -> Decimal | Fraction:
        """A record or a bound, in the user's unit."""

    def roles(self) -> Roles:
        """The nodes that play each role, the best example first."""
        nodes = [step.node for step in self.tree.steps()]
        roles: Roles = {"root": [self.tree.root]}
        for status in (Status.C0, Status.C1, Status.B, Status.D):
            having = [node for node in nodes if node.status is status]
            roles |= {f"first-{status.lower()}": having, f"last-{status.lower()}": having[::-1]}
        return roles

    def plot_view(self, part: str) -> dict[str, str] | None:
        """The query of a figure that is not about the instance."""
        return None

    @property
    def node(self) -> Any:
        return self.tree.find(self.path)

    @property
    def step(self) -> int:
        return known(self.tree.step_of(self.node))

    @property
    def counts(self) -> Summary:
        return known(self.tree.summary(self.tree.root))

    def check(self) -> None:
        """Refuses unless there is an instance, and a lesson can solve it."""
        self.tree.find("")

    def record(self, step: int) -> Decimal | Fraction:
        start = self.tree.problem.rules.start
        return self.worth(known(next(self.tree.steps(step - 1)).record if step else start))

    def instance_query(self) -> dict[str, str]:
        given = ((name, text) for name, text in self.shown().items() if name in self.posing)
        return {name: text if isinstance(text, str) else " ".join(text) for name, text in given}

    def choices(self) -> dict[str, str]:
        """The settings, as a link holds them."""
        return {name: text for name, text in self.settings.query().items() if name in self.choosing}

    def query(self) -> dict[str, str]:
        return self.instance_query() | self.choices()

    def changed(self, options: Mapping[str, str]) -> Self:
        """A node is sought under the new settings, and then keeps its path under later ones."""
        names = (*self.posing, *self.choosing, "at", "and")
        for name in options.keys() - names:
            raise unknown(name, ", ".join(names))
        scope = self.with_instance(options) if options.keys() & self.posing else self
        if options.keys() & self.choosing:
            book = book_named(self.kind.books, options[AS_IN]) if AS_IN in options else None
            before = self.choices() | (self.kind.rules_of(book) if book else {})
            link = {**before, **options} | ({"start": ""} if options.get("start") == "none" else {})
            scope = replace(scope, settings=self.kind.settings_in(link))
        if "at" in options:
            scope = replace(scope, path=scope._locate(options["at"]))
        if "and" in options:
            scope = replace(scope, other_path=scope._locate(options["and"]))
        return scope

    def _locate(self, name: str) -> str:
        if not name.strip("0123456789."):
            return str(self.tree.find(name).path)
        roles = self.roles()
        if name not in roles:
            raise unknown(name, ", ".join(roles))
        if not (found := next(iter(roles[name]), None)):
            message = _(
                "This tree has no {name} node. Change the instance, or choose another node.",
                name=quoted(name),
            )
            raise Refusal(message)
        return str(found.path)


OF_ANY_TREE: dict[str, Callable[[Scope], Value]] = {
    "optimum": lambda s: s.record(s.counts.nodes),
    "nodes": lambda s: s.counts.nodes,
    "leaves": lambda s: s.counts.leaves,
    "c0": lambda s: s.counts.c0,
    "c1": lambda s: s.counts.c1,
    "path": lambda s: Path(s.node.path),
    "depth": lambda s: s.node.depth,
    "step": lambda s: s.step,
    "number": lambda s: s.tree.numbering(s.node)["number"],
    "status": lambda s: s.node.status.value,
    "subtree": lambda s: known(s.tree.summary(s.node)).nodes,
    "record": lambda s: s.record(s.step - 1),
    "record_after": lambda s: s.record(s.step),
    "twin": lambda s: Path(known(s.tree.twin(s.node)).path),
}
