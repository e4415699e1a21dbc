"""What a lesson can ask of any run that cuts by bounds."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any, ClassVar, Self

from ...drawing.run import BoundedRun
from ...kinds.kind import AnyKind
from ...messages import Refusal, _, chosen, said
from ...search.bounded import BoundedTree
from ...search.orders import AUTOMATIC_ORDERS
from ...search.problem import Bound
from .scope import OF_ANY_TREE, Path, Roles, Scope, exactly, known


@lru_cache(maxsize=64)
def _read(kind: AnyKind, /, **fields: str) -> Any:
    instance, notices = kind.read(fields)
    if notices:  # a student would never see them
        raise Refusal(" ".join(notices), kind.fields[0].name)
    return instance


@lru_cache(maxsize=64)
def _walked(kind: AnyKind, instance: Hashable, settings: Hashable, most: int) -> Any:
    run = kind.walk(instance, settings, most)
    if run.tree.is_stopped:
        message = _("A lesson’s search takes at most {most} steps.", most=most)
        raise Refusal(message, kind.fields[0].name)
    return run


@dataclass(frozen=True, kw_only=True)
class BoundedScope(Scope):
    """All that a kind has in a lesson, unless it has a scope of its own."""

    parts: ClassVar[tuple[str, ...]] = ("tree", "inspector", "player", "closing")
    hidings: ClassVar[tuple[str, ...]] = ("verdict", "next")
    most_steps: ClassVar[int] = 200

    typed: tuple[tuple[str, str], ...] = ()  # the instance's lines

    def changed(self, options: Mapping[str, str]) -> Self:
        if "order" in options:  # nobody drives a lesson's run by hand
            chosen(AUTOMATIC_ORDERS, options["order"], "order")
        return super().changed(options)

    def with_instance(self, options: Mapping[str, str]) -> Self:
        lines = {**(self.instance_query() if self.given else {}), **options}
        fields = {name: lines.get(name, "") for name in self.posing}
        return replace(self, typed=(*fields.items(),), given=self.read(fields))

    def read(self, fields: dict[str, str]) -> Any:
        return _read(self.kind, **fields)

    def shown(self) -> dict[str, Any]:
        rows = {
            said(field.label): [row.strip() for row in text.split("\n" if "\n" in text else ";")]
            for field, (_name, text) in zip(self.kind.fields, self.typed, strict=True)
        }
        return {**dict(self.typed), "rows": rows}

    @property
    def run(self) -> BoundedRun[Any]:
        run: BoundedRun[Any] = _walked(self.kind, self.given, self.settings, self.most_steps)
        return run

    @property
    def tree(self) -> BoundedTree[Any]:
        return self.run.tree

    def worth(self, value: Bound | None) -> Decimal | Fraction:
        return exactly(Fraction(self.run.words.number(known(value))))

    def roles(self) -> Roles:
        optimum = self.run.optimum
        splits = (node for node in self.tree.nodes if not node.is_leaf)
        needless = [node for node in splits if optimum is not None and node.bound < optimum]
        return {**super().roles(), "best": [self.run.best], "needless": needless}


def _listed(scope: BoundedScope) -> list[Any]:
    """The list after the node's step, the oldest first."""
    tree = scope.tree
    waiting = [tree.nodes[index] for index in tree.list_after(scope.step).tolist()]
    return sorted(waiting, key=lambda node: (tree.index_of(node.parent), -node.place))


def _listed_bounds(scope: BoundedScope) -> list[Bound]:
    return sorted(node.bound for node in _listed(scope) if node.bound is not None)


BoundedScope.values = {
    **OF_ANY_TREE,
    "optimum": lambda s: s.worth(s.run.optimum),  # which an unbeaten start is not
    "upper": lambda s: s.worth(s.node.bound),
    "arc": lambda s: known(s.run.words.arc(s.node) or None),
    "global_bound": lambda s: s.worth(s.tree.global_bound(s.step)),
    "lowest_bound": lambda s: s.worth(_listed_bounds(s)[0]),
    "oldest": lambda s: Path(_listed(s)[0].path),
    "newest": lambda s: Path(_listed(s)[-1].path),
    "taken_next": lambda s: Path(s.tree.nodes[s.tree.list_after(s.step)[0]].path),
}
