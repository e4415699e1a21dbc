"""How a student writes a solution down, and what is wrong with one that is not optimal."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from ..drawing.numbers import variable
from ..messages import Refusal, _, quoted


class SolutionForm(NamedTuple):
    label: str  # of the field, which says what to type
    own: str  # the run's optimum, as it is typed
    fault: Callable[[str], str]  # empty for any optimum; refuses what cannot be read


def shortfall(run: Any, value: int) -> str:
    """The fault of a feasible solution, whose value is the loop's."""
    return "" if value == run.optimum else worth_only(run, run.words.value(value))


def worth_only(run: Any, value: str) -> str:
    pair = {"value": value, "record": run.words.value(run.optimum)}
    return _("That solution is feasible, but its value is {value} and not {record}.", **pair)


def places_in(text: str, names: Sequence[str]) -> list[int]:
    """From 0, the places of what a text lists by name or by number. A name counts first."""
    known = {str(place + 1): place for place in range(len(names))}
    for prefix in "x", "x_":
        known |= {f"{prefix}{place + 1}": place for place in range(len(names))}
    known |= {variable(place + 1): place for place in range(len(names))}
    known |= {name.casefold(): place for place, name in enumerate(names) if name}
    words = "|".join(map(re.escape, sorted(known, key=len, reverse=True)))
    found = re.findall(rf"(?:{words})(?!\w)|\w+", text.casefold())
    for word in found:
        if word not in known:
            message = _(
                "{text} is neither a name here nor a number from 1 to {last}.",
                text=quoted(word),
                last=len(names),
            )
            raise Refusal(message)
    return [known[word] for word in found]


def load_form(
    run: Any,
    items: Sequence[tuple[int, int, str]],  # each one's profit, weight and name, from x₁ on
    own: Sequence[int],
    weight_text: Callable[[int], str],
) -> SolutionForm:
    """A set of items, by their numbers or names, or as a vector."""

    def fault(text: str) -> str:
        bits = re.sub(r"[\s,;()\[\]]", "", text)
        if re.fullmatch(f"[01]{{{len(items)}}}", bits):
            places = {place for place, bit in enumerate(bits) if bit == "1"}
        else:
            places = {*places_in(text, [name for *_amounts, name in items])}
        weight, capacity = sum(items[place][1] for place in places), run.instance.capacity
        if weight > capacity:
            pair = {"weight": weight_text(weight), "capacity": weight_text(capacity)}
            return _("Those items weigh {weight}, and the capacity is {capacity}.", **pair)
        return shortfall(run, sum(items[place][0] for place in places))

    label = _("The items (x1, x2, …), or a vector of 0 and 1")
    return SolutionForm(label, ", ".join(map(variable, own)) or "0" * len(items), fault)


def cells_fault(run: Any, cells: Mapping[str, int | None]) -> str:
    """The fault of a solution that adds up a table's cells, each under its name."""
    for name, cell in cells.items():
        if cell is None:
            return _("The table rules out {pair}.", pair=name)
    return shortfall(run, run.problem.sign * sum(filter(None, cells.values())))
