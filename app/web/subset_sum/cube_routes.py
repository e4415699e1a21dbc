"""What the cube panel shows: the diagram, the levels, the vectors and the antichain check."""

from itertools import islice
from math import comb
from typing import Annotated, TypeVar

from fastapi import APIRouter, Query, Response

from ...messages import Refusal, _, grouped
from ...problems.subset_sum.antichain import MEMORY_FOR_CHECK, check_antichain, lifted_vector
from ...problems.subset_sum.counting.leaf_levels import MEMORY_FOR_LEVELS
from ...problems.subset_sum.cube import lym_sum
from ...problems.subset_sum.explain import explain_antichain
from ...problems.subset_sum.figures.cube_layout import draw_cube
from ...problems.subset_sum.figures.shares import levels_after
from ...problems.subset_sum.node import Node
from ...problems.subset_sum.theory.verdicts import explain_lifted
from ...problems.subset_sum.tree import SubsetTree
from ...search.tree import STEP_LIMIT
from ..query import PathQuery, StartQuery
from ..schemas import Answer, count
from .query import PagedSubsetSumQuery, SubsetSumQuery
from .schemas import Leaves, NodeFields

router = APIRouter()

Fields = TypeVar("Fields", bound=NodeFields)
LiftedQuery = Annotated[
    bool, Query(description="Give each vector one more bit: 1 for a C1 leaf, 0 for a C0 leaf.")
]


class CubeLeaf(NodeFields):
    step: str | None
    """When it is taken, in an order that is not depth first."""


class Cube(Answer):
    """The subcube of a node. Lists run over its vertices: the free variables as a binary number."""

    path: str
    dimension: int
    chains: int
    column: list[int]
    """The vertex's symmetric chain, from the left. Its row is its number of ones."""
    weight: list[str]
    fits: list[bool]
    leaves: list[CubeLeaf]


class Antichain(Answer):
    is_antichain: bool | None
    """Null where only some vectors were compared, and no pair was found among them."""
    compared: int
    pair: list[NodeFields] | None
    """Two leaves, the first one's vector inside the second's."""
    explanation: str


class CubeLevel(Answer):
    """The leaf vectors with a given number of ones."""

    C0: str
    C1: str
    size: str
    """binom(n, k)."""
    share: float
    """Leaves over size."""


class LevelCounts(Answer):
    levels: list[CubeLevel] | None
    """From no ones to n. Null past the counting budget."""
    lym: str | None
    """The sum of the shares as an exact fraction; at most 1 for an antichain."""
    lym_value: float | None
    step: str | None
    """The step that this holds after; null for the whole run."""


def _leaf(kind: type[Fields], tree: SubsetTree, leaf: Node, lifted: bool, **more: object) -> Fields:
    fields = kind.of(tree.instance, leaf, **more)
    if lifted:
        fields.vector = lifted_vector(tree.instance, leaf)
    return fields


@router.get("/cube", response_model=Cube, summary="The cube of a node with up to 12 free items")
async def cube(
    problem: SubsetSumQuery, path: PathQuery = "", lifted: LiftedQuery = False
) -> Response:
    tree, instance = (await problem.run()).own_tree(), problem.instance

    def build() -> Cube:
        drawing = draw_cube(tree, path, lifted)
        by_path = tree.settings.order.is_depth_first
        return Cube(
            path=path,
            dimension=drawing.dimension,
            chains=max(drawing.column) + 1,
            column=drawing.column,
            weight=list(map(instance.unit.text, drawing.weight)),
            fits=[weight <= instance.capacity for weight in drawing.weight],
            leaves=[
                _leaf(
                    CubeLeaf,
                    tree,
                    leaf,
                    lifted,
                    step=None if by_path else count(tree.step_of(leaf)),
                )
                for leaf in drawing.leaves
            ],
        )

    return await problem.answer(build)


@router.get("/antichain", response_model=Antichain, summary="Check the leaf vectors pair by pair")
async def antichain(problem: SubsetSumQuery, lifted: LiftedQuery = False) -> Response:
    tree = (await problem.run()).own_tree()

    def build() -> Antichain:
        check = check_antichain(tree, lifted)
        return Antichain(
            is_antichain=False if check.pair else check.complete or None,
            compared=check.vectors,
            pair=check.pair and [_leaf(NodeFields, tree, leaf, lifted) for leaf in check.pair],
            explanation=explain_lifted(check) if lifted else explain_antichain(tree, check),
        )

    summary = tree.summary(tree.root)
    is_sample = summary is None or summary.nodes > STEP_LIMIT
    return await problem.answer(build, 0 if is_sample else MEMORY_FOR_CHECK)


@router.get("/levels", response_model=LevelCounts, summary="Leaves on each level, and the LYM sum")
async def levels(
    problem: SubsetSumQuery,
    step: Annotated[
        int | None,
        Query(
            ge=1,
            le=STEP_LIMIT,
            description="Count only the leaves found up to this step.",
            examples=[6],
        ),
    ] = None,
    lifted: LiftedQuery = False,
) -> Response:
    run = await problem.run()
    tree = run.own_tree()
    if step is not None:
        run.check_step(step)

    def build() -> LevelCounts:
        found = levels_after(tree, step, lifted)
        if found is None:
            return LevelCounts(levels=None, lym=None, lym_value=None, step=None)
        rows = [
            CubeLevel(C0=str(c0), C1=str(c1), size=str(size), share=(c0 + c1) / size)
            for k, (c0, c1) in enumerate(zip(*found, strict=True))
            for size in [comb(problem.instance.n + lifted, k)]
        ]
        lym = lym_sum([c0 + c1 for c0, c1 in zip(*found, strict=True)])
        return LevelCounts(levels=rows, lym=str(lym), lym_value=float(lym), step=count(step))

    return await problem.answer(build, 0 if step else min(MEMORY_FOR_LEVELS, 4 * tree.nbytes))


@router.get("/leaves", response_model=Leaves, summary="List the leaves and their vectors")
async def leaves(
    problem: PagedSubsetSumQuery,
    start: StartQuery = 0,
    limit: Annotated[int, Query(ge=0, le=1000, description="How many to give.")] = 100,
    lifted: LiftedQuery = False,
) -> Response:
    tree = (await problem.run()).own_tree()
    summary = tree.summary(tree.root)
    if summary is None and start > STEP_LIMIT:
        message = _(
            "This tree is too large to count, so only its first {limit} leaves can be listed.",
            limit=grouped(STEP_LIMIT),
        )
        raise Refusal(message, "start")

    def build() -> Leaves:
        found = islice(tree.leaves(tree.root, start), limit)
        return Leaves(
            total=count(summary and summary.leaves),
            leaves=[_leaf(NodeFields, tree, leaf, lifted) for leaf in found],
        )

    return await problem.answer(build)
