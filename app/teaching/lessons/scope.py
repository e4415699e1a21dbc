"""What a value or a figure is about: an instance, the settings and a node."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Self

from ...formats.typed import read_instance
from ...messages import Refusal, _, quoted
from ...problems.subset_sum import families
from ...problems.subset_sum.instance import Instance
from ...problems.subset_sum.node import Node, Status
from ...problems.subset_sum.run import SMALL_ITEMS, Run, solve
from ...problems.subset_sum.settings import Settings

OPTIONS = ("weights", "capacity", "family", "n", "rule", "order", "extra", "at", "and")
FAMILIES: dict[str, Callable[[int], Instance]] = {
    "tight": families.tight,
    "finkelstein": families.finkelstein,
    "todd": families.todd,
    "avis": families.avis,
    "even": families.even,
}
_MOST_ITEMS = 100

_solve = lru_cache(maxsize=32)(solve)


def unknown(name: str, known: object) -> Refusal:
    return Refusal(
        _("{name} is not known here. Choose from: {known}.", name=quoted(name), known=known)
    )


@dataclass(frozen=True)
class Scope:
    given: Instance | None = None
    size: int | None = None  # a number of items with no weights, which is enough for a bound
    family: str = ""
    settings: Settings = Settings()  # noqa: RUF009 (a tuple)
    path: str = ""
    other_path: str = ""

    @property
    def instance(self) -> Instance:
        if self.given is None:
            raise Refusal(_("This needs an instance: give weights and a capacity, or a family."))
        return self.given

    @property
    def n(self) -> int:
        return self.size or self.instance.n

    @property
    def run(self) -> Run:
        if self.instance.n > SMALL_ITEMS:
            raise Refusal(_("A lesson solves at most {most} items. Use fewer.", most=SMALL_ITEMS))
        return _solve(self.instance, self.settings)

    @property
    def node(self) -> Node:
        return self.run.tree.find(self.path)

    def choices(self) -> dict[str, str]:
        return self.settings.query()

    def query(self) -> dict[str, str]:
        text = self.instance.unit.text
        weights = " ".join(map(text, self.instance.weights))
        return {"weights": weights, "capacity": text(self.instance.capacity), **self.choices()}

    def changed(self, options: Mapping[str, str]) -> Self:
        """A node is sought under the new settings, and then keeps its path under later ones."""
        for name in options.keys() - OPTIONS:
            raise unknown(name, ", ".join(OPTIONS))
        names = [options.get(name, old) for name, old in self.choices().items()]
        scope = replace(self._posed(options), settings=Settings.of(*names))
        if "at" in options:
            scope = replace(scope, path=_locate(scope.run, options["at"]).path)
        if "and" in options:
            scope = replace(scope, other_path=_locate(scope.run, options["and"]).path)
        return scope

    def _posed(self, options: Mapping[str, str]) -> Self:
        scope, capacity = self, options.get("capacity", "")
        if "weights" in options:
            given = read_instance(options["weights"], "0" if capacity == "total" else capacity)
            scope = replace(self, given=given, size=None, family="")
        elif "family" in options or "n" in options:
            family = options.get("family", self.family)
            if family and family not in FAMILIES:
                raise unknown(family, ", ".join(FAMILIES))
            size = _size(options.get("n") or str(self.n))
            member = FAMILIES[family](size) if family else None
            scope = replace(self, given=member, size=size, family=family)
        if capacity == "total":
            return replace(scope, given=replace(scope.instance, capacity=scope.instance.total))
        if capacity and "weights" not in options:
            return replace(scope, given=read_instance(scope.query()["weights"], capacity))
        return scope


def _size(text: str) -> int:
    if not (text.isdecimal() and len(text) < 9 and 2 <= int(text) <= _MOST_ITEMS):
        message = _(
            "n is {text}, but it must be a whole number from 2 to {most}.",
            text=quoted(text),
            most=_MOST_ITEMS,
        )
        raise Refusal(message)
    return int(text)


def _roles(run: Run) -> dict[str, list[Node | None]]:
    """The nodes that play each role, the best example first."""
    n, nodes = run.instance.n, [step.node for step in run.tree.steps()]
    having = {status: [node for node in nodes if node.status is status] for status in Status}
    all_fit = [node for node in nodes if node.k_min == n - node.depth > 0]
    cuts = [node for node in nodes if node.k_min == node.k_max and node.k_min]
    cuts = [node for node in cuts if node.k_min != n - node.depth]
    return {
        "root": [run.tree.root],
        "best": [run.solution],
        **{f"first-{status.lower()}": [*having[status]] for status in Status if status != "branch"},
        "last-c0": [*reversed(having[Status.C0])],
        "last-c1": [*reversed(having[Status.C1])],
        "blocked": [node for node in nodes if node.k_min == 0 and node.k_max],
        "first-all-fit": [*all_fit],
        "top-all-fit": [*sorted(all_fit, key=lambda node: node.depth)],
        "cut": [*sorted(cuts, key=lambda node: -(node.k_min or 0))],
    }


def _locate(run: Run, name: str) -> Node:
    if not name.strip("01"):
        return run.tree.find(name)
    roles = _roles(run)
    if name not in roles:
        raise unknown(name, ", ".join(roles))
    if not (found := next(iter(roles[name]), None)):
        message = _(
            "This tree has no {name} node. Change the instance, or choose another node.",
            name=quoted(name),
        )
        raise Refusal(message)
    return found
