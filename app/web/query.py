"""The query that poses a problem, and the parameters that many routes share."""

from collections.abc import Iterable
from functools import partial
from typing import Annotated, Any

from fastapi import Depends, Query, Request
from pydantic import BeforeValidator

from ..formats.typed import read_with_notices
from ..formats.typed_knapsack import read_knapsack
from ..messages import Refusal, _
from ..problems.knapsack import settings as knapsack
from ..problems.subset_sum.settings import Order, Rule, Settings
from ..search.orders import ALL_ORDERS
from .asked import at_once
from .bounded.posed import AnySearch
from .knapsack.posed import PosedKnapsack
from .posed import PosedInstance

_AT_ONCE_CHARACTERS = 2_000


def _choice(description: str, choices: Iterable[str]) -> Any:
    return Query(description=description, json_schema_extra={"enum": [*choices]})


Weights = Annotated[
    str, Query(description="The weights as typed, in any order.", examples=["9 8 7 4 3"])
]
Capacity = Annotated[str, Query(description="The capacity as typed.", examples=["14"])]
RuleQuery = Annotated[str, _choice("Subset sum: where a node meets C1.", Rule)]
ExtraQuery = Annotated[
    str, Query(description="Subset sum: extra tests, comma-separated: record, dominance.")
]
Profits = Annotated[str, Query(description="One for each weight.", examples=["9 9 6 5 3"])]
BoundQuery = Annotated[str, _choice("Knapsack: the bound.", knapsack.Bounding)]
BranchQuery = Annotated[str, _choice("Knapsack: the item to branch on.", knapsack.Branching)]
OfferQuery = Annotated[str, _choice("Knapsack: what may become the record.", knapsack.Offering)]
AnyOrderQuery = Annotated[
    str, _choice("Which subproblem is taken next. Subset sum has the first four.", ALL_ORDERS)
]
MovesQuery = Annotated[
    str, Query(description="Under the order `hand`: paths, each with `:` and a variable or not.")
]


async def _subset_sum(
    request: Request,
    weights: Weights,
    capacity: Capacity,
    rule: RuleQuery = Rule.CARDINALITY.value,
    order: Annotated[str, _choice("Which subproblem is taken next.", Order)] = Order.DEPTH.value,
    extra: ExtraQuery = "",
) -> PosedInstance:
    if request.query_params.get("profits"):
        raise Refusal(_("This route is for subset sum, which has no profits."), "profits")
    request.app.state.pool.make_way()
    read = partial(read_with_notices, weights, capacity)
    instance, notices = await at_once(read, len(weights + capacity) <= _AT_ONCE_CHARACTERS)
    problem = PosedInstance(request, instance, Settings.of(rule, order, extra))
    problem.notices += notices
    return problem


async def _knapsack(
    request: Request,
    profits: Profits,
    weights: Weights,
    capacity: Capacity,
    bound: BoundQuery = "lp",
    branch: BranchQuery = "next",
    offer: OfferQuery = "packed",
    order: AnyOrderQuery = Order.DEPTH.value,
    moves: MovesQuery = "",
) -> PosedKnapsack:
    request.app.state.pool.make_way()
    read = partial(read_knapsack, profits, weights, capacity)
    instance, notices = await at_once(
        read, len(profits + weights + capacity) <= _AT_ONCE_CHARACTERS
    )
    settings = knapsack.Settings.of(bound, branch, offer, order, moves)
    problem = PosedKnapsack(request, instance, settings)
    problem.notices += notices
    return problem


async def _any_problem(
    request: Request,
    weights: Weights,
    capacity: Capacity,
    rule: RuleQuery = Rule.CARDINALITY.value,
    order: AnyOrderQuery = Order.DEPTH.value,
    extra: ExtraQuery = "",
    profits: Annotated[str, Query(description="One for each weight, to make it a knapsack.")] = "",
    bound: BoundQuery = "lp",
    branch: BranchQuery = "next",
    offer: OfferQuery = "packed",
    moves: MovesQuery = "",
) -> PosedInstance | AnySearch:
    if not profits:
        return await _subset_sum(request, weights, capacity, rule, order, extra)
    if extra or rule != Rule.CARDINALITY:
        field = "extra" if extra else "rule"
        message = _(
            "“{field}” belongs to subset sum. A knapsack takes bound, branch, offer and order.",
            field=field,
        )
        raise Refusal(message, field)
    return await _knapsack(request, profits, weights, capacity, bound, branch, offer, order, moves)


Posed = Annotated[PosedInstance, Depends(_subset_sum)]
KnapsackQuery = Annotated[PosedKnapsack, Depends(_knapsack)]
BoundedQuery = Annotated[AnySearch, Depends(_knapsack)]
AnyPosed = Annotated[PosedInstance | AnySearch, Depends(_any_problem)]
PathQuery = Annotated[
    str, Query(description="A node's path in zeros and ones; empty for the root.")
]
StartQuery = Annotated[int, Query(ge=0, description="How many to skip.")]
# A form sends an optional number that was left blank as an empty string.
MAY_BE_BLANK = BeforeValidator(lambda text: None if text == "" else text)
