"""The salesman's examples, and seeded tables."""

from ...draws import Draws
from ...messages import N_, Refusal, _
from ..kind import Book, Example


def _table(rows: str) -> dict[str, str]:
    return {"distances": rows.replace("; ", "\n")}


HOROWITZ = _table("- 20 30 10 11; 15 - 16 4 2; 3 5 - 2 4; 19 6 18 - 3; 16 4 7 16 -")
LITTLE = _table(
    "- 27 43 16 30 26; 7 - 16 1 30 25; 20 13 - 35 5 0; 21 16 25 - 18 18; 12 46 27 48 - 5; "
    "23 5 5 9 5 -"
)
NEAPOLITAN = _table("- 14 4 10 20; 14 - 7 8 7; 4 5 - 7 16; 11 7 9 - 2; 18 7 17 4 -")
LEVITIN = _table("- 3 1 5 8; 3 - 6 7 9; 1 6 - 4 2; 5 7 4 - 3; 8 9 2 3 -")
_STOPS = _table(
    "name x y; Depot 12 40; Mill 30 72; School 58 80; Farm 92 66; Bridge 55 48; Quarry 98 22; "
    "Market 66 14; Church 38 30; Harbour 16 6"
)

BOOKS = (
    Book(
        "horowitz",
        N_("Horowitz and Sahni"),
        N_("Paths from the first city with reduced tables, best first, down to whole tours."),
        {"offer": "leaf", "order": "best"},
        HOROWITZ,
        {"numbering": "created", "numbering_from": "1"},
    ),
    Book(
        "little",
        N_("Little and others"),
        N_("Take or forbid the zero with the largest penalty, and follow the road that is taken."),
        {"branch": "edge"},
        LITTLE,
    ),
    Book(
        "neapolitan",
        N_("Neapolitan"),
        N_("The cheapest road out of each city, best first, with children judged as created."),
        {"bound": "rows", "order": "best", "when": "created"},
        NEAPOLITAN,
    ),
    Book(
        "levitin",
        N_("Levitin"),
        N_("Two roads at each city of a symmetric table, best first, without reversed tours."),
        {"bound": "edges", "order": "best"},
        LEVITIN,
        {"numbering": "created"},
    ),
)


def salesman_examples() -> list[Example]:
    return [
        Example(
            _("After Horowitz and Sahni"),
            _("Paths from the first city, with reduced tables: best first needs 11 nodes."),
            HOROWITZ | {"offer": "leaf", "order": "best", "vs_order": "depth"},
        ),
        Example(
            _("After Little and others"),
            _("Each split takes or forbids one road: the zero with the largest penalty."),
            LITTLE | {"branch": "edge", "vs_branch": "city"},
        ),
        Example(
            _("After Neapolitan"),
            _("The cheapest road out of each city, with each child judged as it is created."),
            NEAPOLITAN
            | {"bound": "rows", "order": "best", "when": "created", "vs_bound": "reduced"},
        ),
        Example(
            _("After Levitin"),
            _("A symmetric table, on which each city counts its two cheapest roads."),
            LEVITIN | {"bound": "edges", "order": "best", "vs_bound": "rows"},
        ),
        Example(
            _("Nine stops on a map"),
            _("Places by their coordinates. Watch Little’s method join them into a tour."),
            _STOPS | {"branch": "edge", "figure": "map", "vs_branch": "city"},
        ),
    ]


def random_cities(size: int, seed: int, most: int) -> dict[str, str]:
    """An asymmetric table, as courses set for Little's method. A tour has two cities at least."""
    if size > most:
        raise Refusal(_("Give at most {most} cities.", most=most), "n")
    draws, cities = Draws("salesman", size, seed), range(max(size, 2))
    rows = (["-" if i == j else str(draws.between(1, 30)) for j in cities] for i in cities)
    return {"distances": "\n".join(map(" ".join, rows))}
