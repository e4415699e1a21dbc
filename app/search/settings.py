"""A setting is declared once, as an annotated field of a problem's settings.

Its query parameter, flag, keyword, menu and row in Compare all follow from that.
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cache
from inspect import get_annotations
from typing import Annotated, Any, Self, TypeVar

from ..messages import N_, Option, Refusal, _, chosen, grouped, quoted
from .hand import Move, read_moves
from .orders import ALL_ORDERS, RARE_ORDERS, AnyOrder, FurtherOrder, Order
from .rules import Rules, Ties, When
from .tree import STEP_LIMIT

S = TypeVar("S")
_NUMBER = re.compile(r"-?(?:\d{1,40}(?:\.\d{1,30})?|\d{1,40}/[1-9]\d{0,29})", re.ASCII)


@dataclass(frozen=True)
class Setting:
    """A choice of one of ``values``. The label and the help are shown through ``said``."""

    label: str
    help: str
    values: tuple[Option, ...] = ()  # none for one that is typed, and so is in no menu
    name: str = ""  # in a link, if that is not the field's
    flag: str = ""  # in the command and the library, if that is not its name
    poses: bool = False  # whether it changes the question, so that Compare cannot vary it
    is_rare: bool = False  # whether it stays out of menus and links until it is asked for
    rare: tuple[Option, ...] = ()  # the values that do
    default: str = ""  # as a link holds it; taken from the field

    def read(self, text: Any) -> object:
        return chosen(self.values, text, self.name)

    def write(self, value: Any) -> str:
        return "" if value is None else str(value)


class Several(Setting):
    """A setting that takes any number of its values, with commas between them."""

    def read(self, text: str | Iterable[str]) -> frozenset[Option]:
        names = text.split(",") if isinstance(text, str) else text
        return frozenset(chosen(self.values, name, self.name) for name in names if name.strip())

    def write(self, value: frozenset[Option]) -> str:
        return ",".join(sorted(value))


class StepCount(Setting):
    def read(self, text: str | int) -> int:
        digits = str(text).strip().removeprefix("+").removesuffix(".0")
        if digits.isdecimal() and len(digits) < 20 and 1 <= int(digits) <= STEP_LIMIT:
            return int(digits)
        message = _("Give a whole number of steps from 1 to {most}.", most=grouped(STEP_LIMIT))
        raise Refusal(message, self.name)


class ExactNumber(Setting):
    """It is kept as text, since only the instance knows its unit."""

    def read(self, text: object) -> str:
        if isinstance(text, float | Decimal):  # whose own text may have an exponent
            text = f"{Decimal(str(text)):f}"
        number = str(text).strip().removeprefix("+").replace("−", "-")
        if not re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", number):  # which may be thousands
            number = number.replace(",", ".")
        if _NUMBER.fullmatch(number):
            return number
        message = _(
            "{text} is not a plain number. Write it as in 85, −2.5 or 81/5, with no unit and "
            "nothing between its thousands.",
            text=quoted(str(text)),
        )
        raise Refusal(message, self.name)


class MoveList(Setting):
    def read(self, text: str) -> tuple[Move, ...]:
        return read_moves(text)

    def write(self, value: tuple[Move, ...]) -> str:
        return ",".join(map(str, value))


@cache
def _by_field(settings: Any) -> dict[str, Setting]:
    found, usual = dict[str, Setting](), settings()
    for owner in settings.__mro__:
        for field, annotation in get_annotations(owner).items():
            setting = annotation.__metadata__[0]
            name, default = setting.name or field, setting.write(getattr(usual, field))
            named = replace(setting, name=name, flag=setting.flag or name, default=default)
            found.setdefault(field, named)
    return found


def declared(settings: type) -> list[Setting]:
    """The settings of a class: its own, and then those that it inherits."""
    return [*_by_field(settings).values()]


def read_settings(settings: Callable[..., S], given: dict[str, Any]) -> S:
    """Settings from their names and texts in a link. A missing or blank one keeps its default."""
    fields = {setting.name: (field, setting) for field, setting in _by_field(settings).items()}
    if unknown := given.keys() - fields.keys():
        raise TypeError(f"{min(unknown)!r} is not among the settings: {', '.join(fields)}")
    texts = ((*fields[name], text) for name, text in given.items() if text not in ("", None))
    return settings(**{field: setting.read(text) for field, setting, text in texts})


def as_query(settings: Any) -> dict[str, str]:
    fields = _by_field(settings.__class__).items()
    texts = ((setting, setting.write(getattr(settings, field))) for field, setting in fields)
    return {one.name: text for one, text in texts if not one.is_rare or text != one.default}


@dataclass(frozen=True)
class NoSettings:
    """The settings of a finished tree, which has none, and the base of all others."""

    @classmethod
    def of(cls, *in_turn: str, **given: Any) -> Self:
        names = (setting.name for setting in declared(cls))
        return read_settings(cls, dict(zip(names, in_turn, strict=False), **given))

    def query(self) -> dict[str, str]:
        """The settings as a link holds them."""
        return as_query(self)


ORDER = Setting(
    N_("Order"), N_("Which subproblem is taken off the list next."), ALL_ORDERS, rare=RARE_ORDERS
)
_WHEN = Setting(N_("Verdicts"), N_("When a node meets the tests."), (*When,), is_rare=True)
_TIES = Setting(
    N_("Equal bounds"), N_("Whether a tie with the record cuts."), (*Ties,), is_rare=True
)
_START = ExactNumber(
    N_("Starting record"), N_("A value to beat, known before the first step."), is_rare=True
)
_MOVES = MoveList(
    N_("Moves"), N_("Under the order “hand”: the paths taken, each with “:” and a variable or not.")
)


@dataclass(frozen=True, kw_only=True)
class SearchSettings(NoSettings):
    """What every problem that cuts by bounds has. It adds its own in a subclass."""

    order: Annotated[AnyOrder, ORDER] = Order.DEPTH
    moves: Annotated[tuple[Move, ...], _MOVES] = ()
    when: Annotated[When, _WHEN] = When.TAKEN
    ties: Annotated[Ties, _TIES] = Ties.CUT
    start: Annotated[str | None, _START] = None

    def __post_init__(self) -> None:
        if self.moves and self.order is not FurtherOrder.HAND:
            raise Refusal(_("Moves need the order “hand”. Set it, or leave them out."), "moves")

    def picked(self) -> dict[str, int]:
        """By a node's path, what a move says to split it on."""
        return {move.path: move.variable for move in self.moves if move.variable}

    def steered(self, moves: Iterable[Move]) -> Self:
        """Settings whose own order takes over after these moves. No link can hold them."""
        steered = replace(self)
        object.__setattr__(steered, "moves", tuple(moves))
        return steered

    def rules(self, scaled: Callable[[Fraction], object]) -> Rules:
        """``scaled`` turns a value of the user's into one that the loop maximises."""
        start = None if self.start is None else scaled(Fraction(self.start))
        return Rules(self.when is When.CREATED, self.ties is Ties.KEEP, start)


def whole_start(start: Fraction, places: int) -> int:
    """A starting record in a unit of so many decimal places."""
    if (scaled := start * 10**places).denominator > 1:
        message = _("The starting record has more decimals than any solution can have. Round it.")
        raise Refusal(message, "start")
    return int(scaled)


class Sense(Option):
    MIN = "min", N_("Minimise"), N_("The least value is the best.")
    MAX = "max", N_("Maximise"), N_("The greatest value is the best.")
