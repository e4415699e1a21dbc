"""An integer program. Its readers and HiGHS's workers are slow to import, so they come late."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, ClassVar

from ...messages import N_, Refusal, _
from ...problems.program import words
from ...problems.program.model import FEW_VARIABLES, Model
from ...problems.program.run import ProgramRun
from ...problems.program.settings import ProgramBounding, ProgramSettings
from ...problems.program.statement import statement
from ...search.tree import STEP_LIMIT
from ..kind import InputField, Kind
from ..statement import ProblemStatement
from .examples import BOOKS, OPENING, program_examples
from .report import answer, report, solution_form, solution_text, working

_MODEL = InputField(
    "model", N_("Model"), N_("An integer program, as on a blackboard or in LP format."), True
)

_STEPS_FOR_ANOTHER = 100


class ProgramKind(Kind[Model, ProgramRun]):
    name = "program"
    title = N_("Integer program")
    heading = N_("Branch and bound for an integer program")
    asks = N_("Which whole numbers meet the constraints and give the best value?")
    about = N_(
        "A node’s relaxation is the program with the constraints on the way to that node, in "
        "which the variables need not be whole."
    )
    fields = (_MODEL,)
    opening: ClassVar = {"model": OPENING}
    settings, run_type = ProgramSettings, ProgramRun
    books = BOOKS
    side_name = N_("Plane")
    steps_a_variant = 2_000  # since each step costs relaxations

    examples = staticmethod(program_examples)
    wordings = staticmethod(words.wordings)
    notations = ("fractions", "decimals", "solution")
    arc_legend = staticmethod(words.arc_legend)
    report = staticmethod(report)
    working = staticmethod(working)
    answer = staticmethod(answer)
    solution_form = staticmethod(solution_form)

    @property
    def noun(self) -> str:
        return _("an integer program")

    @property
    def most_file_bytes(self) -> int:  # type: ignore[override]
        from ...formats.models.read import MOST_MEGABYTES

        return MOST_MEGABYTES * 2**20

    def read(self, fields: Mapping[str, str]) -> tuple[Model, list[str]]:
        from ...formats.models.read import read_model

        return read_model(fields["model"])

    def file_text(self, data: bytes) -> tuple[str, list[str]]:
        from ...formats.models.read import model_text

        return model_text(data)

    def recognises(self, head: bytes) -> bool:
        """Whether it may be a model. If it could also be items, the page offers both."""
        from ...formats.models.glance import may_be_model

        is_json = head.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{")  # which may quote a model
        return not is_json and may_be_model(head)

    def may_be_items(self, head: bytes) -> bool:
        from ...formats.models.glance import may_be_items

        return may_be_items(head)

    def sense_of(self, instance: Model) -> str:
        return "max" if instance.maximises else "min"

    def walk(self, instance: Model, settings: ProgramSettings, limit: int) -> ProgramRun:
        from ...isolated import solving

        return solving.solve(instance, settings, limit)

    def solve(self, instance: Model, settings: ProgramSettings) -> ProgramRun:
        return self.walk(instance, settings, settings.stop or STEP_LIMIT)

    def choices(self, instance: Model) -> dict[str, list[str]]:
        unrounded = {} if instance.grain else {"bound": [ProgramBounding.LP.value]}
        return super().choices(instance) | unrounded

    def instance_of(self, run: ProgramRun) -> Model:
        return run.model

    def statement(self, run: ProgramRun) -> ProblemStatement:
        return ProblemStatement(statement(run.model), [])

    def first_child(self, run: Any) -> str:
        return N_("{child} takes the variable’s larger values.")

    def solved_when(self, run: Any) -> str:
        return _("A node is solved if no integer variable is fractional in its relaxation.")

    def solution_data(self, run: ProgramRun) -> dict[str, Any]:
        return {"solution": run.solution and {n: str(x) for n, x in run.solution.items()}}

    def other_optimum(self, run: ProgramRun) -> str:
        """Solves it again with each whole variable kept below its value, and then above."""
        variables = run.model.variables
        if len(variables) > FEW_VARIABLES:
            return ""
        for i, (one, x) in enumerate(zip(variables, (run.solution or {}).values(), strict=False)):
            sides = (one.low, round(x) - 1), (round(x) + 1, one.high)
            for low, high in sides if one.is_integer else ():
                if low is not None and high is not None and low > high:
                    continue
                kept = (*variables[:i], one._replace(low=low, high=high), *variables[i + 1 :])
                model = replace(run.model, variables=kept)
                with suppress(Refusal):
                    other = self.walk(model, self.settings_in({}), _STEPS_FOR_ANOTHER)
                    if other.record == run.optimum:
                        return solution_text(other)
        return ""

    def link(self, run: ProgramRun) -> dict[str, str]:
        """The model as text; nothing for one that is too large to be stated in full."""
        fields = {"model": "\n".join(statement(run.model))}
        with suppress(Refusal):
            if _numbers(self.read(fields)[0]) == _numbers(run.model):
                return fields
        return {}

    def side_figure(self, run: ProgramRun) -> Any:
        from .plane_view import PlaneView

        return PlaneView(run)


def _numbers(model: Model) -> tuple[object, ...]:
    rows = [(sorted(row.terms), row.low, row.high) for row in model.constraints]
    return model.constant, rows, [(v.cost, v.low, v.high, v.is_integer) for v in model.variables]


KIND = ProgramKind()
