"""Tree sizes as the capacity varies, and as a family of instances grows."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import product
from math import gcd, pi, sqrt
from typing import NamedTuple

from ....search.plans import Part, Plan
from ..counting.count_table import MOST_MEMORY, CountTable, PastBudget, memory_for_counting
from ..instance import Instance
from ..node import Node, Subproblem, examine
from ..settings import Rule

MOST_CAPACITIES = 241
# Where one count table cannot hold them all, each capacity costs a count table of its own.
_FEW_CAPACITIES = 9

GROWTH_SIZES = (*range(2, 31), *range(35, 101, 5))
GROWTH_RULES = (Rule.ALL_FIT, Rule.CARDINALITY)
_GROWTH_BUDGET = 120 * 2**20  # bytes of tables, over all sizes of one curve


class _Size(NamedTuple):
    nodes: int | None  # None past the counting budget
    nbytes: int = 0  # that counting them took
    is_hopeless: bool = False


class SizeByCapacity:
    """From nothing to the weight of all items. The instance's own capacity plays no part."""

    def __init__(self, instance: Instance) -> None:
        self.whole = replace(instance, capacity=instance.total)
        # Every test compares the capacity with a subset sum, so only multiples of this matter.
        self._grain = gcd(*instance.weights)
        self._begin(MOST_CAPACITIES)

    @property
    def is_sample(self) -> bool:
        """Whether the size can change between two of the capacities."""
        return len(self.capacities) <= self.whole.total // self._grain

    def plan(self) -> Plan:
        whole = self.whole
        for rule in reversed(Rule):  # the largest trees first, as the likeliest not to fit
            work = partial(_nodes_at, whole, rule, self.capacities)
            curve = yield Part(rule, work, partial(_memory_for_all, whole, len(self.capacities)))
            if curve is None:
                yield from self._one_by_one()
                return
            self.nodes[rule] = curve

    def _one_by_one(self) -> Plan:
        self._begin(_FEW_CAPACITIES)
        hopeless = set()
        for rule, (index, capacity) in product(Rule, enumerate(self.capacities)):
            if index not in hopeless:  # each rule's tree contains the one before
                instance = replace(self.whole, capacity=capacity)
                memory = partial(memory_for_counting, instance, rule)
                size = yield Part((rule, index), partial(_size_of, instance, rule), memory)
                self.nodes[rule][index] = size.nodes
                if size.is_hopeless:
                    hopeless.add(index)

    def _begin(self, most: int) -> None:
        grains = self.whole.total // self._grain
        steps = min(grains, most - 1)
        self.capacities = [grains * step // steps * self._grain for step in range(steps + 1)]
        self.nodes: dict[Rule, list[int | None]] = {rule: [None] * (steps + 1) for rule in Rule}


class SizeByItems:
    """The size of each tree of a family, until its curve has used its budget."""

    def __init__(self, family: Callable[[int], Instance]) -> None:
        self._family = family
        self.nodes: dict[Rule, dict[int, int | None]] = {rule: {} for rule in GROWTH_RULES}

    def plan(self) -> Plan:
        spent = dict.fromkeys(GROWTH_RULES, 0)
        for n, rule in product(GROWTH_SIZES, GROWTH_RULES):
            if spent[rule] <= _GROWTH_BUDGET:
                work, memory = partial(self._size, n, rule), partial(self._memory, n, rule)
                size = yield Part((rule, n), work, memory)
                spent[rule] += size.nbytes if size.nodes else _GROWTH_BUDGET + 1
                self.nodes[rule][n] = size.nodes

    def _size(self, n: int, rule: Rule) -> _Size:
        return _size_of(self._family(n), rule)

    def _memory(self, n: int, rule: Rule) -> int:
        return memory_for_counting(self._family(n), rule)


def _memory_for_all(whole: Instance, capacities: int) -> int:
    # The upper levels hold the residuals of every capacity.
    alone = memory_for_counting(whole, Rule.NONE)
    states = min(1 << whole.n, whole.n * whole.total)
    return max(alone, min(MOST_MEMORY, 200 * states, capacities * alone))


def _nodes_at(whole: Instance, rule: Rule, capacities: list[int]) -> list[int] | None:
    roots = [_root(whole, rule, capacity) for capacity in capacities]
    try:
        count_table = CountTable(whole, rule, roots[-1], capacities, whole_only=True)
    except PastBudget:
        return None
    return [_nodes(count_table, root) for root in roots]


def _size_of(instance: Instance, rule: Rule) -> _Size:
    root = _root(instance, rule, instance.capacity)
    if root.is_leaf:
        return _Size(1)
    try:
        count_table = CountTable(instance, rule, root, whole_only=True)
    except PastBudget as past:
        return _Size(None, is_hopeless=past.by_far)
    return _Size(_nodes(count_table, root), count_table.nbytes)


def _root(instance: Instance, rule: Rule, capacity: int) -> Node:
    return examine(instance, rule, Subproblem(0, 0, capacity))


def _nodes(count_table: CountTable, root: Node) -> int:
    summary = None if root.is_leaf else count_table.lookup(root)
    return summary.nodes if summary else 1


def asymptote(rule: Rule, n: int) -> float:
    """What the rule's bound approaches, by Stirling's formula."""
    match rule:
        case Rule.CARDINALITY:
            return 2.0 ** (n + 1) / sqrt(pi * n / 2)
        case Rule.ALL_FIT:
            return 2.0 ** (n + 2) / sqrt(pi * n / 2)
        case Rule.NONE:
            return 2.0 ** (n + 1)
