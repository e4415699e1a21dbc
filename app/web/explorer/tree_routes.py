"""What the tree panel shows: the laid-out nodes and the overview."""

from typing import Annotated, Any, Self

from fastapi import APIRouter, Depends, Query, Response

from ...drawing.folding import Folding
from ...drawing.overview import ROWS, draw_overview
from ...drawing.tree import DRAWING_LIMIT, TreeDrawing, draw_tree
from ...pacing import paced
from ...problems.subset_sum.instance import Instance
from ...problems.subset_sum.node import Node, Status
from ...search.tree import Summary, Tree
from ...search.walked import WalkedTree
from ..problem import Posed
from ..schemas import Answer, Counts, amount

ROOT = "root"  # the empty path, in a list of paths

router = APIRouter()

FocusQuery = Annotated[str, Query(description="The path of the subtree to show.")]
WholeQuery = Annotated[
    int, Query(ge=0, le=2000, description="A tree of up to this many nodes is not folded.")
]


async def _folding(
    focus: FocusQuery = "",
    open: Annotated[str, Query(description=f"Paths to unfold, comma-separated, or {ROOT}.")] = "",
    fold: Annotated[str, Query(description=f"Paths to fold, comma-separated, or {ROOT}.")] = "",
    all: Annotated[bool, Query(description=f"Unfold up to {DRAWING_LIMIT:,} nodes.")] = False,
    columns: Annotated[int, Query(ge=2, le=64, description="Folds that fit side by side.")] = 8,
    rows: Annotated[int, Query(ge=2, le=32, description="Levels that fit.")] = 5,
    whole: WholeQuery = 0,
) -> Folding:
    return Folding(focus, _paths(open), _paths(fold), all, columns, rows, whole)


def _paths(text: str) -> tuple[str, ...]:
    return tuple("" if path == ROOT else path for path in text.split(",") if path)


FoldingQuery = Annotated[Folding, Depends(_folding)]


class Fold(Answer):
    """A folded subtree; nulls where it is not counted."""

    counts: Counts | None
    best: str | None

    @classmethod
    def of(cls, instance: Instance, summary: Summary | None) -> Self:
        return cls(counts=Counts.of(summary), best=amount(instance, summary and summary.best))


class Drawing(Answer):
    """A table of distinct shapes, one list a column. Shape 0 is the top, at x = 0.

    Equal subtrees share a shape. One unit of x is the least distance between nodes of a level.
    """

    focus: str
    nodes: int
    levels: int
    left: float
    right: float
    truncated: bool
    """Whether unfolding everything stopped at the limit."""
    status: list[Status]
    label: list[str]
    """The weight of a C0 or C1 leaf's vector; the residual of any other node."""
    ones: list[int]
    """How many ones follow the path in a C1 leaf's vector."""
    one: list[int]
    """The shape of the 1-child, which stands `spread` to the left; 0 if there is none."""
    zero: list[int]
    """The shape of the 0-child, which stands `spread` to the right; 0 if there is none."""
    spread: list[float]
    step: list[int] | None
    """When each is taken. Null where shapes are shared, and the order is then depth first."""
    folds: dict[int, Fold]
    """By shape."""
    twins: dict[int, str]
    """By shape: for a D leaf, the path of the equal node that was split."""

    @classmethod
    def of(cls, tree: Tree, drawing: TreeDrawing) -> Self:
        nodes = [shape.node for shape in drawing.shapes]
        folds = {
            index: Fold.of(tree.instance, shape.summary)
            for index, shape in paced(enumerate(drawing.shapes), 128)
            if shape.is_folded
        }
        twins = {
            index: twin.path
            for index, node in enumerate(nodes)
            if node.status is Status.D and (twin := tree.twin(node))
        }
        step = list(map(tree.step_of, nodes)) if isinstance(tree, WalkedTree) else None
        return cls.showing(tree.instance, drawing, nodes, folds=folds, twins=twins, step=step)

    @classmethod
    def showing(
        cls, instance: Instance, drawing: TreeDrawing, nodes: list[Node], **more: Any
    ) -> Self:
        """The drawing's shapes, with these nodes standing in them."""
        text, shapes = instance.unit.text, drawing.shapes
        has_vector = (Status.C0, Status.C1)
        # Validating a hundred thousand rows that were just computed would only cost time.
        return cls.model_construct(
            focus=nodes[0].path,
            nodes=drawing.nodes,
            levels=drawing.levels,
            left=drawing.left,
            right=drawing.right,
            truncated=drawing.truncated,
            status=[node.status for node in nodes],
            label=[
                text(node.weight(instance) if node.status in has_vector else node.residual)
                for node in paced(nodes, 1024)
            ],
            ones=[node.k_min if node.status is Status.C1 else 0 for node in nodes],
            one=[shape.children[0] if shape.children else 0 for shape in shapes],
            zero=[shape.children[1] if shape.children else 0 for shape in shapes],
            spread=[shape.spread for shape in shapes],
            **more,
        )


class Cell(Answer):
    path: str
    row: int
    left: float
    """A share of the whole width, as `width` is."""
    width: float
    nodes: str


class Overview(Answer):
    """An icicle in which each subtree is as wide as its share of the leaves."""

    rows: int
    cells: list[Cell]
    """Empty where the tree is not counted."""


@router.get("/drawing", response_model=Drawing, summary="Lay out the unfolded part of the tree")
async def drawing(problem: Posed, folding: FoldingQuery) -> Response:
    tree = await problem.tree_for(folding.focus, "focus")
    memory = 0
    if folding.everything:
        summary = tree.summary(tree.find(folding.focus))
        memory = min(summary.nodes if summary else 0, DRAWING_LIMIT) * 1200
    return await problem.answer(lambda: Drawing.of(tree, draw_tree(tree, folding)), memory)


@router.get("/overview", response_model=Overview, summary="Where in the tree the work lies")
async def overview(problem: Posed, focus: FocusQuery = "") -> Response:
    tree = await problem.tree_for(focus, "focus")

    def build() -> Overview:
        cells = [
            Cell(path=node.path, row=row, left=left, width=width, nodes=str(summary.nodes))
            for node, summary, row, left, width in draw_overview(tree, tree.find(focus))
        ]
        return Overview(rows=ROWS, cells=cells)

    return await problem.answer(build)
