"""A subproblem as a student works it out: each item's standing, the blocks, and the sum."""

from decimal import Context, Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from .instance import KnapsackInstance, KnapsackItem
from .method import KnapsackNode
from .run import KnapsackRun

Standing = Literal["packed", "out", "free"]
Role = Literal["packed", "whole", "part", "spare", "heavy"]


class Block(NamedTuple):
    """It is as high as its item's profit per weight, so its area is profit."""

    role: Role
    item: KnapsackItem
    start: int  # the weight to its left
    end: int


class Working:
    def __init__(
        self,
        run: KnapsackRun,
        node: KnapsackNode,
        tells_verdict: bool = True,
        tells_bound: bool = True,
    ) -> None:
        self.instance, self.words, self.node = run.instance, run.words, node
        has_terms = node.bound is not None and tells_bound
        self.terms = run.settings.bound.rule.terms(run.problem, node) if has_terms else None
        self.is_told_heavy = node.bound is None and tells_verdict and tells_bound
        self._packed = node.packed

    def standings(self) -> list[Standing]:
        """For each of ``by_ratio``."""
        free, packed = self.node.free, self._packed
        standings: list[Standing] = ["packed" for _item in self.instance.weightless]
        for index in range(self.instance.n):
            standings.append(
                "free" if free >> index & 1 else "packed" if packed >> index & 1 else "out"
            )
        return standings

    def blocks(self) -> list[Block]:
        """What is packed, and then what is free. All but the spare ones add up to the bound."""
        instance, terms, blocks, at = self.instance, self.terms, list[Block](), 0

        def lay(role: Role, items: int) -> None:
            nonlocal at
            for item in instance.items_in(items):
                blocks.append(Block(role, item, at, at := at + item.weight))

        lay("packed", self._packed)
        if terms is None:
            if self.is_told_heavy:
                blocks = [
                    block._replace(role="heavy") if block.end > instance.capacity else block
                    for block in blocks
                ]
            return blocks
        lay("whole", terms.whole)
        if terms.part and terms.room:
            blocks.append(Block("part", terms.part, at, at + terms.room))
        lay("spare", self.node.free & ~terms.whole)
        return blocks


def by_ratio(instance: KnapsackInstance) -> tuple[KnapsackItem, ...]:
    return *instance.weightless, *instance.items


def ratio_text(instance: KnapsackInstance, item: KnapsackItem) -> str:
    """In the user's units, to three digits where it has more than four."""
    if not item.weight:
        return "∞"
    scale = instance.weight_unit.scale - instance.profit_unit.scale
    ratio = Fraction(item.profit, item.weight) * Fraction(10) ** scale
    whole_digits = len(str(int(ratio)))
    for digits in (max(4, whole_digits), max(3, whole_digits)):
        near = Context(digits).divide(Decimal(ratio.numerator), Decimal(ratio.denominator))
        if near == ratio:
            return instance.profit_unit.padded(f"{near:f}")
    return f"≈{near:f}"
