"""The knapsack's examples menu: the trees of the textbooks, and what each setting is worth."""

from ...messages import N_, _
from ..kind import Book, Example

_LEVITIN = {"profits": "40 42 25 12", "weights": "4 7 5 3", "capacity": "10"}
OPENING = {"profits": "40 30 50 10", "weights": "2 5 10 5", "capacity": "16"}
_HOROWITZ = {"profits": "10 10 12 18", "weights": "2 4 6 9", "capacity": "15"}
_HENTENRYCK = {"profits": "45 48 35", "weights": "5 8 3", "capacity": "10"}
_CORNUEJOLS = {"profits": "8 11 6 4", "weights": "5 7 4 3", "capacity": "14"}

BOOKS = (
    Book(
        "horowitz",
        N_("Horowitz and Sahni, FIFO"),
        N_(
            "Level by level. Each child is judged at once and offers a greedy filling, and a bound "
            "that equals the record does not cut."
        ),
        {"offer": "greedy", "order": "breadth", "ties": "keep", "when": "created"},
        _HOROWITZ,
        {"numbering": "created", "numbering_from": "1", "arcs": "equations"},
    ),
    Book(
        "horowitz-lc",
        N_("Horowitz and Sahni, least cost"),
        N_(
            "Best first, and of equal siblings the one without the item. Only a leaf sets the "
            "record."
        ),
        {"offer": "leaf", "order": "best0"},
        _HOROWITZ,
        {"numbering": "created", "numbering_from": "1", "arcs": "equations"},
    ),
    Book(
        "levitin",
        N_("Levitin"),
        N_(
            "Best first, under a bound that fills all the room at the best ratio left. Only a leaf "
            "sets the record."
        ),
        {"bound": "ratio", "offer": "leaf", "order": "best"},
        _LEVITIN,
        {"numbering": "created", "node_lines": "load"},
    ),
    Book(
        "neapolitan",
        N_("Neapolitan"),
        N_("Best first, under the fractional bound. What any node has packed may set the record."),
        {"order": "best"},
        OPENING,
        {"node_lines": "load"},
    ),
    Book(
        "hentenryck",
        N_("Van Hentenryck"),
        N_(
            "Depth first, on the items as they are given, under the fractional bound. Only a leaf "
            "sets the record."
        ),
        {"branch": "given", "offer": "leaf"},
        _HENTENRYCK,
    ),
    Book(
        "cornuejols",
        N_("Cornuéjols and Trick"),
        N_(
            "Best first, as an integer program: split on the fractional item, and round the "
            "bound down."
        ),
        {"bound": "floor", "branch": "split", "offer": "leaf", "order": "best"},
        _CORNUEJOLS,
    ),
)


def knapsack_examples() -> list[Example]:
    return [
        Example(
            _("After Neapolitan, depth first"),
            _("The fractional bound. The record climbs to 90, and then cuts the last two nodes."),
            OPENING,
        ),
        Example(
            _("After Neapolitan, breadth first"),
            _("The same items level by level: 17 nodes in place of 13."),
            OPENING | {"order": "breadth", "vs_order": "depth"},
        ),
        Example(
            _("After Neapolitan, best first"),
            _("Always the highest bound next: 11 nodes, where breadth first takes 17."),
            OPENING | {"order": "best", "vs_order": "breadth"},
        ),
        Example(
            _("After Levitin"),
            _("A bound for mental arithmetic: all the room at the best ratio that is left."),
            _LEVITIN | {"bound": "ratio", "offer": "leaf", "order": "best", "vs_bound": "sum"},
        ),
        Example(
            _("After Horowitz and Sahni"),
            _("The first load found meets the root’s bound, so the rest falls at once."),
            _HOROWITZ | {"offer": "leaf", "order": "best0", "vs_order": "breadth"},
        ),
        Example(
            _("After Van Hentenryck, no capacity"),
            _("The crudest bound forgets the capacity and adds up all free profits."),
            _HENTENRYCK | {"bound": "sum", "branch": "given", "offer": "leaf"},
        ),
        Example(
            _("After Van Hentenryck, fractions"),
            _("The same items under the fractional bound: 7 nodes in place of 11."),
            _HENTENRYCK | {"branch": "given", "offer": "leaf", "vs_bound": "sum"},
        ),
        Example(
            _("After Cornuéjols and Trick"),
            _("As an integer program: branch on the fractional item, and round the bound down."),
            _CORNUEJOLS | {"bound": "floor", "branch": "split", "offer": "leaf", "order": "best"},
        ),
        Example(
            _("The bound matters"),
            _("265 nodes under this crude bound. Switch to the fractional one, and 11 are left."),
            {"profits": "30 32 30 55 47 27 23 20", "weights": "4 7 4 16 7 7 2 3"}
            | {"capacity": "20", "bound": "sum"},
        ),
        Example(
            _("The order matters"),
            _("Depth first digs in the wrong place for 47 nodes. Best first needs 13."),
            {"profits": "57 37 12 24 23 49 43 15", "weights": "17 13 3 8 7 14 7 7"}
            | {"capacity": "38", "vs_order": "best"},
        ),
        Example(
            _("A greedy start matters"),
            _("Breadth first takes 125 nodes. With records from a greedy filling it takes 13."),
            {"profits": "29 14 48 37 32 43 19 10", "weights": "8 3 14 4 3 13 5 10"}
            | {"capacity": "36", "order": "breadth", "vs_offer": "greedy"},
        ),
    ]
