"""The integer programs of the examples menu."""

from ...messages import N_, _
from ..kind import Book, Example

OPENING = "max 8x + 5y\nx + y <= 6\n9x + 5y <= 45\nx, y >= 0, integer"
_BRADLEY = "max 5x + 8y\nx + y <= 6\n5x + 9y <= 45\nx, y >= 0, integer"
_TAHA = "max 5x + 4y\nx + y <= 5\n10x + 6y <= 45\nx, y >= 0, integer"
_WOLSEY = "max 4x - y\n7x - 2y <= 14\ny <= 3\n2x - 2y <= 3\nx, y >= 0, integer"
_MIXED = """min 40a + 55b + 30c + 2p + 3q + 5r
p + q + r >= 25
p <= 12a
q <= 20b
r <= 15c
a, b, c binary
p, q, r >= 0"""
_HILLIER = """max 9a + 5b + 6c + 4d
6a + 3b + 5c + 2d <= 10
c + d <= 1
c <= a
d <= b
a, b, c, d binary"""

BOOKS = (
    Book(
        "bradley",
        N_("Bradley, Hax and Magnanti"),
        N_("Depth first, rounding the last fractional variable up and then down."),
        {"branch": "last"},
        {"model": _BRADLEY},
        {"values_as": "fractions"},
    ),
    Book(
        "hillier",
        N_("Hillier and Lieberman"),
        N_(
            "The 0/1 variables in turn, 0 before 1, with rounded bounds. Both children are judged "
            "at once, and the search goes on from the better."
        ),
        {"bound": "floor", "branch": "next", "order": "dive0", "when": "created"},
        {"model": _HILLIER},
        {"sides": "mirrored", "terms": "course"},
    ),
    Book(
        "taha",
        N_("Taha"),
        N_("Depth first, rounding the first fractional variable down and then up."),
        {"order": "depth0"},
        {"model": _TAHA},
        {
            "sides": "mirrored",
            "numbering": "taken",
            "numbering_from": "1",
            "numbering_as": "LP",
            "values_as": "decimals",
        },
    ),
    Book(
        "winston",
        N_("Winston"),
        N_("Depth first, rounding the first fractional variable up and then down."),
        {},
        {"model": OPENING},
        {"numbering": "created", "numbering_from": "1", "values_as": "fractions"},
    ),
    Book(
        "wolsey",
        N_("Wolsey"),
        N_("Depth first, rounding the first fractional variable up and then down."),
        {},
        {"model": _WOLSEY},
        {"values_as": "fractions"},
    ),
)


def program_examples() -> list[Example]:
    return [
        Example(
            _("After Winston"),
            _("No rounding of the LP optimum gives the integer one, which lies in a far corner."),
            {"model": OPENING},
        ),
        Example(
            _("After Bradley, Hax and Magnanti"),
            _("The mirror image of the first, branching on the last fractional variable."),
            {"model": _BRADLEY, "branch": "last"},
        ),
        Example(
            _("After Taha"),
            _("Rounding down first finds the optimum at once, and the record then cuts a node."),
            {"model": _TAHA, "order": "depth0"},
        ),
        Example(
            _("After Wolsey"),
            _("A negative cost. One leaf of each kind: infeasible, integer and cut."),
            {"model": _WOLSEY, "vs_order": "depth0"},
        ),
        Example(
            _("Which plants to open"),
            _("A mixed program that minimises: binary switches, and continuous amounts."),
            {"model": _MIXED, "vs_order": "depth0"},
        ),
    ]
