"""What the nodes of a knapsack tree say."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cache, cached_property

from ...drawing.figure import plain
from ...drawing.names import told_apart
from ...drawing.notation import current
from ...drawing.numbers import about, variable
from ...drawing.wordings import CaptionLine, Fields, Wording, bound_facts, plain_wordings
from ...drawing.words import Data, Prose, Words
from ...messages import _
from ...search.bounded import BoundedTree
from ...search.loop import Step
from ...search.orders import FurtherOrder
from ...search.problem import Bound, Status
from .instance import KnapsackItem
from .method import Knapsack, KnapsackNode

_LONGEST_NAME = 32


def arc_legend() -> dict[str, str]:
    return {"one": _("1 take"), "zero": _("0 leave")}


def wordings() -> dict[str, Wording]:
    """For a C1 leaf, ``value`` and ``room`` are those of the load that solves it."""
    value, room = _("value {value}", **Fields("value")), _("room {room}", **Fields("room"))
    card = (value, room), ("{value} | {room}",)
    packed = CaptionLine("sum", (value,)), CaptionLine("sum", (room,))
    node = Fields("path value room bound")
    return plain_wordings() | {
        "branch": Wording(
            _("bound; value | room"),
            ("{at_most}", "{bound}"),
            _("Subproblem {path}: value {value}, room {room}, bound {bound}, split", **node),
            card=card,
            term="bound room",
        ),
        "C0": Wording(
            _("too heavy (C0)"),
            ("C0",),
            _("Leaf {path}: C0, too heavy. Room {room}", **node),
            (
                CaptionLine("of-C0", ("{weight} > {capacity}", "{weight} > C")),
                CaptionLine("sum", (room,)),
            ),
        ),
        "C1": Wording(
            _("solved (C1)"),
            ("C1",),
            _("Leaf {path}: C1, solved. Value {value}, room {room}", **node),
            (
                CaptionLine("of-C1", (_("filled: {filled}", **Fields("filled")), value, "{value}")),
                CaptionLine("sum", (room,)),
            ),
        ),
        "B": Wording(
            _("no better (B)"),
            ("B",),
            _(
                "Leaf {path}: B, cut, since its bound {bound} does not beat the record {record}. "
                "Value {value}, room {room}",
                **node | Fields("record"),
            ),
            (CaptionLine("of-B", ("{cut}", "{tight_cut}", "{bound}")), *packed),
        ),
        "waiting": Wording(
            _("on the list"),
            ("{at_most}", "{bound}", "?"),
            _("Subproblem {path}: value {value}, room {room}, waiting on the list", **node),
            card=card,
        ),
    }


class KnapsackWords(Words[KnapsackNode]):
    _tree: BoundedTree[KnapsackNode]

    def __init__(self, problem: Knapsack, tree: BoundedTree[KnapsackNode]) -> None:
        self._problem, self._tree, self._instance = problem, tree, problem.instance
        self.kinds, self.arcs, self.levels = wordings(), arc_legend(), problem.instance.n
        self._size = problem.instance.weight_unit.shown
        self._weight_text = problem.instance.weight_unit.text
        self._profit_text = problem.instance.profit_unit.text
        # A large tree has few distinct values, and writing one takes several fractions.
        self._shown = cache(self._bare)
        self._turns = None if problem.settings.order is FurtherOrder.HAND else problem.turns

    def facts(self, node: KnapsackNode) -> dict[str, str]:
        value, room, facts = node.value, node.room, {}
        if (bound := node.bound) is None:
            capacity = self._instance.capacity
            facts = {"weight": self._size(capacity - room), "capacity": self._size(capacity)}
        else:
            is_cut = node.status is Status.B
            record = self._shown(self._tree.record_at(node) or 0) if is_cut else None
            shown, is_strict = self._shown(bound), self._tree.rules.keeps_ties
            facts = bound_facts(shown, True, record, lambda: self.fraction(bound), is_strict)
        if node.status is Status.C1:
            value, room = node.offer or 0, self._problem.room_after_offer(node)
            facts |= {"filled": self._shown(value)} if value != node.value else {}
        facts |= {"value": self._shown(value), "room": self._size(room).replace("-", "−")}
        return facts | self.noted(node)

    def lines(self, node: KnapsackNode, choice: str) -> list[str]:
        if choice != "load":
            return super().lines(node, choice)
        weight = self._size(self._instance.capacity - node.room)
        return [f"p = {self._shown(node.value)}", f"w = {weight}"]

    def _bare(self, value: Bound) -> str:
        unit = self._instance.profit_unit
        if value == int(value):
            return unit.shown(int(value))
        if current().values_as == "fractions":
            return str(self.fraction(value))
        return unit.padded(about(self.fraction(value), max(unit.scale, int(unit.is_money))))

    def fraction(self, value: Bound) -> Fraction:
        """In the user's unit."""
        return self._problem.exact(value) / Fraction(10) ** self._instance.profit_unit.scale

    def value(self, value: Bound) -> str:
        unit, text = self._instance.profit_unit, self._shown(value)
        sign = "≈" * text.startswith("≈")
        return plain(f"{sign}{unit.prefix}{text.removeprefix(sign)}{unit.suffix}")

    def weight(self, weight: int) -> str:
        return plain(self._instance.weight_unit.labelled(weight))

    def number(self, value: Bound) -> str:
        return self._profit_text(int(value)) if value == int(value) else str(self.fraction(value))

    def item(self, item: KnapsackItem) -> str:
        sign = variable(item.position)
        return f"{sign} ({self.item_name(item)})" if item.name else sign

    def item_name(self, item: KnapsackItem) -> str:
        return self._names[plain(item.name or "").strip()]

    @cached_property
    def _names(self) -> dict[str, str]:
        items = (*self._instance.items, *self._instance.weightless)
        return told_apart((plain(item.name or "").strip() for item in items), _LONGEST_NAME)

    def _fixed(self, node: KnapsackNode) -> KnapsackItem | None:
        """The item that the arc into a node takes or leaves."""
        return self._instance.items[node.parent.item] if node.parent else None

    def arc(self, node: KnapsackNode) -> str:
        item, bit = self._fixed(node), "10"[node.place]
        if not item:
            return bit
        sign = variable(item.position)
        label = current().item_arc(sign, self.item_name(item), bit)
        return label if self._turns or label != bit else f"{sign} = {bit}"

    def level(self, depth: int) -> tuple[str, str]:
        if not self._turns:
            return "", ""
        item = self._instance.items[self._turns[depth]]
        return f"{variable(item.position)} · {self.ratio(item)}", self.item_name(item)

    def questions(self, depth: int) -> list[str]:
        if not self._turns:
            return [""]
        item = self._instance.items[self._turns[depth]]
        sign = variable(item.position)
        question = _("take {item}?", item=sign)
        return [f"{question} ({self.ratio(item)})", question, f"{sign}?"]

    def candidates(self) -> int:
        return 1 << self._instance.n

    def ratio(self, item: KnapsackItem) -> str:
        return f"{self._shown(item.profit)}/{self._size(item.weight)}"

    def given(self) -> str:
        return _("Capacity {capacity}", capacity=self.weight(self._instance.capacity))

    def instance_data(self) -> dict[str, str]:
        items = self._instance.contents((1 << self._instance.n) - 1)
        return {
            "capacity": self._weight_text(self._instance.capacity),
            "profits": " ".join(self._profit_text(item.profit) for item in items),
            "weights": " ".join(self._weight_text(item.weight) for item in items),
            "names": "\n".join(plain(item.name or "") for item in items).rstrip("\n"),
        }

    def document_data(self) -> dict[str, object]:
        return {"problem": "knapsack", "items": list(map(self.item_data, self._instance.items))}

    def item_data(self, item: KnapsackItem) -> Data:
        profit, weight = self._profit_text(item.profit), self._weight_text(item.weight)
        return {"profit": profit, "weight": weight, "name": item.name, "position": item.position}

    def node_data(self, node: KnapsackNode) -> Data:
        return {
            "bound": None if node.bound is None else self.number(node.bound),
            "value": self._profit_text(node.value),
            "room": self._weight_text(node.room),
            "offer": None if node.offer is None else self._profit_text(node.offer),
        }

    def arc_data(self, node: KnapsackNode) -> Data:
        return {"variable": item.position} if (item := self._fixed(node)) else {}

    def branching_data(self, node: KnapsackNode) -> tuple[int, int]:
        is_fractional = self._problem.split_item(node) is not None
        return int(is_fractional), int(is_fractional)

    def step_rows(self, steps: Iterable[Step[KnapsackNode]]) -> Iterable[Sequence[object]]:
        """``variable`` is the one that the last bit of the path fixes."""
        yield ["bound", "value", "room", "offer", "record", "variable", "item"]
        for node, record in steps:
            item = self._fixed(node)
            fixed = (item.position, Prose(item.name or "")) if item else ("", "")
            held = None if record is None else self._profit_text(record)
            yield [*self.node_data(node).values(), held, *fixed]
