"""The paper's statements, and the facts about antichains around them."""

from math import comb

import networkx as nx
import pytest
from branchcube.problems.subset_sum.counting.leaf_levels import levels_of
from branchcube.problems.subset_sum.cube import lym_sum, symmetric_chains
from branchcube.problems.subset_sum.families import finkelstein, tight
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.settings import Rule
from hypothesis import given

from ..strategies import instances, rules
from .naive import is_inside, weight_of
from .support import FIVE_ITEMS, hasse_diagram, inclusions, leaf_vectors, nodes_of

ABOVE = {n: nx.transitive_closure_dag(hasse_diagram(n)) for n in range(1, 9)}


def is_antichain(vectors):
    among = ABOVE[len(vectors[0])].subgraph(vectors)
    return len(among) == len(vectors) and nx.is_empty(among)


@given(instances(max_items=10), rules)
def test_statement_2_the_gap_never_grows(instance, rule):
    gaps = {n.path: n.k_max - n.k_min for n in nodes_of(instance, rule) if n.residual >= 0}
    for path, gap in gaps.items():
        assert 0 <= gap <= gaps[path[:-1]]


@given(instances(max_items=10))
def test_statement_3_a_c0_vector_is_too_heavy_by_any_one_item(instance):
    for vector in leaf_vectors(instance, status=["C0"]):
        total = weight_of(instance.weights, vector)
        assert total > instance.capacity
        for weight, bit in zip(instance.weights, vector, strict=True):
            assert bit == "0" or total - weight <= instance.capacity


@given(instances(max_items=10))
def test_statement_4_a_c1_vector_fits_and_has_room_for_no_more(instance):
    for vector in leaf_vectors(instance, status=["C1"]):
        total = weight_of(instance.weights, vector)
        assert total <= instance.capacity
        for weight, bit in zip(instance.weights, vector, strict=True):
            assert bit == "1" or total + weight > instance.capacity


@given(instances(max_items=10))
def test_statement_5_a_c0_and_a_c1_vector_are_incomparable(instance):
    fitting = leaf_vectors(instance, status=["C1"])
    for heavy in leaf_vectors(instance, status=["C0"]):
        assert not any(is_inside(heavy, other) or is_inside(other, heavy) for other in fitting)


@given(instances())
def test_corollaries_1_to_3_the_leaf_vectors_form_an_antichain(instance):
    assert is_antichain(leaf_vectors(instance))


@given(instances(max_items=11))
def test_theorem_1_bounds_the_leaves_and_the_nodes(instance):
    leaves = len(leaf_vectors(instance))
    assert leaves <= comb(instance.n, instance.n // 2)
    assert len(nodes_of(instance)) == 2 * leaves - 1


@given(instances(), rules)
def test_no_tree_exceeds_the_bound_of_its_rule(instance, rule):
    assert len(nodes_of(instance, rule)) <= rule.bound(instance.n)


@pytest.mark.parametrize("n", range(2, 10))
def test_the_bound_of_each_rule_is_reached(n):
    worst = {
        Rule.CARDINALITY: tight(n),
        Rule.ALL_FIT: finkelstein(n),
        Rule.NONE: Instance.of([1] * n, n),
    }
    for rule, instance in worst.items():
        assert len(nodes_of(instance, rule)) == rule.bound(n), rule


@pytest.mark.parametrize("rule", ["all-fit", "none"])
def test_the_other_rules_need_not_give_an_antichain(rule):
    vectors = leaf_vectors(FIVE_ITEMS, rule)
    assert not is_antichain(vectors)
    assert not nx.is_empty(inclusions(vectors))


@given(instances(max_items=7))
def test_all_fit_vectors_with_one_more_bit_form_an_antichain(instance):
    negative = [vector + "0" for vector in leaf_vectors(instance, "all-fit", ["C0"])]
    positive = [vector + "1" for vector in leaf_vectors(instance, "all-fit", ["C1"])]
    assert is_antichain(negative + positive)


@given(instances(max_items=10))
def test_the_leaves_meet_each_symmetric_chain_at_most_once(instance):
    vertices = {int(vector, 2) for vector in leaf_vectors(instance)}
    met = [len(vertices.intersection(chain)) for chain in symmetric_chains(instance.n)]
    assert max(met) == 1
    assert sum(met) == len(vertices)


@given(instances(max_items=10))
def test_the_lym_sum_of_the_leaves_is_at_most_one(instance):
    levels = levels_of(instance.n, nodes_of(instance))
    assert 0 < lym_sum([a + b for a, b in zip(*levels, strict=True)]) <= 1
