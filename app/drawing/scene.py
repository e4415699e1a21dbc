"""A tree as it stands on the explorer's screen: placed nodes at one step, with a selection."""

from collections.abc import Callable, Collection, Iterator
from enum import Enum
from typing import Generic, NamedTuple, Protocol

from ..pacing import paced
from ..search.bounded import BoundedTree
from ..search.orders import Order
from ..search.paths import arcs_of, parent_of, place_of
from ..search.problem import N, NoVerdict, Status
from ..search.tree import Browsable, Summary, Tree
from .compared import Saved
from .folding import Folding
from .notation import current
from .tree import TreeDrawing
from .words import Words


class DrawnRun(Protocol[N]):
    """What a picture needs to know of a run."""

    @property
    def words(self) -> Words[N]: ...

    @property
    def tree(self) -> Tree[N]: ...

    @property
    def counts(self) -> Summary | None: ...

    @property
    def best(self) -> N | None:
        """The node that holds the best solution known."""

    @property
    def optimum(self) -> int | None:
        """None unless it is proved."""

    @property
    def playable(self) -> int: ...

    def query(self) -> dict[str, str]:
        """Its settings, as a link holds them."""

    def own_tree(self) -> Tree[N]: ...

    def check_playable(self, step: int) -> None: ...

    def check_step(self, step: int) -> None: ...


class Phase(Enum):
    WAITING = "waiting"
    TAKEN = "taken"


class Placed(NamedTuple, Generic[N]):
    node: N
    x: float
    shape: int
    is_folded: bool
    summary: Summary | None  # of a fold, where counted
    lit: int = 0  # 1 for a node that the link's light picks out, and for a fold how many it holds
    # In a comparison: the run that it is from, and what `ComparedShape` says of it.
    source: tuple[Tree[N], Words[N]] | None = None
    is_ghost: bool = False
    saved: Saved | None = None

    def kind(self, phase: Phase = Phase.TAKEN) -> str:
        """Which decides its glyph and its words."""
        if phase is Phase.WAITING:
            return "waiting"
        return "fold" if self.is_folded else self.node.status.value


class RunProgress(Generic[N]):
    """How far a run has come: to a step, or with None to its end.

    While that step's verdict ``is_hidden``, its node still waits and the record is the one before.
    """

    def __init__(self, run: DrawnRun[N], step: int | None, is_hidden: bool = False) -> None:
        self.run, self.step, self.is_hidden = run, step, is_hidden and step is not None
        self.current: N | None = None
        self.record = run.best
        if step is not None:
            run.check_step(step)
            moment = run.tree.moment(step, 0)
            self.current, self.record = moment.node, moment.record
            if is_hidden:
                self.record = run.tree.moment(step - 1, 0).record if step > 1 else None

    @property
    def decided(self) -> int:
        """How many steps show their verdicts."""
        return (self.step or self.run.playable) - self.is_hidden

    @property
    def record_value(self) -> int | None:
        """A starting record has no node, and a log's may have none."""
        tree = self.run.tree
        if isinstance(tree, BoundedTree) and not self.record:
            return tree.record_after(self.decided)
        return tree.problem.offer(self.record) if self.record else None

    @property
    def is_over(self) -> bool:
        """Whether the list is empty, and the record final."""
        return self.step is None and not (self.run.counts and self.run.counts.waiting)

    def has_taken(self, node: N) -> bool:
        if node.status is NoVerdict.WAITING:
            return False
        return self.current is None or (
            self.run.tree.is_taken_by(node, self.current) and not self.is_asked(node)
        )

    def is_asked(self, node: N) -> bool:
        """Whether its verdict is the hidden one."""
        return self.is_hidden and self.current is not None and node.path == self.current.path


class Layout(Generic[N]):
    """The unfolded nodes by path, parents first and each level from left to right."""

    is_overlaid = False  # whether it is of two runs at once

    def __init__(self, drawing: TreeDrawing[N], span: tuple[float, float] | None = None) -> None:
        """With a ``span`` of x in view, ``nodes`` are those of ``all`` that its figure needs."""
        self.drawing, self.top, self.is_cropped = drawing, drawing.top, span is not None
        self._side = -1 if current().is_mirrored else 1
        self._span = span or drawing.extent
        self.left, self.right = self._span[0] - 0.5, self._span[1] + 0.5  # with room for a mark
        self.all = {placed.node.path: placed for placed in paced(self._expanded(), 64)}
        self.nodes = self._in_view() if span else self.all

    def change(self, changed: Callable[[Placed[N]], Placed[N] | None]) -> None:
        """Replaces each node, or with None drops it."""
        found = paced(map(changed, self.all.values()), 64)
        self.all = {placed.node.path: placed for placed in found if placed}
        self.nodes = {path: self.all[path] for path in self.nodes if path in self.all}

    def has_in_view(self, placed: Placed[N]) -> bool:
        return not self.is_cropped or self._span[0] <= placed.x <= self._span[1]

    def _in_view(self) -> dict[str, Placed[N]]:
        """The nodes whose arcs reach into the span, and all above them."""
        needed = {self.top.path}
        for path, placed in paced(reversed(self.all.items()), 1024):
            if path != self.top.path:
                ends = placed.x, self.all[parent_of(path)].x
                if path in needed or (min(ends) <= self.right and self.left <= max(ends)):
                    needed |= {path, parent_of(path)}
        return {path: placed for path, placed in self.all.items() if path in needed}

    def _expanded(self) -> Iterator[Placed[N]]:
        drawing = self.drawing
        queue = [(self.top, 0, 0.0)]
        for node, shape, x in queue:
            yield Placed(node, x, shape, shape in drawing.folds, drawing.folds.get(shape))
            if arcs := drawing.children(shape):
                below = [*zip(drawing.tree.children(node), arcs, strict=True)][:: self._side]
                queue += ((child, its, x + self._side * offset) for child, (its, offset) in below)

    def towards(self, path: str | None) -> str | None:
        """The path itself, or that of the fold which hides it; None outside the focus."""
        if path is None or not path.startswith(self.top.path):
            return None
        while path not in self.all:
            path = parent_of(path)
        return path


def draw_revealing(tree: Browsable[N], folding: Folding, paths: list[str]) -> TreeDrawing[N]:
    """The drawing with the way to each path unfolded, as it is to the selection and the step."""
    drawing = TreeDrawing(tree, folding)
    hidden = tuple(parent_of(path) for path in paths if _is_hidden(drawing, path))
    return (
        TreeDrawing(tree, folding._replace(opened=folding.opened + hidden)) if hidden else drawing
    )


def _is_hidden(drawing: TreeDrawing[N], path: str) -> bool:
    shape, top = 0, drawing.top.path
    for arc in arcs_of(path.removeprefix(top)) if path.startswith(top) else ():
        if not (children := drawing.children(shape)):
            return True
        shape = children[place_of(arc)][0]
    return False


class Scene(Generic[N]):
    """A layout at one moment of the run."""

    untold: Collection[str] = ()  # the paths of nodes whose verdicts the class is yet to give

    def __init__(
        self, layout: Layout[N], progress: RunProgress[N], selected: str | None = None
    ) -> None:
        self.layout, self.progress, self.words = layout, progress, progress.run.words
        self.selected = layout.towards(selected)
        self.current, self.record = (
            layout.towards(node.path) if node else None
            for node in (progress.current, progress.record)
        )

    def shown(self) -> Iterator[tuple[Placed[N], Phase]]:
        taken: set[str] = set()
        for path, placed in paced(self.layout.nodes.items(), 64):
            if self.progress.has_taken(placed.node):
                taken.add(path)
                yield placed, Phase.TAKEN
            elif path == self.layout.top.path or parent_of(path) in taken or self.is_chosen(path):
                yield placed, Phase.WAITING

    def known(self, placed: Placed[N]) -> Phase:
        """As a legend may tell it. The steps of one run share a legend, unless they are asked."""
        return Phase.WAITING if placed.node.path in self.untold else Phase.TAKEN

    def is_chosen(self, path: str) -> bool:
        """Whether a node is on the way to the selected one, or else to the current one."""
        end = self.current if self.selected is None else self.selected
        return end is not None and end.startswith(path)

    def is_below_selected(self, path: str) -> bool:
        return self.selected not in (None, path) and path.startswith(self.selected or "")

    def is_unfinished(self, placed: Placed[N]) -> bool:
        """Whether it is a fold whose leaves and best value the run may have yet to find."""
        if not placed.is_folded or self.progress.step is None:
            return False
        is_depth_first = self.progress.run.tree.order in (Order.DEPTH, Order.DEPTH0)
        return placed.node.path == self.current or not is_depth_first

    def is_starred(self, node: N) -> bool:
        progress = self.progress
        return node.path == self.record or (progress.is_over and is_optimal(progress.run, node))


def is_optimal(run: DrawnRun[N], node: N) -> bool:
    is_solved = node.status is Status.C1 and run.optimum is not None
    return is_solved and run.tree.problem.offer(node) == run.optimum
