"""A tree as it stands on the explorer's screen: placed nodes at one step, with a selection."""

from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

from ..pacing import paced
from ..problems.subset_sum.node import Node, Status
from ..problems.subset_sum.run import SMALL_ITEMS, Run
from ..problems.subset_sum.settings import Order
from ..search.tree import Moment, Summary, Tree
from ..search.walked import WalkedTree
from .folding import Folding
from .tree import TreeDrawing, draw_tree


class Viewpoint(NamedTuple):
    """What the explorer's link says besides the problem."""

    folding: Folding = Folding(everything=True)
    step: int | None = None  # None once the run is over
    selected: str | None = None
    vertex: str = ""
    cube: str = ""  # the path of a pinned subcube, or "levels"
    lifted: bool = False
    may_be_cut: bool = False  # as "Unfold all" is on screen, at the drawing's own limit


class Phase(Enum):
    WAITING = "waiting"
    TAKEN = "taken"


class Placed(NamedTuple):
    node: Node
    x: float
    is_folded: bool
    summary: Summary | None  # of a fold, where counted


class Progress:
    """How far a run has come: to a step, or with None to its end."""

    def __init__(self, run: Run, step: int | None) -> None:
        self.run, self.step = run, step
        self.moment: Moment | None = None
        if step is not None:
            run.check_step(step)
            self.moment = run.tree.moment(step, 0)

    @property
    def current(self) -> Node | None:
        return self.moment and self.moment.node

    @property
    def record(self) -> Node | None:
        return self.moment.record if self.moment else self.run.best

    def has_taken(self, node: Node) -> bool:
        if self.step is None or self.current is None:
            return True
        if isinstance(self.run.tree, WalkedTree):
            return self.run.tree.step_of(node) <= self.step
        # Depth first takes paths in dictionary order, the first child's bit counting as less.
        depth = min(node.depth, self.current.depth)
        own, now = node.path[:depth], self.current.path[:depth]
        if own == now:
            return node.depth == depth
        return own < now if self.run.settings.order is Order.DEPTH0 else own > now


class Layout:
    """The unfolded nodes by path, parents first and each level from left to right."""

    def __init__(self, tree: Tree, drawing: TreeDrawing) -> None:
        self.tree, self.drawing = tree, drawing
        self.top = drawing.shapes[0].node
        self.nodes = {placed.node.path: placed for placed in paced(self._expanded())}

    def _expanded(self) -> Iterator[Placed]:
        shapes = self.drawing.shapes
        queue = [(shapes[0], self.top.bits, 0.0)]
        for shape, bits, x in queue:
            yield Placed(shape.node._replace(bits=bits), x, shape.is_folded, shape.summary)
            if shape.children:
                one, zero = (shapes[index] for index in shape.children)
                queue += (one, 2 * bits + 1, x - shape.spread), (zero, 2 * bits, x + shape.spread)

    def towards(self, path: str | None) -> str | None:
        """The path itself, or that of the fold which hides it; None outside the focus."""
        if path is None or not path.startswith(self.top.path):
            return None
        while path not in self.nodes:
            path = path[:-1]
        return path


def draw_revealing(tree: Tree, folding: Folding, paths: list[str]) -> TreeDrawing:
    """The drawing with the way to each path unfolded, as it is to the selection and the step."""
    drawing = draw_tree(tree, folding)
    hidden = tuple(path[:-1] for path in paths if _is_hidden(drawing, path))
    return draw_tree(tree, folding._replace(opened=folding.opened + hidden)) if hidden else drawing


def _is_hidden(drawing: TreeDrawing, path: str) -> bool:
    shape = drawing.shapes[0]
    if not path.startswith(shape.node.path):
        return False
    for bit in path[shape.node.depth :]:
        if shape.children is None:
            return True
        shape = drawing.shapes[shape.children[bit == "0"]]
    return False


class Scene:
    """A layout at one moment of the run."""

    def __init__(self, layout: Layout, progress: Progress, selected: str | None = None) -> None:
        self.layout, self.progress = layout, progress
        self.selected = layout.towards(selected)
        self.current = layout.towards(progress.current and progress.current.path)
        self._record = layout.towards(progress.record and progress.record.path)

    def shown(self) -> Iterator[tuple[Placed, Phase]]:
        taken: set[str] = set()
        for path, placed in paced(self.layout.nodes.items()):
            if self.progress.has_taken(placed.node):
                taken.add(path)
                yield placed, Phase.TAKEN
            elif placed.node == self.layout.top or path[:-1] in taken or self.is_chosen(path):
                yield placed, Phase.WAITING

    def is_chosen(self, path: str) -> bool:
        """Whether a node is on the way to the selected one, or else to the current one."""
        end = self.current if self.selected is None else self.selected
        return end is not None and end.startswith(path)

    def is_below_selected(self, path: str) -> bool:
        return self.selected not in (None, path) and path.startswith(self.selected or "")

    def is_starred(self, node: Node) -> bool:
        run = self.progress.run
        is_optimal = node.status is Status.C1 and node.weight(run.instance) == run.optimum
        return node.path == self._record or (self.progress.step is None and is_optimal)


def subcube_anchor(tree: Tree, viewpoint: Viewpoint) -> str | None:
    """The node whose subcube the explorer draws; None where it shows the levels."""
    n = tree.instance.n
    if n <= SMALL_ITEMS:
        return ""
    if viewpoint.cube == "levels":
        return None
    own = viewpoint.selected or ""
    if own and tree.find(own, "node").is_leaf:
        own = own[:-1]
    candidates = viewpoint.cube, viewpoint.folding.focus, own
    return next((path for path in candidates if n - len(path) <= SMALL_ITEMS), None)
