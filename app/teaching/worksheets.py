"""Different instances that take the same work, from one seed."""

from .practice.draws import Draws
from .practice.instances import Effort, Worked, worth_solving

MOST_VARIANTS = 100

EFFORTS = {
    1: Effort(items=4, nodes=7, c0=2, c1=2, cuts=1, records=2),
    2: Effort(items=5, nodes=11, c0=2, c1=4, cuts=1, records=2),
    3: Effort(items=6, nodes=19, c0=4, c1=6, cuts=1, records=2),
}


def variants(level: int, seed: int, count: int) -> list[Worked]:
    """No two have the same weights, and asking for more keeps the earlier ones."""
    if count > MOST_VARIANTS:  # the search would not end once the weights run out
        raise ValueError(count)
    found: dict[tuple[int, ...], Worked] = {}
    candidates = worth_solving(level, Draws("worksheets", level, seed))
    while len(found) < count:
        worked = next(candidates)
        if worked.effort == EFFORTS[level]:
            found.setdefault(worked.instance.weights, worked)
    return list(found.values())
