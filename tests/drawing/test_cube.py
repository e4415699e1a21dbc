"""The Hasse diagram: its columns are the symmetric chains."""

from collections import defaultdict
from itertools import pairwise
from math import comb

import pytest
from branchcube.problems.subset_sum.figures.cube_layout import draw_cube
from branchcube.problems.subset_sum.settings import Settings
from hypothesis import given, settings
from hypothesis import strategies as st

from ..strategies import all_settings, problems
from ..subset_sum.naive import bit_strings, is_inside, naive_run, weight_of
from .support import trees_of


def columns_of(drawing):
    """From left to right, each from the bottom up."""
    columns = defaultdict(list)
    for vector, column in zip(bit_strings(drawing.dimension), drawing.column, strict=True):
        columns[column].append(vector)
    return [columns[index] for index in range(len(columns))]


def matched_pairs(vector):
    pairs, opened = set(), []
    for place, bit in enumerate(vector):
        if bit == "0":
            opened.append(place)
        elif opened:
            pairs.add((opened.pop(), place))
    return frozenset(pairs)


def cube_of(weights, capacity):
    return draw_cube(trees_of((weights, capacity), Settings())[0])


@pytest.mark.parametrize("n", range(1, 13))
def test_each_column_is_a_symmetric_chain_and_the_longest_stands_in_the_middle(n):
    columns = columns_of(cube_of([3 + i * i for i in range(n)], 0))
    assert len(columns) == comb(n, n // 2)
    for chain in columns:
        lowest = chain[0].count("1")
        assert [vector.count("1") for vector in chain] == list(range(lowest, n - lowest + 1))
        assert all(is_inside(low, high) for low, high in pairwise(chain))
        assert len(set(map(matched_pairs, chain))) == 1

    lengths = list(map(len, columns))
    left, right = lengths[: lengths.index(n + 1)], lengths[lengths.index(n + 1) + 1 :]
    assert left == sorted(left) and right == sorted(right, reverse=True)
    assert abs(len(left) - len(right)) <= 1


@settings(max_examples=60)
@given(problems(7), all_settings, st.data())
def test_a_subcube_has_the_weights_and_the_leaves_of_its_node(problem, choices, data):
    weights, steps = sorted(problem[0], reverse=True), naive_run(*problem, *choices)
    path = data.draw(st.sampled_from(steps)).path[: data.draw(st.integers(0, 7))]
    leaves = [step for step in steps if step.status != "branch" and step.path.startswith(path)]
    for tree in trees_of(problem, choices):
        drawing = draw_cube(tree, path)
        vertices = bit_strings(len(weights) - len(path))
        assert drawing.weight == [weight_of(weights, path + vertex) for vertex in vertices]
        assert sorted(leaf.path for leaf in drawing.leaves) == sorted(leaf.path for leaf in leaves)
        if choices.rule == "cardinality":
            held = [vertices.index(leaf.vector[len(path) :]) for leaf in leaves if leaf.vector]
            assert len({drawing.column[vertex] for vertex in held}) == len(held)


@settings(max_examples=30)
@given(problems(7))
def test_light_chains_stand_left_of_heavy_ones_whatever_the_capacity(problem):
    weights, drawing = sorted(problem[0], reverse=True), cube_of(*problem)
    assert drawing.column == cube_of(weights, 0).column
    by_length = defaultdict(list)
    for chain in columns_of(drawing):
        by_length[len(chain)].append(sum(weight_of(weights, vector) for vector in chain))
    assert all(totals == sorted(totals) for totals in by_length.values())
