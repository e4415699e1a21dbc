"""Leaf counts under the dominance test alone, which are the same in every order."""

from ....search.tree import Summary
from ..instance import Instance
from ..node import Node
from ..settings import Rule
from .count_table import LEVEL_BUDGET, TABLE_BUDGET
from .level_widths import sure_widths
from .states import StateSpace, merged

_BYTES_PER_STATE = 100  # with its children, while a level is made


def memory_for_dominance(instance: Instance) -> int:
    """It goes from the top only, so its levels can be far wider than those of a count table."""
    return min(1 << instance.n, instance.capacity + 1, LEVEL_BUDGET) * _BYTES_PER_STATE


def count_with_dominance(instance: Instance, rule: Rule, root: Node) -> Summary | None:
    """Each distinct state is split once, whichever of its nodes comes first; the rest are D."""
    if root.is_leaf:
        return Summary(c1=1)
    space = StateSpace(instance, rule, root)
    parents = space.single(space.room)
    c0 = c1 = d = spent = looked_at = 0
    for depth in range(instance.n):
        ones, zeros = space.children(depth, parents)
        unsolved = [side[space.verdicts(depth + 1, side).splits] for side in (ones, zeros)]
        parents = merged(*unsolved)
        reached = sum(map(len, unsolved))
        c0 += len(zeros) - len(ones)
        c1 += len(ones) + len(zeros) - reached
        d += reached - len(parents)
        spent += len(parents) * space.state_bytes
        if spent > TABLE_BUDGET or len(parents) > LEVEL_BUDGET:
            return None
        may_overrun = spent + len(parents) * instance.n * space.state_bytes > TABLE_BUDGET
        if may_overrun and len(parents) > 1.5 * looked_at:
            looked_at = len(parents)
            ahead = sum(width for _, width in sure_widths(space, depth + 1, parents))
            if spent + ahead * space.state_bytes > TABLE_BUDGET:
                return None
    return Summary(c0, c1, d=d)
