"""What an export is of: a run as a link shows it, within a format's limit."""

from collections.abc import Iterator
from itertools import islice
from typing import Generic

from ...drawing.asking import grown, progress_of
from ...drawing.folding import Folding
from ...drawing.framing import in_view
from ...drawing.link import ViewLink
from ...drawing.scene import DrawnRun, Layout, Scene, draw_revealing
from ...messages import Refusal, _, grouped
from ...pacing import paced
from ...search.bounded import BoundedTree
from ...search.levels import Array
from ...search.loop import Step
from ...search.problem import N
from ...search.tree import STEP_LIMIT, Browsable, Tree
from ...search.walked import WalkedTree

# Every node or step carries its path, so in a deep tree fewer of them fit.
_MOST_BITS = 4_000_000
# Pixels of a column at zoom 1, and of the margins. They are the least that tree/view.js has, so
# that no node on the screen is left out.
_ON_A_PAGE = 87, 12


class Subject(Generic[N]):
    lit: Array | None = None  # for each node of a walked tree, whether the link's light is on it

    def __init__(
        self,
        run: DrawnRun[N],
        link: ViewLink,
        tree: Tree[N] | None = None,
        folding: Folding | None = None,
    ) -> None:
        """``tree`` stands in for the run's own where it counts the focus and that does not."""
        self.run, self.link, self.words = run, link, run.words
        self.folding = folding or link.folding
        own = run.own_tree()
        self.tree = tree or own
        self.top = own.find(self.folding.focus, "focus")
        self.selected = None if link.selected is None else own.find(link.selected, "node")
        self.progress = progress_of(run, link)

    def scene(self, limit: int, place: str = "") -> Scene[N]:
        """Of the part that a camera at ``place`` sees."""
        shown = [node.path for node in (self.selected, self.progress.current) if node]
        limit = self._lowered(limit)
        layout = laid_out(self.tree, self.folding, shown, limit, self.link.all, place)
        if self.lit is not None and isinstance(tree := self.tree, BoundedTree):
            lit = self.lit, tree.summed(self.lit.astype(int))  # of a node, and of a fold
            layout.change(lambda p: p._replace(lit=int(lit[p.is_folded][tree.index_of(p.node)])))
        scene = Scene(layout, self.progress, self.link.selected)
        return grown(scene, self.link) if self.link.ask and self.progress.step else scene

    def steps(self, limit: int, with_paths: bool = True) -> Iterator[tuple[int, Step[N]]]:
        """The numbered steps so far that lie in the focus. Folds hide none of them."""
        tree, path = self.run.tree, self.top.path
        if with_paths or path or not isinstance(tree, BoundedTree):
            limit = self._lowered(limit)
        self.run.check_playable(1)
        if not self.progress.decided:
            return iter(())
        first, summary = tree.step_of(self.top), self.tree.summary(self.top)
        counts = self.run.counts
        last = self.progress.decided if self.progress.step else counts and counts.nodes
        if first and summary and not isinstance(tree, WalkedTree):
            # Depth first takes a subtree in one go.
            last = min(last or first + summary.nodes, first + summary.nodes - 1)
        if first and last and (isinstance(tree, WalkedTree) or last - first < STEP_LIMIT):
            self.run.check_playable(last)
            taken = enumerate(islice(tree.steps(first - 1), max(0, last - first + 1)), first)
            inside = (
                entry for entry in paced(taken) if not path or entry[1].node.path.startswith(path)
            )
            if len(steps := list(islice(inside, limit + 1))) <= limit:
                return paced(steps)
        message = _(
            "This run is too long for this export, whose limit is {limit} steps. Folds hide no "
            "steps, so focus on a subtree, or go to an earlier step.",
            limit=grouped(limit),
        )
        raise Refusal(message, "focus")

    def _lowered(self, limit: int) -> int:
        return min(limit, _MOST_BITS // self.words.levels)


def laid_out(
    tree: Browsable[N], folding: Folding, shown: list[str], limit: int, may_be_cut: bool, place: str
) -> Layout[N]:
    """With the way to the ``shown`` paths unfolded. On a page, "Unfold all" ``may_be_cut`` at the
    drawing's own limit."""
    summary = tree.summary(tree.find(folding.focus, "focus"))
    is_whole = folding.everything and not folding.folded and not place
    if not (is_whole and summary and summary.nodes > limit):
        drawing = draw_revealing(tree, folding, shown)
        left, right = drawing.extent
        span = in_view(place, *_ON_A_PAGE, left - 0.5, right + 0.5)
        # Only the nodes in view count, but all are laid out, each with its path.
        most = _MOST_BITS // (drawing.top.depth + drawing.levels) if span else limit
        if drawing.nodes <= most and (may_be_cut or not drawing.truncated):
            layout = Layout(drawing, span)
            if len(layout.nodes) <= limit:
                return layout
    message = _(
        "This tree is too large for this export, whose limit is {limit} nodes. "
        "Fold some subtrees, or focus on one.",
        limit=grouped(limit),
    )
    raise Refusal(message, "focus")
