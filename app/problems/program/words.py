"""What the nodes of an integer program's tree say."""

from fractions import Fraction
from math import ceil, floor

from ...drawing.figure import plain
from ...drawing.notation import current
from ...drawing.wordings import CaptionLine, Fields, Wording, bound_facts, plain_wordings
from ...drawing.words import BoundedWords, Data
from ...messages import _
from ...search.bounded import BoundedTree
from ...search.problem import Bound, Status
from .method import ProgramNode
from .model import Model
from .proof import Proof
from .statement import objective_text
from .values import ProgramValues, told_apart

SHOWN_VARIABLES = 3  # up to which a node shows its whole point
_MOST_ASKED_FOR = 10  # variables, up to which it does under `node_lines=solution`
_MOST_BITS = 100_000  # a longer product is slow to work out


def arc_legend() -> dict[str, str]:
    return {"one": _("round up"), "zero": _("round down")}


def wordings() -> dict[str, Wording]:
    """In a larger model ``point`` is the one variable to branch on, and a solution has none."""
    node, card, point = Fields("path bound"), (("{point}",),), CaptionLine("sum", ("{point}",))
    usual, sized = plain_wordings(), ("{sized}", "{size}")
    value = _("value {number}", number="{bound}")
    return usual | {
        "branch": Wording(
            _("split, with its bound and LP point"),
            (*sized, "{at_most}", "{bound}"),
            _("Subproblem {path}: bound {bound}, split", **node),
            card=card,
            term="bound relaxation",
        ),
        "C0": usual["C0"]._replace(spoken=_("Leaf {path}: C0, infeasible", **node)),
        "C1": Wording(
            _("solved (C1)"),
            ("C1",),
            _("Leaf {path}: C1, an integer solution of value {bound}", **node),
            (CaptionLine("of-C1", (value, "{bound}")), point),
        ),
        "B": Wording(
            _("no better (B)"),
            ("B",),
            _(
                "Leaf {path}: B, cut, since its bound {bound} does not beat the record {record}",
                **node | Fields("record"),
            ),
            (CaptionLine("of-B", ("{cut}", "{tight_cut}", "{bound}")), point),
        ),
        "waiting": usual["waiting"]._replace(inside=(*sized, *usual["waiting"].inside), card=card),
    }


class ProgramWords(BoundedWords[ProgramNode]):
    columns = "bound", "exact", "fractional", "record", "arc"

    def __init__(
        self, model: Model, tree: BoundedTree[ProgramNode], values: ProgramValues, proof: Proof
    ) -> None:
        super().__init__(tree, model.maximises, wordings())
        self._model, self._values, self._proof, self.arcs = model, values, proof, arc_legend()

    def candidates(self) -> int | None:
        """The values of the integer variables, where each has two ends of its own."""
        total = 1
        for one in (one for one in self._model.variables if one.is_integer):
            if one.low is None or one.high is None or total.bit_length() > _MOST_BITS:
                return None
            total *= max(0, floor(one.high) - ceil(one.low) + 1)
        return total

    def facts(self, node: ProgramNode) -> dict[str, str]:
        if node.relaxed is None:
            return self.noted(node)
        bound = self._values.bound(node)
        facts = self.bound_facts(node, bound.short)
        if "≈" in facts.get("cut", ""):
            record = self._values.of(self._tree.record_at(node) or 0)
            own, held = told_apart(bound, record, (bound.short, record.short))
            cut = bound_facts(own, self._maximises, held, None, self._tree.rules.keeps_ties)
            facts |= {"cut": cut["cut"], "tight_cut": cut["tight_cut"]}
        # Few can tell the size of 455/19 at a glance.
        is_hard = abs(bound.number.numerator) >= 100 and bound.number.denominator > 5
        if is_hard and "/" in bound.short and current().values_as == "usual":
            facts["size"] = bound.in_decimals
            facts["sized"] = equality(facts["at_most"], bound.in_decimals)
        return facts | ({"point": point} if (point := self.point(node)) else {}) | self.noted(node)

    def lines(self, node: ProgramNode, choice: str) -> list[str]:
        if choice == "solution" and node.relaxed:
            return [self.point(node, _MOST_ASKED_FOR)]
        return super().lines(node, choice)

    def exact_bound(self, node: ProgramNode) -> Fraction:
        return Fraction(self._values.bound(node).number)

    def point(self, node: ProgramNode, most: int = SHOWN_VARIABLES) -> str:
        if (count := len(self._model.variables)) <= most:
            point = {index: value.short for index, value in self._values.point(node).items()}
            return "({})".format(", ".join(point.get(index, "0") for index in range(count)))
        if node.relaxed is None or node.relaxed.usual is None:
            return ""
        # One that is split on in its turn may be whole, and the node then keeps no value of it.
        is_known = node.status is Status.BRANCH and node.variable in node.relaxed.point()
        index = node.variable if is_known else node.relaxed.usual
        return equality(self._model.signs[index], self._values.one(node, index).short)

    def value(self, value: Bound) -> str:
        return self._values.of(value).short

    def number(self, value: Bound) -> str:
        return self._values.of(value).data

    def arc(self, node: ProgramNode) -> str:
        if not (parent := node.parent):
            return ""
        sign, limit = ("≤", parent.below) if node.place else ("≥", parent.below + 1)
        declared = self._model.variables[parent.variable]
        if (declared.low, declared.high, parent.below) == (0, 1, 0):
            sign = "="
        return f"{self._model.signs[parent.variable]} {sign} {limit}".replace(" -", " −")

    def given(self) -> str:
        return objective_text(self._model, 60)

    def warnings(self) -> list[str]:
        doubt = _(
            "This answer holds within tolerance only: part of it rests on HiGHS’s floating-point "
            "arithmetic, and could not be proved exactly."
        )
        return [] if self._proof.is_whole else [doubt]

    def document_data(self) -> dict[str, object]:
        return {"problem": "program", **self.instance_data()}

    def node_data(self, node: ProgramNode) -> Data:
        if node.relaxed is None:
            return {"bound": None, "exact": None, "fractional": None}
        bound = self._values.bound(node)
        return {"bound": bound.data, "exact": bound.is_exact, "fractional": node.relaxed.fractional}

    def arc_data(self, node: ProgramNode) -> Data:
        parent = node.parent
        return {"variable": plain(self._model.variables[parent.variable].name)} if parent else {}

    def branching_data(self, node: ProgramNode) -> tuple[int, int]:
        return (node.relaxed.fractional,) * 2 if node.relaxed else (0, 0)


def equality(name: str, value: str) -> str:
    return f"{name} ≈ {value[1:]}" if value.startswith("≈") else f"{name} = {value}"
