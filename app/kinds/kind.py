"""What a kind of problem declares, and what shared code may ask of it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Generic, NamedTuple, TypeVar

from ..drawing.notation import CHOICES, NotationChoice
from ..drawing.wordings import Wording, plain_wordings
from ..formats.given import as_text, file_bytes
from ..formats.readers.encodings import decode
from ..formats.readers.model import check_size
from ..formats.text_report import closing_lines, value_lines
from ..messages import N_, Refusal, _, said, unknown_choice
from ..search.levels import Array
from ..search.orders import FurtherOrder
from ..search.tree import STEP_LIMIT
from ..search.variants import Variants
from .books import Book as Book
from .configurable import Configurable
from .solutions import SolutionForm
from .statement import ProblemStatement, rules_in

if TYPE_CHECKING:
    from ..formats.writers.export import SideFigure

Given = TypeVar("Given")
Run = TypeVar("Run")


class InputField(NamedTuple):
    """A part of an instance. Its name is that of its parameter, flag and keyword."""

    name: str
    label: str  # this and the help are shown through ``said``
    help: str
    has_lines: bool = False
    is_list: bool = False  # whether its flag takes several words
    letter: str = ""  # of its short flag


class Example(NamedTuple):
    """An entry in the examples menu."""

    title: str
    teaches: str
    query: dict[str, str]  # with `vs_`, the setting that Compare holds it against


class SideChoice(NamedTuple):
    """One of several side figures."""

    title: str  # this and the next are shown through ``said``
    button: str  # which leads to it from another
    make: Callable[[Any], "SideFigure[Any]"]  # from a run


class Kind(Configurable, ABC, Generic[Given, Run]):
    """One kind of problem: how its instance, a ``Given``, is read, and how that becomes a ``Run``.

    A kind must set ``name``, ``title``, ``heading`` and ``run_type``. One that is typed also gives
    ``fields``, ``opening``, ``read``, ``walk`` and ``link``. All the rest has a usable default.
    Its ``settings`` and ``books`` are described in ``Configurable``.
    """

    # What its pages say. Each text is marked with ``N_`` and shown through ``said``.

    name: str  # of its folders
    title: str  # in the menu of problems
    heading: str
    asks = ""  # what the problem asks, in a line
    about = ""  # the problem and its tree in a few sentences, for the help

    @property
    def noun(self) -> str:
        """Its title as that stands in a sentence."""
        return said(self.title).lower()

    def wordings(self) -> dict[str, Wording]:
        """What each kind of node says, which a page needs before there is a run."""
        return plain_wordings()

    # The values of the notation that only some problems have a use for, as far as this one does.
    notations: tuple[str, ...] = ("offer",)

    def notation_choices(self) -> dict[str, NotationChoice]:
        """What its "Notation" menu offers."""
        lacking = {"equations", "names", "fractions", "decimals", "solution", "load", "offer"}
        lacking |= set() if any(self.wordings()["branch"].card) else {"bound"}
        lacking -= set(self.notations)
        offered = {
            name: one._replace(values={k: v for k, v in one.values.items() if k not in lacking})
            for name, one in CHOICES.items()
        }
        return {name: one for name, one in offered.items() if len(one.values) > 1}

    def arc_legend(self) -> dict[str, str]:
        """The legend's entries for the arcs."""
        return {}

    # Its instances

    fields: tuple[InputField, ...] = ()  # the first marks a request as this kind's
    keywords: tuple[str, ...] = ()  # what the library takes besides its fields and settings
    opening: ClassVar[dict[str, str]] = {}  # the fields that its page shows first
    sense = ""  # "min" or "max", if every instance has that

    def read(self, fields: Mapping[str, str]) -> tuple[Given, list[str]]:
        """The instance from its fields as typed, and notices on how they were read."""
        raise NotImplementedError

    def read_values(self, values: Mapping[str, Any]) -> tuple[Given, list[str]]:
        """The instance from what a program passes: text, numbers, lists, rows or a path."""
        fields, notices = {}, list[str]()
        for name in (field.name for field in self.fields):
            if isinstance(value := values[name], PathLike):
                value, of_file = self.file_text(file_bytes(value, self.most_file_bytes))
                notices += of_file
            fields[name] = as_text(value, name)
        instance, of_text = self.read(fields)
        return instance, notices + of_text

    def sense_of(self, instance: Given) -> str:
        """The ``sense`` of one instance, for a kind whose instances differ in it."""
        return self.sense

    def examples(self) -> list[Example]:
        return []

    size_name = N_("Items")  # what the size of a seeded instance counts

    def random(self, size: int, seed: int) -> dict[str, str] | None:
        """The fields of a seeded instance, if the kind has those."""
        return None

    # Its files

    most_file_bytes = 0  # as sent; 0 if the server stores no files of it
    is_finished = False  # whether its file holds a tree, which cannot be run again
    is_paired = False  # whether two of its files open side by side, under their names
    file_settings: ClassVar[dict[str, str]] = {}  # what a page opens one with, if none are chosen

    def recognises(self, head: bytes, /) -> bool:
        """Whether a file that begins so is its own. ``head`` may end inside a character."""
        return False

    def may_be_items(self, head: bytes, /) -> bool:
        """Whether a file of its own could be read as a list of items too."""
        return False

    def file_text(self, data: bytes) -> tuple[str, list[str]]:
        """The text of a field from a file that holds it, and notices on how it was read."""
        check_size(len(data))
        text, _encoding, notice = decode(data)
        return text.lstrip("\ufeff"), [notice] if notice else []

    # From an instance to a run

    @abstractmethod
    def walk(self, instance: Given, settings: Any, limit: int) -> Run:
        """A run of at most so many steps."""

    def solve(self, instance: Given, settings: Any) -> Run:
        """The whole run; or, if that is too long, as much as can be learnt in other ways."""
        return self.walk(instance, settings, STEP_LIMIT)

    def memory(self, instance: Given, settings: Any, limit: int = STEP_LIMIT) -> int:
        """The most bytes that a run of so many steps takes."""
        return 0

    # From a run back to its instance

    run_type: type

    def made(self, run: object) -> bool:
        """Whether a run is of this kind."""
        return isinstance(run, self.run_type)

    def instance_of(self, run: Any) -> Any:
        """The instance that a run solved, as ``solve`` takes it."""
        return run.instance

    def link(self, run: Run) -> dict[str, str]:
        """The fields that pose a run's instance again; none if no link can."""
        return {}

    def named_like(self, instance: Given, model: Given) -> Given:
        """An instance with those names and units of another that ``link`` leaves out."""
        return instance

    def saved(self, run: Run) -> bytes | None:
        """The content of a file that opens a run again, where no link can."""
        return None

    # What is shown of a run besides its tree

    side_name = ""  # the title of its side figure, if it has one
    # If it has several: by their names in a link's `figure`, first the one that a page opens with.
    side_choices: ClassVar[dict[str, SideChoice]] = {}

    def side_figure(self, run: Run) -> "SideFigure[Any]":
        """The figure beside the tree, for a kind with a ``side_name``."""
        raise Refusal(_("This problem has no second figure. Export the tree."), "view")

    def named_figure(self, run: Run, name: str) -> "SideFigure[Any]":
        """With no name, `view=cube` means the cube where there is one, and else the first."""
        if not (choices := self.side_choices):
            return self.side_figure(run)
        name = name or ("cube" if "cube" in choices else next(iter(choices)))
        if name not in choices:
            raise unknown_choice(name, "figure", tuple(choices))
        return choices[name].make(run)

    def side_memory(self, run: Any) -> int:
        """The most bytes that exporting that figure takes. A cube doubles a level, up to 12."""
        return 64 * 2**20 >> max(0, 12 - int(run.words.levels))

    def lit(self, run: Run, light: str) -> Array | None:
        """For each node, whether a link's ``light`` picks it out."""
        return None

    def report(self, run: Any) -> list[str]:
        """A run's answer, counts and notices in a few lines, for a terminal."""
        return [*self.answer(run), *closing_lines(run)]

    # A run on paper

    # What a student works out at a node: keys of its ``node_data``, each with its label.
    worked_out: ClassVar[dict[str, str]] = {"bound": N_("Bound")}

    def statement(self, run: Any) -> ProblemStatement:
        """The instance in full."""
        return ProblemStatement([*filter(None, [run.words.given()])], [])

    def rules(self, run: Any) -> list[tuple[str, str]]:
        """Each rule that the tree follows, with what it means."""
        solved = [(_("Solved"), rule)] if (rule := self.solved_when(run)) else []
        return [*rules_in(self.declared(), run.query(), self.first_child(run)), *solved]

    def first_child(self, run: Any) -> str:
        """A sentence on a split's first child, marked with ``N_``. Its subject is `{child}`."""
        return ""

    def solved_when(self, run: Any) -> str:
        """A sentence on when a node is solved, unless one of its settings says that."""
        return ""

    def working(self, run: Any, node: Any) -> str:
        """The arithmetic of a node's bound, where ``run.explain`` leaves that out."""
        return ""

    def arithmetic(self, run: Any, node: Any) -> str:
        """The same, wherever it is told. An exercise shows it before the verdict is known."""
        return self.working(run, node)

    def answer(self, run: Any) -> list[str]:
        """The best value known, and then its solution."""
        return value_lines(run, run.full)

    def other_optimum(self, run: Any) -> str:
        """Another optimal solution than that one, if one is found quickly."""
        return ""

    def full_answer(self, run: Any) -> list[str]:
        """The answer for a key, which must not pass for the only one if it is not."""
        other = run.optimum is not None and self.other_optimum(run)
        more = [_("It is not the only optimum. Another: {other}", other=other)] if other else []
        return [*self.answer(run), *more]

    def solution_form(self, run: Any) -> SolutionForm | None:
        """How a student types an optimum. With None, the student picks a node that has one."""
        return None

    def solution_data(self, run: Any) -> dict[str, Any]:
        """That solution, as fields of a worksheet's key in JSON."""
        return {}

    # Compare

    steps_a_variant = 20_000  # the limit on each run in the table of other settings

    def choices(self, instance: Given) -> dict[str, list[str]]:
        """By setting, the values that Compare tries."""
        varied = (one for one in self.menu() if not one.poses)
        return {
            one.name: [str(v) for v in one.values if v not in (FurtherOrder.HAND, *one.rare)]
            for one in varied
        }

    def table(self, instance: Given, settings: Any) -> Any:
        """The tree's size under other settings. Carry out its ``plan``, and read ``outcomes``."""

        def grow(values: dict[str, str], limit: int) -> Any:
            changed = self.settings_in(settings.query() | values | {"moves": ""})
            run: Any = self.walk(instance, changed, limit)
            return run.tree

        memory = self.memory(instance, settings, self.steps_a_variant)
        own = settings.query() | {"moves": ""}
        tried = self.choices(instance)
        # What is rare is tried only once it is in use.
        listed = [one for one in self.whole_menu() if one.values]
        is_ruled = any(one.is_rare and one.name in own for one in listed)
        for one in listed:
            if one.is_rare and is_ruled:
                tried[one.name] = [*map(str, one.values)]
            elif own.get(one.name) in one.rare:
                tried[one.name].append(own[one.name])
        choices = {
            name: [value for value in values if self.allows(own | {name: value})]
            for name, values in tried.items()
        }
        around = self.rules_of(None) | settings.query()
        return Variants(choices, around, grow, memory, self.steps_a_variant)


AnyKind = Kind[Any, Any]


class FinishedKind(Kind[Run, Run]):
    """A kind whose instance is a run that was made elsewhere, and is read from a file."""

    is_finished = True

    @abstractmethod
    def read_path(self, path: Path, sense: str | None) -> Run:
        """The run in a file on this machine, which may be gzipped."""

    def resembles(self, head: bytes) -> bool:
        """Whether its reader can best say what is wrong with a file that no kind recognises."""
        return False

    def walk(self, instance: Run, settings: Any, limit: int) -> Run:
        raise ran_elsewhere("file")

    def solve(self, instance: Run, settings: Any) -> Run:
        return instance

    def rival(self, link: Mapping[str, str]) -> Any:
        raise ran_elsewhere("vs_file")

    def table(self, instance: Run, settings: Any) -> Any:
        raise ran_elsewhere("file")


def ran_elsewhere(field: str) -> Refusal:
    message = _("This tree was recorded elsewhere, so it cannot be run with other settings.")
    return Refusal(message, field)
