"""The 0/1 knapsack."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, ClassVar

from ...draws import Draws
from ...messages import N_, _
from ...problems.items import seeded_weights
from ...problems.knapsack import words
from ...problems.knapsack.instance import KnapsackInstance
from ...problems.knapsack.run import KnapsackRun, bytes_per_node, memory_for_solving, solve, walk
from ...problems.knapsack.settings import KnapsackSettings, Offering
from ...search.tree import STEP_LIMIT
from ..items import CAPACITY, WEIGHTS, with_names, with_signs
from ..kind import InputField, Kind, SideChoice
from .examples import BOOKS, OPENING, knapsack_examples
from .report import answer, other_optimum, solution_form, statement, working

_PROFITS = InputField(
    "profits", N_("Profits"), N_("What each item is worth: one for each weight."), is_list=True
)


def _working(run: KnapsackRun) -> Any:
    from .working_view import WorkingView  # the writers are slow to import

    return WorkingView(run)


def _cube(run: KnapsackRun) -> Any:
    from .cube_view import SubcubeView

    return SubcubeView(run)


class KnapsackKind(Kind[KnapsackInstance, KnapsackRun]):
    name = "knapsack"
    title = N_("Knapsack")
    heading = N_("Branch and bound for the 0/1 knapsack")
    asks = N_("Which items give the most profit without weighing more than the capacity?")
    about = N_(
        "An item’s ratio is its profit over its weight. A node has taken or left some items: its "
        "value is the profit that it has packed, and its room is the capacity that is left."
    )
    worked_out: ClassVar = {"value": N_("Value"), "room": N_("Room"), "bound": N_("Bound")}
    fields = _PROFITS, WEIGHTS, CAPACITY
    keywords = ("names",)
    opening = OPENING
    settings, run_type = KnapsackSettings, KnapsackRun
    sense = "max"
    books = BOOKS
    side_name = N_("Working")
    side_choices: ClassVar = {
        "working": SideChoice(side_name, N_("Show the working"), _working),
        "cube": SideChoice(N_("Cube"), N_("Show the cube"), _cube),
    }

    examples = staticmethod(knapsack_examples)
    wordings = staticmethod(words.wordings)
    notations = ("equations", "names", "fractions", "load", "offer")
    arc_legend = staticmethod(words.arc_legend)
    walk = staticmethod(walk)
    solve = staticmethod(solve)
    statement = staticmethod(statement)
    working = staticmethod(working)
    answer = staticmethod(answer)
    other_optimum = staticmethod(other_optimum)
    solution_form = staticmethod(solution_form)

    @property
    def noun(self) -> str:
        return _("a knapsack")

    def first_child(self, run: Any) -> str:
        return N_("{child} takes the item.")

    def solved_when(self, run: KnapsackRun) -> str:
        settings = run.problem.settings
        rule = (
            _("A node is solved once filling its room by ratio needs no part of an item.")
            if settings.branch.rule.solves
            else _("A node is solved once every item is decided.")
        )
        if settings.offer is Offering.LEAF or run.problem.rules.keeps_ties:
            return rule
        return rule + " " + _("So is one whose offer equals its bound.")

    def random(self, size: int, seed: int) -> dict[str, str]:
        """A profit is one to three times its weight: loosely tied, so that no tree is trivial."""
        weights, draws = seeded_weights(size, seed), Draws("profits", seed)
        return {
            "weights": " ".join(map(str, weights)),
            "capacity": str(sum(weights) // 2),
            "profits": " ".join(str(draws.between(weight, 3 * weight)) for weight in weights),
        }

    def read(self, fields: Mapping[str, str]) -> tuple[KnapsackInstance, list[str]]:
        from .typed import read_knapsack  # the readers are slow to import

        return read_knapsack(fields["profits"], fields["weights"], fields["capacity"])

    def read_values(self, values: Mapping[str, Any]) -> tuple[KnapsackInstance, list[str]]:
        from .typed import knapsack_from_values

        return knapsack_from_values(values), []

    def memory(self, instance: KnapsackInstance, settings: Any, limit: int = STEP_LIMIT) -> int:
        if limit < STEP_LIMIT:
            return 2 * min(limit, 1 << instance.n) * bytes_per_node(instance)
        return memory_for_solving(instance)

    def solution_data(self, run: KnapsackRun) -> dict[str, Any]:
        return {"chosen": run.chosen or []}

    def named_like(self, instance: KnapsackInstance, model: KnapsackInstance) -> KnapsackInstance:
        return replace(
            instance,
            items=with_names(instance.items, model.items),
            weightless=with_names(instance.weightless, model.weightless),
            weight_unit=with_signs(instance.weight_unit, model.weight_unit),
            profit_unit=with_signs(instance.profit_unit, model.profit_unit),
        )

    def link(self, run: KnapsackRun) -> dict[str, str]:
        size, worth = run.instance.weight_unit.text, run.instance.profit_unit.text
        items = sorted((*run.instance.weightless, *run.instance.items), key=lambda i: i.position)
        return {
            "profits": " ".join(worth(item.profit) for item in items),
            "weights": " ".join(size(item.weight) for item in items),
            "capacity": size(run.instance.capacity),
        }


KIND = KnapsackKind()
