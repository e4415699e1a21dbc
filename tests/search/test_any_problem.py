"""The loop, the drawing and the writers, on a problem with up to five children a node."""

import csv
import io
import json
from collections import defaultdict
from itertools import pairwise, permutations
from xml.etree import ElementTree

import networkx as nx
import pytest
from branchcube.drawing.folding import Folding
from branchcube.drawing.overview import draw_overview
from branchcube.drawing.scene import Layout, Viewpoint
from branchcube.drawing.tree import TreeDrawing
from branchcube.formats.text_tree import text_tree
from branchcube.formats.writers import graphs, records
from branchcube.formats.writers.bak import bak
from branchcube.formats.writers.subject import Subject
from branchcube.formats.writers.svg import tree_svg
from branchcube.messages import Refusal
from branchcube.search.loop import search
from branchcube.search.orders import Order
from branchcube.search.paths import parent_of
from hypothesis import given, settings
from hypothesis import strategies as st

from .assignment import Assignment, Run

PROFITS = [[7, None, 3], [6, 9, 5], [8, 2, 4]]
profits = st.none() | st.integers(0, 9) | st.integers(0, 9)
tables = st.integers(1, 5).flatmap(
    lambda n: st.lists(st.lists(profits, min_size=n, max_size=n), min_size=n, max_size=n)
)
orders = st.sampled_from(list(Order))


@settings(max_examples=60)
@given(tables, orders)
def test_the_record_is_the_optimum_and_the_tree_is_that_of_the_steps(table, order):
    run = Run(table, order)
    choices = (
        [row[job] for row, job in zip(table, jobs, strict=True)]
        for jobs in permutations(range(len(table)))
    )
    assert run.optimum == max((sum(made) for made in choices if None not in made), default=None)
    assert run.optimum == run.counts.best == (run.best and run.tree.problem.offer(run.best))
    graph = nx.DiGraph((parent_of(node.path), node.path) for node, _record in run.steps[1:])
    for number, (node, _record) in enumerate(run.steps, 1):
        assert run.tree.find(node.path) == node and run.tree.step_of(node) == number
        assert run.tree.summary(node).nodes == len(nx.descendants(graph, node.path)) + 1
    leaves = list(run.tree.leaves(run.tree.root))
    assert [run.tree.leaves_before(leaf) for leaf in leaves] == list(range(run.counts.leaves))


@pytest.mark.parametrize(
    ("order", "verdicts"),
    [
        ("depth", "- 0.- 0.0.- 0.0.0.C1 0.1.B 1.C0 2.B"),
        ("depth0", "- 2.- 2.1.- 2.1.0.C1 2.0.B 1.C0 0.- 0.1.B 0.0.- 0.0.0.C1"),
        ("best", "- 1.C0 0.- 0.0.- 0.0.0.C1 0.1.B 2.B"),
    ],
)
def test_the_orders_as_worked_out_on_paper(order, verdicts):
    steps = Run(PROFITS, Order(order)).steps
    assert " ".join(n.path + (n.status if n.is_leaf else "-") for n, _record in steps) == verdicts


def test_an_offer_that_meets_the_bound_solves_an_inner_node():
    class Greedy(Assignment):
        def offer(self, node):
            return 5 + 4  # each worker's best job is another

    (step,) = search(Greedy([[5, 1], [2, 4]]), Order.DEPTH)
    assert (step.node.status, step.record) == ("C1", 9)


@settings(max_examples=60)
@given(tables, orders, st.booleans())
def test_the_drawing_is_tidy_and_centres_each_parent(table, order, everything):
    run = Run(table, order)
    layout = Layout(TreeDrawing(run.tree, Folding(everything=everything, columns=3)))
    levels = defaultdict(list)
    for node, x, is_folded, _summary in layout.nodes.values():
        levels[node.depth].append(x)
        if not (node.is_leaf or is_folded):
            xs = [layout.nodes[child.path].x for child in run.tree.children(node)]
            assert x == (xs[0] + xs[-1]) / 2
    assert all(b - a >= 1 for level in levels.values() for a, b in pairwise(level))
    hidden = sum(placed.summary.nodes - 1 for placed in layout.nodes.values() if placed.is_folded)
    assert len(layout.nodes) + hidden == len(run.steps)


def test_every_writer_takes_it():
    run = Run(PROFITS, Order.DEPTH)
    subject, paths = Subject(run, Viewpoint()), [node.path for node, _record in run.steps]
    scene = subject.scene(100)
    assert list(text_tree(run, Folding(folded=("0.",)))) == [
        "at most 24",
        "├─job 1─ at most 24  [4 nodes]",
        "├─job 2─ C0  at most None",
        "└─job 3─ B  at most 20",
    ]
    texts = list(ElementTree.fromstring(tree_svg(run)).itertext())
    assert {"job 3", "at most 20", "Optimum: 20"} <= set(texts)
    graph = nx.parse_graphml(graphs.graphml(graphs.scene_graph(scene)))
    assert nx.is_arborescence(graph) and graph.out_degree("root") == 3
    assert {node["path"] for node in json.loads(records.view_json(scene, {}))["nodes"]} == {*paths}
    table = csv.DictReader(io.StringIO(records.steps_csv(run.words, subject.steps(100))))
    assert [row["path"] for row in table] == paths
    assert bak(run.tree, run.words, run.tree.root, subject.steps(100)).count("candidate") == 6
    assert [cell.width for cell in draw_overview(run.tree, run.tree.root) if cell.row == 1] == [
        0.5,
        0.25,
        0.25,
    ]


@pytest.mark.parametrize(("path", "words"), [("10", "not a path"), ("7.", "no node “7.”")])
def test_a_wrong_path_is_refused(path, words):
    with pytest.raises(Refusal, match=words):
        Run(PROFITS, Order.DEPTH).tree.find(path)
