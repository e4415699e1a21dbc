"""Symmetric chains, comparable pairs and the LYM sum."""

import re
from collections import defaultdict
from fractions import Fraction
from itertools import pairwise
from math import comb

import networkx as nx
import pytest
from branchcube.problems.subset_sum.cube import comparable_pair, lym_sum, symmetric_chains
from hypothesis import given
from hypothesis import strategies as st

from ..strategies import examples, instances, rules
from .naive import bit_strings, is_inside
from .support import hasse_diagram, inclusions, leaf_vectors


def chains_of(n):
    return [[f"{vertex:0{n}b}" for vertex in chain] for chain in symmetric_chains(n)]


@pytest.mark.parametrize("n", range(1, 13))
def test_symmetric_chains_partition_the_cube(n):
    chains = chains_of(n)
    assert len(chains) == comb(n, n // 2)
    assert sorted(vertex for chain in chains for vertex in chain) == bit_strings(n)
    for chain in chains:
        lowest = chain[0].count("1")
        assert [vertex.count("1") for vertex in chain] == list(range(lowest, n - lowest + 1))
        assert all(is_inside(lower, upper) for lower, upper in pairwise(chain))


def matched_brackets(vector):
    """The vector with its matched pairs as brackets and a dot for every other place."""
    while (shorter := re.sub(r"0([()]*)1", r"(\1)", vector)) != vector:
        vector = shorter
    return re.sub("[01]", ".", vector)


@pytest.mark.parametrize("n", range(1, 10))
def test_a_chain_is_the_vectors_with_the_same_matched_brackets(n):
    groups = defaultdict(list)
    for vector in bit_strings(n):
        groups[matched_brackets(vector)].append(vector)
    assert sorted(chains_of(n)) == sorted(groups.values())


@pytest.mark.parametrize("n", range(1, 5))
def test_the_largest_antichain_has_as_many_vertices_as_there_are_chains(n):
    assert max(map(len, nx.antichains(hasse_diagram(n)))) == len(symmetric_chains(n))


def check_against_all_pairs(vectors):
    pair, arcs = comparable_pair(vectors), inclusions(vectors).edges
    if arcs:
        assert pair is not None
        assert (vectors[pair[0]], vectors[pair[1]]) in arcs
    else:
        assert pair is None


@st.composite
def vector_lists(draw):
    n = draw(st.sampled_from([1, 3, 5, 8, 9, 17, 70]))
    bits = st.integers(0, 2**n - 1).map(lambda vertex: f"{vertex:0{n}b}")
    return draw(st.lists(bits, max_size=12))


@examples(2)
@given(vector_lists())
def test_comparable_pair_agrees_with_trying_all_pairs(vectors):
    check_against_all_pairs(vectors)


@given(instances(max_items=7), rules)
def test_comparable_pair_on_leaf_vectors(instance, rule):
    check_against_all_pairs(leaf_vectors(instance, rule))


def test_comparable_pair_finds_the_only_pair_wherever_it_is():
    level = [vector for vector in bit_strings(8) if vector.count("1") == 4]
    assert comparable_pair(level) is None
    for index, vector in enumerate(level):
        padded = [other + "0" for other in level]
        assert comparable_pair([*padded, vector + "1"]) == (index, len(level))
        assert comparable_pair([vector + "1", *padded]) == (index + 1, 0)


def test_equal_vectors_are_not_a_strict_pair():
    assert comparable_pair(["0110", "0110"]) is None


@pytest.mark.parametrize(
    ("per_level", "total"),
    [
        ([0, 0, 5, 1, 0, 0], Fraction(3, 5)),
        ([0, 0, 0], 0),
        ([1, 3, 3, 1], 4),
        ([0] * 100 + [comb(200, 100) - 1] + [0] * 100, 1 - Fraction(1, comb(200, 100))),
    ],
)
def test_the_lym_sum_is_exact(per_level, total):
    assert lym_sum(per_level) == total
