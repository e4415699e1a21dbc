"""Two settings side by side, all settings in a table, and the sweeps behind the plots."""

from collections.abc import Callable
from functools import partial
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response

from ..drawing.tree import DRAWING_LIMIT, draw_tree
from ..messages import Refusal
from ..solver import families
from ..solver.census import MOST_MEMORY
from ..solver.instance import Instance
from ..solver.run import memory_for_solving
from ..solver.settings import Order, Rule, Settings
from ..solver.survey import all_settings
from ..solver.sweeps import GROWTH_RULES, GROWTH_SIZES, asymptote, sweep_capacity, sweep_growth
from ..solver.union import UnionTree
from .compare_schemas import (
    CapacityCurves,
    ComparedDrawing,
    Growth,
    GrowthPoint,
    SettingsTable,
    Side,
)
from .problem import Posed, Problem
from .schemas import TypedInstance, count
from .tree_routes import FoldingQuery

router = APIRouter(prefix="/compare")

Family = Literal["tight", "finkelstein", "todd", "avis", "even", "random"]


@router.get("", response_model=ComparedDrawing, summary="Lay two settings' trees over each other")
async def compare(
    problem: Posed,
    folding: FoldingQuery,
    vs_rule: Annotated[str, Query(description="Setting A's rule.")] = Rule.ALL_FIT.value,
    vs_order: Annotated[str, Query(description="Setting A's order.")] = Order.DEPTH.value,
    vs_extra: Annotated[str, Query(description="Setting A's extra tests.")] = "",
    side: Annotated[Side, Query(description="Whose verdicts to show.")] = "both",
) -> Response:
    try:
        other = problem.under(Settings.of(vs_rule, vs_order, vs_extra))
        first = (await other.run()).own_tree()
    except Refusal as refusal:
        raise Refusal(str(refusal), f"vs_{refusal.field}") from None
    second = (await problem.run()).own_tree()

    def build() -> ComparedDrawing:
        union = UnionTree(first, second)
        return ComparedDrawing.compare(union, draw_tree(union, folding), side)

    if folding.everything:
        return await problem.answer_slowly(build, _memory_to_unfold(problem.instance))
    return await problem.answer(build)


def _memory_to_unfold(instance: Instance) -> int:
    return min(Rule.NONE.bound(instance.n), DRAWING_LIMIT) * 1600


@router.get("/settings", response_model=SettingsTable, summary="The tree's size under all settings")
async def settings(problem: Posed) -> Response:
    instance = problem.instance
    memory = 2 * memory_for_solving(instance, Settings(Rule.NONE))
    return await problem.answer_slowly(lambda: SettingsTable.of(all_settings(instance)), memory)


@router.get("/capacity", response_model=CapacityCurves, summary="Nodes against capacity, by rule")
async def capacity(problem: Posed) -> Response:
    instance = problem.instance

    def build() -> CapacityCurves:
        sweep = sweep_capacity(instance)
        return CapacityCurves(
            capacities=list(map(instance.unit.text, sweep.capacities)),
            nodes={rule: list(map(count, curve)) for rule, curve in sweep.nodes.items()},
            is_sample=sweep.is_sample,
        )

    states = min(1 << instance.n, instance.n * instance.total)
    return await problem.answer_slowly(build, min(MOST_MEMORY, 200 * states))


@router.get("/growth", response_model=Growth, summary="Nodes against n for a family of instances")
async def growth(
    request: Request,
    family: Annotated[Family, Query(description="The family of instances.")] = "tight",
    seed: Annotated[int, Query(ge=0, description="For the random family.")] = 1,
) -> Response:
    member: Callable[[int], Instance] = (
        partial(families.seeded, seed=seed) if family == "random" else getattr(families, family)
    )

    def build() -> Growth:
        curves = {rule: sweep_growth(member, rule) for rule in GROWTH_RULES}
        points = [
            GrowthPoint(
                n=n,
                **TypedInstance.of(member(n)).model_dump(),
                nodes={rule: count(curve[index]) for rule, curve in curves.items()},
                bound={rule: str(rule.bound(n)) for rule in GROWTH_RULES},
                asymptote={rule: asymptote(rule, n) for rule in GROWTH_RULES},
                ratio=Rule.ALL_FIT.bound(n) / Rule.CARDINALITY.bound(n),
            )
            for index, n in enumerate(GROWTH_SIZES)
        ]
        return Growth(points=points)

    # Only these two families have many different subset sums.
    memory = MOST_MEMORY if family in ("todd", "avis") else 0
    return await Problem(request, member(2), Settings()).answer_slowly(build, memory)
