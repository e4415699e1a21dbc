"""Figures worked out apart from the product."""

import pytest
from branchcube.problems.subset_sum.counting.counted_tree import CountedTree
from branchcube.problems.subset_sum.families import avis, finkelstein, spread, tight, todd
from branchcube.problems.subset_sum.method import five_steps
from branchcube.problems.subset_sum.run import solve
from branchcube.problems.subset_sum.settings import Order, Settings

from .naive import weight_of
from .support import FIVE_ITEMS, TEN_ITEMS, root_of, walked

STEP_TABLE = [
    # path, residual, k_min, k_max, status, vector, record after
    ("", 14, 1, 3, "branch", None, None),
    ("1", 5, 0, 1, "branch", None, None),
    ("11", -3, None, None, "C0", "11000", None),
    ("10", 5, 0, 1, "branch", None, None),
    ("101", -2, None, None, "C0", "10100", None),
    ("100", 5, 1, 1, "C1", "10010", 13),
    ("0", 14, 1, 3, "branch", None, 13),
    ("01", 6, 0, 1, "branch", None, 13),
    ("011", -1, None, None, "C0", "01100", 13),
    ("010", 6, 1, 1, "C1", "01010", 13),
    ("00", 14, 3, 3, "C1", "00111", 14),
]


@pytest.mark.parametrize("build", [walked, CountedTree])
def test_step_table(build):
    rows = [
        (n.path, n.residual, n.k_min, n.k_max, n.status, n.vector(FIVE_ITEMS), record)
        for n, record in build(FIVE_ITEMS, Settings()).steps()
    ]
    assert rows == STEP_TABLE


@pytest.mark.parametrize(
    ("instance", "rule", "nodes"),
    [
        (FIVE_ITEMS, "cardinality", 11),
        (FIVE_ITEMS, "all-fit", 19),
        (FIVE_ITEMS, "none", 37),
        (TEN_ITEMS, "cardinality", 41),
        (TEN_ITEMS, "all-fit", 167),
        (TEN_ITEMS, "none", 575),
        (todd(16), "cardinality", 3),
        (todd(16), "all-fit", 45_759),
        (avis(16), "cardinality", 1),
        (avis(16), "all-fit", 48_619),
        (finkelstein(10), "cardinality", 1),
        (finkelstein(14), "cardinality", 1),
        (finkelstein(17), "cardinality", 1),
        (finkelstein(10), "all-fit", 923),
        (finkelstein(14), "all-fit", 12_869),
        (finkelstein(17), "all-fit", 97_239),
    ],
)
def test_nodes_by_the_five_steps_and_by_counting(instance, rule, nodes):
    settings = Settings.of(rule)
    assert sum(1 for _ in five_steps(instance, settings)) == nodes
    assert solve(instance, settings).counts.nodes == nodes
    if not (root := root_of(instance, settings.rule)).is_leaf:
        assert CountedTree(instance, settings).summary(root).nodes == nodes


@pytest.mark.parametrize(
    ("instance", "c0", "c1"),
    [(FIVE_ITEMS, 3, 3), (TEN_ITEMS, 5, 16), (todd(16), 0, 2), (avis(16), 0, 1)],
)
def test_leaves_by_kind(instance, c0, c1):
    counts = solve(instance, Settings()).counts
    assert (counts.c0, counts.c1, counts.b, counts.d) == (c0, c1, 0, 0)


@pytest.mark.parametrize(("instance", "optimum"), [(FIVE_ITEMS, 14), (TEN_ITEMS, 50)])
def test_optimum(instance, optimum):
    assert solve(instance, Settings()).optimum == optimum


@pytest.mark.parametrize(
    ("extra", "nodes"),
    [
        ("record", {"depth": 41, "depth0": 9, "breadth": 25, "best": 41}),
        ("dominance", {"depth": 33, "depth0": 33, "breadth": 33, "best": 33}),
        ("record,dominance", {"depth": 33, "depth0": 9, "breadth": 23, "best": 33}),
    ],
)
def test_nodes_with_the_extra_tests(extra, nodes):
    runs = {order: solve(TEN_ITEMS, Settings.of(order=order, extra=extra)) for order in Order}
    assert {order: run.counts.nodes for order, run in runs.items()} == nodes


def test_tight_with_sixty_items():
    assert solve(tight(60), Settings()).counts.nodes == 236_529_163_129_722_847


@pytest.mark.parametrize(
    ("n", "nodes", "c0", "c1", "optimum"),
    [
        (26, 4_043_795, 677_968, 1_343_930, 7_136_718_583_849),
        (40, 22_745_002_767, 3_161_614_646, 8_210_886_738, 11_186_246_277_392),
    ],
)
def test_spread(n, nodes, c0, c1, optimum):
    instance = spread(n)
    run = solve(instance, Settings())
    assert (run.counts.nodes, run.counts.c0, run.counts.c1) == (nodes, c0, c1)
    assert run.optimum == run.counts.best == optimum
    assert weight_of(instance.weights, run.solution.vector(instance)) == optimum
    assert run.notices() == []
