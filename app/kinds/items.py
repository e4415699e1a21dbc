"""The fields that the problems with items and a capacity share."""

from collections.abc import Iterable
from typing import Any

from ..messages import N_
from ..problems.items import Unit
from .kind import InputField

WEIGHTS = InputField(
    "weights", N_("Weights"), N_("The items’ weights, in any order."), is_list=True
)
CAPACITY = InputField(
    "capacity", N_("Capacity C"), N_("The most that the load may weigh."), letter="c"
)


def with_names(items: Iterable[Any], named: Iterable[Any]) -> tuple[Any, ...]:
    names = {item.position: item.name for item in named}
    return tuple(item._replace(name=names.get(item.position)) for item in items)


def with_signs(unit: Unit, signed: Unit) -> Unit:
    return unit._replace(prefix=signed.prefix, suffix=signed.suffix)
