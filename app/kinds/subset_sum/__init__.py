"""Subset sum, by the method of Kolpakov and Posypkin."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, ClassVar

from ...messages import N_
from ...problems.subset_sum import families, words
from ...problems.subset_sum.comparing.all_settings import AllSettings
from ...problems.subset_sum.counting.leaf_levels import MEMORY_FOR_LEVELS
from ...problems.subset_sum.instance import Instance
from ...problems.subset_sum.run import Run, memory_for_solving, solve
from ...problems.subset_sum.settings import Rule, Settings
from ..items import CAPACITY, WEIGHTS, with_names, with_signs
from ..kind import Kind
from .examples import examples, fields_of
from .report import answer, other_optimum, report, solution_form, statement


class SubsetSumKind(Kind[Instance, Run]):
    name = "subset_sum"
    title = N_("Subset sum")
    heading = N_("Branch and bound for the subset sum problem")
    asks = N_("Which of the weights add up to the most without going over the capacity?")
    about = N_(
        "The items are decided heaviest first, and a node’s room is the capacity that is left. Of "
        "its free items, kₘᵢₙ fit in the room when packed heaviest first, and kₘₐₓ when packed "
        "lightest first."
    )
    worked_out: ClassVar = {"residual": N_("Room"), "k_min": N_("kₘᵢₙ"), "k_max": N_("kₘₐₓ")}
    fields = WEIGHTS, CAPACITY
    keywords = ("names",)
    opening: ClassVar = {"weights": "9 8 7 4 3", "capacity": "14"}
    settings, run_type = Settings, Run
    sense = "max"
    side_name = N_("Cube")

    examples = staticmethod(examples)
    wordings = staticmethod(words.wordings)
    notations = ("equations", "names")
    arc_legend = staticmethod(words.arc_legend)
    solve = staticmethod(solve)
    report = staticmethod(report)
    statement = staticmethod(statement)
    answer = staticmethod(answer)
    other_optimum = staticmethod(other_optimum)
    solution_form = staticmethod(solution_form)

    def random(self, size: int, seed: int) -> dict[str, str]:
        return fields_of(families.seeded(size, seed))

    def read(self, fields: Mapping[str, str]) -> tuple[Instance, list[str]]:
        from .typed import read_with_notices  # the readers are slow to import

        return read_with_notices(fields["weights"], fields["capacity"])

    def read_values(self, values: Mapping[str, Any]) -> tuple[Instance, list[str]]:
        from .typed import instance_from_values

        return instance_from_values(values), []

    def walk(self, instance: Instance, settings: Settings, limit: int) -> Run:
        """A run that is too long to walk is counted, and so never stopped."""
        return solve(instance, settings)

    def memory(self, instance: Instance, settings: Settings, limit: int = 0) -> int:
        return memory_for_solving(instance, settings)

    def table(self, instance: Instance, settings: Settings) -> AllSettings:
        return AllSettings(instance)

    def first_child(self, run: Any) -> str:
        return N_("{child} takes the item.")

    def solution_data(self, run: Run) -> dict[str, Any]:
        return {"solution": run.best and run.best.vector(run.instance)}

    def link(self, run: Run) -> dict[str, str]:
        return fields_of(run.instance)

    def named_like(self, instance: Instance, model: Instance) -> Instance:
        items, unit = with_names(instance.items, model.items), with_signs(instance.unit, model.unit)
        return replace(instance, items=items, unit=unit)

    def rival(self, link: Mapping[str, str]) -> Any:
        """The earlier rule, whatever the link's own settings are."""
        return super().rival({**link, "rule": Rule.ALL_FIT, "order": "", "extra": ""})

    def side_memory(self, run: Run) -> int:
        return super().side_memory(run) + min(MEMORY_FOR_LEVELS, 4 * run.tree.nbytes)

    def side_figure(self, run: Run) -> Any:
        from .cube_view import CubeView  # the writers are slow to import

        return CubeView(run)


KIND = SubsetSumKind()
