"""Hypothesis strategies for instances and settings."""

from decimal import Decimal

from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.settings import Extra, Order, Rule, Settings
from hypothesis import settings
from hypothesis import strategies as st

EXTRA_SETS = [
    frozenset(),
    frozenset({Extra.RECORD}),
    frozenset({Extra.DOMINANCE}),
    frozenset(Extra),
]
DEPTH_FIRST = [Order.DEPTH, Order.DEPTH0]

rules = st.sampled_from(Rule)
orders = st.sampled_from(Order)
all_settings = st.builds(Settings, rules, orders, st.sampled_from(EXTRA_SETS))

_KINDS_OF_WEIGHT = [
    st.integers(1, 30),
    st.integers(1, 3),  # many are equal
    st.integers(10, 16),  # so close that the number of items decides
    st.integers(1, 10**4),
    st.integers(1, 9) | st.integers(2**70, 2**70 + 9),  # a few giants
    *(
        # Sums on either side of what 32 and 64 bits hold, differing only in their last digits.
        st.builds(lambda high, low, shift=shift: (high << shift) + low, *[st.integers(1, 8)] * 2)
        for shift in (26, 58, 100)
    ),
]


def examples(times):
    """Settings for so many times the profile's number of examples."""
    return settings(max_examples=round(times * settings.default.max_examples))


@st.composite
def problems(draw, max_items=8):
    """A list of weights in no order, and a capacity."""
    n = draw(st.sampled_from([*range(max_items, 0, -1), *range(max_items, max_items // 2, -1)]))
    weights = draw(st.lists(draw(st.sampled_from(_KINDS_OF_WEIGHT)), min_size=n, max_size=n))
    total = sum(weights)
    match draw(st.sampled_from(["share", "share", "near a sum", "near a sum", "extreme"])):
        case "share":
            capacity = total * draw(st.sampled_from([5, 4, 6, 3, 7, 2, 8])) // 10
        case "near a sum":  # where a test that is off by one shows
            packed = sum(weight for weight in weights if draw(st.booleans()))
            capacity = max(0, packed + draw(st.integers(-1, 1)))
        case _:
            extremes = [0, min(weights) - 1, max(weights) - 1, total, total + 1, total + 2**64]
            capacity = draw(st.sampled_from(extremes))
    return weights, capacity


def instances(max_items=8):
    return problems(max_items).map(lambda problem: Instance.of(*problem))


def decimals(smallest=0):
    """Up to 34 digits, which is more than the default decimal context keeps."""
    digits = st.integers(smallest, 999) | st.integers(10**30, 10**33)
    return st.builds(lambda m, places: Decimal(f"{m}E-{places}"), digits, st.integers(0, 6))
