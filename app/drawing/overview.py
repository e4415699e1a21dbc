"""An icicle of a tree: each subtree is as wide as its share of the leaves."""

from collections import deque
from typing import Generic, NamedTuple

from ..search.problem import N
from ..search.tree import Summary, Tree

ROWS = 8
_NARROWEST = 1 / 300
_MOST_SPLITS = 1_200


class Cell(NamedTuple, Generic[N]):
    node: N
    summary: Summary
    row: int
    left: float  # shares of the whole width
    width: float


def draw_overview(tree: Tree[N], top: N) -> list[Cell[N]]:
    """Empty where the tree is not counted. A split that sheds only a sliver takes no row."""
    whole = tree.summary(top)
    if whole is None:
        return []
    cells = [Cell(top, whole, 0, 0.0, 1.0)]
    queue = deque(cells)
    for _ in range(_MOST_SPLITS):
        if not queue:
            break
        parent = queue.popleft()
        if parent.node.is_leaf or parent.row + 1 == ROWS:
            continue
        left, wide = parent.left, []
        for child in tree.children(parent.node):
            summary = tree.summary(child) or Summary()
            width = summary.leaves / whole.leaves
            if width >= _NARROWEST:
                wide.append(Cell(child, summary, parent.row + 1, left, width))
            left += width
        if len(wide) == 1 and wide[0].width > 0.95 * parent.width:
            queue.append(wide[0]._replace(row=parent.row))
        else:
            cells += wide
            queue += wide
    return cells
