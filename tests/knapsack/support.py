"""The reference trees, and strategies for knapsacks."""

from itertools import product

import branchcube
from hypothesis import strategies as st

BOUNDS, BRANCHES = ["lp", "floor", "ratio", "sum"], ["next", "given", "split"]
OFFERS, ORDERS = ["packed", "leaf", "greedy"], ["depth", "depth0", "breadth", "best", "best0"]
RULES = list(product(BOUNDS, BRANCHES, OFFERS))

LEVITIN = {"profits": "40 42 25 12", "weights": "4 7 5 3", "capacity": "10"}
NEAPOLITAN = {"profits": "40 30 50 10", "weights": "2 5 10 5", "capacity": "16"}
HOROWITZ = {"profits": "10 10 12 18", "weights": "2 4 6 9", "capacity": "15"}
HENTENRYCK = {"profits": "45 48 35", "weights": "5 8 3", "capacity": "10"}
CORNUEJOLS = {"profits": "8 11 6 4", "weights": "5 7 4 3", "capacity": "14"}

# The bounds in step order: x is C0, * is C1 and - is B.
REFERENCE_TREES = [
    (
        LEVITIN | {"bound": "ratio", "offer": "leaf", "order": "best"},
        "100 76 x 70 69 x 65* 64- 60-",
        65,
    ),
    (NEAPOLITAN, "115 115 115 x 80 80* 70* 98 98 x 90* 50- 82-", 90),
    (
        NEAPOLITAN | {"order": "breadth"},
        "115 115 82 115 98 82 60- x 80 98 50- 82- 40- 80* 70* x 90*",
        90,
    ),
    (NEAPOLITAN | {"order": "best"}, "115 115 115 x 98 98 x 90* 82- 80- 50-", 90),
    (HOROWITZ | {"offer": "leaf", "order": "best0"}, "38 38 38 38 38* 38- 36- 32- 20*", 38),
    (
        HENTENRYCK | {"bound": "sum", "branch": "given", "offer": "leaf"},
        "128 128 x 80 80* 45* 83 83 x 48* 35-",
        80,
    ),
    (HENTENRYCK | {"branch": "given", "offer": "leaf"}, "92 92 x 80 80* 45* 77-", 80),
    (
        CORNUEJOLS | {"bound": "floor", "branch": "split", "offer": "leaf", "order": "best"},
        "22 21 21 x 21* 21- 18*",
        21,
    ),
]

_SIZES = [
    st.integers(1, 30),
    st.integers(1, 3),  # many ratios are equal
    st.integers(2**15, 2**15 + 9),  # ratios so close that floats only just tell them apart
    st.integers(2**70, 2**70 + 9),  # and so close that they do not
]


def solved(query, **more):
    return branchcube.solve(**query | more)


def spelt(steps):
    marks = {"branch": "", "C1": "*", "B": "-"}
    return " ".join("x" if status == "C0" else f"{bound}{marks[status]}" for status, bound in steps)


@st.composite
def knapsacks(draw, max_items=7):
    """Profits, weights and a capacity."""
    n = draw(st.sampled_from(range(max_items, 0, -1)))
    profits, weights = (
        draw(st.lists(draw(st.sampled_from(_SIZES)), min_size=n, max_size=n)) for _ in range(2)
    )
    near_a_sum = sum(weight for weight in weights if draw(st.booleans())) + draw(st.integers(-1, 1))
    capacity = draw(st.sampled_from([sum(weights) // 2, max(0, near_a_sum), sum(weights) * 2 // 3]))
    return profits, weights, capacity
