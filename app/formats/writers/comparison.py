"""The trees of Compare as one figure: side by side, overlaid, or one of the two."""

from dataclasses import replace
from typing import Any, NamedTuple

from ...drawing.captions import size
from ...drawing.compared import SIGNS, check_overlaid, compared_shapes
from ...drawing.figure import Figure, plain
from ...drawing.framing import sheet
from ...drawing.link import ViewLink
from ...drawing.notes import elided
from ...drawing.run import BoundedRun
from ...drawing.scene import DrawnRun, Layout, Placed, RunProgress, Scene
from ...messages import Refusal, _, said
from ...search.settings import Setting
from ...search.union import Side, UnionTree
from .figures import painter_of
from .subject import Subject, laid_out

_LONGEST_NAME = 81


class Comparison(NamedTuple):
    runs: tuple[DrawnRun[Any], DrawnRun[Any]]  # the `vs_` one first
    names: tuple[str, str]
    is_always_apart: bool = False

    @property
    def name(self) -> str:
        return "comparison"

    def figure(self, link: ViewLink, limit: int) -> Figure:
        if link.overlays:
            raise Refusal(_("A comparison has no steps, and so no overlays."), "overlays")
        link, is_apart = replace(link, step=None), self._is_apart()
        headings = dict(zip(SIGNS, map(self._heading, SIGNS, self.runs, self.names), strict=True))
        if link.overlay and not is_apart and link.side not in SIGNS:
            parts = [([*headings.values()], self._scene(link, limit, "both"))]
        else:
            sides: list[Side] = [side for side in ("A", "B") if link.side in ("", "both", side)]
            scene = self._own_scene if is_apart else self._scene
            parts = [([headings[side]], scene(link, limit, side)) for side in sides]
        figures = [(texts, painter_of(scene, link).of(scene)) for texts, scene in parts]
        return sheet(_("Compare"), figures)

    def _is_apart(self) -> bool:
        """Whether one path can mean two subproblems, so that each tree has its own layout."""
        first, second = self.runs
        try:
            if isinstance(first, BoundedRun) and isinstance(second, BoundedRun):
                check_overlaid(first, second)
        except Refusal:
            return True
        return self.is_always_apart

    @staticmethod
    def _heading(side: str, run: DrawnRun[Any], name: str) -> str:
        nodes = size(run.counts.nodes) if run.counts else _("not counted")
        if run.counts and run.counts.waiting:
            nodes = _("{nodes} so far, not finished", nodes=nodes)
        return f"{SIGNS[side]} {elided(plain(name), _LONGEST_NAME)}".strip() + f": {nodes}"

    def _own_scene(self, link: ViewLink, limit: int, side: Side) -> Scene[Any]:
        link = link.of_rival() if side == "A" else link
        return Subject(self.runs[side == "B"], link).scene(limit, link.at)

    def _scene(self, link: ViewLink, limit: int, side: Side) -> Scene[Any]:
        """In the layout that the two share. A side leaves out the nodes that it never reaches."""
        union = UnionTree(*(run.own_tree() for run in self.runs))
        union.trees[side != "A"].find(link.focus, "focus")  # which the other tree alone may reach
        shown = [] if link.selected is None else [union.find(link.selected, "node").path]
        layout: Layout[Any] = laid_out(union, link.folding, shown, limit, link.all, link.at)
        shapes = list(compared_shapes(union, layout.drawing, side))
        sources = [(tree, run.words) for tree, run in zip(union.trees, self.runs, strict=True)]

        def as_shown(placed: Placed[Any]) -> Placed[Any] | None:
            node, rank, is_ghost, saved = shapes[placed.shape]
            if is_ghost and side != "both":
                return None
            # A shape stands for all equal subtrees, and its node is only one of them.
            node = union.shown(placed.node, side)[0]
            is_folded = placed.is_folded and not node.is_leaf
            return placed._replace(
                node=node,
                is_folded=is_folded,
                summary=union.trees[rank].summary(node) if is_folded else None,
                source=sources[rank],
                is_ghost=is_ghost,
                saved=saved,
            )

        layout.change(as_shown)
        layout.is_overlaid = side == "both"
        return Scene(layout, RunProgress(self.runs[side != "A"], None), link.selected)


def setting_name(menu: list[Setting], run: DrawnRun[Any], rival: DrawnRun[Any]) -> str:
    """A run's first two choices, and any other that is unusual on either side."""
    usual = {one.name: one.default for one in menu}
    own, other, names = usual | run.query(), usual | rival.query(), list[str]()
    for rank, one in enumerate(menu):
        text = own[one.name]
        if rank < 2 or {text, other[one.name]} != {one.default}:
            names += [said(value.label) for value in one.values if value in text.split(",")]
            names += [f"{said(one.label)} {text}"] * bool(text and not one.values)
    return " · ".join(names)
