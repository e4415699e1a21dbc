"""What instances are made of: exact amounts in the user's own unit, in lists or in a table."""

import unicodedata
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from hashlib import sha256
from typing import NamedTuple, Self

from ..messages import Refusal, _

# Each currency with its spellings, of which the first is its code where it has one.
CURRENCIES = (
    "usd $ dollar dollars долл долларов, eur € euro euros евро, gbp £, jpy ¥, inr ₹ rupees, "
    "rub ₽ руб р рубля рублей рублях, uah грн, pln zł, czk kč, "  # noqa: RUF001
    "chf, cny, cad, aud, sek, nok, dkk, brl, kr"
)
_CURRENCY_WORDS = frozenset(CURRENCIES.replace(",", "").split())


@lru_cache(maxsize=64)
def is_money(signs: str) -> bool:
    """Whether what stands before and after an amount, such as "$" or " kg", is a currency."""
    is_word = signs.strip(" .").casefold() in _CURRENCY_WORDS
    return is_word or any(unicodedata.category(sign) == "Sc" for sign in signs)


class Unit(NamedTuple):
    """How the solver's integers read in the user's own unit."""

    scale: int = 0  # one solver unit is 10**-scale
    places: int = 0  # decimals that every amount was written with, kept even where they are zero
    prefix: str = ""  # such as "$"
    suffix: str = ""  # such as " kg"

    @classmethod
    def of(
        cls, amounts: Sequence[Decimal], also: Decimal | int = 0, prefix: str = "", suffix: str = ""
    ) -> Self:
        """One in which the amounts are whole, and ``also`` too."""
        places = [_decimal_places(amount) for amount in amounts if amount]
        scale = max([*places, _decimal_places(Decimal(also))])
        return cls(scale, min(places, default=0), prefix, suffix)

    def scaled(self, amount: Decimal) -> int:
        # Decimal arithmetic rounds to its context's precision; a ratio of integers does not.
        numerator, denominator = amount.as_integer_ratio()
        return int(numerator * 10**self.scale // denominator)

    def labelled(self, amount: int) -> str:
        return f"{'-' if amount < 0 else ''}{self.prefix}{self.shown(abs(amount))}{self.suffix}"

    @property
    def is_money(self) -> bool:
        return is_money(self.prefix + self.suffix)

    def shown(self, amount: int) -> str:
        """For people to read."""
        return self.padded(self.text(amount))

    def padded(self, number: str) -> str:
        """Money has no decimals or at least two: 120.50, and never 120.5."""
        return f"{number}0" if number[-2:-1] == "." and self.is_money else number

    def text(self, amount: int) -> str:
        """For programs to read."""
        if not self.scale:
            return str(amount)
        whole, fraction = divmod(abs(amount), 10**self.scale)
        decimals = f"{fraction:0{self.scale}}".rstrip("0").ljust(self.places, "0")
        return f"{'-' if amount < 0 else ''}{whole}{'.' if decimals else ''}{decimals}"


class SquareTable(NamedTuple):
    cells: tuple[tuple[Decimal | None, ...], ...]  # None where a cell holds no number on purpose
    row_names: tuple[str, ...] = ()
    column_names: tuple[str, ...] = ()
    notices: tuple[str, ...] = ()


Point = tuple[float, float]


class Distances(NamedTuple):
    table: SquareTable
    points: tuple[Point, ...] | None = None  # where to draw the cities, with y rising upwards
    source: str = ""  # a text that gives both again, where there are points

    @property
    def notices(self) -> tuple[str, ...]:
        return self.table.notices


def check_signs(weights: list[Decimal], capacity: Decimal) -> None:
    for position, weight in enumerate(weights, 1):
        if not weight.is_finite() or weight < 0:
            message = _(
                "Item {position} is {weight}, but the method needs positive weights. "
                "Change or remove it.",
                position=position,
                weight=weight,
            )
            raise Refusal(message, "weights")
    if not any(weights):
        raise Refusal(_("Give at least one weight above zero, such as 9 8 7 4 3."), "weights")
    if not capacity.is_finite() or capacity < 0:
        message = _("The capacity is {capacity}, but it must be zero or more.", capacity=capacity)
        raise Refusal(message, "capacity")


def seeded_weights(n: int, seed: int, largest: int = 30) -> list[int]:
    """From 1 to ``largest``. A hash draws them, so a seed means the same everywhere."""
    digests = (sha256(f"{seed}:{i}".encode()).digest() for i in range(n))
    return [int.from_bytes(digest) % largest + 1 for digest in digests]


def check_lengths(profits: int, weights: int) -> None:
    if profits != weights:
        message = _(
            "The lists differ in length (profits: {profits}, weights: {weights}). Give each item "
            "a profit and a weight.",
            profits=profits,
            weights=weights,
        )
        raise Refusal(message, "profits" if profits < weights else "weights")


def check_profits(profits: list[Decimal], weights: int) -> None:
    check_lengths(len(profits), weights)
    for position, profit in enumerate(profits, 1):
        if not profit.is_finite() or profit <= 0:
            message = _(
                "The profit of item {position} is {profit}, but it must be above zero: such an "
                "item is never worth packing. Change or remove it.",
                position=position,
                profit=profit,
            )
            raise Refusal(message, "profits")


def _decimal_places(amount: Decimal) -> int:
    return max(0, -int(amount.as_tuple().exponent))
