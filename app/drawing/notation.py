"""How a course writes its trees. None of it changes the tree.

Like the language it is ambient: ``current()`` is that of the request or the export in hand.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, fields
from functools import lru_cache
from gettext import NullTranslations
from typing import Any, NamedTuple

from ..messages import N_, _, active, unknown_choice
from ..search.orders import AUTOMATIC_ORDERS
from .numbers import subscript


class NotationChoice(NamedTuple):
    label: str
    values: dict[str, str]  # with their labels, the default first
    help: str


CHOICES = {
    "numbering": NotationChoice(
        N_("Node numbers"),
        {"none": N_("no numbers"), "created": N_("as created"), "taken": N_("as taken")},
        "Number the nodes in the order in which they are created, or taken.",
    ),
    "numbering_from": NotationChoice(
        N_("Counted from"), {"0": "0", "1": "1"}, "The root's number."
    ),
    "numbering_as": NotationChoice(
        N_("Written as"), {"plain": "7", "P": "P₇", "LP": "LP7"}, "How a node's number is written."
    ),
    "sides": NotationChoice(
        N_("Sides"),
        {"usual": N_("1 or ≥ on the left"), "mirrored": N_("mirrored")},
        "`mirrored` puts the first child on the right.",
    ),
    "arcs": NotationChoice(
        N_("Arcs"),
        {"short": "1, 0", "equations": "x₁ = 1", "names": N_("with the item’s name")},
        "The label of an arc that takes or leaves an item.",
    ),
    "values_as": NotationChoice(
        N_("Values"),
        {"usual": N_("whichever reads best"), "fractions": "81/5", "decimals": "16.2"},
        "How a value that is not whole is written.",
    ),
    "node_lines": NotationChoice(
        N_("In a node"),
        {
            "usual": N_("the usual lines"),
            "bound": N_("the bound alone"),
            "solution": N_("bound and LP solution"),
            "load": N_("bound, profit and weight"),
            "offer": N_("bound and offer"),
        },
        "What a node shows beside its bound, where the problem has that.",
    ),
    "terms": NotationChoice(
        N_("Words"),
        {"paper": N_("the paper’s: C0, C1, B"), "course": N_("infeasible, solved, fathomed")},
        "`course` says infeasible, solved, fathomed and incumbent for C0, C1, B and record.",
    ),
}


def _declared(name: str) -> Any:
    _label, values, help = CHOICES[name]
    return field(default=next(iter(values)), metadata={"help": help, "choices": (*values,)})


@dataclass(frozen=True, kw_only=True)
class Notation:
    """Each field is a query parameter, a flag and a keyword of the same name."""

    numbering: str = _declared("numbering")
    numbering_from: str = _declared("numbering_from")
    numbering_as: str = _declared("numbering_as")
    sides: str = _declared("sides")
    arcs: str = _declared("arcs")
    values_as: str = _declared("values_as")
    node_lines: str = _declared("node_lines")
    terms: str = _declared("terms")

    @staticmethod
    def in_link(link: Mapping[str, object]) -> "Notation":
        given = {name: text for name in CHOICES if (text := str(link.get(name) or "").strip())}
        for name, text in given.items():
            if text not in CHOICES[name].values:
                raise unknown_choice(text, name, CHOICES[name].values)
        return Notation(**given)

    def query(self) -> dict[str, str]:
        """What differs from the defaults, as a link holds it."""
        values = ((one, getattr(self, one.name)) for one in fields(Notation))
        return {one.name: value for one, value in values if value != one.default}

    @property
    def is_numbered(self) -> bool:
        return self.numbering != "none"

    @property
    def is_mirrored(self) -> bool:
        return self.sides == "mirrored"

    def numbered(self, place: int) -> str:
        """The name of the node in this place, the root's being 0."""
        digits = str(place + int(self.numbering_from))
        return {"P": f"P{subscript(digits)}", "LP": f"LP{digits}"}.get(self.numbering_as, digits)

    def item_arc(self, variable: str, name: str, bit: str) -> str:
        """The label of the arc that takes an item, or with "0" leaves it."""
        if self.arcs == "names" and name:
            return _("with {item}", item=name) if bit == "1" else _("without {item}", item=name)
        return bit if self.arcs == "short" else f"{variable} = {bit}"

    def called(self, status: str) -> str:
        return course_terms().get(status, status) if self.terms == "course" else status

    def mark(self, status: str) -> str:
        """What stands in a leaf's glyph."""
        word = self.called(status)
        return status if word == status else word[0].upper()


_USUAL = Notation()
_current = ContextVar("notation", default=_USUAL)


def current() -> Notation:
    return _current.get()


def adopt(notation: Notation) -> None:
    """For the rest of this context, whose language must be chosen already."""
    _current.set(notation)
    spoken = active.get()
    while isinstance(spoken, _Reworded):
        spoken = spoken.plain
    spoken = _mirrored(spoken) if notation.is_mirrored else spoken
    active.set(spoken)
    if notation.terms == "course":
        active.set(_in_course_terms(spoken))


@contextmanager
def written_in(notation: Notation) -> Iterator[None]:
    before, spoken = current(), active.get()
    adopt(notation)
    try:
        yield
    finally:
        _current.set(before)
        active.set(spoken)


def said_plainly(message: str) -> str:
    """In the paper's words whatever the notation, as the menu that offers both needs it."""
    spoken = active.get()
    return (spoken.plain if isinstance(spoken, _InCourseTerms) else spoken).gettext(message)


def course_terms() -> dict[str, str]:
    return {"C0": _("infeasible"), "C1": _("solved"), "B": _("fathomed")}


def rewordings() -> list[tuple[str, str]]:
    """Patterns and their replacements, which Python and the browser apply to every message."""
    spoken = active.get()
    return spoken.rules if isinstance(spoken, _InCourseTerms) else []


# In English a sign is an adjective, or else the name of a test. Other languages quote the word.
_TESTS = {"C0": "feasibility test", "C1": "optimality test", "B": "bound test"}
_PHRASES = [
    ("meets C0", "is infeasible"),
    ("meets C1", "can be solved at once"),
    ("met C1", "been solved at once"),
    ("Under C0", "If it is infeasible,"),
    ("C0 only", "feasibility only"),
    ("C0 does not hold", "it is not infeasible"),
]


def _english(sign: str, word: str) -> list[tuple[str, str]]:
    before = "is", "not", "both", "mean", "shows", "1 for", "0 for", "as for"
    return [
        *((rf"\b{lead} {sign}\b", f"{lead} {word}") for lead in before),
        (rf"\b{sign}(?= or \w+ (leaf|subcube)| and \{{|, or \{{|$)", word),
        (rf"^{sign}\b", f"The {_TESTS[sign]}"),
        (rf"\. {sign}\b", f". The {_TESTS[sign]}"),
        (rf"\b{sign}\b(?!\}})", f"the {_TESTS[sign]}"),
    ]


class _Reworded(NullTranslations):
    """A language's messages, reworded before their fields are filled in: users' text is safe."""

    def __init__(self, plain: NullTranslations) -> None:
        super().__init__()
        self.plain = plain

    def ngettext(self, msgid1: str, msgid2: str, n: int) -> str:
        return self.plain.ngettext(msgid1, msgid2, n)

    def info(self) -> dict[str, str]:
        return self.plain.info()


class _Mirrored(_Reworded):
    """An order takes its twin's words, so that “left” is the side as it is drawn."""

    def gettext(self, message: str) -> str:
        return self.plain.gettext(_MIRRORED.get(message, message))


class _InCourseTerms(_Reworded):
    def __init__(self, plain: NullTranslations) -> None:
        super().__init__(plain)
        terms = course_terms()
        of_cut = re.escape(_("no better (B)"))
        rules = [(f"^{of_cut}$", terms["B"]), *_PHRASES]
        for sign, word in terms.items():
            rules += [
                (rf" \({sign}\)", ""),
                (rf"\b{sign},? {word}", word),
                (f"^{sign}:", f"{word.capitalize()}:"),
                (f": {sign},", f": {word},"),
                (rf"\b{sign}(?= (leaf|leaves|vector|subcube))", word),
                (rf"^{sign} (?=cut|too|all|integer)", f"{word}: "),
                *(_english(sign, word) if terms["C1"] == "solved" else ()),
                (rf"\b{sign}\b(?!\}})", _("“{text}”", text=word)),
            ]
        # Russian courses say “рекорд”, as the paper does.
        self.rules = [
            *rules,
            (r"\ba (?=record\b|infeasible)", "an "),
            (r"\bA (?=record\b|infeasible)", "An "),
            (r"\brecord(?=s?\b(?!\}))", "incumbent"),
            (r"\bRecord(?=s?\b)", "Incumbent"),
        ]
        self._reworded = lru_cache(4096)(self._reword)

    def _reword(self, text: str) -> str:
        for pattern, replacement in self.rules:
            text = re.sub(pattern, replacement, text)
        return text

    def gettext(self, message: str) -> str:
        return self._reworded(self.plain.gettext(message))

    def ngettext(self, msgid1: str, msgid2: str, n: int) -> str:
        return self._reworded(self.plain.ngettext(msgid1, msgid2, n))


_ORDERS = {order.value: order for order in AUTOMATIC_ORDERS}
_MIRRORED = {
    getattr(order, text): getattr(_ORDERS[name[:-1] if name[-1] == "0" else f"{name}0"], text)
    for name, order in _ORDERS.items()
    for text in ("label", "help")
}
# One for each language, since they are in cache keys.
_mirrored, _in_course_terms = lru_cache(8)(_Mirrored), lru_cache(8)(_InCourseTerms)
