"""Different instances that take the same work, from one seed."""

from .practice.draws import Draws
from .practice.instances import Effort, Level, Worked, drawn_for

MOST_VARIANTS = 100
_WEIGHTS = {1: range(2, 21), 2: range(2, 26), 3: range(3, 31)}

# Counts that several shapes of tree share, so that a neighbour's answer is of no use.
EFFORTS = {
    1: Effort(items=5, nodes=9, c0=1, c1=4, cuts=1, records=2),
    2: Effort(items=6, nodes=13, c0=2, c1=5, cuts=2, records=2),
    3: Effort(items=6, nodes=19, c0=4, c1=6, cuts=1, records=2),
}


def variants(level: int, seed: int, count: int) -> list[Worked]:
    """No two have the same weights, and no two in a row the same optimal vector.

    Asking for more keeps the earlier ones.
    """
    if count > MOST_VARIANTS:  # the search would not end once the weights run out
        raise ValueError(count)
    effort = EFFORTS[level]
    size = Level(effort.items, _WEIGHTS[level], range(effort.nodes, effort.nodes + 1))
    candidates = drawn_for(size, Draws("worksheets", level, seed))
    found: dict[tuple[int, ...], Worked] = {}
    last_answer = None
    while len(found) < count:
        worked = next(candidates)
        if worked.effort != effort or worked.instance.weights in found:
            continue
        best = worked.record_leaf()
        answer = best and best.vector(worked.instance)
        if answer != last_answer:
            found[worked.instance.weights], last_answer = worked, answer
    return list(found.values())
