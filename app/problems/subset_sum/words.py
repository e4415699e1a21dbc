"""What the nodes of a subset sum tree say."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from ...drawing.figure import plain
from ...drawing.names import told_apart
from ...drawing.notation import current
from ...drawing.numbering import MOST_NUMBERED, places_in
from ...drawing.numbers import variable
from ...drawing.wordings import CaptionLine, Fields, Wording
from ...drawing.words import Data, Prose, Words
from ...messages import _, grouped
from ...search.loop import Step
from ...search.problem import Bound
from ...search.tree import Tree
from .instance import Instance
from .node import Node

_LONGEST_NAME = 32
_MOST_ITEMS = 12


def arc_legend() -> dict[str, str]:
    return {"one": _("1 take"), "zero": _("0 leave")}


def wordings() -> dict[str, Wording]:
    """``amount`` is a C0 or C1 leaf's sum and any other node's room; ``labelled`` adds the unit."""
    leaf = Fields("path vector") | {"amount": "{labelled}"}
    vector = CaptionLine("vector", ("{vector}",), widest=170)
    too_heavy = ("{labelled} > {labelled_capacity}", "{labelled} > C", "{brief}")
    sums = (_("sum {sum}", sum="{labelled}"), _("sum {sum}", sum="{amount}"), "{brief}")
    room = CaptionLine(
        "sum", (_("room {room}", room="{labelled}"), _("room {room}", room="{amount}"))
    )

    def pruned(status: str, legend: str) -> Wording:
        spoken = _("Leaf {path}: pruned by test {status}", status=status, **leaf)
        return Wording(legend, (status,), spoken, (room,))

    return {
        "branch": Wording(
            _("room left"),
            ("{labelled}", "{amount}", "{brief}"),
            _("Subproblem {path}: room {amount}, split", **leaf),
            (room,),
            term="room",
        ),
        "C0": Wording(
            _("too heavy (C0)"),
            ("C0",),
            _("Leaf {path}: C0, too heavy. Vector {vector}, sum {amount}", **leaf),
            (vector, CaptionLine("sum", too_heavy, widest=150)),
        ),
        "C1": Wording(
            _("solved (C1)"),
            ("C1",),
            _("Leaf {path}: C1, solved. Vector {vector}, sum {amount}", **leaf),
            (vector, CaptionLine("sum", sums)),
        ),
        "B": pruned("B", _("no better (B)")),
        "D": pruned("D", _("a repeat (D)")),
    }


def node_data(instance: Instance, node: Node) -> Data:
    return {
        "residual": instance.unit.text(node.residual),
        "k_min": node.k_min,
        "k_max": node.k_max,
        "vector": node.vector(instance),
        "weight": instance.unit.text(node.weight(instance)),
    }


class SubsetSumWords(Words[Node]):
    def __init__(self, instance: Instance, tree: Tree[Node] | None = None) -> None:
        self._instance, self._text, self._tree = instance, instance.unit.text, tree
        self.kinds, self.arcs, self.levels = wordings(), arc_legend(), instance.n

    def facts(self, node: Node) -> dict[str, str]:
        vector = node.vector(self._instance)
        amount = node.residual if vector is None else node.weight(self._instance)
        return {
            "vector": vector or "",
            "amount": self._instance.unit.shown(amount),
            "labelled": self.value(amount),
            "labelled_capacity": self.value(self._instance.capacity),
        } | self.noted(node)

    def arc(self, node: Node) -> str:
        return self.item_arc(node.depth - 1, node.path[-1])

    def item_arc(self, depth: int, bit: str) -> str:
        name = self._names[plain(self._instance.items[depth].name or "").strip()]
        return current().item_arc(variable(depth + 1), name, bit)

    def warnings(self) -> list[str]:
        if not (current().is_numbered and self._tree) or places_in(self._tree):
            return []
        limit = grouped(MOST_NUMBERED)
        return [_("The nodes have no numbers, since there are more than {limit}.", limit=limit)]

    def value(self, value: Bound) -> str:
        return plain(self._instance.unit.labelled(int(value)))

    def number(self, value: Bound) -> str:
        return self._text(int(value))

    def level(self, depth: int) -> tuple[str, str]:
        weight, _position, name = self._instance.items[depth]
        label = f"{variable(depth + 1)} · {self.value(weight)}"
        return label, self._names[plain(name or "").strip()]

    def questions(self, depth: int) -> list[str]:
        question = _("take {weight}?", weight=self.value(self._instance.weights[depth]))
        return [f"{question} ({variable(depth + 1)})"]

    @cached_property
    def _names(self) -> dict[str, str]:
        names = (plain(item.name or "").strip() for item in self._instance.items)
        return told_apart(names, _LONGEST_NAME)

    def unnamed(self, depth: int) -> list[str]:
        return self.items_from(depth) if any(item.name for item in self._instance.items) else []

    def items_from(self, depth: int) -> list[str]:
        depths, texts = range(depth, self._instance.n), []
        for at in depths[:_MOST_ITEMS]:
            weight, name = self.value(self._instance.weights[at]), self.level(at)[1]
            texts.append(f"{name} {weight} ({variable(at + 1)})".strip())
        return texts + ["…"] * (len(depths) > _MOST_ITEMS)

    def candidates(self) -> int:
        return 1 << self._instance.n

    def given(self) -> str:
        return _("Capacity {capacity}", capacity=self.value(self._instance.capacity))

    def instance_data(self) -> dict[str, str]:
        instance = self._instance
        return {
            "capacity": self._text(instance.capacity),
            "weights": " ".join(map(self._text, instance.weights)),
            "names": "\n".join(plain(item.name or "") for item in instance.items).rstrip("\n"),
            "unit_prefix": plain(instance.unit.prefix),
            "unit_suffix": plain(instance.unit.suffix),
        }

    def document_data(self) -> dict[str, object]:
        unit = self._instance.unit
        return {
            "unit": {"prefix": unit.prefix, "suffix": unit.suffix},
            "items": [
                {"weight": self._text(weight), "name": name, "position": position}
                for weight, position, name in self._instance.items
            ],
        }

    def node_data(self, node: Node) -> Data:
        return node_data(self._instance, node)

    def arc_data(self, node: Node) -> Data:
        return {**self.item_fields(node.depth - 1)}

    def item_fields(self, depth: int) -> dict[str, str]:
        weight, _position, name = self._instance.items[depth]
        return {"item_weight": self._text(weight), **({"item": plain(name)} if name else {})}

    def branching_data(self, node: Node) -> tuple[int, int]:
        return (node.k_max or 0) - (node.k_min or 0), self._instance.n - node.depth

    def step_rows(self, steps: Iterable[Step[Node]]) -> Iterable[Sequence[object]]:
        """``item`` is the one that the last bit of the path takes or leaves."""
        instance = self._instance
        unit = Prose(f"{instance.unit.prefix} {instance.unit.suffix}".strip())
        items = [("", ""), *((Prose(i.name or ""), self._text(i.weight)) for i in instance.items)]
        tested = "residual", "k_min", "k_max", "vector"
        yield [*tested, "record", "sum", "item", "item_weight", "unit"]
        for node, record in steps:
            *verdict, weight = self.node_data(node).values()
            held = None if record is None else self._text(record)
            yield [*verdict, held, weight, *items[node.depth], unit]
