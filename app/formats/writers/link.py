"""The view parameters of the explorer's link, as the route and the command take them."""

from ...drawing.folding import Folding
from ...drawing.scene import Viewpoint
from ...problems.subset_sum.settings import Rule

ROOT = "root"  # the empty path, where an empty value means "none"


def viewpoint_of(
    rule: Rule,
    *,
    focus: str = "",
    open: str = "",
    fold: str = "",
    all: bool = False,
    columns: int | None = None,
    rows: int | None = None,
    whole: int = 0,
    step: int | None = None,
    node: str = "",
    vertex: str = "",
    cube: str = "",
    lift: bool = False,
) -> Viewpoint:
    """Without a screen's ``columns`` or ``rows``, and with nothing to open, the tree is whole."""
    screen = Folding()
    folding = Folding(
        focus,
        _paths(open),
        _paths(fold),
        all or not (columns or rows or open),
        columns or screen.columns,
        rows or screen.rows,
        whole,
    )
    selected = "" if node == ROOT else node or None
    return Viewpoint(folding, step, selected, vertex, cube, lift and rule is Rule.ALL_FIT, all)


def _paths(text: str) -> tuple[str, ...]:
    return tuple("" if path == ROOT else path for path in text.split(",") if path)
