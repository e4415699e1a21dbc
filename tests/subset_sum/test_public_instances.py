"""Other people's instances, against their published optima."""

import pytest
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.optimum.best_load import best_load
from branchcube.problems.subset_sum.run import solve
from branchcube.problems.subset_sum.settings import Settings

from . import public_files
from .naive import weight_of
from .public_files import burkardt, keyed_json, one_line, profits_and_weights

WIDE_PISINGER = "other/knapPI_6_50_10000000.csv"


def solved(weights, capacity, rule="cardinality"):
    return solve(Instance.of(weights, capacity), Settings.of(rule))


def solution_weight(run):
    return weight_of(run.instance.weights, run.solution.vector(run.instance))


@pytest.mark.parametrize("name", ["knapPI_6_50_1000", "knapPI_6_50_10000"])
def test_every_pisinger_instance_gives_its_published_optimum(instances_dir, name):
    blocks = public_files.pisinger(instances_dir / "pisinger" / f"{name}.csv")
    assert len(blocks) == 100
    for block, (weights, capacity, optimum) in blocks.items():
        run = solved(weights, capacity)
        assert run.optimum == run.counts.best == solution_weight(run) == optimum, block


def test_the_search_alone_proves_every_published_optimum(instances_dir):
    files = [*instances_dir.glob("pisinger/*.csv"), instances_dir / WIDE_PISINGER]
    blocks = {name: block for file in files for name, block in public_files.pisinger(file).items()}
    assert len(blocks) == 300
    for name, (weights, capacity, optimum) in blocks.items():
        instance = Instance.of(weights, capacity)
        vector, ceiling = best_load(instance)
        assert weight_of(instance.weights, vector) == ceiling == optimum, name


def test_instances_past_the_counting_budget_get_their_optimum(instances_dir):
    blocks = public_files.pisinger(instances_dir / WIDE_PISINGER)
    weights, capacity = profits_and_weights(instances_dir / "other/kplib_n01000_R10000_s037.kp")
    cases = [blocks[f"knapPI_6_50_10000000_{number}"] for number in (23, 34)]
    for *problem, optimum in *cases, (weights, capacity, capacity):
        run = solved(*problem)
        assert (run.counts, run.optimum, solution_weight(run)) == (None, optimum, optimum)


def test_pisinger_node_counts(instances_dir):
    narrow = public_files.pisinger(instances_dir / "pisinger/knapPI_6_50_1000.csv")
    assert solved(*narrow["knapPI_6_50_1000_1"][:2]).counts.nodes == 13_187

    wide = public_files.pisinger(instances_dir / "pisinger/knapPI_6_50_10000.csv")
    run = solved(*wide["knapPI_6_50_10000_100"][:2])
    assert run.counts.nodes == 161
    assert run.optimum == 262_895 < run.instance.capacity


@pytest.mark.parametrize(
    ("read", "file", "nodes"),
    [
        *(
            (burkardt, f"burkardt/p0{number}_w.txt", nodes)
            for number, nodes in enumerate([41, 221, 1631, 41, 43, 7, 111], 1)
        ),
        (profits_and_weights, "kplib/05SubsetSum_n00050_R01000_s000.kp", 34112149340629),
        (
            profits_and_weights,
            "kplib/05SubsetSum_n00100_R01000_s000.kp",
            15812533700036014191391332011,
        ),
        (
            profits_and_weights,
            "kplib/05SubsetSum_n00100_R10000_s000.kp",
            15734093703608693522300117457,
        ),
    ],
)
def test_instances_that_fill_their_capacity(instances_dir, read, file, nodes):
    weights, capacity = read(instances_dir / file)
    run = solved(weights, capacity)
    assert run.counts.nodes == nodes
    assert run.optimum == solution_weight(run) == capacity


@pytest.mark.parametrize(
    ("read", "file", "rule", "optimum", "nodes"),
    [
        (profits_and_weights, "ks_4_0", "cardinality", "11", 7),
        (profits_and_weights, "f5_l-d_kp_15_375", "cardinality", "374.990082", 3343),
        (one_line, "fink10.2.txt", "cardinality", "10", 1),
        (one_line, "fink10.2.txt", "all-fit", "10", 923),
        (keyed_json, "pos2.json", "cardinality", "4", 1),
        (keyed_json, "pos2.json", "all-fit", "4", 39),
    ],
)
def test_other_instances(instances_dir, read, file, rule, optimum, nodes):
    run = solved(*read(instances_dir / "other" / file), rule)
    assert (run.instance.unit.text(run.optimum), run.counts.nodes) == (optimum, nodes)


def test_the_weights_are_read_and_not_the_profits(instances_dir):
    assert profits_and_weights(instances_dir / "other/ks_4_0") == ([4, 5, 8, 3], 11)


def test_five_hundred_items_are_too_many_to_count_and_still_open(instances_dir):
    file = instances_dir / "other/Subset_sum_instances_500_10000_001_250110"
    run = solved(*profits_and_weights(file))
    assert run.instance.n == 500
    assert run.counts is None
    assert any("not counted" in notice for notice in run.notices())
    assert [child.path for child in run.tree.children(run.tree.root)] == ["1", "0"]
    assert run.optimum == solution_weight(run) == run.instance.capacity
