"""Tree sizes as the capacity varies, and as a family of instances grows."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from math import gcd, pi, sqrt
from typing import NamedTuple

from .census import Census
from .instance import Instance
from .node import Node, Subproblem, examine
from .settings import Rule

MOST_CAPACITIES = 241
# Where one census cannot hold them all, each capacity costs a census of its own.
_FEW_CAPACITIES = 9

GROWTH_SIZES = (*range(2, 31), *range(35, 101, 5))
GROWTH_RULES = (Rule.ALL_FIT, Rule.CARDINALITY)
_GROWTH_BUDGET = 120 * 2**20  # bytes of tables, over all sizes of one curve


class CapacitySweep(NamedTuple):
    capacities: list[int]
    nodes: dict[Rule, list[int | None]]
    is_sample: bool  # whether the size can change between two of the capacities


def sweep_capacity(instance: Instance) -> CapacitySweep:
    """From nothing to the weight of all items. The instance's own capacity plays no part."""
    # Every test compares the capacity with a subset sum, so only multiples of this matter.
    grain = gcd(*instance.weights)
    whole = replace(instance, capacity=instance.total)
    capacities = _evenly(instance.total, grain, MOST_CAPACITIES)
    nodes = {rule: _nodes_at(whole, rule, capacities) for rule in Rule}
    if any(None in curve for curve in nodes.values()):
        capacities = _evenly(instance.total, grain, _FEW_CAPACITIES)
        nodes = {
            rule: [count_nodes(replace(instance, capacity=c), rule)[0] for c in capacities]
            for rule in Rule
        }
    return CapacitySweep(capacities, nodes, len(capacities) <= instance.total // grain)


def _evenly(total: int, grain: int, most: int) -> list[int]:
    steps = min(total // grain, most - 1)
    return [total // grain * step // steps * grain for step in range(steps + 1)]


def _nodes_at(whole: Instance, rule: Rule, capacities: list[int]) -> list[int | None]:
    roots = [_root(whole, rule, capacity) for capacity in capacities]
    census = Census(whole, rule, roots[-1], capacities)
    return [_size(census, root) for root in roots]


def count_nodes(instance: Instance, rule: Rule) -> tuple[int | None, int]:
    """The size of the tree, or None past the counting budget, and the bytes that it took."""
    root = _root(instance, rule, instance.capacity)
    if root.is_leaf:
        return 1, 0
    census = Census(instance, rule, root)
    return _size(census, root), census.nbytes


def _root(instance: Instance, rule: Rule, capacity: int) -> Node:
    return examine(instance, rule, Subproblem(0, 0, capacity))


def _size(census: Census, root: Node) -> int | None:
    if root.is_leaf:
        return 1
    summary = census.lookup(root)
    return summary and summary.nodes


def sweep_growth(
    family: Callable[[int], Instance], rule: Rule, sizes: Iterable[int] = GROWTH_SIZES
) -> list[int | None]:
    """The size of each tree, until the curve has used its budget."""
    curve, spent = [], 0
    for n in sizes:
        nodes, cost = count_nodes(family(n), rule) if spent <= _GROWTH_BUDGET else (None, 0)
        spent += cost if nodes else _GROWTH_BUDGET + 1
        curve.append(nodes)
    return curve


def asymptote(rule: Rule, n: int) -> float:
    """What the rule's bound approaches, by Stirling's formula."""
    match rule:
        case Rule.CARDINALITY:
            return 2.0 ** (n + 1) / sqrt(pi * n / 2)
        case Rule.ALL_FIT:
            return 2.0 ** (n + 2) / sqrt(pi * n / 2)
        case Rule.NONE:
            return 2.0 ** (n + 1)
