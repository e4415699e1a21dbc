"""The icicle: widths are shares of the leaves, and cells tile their parents."""

from itertools import pairwise
from math import comb

import pytest
from branchcube.drawing.overview import ROWS, draw_overview
from branchcube.problems.subset_sum import families
from branchcube.problems.subset_sum.counting.counted_tree import CountedTree
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.settings import Settings
from hypothesis import given, settings
from hypothesis import strategies as st

from ..strategies import all_settings, problems
from ..subset_sum.naive import naive_run
from ..subset_sum.support import limits
from .support import trees_of

ROUNDING = 1e-9


def assert_nested(cells):
    rows = [sorted((c for c in cells if c.row == row), key=lambda c: c.left) for row in range(ROWS)]
    assert sum(map(len, rows)) == len(cells)
    assert [(cell.left, cell.width) for cell in rows[0]] == [(0, 1)]
    for above, row in pairwise(rows):
        assert all(a.left + a.width <= b.left + ROUNDING for a, b in pairwise(row))
        for cell in row:
            (parent,) = (other for other in above if cell.node.path.startswith(other.node.path))
            assert parent.left <= cell.left + ROUNDING
            assert cell.left + cell.width <= parent.left + parent.width + ROUNDING


@settings(max_examples=60)
@given(problems(8), all_settings, st.data())
def test_a_cell_spans_exactly_its_leaves(problem, choices, data):
    steps = naive_run(*problem, *choices)
    top = data.draw(st.sampled_from(steps)).path[: data.draw(st.integers(0, 2))]
    under = [step for step in steps if step.path.startswith(top)]
    leaves = sorted((step.path for step in under if step.status != "branch"), reverse=True)
    for tree in trees_of(problem, choices):
        cells = draw_overview(tree, tree.find(top))
        assert_nested(cells)
        # In so small a tree no leaf is too narrow to show.
        shallow = {step.path for step in under if len(step.path) - len(top) < ROWS}
        assert {cell.node.path for cell in cells} == shallow
        for cell in cells:
            own = [place for place, leaf in enumerate(leaves) if leaf.startswith(cell.node.path)]
            assert cell.summary.leaves == len(own)
            assert cell.left == pytest.approx(own[0] / len(leaves))
            assert cell.width == pytest.approx(len(own) / len(leaves))


def test_the_shares_of_a_huge_tree_are_the_binomial_ones():
    tree = CountedTree(families.tight(100), Settings())
    cells = draw_overview(tree, tree.root)
    assert_nested(cells)
    assert 100 < len(cells) < 2**ROWS
    for cell in cells:
        path = cell.node.path
        share = comb(100 - len(path), 50 - path.count("1")) / comb(100, 50)
        assert cell.width == pytest.approx(share)


def test_a_long_run_of_items_that_cannot_fit_does_not_use_up_the_rows():
    instance = Instance.of([1000] * 20 + [2] * 29 + [1], 29)
    tree = CountedTree(instance, Settings())
    cells = draw_overview(tree, tree.root)
    assert_nested(cells)
    assert {cell.node.path for cell in cells if cell.row == 1} == {"0" * 20 + "1", "0" * 21}


def test_a_tree_that_is_not_counted_has_no_overview():
    with limits(LEVEL_BUDGET=4):
        tree = CountedTree(families.spread(30), Settings())
    assert draw_overview(tree, tree.root) == []
